// `19271006~19460323`, `1920/1925; 1947`, `民國36年2月28日`, `光緒廿一年三月`, `c. 1930`: what people type in a date box.
import { isMessage, message, type Message } from '../../i18n/message.ts';
import { earliest, latest, showSpan, spanOf, yearOf, type ArchivalDate, type Span } from './archival-date.ts';
import { readDay } from './read-day.ts';
import { readReignDate } from './reign-date.ts';
import { reignOpening } from './reign-wording.ts';

export interface DateReading {
  /** Never empty: what cannot be read comes back as its wording. */
  readonly dates: readonly ArchivalDate[];
  readonly unread?: true;
  /** Why the date cannot exist. */
  readonly impossible?: Message;
  /** How its reign date and its Western one disagree. */
  readonly conflict?: Message;
}

type Placed = Omit<ArchivalDate, 'kind' | 'wording'>;
type SpanReading = Placed | Message | undefined;

const RANGE_SIGN = /\s*(?:[~〜–—−至到/-]|\bto\b)\s*/g;
const HEDGE = /^(?:circa|ca?\.?|about|approximately|bulk|vers|約)\s*|[[\]()]|(?<=\d)\?(?=[\])]?$)|(?:左右|前後)$/gi;
const UNDATED = /^\[?(?:不詳|不明|未詳|無日期|年代不詳|undated|unknown|no date|sans date|n\.? ?d\.?|s\.? ?d\.?)\]?$/i;
const DIGITS_ONLY = /^(?:\d|\?\?)(?:[\d\s./~〜–—−-]|\?\?)*(?:\d|\?\?)$/;
const GLOSSED = /^(.+) = ([^=]{1,40})$/s;
/** `光緒21年3月23日（1895年4月17日）`. */
const BOTH_SIDES = /^([^(]+)\(((?:西元|公元)?\d{4}[^()]*)\)$/;
const LONGEST_DATE = 200;

const asWritten = (wording: string): ArchivalDate => ({ kind: 'date', start: 0, end: 0, wording });

function isReignDate(text: string): boolean {
  const reign = reignOpening(text)?.reign;
  return reign !== undefined && reign.days === undefined;
}

export function orderedSpan(start: number, end: number): Span | Message {
  return yearOf(start) && yearOf(end) && earliest(start) > latest(end) ? message('date.backward') : { start, end };
}

/** The second half of `民國34年至36年` or `乾隆6年2月至3月` borrows what it leaves out from the first. */
function completed(first: string, second: string): string {
  const unit = /[年月日]/.exec(second)?.[0];
  if (
    unit === undefined ||
    reignOpening(second) ||
    /^(?:民|中[華华]|西元|公元|\d{4}|[〇○零一二三四五六七八九]{4}年)/.test(second)
  )
    return second;
  if (unit === '年') return (/^.*民[國国]前/.exec(first)?.[0] ?? reignOpening(first)?.opening ?? '') + second;
  return ((unit === '月' ? /^.*年/ : /^.*月/).exec(first)?.[0] ?? '') + second;
}

function readShorthand(text: string): SpanReading {
  const decade = /^(\d{3})0(?:'?s|年代)$/.exec(text)?.[1];
  if (decade) return readSpan(`${decade}0~${decade}9`);
  if (/^\d{16}$/.test(text)) return readSpan(`${text.slice(0, 8)}~${text.slice(8)}`);
  // 1931-32 is two years, since there is no month 32.
  const [, century, first, last] = /^(\d\d)(\d\d)[-–](\d\d)$/.exec(text) ?? [];
  if (Number(last) > Math.max(12, Number(first))) return readSpan(`${century}${first}~${century}${last}`);
  return undefined;
}

/** One date in any calendar. A Chinese month or year is a span of Western days. */
function readPoint(text: string): SpanReading {
  const day = text === '' ? 0 : readDay(text);
  if (day !== undefined) return isMessage(day) ? day : { start: day, end: day };
  const date = /\p{sc=Han}/u.test(text) ? readReignDate(text) : undefined;
  if (date === undefined || isMessage(date)) return date;
  const { start, end, isLunar, isApproximate } = date;
  return { start, end, ...(isLunar ? { calendar: 'lunar' } : {}), ...(isApproximate ? { isApproximate } : {}) };
}

function readSpan(hedged: string): SpanReading {
  const text = hedged.replace(HEDGE, '').trim();
  const whole = text === '' ? undefined : (readShorthand(text) ?? readPoint(text));
  if (whole !== undefined) return whole;
  for (const sign of text.matchAll(RANGE_SIGN)) {
    const first = text.slice(0, sign.index);
    const second = text.slice(sign.index + sign[0].length);
    const from = readPoint(first.replace(HEDGE, ''));
    const to = readPoint(completed(first, second).replace(HEDGE, ''));
    if (from === undefined || to === undefined || first + second === '') continue;
    if (isMessage(from) || isMessage(to)) return isMessage(from) ? from : to;
    const span = orderedSpan(from.start, to.end);
    return isMessage(span) ? span : { ...from, ...to, ...span };
  }
  return undefined;
}

/**
 * A wording with the Western date that its record gives for it. The record's stands, unless it only says more
 * vaguely what the calendar says exactly.
 */
export function withWesternDate(wording: string, western: Span): DateReading {
  const text = wording.normalize('NFKC');
  const own = text.length > LONGEST_DATE || !/\p{sc=Han}/u.test(text) ? undefined : readSpan(text);
  const date: ArchivalDate = {
    kind: 'date',
    start: western.start,
    end: western.end,
    wording,
    ...(isReignDate(text) ? { calendar: 'lunar' } : {}),
  };
  const stated = spanOf(western);
  const derived = own && !isMessage(own) ? spanOf(own) : undefined;
  if (!stated || own === undefined) return { dates: [date] };
  if (isMessage(own)) return { dates: [date], conflict: own };
  const placed = own.calendar ? { ...date, calendar: own.calendar } : date;
  if (!derived || !reignOpening(text)) return { dates: [placed] };
  const slack = own.isApproximate ? 200 : 0;
  const isWithin = (inner: Span, outer: Span): boolean =>
    earliest(inner.start) >= earliest(outer.start) - slack && latest(inner.end) <= latest(outer.end) + slack;
  if (isWithin(derived, stated) && !own.isApproximate) return { dates: [{ ...placed, ...own }] };
  // A Western year or month is the usual gloss of the Chinese one that mostly falls in it.
  const overlaps = earliest(stated.start) <= latest(derived.end) && latest(stated.end) >= earliest(derived.start);
  const isVague = [stated.start, stated.end].every((day) => day % 100 === 0);
  if (isWithin(stated, derived) || (own.isApproximate && isWithin(derived, stated)) || (overlaps && isVague))
    return { dates: [placed] };
  return {
    dates: [placed],
    conflict: message('date.disagrees', { wording, derived: showSpan(derived), stated: showSpan(stated) }),
  };
}

/** `an XII = 1803~1804` is shown as its first half and placed by its second; `= ?` is not placed at all. */
function readGlossed(wording: string, meaning: string): DateReading | undefined {
  const span = meaning === '?' ? { start: 0, end: 0 } : readSpan(meaning.normalize('NFKC'));
  if (span === undefined) return undefined;
  if (!isMessage(span)) return withWesternDate(wording, span);
  return { ...withWesternDate(wording, { start: 0, end: 0 }), impossible: span };
}

function readOne(wording: string): DateReading {
  const [, shown, meaning = ''] = GLOSSED.exec(wording) ?? [];
  const glossed = shown === undefined ? undefined : readGlossed(shown, meaning);
  if (glossed) return glossed;
  const text = wording.normalize('NFKC').replace(/\s+/g, ' ');
  if (UNDATED.test(text)) return { dates: [asWritten(wording)] };
  const [, reign = '', western = ''] = BOTH_SIDES.exec(text) ?? [];
  const both = reignOpening(reign) && readGlossed(reign.trim(), western);
  if (both) return { ...both, dates: both.dates.map((date) => ({ ...date, wording })) };
  const span = text.length > LONGEST_DATE ? undefined : readSpan(text.replace(/(?<=年)\(\d{4}年?\)/g, ''));
  if (span && !isMessage(span))
    return { dates: [{ kind: 'date', ...span, ...(DIGITS_ONLY.test(text) ? {} : { wording }) }] };
  const { dates } = withWesternDate(wording, { start: 0, end: 0 });
  return span === undefined ? { dates, unread: true } : { dates, impossible: span };
}

export function readDates(wording: string): DateReading {
  const whole = readOne(wording.trim());
  if (!whole.unread) return whole;
  // Commas are tried last, since `January 5, 1931` has one of its own.
  for (const separator of [/[;；、|\n]/, /[;；、|\n,，]/]) {
    const pieces = wording.split(separator).filter((piece) => piece.trim() !== '');
    const readings = pieces.map((piece) => readOne(piece.trim()));
    if (readings.length === 0 || readings.some((reading) => reading.unread)) continue;
    const fault = readings.find(({ impossible }) => impossible) ?? readings.find(({ conflict }) => conflict);
    return { ...fault, dates: readings.flatMap((reading) => reading.dates) };
  }
  return whole;
}
