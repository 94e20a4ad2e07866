// Dates in words: `Spring 1962`, `vor 1900`, `3-5 de mayo de 1931`, `300-250 BCE`, `1939/40`, `19世紀末`.
import { dayAfter, dayFrom, earliest, latest, monthOf, yearOf, type Day, type Span } from './archival-date.ts';
import { dateTokens, type DateToken } from './date-tokens.ts';
import type { DateOrder } from './read-day.ts';
import { pointOf, spanOfPoint, type Point } from './written-point.ts';

const isOnlyShort = ({ short, year, month, span }: Point): boolean =>
  short !== undefined && (year ?? month ?? span) === undefined;

/** `1920-25`, `1999/00`, `1920s-30s`. */
function fullYear(short: number, after: number): number {
  const step = short < 10 && after % 100 >= 10 && after % 100 < 90 ? 10 : 100;
  const year = after - (after % step) + short;
  return year <= after && after % 100 >= 90 && short < 20 ? year + step : year;
}

/** Each end takes what it leaves out from the other. */
function completed(first: Point, second: Point): [Point, Point] {
  const from = { ...first, era: first.era ?? second.era };
  const to = { ...second, era: second.era ?? first.era };
  if (isOnlyShort(from) && to.period === 'century') from.period = 'century';
  if (isOnlyShort(to) && from.period === 'century') to.period = 'century';
  if (from.period ?? to.period) {
    if (isOnlyShort(to) && to.period === 'decade' && from.year)
      return [from, { ...to, short: fullYear(to.short ?? 0, from.year) }];
    return (from.year ?? from.short ?? from.span) === undefined ? [{ ...to, part: from.part }, to] : [from, to];
  }
  if (isOnlyShort(from) && to.day !== undefined) Object.assign(from, { day: from.short, short: undefined });
  if (to.short !== undefined && from.day !== undefined) Object.assign(to, { day: to.short, short: undefined });
  if (isOnlyShort(to) && from.year && !from.month && !to.era)
    Object.assign(to, { short: fullYear(to.short ?? 0, from.year) });
  for (const [one, other] of [
    [from, to],
    [to, from],
  ] as const) {
    if (one.day !== undefined) one.month ??= other.month;
    if ((one.month ?? one.season) !== undefined && one.short === undefined) one.year ??= other.year;
  }
  return [from, to];
}

function rangeOf(first: Point, second: Point): Span | undefined {
  const [from, to] = completed(first, second).map(spanOfPoint);
  if (!from || !to) return undefined;
  const isOneWinter = first.season === 'winter' && !second.season && yearOf(to.end) === yearOf(from.end);
  if (isOneWinter) return { start: dayFrom(yearOf(from.start), 12), end: from.end };
  return earliest(from.start) <= latest(to.end) ? { start: from.start, end: to.end } : undefined;
}

/** The next or last year, month or day, whichever the date ends in. */
function stepped(day: Day, by: 1 | -1): Day {
  if (day % 10000 === 0) return dayFrom(yearOf(day) + by || by);
  if (day % 100 !== 0) return day > 0 ? dayAfter(day, by) : day;
  const month = monthOf(day) + by;
  return month >= 1 && month <= 12 ? day + by * 100 : dayFrom(yearOf(day) + by || by, by > 0 ? 1 : 12);
}

const since = (start: Day): Span => ({ start, end: 0, openAt: 'end' });
const until = (end: Day): Span => ({ start: 0, end, openAt: 'start' });

function closedSpan(tokens: readonly DateToken[]): Span | undefined {
  const sign = tokens.findIndex(({ is }) => is === 'to');
  const first = pointOf(sign < 0 ? tokens : tokens.slice(0, sign));
  if (sign < 0) return first && spanOfPoint(first);
  const second = pointOf(tokens.slice(sign + 1));
  return first && second && rangeOf(first, second);
}

function openSpan(tokens: readonly DateToken[]): Span | undefined {
  const opening = tokens[0]?.is;
  const closing = tokens.at(-1)?.is;
  if (closing === 'present' || closing === 'orLater' || closing === 'to') {
    const span = closedSpan(tokens.filter(({ is }) => !['since', 'to', closing].includes(is)));
    return span && since(span.start);
  }
  const span = closedSpan(closing === 'orEarlier' ? tokens.slice(0, -1) : tokens.slice(1));
  if (!span) return undefined;
  if (closing === 'orEarlier' || opening === 'to') return until(span.end);
  if (opening === 'before') return until(stepped(span.start, -1));
  if (opening === 'after') return since(stepped(span.end, 1));
  if (opening !== 'since') return undefined;
  return tokens.some(({ is }) => is === 'to') ? span : since(span.start);
}

/** `Feb. 29, Mar. 3, 1988` lies in its one year. */
function yearOfDays(tokens: readonly DateToken[]): Span | undefined {
  const months = tokens.filter(({ is }) => is === 'monthName');
  const numbers = tokens.filter((token) => token.is === 'number');
  const [year, second] = numbers.filter(({ value }) => value > 31);
  const isList = months.length > 0 && numbers.length > 2 && months.length + numbers.length === tokens.length;
  return isList && year?.digits === 4 && !second ? spanOfPoint({ year: year.value }) : undefined;
}

/** Undefined unless every word is understood. Expects half-width text. */
export function readWrittenDate(text: string, order?: DateOrder): Span | undefined {
  // `12 February 1750/51` has the year in the old style, and then in the new.
  const newStyle = text.replace(/(?<=[a-z].*)\b(1[5-7]\d\d)\/(\d\d?)$/i, (whole, year: string, short: string) =>
    /\b\d\d?\b/.test(text.slice(0, -whole.length)) && fullYear(Number(short), Number(year)) === Number(year) + 1
      ? String(Number(year) + 1)
      : whole,
  );
  const tokens = dateTokens(newStyle, order)?.filter(({ is }) => is !== 'about' && is !== 'filler');
  return tokens && (closedSpan(tokens) ?? openSpan(tokens) ?? yearOfDays(tokens));
}

export const saysAbout = (text: string): boolean =>
  dateTokens(text, 'day-first')?.some(({ is }) => is === 'about') ?? false;
