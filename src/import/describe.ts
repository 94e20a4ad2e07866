// Hands each cell of a placed row to the draft that it describes. No cell is left over.
import { warning } from '../problems/problem.ts';
import { isMarkedPublic, opens } from '../publish/access.ts';
import type { Field, Level } from '../schemes/scheme.ts';
import { withoutMarks } from '../text/inline.ts';
import type { Plain } from '../yaml/node.ts';
import { valueOf, type Cell } from './cell-values.ts';
import type { Columns, Meaning } from './columns.ts';
import type { Draft } from './draft.ts';
import { audienceIn, withholds } from './headers.ts';
import { rowList, type Plan } from './plan.ts';
import { senseOf, senseOfValues } from './sense.ts';
import type { Row } from './table.ts';

/** Whether a value of this field would withhold the record or its images. */
export function closes(
  draft: Pick<Draft, 'scheme'>,
  field: Field,
  value: Plain,
  governed: readonly ('record' | 'images')[] = ['record', 'images'],
): boolean {
  const rules = governed.flatMap((what) => draft.scheme.access[what] ?? []).filter((rule) => rule.field === field.key);
  return rules.some((rule) => [value].flat().some((one) => typeof one !== 'string' || !opens(rule, field, one)));
}

export const gist = (text: string): string => withoutMarks(text).replace(/\s/g, '');

/** An earlier import may have published the cell that this one keeps for staff. */
function takeBack(draft: Draft, row: Row, field: Field, cell: Cell): void {
  if (senseOf(field, valueOf(field, [cell]).value) === senseOfValues(draft.existing?.values.get(field.key)))
    draft.cleared.set(field, { value: '', row, isOwn: true, isWithheld: false });
}

export class Describer {
  readonly #plan: Plan;
  readonly #columns: Columns;
  /** By pair of columns: the rows in which they disagree. */
  readonly #disagreements = new Map<string, { best: string; other: string; rows: Row[] }>();

  constructor(plan: Plan, columns: Columns) {
    this.#plan = plan;
    this.#columns = columns;
  }

  keep(draft: Draft, row: Row, column: number): void {
    const text = row.cells[column];
    if (text) draft.keep(this.#columns.headers[column] ?? '', text);
  }

  /** Keeps a cell that lost to a better column, and notes it if the two really differ. */
  keepSpare(draft: Draft, row: Row, column: number, best: number, differs: boolean): void {
    this.keep(draft, row, column);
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
  describe(draft: Draft, row: Row, level: Level, used: ReadonlySet<number>): boolean {
    const meanings = this.#columns.at(draft.scheme, level);
    const byField = new Map<Field, { owner: Draft; cells: (Cell & { rank: number })[] }>();
    const audiences: string[] = [];
    const withdrawn: { meaning: Meaning | undefined; column: number }[] = [];
    for (const [column, stated] of meanings.entries()) {
      const text = row.cells[column] ?? '';
      const verdict = row.cells[this.#columns.switches[column] ?? -1];
      const isOff = stated.kind === 'field' && Boolean(verdict) && withholds('published', verdict ?? '');
      const meaning: Meaning = isOff && !closes(draft, stated.field, text) ? { kind: 'staff_only' } : stated;
      if (draft.existing && text !== '' && meaning.kind === 'staff_only')
        withdrawn.push({ column, meaning: isOff ? stated : this.#columns.withdrawn(column, draft.scheme, level) });
      const audience = audienceIn(meaning.kind, text);
      if (audience !== undefined) audiences.push(audience);
      if (text === '' || used.has(column) || meaning.kind === 'audience') continue;
      const owner =
        meaning.kind !== 'field'
          ? undefined
          : meaning.level
            ? draft.lineage.find((above) => above.level.key === meaning.level?.key)
            : draft;
      const field =
        meaning.kind === 'field' ? owner?.level.fields.find(({ key }) => key === meaning.field.key) : undefined;
      if (meaning.kind !== 'field' || !owner || !field) this.keep(draft, row, column);
      else
        byField.set(field, {
          owner,
          cells: [...(byField.get(field)?.cells ?? []), { column, text, path: meaning.path, rank: meaning.rank }],
        });
    }
    const read = [...byField].map(([field, { owner, cells }]) => {
      // Of two columns for an access field, the one that closes comes first.
      const order = (cell: Cell & { rank: number }): number =>
        closes(owner, field, cell.text) ? -Infinity : cell.rank;
      cells.sort((a, b) => order(a) - order(b) || a.column - b.column);
      return { field, owner, best: cells[0], ...valueOf(field, cells) };
    });
    const isWithheld =
      !audiences.every(isMarkedPublic) ||
      read.some(({ owner, field, value }) => closes(owner, field, value, ['record']));
    for (const { field, owner, value, spare, best } of read) {
      owner.claim(field, { value, row, isWithheld, isOwn: owner === draft });
      for (const { column, text } of spare) {
        this.keepSpare(
          draft,
          row,
          column,
          best?.column ?? 0,
          field.type !== 'date' && gist(text) !== gist(best?.text ?? ''),
        );
      }
    }
    for (const { meaning, column } of withdrawn)
      if (meaning?.kind === 'field' && !meaning.level && !read.some(({ field }) => field.key === meaning.field.key))
        takeBack(draft, row, meaning.field, { column, path: meaning.path, text: row.cells[column] ?? '' });
    for (const value of audiences) draft.audiences.push({ value, row, isWithheld, isOwn: true });
    draft.rows.push(row);
    return isWithheld;
  }

  reportDisagreements(): void {
    for (const { best, other, rows } of this.#disagreements.values()) {
      const [first] = rows;
      if (!first) continue;
      const cause = `This column and "${best}" name one field, and disagree in ${rowList(rows, first.file)}. "${best}" is used, and this is kept for staff.`;
      this.#plan.report(first, warning(cause, 'To choose otherwise, name the columns in a file for --map.'), other);
    }
  }
}
