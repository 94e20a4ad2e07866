// Hands each cell of a placed row to the planned unit that it describes. No cell is left over.
import { restrictsWhenMisplaced, type Setting } from '../../../core/catalogue/restrictions/stated.ts';
import { warning } from '../../../core/problems/problem.ts';
import { isMarkedPublic } from '../../../gate/access.ts';
import { today } from '../../../storage/read/clock.ts';
import { fieldOf, type Field, type Level } from '../../../core/schemes/scheme.ts';
import { withoutMarks } from '../../../core/text/inline.ts';
import { valueFromCells, withAdded, type FieldCell } from './cell-values.ts';
import type { Columns, Meaning } from './columns.ts';
import type { PlannedUnit } from '../planned-unit.ts';
import { rowsInWords, type ImportPlan } from '../plan.ts';
import { audienceIn, embargoIn } from '../restrictions/cell-restrictions.ts';
import { closes, statedAccess } from '../restrictions/planned-access.ts';
import { obeySwitches, takeBack } from '../restrictions/withdrawn-cells.ts';
import type { SourceRow } from '../readers/table.ts';

export const unspacedText = (text: string): string => withoutMarks(text).replace(/\s/g, '');

/** Under its own header, a cell such as `Audience: staff` would be taken for a restriction that had slipped there. */
export const keptName = (header: string, text: string, setting: Setting): string =>
  restrictsWhenMisplaced(header, text, setting) ? `${header} (column)` : header;

export class Describer {
  readonly #plan: ImportPlan;
  readonly #columns: Columns;
  /** For each pair of columns that fill one field, the rows in which they differ. */
  readonly #disagreements = new Map<string, { best: string; other: string; rows: SourceRow[] }>();

  constructor(plan: ImportPlan, columns: Columns) {
    this.#plan = plan;
    this.#columns = columns;
  }

  keep(plannedUnit: PlannedUnit, row: SourceRow, column: number): void {
    const text = row.cells[column];
    if (text) plannedUnit.keep(keptName(this.#columns.headers[column] ?? '', text, plannedUnit), text);
  }

  /** Keeps a cell that lost to a better column, and notes it if the two really differ. */
  keepSpare(plannedUnit: PlannedUnit, row: SourceRow, column: number, best: number, differs: boolean): void {
    this.keep(plannedUnit, row, column);
    if (!differs) return;
    const { headers } = this.#columns;
    const key = `${best} ${column}`;
    const entry = this.#disagreements.get(key) ?? { best: headers[best] ?? '', other: headers[column] ?? '', rows: [] };
    this.#disagreements.set(key, entry);
    entry.rows.push(row);
  }

  /**
   * `level` is the one that the columns are read for. `used` are the columns that placed the row, and so are dealt with.
   * Gives whether the row is withheld.
   */
  describe(plannedUnit: PlannedUnit, row: SourceRow, level: Level, used: ReadonlySet<number>): boolean {
    const meanings = this.#columns.at(plannedUnit.scheme, level);
    const byField = new Map<Field, { owner: PlannedUnit; cells: (FieldCell & { rank: number })[] }>();
    const audiences: string[] = [];
    const { off, withholdsRecord } = obeySwitches(plannedUnit, row, this.#columns.switches, meanings);
    if (withholdsRecord) audiences.push('staff');
    const withdrawn: number[] = [];
    for (const [column, stated] of meanings.entries()) {
      const text = row.cells[column] ?? '';
      const meaning: Meaning = off.has(column) ? { kind: 'staff_only' } : stated;
      if (text !== '' && (off.has(column) || this.#columns.isWithdrawn(column))) withdrawn.push(column);
      const audience = audienceIn(meaning.kind, text);
      if (audience !== undefined) audiences.push(audience);
      const [key, embargo] = embargoIn(meaning.kind, text) ?? [];
      if (key && embargo) plannedUnit.embargoes.push({ key, value: embargo, row });
      if (meaning.kind === 'field' && !meaning.level) plannedUnit.covered.add(meaning.field.key);
      if (text === '' || used.has(column) || row.spent?.has(column) || meaning.kind === 'audience' || embargo === text)
        continue;
      const owner =
        meaning.kind !== 'field'
          ? undefined
          : meaning.level
            ? plannedUnit.lineage.find((above) => above.level.key === meaning.level?.key)
            : plannedUnit;
      const field =
        meaning.kind === 'field' ? owner?.level.fields.find(({ key }) => key === meaning.field.key) : undefined;
      if (meaning.kind !== 'field' || !owner || !field) this.keep(plannedUnit, row, column);
      else {
        const { path, rank } = meaning;
        const header = this.#columns.headings[column] ?? '';
        const cell = { column, text, path, rank, header, isChosen: this.#columns.isChosen(column) };
        byField.set(field, { owner, cells: [...(byField.get(field)?.cells ?? []), cell] });
      }
    }
    const read = [...byField].map(([field, { owner, cells }]) => {
      // Of two columns for an access field, the one that closes comes first.
      const order = (cell: FieldCell & { rank: number }): number =>
        closes(owner, field, cell.text) ? -Infinity : cell.rank;
      cells.sort((a, b) => order(a) - order(b) || a.column - b.column);
      return { field, owner, best: cells[0], ...valueFromCells(field, cells) };
    });
    for (const [key, added] of row.values ?? []) {
      const field = fieldOf(plannedUnit.level, key);
      const same = read.find((one) => one.field === field && one.owner === plannedUnit);
      plannedUnit.covered.add(key);
      if (!field || added === '') continue;
      if (same) same.value = withAdded(field, same.value, added);
      else read.push({ field, owner: plannedUnit, best: undefined, value: added, spare: [] });
    }
    const isWithheld =
      !audiences.every(isMarkedPublic) ||
      (plannedUnit.embargoes.length > 0 && statedAccess(plannedUnit).record > today()) ||
      read.some(({ owner, field, value }) => closes(owner, field, value, ['record']));
    for (const { field, owner, value, spare, best } of read) {
      owner.claim(field, { value, row, isWithheld, isOwn: owner === plannedUnit });
      for (const { column, text } of spare) {
        this.keepSpare(
          plannedUnit,
          row,
          column,
          best?.column ?? 0,
          field.type !== 'date' && unspacedText(text) !== unspacedText(best?.text ?? ''),
        );
      }
    }
    for (const column of withdrawn)
      takeBack(plannedUnit, row, this.#columns.headers[column] ?? '', row.cells[column] ?? '');
    for (const value of audiences) plannedUnit.audiences.push({ value, row, isWithheld, isOwn: true });
    plannedUnit.rows.push(row);
    return isWithheld;
  }

  reportDisagreements(): void {
    for (const { best, other, rows } of this.#disagreements.values()) {
      const [first] = rows;
      if (!first) continue;
      this.#plan.report(first, warning('columns-disagree', { best, rows: rowsInWords(rows, first.file) }), other);
    }
  }
}
