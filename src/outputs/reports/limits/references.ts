// A range of identifiers. Its end takes in whatever lies beneath it, so `--to 00106` ends with the last file of series 06.
import type { PublishedScheme, PublishedUnit } from '../../../view/view.ts';
import { naturalOrder } from '../../../core/text/natural-order.ts';
import type { Part } from '../parts.ts';
import type { Range } from '../request.ts';
import { nearestCode } from '../../../view/call-number.ts';

/** Joined numbers are compared digit by digit, and any other code as a person would: 2 before 10. */
const hasFixedWidths = ({ numbered, levels }: PublishedScheme): boolean =>
  numbered && levels.every(({ digits }) => digits !== undefined);

export interface References {
  readonly isReversed: boolean;
  has(unit: PublishedUnit): boolean;
}

export function referencesWithin({ scheme, units }: Part, range: Range): References {
  const isFixed = hasFixedWidths(scheme);
  // A list prints 001/064520/001, and that is what its reader will type.
  const fold = (code: string): string => (isFixed ? code.normalize('NFKC').replace(/[/\s]/g, '') : code);
  const order = isFixed ? (a: string, b: string): number => Number(a > b) - Number(a < b) : naturalOrder;
  const [from, to] = [range.from, range.to].map((written) => {
    if (written === undefined || units.some(({ reference }) => reference === written)) return written && fold(written);
    return fold(units.find(({ formerIdentifiers }) => formerIdentifiers.includes(written))?.reference ?? written);
  });
  const reaches = (code: string): boolean =>
    to === undefined ||
    order(code, to) <= 0 ||
    (code.startsWith(to) && (isFixed || !/^\d\d$/.test(code.slice(to.length - 1, to.length + 1))));
  const isUnderEnd = ({ parent }: PublishedUnit): boolean =>
    parent !== undefined && (parent.reference === to || isUnderEnd(parent));
  return {
    isReversed: from !== undefined && !reaches(from),
    has(unit) {
      const cited = nearestCode(unit);
      if (cited === undefined) return false;
      const code = fold(cited);
      return (from === undefined || order(from, code) <= 0) && (reaches(code) || isUnderEnd(unit));
    },
  };
}
