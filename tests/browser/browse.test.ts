// The map, the timeline and old addresses, as a reader uses them.
import { beforeAll, expect, test } from 'vitest';
import { useBrowser } from '../support/browser.ts';
import { build } from '../support/cli.ts';
import { catalogue } from '../support/files.ts';
import { general } from '../support/units.ts';

const { serve, open } = useBrowser();
const SETTINGS = 'format: 1\ntitle: Test\nlanguages: [en]\nrecord_files: false\npdf_limit: 0\n';
const titles = (page, within) => page.locator(`${within} .browse-rows a`).allTextContents();

let folder;
beforeAll(async () => {
  const many = Array.from({ length: 620 }, (_, at) => [
    `records/a/2/${at + 1}.yaml`,
    `title: Log ${at + 1}\ndate: ${1900 + (at % 40)}\ncoordinates: ${(10 + (at % 25) / 10).toFixed(1)}, ${(20 + Math.floor(at / 25) / 10).toFixed(1)}\n`,
  ]);
  const files = {
    ...general('title: <b>Letter</b>\ndate: 1945-08-15\ncoordinates: -40, -60\nplaces: Port\n'),
    ...Object.fromEntries(many),
    'records/a/2/index.yaml': 'title: Logs\n',
    'records/a/3.yaml': 'title: Tablet\ndate: 300 BCE\n',
    'records/a/4.yaml': 'title: Rough\ndate: 1945\n',
    'authorities/places/port.yaml': 'name: Port\ncoordinates: -40, -60\n',
    'catalogue.yaml': `${SETTINGS}redirects:\n  /old/1: A-1\n  /index.php?p=card&id=3: A-3\n  /index.php?p=card: /records/\n`,
  };
  folder = await build(catalogue(files));
});

test('the timeline zooms from centuries to a day, and Back returns', async () => {
  const page = await open(`${await serve(folder)}timeline/`);
  await page.waitForSelector('.periods');
  expect(await page.locator('.periods button:enabled .visually-hidden').allTextContents()).toEqual([
    '300 BCE–201 BCE: 1 record',
    '1900–1999: 622 records',
  ]);
  for (const name of ['1900–1999', '1940–1949', '1945'])
    await page.getByRole('button', { name: new RegExp(`^${name}:`) }).click();
  await page.waitForSelector('text=1 record is dated too roughly');
  expect(await titles(page, 'main')).toEqual(['Rough', '<b>Letter</b>']);
  for (const name of ['August 1945', 'August 15, 1945'])
    await page.getByRole('button', { name: new RegExp(`^${name}:`) }).click();
  await expect.poll(() => titles(page, 'main')).toEqual(['<b>Letter</b>']);
  expect(page.url()).toContain('?period=day-1945-8-15');
  await page.goBack();
  await page.waitForSelector('.trail strong:text-is("August 1945")');
  await page.click('.browse-rows a');
  await page.waitForURL(/records\/a\/A-1\/$/);
});

test("a period's link searches for it", async () => {
  const page = await open(`${await serve(folder)}timeline/?period=decade-1940`);
  await page.click('text=Search all records');
  await page.waitForSelector('.results >> text=Rough');
});

test('the points cluster, and the keyboard reaches their records', async () => {
  const page = await open(`${await serve(folder)}map/`);
  await page.waitForSelector('.point');
  const counts = await page.locator('.point').allTextContents();
  expect(counts.length).toBeLessThan(10);
  expect(counts.reduce((sum, count) => sum + Number(count || 1), 0)).toBe(622);
  await page.press('.point[title="2 entries here"]', 'Enter');
  await expect.poll(() => titles(page, '.leaflet-popup')).toEqual(['Port', '<b>Letter</b>']);
  expect(await page.evaluate(() => document.activeElement.textContent)).toBe('Port');
});

test("a record's position opens the map at it", async () => {
  const page = await open(`${await serve(folder)}records/a/A-2-620/`);
  await page.click('a[href*="map/?at="]');
  await expect.poll(() => titles(page, '.leaflet-popup')).toEqual(['Log 620']);
});

test('without JavaScript the list has every point', async () => {
  const page = await open(`${await serve(folder)}map/`, { javaScriptEnabled: false });
  const listed = await titles(page, 'main');
  for (let next = page.locator('[rel=next]'); (await next.count()) > 0;) {
    await page.goto(new URL(await next.getAttribute('href'), page.url()).href);
    listed.push(...(await titles(page, 'main')));
  }
  expect(new Set(listed).size).toBe(622);
});

test('a map that cannot load says so', async () => {
  const page = await open();
  await page.route('**/browse-data/**', (route) => route.abort());
  await page.goto(`${await serve(folder)}map/`);
  expect(await page.textContent('[role=alert]')).toContain('could not be loaded');
});

test('a tile server takes the place of the outline', async () => {
  const map = "map: { tiles: '/tiles/{z}/{x}/{y}.png', attribution: <Us> }\n";
  const site = await serve(
    await build(catalogue({ ...general('title: a\ncoordinates: 1, 2\n'), 'catalogue.yaml': SETTINGS + map })),
  );
  const page = await open();
  const tile = page.waitForRequest(/\/tiles\/13\/\d+\/\d+\.png$/);
  await page.goto(`${site}map/`);
  await tile;
  expect(await page.textContent('.leaflet-control-attribution')).toBe('<Us>');
});

test.each([
  ['old/1', 'records/a/A-1/'],
  ['index.php/?id=3&utm=x&p=card', 'records/a/A-3/'],
  ['index.php?p=card&id=99', 'records/'],
])('the old address %s leads to %s', async (from, to) => {
  const site = await serve(folder);
  const page = await open(site + from);
  await expect.poll(() => page.url()).toBe(site + to);
});
