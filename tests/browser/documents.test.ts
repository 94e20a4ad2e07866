// The text of scans, PDFs and recordings, from the files to a reader's screen.
import { join } from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { hitKeys, search, total, useBrowser } from '../support/browser.ts';
import { fondsite } from '../support/cli.ts';
import { alto, hocr, pageXml, pdfOf } from '../support/documents.ts';
import { catalogue, contents, read, SAMPLE, scratch, write } from '../support/files.ts';
import { jpeg } from '../support/scans.ts';
import { readFileSync } from 'node:fs';

const { serve, open, look } = useBrowser();
const SETTINGS = 'format: 1\ntitle: Test\nlanguage: en\nlanguages: [en]\npdf_limit: 0\n';
let root, out, site, built;

const buildSite = (into) => fondsite(['build', root, '--out', into, '--base-url', site]);

beforeAll(async () => {
  const picture = await jpeg('white', 500, 500);
  const filler = Array.from({ length: 10 }, (_, at) => [
    [`scans/log/${at + 5}.jpg`, picture],
    [`scans/log/${at + 5}.txt`, at === 8 ? 'A porpoise at the harbour' : `Calm on day ${at}`],
  ]);
  root = catalogue({
    'catalogue.yaml': SETTINGS,
    'records/a/index.yaml': 'identifier: A\ntitle: Papers\n',
    'records/a/1.yaml': 'title: Log\ndate: 1901\ndigital_objects: log/\n',
    'records/a/2.yaml': 'title: Harbour report\ndate: 1950\ndigital_objects: [report.pdf, locked.pdf]\n',
    'records/a/3.yaml': 'title: Interview\ndigital_objects: talk.wav\n',
    'records/a/4.yaml': 'title: Leaves\ndigital_objects: [broken.jpg, long.jpg]\n',
    ...Object.fromEntries([1, 2, 3, 4].map((page) => [`scans/log/${page}.jpg`, picture])),
    ...Object.fromEntries(filler.flat()),
    'scans/log/2.xml': alto(['Two diaries', 'of the harbour']),
    'scans/log/3.hocr': hocr(['修 復 防 波', '堤 計 畫']),
    'scans/log/page/4.xml': pageXml(['<script>alert(1)</script> harbour']),
    'scans/log/1.xml': '<mods><note>secretmetadata</note></mods>',
    'scans/report.pdf': await pdfOf(['Contents', 'A narwhal in the harbour']),
    'scans/locked.pdf': await pdfOf(['locked'], { userPassword: 'x' }),
    'scans/talk.wav': readFileSync(join(SAMPLE, 'scans/qingyu/fog-signal.wav')),
    'scans/talk.vtt': 'WEBVTT\n\n00:01.000 --> 00:02.000\nThe foghorn\n',
    'scans/broken.jpg': picture,
    'scans/broken.xml': alto(['lost']).slice(0, -20),
    'scans/long.jpg': picture,
    'scans/long.txt': 'first\fsecretsecond',
    'scans/stray.txt': 'secretstray',
  });
  out = join(scratch(), 'site');
  site = await serve(out);
  built = await buildSite(out);
});

test('each file that gives no text is named, and the rest builds', async () => {
  expect(built.status).toBe(0);
  expect(built.stderr.match(/scans\/[\w./]+/g).sort()).toEqual([
    'scans/broken.xml',
    'scans/locked.pdf',
    'scans/long.txt',
    'scans/stray.txt',
  ]);
  expect(Object.values(contents(out)).filter((text) => text.includes('secret'))).toEqual([]);
  expect((await fondsite(['check', root])).stdout).toMatch(/scans\/stray\.txt.*belongs to no scan/s);
});

test('the records come first, and then the count of hits in documents', async () => {
  const page = await open();
  const asked = [];
  page.context().on('request', (request) => asked.push(request.url()));
  await page.goto(`${site}search/`);
  await total(page);
  expect(asked.filter((url) => url.includes('/documents/'))).toEqual([]);
  expect(await search(page, { q: 'harbour' })).toBe(1);
  await page.click('text=Also in the text of 4 pages, in 2 documents');
  expect(await total(page)).toBe(2);
  expect(await page.locator('.passages a').allTextContents()).toEqual([
    'Page 2',
    'Page 4',
    '1 more page',
    'PDF, page 2',
  ]);
  expect(await page.locator('.passages span >> nth=1').textContent()).toBe('<script>alert(1)</script> harbour');
});

