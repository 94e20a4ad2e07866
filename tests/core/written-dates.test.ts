import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { openingDayOf } from '../../src/core/catalogue/restrictions/embargo.ts';
import { NEVER } from '../../src/core/catalogue/restrictions/restriction.ts';
import { dayFrom, extendedIsoSpan, showDate, spanOf, yearOf } from '../../src/core/dates/archival-date.ts';
import { qualifiersOf, withQualifiers } from '../../src/core/dates/qualifiers.ts';
import { readDates } from '../../src/core/dates/read-dates.ts';
import { glossedDate, writeDate } from '../../src/core/dates/write-date.ts';

function placed(text, options?) {
  const { dates, unread, impossible } = readDates(text, options);
  if (unread || impossible) return 'unplaced';
  return dates.map((date) => (spanOf(date) ? extendedIsoSpan(spanOf(date)) : 'undated')).join(', ');
}

const rows = (table) =>
  table
    .trim()
    .split('\n')
    .flatMap((line) => {
      const [iso, texts] = line.trim().split(/ +← /);
      return texts.split(' | ').map((text) => [text, iso]);
    });

const PLACED = rows(`
  -2039                 ← circa 2040 BCE | 2040 B.C. | 2040 av. J.-C. | um 2040 v. Chr. | 2040 a.C. | 公元前2040年 | 기원전 2040년
  -0299/-0249           ← 300-250 BCE | -0299/-0249 | 前300年-前250年
  -0043-03-15           ← 15 March 44 BC
  -0049/0020            ← 50 BC - AD 20
  -0299/-0200           ← 3rd century BCE
  0079                  ← AD 79 | 79 CE | 西元79年
  0850/0900             ← 850-900 | c. 850 to 900
  1950/..               ← 1950-present | 1950- | 1950 to date | since 1950 | seit 1950 | depuis 1950 | 1950/.. | 1950年至今 | 1950年以降 | after 1949 | 1950 - heden
  ../1899               ← before 1900 | pre-1900 | vor 1900 | avant 1900 | antes de 1900 | ../1899 | bis 1899 | 1899年以前 | [..1899]
  ../1931-02            ← before March 1931
  1920/1929             ← 192- | [192-?] | 192X | 192u | 1920er Jahre | années 1920 | Décennie 1920 | década de 1920 | anni 1920 | 1920년대 | ca. 1920s
  1920/1949             ← 1920s-1940s | 1920s-40s | 192X/194X
  1926/1929             ← late 1920s
  1800/1899             ← 19th century | 19th-century | 19th c. | XIXe siècle | 19. Jahrhundert | 19. Jh. | siglo XIX | s. XIX | século XIX | sec. XIX | 19e eeuw | 十九世紀 | 19세기 | 18-- | 18XX | 1800s
  1700/1899             ← 18th-19th centuries | siglos XVIII-XIX
  1800/1839             ← early 19th century | 19世紀初 | Anfang 19. Jh.
  1850/1899             ← second half of the 19th century | 2. Hälfte 19. Jh. | 19世紀後半
  1962-03/1962-05       ← Spring 1962 | printemps 1962 | 1962年春 | 1962-21
  1962-12/1963-02       ← Winter 1962/63
  1962                  ← verão de 1962 | Feb. 27, Mar. 3, 1962
  1939/1940             ← 1939/40 | 1939-1940? | between 1939 and 1940 | von 1939 bis 1940 | 1939 or 1940 | de 1939 à 1940 | 1939 t/m 1940
  1931-03-03/1931-03-05 ← March 3-5, 1931 | 3-5 March 1931 | 1931 March 3-5 | 3.-5. März 1931 | du 3 au 5 mars 1931
  1931-01/1931-03       ← Jan.-Mar. 1931 | 1931 January-March | janvier-mars 1931
  1931-03-12            ← 12 mars 1931 | 12. März 1931 | 12 de marzo de 1931 | 12 de março de 1931 | 12 marzo 1931 | 12 maart 1931 | 1931년 3월 12일 | 12.III.1931 | Thursday, March 12, 1931 | 1931-03-12T00:00:00Z | 1931-03-12T23:30:00.000-05:00 | 12-mrt-1931 | 1931-03-12%
  1931-03-01            ← 1er mars 1931 | 1º de março de 1931
  1931-03               ← 03/1931 | 3.1931
  1900                  ← um 1900 | hacia 1900 | omstreeks 1900 | 1900年頃 | 1900년경 | 1900 (broadcast)
  1667/1672             ← {1667,1668,1670..1672}
  1751-02-12            ← 12 February 1750/51
  1700-02-20            ← 10 February 1700 (Julian)
  1832-03-02/1832-03-31 ← 天保3年2月 | 天保三年辰二月 | 天保3(1832)年2月
  1711-02-17/1712-02-06 ← 正徳元年
  1506-02-03/1507-01-22 ← 正德元年
  1192/1193             ← 建久3年
  1937-07-07            ← S12.7.7 | 昭和12(1937)年7月7日 | 1937(昭和12)年7月7日
  undated               ← o. J. | s/f | sem data | z.j. | 年未詳
`);

