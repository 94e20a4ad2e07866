import { cpSync, existsSync } from 'node:fs';
import { join } from 'node:path';
import Ajv from 'ajv';
import addFormats from 'ajv-formats';
import { beforeAll, describe, expect, test } from 'vitest';
import { total, useBrowser } from '../support/browser.ts';
import { build, fondsite } from '../support/cli.ts';
import { catalogue, read, REFERENCE, ROOT, SAMPLE, scratch, write } from '../support/files.ts';
import { filesIn } from '../support/scans.ts';
import { general } from '../support/units.ts';

const { serve, open } = useBrowser();
let out, site;

beforeAll(async () => {
  out = join(scratch(), 'site');
  site = await serve(out);
  expect((await fondsite(['build', SAMPLE, '--out', out, '--base-url', site])).status).toBe(0);
});

const harbour = (id) => `${site}records/qingyu-harbour/${id}/`;
const drawn = (page, number) => page.waitForSelector(`.stage[data-drawn="${number}"]`);
const picture = (page) => page.$eval('.stage canvas', (canvas) => canvas.toDataURL());

/** Opens a page, and notes each address that is asked for, with the answer. */
async function watched(url, options) {
  const page = await open(undefined, options);
  const answers = [];
  page.on('response', (response) => answers.push(`${response.status()} ${response.url()}`));
  await page.goto(url);
  return { page, answers };
}

