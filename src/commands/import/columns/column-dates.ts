// What a table's other cells settle about a date: the order of day and month, a split year, a missing month.
import { isMessage } from '../../../i18n/message.ts';
import { dayFrom, type Span } from '../../../core/dates/archival-date.ts';
import { DATE_WORDS, foldedDate } from '../../../core/dates/date-words.ts';
import { readDates } from '../../../core/dates/read-dates.ts';
import { readDay, type DateOrder } from '../../../core/dates/read-day.ts';
import { glossedDate, spanOfAll } from '../../../core/dates/write-date.ts';
import { warning, type ProblemCode } from '../../../core/problems/problem.ts';
import type { Level, Scheme } from '../../../core/schemes/scheme.ts';
import { remembered } from '../../../core/text/remembered.ts';
import { rowsInWords, type ImportPlan } from '../plan.ts';
import { withValue, type SourceRow, type SourceTable } from '../readers/table.ts';
import { isYes } from '../restrictions/words.ts';
import { isField, type Columns } from './columns.ts';
import { wordsIn } from './header-words.ts';

const YEAR_LAST = /(?<!\d)(\d\d?)[-/.](\d\d?)[-/.]\d{4}/g;
const YEAR_AND_TWO = /^(\d\d)(\d\d)[-/](\d\d)$/;
const HEDGES = [DATE_WORDS.about, DATE_WORDS.before, DATE_WORDS.after].flatMap((words) => words.split(', '));

type Doubt = Extract<
  ProblemCode,
  'dates-not-placed' | 'dates-impossible' | 'dates-order-unknown' | 'dates-split-or-month'
>;

interface Settled {
  readonly text: string;
  readonly doubt?: Doubt;
}

/** `mixed` if the column has both, and then no setting can be trusted either. */
function orderIn(cells: readonly string[]): DateOrder | 'mixed' | undefined {
  const pairs = cells.flatMap((cell) => [...cell.matchAll(YEAR_LAST)]);
  const [dayFirst = 0, monthFirst = 0] = [1, 2].map(
    (at) => pairs.filter((pair) => Number(pair[at]) > 12 && Number(pair[3 - at]) <= 12).length,
  );
  // One slip among many does not unsettle a column.
  if (dayFirst > monthFirst * 20) return 'day-first';
  if (monthFirst > dayFirst * 20) return 'month-first';
  return dayFirst > 0 ? 'mixed' : undefined;
}

/** Whether `1901-02` is two years or a month, by the column's values that can be only one of them. */
function splitYearsIn(cells: readonly string[]): 'years' | 'month' | undefined {
  const pairs = cells.flatMap((cell) => {
    const [, , year, last] = (YEAR_AND_TWO.exec(cell) ?? []).map(Number);
    return year === undefined || last === undefined ? [] : [{ year, last }];
  });
  const hasYears = pairs.some(({ year, last }) => last > Math.max(12, year));
  const hasMonths = pairs.some(({ year, last }) => last >= 1 && last <= Math.min(12, year));
  if (hasYears || hasMonths) return hasYears === hasMonths ? undefined : hasYears ? 'years' : 'month';
  if (cells.some((cell) => /^\d{4}[-/]\d\d[-/]\d\d/.test(cell))) return 'month';
  // A run of 1901-02, 1902-03 and 1903-04 is no chance.
  const areAllNext = pairs.every(({ year, last }) => last === year + 1);
  return !areAllNext ? 'month' : new Set(pairs.map(({ year }) => year)).size > 1 ? 'years' : undefined;
}

function spanIn(text: string, order?: DateOrder): Span | undefined {
  const { dates, unread, impossible } = readDates(text, { order });
  const [only, second] = dates;
  return unread || impossible ? undefined : only?.openAt && !second ? only : spanOfAll(dates);
}

