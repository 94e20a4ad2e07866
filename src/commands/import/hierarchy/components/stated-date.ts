// Other systems give a date twice: as its wording, and in digits for machines.
import {
  earliest,
  isoSpan,
  latest,
  showSpan,
  type ArchivalDate,
  type Span,
} from '../../../../core/dates/archival-date.ts';
import { readExtendedDate } from '../../../../core/dates/extended-date.ts';
import { splitQualifiers, withQualifiers, type Qualifiers } from '../../../../core/dates/qualifiers.ts';
import { readDates } from '../../../../core/dates/read-dates.ts';
import type { DateOptions } from '../../../../core/dates/read-span.ts';
import { glossedDate, spanOfAll, writeDate } from '../../../../core/dates/write-date.ts';

const YEAR = /(?<![\d/.-]\d|\d)(?:1\d|20)\d\d(?!\d)/g;
/** Signs of another calendar or era, in which the four-digit years do not give the whole span. */
const OTHER_CALENDAR = /\ban [IVX]+\b|\bB\.? ?C\b|\bav\. ?J|\bA\.? ?H\b/i;
const BASIC = { isBasic: true };

function spanIn(text: string, options?: DateOptions): Span | undefined {
  const { dates, unread, impossible } = readDates(text, options);
  return unread || impossible ? undefined : spanOfAll(dates);
}

function spanOfNormal(normal: string): Span | undefined {
  const open = normal.replace(/[/~]9999.*/, '/..');
  return /^-|\.\.$/.test(open) ? readExtendedDate(open.replace('~', '/')) : spanIn(open);
}

const coincide = (a: Span, b: Span): boolean =>
  isoSpan(a) === isoSpan(b) || (earliest(a.start) === earliest(b.start) && latest(a.end) === latest(b.end));

/** ISO 8601 has no open range, so `normal` gives only one year for `1950-present`. */
const isOpenFrom = (read: Span, stated: Span): boolean => read.openAt === 'end' && coincide(read, stated);

/** The date as a record holds it. The wording is kept, and one that cannot be placed is never an error. */
export function statedDate(bare: string, normal: string | undefined, qualifiers: Qualifiers = {}): string {
  const digits = normal?.trim() ?? '';
  const stated = digits === '' ? undefined : spanOfNormal(digits);
  if (bare === '' && !stated) return digits && glossedDate(digits, undefined);
  if (bare === '' && stated && withQualifiers('', qualifiers) === '') return writeDate(stated);
  // A reign date says its own calendar.
  const isLunar = readDates(bare).dates.some(({ calendar }) => calendar);
  const wording = withQualifiers(
    bare || (stated ? showSpan(stated) : ''),
    isLunar ? { kind: qualifiers.kind } : qualifiers,
  );
  const { unread, impossible } = readDates(wording);
  const read = spanIn(wording);
  // Only the day of `30 February 1931` is in doubt.
  const years = impossible && yearsIn(wording);
  if (!stated)
    return unread || impossible
      ? glossedDate(wording, years && years.start === years.end ? years : undefined)
      : wording;
  // Some systems put a year before the era into `normal` without its sign.
  if (read && (isOpenFrom(read, stated) || (read.start < 0 && stated.start > 0))) return wording;
  const basic = spanIn(splitQualifiers(wording)[0], BASIC);
  const needsNoGloss =
    read && coincide(read, stated) && (basic !== undefined || read.openAt !== undefined || read.start < 0);
  return needsNoGloss ? wording : glossedDate(wording, stated);
}

/** From the first to the last year that a wording names. */
function yearsIn(wording: string): Span | undefined {
  const years = OTHER_CALENDAR.test(wording) ? [] : (wording.match(YEAR) ?? []).map((year) => Number(year) * 10000);
  return years.length > 0 ? { start: Math.min(...years), end: Math.max(...years) } : undefined;
}

/** The dates that a unit's key is made from. This reading never improves, so that addresses stay. */
export function datesForKey(text: string): readonly ArchivalDate[] {
  const [, written = text, meaning] = /^(.+) = ([^=]+)$/s.exec(text) ?? [];
  const [wording] = splitQualifiers(written);
  const { dates, unread, impossible } = readDates(wording, BASIC);
  const stated = meaning === undefined ? undefined : spanIn(meaning, BASIC);
  const read = spanIn(wording, BASIC);
  if (!unread && !impossible && (!stated || (read && coincide(read, stated)))) return dates;
  return readDates(glossedDate(wording, stated ?? yearsIn(wording)), BASIC).dates;
}
