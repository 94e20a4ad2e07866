import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { readPdf } from '../../outputs/reports/printed.ts';
import { build, fondsite } from '../../support/cli.ts';
import { catalogue, read, scratch, write } from '../../support/files.ts';

test('the smallest collections get a PDF within the limit, and a restriction reaches it in a rebuild', async () => {
  const root = catalogue({
    'catalogue.yaml': 'format: 1\ntitle: Test\nlanguages: [en]\npdf_limit: 300\n',
    'records/a/index.yaml': 'identifier: A\ntitle: Small\nbox: 7\n',
    'records/a/1.yaml': 'title: Ledger\n',
    'records/a/2.yaml': 'title: Casebook\n',
    'records/b/index.yaml': 'identifier: B\ntitle: Larger\n',
    ...Object.fromEntries([1, 2, 3].map((number) => [`records/b/${number}.yaml`, 'title: Letter\n'])),
  });
  const out = join(scratch(), 'site');
  async function built() {
    expect((await fondsite(['build', root, '--out', out])).status).toBe(0);
    const { pages } = await readPdf(readFileSync(join(out, 'records/a/finding-aid.pdf')));
    return pages.map(({ text }) => text).join('');
  }
  expect(await built()).toMatch(/Ledger.*Box\s*7.*Casebook/s);
  expect(read(out, 'records/a/index.html')).toContain('finding-aid.pdf');
  expect(read(out, 'records/b/index.html')).not.toContain('finding-aid.pdf');
  expect(existsSync(join(out, 'records/b/finding-aid.pdf'))).toBe(false);
  write(root, { 'records/a/2.yaml': 'title: Casebook\naudience: staff\n' });
  expect(await built()).not.toContain('Casebook');
});

test.each([
  ['', true],
  ['pdf_limit: 0\n', false],
])('with the settings "%s", a small collection has a PDF: %s', async (setting, hasPdf) => {
  const root = catalogue({
    'catalogue.yaml': `format: 1\ntitle: Test\n${setting}`,
    'records/a/index.yaml': 'title: Small\n',
  });
  expect(existsSync(join(await build(root), 'records/a/finding-aid.pdf'))).toBe(hasPdf);
});

test('a printed list gives the call number of a unit that has no code', async () => {
  const root = catalogue({
    'catalogue.yaml': 'format: 1\ntitle: Test\nlanguage: en\n',
    'records/a/index.yaml': 'identifier: MS 4\ntitle: Small\nbox: 7\n',
    'records/a/1.yaml': 'unit_key: k1\ntitle: Ledger\nfolder: 2\n',
  });
  const out = join(scratch(), 'list.csv');
  await fondsite(['report', 'item-list', root, '--user', 'Test', '--out', out]);
  expect(read(out)).toContain('MS 4, Box 7, Folder 2');
});
