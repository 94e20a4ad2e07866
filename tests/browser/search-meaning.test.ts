// What a reader means by a query, and what the page does with it.
import { readFileSync } from 'node:fs';
import { parse } from 'csv-parse/sync';
import { beforeAll, expect, test } from 'vitest';
import { hitKeys, search, total, useBrowser } from '../support/browser.ts';
import { build } from '../support/cli.ts';
import { catalogue } from '../support/files.ts';

const { serve, open, look } = useBrowser();
const BOX = '#search [name=q]';
const LONG_TITLE = 'Correspondence with the prefecture of the department about the counting of households';
const TITLES = {
  hawaii: 'Hawaiʻi deeds',
  rourke: 'O’Rourke deeds',
  diary: 'Diary of a nurse',
  diaries: 'Diaries of a miner',
  hyphen: 'Co-operative store',
  closed: 'Cooperative dairy',
  french: 'Journaux de l’église',
  arabic: 'كتاب المدرسة',
  hebrew: 'מכתב מירושלים',
  kitab: 'किताब',
  kutub: 'कुतुब',
  plan: '張瀾與羅隆基答覆民主同盟計畫',
  painting: '油畫',
  years: 'War of 1914-1918',
};
let out, url;

beforeAll(async () => {
  const letters = Array.from({ length: 45 }, (_, at) => [
    `records/c/${at}.yaml`,
    `title: Letter\nsubjects: Topic ${at}\n`,
  ]);
  const root = catalogue({
    'catalogue.yaml': 'format: 1\ntitle: Test\nlanguage: en\nlanguages: [en, fr]\npdf_limit: 0\n',
    'records/w/index.yaml': 'identifier: W\ntitle: Words\n',
    ...Object.fromEntries(
      Object.entries(TITLES).map(([name, title]) => [
        `records/w/${name}.yaml`,
        `address: ${name}\nunit_key: ${name}\ntitle: ${title}\n`,
      ]),
    ),
    'records/a/index.yaml':
      'identifier: MS C 271\ntitle: Census\nlevel: fonds\ndate: 1850~1870\ncreators: Prefecture\naccess: Closed until 2040.\n',
    'records/a/1/index.yaml': 'identifier: S1\ntitle: Vaison-la-Romaine\nlevel: series\nbox: 1\n',
    'records/a/1/1.yaml': 'identifier: F1\ntitle: List\ndate: 1861\nfolder: 4\npeople: Roumanille, Joseph\n',
    'records/a/1/2.yaml': 'identifier: F2\ntitle: Map\nscope: |\n  ## Heading\n\n  - first {*bold*} item\n  - second\n',
    'records/a/2/index.yaml': `identifier: S2\ntitle: ${LONG_TITLE}\nlevel: series\ndate: 1900\n`,
    'records/a/2/1.yaml': 'identifier: F3\ntitle: List for Vaison-la-Romaine\ndate: 1861\nbox: 10\n',
    'records/a/2/2.yaml': 'identifier: F4\ntitle: Map\nbox: 12\nscope: C is for 271 ms\n',
    'records/c/index.yaml': 'identifier: L\ntitle: Many\n',
    ...Object.fromEntries(letters),
  });
  out = await build(root);
  url = `${await serve(out)}search/`;
});

const addresses = async (page) => (await hitKeys(page)).map((key) => key.split('/').at(-1));
const parameters = (page) => [...new URL(page.url()).searchParams].map((pair) => pair.join('=')).join('&');

