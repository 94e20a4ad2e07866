// A range of dates, against a unit's own dates or those of the nearest dated unit above it.
import { dayFrom, type Span } from '../../../core/dates/archival-date.ts';
import { SearchFailure } from '../messages.ts';
import type * as DateRange from '../query/date-range.ts';
import { importScript } from './download.ts';
import { PLAIN, type Scores } from './scores.ts';
import { Memo } from './memo.ts';
import type { Dates, Tables } from './tables.ts';

const YEAR_OR_NOTHING = /^\s*(?:[1-9]\d{0,2}|[12]\d{3})?\s*$/;

const areYears = (from: string, to: string): boolean => YEAR_OR_NOTHING.test(from) && YEAR_OR_NOTHING.test(to);

/** It is larger than all the rest of the worker, and most ranges are plain years. */
const reader = new Memo<typeof DateRange>();

export async function rangeOf(from: string, to: string): Promise<Span> {
  const range = areYears(from, to)
    ? {
        start: Number(from) ? dayFrom(Number(from), 1, 1) : -Infinity,
        end: Number(to) ? dayFrom(Number(to), 12, 31) : Infinity,
      }
    : (await reader.get('', () => importScript(new URL('./date-range.js', import.meta.url)))).readRange(from, to);
  if (!range || range.start > range.end) throw new SearchFailure('date');
  return range;
}

/** The main dates, no more precise than the range needs. */
export const datesFor = async (from: string, to: string, tables: Tables): Promise<Dates[]> =>
  areYears(from, to) ? [await tables.years()] : tables.mainDates();

export function matchDates({ start, end }: Span, columns: readonly Dates[], count: number): Scores {
  const scores = new Float32Array(count);
  for (const { units, firsts, lasts } of columns) {
    for (let at = 0; at < units.length; at++)
      if ((firsts[at] ?? 0) <= end && (lasts[at] ?? 0) >= start) scores[units[at] ?? 0] = PLAIN;
  }
  return scores;
}

/** For each unit: itself if it is dated, or else the nearest dated unit above it, or -1. */
export async function datingUnits(tables: Tables): Promise<Int32Array> {
  const [{ units }, { parents }] = await Promise.all([tables.years(), tables.tree()]);
  const dating = new Int32Array(parents.length).fill(-1);
  for (const unit of units) dating[unit] = unit;
  for (let unit = 0; unit < dating.length; unit++)
    if (dating[unit] !== unit) dating[unit] = dating[parents[unit] ?? -1] ?? -1;
  return dating;
}
