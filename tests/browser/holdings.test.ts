// The page of holdings, the request slip, and reports as a browser prints them.
import { gzipSync } from 'node:zlib';
import { beforeAll, expect, test } from 'vitest';
import { archive, FULL_SUMMARY } from '../outputs/reports/archive.ts';
import { readPdf, reportsOn } from '../outputs/reports/printed.ts';
import { useBrowser } from '../support/browser.ts';
import { build } from '../support/cli.ts';
import { catalogue, read, scratch } from '../support/files.ts';
import { FILE, general, government } from '../support/units.ts';

const { serve, open } = useBrowser();
const MARKUP = '<img src=x onerror="window.ran=1">';
const RECORDS = {
  'records/a/index.yaml': 'identifier: A\ntitle: Papers\n',
  'records/a/1.yaml': JSON.stringify({ identifier: 'A1', title: MARKUP, date: '1921', box: '7' }),
  'records/a/2.yaml': 'identifier: A2\ntitle: Chart\ndate: 1929/1945\ndigital_objects: https://example.org/chart\n',
  'records/a/3.yaml': 'identifier: A3\ntitle: Undated\n',
  'records/a/4.yaml': 'identifier: A4\ntitle: Closed\ndate: 1990\naudience: staff\n',
  'records/a/5.yaml': 'identifier: A5\ntitle: Deed\ndate: 1741\n',
};
let folder, site;

beforeAll(async () => {
  folder = await build(catalogue(government(`${FILE}date: 1946\n`, RECORDS)));
  site = await serve(folder);
});

const pairs = (page, within) =>
  page.$$eval(`${within} dl > div`, (rows) =>
    rows.map((row) => `${row.querySelector('dt').textContent.trim()} ${row.querySelector('dd > span').textContent}`),
  );

async function add(page, ...keys) {
  for (const key of keys) {
    await page.goto(`${site}records/${key}/`);
    await page.click('[data-request]');
  }
}

test('the holdings count what is public, by collection, by decade and by copy', async () => {
  const page = await open(site);
  await page.click('main a:text("館藏統計")');
  await page.waitForURL(`${site}holdings/`);
  expect(await page.locator('.totals dd').allTextContents()).toEqual(['2', '5', '1741–1946', '40%']);
  expect(await pairs(page, '#collections')).toEqual(['Papers 4', '國民政府 1']);
  expect(await pairs(page, '#decades')).toEqual(['1740年代 1', '1920年代 2', '1930年代 0', '1940年代 1']);
  expect(await page.textContent('#decades p')).toContain('另有 1 筆年代不詳');
  expect(await pairs(page, '#digitised')).toEqual(['全部 40%', 'Papers 25%', '國民政府 100%']);
  const widths = await page.$$eval('#collections rect', (bars) => bars.map((bar) => bar.getBoundingClientRect().width));
  expect(widths[0] / widths[1]).toBeCloseTo(4);
});

test('a reader gathers records, changes the list, and prints a slip', async () => {
  const page = await open();
  await add(page, 'a/A1', 'a/A3', 'ng/001064520001', 'a/A3', 'a/A5');
  expect(await page.innerText('[data-request]')).toBe('已加入，按此移除');
  await page.click('[data-requests]:has-text("3")');
  await page.getByRole('button', { name: '移除 A5' }).click();
  await page.getByRole('button', { name: '清空清單' }).click();
  expect(await page.isVisible('.empty')).toBe(true);
  await page.keyboard.press('Enter');
  await page.reload();
  await page.getByLabel('姓名').fill('A Reader');
  await page.emulateMedia({ media: 'print' });
  const slip = (await page.innerText('body')).replace(/\s+/g, ' ');
  expect(slip).toContain(
    `調出 歸還 Papers · 盒號 7 1 A1、盒號 7 ${MARKUP} 1921 國史館 · 國民政府 2 001064520001 租界收回 1946 使用限制：開放 讀者簽名`,
  );
  expect(slip).not.toMatch(/移除|檢索/);
  const { pages } = await readPdf(await page.pdf({ format: 'A4' }));
  expect(pages.map(({ text }) => /AReader.*001064520001/.test(text))).toEqual([true]);
  expect(await page.evaluate(() => [window.ran, JSON.stringify(localStorage).includes('Reader')])).toEqual([
    undefined,
    false,
  ]);
  expect(gzipSync(read(folder, 'records/ng/001064520001/index.html')).length).toBeLessThan(8000);
});

test('a browser that keeps nothing says so, and a damaged list is an empty one', async () => {
  const page = await open(`${site}request/`);
  await page.evaluate(() => localStorage.setItem('fondsite-requests /', '[null, {"path": 1}]'));
  await page.reload();
  expect(await page.isVisible('.empty')).toBe(true);
  await page.addInitScript(() => {
    Storage.prototype.setItem = () => {
      throw new Error('Refused');
    };
  });
  await add(page, 'a/A1');
  expect(await page.innerText('.requesting')).toMatch(/^加入調閱清單\s+瀏覽器不允許儲存/);
});

test("an archive's own page keeps the address /holdings/", async () => {
  const out = await build(catalogue({ ...RECORDS, 'pages/holdings.md': '# Our own guide\n' }));
  expect(read(out, 'holdings/index.html')).toMatch(/<h1[^>]*>\s*Our own guide/);
  expect(read(out, 'index.html')).toContain('records/holdings.html');
  expect(read(out, 'records/holdings.html')).toContain('年代分布');
});

test('an archive that has digitised nothing gets no chart of it', async () => {
  const out = await build(catalogue(general('title: Letter\n')));
  expect(read(out, 'holdings/index.html').match(/<section id="\w+"/g)).toEqual(['<section id="collections"']);
});

test('a report in HTML prints on its own paper, with its heading on every page', async () => {
  const reports = reportsOn(archive());
  const english = { language: 'en', user: 'Clerk' };
  const made = async (name, options) => (await reports.make(name, 'html', { ...english, ...options })).bytes;
  const served = await serve(
    scratch({
      'register.html': await made('register'),
      'labels.html': await made('labels-3x5', { scheme: 'chiang-kai-shek-photos' }),
    }),
  );
  const page = await open(`${served}register.html`);
  const register = await readPdf(await page.pdf({ preferCSSPageSize: true }));
  expect(register.pages.length).toBeGreaterThan(1);
  for (const [at, { size, text }] of register.pages.entries()) {
    expect(size).toEqual([420, 297]);
    for (const words of [
      'Printed:2002/4/4',
      'AccessionNumber',
      'AcademiaSinica',
      `Page${at + 1}of${register.pages.length}`,
    ])
      expect(text).toContain(words);
  }
  await page.goto(`${served}labels.html`);
  expect((await page.innerText('.labels > div')).replace(/\s/g, '')).toBe(`01/0001/001${FULL_SUMMARY}1958/11/01`);
  const labels = await readPdf(await page.pdf({ preferCSSPageSize: true }));
  expect(labels.pages.map(({ size, text }) => [...size, text.match(/0\d\/000\d\/\d{3}/g).length])).toEqual([
    [210, 297, 20],
    [210, 297, 7],
  ]);
});
