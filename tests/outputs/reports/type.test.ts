// What is written gets printed: in the right glyphs, whole, and as text.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import readExcelFile from 'read-excel-file/node';
import { expect, test } from 'vitest';
import { catalogue, ROOT, scratch } from '../../support/files.ts';
import { general } from '../../support/units.ts';
import { worded } from '../../support/words.ts';
import { A4, faultsOfLayout, reportsOn, solid } from './printed.ts';

const withTitle = (title, more = {}) =>
  reportsOn(catalogue(general(JSON.stringify({ identifier: 'A1', title, ...more }))));
const fontFile = (slice) => readFileSync(join(ROOT, `lib/outputs/images/fonts/${slice}.woff`));

test('rare characters have glyphs with no font installed, and one that has none is reported', async () => {
  const known = '臺灣𠮷堃 乂亍兀 总督府 Łódź Việt Ελλάς';
  const pdf = await withTitle(`${known.normalize('NFD')} 𪚥`).pdf('item-list');
  expect(pdf.text).toContain(solid(`${known}〓`));
  for (const item of pdf.pages[0].items) expect(await pdf.pages[0].fontOf(item)).toMatch(/^(Noto|Source|LXGW)/);
  expect(worded(pdf.problems)).toEqual([
    {
      ...{ file: 'records/a/1.yaml', line: 1, field: '題名 (Title)', severity: 'warning' },
      key: 'title',
      code: 'missing-glyphs-in-report',
      cause: 'No font has 𪚥 (U+2A6A5), so 〓 is printed instead.',
      fix: 'Put a font that has it in a folder and name that with --fonts, or write the report as HTML.',
    },
  ]);
});

test('the files of 標楷體 and 新細明體 come first, and any other in the folder supplies what is missing', async () => {
  // Free fonts stand in for those two, which are not ours to ship.
  const fonts = scratch({
    'KAIU.TTF': fontFile('source-serif-4-latin-400-italic'),
    'deep/mingliu.ttc': fontFile('noto-serif-jp-latin-600-normal'),
    'other.woff': readFileSync(
      join(ROOT, 'node_modules/@fontsource/lxgw-wenkai-tc/files/lxgw-wenkai-tc-lisu-400-normal.woff'),
    ),
  });
  const reports = withTitle('Letter ꓐ');
  const {
    pages: [page],
    problems,
  } = await reports.pdf('item-list', { fonts, title: 'Shelf' });
  const names = await Promise.all(['Shelf', 'Letter', 'ꓐ'].map((text) => page.fontOf(page.find(text)[0])));
  expect(names).toEqual(['SourceSerif4-Italic', 'NotoSerifJP-SemiBold', 'LXGWWenKaiTC-Regular']);
  expect(problems).toEqual([]);
  await expect(reports.pdf('item-list', { fonts: scratch({ 'kaiu.ttf': 'no font' }) })).rejects.toThrow(
    /kaiu\.ttf cannot be used as a font/,
  );
});

test('a cell longer than a page runs on under a repeated head, and a word longer than a line is broken', async () => {
  const title = Array.from({ length: 700 }, (_, at) => `第${at}句，`).join('') + 'x'.repeat(300);
  const pdf = await withTitle(title, { identifier: 'R'.repeat(90) }).pdf('item-list');
  expect(pdf.pages.length).toBeGreaterThan(1);
  const cells = pdf.pages.map(({ text }) => /序號典藏號題名時間(?:1R{90})?(.*)館內使用/.exec(text)[1]);
  expect(cells.join('')).toBe(title);
  expect(
    pdf.pages
      .flatMap(({ items }) => items)
      .filter(({ str, x }) => str.startsWith('，') && x === pdf.pages[0].find('第0句')[0].x),
  ).toEqual([]);
  expect(faultsOfLayout(pdf)).toEqual([]);
});

test.each([
  [60, 'It is set in 11 pt.'],
  [400, 'It is set in 7 pt, on 3 labels.'],
])('a summary of %i characters is reported, and still printed whole', async (length, outcome) => {
  const pdf = await withTitle('照'.repeat(length), { date: '1958/11/07' }).pdf('labels-3x5', { skip: 19 });
  expect(worded(pdf.problems).map(({ file, field, cause }) => [file, field, cause])).toEqual([
    [
      'records/a/1.yaml',
      '題名 (Title)',
      `At ${2 * length} bytes, the summary of A1 is too long for its label. ${outcome}`,
    ],
  ]);
  expect(pdf.text.replaceAll('照片標籤', '').match(/照/g)).toHaveLength(length);
  expect(pdf.text).toContain('1958/11/07');
  expect(pdf.pages.map(({ size }) => size)).toEqual(length > 100 ? [A4, A4] : [A4]);
  expect(faultsOfLayout(pdf)).toEqual([]);
});

test('markup and formulas stay text in every format', async () => {
  const title = '=1+1 </title><script>x</script> A&B"< (a\\b) _x0041_';
  const reports = withTitle(title, { identifier: '007' });
  const made = async (format) => Buffer.from((await reports.make('item-list', format, { title, user: title })).bytes);
  expect((await reports.pdf('item-list')).text).toContain(solid(title));
  expect(String(await made('html'))).not.toContain('<script');
  expect(String(await made('csv'))).toContain(`"1","'007","'=1+1 </title>`);
  const [list, about] = await readExcelFile(await made('xlsx'));
  expect(list.data[1].slice(0, 2)).toEqual([1, '007']);
  expect(list.data[1][2].replace('_x005F_', '_')).toBe(title);
  expect(about.data[1]).toEqual(['列印日期：2002/4/4']);
});

test("text too long for Excel's cell goes on in the rows beneath", async () => {
  const title = '長𠮷'.repeat(12_000);
  const [{ data }] = await readExcelFile(Buffer.from((await withTitle(title).make('item-list', 'xlsx')).bytes));
  expect(data.slice(1).map((row) => row[1])).toEqual(['A1', null]);
  expect(data[1][2] + data[2][2]).toBe(title);
});
