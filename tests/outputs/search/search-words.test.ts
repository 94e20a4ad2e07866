import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  decodeColumns,
  decodeLines,
  encodeColumns,
  encodeLines,
  runningTotals,
  steps,
} from '../../../src/outputs/search/columns.ts';
import { highlight } from '../../../src/outputs/search/engine/highlight.ts';
import { variantClasses } from '../../../src/core/text/variant-classes.ts';
import { findPhrase } from '../../../src/outputs/search/query/phrase.ts';
import { readQuery, writeQuery } from '../../../src/outputs/search/query/query.ts';
import { readTerms } from '../../../src/outputs/search/query/terms.ts';
import { indexWord, probesFor } from '../../../src/outputs/search/pagefind/words.ts';
import { csvLine } from '../../../src/core/text/csv-line.ts';
import { tokenize, variantsOf } from '../../../src/core/text/tokens.ts';

const variants = variantsOf(variantClasses());
const tokens = (text) => tokenize(text, variants);
const phrase = (text, isPrefix = true) => ({ tokens: tokens(text), isPrefix, exact: false });

test.each([
  ['臺灣', '台湾'],
  ['總督府', '総督府'],
  ['爲', '為'],
  ['淸', '清'],
  ['靑', '青'],
  ['戶', '戸'],
  ['𠮷', '吉'],
  ['Ｂ２９', 'b29'],
  ['ｶﾞｲﾄﾞ', 'ガイド'],
  ['Légation', 'LEGATION'],
  ['Le\u0301gation', 'legation'],
  ['Straße', 'strasse'],
  ['葛\u{E0100}城', '葛城'],
  ['（一）', '(一)'],
  ['Smith, John', 'smith john'],
  ['B29 轟炸', 'B29轟炸'],
])('%s is %s', (a, b) => expect(tokens(a).map(({ text }) => text)).toEqual(tokens(b).map(({ text }) => text)));

test.each([
  ['甲，乙', '甲乙'],
  ['甲 乙', '甲乙'],
  ['カ', 'ガ'],
  ['कुतुब', 'किताब'],
  ['unpaid', 'paid'],
])('%s does not hold %s', (text, term) => {
  expect(findPhrase(tokens(text), phrase(term))).toEqual([]);
});

test('the words that a query asks for find exactly where its phrase stands', async () => {
  const text = (most) =>
    fc
      .array(fc.constantFrom(...'之臺台江𠮷，', 'a', 'z', 'é', 'я', ' '), { minLength: 1, maxLength: most })
      .map((pieces) => pieces.join(''));
  const property = fc.property(
    text(30),
    text(4),
    fc.boolean(),
    fc.subarray(['之', '台', ',']),
    (value, term, isPrefix, commonList) => {
      const indexed = tokens(value);
      const wanted = phrase(term, isPrefix);
      const common = new Set(commonList);
      fc.pre(wanted.tokens.length > 0);
      const words = indexed.map((token, at) => indexWord(token, indexed[at + 1], common));
      const probes = probesFor(wanted.tokens, isPrefix, common);
      const starts = indexed.filter((_, at) =>
        probes.every(({ word, offset }) => words[at + offset]?.startsWith(word)),
      );
      expect(starts.map(({ start }) => start)).toEqual(findPhrase(indexed, wanted).map(([start]) => start));
      // Pagefind falls back to an indexed word that is the beginning of the one asked for.
      expect(
        words.filter((word) => probes.some((probe) => probe.word !== word && probe.word.startsWith(word))),
      ).toEqual([]);
    },
  );
  await fc.assert(property, { seed: 1, numRuns: 3000 });
});

test.each([
  ['甲　乙', '甲 & 乙'],
  ['甲 乙 OR 丙 -丁', '甲 & 乙 | 丙 & !丁'],
  ['"new york" 「民主 同盟」 －香港', '"new york" & "民主 同盟" & !香港'],
  ['甲 AND NOT "a b', '甲 & !"a b"'],
  ['123101-001 OR', '123101-001 & OR'],
  ['以「建國', '以 & 建國'],
  ['《民主同盟》、张澜，罗隆基', '"民主同盟" & 张澜 & 罗隆基'],
  ['« Saint Rémy » „Der Bund“ ‘it’s so’', '" Saint Rémy " & "Der Bund" & "it’s so"'],
  ["O'Rourke's l'église 'Ali", "O'Rourke's & l'église & 'Ali"],
  ['決議（一） 民盟（香港） 1,000', '決議（一） & 民盟 & 香港 & 1,000'],
  ['-甲、乙', '!甲 & !乙'],
])('the query %s', (text, meaning) => {
  const written = ({ text: term, quoted, excluded }) => `${excluded ? '!' : ''}${quoted ? `"${term}"` : term}`;
  expect(
    readTerms(text)
      .map((clause) => clause.map(written).join(' | '))
      .join(' & '),
  ).toBe(meaning);
});

test('any query survives its URL', async () => {
  const text = fc.string({ unit: 'grapheme' });
  const filled = text.filter((value) => value.trim() !== '');
  const rows = fc.array(
    fc.record({
      join: fc.constantFrom('and', 'or', 'not'),
      field: fc.constantFrom('title', 'isad.scope'),
      value: filled,
    }),
  );
  const queries = fc.record({
    text,
    rows,
    allFields: fc.boolean(),
    exact: fc.boolean(),
    parentDates: fc.boolean(),
    documents: fc.boolean(),
    grouped: fc.boolean(),
    within: text,
    from: text,
    to: text,
    facets: fc.record({ person: fc.array(filled, { minLength: 1 }) }),
    sort: fc.constantFrom('relevance', 'date'),
    page: fc.integer({ min: 1, max: 99 }),
    layout: fc.constantFrom('list', 'table'),
  });
  await fc.assert(
    fc.property(queries, (query) => void expect(readQuery(writeQuery(query))).toEqual(query)),
    { seed: 1 },
  );
});

test('columns and lines survive their encoding', async () => {
  const lines = fc.array(
    fc.array(fc.constantFrom('0', '1', '𠮷', '𠮸', '甲', '0'.repeat(60))).map((pieces) => pieces.join('')),
  );
  const property = fc.property(fc.array(fc.array(fc.nat(2 ** 32 - 1))), lines, (columns, texts) => {
    expect(decodeColumns(encodeColumns(columns.map(steps))).map((column) => [...runningTotals(column)])).toEqual(
      columns,
    );
    expect(decodeLines(Buffer.from(encodeLines(texts)).toString())).toEqual(texts);
  });
  await fc.assert(property, { seed: 1 });
});

test('a highlight marks the text as written, and a long one is cut around its match', () => {
  expect(highlight('臺灣總督府的Ｂ２９', [phrase('台湾'), phrase('灣総'), phrase('b2')], variants, 50)).toEqual([
    '',
    '臺灣總',
    '督府的',
    'Ｂ２９',
    '',
  ]);
  expect(highlight(`${'甲'.repeat(50)}乙${'丙'.repeat(50)}`, [phrase('乙')], variants, 8)).toEqual([
    '…甲甲',
    '乙',
    '丙丙丙丙丙…',
  ]);
});

test('a passage begins with a whole word', () => {
  expect(highlight('the preferred citation of a diary', [phrase('diary')], variants, 32)[0]).toBe('…of a ');
});

test('no cell of a CSV can run as a formula or lose its zeros', () => {
  expect(csvLine(['=1+1', '@a', '-2', '001', '1947', 'a"b'])).toBe(`"'=1+1","'@a","'-2","'001","1947","a""b"\r\n`);
});