/** Reads one column's cells. Where a reading of the cell alone would differ, it gets a gloss. */
function cellReader(cells: readonly string[], setting: DateOrder | undefined): (cell: string) => Settled {
  const shown = orderIn(cells);
  const order = shown === 'mixed' ? undefined : (shown ?? setting);
  const split = splitYearsIn(cells);
  return remembered((text: string): Settled => {
    const [, century, year, last] = YEAR_AND_TWO.exec(text) ?? [];
    const isDoubtful = Number(last) <= 12 && Number(last) > Number(year) && split !== 'month';
    if (isDoubtful || (year === '99' && last === '00' && split === 'years')) {
      const years = {
        start: dayFrom(Number(`${century}${year}`)),
        end: dayFrom(Number(`${century}${last}`) + (isDoubtful ? 0 : 100)),
      };
      return split
        ? { text: glossedDate(text, years) }
        : { text: glossedDate(text, undefined), doubt: 'dates-split-or-month' };
    }
    const alone = readDates(text);
    const span = text.match(YEAR_LAST) ? spanIn(text, order) : undefined;
    if (span && JSON.stringify(span) !== JSON.stringify(spanIn(text))) return { text: glossedDate(text, span) };
    if (alone.impossible) return { text: glossedDate(text, undefined), doubt: 'dates-impossible' };
    if (!alone.unread) return { text };
    if (!spanIn(text, 'day-first')) return { text, doubt: 'dates-not-placed' };
    return { text: shown === 'mixed' ? glossedDate(text, undefined) : text, doubt: 'dates-order-unknown' };
  });
}

class RowDates {
  readonly doubts = new Map<string, { doubt: Doubt; column: number; rows: SourceRow[] }>();
  readonly #key: string;
  /** The columns for the whole date, its start and its end, the best first. */
  readonly #columns: Readonly<Record<'whole' | 'start' | 'end', readonly number[]>>;
  readonly #read: (column: number) => (cell: string) => Settled;
  /** The columns that only complete the date. */
  readonly #month: number;
  readonly #day: number;
  readonly #hedge: number;
  readonly #approximate: number;

