// The periods through which a timeline zooms. Days are numbers in the order of time, so a period is a range of them.
import { dayFrom, dayInMonth, daysInMonth, monthOf, yearOf, type Day } from '../../../core/dates/archival-date.ts';

export const SCALES = ['century', 'decade', 'year', 'month', 'day'] as const;
export type Scale = (typeof SCALES)[number];

export interface Period {
  readonly scale: Scale;
  readonly start: Day;
}

const LENGTHS: Readonly<Record<Scale, number>> = {
  century: dayFrom(100),
  decade: dayFrom(10),
  year: dayFrom(1),
  month: 100,
  day: 1,
};
const MOST_BARS = 32;

export const periodAround = (day: Day, scale: Scale): Period => ({
  scale,
  start: Math.floor(day / LENGTHS[scale]) * LENGTHS[scale],
});

/** The first number that lies beyond it. */
export const endOf = ({ scale, start }: Period): Day => start + LENGTHS[scale];

const series = (scale: Scale, first: Day, length: number): Period[] =>
  Array.from({ length }, (_, at) => ({ scale, start: first + at * LENGTHS[scale] })).filter(
    ({ start }) => scale !== 'year' || start !== 0,
  );

export function subperiodsOf({ scale, start }: Period): Period[] {
  if (scale === 'century') return series('decade', start, 10);
  if (scale === 'decade') return series('year', start, 10);
  if (scale === 'year') return series('month', start + LENGTHS.month, 12);
  return scale === 'month' ? series('day', start + 1, daysInMonth(yearOf(start), monthOf(start))) : [];
}

/** The finest periods, down to years, of which a few cover all these days. They are in order, and not none. */
export function overview(days: readonly Day[]): Period[] {
  for (const scale of ['year', 'decade', 'century'] as const) {
    const { start } = periodAround(days[0] ?? 0, scale);
    const length = Math.floor(((days.at(-1) ?? 0) - start) / LENGTHS[scale]) + 1;
    if (length <= MOST_BARS) return series(scale, start, length);
  }
  const starts = new Set(days.map((day) => periodAround(day, 'century').start));
  return [...starts].map((start) => ({ scale: 'century', start }));
}

/** For the page's address: `century-1900`, `year-1945`, `day-1945-8-15`. */
export const writePeriod = ({ scale, start }: Period): string =>
  [scale, yearOf(start), ...[monthOf(start), dayInMonth(start)].filter(Boolean)].join('-');

export function readPeriod(written: string): Period | undefined {
  const [, name, year, month = 0, day = 0] = /^([a-z]+)-(-?\d{1,5})(?:-(\d\d?))?(?:-(\d\d?))?$/.exec(written) ?? [];
  const scale = SCALES.find((one) => one === name);
  return scale && periodAround(dayFrom(Number(year), Number(month), Number(day)), scale);
}