test.each([
  [{ q: 'diary' }, ['a/A-1']],
  [{ q: 'diary', exact: 1 }, []],
  [{ q: '防波堤计划' }, ['a/A-1']],
  [{ q: 'diary porpoise' }, []],
  [{ q: 'harbour -porpoise -diaries -script' }, ['a/A-2']],
  [{ q: 'harbour', from: 1940 }, ['a/A-2']],
  [{ q: 'harbour', row: 'and:title:log' }, ['a/A-1']],
  [{ q: '-porpoise' }, []],
])('in the documents, %j finds %j', async (query, keys) => {
  const page = await look(`${site}search/?documents=1&${new URLSearchParams(query)}`);
  expect(await total(page)).toBe(keys.length);
  expect(await hitKeys(page)).toEqual(keys);
});

test('with no record, the documents show at once, and a hit opens the viewer with its words marked', async () => {
  const page = await open(`${site}search/?q=diary`);
  expect(await total(page)).toBe(0);
  await page.click('.passages a');
  await page.waitForSelector('.stage[data-drawn="2"] .word-mark');
  expect(await page.locator('.page-text mark').allTextContents()).toEqual(['diaries']);
  expect(await page.textContent('.machine-read')).toMatch(/^Machine-read/);
  const [stage, mark] = await Promise.all(['.stage', '.word-mark'].map((part) => page.locator(part).boundingBox()));
  // The square picture fills the stage, less its margins, and the word begins a tenth of the way across.
  const side = Math.min(stage.width, stage.height) - 24;
  expect(mark.width / side).toBeCloseTo(0.08, 2);
  expect((mark.x - stage.x - (stage.width - side) / 2) / side).toBeCloseTo(0.1, 2);
});

test('the viewer searches within its item, and shows the text of each page', async () => {
  const page = await open(`${site}records/a/A-1/`);
  await expect.poll(() => page.textContent('[data-text]')).toBe('This page has no text.');
  await page.fill('#text input', 'porpoise');
  await page.press('#text input', 'Enter');
  await page.waitForSelector('.stage[data-drawn="13"]');
  await expect.poll(() => page.textContent('[data-text] mark')).toBe('porpoise');
  expect(await page.textContent('#text [role=status]')).toBe('Found on 1 page.');
  await page.click('[data-tool=next]');
  await expect.poll(() => page.textContent('[data-text]')).toBe('Calm on day 9');
});

test('a hit in a PDF leads to its page, and the PDF has a thumbnail', async () => {
  const page = await open(`${site}search/?q=narwhal`);
  await total(page);
  expect(await page.locator('.hits .thumbnail img').count()).toBe(1);
  await page.click('.passages a');
  await page.waitForSelector('[data-text] mark');
  expect(await page.getAttribute('text=Open the PDF at this page', 'href')).toMatch(/file\.pdf#page=2$/);
  await expect.poll(() => page.$eval('.recordings img', (image) => image.naturalHeight)).toBe(320);
});

test('a hit in a recording moves the player there', async () => {
  const page = await open(`${site}search/?q=foghorn`);
  await total(page);
  await page.click('.passages >> text=0:01');
  await expect.poll(() => page.$eval('audio', (player) => player.currentTime)).toBe(1);
});

test('a IIIF canvas has the text of its page, a line at a time', () => {
  const { items } = JSON.parse(read(out, 'iiif/manifests/a/A-1.json'));
  expect(items[0].annotations).toBeUndefined();
  const annotations = JSON.parse(read(out, items[1].annotations[0].id.slice(site.length))).items;
  expect(annotations.map(({ body, target }) => [body.value, target])).toEqual([
    ['Two diaries', `${items[1].id}#xywh=0,0,90,25`],
    ['of the harbour', `${items[1].id}#xywh=0,50,140,25`],
  ]);
});

test.each([
  ['a corrected text', { 'scans/log/13.txt': 'A seal' }],
  ['a restriction', { 'records/a/1.yaml': 'title: Log\nimage_access: 不開放\ndigital_objects: log/\n' }],
  ['the setting', { 'catalogue.yaml': `${SETTINGS}images: { text: false }\n` }],
])('%s takes the old words off the site in a rebuild', async (_, change) => {
  const before = Object.fromEntries(Object.keys(change).map((file) => [file, read(root, file)]));
  const into = join(scratch(), 'site');
  const hasWord = () => Object.values(contents(into)).some((text) => text.includes('porpoise'));
  await buildSite(into);
  expect(hasWord()).toBe(true);
  write(root, change);
  await buildSite(into);
  write(root, before);
  expect(hasWord()).toBe(false);
});
