// From a Gregorian date back to the reign dates of that day.
import { earliest, latest, yearOf, type Day, type Span } from './archival-date.ts';
import { lunarDayOf } from './lunar-calendar.ts';
import { monthName, reignName } from './reign-date.ts';
import { hasOwnCalendar, LAST_LUNAR_YEAR_IN_JAPAN, REIGNS, type Reign } from './reigns.ts';

export interface ReignDay {
  readonly reign: Reign;
  readonly year: string;
  readonly monthAndDay: string;
  readonly isApproximate: boolean;
}

/** Where two reigns share a year, the later counts from these days: Beijing's fall, and the Qing abdication. */
const TAKES_OVER: Readonly<Record<string, Day>> = { 順治: 16440506, 民國: 19120213 };

function inReign(reign: Reign, day: Day): ReignDay | undefined {
  const { first, years = Infinity, fromMonth = 1, toMonth = 12, days } = reign;
  const named = (year: number, monthAndDay: string, isApproximate = false): ReignDay => ({
    ...{ reign, monthAndDay, isApproximate },
    year: `${reignName(reign)}${year - first + 1}年`,
  });
  if (days && (day < days[0] || day > (days[1] ?? Infinity))) return undefined;
  if (days && yearOf(day) > LAST_LUNAR_YEAR_IN_JAPAN)
    return named(yearOf(day), `${Math.floor(day / 100) % 100}月${day % 100}日`);
  const lunar = lunarDayOf(day);
  if (!lunar) return undefined;
  const { year, month } = lunar.month;
  const place = year * 100 + month;
  const last = (first + years - 1) * 100 + toMonth;
  if (place < first * 100 + fromMonth || place > last) return undefined;
  return named(year, `${monthName(lunar.month)}${lunar.day}日`, hasOwnCalendar(reign));
}

/** The one in use at the capital comes first, and then its rivals'. */
export function reignDaysOf(day: Day): ReignDay[] {
  const rank = ({ reign }: ReignDay): number => (reign.isRival ? 2 : day < (TAKES_OVER[reign.name] ?? 0) ? 1 : 0);
  return REIGNS.flatMap((reign) => inReign(reign, day) ?? []).sort(
    (a, b) => rank(a) - rank(b) || (rank(a) === 0 ? b.reign.first - a.reign.first : 0),
  );
}

/** A day is given whole. A Western month or year matches no Chinese one, so it gets the reign year at its middle. */
function reignDateOf(date: Day, lunarOnly: boolean): string | undefined {
  const isWhole = earliest(date) === latest(date);
  const middle = isWhole
    ? date
    : Math.floor(date / 100) % 100
      ? earliest(date) - (earliest(date) % 100) + 15
      : yearOf(date) * 10000 + 701;
  const [found] = reignDaysOf(middle);
  if (!found || (lunarOnly && found.reign.days)) return undefined;
  if (isWhole) return found.year + found.monthAndDay;
  return found.reign.days
    ? found.year + (middle % 100 === 15 ? found.monthAndDay.replace(/\d+日/, '') : '')
    : `約${found.year}`;
}

export function reignSpanOf({ start, end }: Span, lunarOnly = false): string | undefined {
  const [from, to] = [start, end].map((date) => reignDateOf(date, lunarOnly));
  return from === undefined || to === undefined ? undefined : from === to ? from : `${from} – ${to}`;
}
