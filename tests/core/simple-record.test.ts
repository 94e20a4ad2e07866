import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { parseInFull } from '../../src/core/yaml/parse.ts';
import { simpleRecord } from '../../src/core/yaml/simple-record.ts';

const SIGNS = [
  ...':#-?,[]{}&*!|>\'"%@`~\\. \t\u00A0\u0085\u2028\uFEFF\u3000',
  ': ',
  ' #',
  '---',
  '...',
  'null',
  '𠮷',
  '\uD800',
];
const word = fc.constantFrom('a', '017', '檔案', 'b c', '1/2');
const value = fc
  .tuple(
    fc.array(fc.oneof({ arbitrary: word, weight: 4 }, fc.constantFrom(...SIGNS)), { maxLength: 3 }),
    fc.constantFrom('', '', '', "'", '"'),
  )
  .map(([pieces, quote]) => quote + pieces.join('') + quote);
const key = fc.constantFrom('title', 'date', '題名', 'a_1', '017', 'null', 'title', 'a b', ' a', '-', '');
const indent = fc.constantFrom('  ', '  ', '  ', '  ', '  ', '', '    ');
const entry = fc.oneof(
  { arbitrary: fc.tuple(key, value).map(([name, text]) => `${name}: ${text}`), weight: 6 },
  {
    arbitrary: fc
      .tuple(key, fc.array(fc.tuple(indent, value), { maxLength: 3 }))
      .map(([name, items]) => [`${name}:`, ...items.map(([space, text]) => `${space}- ${text}`)].join('\n')),
    weight: 4,
  },
  fc.tuple(indent, value).map((pieces) => pieces.join('')),
);

test('whatever the quick reader takes, the whole parser reads the same, and without a word', () => {
  let taken = 0;
  const texts = fc.tuple(fc.array(entry, { minLength: 1, maxLength: 3 }), fc.constantFrom('\n', '\n', ''));
  fc.assert(
    fc.property(texts, ([entries, end]) => {
      const source = entries.join('\n') + end;
      const quick = simpleRecord(source);
      if (!quick) return;
      taken++;
      const faults = [];
      expect(quick).toEqual(parseInFull(source, (fault) => faults.push(fault)));
      expect(faults).toEqual([]);
    }),
    { numRuns: 20_000, seed: Number(process.env.FONDSITE_SEED ?? 1) },
  );
  expect(taken).toBeGreaterThan(1000);
});
