// A workbook stores a date or a padded code as a number, and only the cell's format says which it is.
import { format } from 'numfmt';
import { error } from '../../../../core/problems/problem.ts';
import type { NumberFormat } from './built-in-formats.ts';
import { serialDateCell, type CellText, type DayCount } from './date-cell.ts';

export function numberCell(stored: string, written: NumberFormat | undefined, count: DayCount): CellText {
  const value = Number(stored);
  if (stored.trim() === '' || !Number.isFinite(value)) return { text: stored };
  const date = written && serialDateCell(value, written, count);
  if (date) return date;
  const pattern = written?.pattern;
  const text = String(Number(value.toPrecision(15)));
  if (Math.abs(value) >= 1e15) {
    return {
      text,
      fault: error('long-number-cell', { text }),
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
