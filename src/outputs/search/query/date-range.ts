import { reachOf, type Span } from '../../../core/dates/archival-date.ts';
import { readDates } from '../../../core/dates/read-dates.ts';
import { spanOfAll } from '../../../core/dates/write-date.ts';

/** The days between two dates that a reader typed, either of which may be empty. Undefined if one cannot be read. */
export function readRange(from: string, to: string): Span | undefined {
  const read = (text: string): Span | undefined => {
    // A bare year may be short, as the histogram's is, and `-300` is 300 BCE.
    const [, sign, year] = /^(-?)(\d{1,4})$/.exec(text) ?? [];
    const { dates } = readDates(year === undefined ? text : sign ? `${year} BCE` : year.padStart(4, '0'));
    const span = spanOfAll(dates);
    return span && reachOf(span);
  };
  const [first, last] = [from.trim(), to.trim()].map((text) => (text === '' ? null : read(text)));
  if (first === undefined || last === undefined) return undefined;
  const range = { start: first?.start ?? -Infinity, end: last?.end ?? Infinity };
  return range.start <= range.end ? range : undefined;
}
