import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { newRecord, RecordEditor } from '../../src/commands/import/write/edit-record.ts';
import { decodeText } from '../../src/core/yaml/decode.ts';
import { toPlain } from '../../src/core/yaml/node.ts';
import { causeOf } from '../../src/core/problems/problem.ts';
import { parseYaml } from '../../src/core/yaml/parse.ts';
import { inEnglish } from '../support/words.ts';

function parse(source) {
  const faults = [];
  const node = parseYaml(source, (fault, line) => faults.push(`${line}: ${inEnglish(causeOf(fault))}`));
  return { value: node && toPlain(node), faults };
}

test('every scalar stays text', () => {
  expect(parse('a: 001064520001\nb: 017\nc: 1e3\nd: no\ne: 1931-01-13\nf:\n').value).toEqual({
    a: '001064520001',
    b: '017',
    c: '1e3',
    d: 'no',
    e: '1931-01-13',
    f: '',
  });
});

test.each([
  ['title: a\n\tscope: b\n', '2: The line is indented with a tab.'],
  ['title: a\n卷名：租界\nscope: b\n', '2: The key ends in a full-width colon (：).'],
  ['卷名：租界\n', '1: The key ends in a full-width colon (：).'],
  ['date: 1\ntitle: {#蔣中正#}電\n', '2: A value that starts with a name mark needs quotes.'],
  ['date: 1\ntitle:\u00A0a\nbox: 1\n', '2: There is no ordinary space after the colon.'],
  ['title: Letter: a reply\n', '1: The value has a colon in it, which YAML takes for another key.'],
  ['title: [殘]題本\n', '1: A value that starts with this sign needs quotes.'],
  ['a: 1\n<<<<<<< HEAD\nb: 2\n=======\nb: 3\n>>>>>>> theirs\n', '2: The file still has the marks of a merge conflict.'],
  ['title: a\ndate: 1\ntitle: b\n', '3: The key is already on line 1.'],
  ['title: a\n---\naudience: staff\n', '3: A second document starts here.'],
  ['date: 1\ntitle: Box #5\n', '2: YAML takes "#5" for a comment, so it is left out.'],
  ['date: 1\nbox: #5\n', '2: YAML takes "#5" for a comment, so it is left out.'],
  ['title: !important letter\n', '1: YAML takes a word that starts with ! for a tag.'],
  ['title: &c. and others\n', '1: YAML takes &c. for an anchor.'],
])('%j is explained', (source, fault) => expect(parse(source).faults).toEqual([fault]));

test('aliases cannot multiply a file', () => {
  const levels = Array.from({ length: 12 }, (_, n) => `k${n + 1}: &a${n + 1} [${Array(9).fill(`*a${n}`)}]`);
  expect(parse(['k0: &a0 x', ...levels, 'last: *a12'].join('\n')).faults).toEqual([
    expect.stringContaining('Aliases repeat more than'),
  ]);
});

const awkward = fc
  .oneof(
    fc.string({ unit: 'grapheme', minLength: 1 }),
    fc
      .array(
        fc.constantFrom(
          '017',
          'null',
          '~',
          ': ',
          ' #',
          '{#甲#}',
          '[殘]',
          '\n',
          '\n\n',
          '- ',
          '"',
          "'",
          '&a',
          '*a',
          '!',
          ' ',
          '\t',
          '---',
        ),
        { minLength: 1, maxLength: 4 },
      )
      .map((pieces) => pieces.join('')),
  )
  .filter((text) => text.trim() === text && text !== '');

test('what an import writes is read back the same', async () => {
  const property = fc.property(awkward, awkward, awkward, (key, one, other) => {
    expect(parse(newRecord(new Map([[key, [one, other]]])))).toEqual({ value: { [key]: [one, other] }, faults: [] });
    const editor = new RecordEditor('# a comment\nbox: 017 # kept\ntitle: old\n');
    editor.set(['title'], one);
    editor.set(['staff_only', key], other);
    expect(parse(editor.text)).toEqual({ value: { box: '017', title: one, staff_only: { [key]: other } }, faults: [] });
    expect(editor.text).toContain('# a comment\nbox: 017 # kept\n');
  });
  await fc.assert(property, { seed: 1, numRuns: 500 });
});

test.each([
  ['UTF-8 with a mark', Buffer.from('\uFEFF題名: 許功蓋'), '題名: 許功蓋'],
  ['UTF-16', Buffer.from('\uFEFF題名: 許功蓋', 'utf16le'), '題名: 許功蓋'],
  ['Big5', Buffer.from('c344a6573a20b35ca55cbb5c', 'hex'), '題名: 許功蓋'],
  ['GB18030', Buffer.from('cce2c3fb3a20b9fac3f1d5feb8aeb5b5b0b8', 'hex'), '题名: 国民政府档案'],
  [
    'Windows-1252',
    Buffer.from('title: D\xE9claration \x93g\xE9n\xE9rale\x94', 'latin1'),
    'title: Déclaration “générale”',
  ],
])('%s is decoded', (_, bytes, text) => expect(decodeText(bytes, () => {})).toBe(text));

test('one damaged byte in UTF-8 is an error on its line, not another encoding', () => {
  const faults = [];
  const bytes = Buffer.concat([Buffer.from('題名: 國民政府檔案\n內容: 租界'), Buffer.from([0xe6]), Buffer.from('\n')]);
  expect(decodeText(bytes, ({ severity }, line) => faults.push([severity, line]))).toBeUndefined();
  expect(faults).toEqual([['error', 2]]);
});
