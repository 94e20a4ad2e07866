import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { lunarYearsSource } from '../../scripts/lunar-years.ts';
import { convertDate } from '../../src/core/dates/convert.ts';
import { dayAt, monthsOf } from '../../src/core/dates/lunar-calendar.ts';
import { readReignDate } from '../../src/core/dates/reign-date.ts';
import { reignDaysOf } from '../../src/core/dates/to-reign-date.ts';
import { catalogue, read, REFERENCE, ROOT } from '../support/files.ts';
import { inEnglish } from '../support/words.ts';
import { general, messages, unitsOf } from '../support/units.ts';

const iso = (text) => convertDate(text).conversions.map((conversion) => conversion.iso)[0];
const rows = (file) =>
  read(REFERENCE, 'calendar', file)
    .trim()
    .split('\n')
    .slice(1)
    .map((line) => line.split('\t'));

describe.skipIf(!REFERENCE)('the historical tables', () => {
  test('every month starts and ends on the same days', () => {
    const months = rows('months.tsv');
    const ours = [...new Set(months.map(([year]) => Number(year)))].flatMap(monthsOf);
    expect(months.length).toBeGreaterThan(6000);
    expect(
      ours.map(({ year, month, isLeap, first, days }) => [year, month, +isLeap, dayAt(first), days].join()),
    ).toEqual(months.map((row) => row.join().replaceAll('-', '')));
  });

  test('every reign has its first year and its last, and no later one', () => {
    for (const [, name, first, years] of rows('reigns.tsv').filter((row) => row[3])) {
      expect(Math.floor(readReignDate(`${name}元年`).start / 10000), name).toBe(Number(first));
      expect(readReignDate(`${name}${years}年`), name).toBeTypeOf('object');
      expect(inEnglish(readReignDate(`${name}${Number(years) + 5}年`)), name).toContain(`has ${years} year`);
    }
  });
});

test("the table of months is the library's, with the stated corrections", () => {
  expect(read(ROOT, 'src/core/dates/lunar-years.ts')).toBe(lunarYearsSource());
});

test.each([
  ['乾隆6年2月22日', '1741-04-07'],
  ['清乾隆六年二月二十二日', '1741-04-07'],
  ['乾隆六年二月廿二日', '1741-04-07'],
  ['乾隆６年２月２２日', '1741-04-07'],
  ['乾隆辛酉年二月廿二日', '1741-04-07'],
  ['乾隆元年正月初一日', '1736-02-12'],
  ['崇禎十七年三月丁未', '1644-04-25'],
  ['乾隆六年二月晦', '1741-04-15'],
  ['光緒21年3月23日', '1895-04-17'],
  ['光绪二十一年三月二十三日', '1895-04-17'],
  ['宣統三年臘月廿五日', '1912-02-12'],
  ['宣统三年腊月二十五', '1912-02-12'],
  ['崇禎十七年三月十九日', '1644-04-25'],
  ['康熙卅八年閏七月十五日', '1699-09-08'],
  ['康熙三十八年闰七月十五日', '1699-09-08'],
  ['乾隆6年2月', '1741-03-17/1741-04-15'],
  ['乾隆6年', '1741-02-16/1742-02-04'],
  ['雍正年間', '1723-02-05/1736-02-11'],
  ['民國前1年', '1911'],
  ['明治28年6月17日', '1895-06-17'],
  ['大正元年', '1912-07-30/1912-12-31'],
  ['昭和二十年十月二十五日', '1945-10-25'],
])('%s is %s', (written, expected) => expect(iso(written)).toBe(expected));

test.each([
  ['乾隆6年閏2月', '乾隆6年 has no 閏2月; it has no leap month'],
  ['康熙38年閏8月', '康熙38年 has no 閏8月; its leap month is 閏7月'],
  ['乾隆6年1月30日', '乾隆6年1月 has 29 days'],
  ['雍正14年', '雍正 has 13 years, from 1723 to 1735'],
  ['雍正甲子年', '雍正 runs from 癸卯 to 乙卯, and has no year 甲子'],
  ['康熙壬寅年', '康熙 has two years 壬寅, 1年 and 61年, so the number is needed'],
])('%s is refused with what did exist', (written, why) => expect(inEnglish(convertDate(written).impossible)).toBe(why));

test('a Southern Ming date is said to be approximate', () => {
  expect(['永曆5年2月1日', '順治8年2月1日'].map((text) => convertDate(text).conversions[0].isApproximate)).toEqual([
    true,
    false,
  ]);
});

test('every day since 1368 goes to each of its reign dates and back', async () => {
  const property = fc.property(fc.integer({ min: -219_800, max: 20_000 }), (count) => {
    const day = dayAt(count);
    expect(reignDaysOf(day).length).toBeGreaterThan(0);
    for (const { year, monthAndDay } of reignDaysOf(day))
      expect(readReignDate(year + monthAndDay), year + monthAndDay).toMatchObject({ start: day, end: day });
  });
  await fc.assert(property, { seed: 1, numRuns: 3000 });
});

test('in a record, two sides that disagree are reported and both are kept', () => {
  const root = catalogue(general('title: a\ndate: 乾隆6年2月22日 = 17410408\n'));
  expect(messages(root)).toMatch(/1\.yaml:2[^]*1741\/04\/07/);
  expect(unitsOf(root)['A-1'].shown.date).toEqual(['乾隆6年2月22日（1741/04/08）']);
});
