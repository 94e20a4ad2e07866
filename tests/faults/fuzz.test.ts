// The parsers that the project wrote, on text made of their own signs. FONDSITE_SEED and FONDSITE_RUNS search further.
import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { addressOf } from '../../src/core/catalogue/address.ts';
import { identifierAt } from '../../src/core/catalogue/placement.ts';
import { splitValues } from '../../src/core/catalogue/split-values.ts';
import { earliest, isoSpan, latest, spanOf } from '../../src/core/dates/archival-date.ts';
import { readDates } from '../../src/core/dates/read-dates.ts';
import { meaningOf } from '../../src/commands/import/columns/columns.ts';
import { readCsv } from '../../src/commands/import/readers/csv.ts';
import { identifierReader } from '../../src/commands/import/hierarchy/read-identifier.ts';
import { readRange } from '../../src/outputs/search/query/date-range.ts';
import { readTerms } from '../../src/outputs/search/query/terms.ts';
import { readLine, withoutMarks } from '../../src/core/text/inline.ts';
import { hasUnpairedMark, splitAtNames } from '../../src/core/text/name-marks.ts';
import { library } from '../support/exports.ts';

const SETTINGS = { seed: Number(process.env.FONDSITE_SEED ?? 1), numRuns: Number(process.env.FONDSITE_RUNS ?? 2000) };
const textOf = (pieces, maxLength = 9) =>
  fc.array(fc.constantFrom(...pieces), { maxLength }).map((some) => some.join(''));
/** `finds` are inputs that once failed. */
const fuzz = (text, holds, finds = []) =>
  fc.assert(fc.property(text, holds), { ...SETTINGS, examples: finds.map((find) => [find]) });

const DATE_SIGNS = [
  ...'0123９年月日閏正廿卅初十元~-/.;=?[]() 至前清明□',
  '00',
  '31',
  '1946',
  '0000',
  '9999',
  '19460228',
  '民國',
  '乾隆',
  '昭和',
  '永曆',
  '甲子',
  'c.',
  'May',
  's',
  '世紀',
  'th century',
];

test('a date is read into real days that run forward, or keeps its wording', () =>
  fuzz(textOf(DATE_SIGNS), (text) => {
    const { dates, impossible, unread } = readDates(text);
    if (impossible) return;
    if (unread && /[\p{L}\p{N}]/u.test(text)) expect(dates.some(({ wording }) => wording)).toBe(true);
    for (const span of dates.map(spanOf).filter(Boolean)) {
      expect(isoSpan(span)).toMatch(/^-?\d{4}(-\d\d){0,2}(\/-?\d{4}(-\d\d){0,2})?$/);
      expect(earliest(span.start)).toBeLessThanOrEqual(latest(span.end));
      // JavaScript writes a year before the era with six digits.
      for (const day of isoSpan(span)
        .split('/')
        .map((iso) => iso.replace(/^-/, '-00')))
        expect(new Date(day).toISOString().slice(0, day.length)).toBe(day);
    }
    const range = readRange(text, '');
    if (range) expect(range.start).toBeLessThanOrEqual(range.end);
  }));

test('a query loses no word, and makes up none', () =>
  fuzz(textOf([...'甲乙 \u3000-－"“”「」|(*\\', ' OR ', ' NOT ', ' AND ']), (text) => {
    const terms = readTerms(text).flat();
    const words = (written) => written.replace(/[^甲乙]/g, '');
    expect(words(terms.map((term) => term.text).join(''))).toBe(words(text));
    for (const term of terms) expect(text).toContain(term.text);
  }));

const NUMBERED = library.names.map((name) => library.get(name)).filter(({ numbered }) => numbered);

test('an identifier that is read keeps its digits, and reads the same once it is written out', () => {
  const readers = NUMBERED.map((scheme) => identifierReader([scheme]));
  return fuzz(textOf([...'015９/-. x', '001', '002', '003', '005', '05', '00', '123101'], 12), (text) => {
    for (const read of readers) {
      const found = read(text);
      if (!found) continue;
      const identifier = identifierAt(found.level, found.numbers);
      const digits = (written) => written.normalize('NFKC').replace(/[^1-9]/g, '');
      expect(digits(identifier)).toBe(digits(text));
      expect(read(identifier)?.numbers).toEqual(found.numbers);
    }
  });
});

test('any identifier gives an address that is one safe name, and is its own address', () =>
  fuzz(
    textOf([...'aÉ甲𠮷/\\.-_ %?#:\0\u0301\u202E', '..', 'con', 'COM1', '.html', '.xml', '長'.repeat(33)]),
    (text) => {
      const address = addressOf(text);
      expect(address).toMatch(/^(?![._-]|(con|com\d)(\.|$))[\p{L}\p{M}\p{N}_.-]+(?<![.-]|\.html|\.xml)$/iu);
      expect(addressOf(address)).toBe(address);
    },
  ));

test('name marks and styles lose no word, and a mark that is dropped is reported', () =>
  fuzz(textOf([...'甲乙{}#/* \n', '{#', '#}', '{/', '/}', '{*', '*}']), (text) => {
    const words = (written) => written.replace(/[^甲乙]/g, '');
    const stretches = splitAtNames(text);
    for (const read of [
      withoutMarks(text),
      ...[stretches, readLine(text)].map((line) => line.map((one) => one.text).join('')),
    ])
      expect(words(read)).toBe(words(text));
    if (!hasUnpairedMark(text) && !text.includes('{##}'))
      expect(stretches.map((one) => (one.isName ? `{#${one.text}#}` : one.text)).join('')).toBe(text);
  }));

test('whatever row is taken for the header, every cell is in the table or in a message', () => {
  const scheme = library.get('isad');
  const isKnown = (header) => meaningOf(header, scheme, scheme.levels.at(-1)) !== undefined;
  const signs = [...',,,;\t\n\n\n" ', '\r\n', 'title', '題名', 'date', 'sep=;\n', '§', '§', '§'];
  return fuzz(textOf(signs, 16), (pattern) => {
    let count = 0;
    const text = pattern.replace(/§/g, () => `w${++count}w`);
    const faults = [];
    const table = readCsv('a.csv', Buffer.from(text), isKnown, (fault) => faults.push(fault));
    if (faults.some(({ severity }) => severity === 'error')) return;
    expect(new Set(table.headers).size).toBe(table.headers.length);
    const kept = JSON.stringify([table, faults]);
    for (let word = 1; word <= count; word++) expect(kept).toContain(`w${word}w`);
  });
});

// With work that grows as the square of the length, these would outlast the test.
test('a long run of signs does not stall a parser', () => {
  const scheme = library.get('isad');
  expect(meaningOf(`${'{*{/'.repeat(1e6)}x`, scheme, scheme.levels.at(-1))).toBeUndefined();
  expect(splitValues('&amp;'.repeat(5e5), { separators: ';' })).toHaveLength(1);
});
