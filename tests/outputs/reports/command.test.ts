import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { build, fondsite } from '../../support/cli.ts';
import { catalogue, scratch } from '../../support/files.ts';
import { FILE, government } from '../../support/units.ts';
import { A4, readPdf } from './printed.ts';

const files = (others) =>
  catalogue(
    government(`${FILE}notes: 館員備註\n`, { 'records/ng/06/45/20/002.yaml': FILE.replace('租界', '𪚥'), ...others }),
  );
const report = (...args) =>
  fondsite(['report', ...args], {
    env: { FONDSITE_FONTS: scratch(), SOURCE_DATE_EPOCH: '1017921600', TZ: 'Asia/Taipei' },
  });

test('with no name it lists the reports that the catalogue has', async () => {
  const { status, stdout } = await report(files());
  expect(status).toBe(0);
  expect(stdout).toMatch(/^file-list +pdf html csv xlsx +卷名目錄 \(File list\)$/m);
  expect(stdout).toMatch(/^finding-aid +pdf html +檔案目錄/m);
  expect(stdout).not.toContain('register');
});

test('it writes a PDF for staff, the same each time, and names what it could not print', async () => {
  const root = files();
  const folder = scratch();
  const write = (name) =>
    report(
      'file-list',
      root,
      '--out',
      join(folder, 'new', name),
      '--user',
      '館員',
      '--range',
      '系列=6',
      '--range',
      'file=1..2',
    );
  const [{ status, stdout, stderr }] = await Promise.all([write('a.pdf'), write('b.PDF')]);
  expect(status).toBe(0);
  expect(stdout).toBe(`${join(folder, 'new/a.pdf')}\n`);
  expect(stderr).toContain(
    `${root}/records/ng/06/45/20/002.yaml:1: warning: 卷名 (File Folder Name): No font has 𪚥 (U+2A6A5)`,
  );
  expect(stderr).toContain('Reported 2 records on 1 page.\nIt is for staff');
  const [a, b] = readdirSync(join(folder, 'new')).map((name) => readFileSync(join(folder, 'new', name)));
  expect(a.equals(b)).toBe(true);
  const { pages } = await readPdf(a);
  expect(pages.map(({ size }) => size)).toEqual([A4]);
  expect(pages[0].text).toMatch(/列印日期：2002\/4\/4使用者：館員卷數：2.*館員備註/);
});

test('an empty range is no error, and says so', async () => {
  const out = join(scratch(), 'a.pdf');
  const { status, stderr } = await report('holdings', files(), '--out', out, '--from', '002');
  expect(status).toBe(0);
  expect(stderr).toEqual(expect.stringContaining('There are no records in this range'));
  expect((await readPdf(readFileSync(out))).text).toContain('此範圍內沒有紀錄。');
});

test.each([
  [['file-list', 'a.pdf', '--range', 'file=9..1'], 2, 'The range of file numbers runs backwards'],
  [['file-list', 'a.pdf', '--range', '06'], 2, 'Write it like series=06'],
  [['file-lst', 'a.pdf'], 2, 'Did you mean "file-list"?'],
  [['file-list', 'a.docx'], 2, 'ends in one of: .pdf, .html, .csv, .xlsx'],
  [['labels-3x5', 'a.csv'], 2, 'labels-3x5 cannot be written as csv. Its formats are: pdf, html.'],
  [['file-list', 'records/a.csv'], 2, "lies among the catalogue's own files"],
  [['file-list', 'a.csv'], 1, 'No report was written: 1 error', { 'records/ng/06/45/20/003.yaml': 'title: x\n' }],
])('%j writes nothing, and exits with %i', async ([name, file, ...args], status, message, others = {}) => {
  const root = files(others);
  const result = await report(name, root, '--out', join(root, file), ...args);
  expect(result).toMatchObject({ status, stdout: '', stderr: expect.stringContaining(message) });
  expect(existsSync(join(root, file))).toBe(false);
});

test('only a public report may be placed in the site', async () => {
  const root = files();
  const out = join(await build(root), 'downloads/list.csv');
  expect(await report('file-list', root, '--out', out)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('holds the public site'),
  });
  expect((await report('file-list', root, '--out', out, '--audience', 'public')).status).toBe(0);
  expect(readFileSync(out, 'utf8')).toMatch(/^(?![^]*備註)[^]*租界收回/);
});
