import * as fc from 'fast-check';
import { parse } from 'csv-parse/sync';
import { expect, test } from 'vitest';
import { readDates } from '../../src/core/dates/read-dates.ts';
import { writeDate } from '../../src/core/dates/write-date.ts';
import { proseXml } from '../../src/outputs/exchange/ead/prose.ts';
import { blocksOf } from '../../src/commands/import/formats/ead/block-content.ts';
import { parseXml } from '../../src/commands/import/readers/xml/read-xml.ts';
import { csvLine, unguarded } from '../../src/core/text/csv-line.ts';
import { literally, readLine, withoutMarks } from '../../src/core/text/inline.ts';
import { plainProse, readProse, writeProse } from '../../src/core/text/prose.ts';

const SEEDED = { seed: 4, numRuns: 2000 };
const textOf = (...pieces) => fc.array(fc.constantFrom(...pieces), { maxLength: 14 }).map((all) => all.join(''));
const MARKS = ['{#', '#}', '{/', '/}', '{*', '*}', '[', '](https://a.org/)', 'https://a.org/b', '{', '}', '/', '#'];

test.each(['1601~1605', '3. 第三', '*a* _b_', 'a {/ b', 'a::b', '#5', '|a|b|', 'C:\\x', '\\server'])(
  '%s is plain text',
  (text) => {
    expect(readProse(text)).toEqual([{ kind: 'paragraph', lines: [[{ text }]] }]);
    expect(withoutMarks(text)).toEqual(text);
  },
);

test('a note as plain text keeps its words, its addresses and its order', () => {
  expect(plainProse(readProse('## A\n#. {*b*}\n#. [c](https://a.org/)\n1901 :: d\n| e | f |'))).toBe(
    'A\n\n1. b\n2. c <https://a.org/>\n\n1901: d\n\ne | f',
  );
});

test("another system's text stays as it is, whatever marks it seems to have", async () => {
  await fc.assert(
    fc.property(textOf(...MARKS, 'a', ' ', '- ', '## ', '> ', ' :: ', '| ', ' |', '\\', '#. '), (text) => {
      fc.pre(text.trim() !== '');
      const [{ kind, lines }] = readProse(writeProse([{ kind: 'paragraph', lines: [[{ text: literally(text) }]] }]));
      expect(kind).toBe('paragraph');
      expect(
        lines[0]
          .map((inline) => inline.text)
          .join('')
          .replaceAll('\u2060', ''),
      ).toEqual(text);
    }),
    SEEDED,
  );
});

test('a note comes back from either EAD with the same blocks and marks', async () => {
  const words = fc
    .array(
      fc.constantFrom('a', '甲', '<&>', '{#乙#}', '{/i/}', '{*{^b^}*}', '[t](https://a.org/?a&b)', '1901', 'a|b'),
      { minLength: 1, maxLength: 3 },
    )
    .map((all) => all.join(' '));
  const line = fc
    .tuple(fc.constantFrom('%', '- %', '  - %', '#. %', '> %', '% :: %', '| % | % |', '\\- %', ''), words)
    .map(([form, text]) => form.replaceAll('%', text));
  await fc.assert(
    fc.property(fc.array(line, { maxLength: 8 }), fc.constantFrom(2002, 3), (lines, version) => {
      const blocks = readProse(lines.join('\n'));
      expect(readProse(writeProse(blocks))).toEqual(blocks);
      expect(writeProse(blocksOf(parseXml(`<odd>${proseXml(blocks, version)}</odd>`)[0], 'own'))).toBe(
        writeProse(blocks),
      );
    }),
    { ...SEEDED, numRuns: 500 },
  );
});

test('no mark is lost from a line, or left in its words', async () => {
  await fc.assert(
    fc.property(
      textOf(...MARKS, 'a'),
      (text) => readLine(text).reduce((words, inline) => words + inline.text, '') === withoutMarks(text),
    ),
    SEEDED,
  );
});

test('a date is written as it is read', async () => {
  await fc.assert(
    fc.property(
      textOf('1931', '0113', '00', '~', '/', '民國', '36年', '光緒', 'c. ', '; ', ' = ', '?', '不詳', 'x'),
      (text) => {
        for (const date of text.trim() === '' ? [] : readDates(text).dates)
          expect(readDates(writeDate(date))).toEqual({ dates: [date] });
      },
    ),
    SEEDED,
  );
});

test('a cell comes back from CSV the same, and never starts like a formula', async () => {
  await fc.assert(
    fc.property(textOf("'", '=', '-', '@', '0', '1', '"', ',', '\n', '\t', ' ', 'a'), (cell) => {
      const [[written]] = parse(csvLine([cell, 'x']));
      expect(unguarded(written)).toEqual(cell);
      expect(/^\s*[=+\-@]/.test(written)).toBe(false);
    }),
    SEEDED,
  );
});