test.each([
  ['q=Hawaii', ['hawaii']],
  ["q=Hawai'i", ['hawaii']],
  ['q=ORourke', ['rourke']],
  ['q=rourke', ['rourke']],
  ['q=diary', ['diary', 'diaries']],
  ['q=diaries', ['diaries', 'diary']],
  ['q="diaries"', ['diaries']],
  ['q=diaries&exact=1', ['diaries']],
  ['q=deeds -orourke', ['hawaii']],
  ['q=cooperative', ['closed', 'hyphen']],
  ['q=co-operatives', ['hyphen', 'closed']],
  ['q="cooperative store"', ['hyphen']],
  ['q=cooperative&exact=1', ['closed']],
  ['q=19141918', []],
  ['q=journal églises', ['french']],
  ['q=کتاب مدرسه', ['arabic']],
  ['q=کتا', ['arabic']],
  ['q=الكتاب', ['arabic']],
  ['q=ירושלים', ['hebrew']],
  ['q=किताब', ['kitab']],
  ['q=计划', ['plan']],
  ['q=答复民主', ['plan']],
  ['q=油划', []],
  ['q=计划&exact=1', []],
  ['q=《民主同盟》', ['plan']],
  ['q=张澜、罗隆基', ['plan']],
  ['q=张澜、罗隆基&exact=1', []],
  ['q=« Diary of »', ['diary']],
  ['q=MS C 271', ['a']],
  ['q=MS C 271 map', ['F2', 'F4']],
  // One that matches alone comes first.
  ['q=Vaison-la-Romaine 1861', ['F3', 'F1']],
  ['q=Vaison-la-Romaine 1861&exact=1', ['F3']],
  // One of the terms must be in the record itself.
  ['q=census vaison', ['S1', 'F3']],
  ['q=map -vaison', ['F2', 'F4']],
  ['row=and:isad.series.title:vaison', ['S1', 'F1', 'F2']],
  ['row=and:isad.fonds.title:vaison', []],
  ['row=and:isad.series.title:vaison&q=list', ['F1']],
  ['row=and:isad.title:map&row=not:isad.series.title:vaison', ['F4']],
  ['row=and:isad.creators:prefecture', ['a']],
  ['row=and:isad.creators:prefecture&row=and:isad.title:map', ['F2', 'F4']],
  ['q="box 12"', ['F4']],
  ['row=and:isad.box:1', ['S1', 'F1', 'F2']],
  ['q=map&from=1860&to=1865', []],
  ['q=map&from=1860&to=1865&undated=parent', ['F2']],
  ['q=map&from=1860/05/01&to=1865&undated=parent', ['F2']],
])('?%s finds %j', async (query, found) => {
  const page = await look(`${url}?${query}`);
  expect(await total(page)).toBe(found.length);
  expect(await addresses(page)).toEqual(found);
});

test('a result shows the level that matched, and a passage without marks', async () => {
  const page = await open(`${url}?q=vaison second`);
  await total(page);
  expect(await page.locator('.place .matched a > *').allTextContents()).toEqual(['Series', 'Vaison']);
  expect(await page.textContent('.elsewhere dd')).toBe('Heading\nfirst bold item\nsecond');
});

test('results are grouped by collection, with a way to the rest of each', async () => {
  const page = await open(`${url}?q=letter OR list`);
  await total(page);
  await page.check('.grouping input');
  expect(await total(page)).toBe(47);
  expect(
    await page.$$eval('[data-group]', (groups) => groups.map(({ dataset }) => `${dataset.group} ${dataset.count}`)),
  ).toEqual(['a 2', 'c 45']);
  await page.click('text=All 45 in this collection');
  expect(await total(page)).toBe(45);
});

test('an empty result suggests a near spelling that has hits', async () => {
  const page = await open(`${url}?q=Rouamnille lisst`);
  expect(await total(page)).toBe(0);
  await page.click('text=Did you mean “Roumanille list”? 1 result');
  expect(await total(page)).toBe(1);
  await search(page, { q: 'Rouamnille', in: 'w' });
  expect(await page.locator('.respelled').count()).toBe(0);
});

test('the box offers names as a reader types', async () => {
  const page = await open(url);
  await page.fill(BOX, 'joseph rou');
  await page.waitForSelector('[role=option]:has-text("Roumanille, Joseph")');
  await page.press(BOX, 'ArrowDown');
  await page.press(BOX, 'Enter');
  await expect.poll(() => page.inputValue(BOX)).toBe('"Roumanille, Joseph"');
  expect(await total(page)).toBe(1);
});

