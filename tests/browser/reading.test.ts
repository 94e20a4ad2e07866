// From a record to the reading room: its context, the whole finding aid, and a request that is sent.
import { beforeAll, expect, test } from 'vitest';
import { readPdf } from '../outputs/reports/printed.ts';
import { hitKeys, total, useBrowser } from '../support/browser.ts';
import { build } from '../support/cli.ts';
import { catalogue, read } from '../support/files.ts';

const { serve, open, look } = useBrowser();
const SETTINGS = `format: 1
title: Test
languages: [en]
page_size: 2
contact: ask@example.org
requests: { aeon: 'https://aeon.example.org/logon' }
`;
const CLOSED = `Closed {/until/} 2070. ${'Ask the archivist first. '.repeat(8)}The end.`;
const NAMES = ['Zinc works', 'Éclair bakery', 'Dock board', 'Estate office', 'Ferry company', 'Gas works'];
let folder, site;

beforeAll(async () => {
  folder = await build(
    catalogue({
      'catalogue.yaml': SETTINGS,
      'records/a/index.yaml':
        'identifier: MS 1\ntitle: Clinic\nrepository: Town archive\nreproduction: http://rightsstatements.org/vocab/InC/1.0/\n',
      'records/a/1/index.yaml': JSON.stringify({
        identifier: 's-123456789012',
        title: 'Cases',
        access: CLOSED,
        box: '12',
      }),
      'records/a/1/1.yaml': 'unit_key: one\ntitle: A & B\ndate: 1931-03-02\nfolder: 1\ncreators: Clinic staff\n',
      'records/a/1/2.yaml': 'unit_key: two\ntitle: Path\nbox: 3\ndigital_objects: scans/2.tif\n',
      'records/a/1/3.yaml':
        'unit_key: three\ntitle: Linked\nbox: 12\ndigital_objects: { href: "https://example.org/3", role: image-service }\n',
      'records/a/1/4.yaml': 'title: Withheld case\naudience: staff\n',
      ...Object.fromEntries(
        NAMES.map((name, at) => [`records/c${at}/index.yaml`, `title: ${name}\ndate: ${1950 - at}\n`]),
      ),
    }),
  );
  site = await serve(folder);
});

const textOf = async (page, selector) => (await page.innerText(selector)).replace(/\s+/g, ' ');

async function listOf(...keys) {
  const page = await open();
  for (const key of keys) {
    await page.goto(`${site}records/${key}/`);
    await page.dblclick('[data-request]');
  }
  await page.goto(`${site}request/`);
  return page;
}

test('a record shows its call number, and what the levels above say', async () => {
  const page = await look(`${site}records/a/one/`);
  expect(await textOf(page, '.call-number')).toBe('Call number MS 1, Box 12, Folder 1');
  expect(await textOf(page, 'header .notice')).toMatch(/Closed until 2070.* Stated at a higher level \(Unit\): Cases$/);
  expect(await textOf(page, '.context')).toMatch(/In Copyright Stated at .* Clinic$/);
  expect(await textOf(page, '#citation')).toContain('Clinic, Cases, Box 12, Folder 1, Town archive, reference MS 1.');
  await page.goto(`${site}records/a/s-123456789012/`);
  expect(await textOf(page, 'article > header')).not.toContain('123456789012');
});

test('only what a reader can open is online', async () => {
  const page = await look(`${site}search/?images=online`);
  await total(page);
  expect(await hitKeys(page)).toEqual(['a/three']);
  expect(await page.locator('.results .tag').allTextContents()).toEqual(['Online', 'Conditions apply']);
  expect(read(folder, 'records/a/three/index.html')).not.toContain('image-service');
  expect(read(folder, 'records/a/two/index.html')).toContain('not online; please ask');
});

test('a search finds a box that a unit has from above', async () => {
  const page = await look(`${site}search/?q="box 12"`);
  await total(page);
  expect((await hitKeys(page)).sort()).toEqual(['a/one', 'a/s-123456789012', 'a/three']);
});

test('going up leads to the page that lists the record', async () => {
  const page = await look(`${site}records/a/three/`);
  await page.goto(
    await page
      .locator('.breadcrumbs a')
      .last()
      .evaluate((link) => link.href),
  );
  expect(await textOf(page, '#contents tbody')).toBe('3 Linked Online Conditions apply Box 12');
});

