// A range of days, written in any way that a record may write a date.
import { earliest, latest, spanOf, type Span } from '../../../core/dates/archival-date.ts';
import { readDates } from '../../../core/dates/read-dates.ts';
import { spanOfAll } from '../../../core/dates/write-date.ts';
import { Refusal } from '../../../core/problems/problem.ts';
import type { Range } from '../request.ts';

export function refuseReversed(what: string, { from, to }: Range): never {
  throw new Refusal('call', `The range of ${what} runs backwards, from ${from} to ${to}. Swap its ends.`);
}

function readSpan(written: string): Span {
  const { dates, unread, impossible } = readDates(written);
  const span = unread || impossible ? undefined : spanOfAll(dates);
  if (span) return span;
  const cause = impossible === undefined ? '' : `: ${impossible}`;
  throw new Refusal('call', `"${written}" is no date${cause}. Write it like 1931/01/13, 1931 or 民國20年.`);
}

/** Whether a date overlaps the range. Undefined if both ends are open. */
export function daysWithin(what: string, range: Range): ((date: Span) => boolean) | undefined {
  if (range.from === undefined && range.to === undefined) return undefined;
  const first = range.from === undefined ? 0 : earliest(readSpan(range.from).start);
  const last = range.to === undefined ? Infinity : latest(readSpan(range.to).end);
  if (first > last) refuseReversed(what, range);
  return (date) => {
    const span = spanOf(date);
    return span !== undefined && earliest(span.start) <= last && latest(span.end) >= first;
  };
}
