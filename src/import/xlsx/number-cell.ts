// A workbook stores a date or a padded code as a number, and only the cell's format says which it is.
import { dateFromSerial, format, getFormatDateInfo, isDateFormat } from 'numfmt';
import { error, warning, type Fault } from '../../problems/problem.ts';

/** From 1900's count of days to 1904's, which old Macs used. */
const DAYS_TO_1904 = 1462;

/** The built-in formats that matter here. Those from 27 up are the East Asian ones. */
export function builtInFormat(id: number): string | undefined {
  if (id === 2) return '0.00';
  if (id === 9 || id === 10) return '0.##%';
  if (id === 16) return 'd-mmm';
  if (id === 17) return 'mmm-yy';
  if ([18, 19, 20, 21, 32, 33, 45, 46, 47].includes(id)) return 'h:mm';
  return id === 14 || id === 15 || id === 22 || (id >= 27 && id <= 36) || (id >= 50 && id <= 58)
    ? 'yyyy-mm-dd'
    : undefined;
}

const pad = (part: number): string => String(part).padStart(2, '0');

function dateText(serial: number, pattern: string): { text: string; fault?: Fault } {
  const shows = getFormatDateInfo(pattern);
  const [year, month, day, hours, minutes] = dateFromSerial(serial);
  const fix = 'If that is not what was typed, format the column as text and type it again.';
  if (!shows.year) {
    const text = format(pattern, serial, { throws: false });
    const cause = `Excel holds this as the date ${year}-${pad(month)}-${pad(day)}, and shows it as "${text}", which is what is imported.`;
    return { text, fault: shows.day ? warning(cause, fix) : undefined };
  }
  const date = [year, ...(shows.month ? [pad(month)] : []), ...(shows.day ? [pad(day)] : [])].join('-');
  const text = shows.hours && hours + minutes > 0 ? `${date} ${pad(hours)}:${pad(minutes)}` : date;
  const mayBeYear = Number.isInteger(serial) && serial >= 1600 && serial <= 2100;
  return {
    text,
    fault: mayBeYear
      ? warning(`This is read as ${text}, which is also what Excel makes of the year ${serial} in a date cell.`, fix)
      : undefined,
  };
}

export function numberCell(
  stored: string,
  pattern: string | undefined,
  counts1904: boolean,
): { text: string; fault?: Fault } {
  const value = Number(stored);
  if (stored.trim() === '' || !Number.isFinite(value)) return { text: stored };
  if (pattern !== undefined && value >= 0 && value < 2_958_466 && isDateFormat(pattern))
    return dateText(value + (counts1904 ? DAYS_TO_1904 : 0), pattern);
  const text = String(Number(value.toPrecision(15)));
  if (Math.abs(value) >= 1e15) {
    const fix = 'Format the column as text, and enter the number again.';
    return {
      text,
      fault: error(`Excel keeps only 15 digits of a number, so ${text} may have lost its last ones.`, fix),
    };
  }
  // `000` and `000-00` supply the zeros and hyphens that the archivist sees.
  const isPadded =
    pattern !== undefined &&
    Number.isInteger(value) &&
    /00/.test(pattern) &&
    !/[.,#?;]|E[+-]/i.test(pattern.replace(/"[^"]*"|\\./g, ''));
  if (pattern === undefined) return { text };
  const shown = (): string => format(pattern, value, { throws: false });
  if (isPadded || pattern.endsWith('%')) return { text: shown().replace(/\.%$/, '%') };
  // So do `0.00` for the code 1.10, and `"MS "0` or `0"頁"` for their words, unless they round the number.
  const bare = pattern.replace(/"[^"]*"|\\./g, '');
  const addsToIt = /^(0+(\.0+)?|#|General)$/i.test(bare) && (bare !== pattern || bare.includes('.'));
  const isExact = addsToIt && Number(format(bare, value, { throws: false })) === Number(text);
  return { text: isExact ? shown().trim() : text };
}