test('the whole finding aid is one page, with boxes and folders', async () => {
  const page = await look(`${site}records/a/`);
  await page.goto(await page.locator('.whole a:not([download])').evaluate((link) => link.href));
  const rows = await page.$$eval('#inventory tr', (all) => all.map((row) => row.innerText.replace(/\s+/g, ' ').trim()));
  expect(rows).toEqual(['Title Box Folder', 'A & B 1931/03/02 12 1', 'Path 3', 'Linked Online 12']);
  expect(await textOf(page, '#inventory .notice')).toContain('Closed until 2070');
});

test('the list is grouped by box, has whole notes, and can be sent', async () => {
  const page = await listOf('a/one', 'c0', 'a/two', 'a/three');
  await page.getByLabel('Name').fill('A Reader');
  expect(await page.$$eval('.group th', (all) => all.map((cell) => cell.firstChild.textContent))).toEqual([
    'Town archive · Clinic · Box 3',
    'Town archive · Clinic · Box 12',
    'Zinc works',
  ]);
  expect(await textOf(page, '.slip')).toMatch(/Closed until 2070\..*The end\./);
  const form = new URL(await page.locator('.group a').nth(1).getAttribute('href'));
  expect(Object.fromEntries(form.searchParams)).toMatchObject({
    ItemSubTitle: 'A & B; Linked',
    CallNumber: 'MS 1',
    ItemVolume: 'Box 12',
  });
  const mail = new URL(await page.getAttribute('[data-do=mail]', 'href'));
  expect(mail.pathname).toBe('ask@example.org');
  expect(mail.searchParams.get('body')).toMatch(/^Name: A Reader\r\n.*- MS 1, Box 12, Folder 1 · A & B/s);
  const { pages } = await readPdf(await page.pdf({ width: '18cm', height: '12cm' }));
  const withRecords = pages.filter(({ text }) => /Issued\s*Returned/.test(text));
  expect(withRecords.length).toBeGreaterThan(1);
  expect(withRecords.filter(({ text }) => !/A\s*Reader/.test(text))).toEqual([]);
});

test('removing a request keeps the scroll position, and Undo its place', async () => {
  const page = await listOf('c0', 'c1', 'c2', 'c3', 'c4', 'c5');
  await page.setViewportSize({ width: 390, height: 400 });
  const titles = () => page.locator('.slip td a').allTextContents();
  const button = page.getByRole('button', { name: /Remove.*Éclair/ });
  await button.scrollIntoViewIfNeeded();
  const before = await page.evaluate(() => scrollY);
  await button.click();
  expect(await page.evaluate(() => scrollY)).toBe(before);
  await page.click('[data-do=undo]');
  expect(await titles()).toEqual(NAMES);
});

test('a citation is saved as RIS', async () => {
  const page = await open(`${site}records/a/one/`);
  const [download] = await Promise.all([page.waitForEvent('download'), page.click('[data-save=ris]')]);
  const lines = read(await download.path()).split('\r\n');
  expect(lines.slice(0, 4)).toEqual(['TY  - MANSCPT', 'TI  - A & B', 'AU  - Clinic staff', 'DA  - 1931/03/02']);
  expect(lines).toContain('AN  - MS 1, Box 12, Folder 1');
});

test('the collections are filtered, sorted and picked by letter, from any page of the list', async () => {
  const page = await open(`${site}records/page-2.html?sort=date`);
  const found = () => page.locator('#found a').allTextContents();
  await expect.poll(found).toEqual(['Clinic', ...NAMES.toReversed()]);
  await page.selectOption('[name=sort]', '');
  await page.check('[name=initial][value=E]');
  expect(await found()).toEqual(['Éclair bakery', 'Estate office']);
  await page.fill('[name=filter]', 'eclair');
  await page.reload();
  await expect.poll(found).toEqual(['Éclair bakery']);
});

test('a collection’s downloads are saved under different names', () => {
  const names = [...read(folder, 'downloads/index.html').matchAll(/download="(a[-.][^"]+)"/g)].map(([, name]) => name);
  expect(new Set(names).size).toBe(9);
});
