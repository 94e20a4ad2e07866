// A range of days, written in any way that a record may write a date.
import { Refusal } from '../../../core/problems/refusal.ts';
import { message, type Phrase } from '../../../i18n/message.ts';
import { earliest, latest, reachOf, spanOf, type Span } from '../../../core/dates/archival-date.ts';
import { readDates } from '../../../core/dates/read-dates.ts';
import { spanOfAll } from '../../../core/dates/write-date.ts';
import type { Range } from '../request.ts';

export function refuseReversed(what: Phrase, { from, to }: Range): never {
  throw new Refusal('call', message('refusal.backwardRange', { what, from, to }));
}

function readSpan(written: string): Span {
  const { dates, unread, impossible } = readDates(written);
  const span = unread || impossible ? undefined : spanOfAll(dates);
  if (span) return span;
  throw new Refusal(
    'call',
    message('refusal.badReportDate', { written, hasReason: impossible !== undefined, reason: impossible }),
  );
}

/** Whether a date overlaps the range. Undefined if both ends are open. */
export function daysWithin(what: Phrase, range: Range): ((date: Span) => boolean) | undefined {
  if (range.from === undefined && range.to === undefined) return undefined;
  const first = range.from === undefined ? -Infinity : earliest(readSpan(range.from).start);
  const last = range.to === undefined ? Infinity : latest(readSpan(range.to).end);
  if (first > last) refuseReversed(what, range);
  return (date) => {
    const span = spanOf(date);
    return span !== undefined && reachOf(span).start <= last && reachOf(span).end >= first;
  };
}
