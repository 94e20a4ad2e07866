// `19271006~19460323`, `1920/1925; 1947`, `民國36年2月28日`, `光緒廿一年三月`, `c. 1930`: what people type in a date box.
import { isMessage, message, type Message } from '../../i18n/message.ts';
import { earliest, latest, showSpan, spanOf, type ArchivalDate, type Span } from './archival-date.ts';
import { saysUndated } from './date-words.ts';
import { DATE_ORDERS } from './read-day.ts';
import { readSpan, type DateOptions } from './read-span.ts';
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
    ...(western.openAt ? { openAt: western.openAt } : {}),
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

/** `4/12/1944 = 19440412` is shown in digits, as its neighbour `4/25/1944` is. */
function onlySettlesOrder(wording: string, { start, end }: Span): boolean {
  if (!DIGITS_ONLY.test(wording) || !/^\d\d?\D\d\d?\D\d{4}/.test(wording)) return false;
  const readings = DATE_ORDERS.map((order) => readSpan(wording, { order }));
  return readings.some((span) => span && !isMessage(span) && span.start === start && span.end === end);
}

/** Digits that show the same as a span need no wording. `1939/40` and `-0299` say it in another way. */
function needsNoWording(text: string, span: Span, options: DateOptions): boolean {
  if (!span.openAt && text === showSpan(span)) return true;
  if (!DIGITS_ONLY.test(text)) return false;
  const basic = options.isBasic ? undefined : readSpan(text, { ...options, isBasic: true });
  return options.isBasic === true || (basic !== undefined && !isMessage(basic));
}

/** `an XII = 1803~1804` is shown as its first half and placed by its second; `= ?` is not placed at all. */
function readGlossed(wording: string, meaning: string, options: DateOptions): DateReading | undefined {
  const span = meaning === '?' ? { start: 0, end: 0 } : readSpan(meaning.normalize('NFKC'), options);
  if (span === undefined) return undefined;
  if (!isMessage(span) && !options.isBasic && onlySettlesOrder(wording, span))
    return { dates: [{ kind: 'date', ...span }] };
  if (!isMessage(span)) return withWesternDate(wording, span);
  return { ...withWesternDate(wording, { start: 0, end: 0 }), impossible: span };
}

function readOne(wording: string, options: DateOptions): DateReading {
  const [, shown, meaning = ''] = GLOSSED.exec(wording) ?? [];
  const glossed = shown === undefined ? undefined : readGlossed(shown, meaning, options);
  if (glossed) return glossed;
  const text = wording.normalize('NFKC').replace(/\s+/g, ' ');
  if (UNDATED.test(text) || (!options.isBasic && !/\d/.test(text) && saysUndated(text)))
    return { dates: [asWritten(wording)] };
  const [, reign = '', western = ''] = BOTH_SIDES.exec(text) ?? [];
  const both = reignOpening(reign) && readGlossed(reign.trim(), western, options);
  if (both) return { ...both, dates: both.dates.map((date) => ({ ...date, wording })) };
  const span = text.length > LONGEST_DATE ? undefined : readSpan(text.replace(/(?<=年)\(\d{4}年?\)/g, ''), options);
  if (span && !isMessage(span))
    return { dates: [{ kind: 'date', ...span, ...(needsNoWording(text, span, options) ? {} : { wording }) }] };
  const { dates } = withWesternDate(wording, { start: 0, end: 0 });
  return span === undefined ? { dates, unread: true } : { dates, impossible: span };
}

export function readDates(wording: string, options: DateOptions = {}): DateReading {
  const whole = readOne(wording.trim(), options);
  if (!whole.unread) return whole;
  // Commas are tried last, since `January 5, 1931` has one of its own.
  for (const separator of [/[;；、|\n]/, /[;；、|\n,，]/]) {
    const pieces = wording.split(separator).filter((piece) => piece.trim() !== '');
    const readings = pieces.map((piece) => readOne(piece.trim(), options));
    if (readings.length === 0 || readings.some((reading) => reading.unread)) continue;
    const fault = readings.find(({ impossible }) => impossible) ?? readings.find(({ conflict }) => conflict);
    return { ...fault, dates: readings.flatMap((reading) => reading.dates) };
  }
  return whole;
}
