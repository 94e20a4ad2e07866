// One date or range, without the lists and glosses that `read-dates.ts` adds.
import { isMessage, message, type Message } from '../../i18n/message.ts';
import {
  dayAfter,
  dayFrom,
  dayInMonth,
  earliest,
  latest,
  monthOf,
  yearOf,
  type ArchivalDate,
  type Day,
  type Span,
} from './archival-date.ts';
import { readExtendedDate } from './extended-date.ts';
import { japaneseEraIn, readJapaneseDate } from './japanese-eras.ts';
import { splitQualifiers } from './qualifiers.ts';
import { readDay, type DateOrder } from './read-day.ts';
import { readReignDate } from './reign-date.ts';
import { reignOpening } from './reign-wording.ts';
import { readWrittenDate } from './written-date.ts';

export interface DateOptions {
  readonly order?: DateOrder;
  /** Reads only digits, English days and the reigns of China and modern Japan. Keys are made from this reading. */
  readonly isBasic?: boolean;
}

type Placed = Omit<ArchivalDate, 'kind' | 'wording'>;
type SpanReading = Placed | Message | undefined;

const RANGE_SIGN = /\s*(?:[~〜–—−至到/-]|\bto\b)\s*/g;
const HEDGE = /^(?:circa|ca?\.?|about|approximately|bulk|vers|約)\s*|[[\]()]|(?<=\d)\?(?=[\])]?$)|(?:左右|前後)$/gi;
/** `-1946` is a range without a start, so a year before the era needs a leading zero or a second year. */
const ISO_BEFORE_ERA = /^-0\d{3}|^-\d{4}[-\d]*\/./;
const ERA_INITIALS: Readonly<Record<string, string>> = { M: '明治', T: '大正', S: '昭和', H: '平成', R: '令和' };

export function orderedSpan(start: number, end: number): Span | Message {
  return yearOf(start) && yearOf(end) && earliest(start) > latest(end) ? message('date.backward') : { start, end };
}

/** The second half of `民國34年至36年` or `乾隆6年2月至3月` borrows what it leaves out from the first. */
function completed(first: string, second: string): string {
  const unit = /[年月日]/.exec(second)?.[0];
  if (
    unit === undefined ||
    reignOpening(second) ||
    japaneseEraIn(second) ||
    /^(?:民|中[華华]|西元|公元|\d{4}|[〇○零一二三四五六七八九]{4}年)/.test(second)
  )
    return second;
  const opening = /^.*民[國国]前/.exec(first)?.[0] ?? (japaneseEraIn(first) ?? reignOpening(first))?.opening;
  if (unit === '年') return (opening ?? '') + second;
  return ((unit === '月' ? /^.*年/ : /^.*月/).exec(first)?.[0] ?? '') + second;
}

function readShorthand(text: string): SpanReading {
  const decade = /^(\d{3})0(?:'?s|年代)$/.exec(text)?.[1];
  if (decade) return readBasicSpan(`${decade}0~${decade}9`, {});
  if (/^\d{16}$/.test(text)) return readBasicSpan(`${text.slice(0, 8)}~${text.slice(8)}`, {});
  // 1931-32 is two years, since there is no month 32.
  const [, century, first, last] = /^(\d\d)(\d\d)[-–](\d\d)$/.exec(text) ?? [];
  if (Number(last) > Math.max(12, Number(first))) return readBasicSpan(`${century}${first}~${century}${last}`, {});
  return undefined;
}

/** One date in any calendar. A Chinese month or year is a span of Western days. */
function readPoint(text: string, { order, isBasic }: DateOptions): SpanReading {
  const day = text === '' ? 0 : readDay(text, order);
  if (day !== undefined) return isMessage(day) ? day : { start: day, end: day };
  if (!/\p{sc=Han}/u.test(text)) return undefined;
  const date = (isBasic ? undefined : readJapaneseDate(text)) ?? readReignDate(text);
  if (date === undefined || isMessage(date)) return date;
  const { start, end, isLunar, isApproximate } = date;
  return { start, end, ...(isLunar ? { calendar: 'lunar' } : {}), ...(isApproximate ? { isApproximate } : {}) };
}

function readBasicSpan(hedged: string, options: DateOptions): SpanReading {
  const text = hedged.replace(HEDGE, '').trim();
  const whole = text === '' ? undefined : (readShorthand(text) ?? readPoint(text, options));
  if (whole !== undefined) return whole;
  for (const sign of text.matchAll(RANGE_SIGN)) {
    const first = text.slice(0, sign.index);
    const second = text.slice(sign.index + sign[0].length);
    const from = readPoint(first.replace(HEDGE, ''), options);
    const to = readPoint(completed(first, second).replace(HEDGE, ''), options);
    if (from === undefined || to === undefined || first + second === '') continue;
    if (isMessage(from) || isMessage(to)) return isMessage(from) ? from : to;
    const span = orderedSpan(from.start, to.end);
    return isMessage(span) ? span : { ...from, ...to, ...span };
  }
  return undefined;
}

/** Respells what the basic reading knows in another form: `S12.7.7`, `昭和12(1937)年`, `1937(昭和12)年`, `1800s`. */
function respelled(text: string): string {
  return text
    .replace(/\b([MTSHR])(?=\d\d?[.年]\d)/g, (initial) => ERA_INITIALS[initial] ?? initial)
    .replace(/(?<=\p{sc=Han}\d{0,3})\(\d{4}\)(?=年)/gu, '')
    .replace(/(?<=\d{4}年?) ?\(\p{sc=Han}{2,4}(?:\d+|元)年?\)/gu, '')
    .replace(/^(1[0-8])00'?s$/, '$100~$199');
}

/** A Julian month or year stands as it is written. */
function fromJulian(day: Day): Day {
  if (day < 0 || !dayInMonth(day) || !monthOf(day)) return day;
  const century = Math.floor((yearOf(day) - (monthOf(day) < 3 ? 1 : 0)) / 100);
  const first = dayFrom(yearOf(day), monthOf(day), 1);
  return dayAfter(first, dayInMonth(day) - 1 + century - Math.floor(century / 4) - 2);
}

function readAnySpan(text: string, options: DateOptions): SpanReading {
  if (ISO_BEFORE_ERA.test(text)) return readExtendedDate(text);
  const open = text.includes('..') ? readExtendedDate(text) : undefined;
  if (open) return open;
  const basic = readBasicSpan(respelled(text), options);
  if (basic === undefined || isMessage(basic))
    return readWrittenDate(text, options.order) ?? readExtendedDate(text) ?? basic;
  if (basic.end === 0 && /[-–—]\]?$/.test(text)) return { ...basic, openAt: 'end' };
  return basic.start === 0 && /^(?:[-–—]|to )/.test(text) ? { ...basic, openAt: 'start' } : basic;
}

/** A span; a message that says why it cannot exist; or undefined. Expects half-width text. */
export function readSpan(text: string, options: DateOptions = {}): SpanReading {
  if (options.isBasic) return readBasicSpan(text, options);
  const [bare, { calendar = 'gregorian' }] = splitQualifiers(text);
  const span = readAnySpan(bare, options);
  if (calendar === 'gregorian') return span;
  if (calendar !== 'julian' || span === undefined || isMessage(span)) return undefined;
  return { ...span, start: fromJulian(span.start), end: fromJulian(span.end) };
}
