/**
 * A day as `yyyymmdd`, with zeros for the parts that are unknown: 19460023 is the 23rd of some month in 1946.
 * 300 BCE is the year -300, to which its month and day are added. There is no year 0.
 */
export type Day = number;

export interface ArchivalDate extends Span {
  readonly kind: 'date';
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
  /** It has no limit on this side, as in `before 1900` or `1950-present`. */
  readonly openAt?: 'start' | 'end';
}

/** The years that stand for no limit. */
export const FIRST_YEAR = -9999;
export const LAST_YEAR = 9999;

export const yearOf = (day: Day): number => Math.floor(day / 10000);
export const monthOf = (day: Day): number => Math.floor((day - yearOf(day) * 10000) / 100);
export const dayInMonth = (day: Day): number => day - Math.floor(day / 100) * 100;
export const dayFrom = (year: number, month = 0, day = 0): Day => year * 10000 + month * 100 + day;
const pad = (part: number, width: number): string => String(part).padStart(width, '0');

export function daysInMonth(year: number, month: number): number {
  if (month === 2) return year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0) ? 29 : 28;
  return [4, 6, 9, 11].includes(month) ? 30 : 31;
}

/** The first day that a partial date could be. */
export function earliest(day: Day): Day {
  return yearOf(day) * 10000 + (monthOf(day) || 1) * 100 + (dayInMonth(day) || 1);
}

/** The last day that a partial date could be. */
export function latest(day: Day): Day {
  const month = monthOf(day) || 12;
  return yearOf(day) * 10000 + month * 100 + (dayInMonth(day) || daysInMonth(yearOf(day), month));
}

/** Of a whole date. */
export function dayAfter(day: Day, days = 1): Day {
  const date = new Date(0);
  date.setUTCFullYear(yearOf(day), monthOf(day) - 1, dayInMonth(day) + days);
  return utcDayOf(date);
}

export const utcDayOf = (time: Date): Day =>
  time.getUTCFullYear() * 10000 + (time.getUTCMonth() + 1) * 100 + time.getUTCDate();

/** The part of a date that can be placed in time. A date without a year has none. */
export function spanOf({ start, end, openAt }: Span): Span | undefined {
  const known = [start, end].filter(yearOf);
  const [first] = known;
  if (first === undefined) return undefined;
  return openAt ? { start: first, end: known[1] ?? first, openAt } : { start: first, end: known[1] ?? first };
}

/** The first and last days that a search for it may name. */
export const reachOf = ({ start, end, openAt }: Span): Span => ({
  start: earliest(openAt === 'start' ? dayFrom(FIRST_YEAR) : start),
  end: latest(openAt === 'end' ? dayFrom(LAST_YEAR) : end),
});

/** Together they run from the first known date to the last, so that one `after 1950` leaves no fonds without an end. */
export function widen(a: Span | undefined, b: Span | undefined): Span | undefined {
  if (!a || !b) return a ?? b;
  return {
    start: earliest(b.start) < earliest(a.start) ? b.start : a.start,
    end: latest(b.end) > latest(a.end) ? b.end : a.end,
  };
}

/** `1931`, `850 CE`, `300 BCE`. */
export function showYear(year: number): string {
  if (year < 0) return `${-year} BCE`;
  return year < 1000 ? `${year} CE` : String(year);
}

/** `1931/01/13`, `1931/01`, `1946/??/23`, `????/05/27`. */
function showDay(day: Day): string {
  if (day === 0) return '????/??/??';
  if (day % 10000 === 0) return showYear(yearOf(day));
  const year = yearOf(day) ? pad(Math.abs(yearOf(day)), 4) : '????';
  const month = monthOf(day) ? pad(monthOf(day), 2) : '??';
  const digits = dayInMonth(day) ? `${year}/${month}/${pad(dayInMonth(day), 2)}` : `${year}/${month}`;
  return day < 0 ? `${digits} BCE` : digits;
}

export function showSpan({ start, end, openAt }: Span): string {
  if (openAt) return openAt === 'end' ? `${showDay(start)} –` : `– ${showDay(end)}`;
  return start === end ? showDay(start) : `${showDay(start)} – ${showDay(end)}`;
}

export function showDate(date: ArchivalDate): string {
  if (date.reignDate !== undefined) return `${date.wording ?? showSpan(date)}（${date.reignDate}）`;
  if (date.wording === undefined) return showSpan(date);
  // A date in reign years is followed by its Western date, which most readers cannot work out.
  const span = spanOf(date);
  const numbers = date.wording.normalize('NFKC').match(/\d+/g) ?? [];
  const namesYear = (digits: string): boolean =>
    (digits.length >= 4 && date.start >= 0) || Number(digits) === Math.abs(yearOf(date.start));
  const needsGloss = span !== undefined && !numbers.some(namesYear);
  if (!needsGloss) return date.wording;
  return /\p{Script=Han}/u.test(date.wording)
    ? `${date.wording}（${date.isApproximate ? '約 ' : ''}${showSpan(date)}）`
    : `${date.wording} (${showSpan(date)})`;
}

/** ISO 8601 calls 1 BCE the year 0, and so 300 BCE is `-0299`. */
export function isoDay(day: Day): string {
  const year = yearOf(day) < -1 ? `-${pad(-yearOf(day) - 1, 4)}` : pad(Math.max(0, yearOf(day)), 4);
  if (!monthOf(day)) return year;
  return `${year}-${pad(monthOf(day), 2)}${dayInMonth(day) ? `-${pad(dayInMonth(day), 2)}` : ''}`;
}

/** ISO 8601, to the precision that is known: `1927-10-06/1946-03`. */
export function isoSpan({ start, end }: Span): string {
  return isoDay(start) === isoDay(end) ? isoDay(start) : `${isoDay(start)}/${isoDay(end)}`;
}

/** The same with an open end, for formats that take ISO 8601-2: `1950/..`. */
export function extendedIsoSpan(span: Span): string {
  if (!span.openAt) return isoSpan(span);
  return span.openAt === 'end' ? `${isoDay(span.start)}/..` : `../${isoDay(span.end)}`;
}
