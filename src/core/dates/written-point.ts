// One end of a written date, such as `early 1920s` or `3 March`, which may leave out what the other end says.
import { dayFrom, daysInMonth, yearOf, type Day, type Span } from './archival-date.ts';
import type { DateToken } from './date-tokens.ts';

/** The first and last months. A winter lies at both ends of its year, and runs into the next. */
export const SEASONS = {
  spring: [3, 5],
  summer: [6, 8],
  autumn: [9, 11],
  winter: [1, 14],
  someSeason: [0, 0],
} as const;
/** The first and last hundredths of a century or decade. */
const PARTS = { early: [0, 39], middle: [30, 69], late: [60, 99], firstHalf: [0, 49], secondHalf: [50, 99] } as const;

export interface Point {
  era?: 'bce' | 'ce';
  period?: 'century' | 'decade';
  part?: keyof typeof PARTS;
  season?: keyof typeof SEASONS;
  year?: number;
  month?: number;
  day?: number;
  /** A number that could be a day, a century or the end of a year. */
  short?: number;
  isRoman?: boolean;
  span?: Span;
}

/** Smaller numbers could be years of the Republic of China, or of any reign. */
const LEAST_BARE_YEAR = 200;
const LAST_YEAR_READ = 2999;

function slotOf(token: DateToken, next: DateToken | undefined): readonly [keyof Point, unknown] | undefined {
  if (token.is === 'span') return ['span', token.span];
  if (token.is === 'monthName') return ['month', token.value];
  if (token.is === 'roman') return ['short', token.value];
  if (token.is === 'number') {
    if (next?.is === 'year' || next?.is === 'month' || next?.is === 'day') return [next.is, token.value];
    return [token.digits > 2 ? 'year' : 'short', token.value];
  }
  if (token.is === 'bce' || token.is === 'ce') return ['era', token.is];
  if (token.is === 'century' || token.is === 'decade') return ['period', token.is];
  if (token.is in PARTS) return ['part', token.is];
  return token.is in SEASONS ? ['season', token.is] : undefined;
}

/** Undefined if it says one thing twice, or has a word that belongs to a range. */
export function pointOf(tokens: readonly DateToken[]): Point | undefined {
  const point: Point = { isRoman: tokens.some(({ is }) => is === 'roman') };
  for (const [at, token] of tokens.entries()) {
    if (['year', 'month', 'day'].includes(token.is) && tokens[at - 1]?.is === 'number') continue;
    const [slot, value] = slotOf(token, tokens[at + 1]) ?? [];
    // `15 March 44 BC`.
    const free = slot === 'short' && point.short !== undefined ? 'year' : slot;
    if (free === undefined || point[free] !== undefined) return undefined;
    Object.assign(point, { [free]: value });
  }
  const { short, month, year, era, isRoman } = point;
  if (short === undefined || month === undefined || isRoman) return point;
  return era && year === undefined
    ? { ...point, year: short, short: undefined }
    : { ...point, day: short, short: undefined };
}

function yearsOfPeriod({ period, part, era, year, short }: Point): Span | undefined {
  const number = year ?? short ?? 0;
  const length = period === 'century' ? 100 : 10;
  const isSound = period === 'century' ? number >= 1 && number <= (era === 'bce' ? 99 : 21) : number % 10 === 0;
  if (!isSound || (period === 'decade' && (number < LEAST_BARE_YEAR || number > LAST_YEAR_READ))) return undefined;
  const lowest = period === 'century' ? (number - 1) * 100 : number;
  const first = era === 'bce' ? -(lowest + (period === 'century' ? 100 : 9)) : lowest;
  const [from, to] = part ? PARTS[part] : [0, 99];
  const yearAt = (hundredth: number): Day => dayFrom(first + Math.floor((hundredth * length) / 100) || 1);
  return { start: yearAt(from), end: yearAt(to) };
}

export function monthsOfSeason(year: number, season: keyof typeof SEASONS): Span {
  const [first, last] = SEASONS[season];
  return { start: dayFrom(year, first), end: last > 12 ? dayFrom(year + 1, last - 12) : dayFrom(year, last) };
}

/** Undefined if it is incomplete, or cannot exist. */
export function spanOfPoint(point: Point): Span | undefined {
  const { era, period, season, month, day, short, isRoman, span } = point;
  const sign = era === 'bce' ? -1 : 1;
  if (span) {
    const inEra = (date: Day): Day => date + (sign - 1) * dayFrom(yearOf(date));
    const isAlone = (point.year ?? month ?? day ?? short ?? period) === undefined;
    return isAlone && (sign > 0 || span.start === span.end)
      ? { start: inEra(span.start), end: inEra(span.end) }
      : undefined;
  }
  if ((point.year !== undefined && short !== undefined) || (isRoman && period !== 'century')) return undefined;
  if (period) return (month ?? day ?? season) === undefined ? yearsOfPeriod(point) : undefined;
  const year = point.year ?? short ?? 0;
  if (year < (era ? 1 : LEAST_BARE_YEAR) || (sign > 0 && year > LAST_YEAR_READ)) return undefined;
  if (season) return month === undefined ? monthsOfSeason(sign * year, season) : undefined;
  const isSound = month === undefined ? day === undefined : month <= 12 && (day ?? 0) <= daysInMonth(year, month);
  const date = dayFrom(sign * year, month, day);
  return isSound ? { start: date, end: date } : undefined;
}
