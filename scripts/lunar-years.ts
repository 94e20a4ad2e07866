// Makes src/dates/lunar-years.ts from tyme4ts, which is too large to send to every reader's browser.
import { writeFileSync } from 'node:fs';
import { LunarYear } from 'tyme4ts';

const FIRST = 1368;
const LAST = 2050;
const UNIX_EPOCH = 2_440_588;

/** Days to add to the library's first day of a month, where surviving Ming almanacs show that the printed tables err. */
const CORRECTIONS: Readonly<Record<string, number>> = {
  '1462/11': -1,
  '1581/10': -1,
  '1588/3': 1,
  '1588/4': 1,
  '1588/12': -1,
  '1600/1': 1,
  '1609/1': 1,
};

/** Julian day numbers, so that it does not matter that the library names days before 1582 in the Julian calendar. */
function firstDays(year: number): number[] {
  return LunarYear.fromYear(year)
    .getMonths()
    .map(
      (month) =>
        Math.round(month.getFirstJulianDay().getDay()) -
        UNIX_EPOCH +
        (CORRECTIONS[`${year}/${month.getMonthWithLeap()}`] ?? 0),
    );
}

export function lunarYearsSource(): string {
  const codes: string[] = [];
  for (let year = FIRST; year <= LAST; year++) {
    const starts = [...firstDays(year), ...firstDays(year + 1).slice(0, 1)];
    const longMonths = starts
      .slice(1)
      .reduce((bits, next, at) => bits | (Number(next - (starts[at] ?? 0) === 30) << at), 0);
    codes.push((LunarYear.fromYear(year).getLeapMonth() * 2 ** 13 + longMonths).toString(36).padStart(4, '0'));
  }
  const lines = codes.join('').match(/.{1,100}/g) ?? [];
  return `// Made by scripts/lunar-years.ts. Do not edit.
export const FIRST_LUNAR_YEAR = ${FIRST};
/** Its first day, counted from 1970-01-01. */
export const FIRST_DAY = ${firstDays(FIRST)[0]};
/** Four digits of base 36 for each year: 13 bits that are set for months of 30 days, and above them its leap month. */
export const YEARS =
${lines.map((line) => `  '${line}'`).join(' +\n')};
`;
}

if (import.meta.filename === process.argv[1]) writeFileSync('src/core/dates/lunar-years.ts', lunarYearsSource());