const UNPLACED = [
  '105',
  '98年',
  '5 March 31',
  '1320 AH',
  '1400 (Islamic calendar)',
  'Reel 1850',
  '4/12/1944',
  '4/25/44',
]
  .concat(['貞觀3年', '建武2年', '天保30年', '31 février 1931', '1940-1930', 'Dec-Jan 1932', 'XIX', '19311', '1950-25'])
  .concat(['years 20', 'before', '1985-04/1984']);

describe('a written date', () => {
  test.each(PLACED)('%s is %s', (text, iso) => expect(placed(text)).toBe(iso));
  test.each(UNPLACED)('%s is not placed', (text) => expect(placed(text)).toBe('unplaced'));

  test.each(PLACED)('%s is written as text that reads the same', (text) => {
    const { dates } = readDates(text);
    expect(readDates(writeDate(dates[0])).dates).toEqual(dates);
  });

  test.each([
    ['1939/40', '1939/40'],
    ['300-250 BCE', '300-250 BCE'],
    ['-0299', '-0299 (300 BCE)'],
    ['19th century', '19th century (1800 – 1899)'],
    ['4/12/1944 = 19440412', '1944/04/12'],
  ])('%s is shown as %s', (text, shown) => expect(showDate(readDates(text).dates[0])).toBe(shown));

  test.each([
    ['month-first', '1944-04-12'],
    ['day-first', '1944-12-04'],
  ])('is read %s where that is settled', (order, iso) => expect(placed('4/12/1944', { order })).toBe(iso));

  test('keeps any span in a gloss', async () => {
    const year = fc.integer({ min: -2999, max: 2100 }).filter(Boolean);
    const day = fc
      .tuple(year, fc.integer({ min: 0, max: 12 }), fc.integer({ min: 0, max: 28 }))
      .map(([y, month, d]) => dayFrom(y, month, month && d));
    const span = fc.tuple(day, day).map(([a, b]) => ({ start: Math.min(a, b), end: Math.max(a, b) }));
    await fc.assert(
      fc.property(span, (one) => void expect(readDates(glossedDate('then', one)).dates[0]).toMatchObject(one)),
      { seed: 1, numRuns: 500 },
    );
  });

  test('never throws, and never ends before it starts', async () => {
    const pieces = [...new Set(PLACED.flatMap(([text]) => text.split(/\b/)))];
    const text = fc.array(fc.constantFrom(...pieces), { maxLength: 6 }).map((some) => some.join(''));
    const isSound = ({ start, end }) => Number.isInteger(start + end) && yearOf(start) <= yearOf(end);
    await fc.assert(
      fc.property(text, (one) =>
        readDates(one)
          .dates.flatMap((date) => spanOf(date) ?? [])
          .every(isSound),
      ),
      { seed: 1, numRuns: 3000 },
    );
  });

  test.each(['75', '250', 'after 2030', '1950-present', '300 BCE'])('%s ends no embargo', (text) =>
    expect(openingDayOf(text)).toBe(NEVER),
  );
});

describe('qualifiers', () => {
  test.each([
    ['1974', { kind: 'broadcast' }, '1974 (broadcast)'],
    ['circa 1912', { certainty: 'approximate' }, 'circa 1912'],
    [
      '1700',
      { kind: 'postmark', certainty: 'inferred', calendar: 'julian' },
      '1700 (type: postmark, inferred, Julian)',
    ],
  ])('%s with %o is %s', (wording, wanted, whole) => {
    expect(withQualifiers(wording, wanted)).toBe(whole);
    expect(qualifiersOf(whole)).toEqual(wanted);
  });
});
