// The months of the Chinese calendar from 1368 on, against the proleptic Gregorian one.
import { yearOf, type Day } from './archival-date.ts';
import { FIRST_DAY, FIRST_LUNAR_YEAR, YEARS } from './lunar-years.ts';

export interface LunarMonth {
  /** The Western year in which its Chinese year begins. */
  readonly year: number;
  readonly month: number;
  readonly isLeap: boolean;
  /** Counted from 1970-01-01. */
  readonly first: number;
  readonly days: number;
}

const DAY = 86_400_000;
const STEMS = '甲乙丙丁戊己庚辛壬癸';
const BRANCHES = '子丑寅卯辰巳午未申酉戌亥';
export const CYCLICAL = `[${STEMS}][${BRANCHES}]`;

let years: LunarMonth[][] | undefined;

function allYears(): LunarMonth[][] {
  let first = FIRST_DAY;
  years ??= (YEARS.match(/.{4}/g) ?? []).map((digits, offset) => {
    const code = parseInt(digits, 36);
    const leap = code >> 13;
    return Array.from({ length: leap ? 13 : 12 }, (_, at) => {
      const days = 29 + ((code >> at) & 1);
      const month = leap && at >= leap ? at : at + 1;
      const lunarMonth = { year: FIRST_LUNAR_YEAR + offset, month, isLeap: leap > 0 && at === leap, first, days };
      first += days;
      return lunarMonth;
    });
  });
  return years;
}

/** Empty outside the tables. */
export const monthsOf = (year: number): readonly LunarMonth[] => allYears()[year - FIRST_LUNAR_YEAR] ?? [];

export function dayAt(count: number): Day {
  const date = new Date(count * DAY);
  return date.getUTCFullYear() * 10000 + (date.getUTCMonth() + 1) * 100 + date.getUTCDate();
}

/** The month that a whole Gregorian date falls in, and its day there. */
export function lunarDayOf(day: Day): { month: LunarMonth; day: number } | undefined {
  const year = yearOf(day);
  const count = Date.UTC(year, (Math.floor(day / 100) % 100) - 1, day % 100) / DAY;
  const month = [...monthsOf(year - 1), ...monthsOf(year)].find(
    ({ first, days }) => count >= first && count < first + days,
  );
  return month && { month, day: count - month.first + 1 };
}

const cyclical = (place: number): string =>
  STEMS.charAt(((place % 10) + 10) % 10) + BRANCHES.charAt(((place % 12) + 12) % 12);

/** 干支. */
export const cyclicalYear = (year: number): string => cyclical(year - 4);
export const cyclicalDay = (count: number): string => cyclical(count + 17);
