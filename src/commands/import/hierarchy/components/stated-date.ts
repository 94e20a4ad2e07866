// Other systems give a date twice: as its wording, and in digits for machines.
import { earliest, isoSpan, latest, type Span } from '../../../../core/dates/archival-date.ts';
import { readDates } from '../../../../core/dates/read-dates.ts';
import { spanOfAll, writeDate } from '../../../../core/dates/write-date.ts';

const YEAR = /(?<![\d/.-]\d|\d)(?:1\d|20)\d\d(?!\d)/g;
/** Signs of another calendar or era, in which the four-digit years do not give the whole span. */
const OTHER_CALENDAR = /\ban [IVX]+\b|\bB\.? ?C\b|\bav\. ?J|\bA\.? ?H\b/i;

function spanIn(text: string): Span | undefined {
  const { dates, unread, impossible } = readDates(text);
  return unread || impossible ? undefined : spanOfAll(dates);
}

/** From the first to the last year that a wording names. */
function yearsIn(wording: string): Span | undefined {
  const years = OTHER_CALENDAR.test(wording) ? [] : (wording.match(YEAR) ?? []).map((year) => Number(year) * 10000);
  return years.length > 0 ? { start: Math.min(...years), end: Math.max(...years) } : undefined;
}

const coincide = (a: Span, b: Span): boolean =>
  isoSpan(a) === isoSpan(b) || (earliest(a.start) === earliest(b.start) && latest(a.end) === latest(b.end));

/** The date as a record holds it. The wording is kept, and one that cannot be placed is never an error. */
export function statedDate(wording: string, normal: string | undefined): string {
  const stated = normal?.trim() ? spanIn(normal) : undefined;
  if (wording === '') return stated ? writeDate(stated) : normal?.trim() ? `${normal.trim()} = ?` : '';
  const { unread, impossible } = readDates(wording);
  const read = spanIn(wording);
  if (!unread && !impossible && (!stated || (read && coincide(read, stated)))) return wording;
  return writeDate({ ...(stated ?? yearsIn(wording) ?? { start: 0, end: 0 }), wording });
}
