// From a reign date to the Gregorian days that it covers: 乾隆6年2月22日 is 1741-04-07.
import { isMessage, message, type Message } from '../../i18n/message.ts';
import { daysInMonth, earliest, latest, type Span } from './archival-date.ts';
import { cyclicalDay, cyclicalYear, dayAt, monthsOf, type LunarMonth } from './lunar-calendar.ts';
import { dynastyAlone, readReignWording, type ReignWording } from './reign-wording.ts';
import { DYNASTY_YEARS, hasOwnCalendar, LAST_LUNAR_YEAR_IN_JAPAN, type Reign } from './reigns.ts';

export interface ReignDate extends Span {
  /** In one standard form: `清乾隆6年2月22日`. */
  readonly reading: string;
  readonly isLunar: boolean;
  /** The tables do not have the calendar that it was written in. */
  readonly isApproximate: boolean;
}

const LONGEST_ERA = 200;

export const reignName = ({ dynasty, name, days }: Reign): string => (days ? name : dynasty + name);

export const monthName = ({ month, isLeap }: Pick<LunarMonth, 'month' | 'isLeap'>): string =>
  `${isLeap ? '閏' : ''}${month}月`;

const daysOf = (first: LunarMonth, last = first): Span => ({
  start: dayAt(first.first),
  end: dayAt(last.first + last.days - 1),
});

/** The year's number in its reign; or why it has none. */
function yearIn({ reign, year, cyclicalYear: named }: ReignWording): number | Message | undefined {
  const { name, first, years = LONGEST_ERA, countedTo = years } = reign;
  const nameOf = (number: number): string => cyclicalYear(first + number - 1);
  if (year !== undefined) {
    if (year < 1 || year > countedTo)
      return message('date.reignLength', { name, years, first, last: first + years - 1 });
    return named === undefined || named === nameOf(year)
      ? year
      : message('date.otherCyclicalYear', { name, year, actual: nameOf(year), named });
  }
  if (named === undefined) return undefined;
  const reach = reign.years ?? 60;
  const [only, second] = Array.from({ length: reach }, (_, at) => at + 1).filter((number) => nameOf(number) === named);
  if (only === undefined) return message('date.noCyclicalYear', { name, first: nameOf(1), last: nameOf(reach), named });
  return second === undefined ? only : message('date.twoCyclicalYears', { name, named, first: only, second });
}

function lunarYears(
  { first, years = 1, fromMonth = 1, toMonth = 12 }: Reign,
  from: number,
  to: number,
): Span | undefined {
  const start = monthsOf(first + from - 1).find(({ month }) => from > 1 || month >= fromMonth);
  const end = monthsOf(first + to - 1).findLast(({ month }) => to !== years || month <= toMonth);
  return start && end && daysOf(start, end);
}

function lunarDay(found: LunarMonth, day: number | string, label: string, isApproximate: boolean): Span | Message {
  let number = day === '晦' ? found.days : day;
  if (typeof number === 'string') {
    const names = Array.from({ length: found.days }, (_, at) => cyclicalDay(found.first + at));
    number = names.indexOf(number) + 1;
    if (number === 0) return message('date.noCyclicalDay', { month: label, first: names[0], last: names.at(-1), day });
  }
  if (number > (isApproximate ? 30 : found.days))
    return message('date.lunarMonthLength', { month: label, days: found.days });
  return { start: dayAt(found.first + number - 1), end: dayAt(found.first + number - 1) };
}

function lunarSpan(
  { reign, month, isLeap, day }: ReignWording,
  year: number,
  isApproximate: boolean,
): Span | Message | undefined {
  const months = monthsOf(reign.first + year - 1);
  if (month === undefined || months.length === 0) return lunarYears(reign, year, year);
  if (month > 12) return message('date.noMonth', { month });
  const label = `${reign.name}${year}年`;
  const plain = months.find((one) => one.month === month && !one.isLeap);
  const leap = months.find((one) => one.isLeap);
  // Another court's leap month is, near enough, the month after the plain one.
  const following = plain && { ...plain, first: plain.first + plain.days };
  const found = !isLeap ? plain : leap?.month === month ? leap : isApproximate ? following : undefined;
  if (!found)
    return message('date.noLeapMonth', {
      name: reign.name,
      year,
      month: monthName({ month, isLeap }),
      hasLeap: Boolean(leap),
      leap: leap && monthName(leap),
    });
  return day === undefined ? daysOf(found) : lunarDay(found, day, label + monthName({ month, isLeap }), isApproximate);
}

function solarSpan({ reign, month = 0, day = 0 }: ReignWording, number: number): Span | Message {
  const year = reign.first + number - 1;
  const date = year * 10000 + month * 100 + Number(day);
  if (month > 12) return message('date.noMonth', { month });
  if (Number(day) > daysInMonth(year, month))
    return message('date.monthLength', { month, year, days: daysInMonth(year, month) });
  // An era's first and last years are short. A date beyond them is as its writer had it, and stands.
  const [first = 0, last = Infinity] = reign.days ?? [];
  const start = Math.max(earliest(date), first);
  const end = Math.min(latest(date), last);
  return start > end || (start === earliest(date) && end === latest(date))
    ? { start: date, end: date }
    : { start, end };
}

function wholeReign(reign: Reign): Span | undefined {
  if (!reign.days) return lunarYears(reign, 1, reign.years ?? 1);
  const [start, end] = reign.days;
  return end === undefined ? undefined : { start, end };
}

/** The date; a message that says why it cannot exist, and what does; or undefined if the text is no reign date. */
export function readReignDate(text: string): ReignDate | Message | undefined {
  const dynasty = dynastyAlone(text) ?? '';
  const [from, to] = DYNASTY_YEARS[dynasty] ?? [];
  if (from && to)
    return { start: from * 10000, end: to * 10000, reading: dynasty, isLunar: true, isApproximate: false };
  const wording = readReignWording(text);
  return wording && placeReignWording(wording);
}

export function placeReignWording(wording: ReignWording): ReignDate | Message | undefined {
  const year = yearIn(wording);
  // The current era has no last year to exceed, so a number that is not one of its years is no reign date.
  if (isMessage(year)) return wording.reign.years === undefined ? undefined : year;
  const { reign, month, isLeap, day, saysLunar } = wording;
  const isEarly = year !== undefined && reign.first + year - 1 <= LAST_LUNAR_YEAR_IN_JAPAN;
  const isLunar = !reign.days || isEarly || (saysLunar && year !== undefined);
  const isApproximate = isLunar && hasOwnCalendar(reign) && (!reign.days || isEarly);
  const span =
    year === undefined
      ? wholeReign(reign)
      : isLunar
        ? lunarSpan(wording, year, isApproximate)
        : solarSpan(wording, year);
  if (span === undefined || isMessage(span)) return span;
  const dayName = day === undefined ? '' : typeof day === 'number' ? `${day}日` : day;
  const within =
    month === undefined ? '' : `${isLunar && reign.days ? '農曆' : ''}${monthName({ month, isLeap })}${dayName}`;
  return {
    ...span,
    isLunar,
    isApproximate,
    reading: reignName(reign) + (year === undefined ? '' : `${year}年${within}`),
  };
}