  constructor(table: SourceTable, columns: Columns, scheme: Scheme, own: Level, setting: DateOrder | undefined) {
    const meanings = columns.at(scheme, own);
    const at = (path: string): number[] =>
      columns.find(
        scheme,
        own,
        (meaning) => isField(own.date)(meaning) && meaning.kind === 'field' && meaning.path.join() === path,
      );
    const cellsOf = (column: number): string[] =>
      [...new Set(table.rows.map(({ cells }) => cells[column] ?? ''))].filter(Boolean);
    const spare = (test: (header: string, column: number) => boolean): number =>
      table.headers.findIndex(
        (header, column) =>
          meanings[column]?.kind === 'staff_only' && !columns.isWithdrawn(column) && test(header, column),
      );
    const isOnly = (sense: string) => (header: string) => {
      const words = wordsIn(header).filter((word) => !word.has('neutral') && !word.has('date'));
      return words.length === 1 && words[0]?.has(sense) === true;
    };
    const isAboutDate = (header: string): boolean => wordsIn(header).some((word) => word.has('date'));
    this.#key = own.date;
    this.#columns = { whole: at(''), start: at('start'), end: at('end') };
    this.#read = remembered((column: number) => {
      const sides = [...this.#columns.start, ...this.#columns.end];
      return cellReader((sides.includes(column) ? sides : [column]).flatMap(cellsOf), setting);
    });
    this.#month = spare(isOnly('month'));
    this.#day = spare(isOnly('day'));
    this.#hedge = spare(
      (header, column) =>
        isAboutDate(header) && cellsOf(column).every((cell) => HEDGES.includes(foldedDate(cell).replace('.', ''))),
    );
    this.#approximate = spare((header) => isAboutDate(header) && /approx|circa/i.test(header));
  }

  #note(doubt: Doubt, column: number, row: SourceRow): void {
    const entry = this.doubts.get(`${doubt} ${column}`) ?? { doubt, column, rows: [] };
    this.doubts.set(`${doubt} ${column}`, entry);
    entry.rows.push(row);
  }

  /** A year with the row's month and day, or with its `circa`. */
  #completed(cell: string, { cells }: SourceRow): string {
    const [month, day] = [this.#month, this.#day].map((column) => cells[column]?.replace(/^0+$/, ''));
    const isNumbers = month !== undefined && /^\d+$/.test(month);
    const joined = isNumbers
      ? [cell, month, day].filter(Boolean).join('-')
      : [day, month, cell].filter(Boolean).join(' ');
    const exact = isNumbers ? readDay(joined) : spanIn(joined);
    const whole = /^\d{4}$/.test(cell) && month && exact && !isMessage(exact) ? joined : cell;
    const hedge = cells[this.#hedge];
    if (hedge && spanIn(`${hedge} ${whole}`)) return `${hedge} ${whole}`;
    return isYes(cells[this.#approximate] ?? '') && /^[\d/-]+$/.test(whole) ? `${whole} (approximate)` : whole;
  }

  #side(side: 'start' | 'end', row: SourceRow): (Settled & { column: number }) | undefined {
    const column = this.#columns[side].find((one) => row.cells[one]);
    return column === undefined ? undefined : { column, ...this.#read(column)(row.cells[column] ?? '') };
  }

  /** What the row's other date columns say, for a wording that cannot be read. */
  #elsewhere(row: SourceRow, others: readonly number[]): Span | undefined {
    const sides = [this.#side('start', row), this.#side('end', row)].flatMap(
      (side) => (side && spanIn(side.text)) ?? [],
    );
    const wholes = others.flatMap((column) => spanIn(this.#read(column)(row.cells[column] ?? '').text) ?? []);
    return spanOfAll(sides) ?? wholes[0];
  }

  settle(row: SourceRow, isWordingFirst: boolean): SourceRow {
    const [column, ...others] = this.#columns.whole.filter((one) => row.cells[one]);
    const start = this.#side('start', row);
    const end = this.#side('end', row);
    if (column !== undefined && (isWordingFirst || !(start ?? end))) {
      const cell = row.cells[column] ?? '';
      const { text, doubt } = this.#read(column)(this.#completed(cell, row));
      const span = doubt === 'dates-not-placed' ? this.#elsewhere(row, others) : undefined;
      if (doubt && !span) this.#note(doubt, column, row);
      return span || text !== cell ? withValue(row, this.#key, span ? glossedDate(cell, span) : text) : row;
    }
    const sides = [start, end].filter((side) => side !== undefined);
    for (const side of sides) if (side.doubt) this.#note(side.doubt, side.column, row);
    const [from, to] = [start, end].map((side) => side && spanIn(side.text));
    if (
      start &&
      end &&
      from &&
      to &&
      !spanIn(`${start.text.split(' = ').at(-1)}~${end.text.split(' = ').at(-1)}`) &&
      from.start > to.end
    ) {
      this.#note('dates-impossible', end.column, row);
      return withValue(row, this.#key, glossedDate(`${row.cells[start.column]} – ${row.cells[end.column]}`, undefined));
    }
    if (sides.every((side) => side.text === row.cells[side.column])) return row;
    return withValue(row, this.#key, { ...(start && { start: start.text }), ...(end && { end: end.text }) });
  }
}

export function withDatesSettled(
  table: SourceTable,
  columns: Columns,
  scheme: Scheme,
  own: Level,
  plan: ImportPlan,
): SourceTable {
  const [best] = columns.find(scheme, own, isField(own.date));
  const meaning = columns.at(scheme, own)[best ?? -1];
  if (meaning?.kind !== 'field') return table;
  const dates = new RowDates(table, columns, scheme, own, plan.dateOrder);
  const rows = table.rows.map((row) => dates.settle(row, meaning.path.length === 0));
  for (const { doubt, column, rows: doubted } of dates.doubts.values()) {
    const [first] = doubted;
    const params = { example: first?.cells[column], count: doubted.length, rows: rowsInWords(doubted, table.file) };
    if (first) plan.report(first, warning(doubt, params), table.headers[column]);
  }
  return { ...table, rows };
}
