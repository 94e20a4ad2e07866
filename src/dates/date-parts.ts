// A form splits a date into boxes: start and end, each in the Chinese and the Western calendar.
import { showSpan, type ArchivalDate } from './archival-date.ts';
import { lunarWording, type LunarParts } from './lunar.ts';
import { orderedSpan, readDates, type DateReading } from './read-dates.ts';

export const SIDES = { start: ['起', 'from', 'begin'], end: ['迄', '訖', 'to'] } as const;
export const CALENDARS = { lunar: ['中曆'], gregorian: ['西曆'] } as const;
export const LUNAR_BOXES = {
  dynasty: ['朝代'],
  reign: ['年號'],
  year: ['紀年', '年'],
  leap: ['閏', '閏月'],
  month: ['月'],
  day: ['日'],
} as const;

export type Side = keyof typeof SIDES;
export type SideParts = LunarParts & Partial<Record<keyof typeof CALENDARS, string>>;

function readSide({ lunar = '', gregorian, ...boxes }: SideParts): DateReading | undefined {
  const wording = lunar + lunarWording(boxes);
  if (gregorian === undefined && wording === '') return undefined;
  const reading = gregorian === undefined ? undefined : readDates(gregorian);
  if (wording === '') return reading;
  const [western] = reading?.dates ?? [];
  if (reading && (reading.unread || reading.dates.length > 1)) {
    return { dates: [{ kind: 'date', start: 0, end: 0, wording: `${wording}（${gregorian}）` }], unread: true };
  }
  const [start, end] = [western?.start ?? 0, western?.end ?? 0];
  return { ...reading, dates: [{ kind: 'date', start, end, wording, calendar: 'lunar' }] };
}

/** Joins the boxes into one date. With a start alone, or an equal start and end, it is a single date. */
export function joinDateParts(parts: Partial<Record<Side, SideParts>>): DateReading | undefined {
  const from = readSide(parts.start ?? {});
  const to = readSide(parts.end ?? {});
  if (!to) return from;
  const [first, last] = [from?.dates[0], to.dates.at(-1)];
  const written = (reading?: DateReading): string =>
    reading?.dates.map((date) => date.wording ?? showSpan(date)).join('; ') ?? '';
  const span = orderedSpan(first?.start ?? 0, last?.end ?? 0);
  const isWorded = [from, to].some((side) => side && (side.dates.length > 1 || side.dates[0]?.wording !== undefined));
  const date: ArchivalDate = {
    kind: 'date',
    ...(typeof span === 'string' ? { start: 0, end: 0 } : span),
    ...(isWorded ? { wording: [...new Set([written(from), written(to)])].join(' – ').trim() } : {}),
    ...((first?.calendar ?? last?.calendar) ? { calendar: 'lunar' } : {}),
  };
  const impossible = from?.impossible ?? to.impossible ?? (typeof span === 'string' ? span : undefined);
  return {
    dates: [date],
    ...(impossible ? { impossible } : {}),
    ...(from?.unread || to.unread ? { unread: true } : {}),
  };
}