test('a link opens its page; pages turn leftwards, with the transcription beside them', async () => {
  const page = await open(`${harbour('QY-1-01-02')}#page-3`);
  await drawn(page, 3);
  await page.press('.stage', 'ArrowLeft');
  await drawn(page, 4);
  expect(page.url()).toMatch(/#page-4$/);
  const [first, second, stage, text] = await Promise.all(
    ['.strip li >> nth=0', '.strip li >> nth=1', '.stage', '.transcription'].map((part) =>
      page.locator(part).boundingBox(),
    ),
  );
  expect(first.x > second.x).toBe(true);
  expect(text.x > stage.x).toBe(true);
  expect(text.y).toEqual(stage.y);
  await page.click('.strip a >> nth=0');
  await drawn(page, 1);
  await page.fill('.turner input', '2');
  await page.press('.turner input', 'Enter');
  await drawn(page, 2);
});

test('the link to a page is copied', async () => {
  const address = `${harbour('QY-1-01-02')}#page-3`;
  const page = await open(address, { permissions: ['clipboard-read', 'clipboard-write'] });
  await drawn(page, 3);
  await page.click('[data-link=page]');
  await page.waitForSelector('[data-copied] > :not([hidden])');
  expect(await page.evaluate(() => navigator.clipboard.readText())).toBe(address);
});

test('a parent of pictures has the first one as its thumbnail', () => {
  const pictures = (id) => read(out, `records/qingyu-harbour/${id}index.html`).match(/[^/"]+(?=\/full\/)/g);
  expect(pictures('QY-2/')).toContain(pictures('QY-2-04/')[0]);
});

test('a large sheet zooms to its finest tiles, rotates, and fills the screen', async () => {
  const { page, answers } = await watched(harbour('QY-2-03-01'), { reducedMotion: 'reduce' });
  await drawn(page, 1);
  for (let step = 0; step < 5; step++) await page.press('.stage', '+');
  await expect.poll(() => answers.some((answer) => answer.includes(',512,512/512,512/'))).toBe(true);
  const upright = await picture(page);
  await page.click('[data-tool=rotate]');
  await expect.poll(() => picture(page)).not.toBe(upright);
  await page.press('.stage', 'f');
  await page.waitForFunction(() => document.fullscreenElement?.matches('.desk'));
  expect(answers.filter((answer) => !answer.startsWith(`200 ${site}`))).toEqual([]);
});

test('without a script each page is a link; without images there is no viewer', async () => {
  const page = await open(`${site}records/executive-office/00301210102999/`, { javaScriptEnabled: false });
  const [response] = await Promise.all([page.waitForNavigation(), page.click('.strip >> text=99900000003')]);
  expect(response.headers()['content-type']).toBe('image/jpeg');
  const { answers } = await watched(`${site}records/executive-office/00301210102001/`);
  expect(answers.filter((answer) => /viewer\.js/.test(answer))).toEqual([]);
});

test('photographs open as a gallery, and results have thumbnails', async () => {
  const loaded = (page) =>
    page.$$eval('.thumbnail img', (images) => images.filter((image) => image.naturalWidth > 0).length);
  const page = await open(harbour('QY-2-04'));
  expect(await page.isChecked('[value=gallery]')).toBe(true);
  await expect.poll(() => loaded(page)).toBe(11);
  await page.goto(`${site}search/?q=歸帆`);
  await total(page);
  await expect.poll(() => loaded(page)).toBe(1);
});

test('sound and film play, and a PDF opens', async () => {
  const page = await open('about:blank');
  const film = await page.evaluate(async () => {
    const canvas = document.createElement('canvas');
    const timer = setInterval(() => canvas.getContext('2d').fillRect(0, 0, 99 * Math.random(), 99), 20);
    const recorder = new MediaRecorder(canvas.captureStream(), { mimeType: 'video/webm' });
    const pieces = [];
    await new Promise((resolve) => {
      recorder.ondataavailable = ({ data }) => data.size > 0 && pieces.push(data) === 4 && recorder.stop();
      recorder.onstop = resolve;
      recorder.start(100);
    });
    clearInterval(timer);
    return [...new Uint8Array(await new Blob(pieces).arrayBuffer())];
  });
  const root = catalogue(
    general('title: a\ndigital_objects: box\n', {
      'scans/box/a.webm': Buffer.from(film),
      'scans/box/b.pdf': await page.pdf(),
    }),
  );
  cpSync(join(SAMPLE, 'scans/qingyu/fog-signal.wav'), join(root, 'scans/box/c.wav'));
  await page.goto(`${await serve(await build(root))}records/a/A-1/`);
  for (const name of ['audio', 'video']) {
    await page.$eval(name, (player) => Object.assign(player, { muted: true }).play());
    await expect.poll(() => page.$eval(name, (player) => player.currentTime)).toBeGreaterThan(0);
  }
  const pdf = await page.request.get(await page.$eval('text=開啟 PDF', (link) => link.href));
  expect(pdf.headers()['content-type']).toBe('application/pdf');
  expect((await pdf.text()).slice(0, 5)).toBe('%PDF-');
});

describe('IIIF', () => {
  const documents = () => filesIn(join(out, 'iiif')).map((file) => JSON.parse(read(file)));
  const onDisk = (url) => join(out, decodeURIComponent(url.slice(site.length)));

  test.skipIf(!REFERENCE)('every manifest and collection is valid', () => {
    const validate = addFormats(new Ajv({ strict: false })).compile(
      JSON.parse(read(REFERENCE, 'schemas/iiif/iiif_3_0.json')),
    );
    expect(documents().length).toBeGreaterThan(20);
    for (const document of documents())
      expect(validate(document), `${document.id} ${JSON.stringify(validate.errors?.slice(0, 9))}`).toBe(true);
  });

  test('every file that they name exists, with every size and tile that level 0 promises', () => {
    const named = JSON.stringify(documents()).match(/http:\/\/localhost[^"]+\.(json|jpg|wav)/g);
    const services = filesIn(join(out, 'images')).filter((file) => file.endsWith('info.json'));
    const promised = services.flatMap((file) => {
      const { id, width, height, sizes = [], tiles = [] } = JSON.parse(read(file));
      const parts = ['full/max', ...sizes.map((size) => `full/${size.width},${size.height}`)];
      for (const factor of tiles[0]?.scaleFactors ?? []) {
        const step = tiles[0].width * factor;
        for (let x = 0; x < width; x += step)
          for (let y = 0; y < height; y += step) {
            const size = [Math.min(step, width - x), Math.min(step, height - y)];
            parts.push(
              `${step >= Math.max(width, height) ? 'full' : [x, y, ...size]}/${size.map((side) => Math.ceil(side / factor))}`,
            );
          }
      }
      return parts.map((part) => `${id}/${part}/0/default.jpg`);
    });
    expect(promised.length).toBeGreaterThan(200);
    expect([...named, ...promised].filter((url) => !existsSync(onDisk(url)))).toEqual([]);
  });

  test('EAD and MARC point to the viewer and the manifest', () => {
    for (const file of ['ead', 'ead3', 'marcxml'].map((format) => read(out, format, 'qingyu-harbour.xml'))) {
      expect(file).toContain(`${harbour('QY-2-04-01')}#images`);
      expect(file).toContain(`${site}iiif/manifests/qingyu-harbour/QY-2-04-01.json`);
      expect(file).not.toMatch(/QY-2-04-12(\/#images|\.json)/);
    }
  });

  test.each([
    ['QY-1-01-02', '港務所事務分掌規程', /\/full\/(\d{3,},\d{3,}|max)\//],
    ['QY-2-03-01', '港口水深測量圖', /\/\d+,\d+,\d+,\d+\//],
  ])('TIFY opens %s', async (id, title, wanted) => {
    cpSync(join(ROOT, 'node_modules/tify/dist'), join(out, 'tify'), { recursive: true });
    write(out, {
      'tify/index.html': `<!doctype html><meta charset="utf-8"><link rel="icon" href="favicon.ico"><link rel="stylesheet" href="tify.css"><div id="t" style="height:800px"></div><script type="module">import Tify from './tify.js'; new Tify({ container: '#t', manifestUrl: '${site}iiif/manifests/qingyu-harbour/${id}.json' })</script>`,
    });
    const { page, answers } = await watched(`${site}tify/`);
    await page.waitForSelector(`h1:has-text("${title}")`);
    await expect.poll(() => answers.some((answer) => wanted.test(answer))).toBe(true);
    await page.waitForLoadState('networkidle');
    expect(answers.filter((answer) => !answer.startsWith(`200 ${site}`))).toEqual([]);
  });
});
