import { suggest } from '../problems/suggest.ts';
import { CALENDARS, joinDateParts, LUNAR_BOXES, SIDES, type Side, type SideParts } from '../dates/date-parts.ts';
import { spanOf, type ArchivalDate } from '../dates/archival-date.ts';
import { readDates, type DateReading } from '../dates/read-dates.ts';
import type { DateOrder } from '../dates/read-day.ts';
import { reignSpanOf } from '../dates/to-reign-date.ts';
import { error, warning, type Fault } from '../problems/problem.ts';
import { flatMapped } from '../text/flat-mapped.ts';
import { nameKey } from '../text/name-key.ts';
import { isBlank, type ListNode, type MapNode, type YamlNode } from '../yaml/node.ts';

type ProblemAtLine = (fault: Fault, line: number) => void;
type Boxes = Partial<Record<Side, SideParts>>;

const NAMES = Object.entries({ ...SIDES, ...CALENDARS, ...LUNAR_BOXES }).flatMap(([key, names]) =>
  [key, ...names].map((name) => [name, key] as const),
);
const BOX_BY_NAME = new Map<string, string>(NAMES.map(([name, key]) => [nameKey(name), key]));

/** The box that a key names, such as `reign` for 年號. */
export const dateBoxNamed = (key: string): string | undefined => BOX_BY_NAME.get(nameKey(key));

/** The text of a one-item `[…]`, brackets included: `[1930]` is a supplied date, not a list. */
export function bracketedText(node: YamlNode): string | undefined {
  if (node.kind !== 'list' || !node.bracketed || node.items.length !== 1) return undefined;
  return node.items[0]?.kind === 'text' ? `[${node.items[0].text}]` : undefined;
}

/** Nobody supplies a date in brackets as `yyyymmdd`, so that is a list of one. */
export const isListOfDates = (list: ListNode): boolean => /^$|^\[\d{6}/.test(bracketedText(list) ?? '');

function gather(node: MapNode, side: Side, into: Boxes, report: ProblemAtLine): void {
  for (const { key, line, value } of node.entries) {
    const box = dateBoxNamed(key);
    const isSide = box === 'start' || box === 'end';
    const text = value.kind === 'text' ? value.text.trim() : bracketedText(value);
    if (box === undefined) {
      report(
        error('unknown-date-part', {
          key,
          suggestion: suggest(
            key,
            NAMES.map(([name]) => name),
          ),
        }),
        line,
      );
    } else if (value.kind === 'map') gather(value, isSide ? box : side, into, report);
    else if (isBlank(value)) continue;
    else if (text === undefined) report(error('date-part-is-list', { key }), line);
    else {
      const ownSide = isSide ? box : side;
      const parts = into[ownSide] ?? {};
      into[ownSide] = parts;
      const part = (isSide ? 'gregorian' : box) as keyof SideParts;
      if (parts[part] !== undefined) report(error('date-part-twice', { key }), line);
      parts[part] = text;
    }
  }
}

/** `yyyymmdd`, on a day that every month has, or with zeros for what is not known. */
const PLAIN_DAY = '[12]\\d{3}(?:0000|(?:0[1-9]|1[0-2])(?:[01]\\d|2[0-8]))';
/** Most dates are one such day or two, and need none of the other readings tried. */
const PLAIN_SPAN = new RegExp(`^(${PLAIN_DAY})(?:~(${PLAIN_DAY}))?$`);

function readingOf(node: YamlNode, report: ProblemAtLine, order?: DateOrder): DateReading | undefined {
  if (node.kind !== 'map') return readDates(node.kind === 'text' ? node.text : (bracketedText(node) ?? ''), { order });
  const boxes: Boxes = {};
  gather(node, 'start', boxes, report);
  return joinDateParts(boxes, order);
}

/** A spreadsheet counts days from 1900, and shows the count once a cell has lost its date format. */
function spreadsheetDay(wording = ''): string | undefined {
  if (!/^[1-6]\d{4}$/.test(wording)) return undefined;
  return new Date(Date.UTC(1899, 11, 30 + Number(wording))).toISOString().slice(0, 10);
}

/** For a field that is dated in both calendars: a Western date gets its reign date. */
export function withReignDate(date: ArchivalDate): ArchivalDate {
  const span = date.calendar ? undefined : spanOf(date);
  const reignDate = span && reignSpanOf(span, true);
  return reignDate === undefined ? date : { ...date, reignDate };
}

export function readDateField(node: YamlNode, report: ProblemAtLine, order?: DateOrder): ArchivalDate[] {
  const [, start, end = start] = (node.kind === 'text' && PLAIN_SPAN.exec(node.text)) || [];
  if (start && end && start <= end) return [{ kind: 'date', start: Number(start), end: Number(end) }];
  if (isBlank(node)) return [];
  if (node.kind === 'list' && isListOfDates(node))
    return flatMapped(node.items, (item) => readDateField(item, report, order));
  const reading = readingOf(node, report, order);
  const wording = reading?.dates.map((date) => date.wording).find(Boolean);
  if (reading?.impossible) {
    report(
      error('impossible-date', {
        isWorded: wording !== undefined,
        wording,
        reason: reading.impossible,
        isLunar: reading.dates.some(({ calendar }) => calendar),
      }),
      node.line,
    );
  } else if (reading?.conflict) {
    report(warning('calendars-disagree', { reason: reading.conflict }), node.line);
  } else if (reading?.unread && !readDates(wording ?? '', { order: 'day-first' }).unread) {
    report(warning('date-order-unknown', { wording }), node.line);
  } else if (reading?.unread) {
    const day = spreadsheetDay(wording);
    report(
      warning('unreadable-date', { isWorded: wording !== undefined, wording, isSerial: day !== undefined, day }),
      node.line,
    );
  }
  return [...(reading?.dates ?? [])];
}
