// A date as text that `readDates` reads back the same, and that a spreadsheet leaves alone.
import { showSpan, spanOf, widen, type ArchivalDate, type Day, type Span } from './archival-date.ts';
import { readDates } from './read-dates.ts';

const digitsOf = (day: Day): string =>
  day % 10000 === 0 && day >= 10_000_000 ? String(day / 10000) : String(day).padStart(8, '0');

const spanText = ({ start, end }: Span): string =>
  start === end ? digitsOf(start) : `${digitsOf(start)}~${digitsOf(end)}`;

export function writeDate(date: Pick<ArchivalDate, 'start' | 'end' | 'wording'>): string {
  const { start, end, wording } = date;
  if (wording === undefined) return spanText(date);
  const { dates, impossible, unread } = readDates(wording);
  const [read] = dates;
  const readsAlike = dates.length === 1 && read?.start === start && read.end === end && read.wording === wording;
  if (readsAlike && !impossible && !unread) return wording;
  return `${wording} = ${start === 0 && end === 0 ? '?' : spanText(date)}`;
}

/** What a date says, without the gloss that a page adds. */
export const wordingOf = (date: ArchivalDate): string => date.wording ?? showSpan(date);

/** From the earliest to the latest of some dates. */
export function spanOfAll(dates: readonly Span[]): Span | undefined {
  return dates.map(spanOf).reduce(widen, undefined);
}
