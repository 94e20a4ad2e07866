import { earliest, latest, spanOf, type Span } from '../../../core/dates/archival-date.ts';
import { readDates } from '../../../core/dates/read-dates.ts';

/** The days between two dates that a reader typed, either of which may be empty. Undefined if one cannot be read. */
export function readRange(from: string, to: string): Span | undefined {
  const read = (text: string): Span | undefined => {
    // A bare year may be short, as the histogram's is.
    const [date] = readDates(/^\d{1,3}$/.test(text) ? text.padStart(4, '0') : text).dates;
    return date && spanOf(date);
  };
  const [first, last] = [from.trim(), to.trim()].map((text) => (text === '' ? null : read(text)));
  if (first === undefined || last === undefined) return undefined;
  const range = { start: first ? earliest(first.start) : 0, end: last ? latest(last.end) : 99_991_231 };
  return range.start <= range.end ? range : undefined;
}
