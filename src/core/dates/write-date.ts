// A date as text that `readDates` reads back the same, and that a spreadsheet leaves alone.
import { showSpan, spanOf, widen, type ArchivalDate, type Day, type Span } from './archival-date.ts';
import { readDates } from './read-dates.ts';

function digitsOf(day: Day): string {
  if (day < 0) return showSpan({ start: day, end: day });
  return day % 10000 === 0 && day >= 10_000_000 ? String(day / 10000) : String(day).padStart(8, '0');
}

function spanText({ start, end, openAt }: Span): string {
  if (openAt) return openAt === 'end' ? `${digitsOf(start)}-` : `until ${digitsOf(end)}`;
  if (start < 0 && end > 0) return `${digitsOf(start)}~${digitsOf(end)} CE`;
  return start === end ? digitsOf(start) : `${digitsOf(start)}~${digitsOf(end)}`;
}

/** Its wording, and what that means. */
export const glossedDate = (wording: string, span: Span | undefined): string =>
  `${wording} = ${span && (span.start !== 0 || span.end !== 0) ? spanText(span) : '?'}`;

export function writeDate(date: Span & Pick<ArchivalDate, 'wording'>): string {
  const { start, end, wording } = date;
  if (wording === undefined) return spanText(date);
  const { dates, impossible, unread } = readDates(wording);
  const [read] = dates;
  const readsAlike = dates.length === 1 && read?.start === start && read.end === end && read.wording === wording;
  if (readsAlike && !impossible && !unread) return wording;
  return glossedDate(wording, date);
}

/** What a date says, without the gloss that a page adds. */
export const wordingOf = (date: ArchivalDate): string => date.wording ?? showSpan(date);

/** From the earliest to the latest of some dates. */
export function spanOfAll(dates: readonly Span[]): Span | undefined {
  return dates.map(spanOf).reduce(widen, undefined);
}
