import { message, type Message } from '../../i18n/message.ts';
import { daysInMonth, type Day } from './archival-date.ts';
import { NUMERAL, readNumeral } from '../text/chinese-numerals.ts';

/** A day; a sentence that says why the day cannot exist; or undefined for a spelling that is not known. */
export type DayReading = Day | Message | undefined;

export const DATE_ORDERS = ['day-first', 'month-first'] as const;
/** How `4/12/1944` is read. */
export type DateOrder = (typeof DATE_ORDERS)[number];

type Parts = readonly [year: number, month: number, day: number];

const MONTHS = 'january february march april may june july august september october november december'.split(' ');
const REPUBLIC_BEGINS = 1912;
const CHINESE = new RegExp(
  `^(?:西元|公元|((?:中華|中华)?民[國国]?)(前)?)?(${NUMERAL})(?:年(?:(${NUMERAL})月(?:(${NUMERAL})[日號]?)?)?|[./](\\d\\d?)(?:[./](\\d\\d?))?)$`,
);

function inDigits(text: string, order: DateOrder | undefined): Parts | undefined {
  const match =
    /^(\d{4})(?:(\d\d)(\d\d)?)?$/.exec(text) ??
    /^(\d{4}|\?{4}) ?([-/.]) ?(\d\d?|\?\?)(?: ?\2 ?(\d\d?|\?\?))?(?:[ T]\d\d?:\d\d(?::\d\d)?)?$/
      .exec(text)
      ?.toSpliced(2, 1);
  if (match) return [Number(match[1]) || 0, Number(match[2]) || 0, Number(match[3]) || 0];
  const [, first, second, year] = (/^(\d\d?)[-/.](\d\d?)[-/.](\d{4})$/.exec(text) ?? []).map(Number);
  if (first === undefined || second === undefined || year === undefined) return undefined;
  if (first > 12 || first === second) return [year, second, first];
  if (second > 12 || order === 'month-first') return [year, first, second];
  // Those who write the month first seldom use dots.
  return order === 'day-first' || text.includes('.') ? [year, second, first] : undefined;
}

function inChinese(text: string): Parts | undefined {
  const [, republic, before, years, ...rest] = CHINESE.exec(text.replaceAll(' ', '')) ?? [];
  if (years === undefined) return undefined;
  const count = readNumeral(years);
  if (republic ? count < 1 || count > 200 : count < 1000) return undefined;
  const year = !republic ? count : before ? REPUBLIC_BEGINS - count : REPUBLIC_BEGINS + count - 1;
  return [year, readNumeral(rest[0] ?? rest[2] ?? '0'), readNumeral(rest[1] ?? rest[3] ?? '0')];
}

function inEnglish(text: string): Parts | undefined {
  const words = text.toLowerCase().split(/[ ,.]+|(?<=[a-z])-|-(?=[a-z])/);
  const month = words.findIndex((word) => word.length >= 3 && MONTHS.some((name) => name.startsWith(word)));
  const year = words.find((word) => /^\d{4}$/.test(word));
  const day = words.find((word) => /^\d\d?(st|nd|rd|th)?$/.test(word));
  if (month < 0 || year === undefined || words.length !== (day === undefined ? 2 : 3)) return undefined;
  return [Number(year), MONTHS.findIndex((name) => name.startsWith(words[month] ?? '')) + 1, parseInt(day ?? '0')];
}

/** Reads one day, whole or partial. Expects half-width text. */
export function readDay(text: string, order?: DateOrder): DayReading {
  // An early year is shown as `850 CE`, and reads back as the same plain day.
  const digits = text.endsWith(' CE')
    ? text.replace(/^(\d{1,3}) CE$/, (_, year: string) => year.padStart(4, '0'))
    : text;
  const parts = inDigits(digits, order) ?? inChinese(text) ?? inEnglish(text);
  if (!parts || parts.some(Number.isNaN) || parts[0] > 2999) return undefined;
  const [year, month, day] = parts;
  if (month > 12) return message('date.noMonth', { month });
  // Year 0 counts as a leap year, so 29 February passes when the year is unknown.
  const days = daysInMonth(year, month);
  if (day <= days) return year * 10000 + month * 100 + day;
  return message('date.noDay', { hasMonth: Boolean(month), month, hasYear: Boolean(year), year, days, day });
}
