/** A day as `yyyymmdd`, with zeros for the parts that are unknown: 19460023 is the 23rd of some month in 1946. */
export type Day = number;

export interface ArchivalDate {
  readonly kind: 'date';
  readonly start: Day;
  readonly end: Day;
  /** What the archivist wrote, where it says more than the digits do. */
  readonly wording?: string;
  readonly calendar?: 'lunar';
  /** It was converted from a calendar that the tables do not have. */
  readonly isApproximate?: boolean;
  /** Derived from its digits, in a field that is dated in both calendars. */
  readonly reignDate?: string;
}

export interface Span {
  readonly start: Day;
  readonly end: Day;
}

export const yearOf = (day: Day): number => Math.floor(day / 10000);
const monthOf = (day: Day): number => Math.floor(day / 100) % 100;
const pad = (part: number, width: number): string => String(part).padStart(width, '0');

export function daysInMonth(year: number, month: number): number {
  if (month === 2) return year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0) ? 29 : 28;
  return [4, 6, 9, 11].includes(month) ? 30 : 31;
}

/** The first day that a partial date could be. */
export function earliest(day: Day): Day {
  return yearOf(day) * 10000 + (monthOf(day) || 1) * 100 + (day % 100 || 1);
}

/** The last day that a partial date could be. */
export function latest(day: Day): Day {
  const month = monthOf(day) || 12;
  return yearOf(day) * 10000 + month * 100 + (day % 100 || daysInMonth(yearOf(day), month));
}

/** Of a whole date. */
export function dayAfter(day: Day, days = 1): Day {
  const date = new Date(0);
  date.setUTCFullYear(yearOf(day), monthOf(day) - 1, (day % 100) + days);
  return utcDayOf(date);
}

export const utcDayOf = (time: Date): Day =>
  time.getUTCFullYear() * 10000 + (time.getUTCMonth() + 1) * 100 + time.getUTCDate();

/** The part of a date that can be placed in time. A date without a year has none. */
export function spanOf({ start, end }: Span): Span | undefined {
  const known = [start, end].filter(yearOf);
  const [first] = known;
  return first === undefined ? undefined : { start: first, end: known[1] ?? first };
}

export function widen(a: Span | undefined, b: Span | undefined): Span | undefined {
  if (!a || !b) return a ?? b;
  return {
    start: earliest(b.start) < earliest(a.start) ? b.start : a.start,
    end: latest(b.end) > latest(a.end) ? b.end : a.end,
  };
}

/** `1931/01/13`, `1931/01`, `1946/??/23`, `????/05/27`. */
function showDay(day: Day): string {
  const year = yearOf(day) ? pad(yearOf(day), 4) : '????';
  const month = monthOf(day) ? pad(monthOf(day), 2) : '??';
  if (day % 100) return `${year}/${month}/${pad(day % 100, 2)}`;
  if (day === 0) return '????/??/??';
  return monthOf(day) ? `${year}/${month}` : year;
}

export function showSpan({ start, end }: Span): string {
  return start === end ? showDay(start) : `${showDay(start)} – ${showDay(end)}`;
}

export function showDate(date: ArchivalDate): string {
  if (date.reignDate !== undefined) return `${date.wording ?? showSpan(date)}（${date.reignDate}）`;
  if (date.wording === undefined) return showSpan(date);
  // A date in reign years is followed by its Western date, which most readers cannot work out.
  const needsGloss = spanOf(date) !== undefined && !/\d{4}/.test(date.wording.normalize('NFKC'));
  if (!needsGloss) return date.wording;
  return /\p{Script=Han}/u.test(date.wording)
    ? `${date.wording}（${date.isApproximate ? '約 ' : ''}${showSpan(date)}）`
    : `${date.wording} (${showSpan(date)})`;
}

export function isoDay(day: Day): string {
  const year = pad(yearOf(day), 4);
  if (!monthOf(day)) return year;
  return `${year}-${pad(monthOf(day), 2)}${day % 100 ? `-${pad(day % 100, 2)}` : ''}`;
}

/** ISO 8601, to the precision that is known: `1927-10-06/1946-03`. */
export function isoSpan({ start, end }: Span): string {
  return isoDay(start) === isoDay(end) ? isoDay(start) : `${isoDay(start)}/${isoDay(end)}`;
}
