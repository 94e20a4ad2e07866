// A date cell as the text that it shows: to the precision of its format, in the count of days of the program that saved it.
import { format, getFormatDateInfo, isDateFormat } from 'numfmt';
import { warning, type Fault } from '../../../../core/problems/problem.ts';
import type { NumberFormat } from './built-in-formats.ts';

export interface CellText {
  readonly text: string;
  readonly fault?: Fault;
}

export interface DayCount {
  /** Unlike Excel, LibreOffice has no 29 February 1900, and goes by the Julian calendar before 15 October 1582. */
  readonly isCalc: boolean;
  /** As old Macs did. */
  readonly counts1904: boolean;
}

type Moment = readonly [year: number, month: number, day: number, hours: number, minutes: number];

const DAYS_TO_1904 = 1462;
const FIRST_MARCH_1900 = 61;
const FIRST_GREGORIAN = -115_858;
const FIRST_SERIAL = -693_593;
const LAST_SERIAL = 2_958_465;
const JULIAN_DAY_OF_ZERO = 2_415_019;
const ZERO = Date.UTC(1899, 11, 30);

const pad = (part: number, width = 2): string => String(part).padStart(width, '0');

/** Richards's conversion of a Julian day number. */
function julianDate(serial: number): readonly [number, number, number] {
  const quarterDays = 4 * (serial + JULIAN_DAY_OF_ZERO + 1401) + 3;
  const fifthDays = 5 * Math.floor((quarterDays % 1461) / 4) + 2;
  const month = ((Math.floor(fifthDays / 153) + 2) % 12) + 1;
  const year = Math.floor(quarterDays / 1461) - 4716 + Math.floor((14 - month) / 12);
  return [year, month, Math.floor((fifthDays % 153) / 5) + 1];
}

function momentOf(stored: number, { isCalc, counts1904 }: DayCount): Moment {
  const isBeforeFalseLeapDay = !isCalc && !counts1904 && stored > 0 && stored < FIRST_MARCH_1900 - 1;
  const serial = stored + (counts1904 ? DAYS_TO_1904 : Number(isBeforeFalseLeapDay));
  const time = new Date(ZERO + Math.round(serial * 86_400) * 1000);
  const date =
    isCalc && serial < FIRST_GREGORIAN
      ? julianDate(Math.floor(serial))
      : ([time.getUTCFullYear(), time.getUTCMonth() + 1, time.getUTCDate()] as const);
  return [...date, time.getUTCHours(), time.getUTCMinutes()];
}

function shown([year, month, day, hours, minutes]: Moment, { pattern, isGuess }: NumberFormat): CellText {
  const shows = getFormatDateInfo(pattern);
  const parts = [pad(year, 4), pad(month), pad(day)];
  // Formats go back only to 1900, and any leap year serves for one that shows no year.
  const standIn = (Date.UTC(year > 1900 ? year : 2000, month - 1, day, hours, minutes) - ZERO) / 86_400_000;
  const date = shows.year
    ? parts.slice(0, shows.month ? 2 + Number(shows.day) : 1).join('-')
    : format(pattern, standIn, { throws: false });
  const text = shows.year && shows.hours && hours + minutes > 0 ? `${date} ${pad(hours)}:${pad(minutes)}` : date;
  const mayLoseSome = shows.year ? isGuess === true && day > 1 : shows.day;
  return {
    text,
    fault: mayLoseSome ? warning('date-cell-shown', { date: parts.join('-'), isGuess, text }) : undefined,
  };
}

/** Undefined if the number is no date. */
export function serialDateCell(serial: number, written: NumberFormat, count: DayCount): CellText | undefined {
  if (!isDateFormat(written.pattern) || serial < FIRST_SERIAL || serial > LAST_SERIAL) return undefined;
  const isTimeOfDay = written.isGuess === true && serial > 0 && serial < 1;
  const { pattern } = isTimeOfDay ? { pattern: 'h:mm' } : written;
  if (getFormatDateInfo(pattern).type === 'time') return { text: format(pattern, serial, { throws: false }) };
  const cell = shown(momentOf(serial, count), written);
  const mayBeYear = getFormatDateInfo(pattern).year && Number.isInteger(serial) && serial >= 1600 && serial <= 2100;
  return mayBeYear ? { ...cell, fault: warning('date-cell-year', { text: cell.text, serial }) } : cell;
}

/** A cell of the type `d`, which holds its date in ISO 8601. */
export function isoDateCell(stored: string, written: NumberFormat | undefined): CellText {
  const match = /^(\d{4})-(\d\d)-(\d\d)(?:T(\d\d):(\d\d).*)?/.exec(stored);
  if (!match) return { text: stored };
  const part = (at: number): number => Number(match[at] ?? 0);
  const own = written && isDateFormat(written.pattern) ? written : { pattern: 'yyyy-mm-dd h:mm' };
  return shown([part(1), part(2), part(3), part(4), part(5)], own);
}
