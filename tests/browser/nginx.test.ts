// The sample behind real nginx, with the configuration that a build writes for it.
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { search, total, useBrowser } from '../support/browser.ts';
import { fondsite } from '../support/cli.ts';
import { SAMPLE, scratch } from '../support/files.ts';
import { freePort, HAS_NGINX, startNginx } from '../support/hosts.ts';
import sharp from 'sharp';

describe.skipIf(!HAS_NGINX)('under a sub-path and a strict content security policy', () => {
  const { open } = useBrowser();
  let site, nginx;

  beforeAll(async () => {
    const folder = scratch();
    const port = await freePort();
    site = `http://127.0.0.1:${port}/archive/`;
    const out = join(folder, 'archive');
    expect((await fondsite(['build', SAMPLE, '--out', out, '--base-url', site, '--host', 'nginx'])).status).toBe(0);
    nginx = await startNginx(folder, `include ${out}/_host/nginx.conf;`, port);
  });

  afterAll(() => nginx?.stop());

  /** `faults` gathers what the policy blocked, what failed, and what was asked for outside the site. */
  async function visit(path) {
    const page = await open();
    const faults = [];
    page.on('console', (message) => message.type() === 'error' && faults.push(message.text()));
    page.on('pageerror', (error) => faults.push(error.message));
    page.on('response', (response) => {
      if (response.status() >= 400 || !response.url().startsWith(site)) faults.push(response.url());
    });
    await page.goto(site + path);
    return { page, faults };
  }

  test('the policy is in force', async () => {
    const { page, faults } = await visit('');
    await page.evaluate(() =>
      document.head.append(Object.assign(document.createElement('style'), { textContent: 'p {}' })),
    );
    await expect.poll(() => faults.join()).toContain('Content Security Policy');
  });

  test('pages, the tree and the switches work', async () => {
    const { page, faults } = await visit('records/qingyu-harbour');
    await page.click('.tree li li a >> nth=0');
    await page.waitForURL(`${site}records/qingyu-harbour/QY-1/`);
    await page.click('[data-switch=language]');
    await page.click('[data-switch=theme]');
    expect(await page.textContent('.masthead nav a')).toBe('Collections');
    for (const path of [
      '',
      'downloads/',
      'calendar/',
      'about/',
      'authorities/names/',
      'authorities/people/chiang-kai-shek/',
    ])
      await page.goto(site + path);
    expect(faults).toEqual([]);
  });

  test('an exhibit, the map and the timeline are drawn', async () => {
    const { page, faults } = await visit('map/?at=23.668,119.601');
    await page.waitForSelector('.leaflet-popup li');
    await page.goto(`${site}timeline/`);
    await page.click('.periods button:enabled');
    await page.goto(`${site}harbour/`);
    await page.locator('.map:visible').scrollIntoViewIfNeeded();
    await page.waitForSelector('.map canvas');
    await page.waitForLoadState('networkidle');
    expect(faults).toEqual([]);
  });

  test('search finds, counts and shows thumbnails', async () => {
    const { page, faults } = await visit('search/?q=颱風&all=1');
    expect(await total(page)).toBe(8);
    expect(await search(page, { q: '歸帆' })).toBe(1);
    await page.waitForFunction(() => document.querySelector('.results img')?.naturalWidth > 0);
    expect(faults).toEqual([]);
  });

  test('the viewer draws pages, and the tiles of a large sheet', async () => {
    const { page, faults } = await visit('records/qingyu-harbour/QY-1-01-02/#page-3');
    await page.waitForSelector('.stage[data-drawn="3"]');
    await page.goto(`${site}records/qingyu-harbour/QY-2-03-01/`);
    await page.waitForSelector('.stage[data-drawn="1"]');
    const tile = page.waitForResponse(/,512,512\/512,512\//);
    for (let step = 0; step < 5; step++) await page.press('.stage', '+');
    expect((await tile).status()).toBe(200);
    expect(faults).toEqual([]);
  });

  test('a missing page is the styled 404, and hidden files are not served', async () => {
    const { page, faults } = await visit('records/gone/for/good/');
    expect(await page.textContent('h1')).toContain('找不到這一頁');
    expect(faults.filter((fault) => fault.startsWith('http'))).toEqual([`${site}records/gone/for/good/`]);
    expect((await fetch(`${site}.fondsite`)).status).toBe(404);
    expect((await fetch(`${site}_host/nginx.conf`)).status).toBe(404);
  });

  test('viewers on other sites may read IIIF, and get the widths that Universal Viewer asks for', async () => {
    const manifest = await fetch(`${site}iiif/manifests/qingyu-harbour/QY-1-01-02.json`);
    expect(manifest.headers.get('access-control-allow-origin')).toBe('*');
    const [service] = (await manifest.json()).items[0].items[0].items[0].body.service;
    for (const width of [90, 200]) {
      const image = await fetch(`${service.id}/full/${width},/0/default.jpg`);
      expect(image.headers.get('access-control-allow-origin')).toBe('*');
      expect((await sharp(await image.arrayBuffer()).metadata()).width).toBe(width);
    }
  });
});
