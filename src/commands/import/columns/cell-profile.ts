// What a column's cells look like: codes, dates, words, links.
import { spanOf } from '../../../core/dates/archival-date.ts';
import { saysUndated } from '../../../core/dates/date-words.ts';
import { readDates } from '../../../core/dates/read-dates.ts';
import { lazy } from '../../../core/text/lazy.ts';
import { widthOf } from '../../../core/text/width.ts';
import type { SourceTable } from '../readers/table.ts';

const MOST_SAMPLED = 300;

export const isWebAddress = (cell: string): boolean => /^https?:\/\/\S+$/.test(cell);
/** A path on someone's own disk is left out. */
export const isFileName = (cell: string): boolean =>
  /^(?![a-z]:|[\\/])[^:*?<>\n]{1,200}\.(?:jpe?g|jp2|png|gif|webp|tiff?|pdf|mp[34]|wav|ogg|webm|m4a)$/i.test(cell);
export const isOpaque = (cell: string): boolean => /^(?=.*[a-f].*\d.*[a-f])[\da-f-]{20,}$/i.test(cell);
export const isNumber = (cell: string): boolean => /^-?\d+(?:[.,]\d+)?$/.test(cell);

/** It may be too unclear to place, as `4/5/44` is. */
export function looksLikeDate(cell: string): boolean {
  if (cell.length > 80) return false;
  if (isNumber(cell)) return /^(?:1[0-9]|20)\d\d(?:\.0|(?:0\d|1[0-2])(?:[0-3]\d)?)?$/.test(cell);
  if (/^\d\d?([-/.])\d\d?\1(?:\d\d|\d{4})$/.test(cell)) return true;
  const { dates, unread, impossible } = readDates(cell, { order: 'day-first' });
  return !unread && !impossible && dates.some((date) => spanOf(date));
}

/** Two words or more, or one that is no code. */
export const isWords = (cell: string): boolean =>
  !isWebAddress(cell) &&
  !isFileName(cell) &&
  /\p{L}{2,}[^\p{L}\d_]+\p{L}{2,}|^\p{L}{3,}\.?$|\p{L}{3,} |[\p{sc=Han}\p{sc=Hangul}\p{sc=Katakana}]{2}/u.test(cell);

/** An e-mail address, a telephone number, or a number from an identity card. */
export const looksPersonal = (cell: string): boolean =>
  /\w@\w+\.\w|^\+?\(?\d{2,4}\)?[- .]\d{3,4}[- .]\d{3,4}$|^0\d{1,3}-\d{6,8}$|^[A-Z][12]\d{8}$|^\d{3}-\d\d-\d{4}$|^\d{6}-\d{7}$/.test(
    cell,
  );

export class CellProfile {
  /** Those that are filled. `NA` and `NULL` are how programs write an empty one. */
  readonly cells: readonly string[];
  /** The share of the rows that have a cell. */
  readonly filled: number;
  readonly #sample: readonly string[];

  constructor({ rows }: SourceTable, column: number) {
    this.cells = rows.map(({ cells }) => cells[column] ?? '').filter((cell) => !/^(?:|NA|NULL|NaN)$/.test(cell));
    this.filled = this.cells.length / rows.length;
    const step = Math.ceil(this.cells.length / MOST_SAMPLED);
    this.#sample = this.cells.filter((_, at) => at % step === 0);
  }

  /** Of a sample of the filled cells. */
  share(test: (cell: string) => boolean): number {
    return this.#sample.filter(test).length / Math.max(1, this.#sample.length);
  }

  /** The share of the filled cells that differ from all before them. */
  readonly distinct = lazy(() => new Set(this.cells).size / Math.max(1, this.cells.length));

  /** In half-width characters. */
  readonly usualWidth = lazy(() => this.#sample.map(widthOf).sort((a, b) => a - b)[this.#sample.length >> 1] ?? 0);

  /** The share of dates among the cells that claim one. */
  readonly dates = lazy(() => {
    const undated = this.share((cell) => !/\d/.test(cell) && saysUndated(cell));
    return undated === 1 ? 0 : this.share(looksLikeDate) / (1 - undated);
  });

  /** They could all be days on which a database was filled. */
  get areRecent(): boolean {
    return this.share((cell) => /(?<!\d)(?:199\d|20\d\d)/.test(cell)) === 1;
  }

  /** They count the rows, and name nothing. */
  get isSerial(): boolean {
    return this.cells.every((cell, at) => Number(cell) === Number(this.cells[0]) + at);
  }
}
