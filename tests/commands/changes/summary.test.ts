import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { marked } from 'marked';
import { expect, test } from 'vitest';
import { summariseChange } from '../../../src/commands/changes/summarise-change.ts';
import { writeSummary } from '../../../src/commands/changes/write-summary.ts';
import { ENGLISH } from '../../../src/i18n/english.ts';
import { CHINESE } from '../../support/words.ts';
import { catalogue, write } from '../../support/files.ts';
import { git, repository } from '../../support/git.ts';
import { FILE, general, government } from '../../support/units.ts';

const NG = 'records/ng/06/45/20/001.yaml';
const start = () =>
  repository(
    catalogue({
      ...general('identifier: A1\ntitle: Letters\ndate: 1920\nstaff_only: { Donor: A family }\n'),
      'records/a/2/index.yaml': 'identifier: A2\ntitle: Personnel\naudience: staff\n',
      'records/a/2/1.yaml': 'identifier: A2/1\ntitle: A case\n',
      ...government(`${FILE}notes: 待查\n`),
      'pages/rules.md': '---\ntitle: Rules\naudience: staff\n---\n',
    }),
  );
const summary = (root) => summariseChange(root, { base: 'HEAD' });

test.each([
  [
    'a lifted restriction, with all beneath it',
    { 'records/a/2/index.yaml': 'identifier: A2\ntitle: Personnel\n' },
    ['record A2', 'record A2/1'],
  ],
  ['images', { [NG]: `${FILE}notes: 待查\nimage_access: 開放\n` }, ['images 001064520001']],
  [
    'words that were for staff',
    { 'records/a/1.yaml': 'identifier: A1\ntitle: Letters\nscope: A family\n' },
    ['fields A1'],
  ],
  [
    'a field that a scheme opens',
    { 'schemes/national-government.yaml': 'levels:\n  file:\n    fields:\n      notes: { audience: public }\n' },
    ['fields 001064520001'],
  ],
  ['a page', { 'pages/rules.md': '---\ntitle: Rules\n---\n' }, ['page /rules']],
  [
    'a new record, unless it is withheld',
    { 'records/a/3.yaml': 'identifier: A3\ntitle: x\n', 'records/a/2/2.yaml': 'title: y\n' },
    ['new A3'],
  ],
  ['nothing for a corrected title', { 'records/a/1.yaml': 'identifier: A1\ntitle: Letter\n' }, []],
])('it flags %s', (_, files, flagged) => {
  expect(summary(write(start(), files)).opened.map(({ what, identifier }) => `${what} ${identifier}`)).toEqual(flagged);
});

test('it flags an image that opens while another closes', () => {
  const item = (first, second) =>
    `title: 甲\nimages:\n  - { file: a.jpg, grade: ${first} }\n  - { file: b.jpg, grade: ${second} }\n`;
  const file = 'records/g/002/000001/001.yaml';
  const root = repository(
    catalogue({
      'records/g/index.yaml': 'scheme: grand-secretariat\n',
      [file]: item('公用典藏', '國家典藏'),
      'scans/a.jpg': '',
      'scans/b.jpg': '',
    }),
  );
  expect(summary(write(root, { [file]: item('國家典藏', '公用典藏') })).opened).toMatchObject([{ what: 'images' }]);
});

test('it reads as an archivist would say it, with what becomes public first', () => {
  const root = write(start(), {
    'records/a/1.yaml':
      'identifier: A1\ntitle: Letters to {#Mayor#}\naudience: staff\nstaff_only: { Donor: A family }\n',
    'records/a/3.yaml': 'identifier: A3\ntitle: Maps\n',
    'catalogue.yaml': 'format: 1\ntitle: Other\n',
  });
  git(root, 'mv', 'records/a/2/1.yaml', 'records/a/4.yaml');
  rmSync(join(root, 'records/a/2'), { recursive: true });
  expect(writeSummary(summary(root), 'text', ENGLISH)).toMatchInlineSnapshot(`
    "Changes to the catalogue

    ⚠ Becomes public (2)
    - Record that was withheld: A2/1 A case
    - New record: A3 Maps

    No longer public (1)
    - A1 Letters to Mayor

    Added (1)
    - A3 Maps
        Title: "Maps"

    Changed (2)
    - A1 Letters to Mayor
        Audience: "" → "staff"
        Title: "Letters" → "Letters to {#Mayor#}"
        Date(s): "1920" → ""
    - A2/1 A case
      It says the same, in another form or place.

    Removed (1)
    - A2 Personnel
        Audience: "staff"
        Title: "Personnel"

    Other files (1)
    - catalogue.yaml
    "
  `);
});

test("a record's text is no markup in a pull request", () => {
  const title = '`` | <img src=x> [a](javascript:b) @all\n# h';
  const root = write(start(), { 'records/a/1.yaml': `identifier: A1\ntitle: ${JSON.stringify(title)}\n` });
  const html = marked.parse(writeSummary(summary(root), 'markdown', CHINESE));
  expect(html).toContain('<code>`` ｜ &lt;img src=x&gt; [a](javascript:b) @all # h</code>');
  expect(html).not.toMatch(/<(img|a|h1)\b/);
});
