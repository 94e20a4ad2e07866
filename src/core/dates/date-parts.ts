// A form splits a date into boxes: start and end, each in the Chinese and the Western calendar.
import { isMessage } from '../../i18n/message.ts';
import { showSpan, type ArchivalDate } from './archival-date.ts';
import { readDates, withWesternDate, type DateReading } from './read-dates.ts';
import type { DateOrder } from './read-day.ts';
import { orderedSpan } from './read-span.ts';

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
type LunarParts = Partial<Record<keyof typeof LUNAR_BOXES, string>>;
export type SideParts = LunarParts & Partial<Record<keyof typeof CALENDARS, string>>;

export const isTicked = (leap = ''): boolean => !/^(false|no|n|0|否|非閏|)$/i.test(leap);

/** Joins the boxes as one would write them: `清嘉慶10年閏6月11日`. */
function lunarWording({ dynasty = '', reign = '', year, leap, month, day }: LunarParts): string {
  const counted = (part: string | undefined, unit: string): string =>
    part === undefined ? '' : part.endsWith(unit) ? part : part + unit;
  const isLeap = isTicked(leap) && !month?.startsWith('閏');
  // A box that was left empty above a filled one is a part that is not known.
  const knownMonth = month ?? (day && '□');
  const knownYear = year ?? (reign && (month ?? day) ? '□' : undefined);
  return `${dynasty}${reign}${counted(knownYear, '年')}${isLeap && month ? '閏' : ''}${counted(knownMonth, '月')}${counted(day, '日')}`;
}

function readSide({ lunar = '', gregorian, ...boxes }: SideParts, order?: DateOrder): DateReading | undefined {
  const wording = lunar + lunarWording(boxes);
  const western = gregorian === undefined ? undefined : readDates(gregorian, { order });
  if (wording === '') return western;
  const [date, second] = western?.dates ?? [];
  if (western?.unread || second) {
    return { dates: [{ kind: 'date', start: 0, end: 0, wording: `${wording}（${gregorian}）` }], unread: true };
  }
  const chinese = readDates(wording);
  const reading = date && (date.start || date.end) ? withWesternDate(wording, date) : chinese;
  const impossible = western?.impossible ?? chinese.impossible;
  // The box is for the lunar calendar, whatever it holds, unless that is plainly an era of the Western one.
  const dates = chinese.unread
    ? reading.dates.map((one): ArchivalDate => ({ ...one, calendar: 'lunar' }))
    : reading.dates;
  return { ...reading, dates, ...(impossible ? { impossible } : {}) };
}

/** Joins the boxes into one date. With a start alone, or an equal start and end, it is a single date. */
export function joinDateParts(parts: Partial<Record<Side, SideParts>>, order?: DateOrder): DateReading | undefined {
  const { start = {}, end = {} } = parts;
  const from = readSide(start, order);
  // The end's boxes may leave out the reign that the start's have named.
  const to = readSide(
    end.year !== undefined && end.reign === undefined ? { dynasty: start.dynasty, reign: start.reign, ...end } : end,
    order,
  );
  if (!to) return from;
  const first = from?.dates[0];
  const last = to.dates.at(-1);
  const written = (reading?: DateReading): string =>
    reading?.dates.map((date) => date.wording ?? showSpan(date)).join('; ') ?? '';
  const span = orderedSpan(first?.start ?? 0, last?.end ?? 0);
  const isWorded = [from, to].some((side) => side && (side.dates.length > 1 || side.dates[0]?.wording !== undefined));
  const date: ArchivalDate = {
    kind: 'date',
    ...(isMessage(span) ? { start: 0, end: 0 } : span),
    ...(isWorded ? { wording: [...new Set([written(from), written(to)])].join(' – ').trim() } : {}),
    ...((first?.calendar ?? last?.calendar) ? { calendar: 'lunar' } : {}),
    ...((first?.isApproximate ?? last?.isApproximate) ? { isApproximate: true } : {}),
  };
  const impossible = from?.impossible ?? to.impossible ?? (isMessage(span) ? span : undefined);
  const conflict = from?.conflict ?? to.conflict;
  return {
    dates: [date],
    ...(impossible ? { impossible } : {}),
    ...(conflict ? { conflict } : {}),
    ...(from?.unread || to.unread ? { unread: true } : {}),
  };
}
