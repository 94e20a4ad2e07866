// The clock of a build: `SOURCE_DATE_EPOCH`, or else the machine's.
import { Refusal } from '../../core/problems/refusal.ts';
import { message } from '../../i18n/message.ts';
import { utcDayOf, type Day } from '../../core/dates/archival-date.ts';

const DAY = 86_400_000;

export function statedTime(): Date | undefined {
  const stated = process.env['SOURCE_DATE_EPOCH']?.trim();
  if (!stated) return undefined;
  if (/^\d{1,11}$/.test(stated)) return new Date(Number(stated) * 1000);
  throw new Refusal('call', message('refusal.badEpoch', { stated }));
}

/** The start of the day, so that two builds on one day give the same bytes. */
export const timeOfBuild = (): Date => statedTime() ?? new Date(Date.now() - (Date.now() % DAY));

/** `SOURCE_DATE_EPOCH` gives its day in UTC, so that all machines agree. Otherwise it is the machine's local day. */
export function today(): Day {
  const now = new Date();
  return utcDayOf(statedTime() ?? new Date(now.getTime() - now.getTimezoneOffset() * 60_000));
}
