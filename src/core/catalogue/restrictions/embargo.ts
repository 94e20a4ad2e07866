// `closed_until: 2030-01-01` opens on that day. `closed_until: 2045` stays closed through 2045.
import { nameInFiles, type Label } from '../../../i18n/label.ts';
import { dayAfter, latest, yearOf, type ArchivalDate, type Day } from '../../dates/archival-date.ts';
import { readDates } from '../../dates/read-dates.ts';
import { warning, type Fault } from '../../problems/problem.ts';
import type { Level } from '../../schemes/scheme.ts';
import { nameKey } from '../../text/name-key.ts';
import { remembered } from '../../text/remembered.ts';
import { NEVER, type Restricted } from './restriction.ts';

export const EMBARGO_KEYS = ['closed_until', 'images_closed_until'] as const;
export type EmbargoKey = (typeof EMBARGO_KEYS)[number];

/** A record's own embargoes, as it writes them. */
export type Embargoes = Readonly<Partial<Record<EmbargoKey, string>>>;

export const EMBARGOES: Readonly<Record<EmbargoKey, { readonly closes: Restricted; readonly label: Label }>> = {
  closed_until: { closes: 'record', label: { zh: '開放日期', en: 'Closed until' } },
  images_closed_until: { closes: 'images', label: { zh: '影像開放日期', en: 'Images closed until' } },
};

export const EMBARGO_KEY_NAMES: readonly string[] = EMBARGO_KEYS.flatMap((key) => [
  key,
  nameInFiles(EMBARGOES[key].label),
]);

const BY_NAME = new Map(
  EMBARGO_KEYS.flatMap((key) => [key, nameInFiles(EMBARGOES[key].label)].map((name) => [nameKey(name), key] as const)),
);

const keyNamed = remembered((written: string) => BY_NAME.get(nameKey(written)) ?? false);

/** A scheme that has a field of that name keeps it as its own. */
export function embargoKeyOf(written: string, level: Level): EmbargoKey | undefined {
  const key = keyNamed(written);
  return !key || level.targets.get(written) ? undefined : key;
}

function openingAfter({ start, end }: ArchivalDate): Day {
  // A small number is likelier to be a count of years.
  if (yearOf(end) < 1000) return NEVER;
  const hasMonth = end % 10000 >= 100;
  if (start === end && hasMonth && end % 100 > 0) return end;
  return dayAfter(latest(hasMonth ? end : yearOf(end) * 10000));
}

/** The first day on which the embargo no longer holds. One that cannot be read holds for good. */
export const openingDayOf = remembered((written: string): Day => {
  const { dates, unread, impossible, conflict } = readDates(written);
  return unread || impossible || conflict ? NEVER : Math.max(...dates.map(openingAfter));
});

export function embargoFault(key: EmbargoKey, written: string): Fault | undefined {
  if (openingDayOf(written) !== NEVER) return undefined;
  return warning('unreadable-embargo', { written, closes: EMBARGOES[key].closes });
}
