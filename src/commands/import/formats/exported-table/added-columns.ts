// The columns that someone has added to an exported table, and what a mapping file says of its columns.
import { message } from '../../../../i18n/message.ts';
import { bothLanguages, nameInFiles } from '../../../../i18n/label.ts';
import { columnsOf, STAFF_ONLY_PREFIX } from '../../../../outputs/exchange/tables/cells.ts';
import { warning, type Fault } from '../../../../core/problems/problem.ts';
import { isMarkedPublic } from '../../../../gate/access.ts';
import type { Field, Scheme } from '../../../../core/schemes/scheme.ts';
import { meaningOf } from '../../columns/columns.ts';
import { cellsIn, STRUCTURAL, switchedOffName, type Cells } from './describe-row.ts';
import { restrictionOf } from '../../columns/headers.ts';
import { addedColumn, type MappedColumn } from '../../columns/mapping.ts';
import type { ImportPlan } from '../../plan.ts';
import { embargoIn, withholds } from '../../restrictions/cell-restrictions.ts';
import { closes } from '../../restrictions/planned-access.ts';
import { switchedOff, switchesOf, type Switch } from '../../restrictions/switches.ts';
import { openingOf } from '../../write/resolve-conflicts.ts';
import type { SourceRow, SourceTable } from '../../readers/table.ts';

/** An added column whose filled cells stand in for those of the export's own `column`. */
interface Redirection {
  readonly header: string;
  readonly column: string;
  readonly field: Field;
  readonly scheme: Scheme;
}

function ownColumn(header: string, fields: readonly Field[]): MappedColumn | undefined {
  const field = fields.find((candidate) => columnsOf(candidate).includes(header.replace(/\+\d+$/, '')));
  if (field || STRUCTURAL.has(header))
    return { header, target: header, explanation: field ? bothLanguages(field.label) : message('column.exported') };
  return header.startsWith(STAFF_ONLY_PREFIX) ? { ...addedColumn(header, 'staff_only'), target: header } : undefined;
}

function redirection(header: string, name: string, schemes: readonly Scheme[]): Redirection | undefined {
  for (const scheme of schemes)
    for (const level of scheme.levels.toReversed()) {
      const meaning = meaningOf(name, scheme, level);
      if (meaning?.kind !== 'field' || meaning.level || STRUCTURAL.has(meaning.field.key)) continue;
      const column = [meaning.field.key, ...meaning.path].join('.');
      if (column !== 'identifier' && columnsOf(meaning.field).includes(column))
        return { header, column, field: meaning.field, scheme };
    }
  return undefined;
}

const governsAccess = ({ field, scheme: { access } }: Redirection): boolean =>
  [access.record?.field, access.images?.field].includes(field.key);

export class ExportedColumns {
  readonly mapping: MappedColumn[];
  readonly #table: SourceTable;
  readonly #redirections: Redirection[] = [];
  /** Those that someone added or mapped, such as "Restricted". */
  readonly #restricting: number[] = [];
  readonly #switches: readonly Switch[];
  readonly #fields: readonly Field[];

  constructor(table: SourceTable, map: ReadonlyMap<string, string>, plan: ImportPlan) {
    this.#table = table;
    const names = new Set(table.rows.map(({ cells }) => cells[table.headers.indexOf('scheme')] ?? ''));
    const schemes = [...names].flatMap((name) => plan.library.get(name) ?? []);
    const fields = schemes.flatMap(({ levels }) => levels.toReversed()).flatMap((level) => level.fields);
    this.#fields = fields;
    this.#switches = switchesOf(table).filter(({ column }) => !ownColumn(table.headers[column] ?? '', fields));
    const ignore = (header: string, fault: Fault): void =>
      plan.report({ file: table.file, number: table.headerRow }, fault, header);
    this.mapping = table.headers.map((header, at) => {
      const own = ownColumn(header, fields);
      const mapped = map.get(header);
      const name = mapped ?? (this.#switches.some(({ column }) => column === at) ? 'staff_only' : header);
      if (own && (mapped === undefined || mapped === header)) return own;
      if (restrictionOf(name)) {
        this.#restricting.push(at);
        return addedColumn(header, name);
      }
      if (own) {
        if (name !== 'staff_only' || !header.startsWith(STAFF_ONLY_PREFIX))
          ignore(header, warning('map-on-exported-column'));
        return own;
      }
      const found = redirection(header, name, schemes);
      if (found && (mapped !== undefined || governsAccess(found))) {
        this.#redirections.push(found);
        return { header, target: found.column, explanation: bothLanguages(found.field.label) };
      }
      if (mapped !== undefined && mapped !== 'staff_only') ignore(header, warning('map-on-added-column', { mapped }));
      return addedColumn(header, 'staff_only');
    });
  }

  /** Moves the cells that a switch turns off under `staff_only`. Gives whether one of them names or places the row. */
  #withdraw(row: SourceRow, cells: Map<string, string>): boolean {
    const columns = switchedOff(this.#switches, row).flatMap((governs) =>
      governs === 'files'
        ? this.#fields.filter(({ role }) => role === 'link').flatMap(columnsOf)
        : (this.mapping[governs]?.target ?? []),
    );
    const isNaming = (column: string): boolean => STRUCTURAL.has(column) || ['identifier', 'title'].includes(column);
    for (const column of new Set(columns)) {
      const cell = cells.get(column);
      if (cell && !isNaming(column)) cells.set(column, '').set(switchedOffName(column), cell);
    }
    return columns.some(isNaming);
  }

  /** An empty cell in an added column is a row left alone. */
  cellsOf(row: SourceRow): Cells {
    const cells = new Map(cellsIn(this.#table, row));
    for (const one of this.#redirections) {
      const { header, column, field, scheme } = one;
      const cell = cells.get(header);
      const own = cells.get(column);
      if (!cell || (own && closes({ scheme }, field, own) && !closes({ scheme }, field, cell))) continue;
      cells.set(column, cell).delete(header);
      if (own && own !== cell) cells.set(`${nameInFiles(field.label)} (other value)`, own);
    }
    for (const at of this.#restricting) {
      const [key, value] = embargoIn(this.mapping[at]?.target ?? '', row.cells[at] ?? '') ?? [];
      if (key && value && openingOf({ value }) > openingOf({ value: cells.get(key) ?? '' })) cells.set(key, value);
    }
    const isNameOff = this.#withdraw(row, cells);
    const isRestricted =
      isNameOff ||
      this.#restricting.some((at) => row.cells[at] && withholds(this.mapping[at]?.target ?? '', row.cells[at]));
    // In its own record, so that it stays closed when an ancestor is opened.
    if (isRestricted && isMarkedPublic(cells.get('audience') || undefined)) cells.set('audience', 'staff');
    return cells;
  }
}
