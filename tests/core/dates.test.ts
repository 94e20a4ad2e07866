import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { earliest, isoSpan, latest, showDate, spanOf } from '../../src/core/dates/archival-date.ts';
import { joinDateParts } from '../../src/core/dates/date-parts.ts';
import { readDates } from '../../src/core/dates/read-dates.ts';
import { inEnglish } from '../support/words.ts';
import { readDateField } from '../../src/core/catalogue/read-date-field.ts';

const shown = (reading) => reading.dates.map(showDate).join(' | ');
const iso = (reading) => reading.dates.map((date) => (spanOf(date) ? isoSpan(spanOf(date)) : '')).join(' | ');

describe('a date that can be read', () => {
  test.each([
    ['19310113', '1931/01/13', '1931-01-13'],
    ['19950500', '1995/05', '1995-05'],
    ['19440000', '1944', '1944'],
    ['1946/00/23', '1946/??/23', '1946'],
    ['00000527', '????/05/27', ''],
    ['00000229', '????/02/29', ''],
    ['1931/1/13', '1931/01/13', '1931-01-13'],
    ['1931.1.13', '1931/01/13', '1931-01-13'],
    ['1931-01', '1931/01', '1931-01'],
    ['１９３１／１／１３', '1931/01/13', '1931-01-13'],
    ['03.04.1932', '1932/04/03', '1932-04-03'],
    ['13/01/1931', '1931/01/13', '1931-01-13'],
    ['19271006~19460323', '1927/10/06 – 1946/03/23', '1927-10-06/1946-03-23'],
    ['1946/07/16 ~ 1946/07/16', '1946/07/16', '1946-07-16'],
    ['1931011319310225', '1931/01/13 – 1931/02/25', '1931-01-13/1931-02-25'],
    ['1931-01-13-1931-02-25', '1931/01/13 – 1931/02/25', '1931-01-13/1931-02-25'],
    ['1920/1925', '1920 – 1925', '1920/1925'],
    ['1931-32', '1931 – 1932', '1931/1932'],
    ['1920/1925; 1947', '1920 – 1925 | 1947', '1920/1925 | 1947'],
    ['民國36年2月28日', '民國36年2月28日（1947/02/28）', '1947-02-28'],
    ['民國三十六年', '民國三十六年（1947）', '1947'],
    ['民國元年', '民國元年（1912）', '1912'],
    ['民國前1年', '民國前1年（1911）', '1911'],
    ['民國34年至36年', '民國34年至36年（1945 – 1947）', '1945/1947'],
    ['1947年2月至3月', '1947年2月至3月', '1947-02/1947-03'],
    ['January 5, 1931', 'January 5, 1931', '1931-01-05'],
    ['[1923?]', '[1923?]', '1923'],
    ['Summer 1931 = 193106~193108', 'Summer 1931', '1931-06/1931-08'],
    ['c. 1924', 'c. 1924', '1924'],
    ['1930s', '1930s', '1930/1939'],
    ['不詳', '不詳', ''],
    ['光緒21年3月23日', '光緒21年3月23日（1895/04/17）', '1895-04-17'],
  ])('%s', (written, display, normal) => {
    const reading = readDates(written);
    expect(shown(reading)).toEqual(display);
    expect(iso(reading)).toEqual(normal);
    expect(reading.unread).toBeUndefined();
    expect(reading.impossible).toBeUndefined();
  });
});

test.each([
  ['19310230', 'month 2 of 1931 has 28 days'],
  ['19000229', 'month 2 of 1900 has 28 days'],
  ['19311301', 'there is no month 13'],
  ['民國36年4月31日', 'month 4 of 1947 has 30 days'],
  ['1946~1927', 'it ends before it starts'],
  ['1930; 19310230', 'month 2 of 1931 has 28 days'],
])('%s is impossible', (written, why) => expect(inEnglish(readDates(written).impossible)).toBe(why));

test.each(['抗戰期間', '01/02/1931', '36/2/28', 'spring, I think'])('%s keeps its wording, unread', (written) => {
  const reading = readDates(written);
  expect(shown(reading)).toEqual(written);
  expect(reading.unread).toBe(true);
});

test('boxes join into one date', () => {
  expect(shown(joinDateParts({ start: { gregorian: '19310113' }, end: { gregorian: '1931/1/13' } }))).toBe(
    '1931/01/13',
  );
  expect(joinDateParts({ start: { gregorian: '1950' }, end: { gregorian: '1940' } }).impossible).toBeDefined();
  const lunar = joinDateParts({
    start: { dynasty: '清', reign: '乾隆', year: '6年', month: '2', leap: '否', day: '22', gregorian: '17410407' },
  });
  expect(lunar.dates).toMatchObject([
    { kind: 'date', start: 17410407, end: 17410407, wording: '清乾隆6年2月22日', calendar: 'lunar' },
  ]);
});

test('a partial date covers all the days that it could be', () => {
  expect(earliest(19440000)).toBe(19440101);
  expect(latest(19440000)).toBe(19441231);
  expect(latest(19440200)).toBe(19440229);
});

test('every real day is read in every spelling, and reads back from its display', async () => {
  const days = fc.date({ min: new Date('1912-01-01'), max: new Date('2099-12-31'), noInvalidDate: true });
  const property = fc.property(days, (date) => {
    const year = date.getUTCFullYear();
    const month = date.getUTCMonth() + 1;
    const day = date.getUTCDate();
    const number = year * 10000 + month * 100 + day;
    const display = shown(readDates(String(number)));
    for (const written of [
      display,
      `${year}/${month}/${day}`,
      date.toISOString().slice(0, 10),
      `民國${year - 1911}年${month}月${day}日`,
    ]) {
      expect(readDates(written).dates).toMatchObject([{ start: number, end: number }]);
    }
  });
  await fc.assert(property, { seed: 1 });
});

test('whatever is typed, it is read or kept, and a span runs forward', async () => {
  const pieces = fc.array(fc.constantFrom(...'0123456789-/~.;, 年月日至?', '19', '00', '民國', 'c.', '十', 'May'), {
    minLength: 1,
    maxLength: 14,
  });
  const property = fc.property(pieces, (typed) => {
    const reading = readDates(typed.join(''));
    if (reading.unread) expect(shown(reading)).toBe(typed.join('').trim());
    for (const span of reading.dates.flatMap((date) => spanOf(date) ?? []))
      expect(earliest(span.start)).toBeLessThanOrEqual(latest(span.end));
  });
  await fc.assert(property, { seed: 1, numRuns: 3000 });
});

test('a date in plain digits is read as the full reader reads it', async () => {
  const digits = (most) => fc.nat(most).map((number) => String(number).padStart(2, '0'));
  const day = fc.tuple(fc.integer({ min: 1899, max: 1901 }), digits(13), digits(31)).map((parts) => parts.join(''));
  const text = fc.array(day, { minLength: 1, maxLength: 2 }).map((days) => days.join('~'));
  const property = fc.property(text, (written) => {
    expect(readDateField({ kind: 'text', line: 1, text: written }, () => {})).toEqual(readDates(written).dates);
  });
  await fc.assert(property, { seed: 1, numRuns: 3000 });
});
