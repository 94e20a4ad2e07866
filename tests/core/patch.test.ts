import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { toPlain } from '../../src/core/yaml/node.ts';
import { parseYaml } from '../../src/core/yaml/parse.ts';
import { patchYaml } from '../../src/core/yaml/patch.ts';
import { yamlText } from '../../src/core/yaml/write.ts';

const sense = (text) => toPlain(parseYaml(text, () => {}));

const RECORD = `# Checked against the box list.
title:   Letters   # as on the cover
box: 017
people:
  # The sender first.
  - 甲 # unsure
  - 乙

signatories:
  - name: 丙
    title: 知縣 # acting
  - { name: 丁, title: 知府 }
places: [漢口, 天津]
note: |
  One.

  Two.
# The end.
`;

test.each([
  [
    'a text',
    (r) => {
      r.title = 'Diaries';
    },
    'Letters ',
    'Diaries ',
  ],
  [
    'a number',
    (r) => {
      r.box = '018';
    },
    '017',
    '018',
  ],
  [
    'an item',
    (r) => {
      r.people[1] = '戊';
    },
    '- 乙',
    '- 戊',
  ],
  ['a new item', (r) => r.people.splice(1, 0, '戊'), '  - 乙', '  - 戊\n  - 乙'],
  ['an item taken out', (r) => r.people.shift(), '- 甲 #', '#'],
  [
    'an item after one taken out',
    (r) => {
      r.people = ['乙二'];
    },
    '- 甲 # unsure\n  - 乙',
    '# unsure\n  - 乙二',
  ],
  [
    'a part',
    (r) => {
      r.signatories[0].title = '知州';
    },
    '知縣',
    '知州',
  ],
  [
    'a part in braces',
    (r) => {
      r.signatories[1].name = 'a, b';
    },
    '丁',
    '"a, b"',
  ],
  [
    'a new part',
    (r) => {
      r.signatories[0].note = 'x';
    },
    '# acting\n',
    '# acting\n    note: x\n',
  ],
  ['a list in brackets', (r) => r.places.push('a, b'), '天津]', '天津, "a, b"]'],
  ['a key taken out', (r) => delete r.box, 'box: 017\n', ''],
  [
    'a new key',
    (r) => {
      r.extent = '1 box';
    },
    '# The end.',
    'extent: 1 box\n# The end.',
  ],
  [
    'paragraphs',
    (r) => {
      r.note = 'One.\n\nThree.\n';
    },
    'Two',
    'Three',
  ],
])('changing %s changes only its line', (_, edit, from, to) => {
  const record = sense(RECORD);
  edit(record);
  expect(patchYaml(RECORD, record)).toBe(RECORD.replace(from, to));
  expect(patchYaml(RECORD.replaceAll('\n', '\r\n'), record)).toBe(RECORD.replace(from, to).replaceAll('\n', '\r\n'));
});

test('a value that an alias repeats changes in one place only', () => {
  expect(sense(patchYaml('a: &x one # kept\nb: *x\n', { a: 'two', b: 'one' }))).toEqual({ a: 'two', b: 'one' });
});

test.each(['a: b: c\n', 'a: 1\na: 2\n'])('%j is not rewritten', (source) =>
  expect(() => patchYaml(source, { b: '1' })).toThrow('not valid YAML'),
);

const PIECES = [...'a1 \n\t#:-[]{},"\'|>&*!~甲𠮷\u2028\u0085', 'null', '---', '{#', '017', '\r', '\u3000'];
const text = fc.array(fc.constantFrom(...PIECES), { maxLength: 5 }).map((pieces) => pieces.join(''));
const key = fc.constantFrom('a', 'b', 'c', '題名', 'x y', '1');
const { map } = fc.letrec((tie) => ({
  value: fc.oneof({ maxDepth: 3 }, text, text, fc.array(tie('value'), { maxLength: 3 }), tie('map')),
  map: fc.dictionary(key, tie('value'), { maxKeys: 4, noNullPrototype: true }),
}));

test('any change to any file gives what was asked, and keeps every comment and untouched key', async () => {
  await fc.assert(
    fc.property(map, map, (before, changes) => {
      const blocks = Object.entries({ ...before, last: 'kept' }).map(([name, value]) => [
        name,
        yamlText({ [name]: value }),
      ]);
      const source = blocks.map(([, lines], at) => `# note ${at}\n${lines}`).join('');
      const after = { ...sense(source), ...changes };
      const patched = patchYaml(source, after);
      expect(sense(patched)).toEqual(after);
      for (const [at, [name, lines]] of blocks.entries())
        expect(patched).toContain(name in changes ? `# note ${at}\n` : lines);
      // Written out whole, the comments would be at the top.
      expect(patched).toMatch(/^# note 0\n(?!# note)/);
    }),
    { seed: 7, numRuns: 600 },
  );
});
