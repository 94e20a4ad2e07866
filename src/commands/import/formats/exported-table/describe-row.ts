// One row of a table that Fondsite exported, back as a record's values.
import { EMBARGO_KEYS, embargoKeyOf } from '../../../../core/catalogue/restrictions/embargo.ts';
import {
  columnsOf,
  PLACING_COLUMNS,
  readCell,
  REVISION_COLUMN,
  STAFF_COLUMNS,
  STAFF_ONLY_PREFIX,
  URL_COLUMN,
  type CellValue,
} from '../../../../outputs/exchange/tables/cells.ts';
import { CONTINUED } from '../../../../outputs/exchange/tables/rows.ts';
import type { Setting } from '../../../../core/catalogue/restrictions/stated.ts';
import type { Field } from '../../../../core/schemes/scheme.ts';
import type { Plain } from '../../../../core/yaml/node.ts';
import { keptName } from '../../columns/describe-row.ts';
import { withholds } from '../../restrictions/cell-restrictions.ts';
import type { SourceRow, SourceTable } from '../../readers/table.ts';
import { asWritten, type Description } from '../../hierarchy/components/description.ts';

export type Cells = ReadonlyMap<string, string>;

export const STRUCTURAL: ReadonlySet<string> = new Set([
  ...PLACING_COLUMNS,
  ...STAFF_COLUMNS,
  ...EMBARGO_KEYS,
  URL_COLUMN,
  REVISION_COLUMN,
]);

/** The name under which a cell is kept for staff once a switch has turned it off. */
export const switchedOffName = (column: string): string => `${column} (internal)`;

/** By header, with a long cell's pieces joined again. */
export function cellsIn({ headers }: SourceTable, row: SourceRow): Cells {
  const cells = new Map<string, string>();
  for (const [column, header] of headers.entries()) {
    const base = CONTINUED.exec(header)?.[1];
    const name = base !== undefined && cells.has(base) ? base : header;
    cells.set(name, (cells.get(name) ?? '') + (row.cells[column] ?? ''));
  }
  return cells;
}

function valueIn(field: Field, cell: (column: string) => string): Plain {
  if (field.parts.length === 0) {
    const { entries, isExact } = readCell(cell(field.key), field.repeatable);
    const texts = entries.flat().filter(Boolean);
    return isExact ? asWritten(field, texts) : texts.join('');
  }
  const columns = field.parts.map((part) => ({
    part,
    entries: readCell(cell(`${field.key}.${part.key}`), field.repeatable).entries,
  }));
  const groups = Array.from({ length: Math.max(...columns.map(({ entries }) => entries.length)) }, (_, at) => {
    const textsOf = (entry: CellValue = ''): string[] => [entry].flat().filter(Boolean);
    const filled = columns.filter(({ entries }) => textsOf(entries[at]).length > 0);
    return Object.fromEntries(filled.map(({ part, entries }) => [part.key, asWritten(part, textsOf(entries[at]))]));
  });
  return asWritten(
    field,
    groups.filter((group) => Object.keys(group).length > 0),
  );
}

/**
 * What the row says that `present`, the same row as the record would give it now, does not. With `isEdit`, a cell
 * that has been emptied takes the value away.
 */
export function describeRow(
  row: SourceRow,
  cells: Cells,
  present: Cells,
  setting: Setting,
  isEdit: boolean,
): Description {
  const { scheme, level } = setting;
  const differs = (column: string): boolean => cells.has(column) && cells.get(column) !== (present.get(column) ?? '');
  const values = new Map<string, Plain>();
  for (const field of level.fields) {
    if ((scheme.numbered && field.key === 'level') || !columnsOf(field).some(differs)) continue;
    const value = valueIn(field, (column) => cells.get(column) ?? present.get(column) ?? '');
    const isSwitchedOff = columnsOf(field).some((column) => cells.has(switchedOffName(column)));
    if (value !== '' || isEdit || isSwitchedOff) values.set(field.key, value);
  }
  const known = new Set(level.fields.flatMap(columnsOf));
  const kept = [...cells].flatMap(([column, cell]) => {
    if (known.has(column) || STRUCTURAL.has(column) || !differs(column)) return [];
    if (!column.startsWith(STAFF_ONLY_PREFIX)) return [[keptName(column, cell, setting), cell] as const];
    return readCell(cell, true)
      .entries.flat()
      .map((text) => [column.slice(STAFF_ONLY_PREFIX.length), text] as const);
  });
  const audience = differs('audience') ? cells.get('audience') || 'public' : undefined;
  const isInternal = differs('withheld') && withholds('withheld', cells.get('withheld') ?? '');
  const authorities = differs('authorities') ? cells.get('authorities') : undefined;
  const embargoes = Object.fromEntries(
    EMBARGO_KEYS.filter((key) => differs(key) && embargoKeyOf(key, level)).map((key) => [key, cells.get(key)]),
  );
  return { row, values, kept, audience, embargoes, authorities, isInternal, isEdit, isExported: true };
}