test('the form offers the fields in use, and a branch', async () => {
  const page = await open(`${url}?row=and:title:map`);
  await page.waitForSelector('.branch');
  const offered = await page.locator('[data-focus="field 0"] option').allTextContents();
  expect(offered).toContain('Series name');
  expect(offered.filter((name) => /Sub-series|Appraisal|Place/.test(name))).toEqual([]);
  expect(await page.locator('[data-focus="join 0"] option').allTextContents()).toEqual(['AND', 'NOT']);
  await page.selectOption('[data-focus="branch 0"]', 'a');
  await page.selectOption('[data-focus="branch 1"]', 'a/S2');
  await total(page);
  expect(await addresses(page)).toEqual(['F4']);
});

test('what the form shows is what the results apply', async () => {
  const page = await open(`${url}?row=and:title:letter&row=and:subject:7`);
  expect(await total(page)).toBe(1);
  await page.click('[data-focus="removeRow 1"]');
  expect(await total(page)).toBe(45);
  await page.fill('[data-focus="value 0"]', 'map');
  expect(await page.textContent('.unsent')).toBe('Not applied yet.');
  await page.click('.pager [rel=next]');
  expect(await total(page)).toBe(45);
  expect(parameters(page)).toBe('row=and:title:letter&page=2');
  await expect.poll(() => page.inputValue('[data-focus="value 0"]')).toBe('letter');
});

test('a mistyped year can be corrected, and the years say what they hide', async () => {
  const page = await open(`${url}?q=map OR list&from=186o`, { viewport: { width: 390, height: 800 } });
  expect(await total(page)).toBe('date');
  await page.fill('.range [name=from]', '1860');
  await page.press('.range [name=from]', 'Enter');
  await page.waitForSelector('[data-total="2"]');
  expect(await page.textContent('.undated span')).toBe('The years hide 2 undated records.');
  await page.check('.undated input');
  expect(await total(page)).toBe(4);
});

test('a long facet has a filter, and on a phone the count stays in view', async () => {
  const page = await open(`${url}?q=letter`, { viewport: { width: 390, height: 500 } });
  await total(page);
  await page.click('.refine > summary');
  await page.fill('[data-facet=subject] [type=search]', '44');
  await expect.poll(() => page.locator('[data-facet=subject] li').count()).toBe(1);
  await page.check('[data-facet=subject] li input');
  await total(page);
  const count = page.locator('.refine > summary small');
  expect(await count.textContent()).toBe('1 result');
  expect((await count.boundingBox()).y).toBeGreaterThanOrEqual(0);
});

test('Back restores the scroll position', async () => {
  const page = await open(`${url}?q=letter`);
  await total(page);
  const link = page.locator('.hits h3 a').last();
  await link.scrollIntoViewIfNeeded();
  const top = await page.evaluate(() => scrollY);
  expect(top).toBeGreaterThan(500);
  await Promise.all([page.waitForURL(/records/), link.click()]);
  await page.goBack();
  await expect.poll(() => page.evaluate(() => scrollY)).toBe(top);
});

test('the CSV has whole context and no doubled column, and its error goes when it succeeds', async () => {
  let isBroken = false;
  const intercept = (path, response) =>
    isBroken && path.includes('summaries/') && Boolean(response.writeHead(500).end());
  const page = await open(`${await serve(out, { intercept })}search/?q=letter OR 1861 OR deeds`);
  await total(page);
  isBroken = true;
  await page.click('text=Download CSV');
  await page.waitForSelector('.failure');
  isBroken = false;
  const [download] = await Promise.all([page.waitForEvent('download'), page.click('text=Download CSV')]);
  expect(await page.locator('.failure').count()).toBe(0);
  const rows = parse(readFileSync(await download.path()), { bom: true, columns: true });
  const filled = Object.entries(rows.find(({ Reference }) => Reference === 'F3')).filter(
    ([name, text]) => text && name !== 'URL',
  );
  expect(Object.fromEntries(filled)).toEqual({
    Reference: 'F3',
    Title: 'List for Vaison-la-Romaine',
    Level: 'Unit',
    Date: '1861',
    'Part of': `Census › ${LONG_TITLE}`,
    'Collection reference': 'MS C 271',
    'Kept in': 'Box 10',
    'Conditions governing access': 'Closed until 2040.',
  });
});
