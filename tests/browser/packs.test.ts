// A site whose pages are in packs, on each kind of host.
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { total, useBrowser } from '../support/browser.ts';
import { build } from '../support/cli.ts';
import { contents, SAMPLE, scratch, write } from '../support/files.ts';
import { freePort, HAS_NGINX, startNginx, startWrangler } from '../support/hosts.ts';
import { cpSync, renameSync } from 'node:fs';

const ITEM = 'records/qingyu-harbour/QY-1-01-02/';
const { open, serve } = useBrowser();

function packedSite(host, url) {
  const root = scratch();
  cpSync(SAMPLE, root, { recursive: true });
  write(root, {
    'records/more/index.yaml': 'identifier: M\ntitle: More\n',
    'records/more/1.yaml': 'identifier: 甲 1\ntitle: A Chinese address\n',
    'redirects.csv': `from,to\n/old/item,/${ITEM}\n`,
  });
  return build(root, ['--host', host, '--layout', 'packed', '--base-url', url]);
}

const HOSTS = {
  'a server that falls back to 404.html': async () => {
    const out = await packedSite('github-pages', '/');
    return { out, url: await serve(out) };
  },
  nginx: async (port) => {
    const url = `http://127.0.0.1:${port}/archive/`;
    const www = scratch();
    const out = join(www, 'archive');
    renameSync(await packedSite('nginx', url), out);
    return { ...(await startNginx(www, `include ${out}/_host/nginx.conf;`, port)), out, url };
  },
  wrangler: async (port) => {
    const out = await packedSite('cloudflare-pages', `http://127.0.0.1:${port}/`);
    return { out, ...(await startWrangler(out, port)) };
  },
};

for (const [name, startHost] of Object.entries(HOSTS))
  describe.skipIf(name === 'nginx' && !HAS_NGINX)(name, () => {
    let host;
    beforeAll(async () => {
      host = await startHost(await freePort());
    });
    afterAll(() => host?.stop?.());

    test("a record's address opens its page, with its tree and its viewer, in under 100 KB", async () => {
      expect(Object.keys(contents(host.out))).not.toContain(`${ITEM}index.html`);
      const page = await open();
      const faults = [];
      const bodies = [];
      page.on('pageerror', ({ message }) => faults.push(message));
      page.on('console', (message) => /Content Security/.test(message.text()) && faults.push(message.text()));
      const weigh = (response) => /\/(assets|images)\//.test(response.url()) || bodies.push(response.body());
      page.on('response', weigh);
      const response = await page.goto(`${host.url}${ITEM}#page-3`);
      await page.waitForSelector('.stage[data-drawn="3"]');
      await page.waitForSelector('.tree a[href$="QY-1-01-01/"]');
      expect(response.status()).toBe(name.includes('404') ? 404 : 200);
      expect(page.url()).toBe(`${host.url}${ITEM}#page-3`);
      page.off('response', weigh);
      expect(Buffer.concat(await Promise.all(bodies)).length).toBeLessThan(100_000);
      await page.click('[data-switch=language]');
      expect(await page.textContent('.masthead nav a')).toBe('Collections');
      await page.click('.tree a[href$="QY-1-01-01/"]');
      await expect.poll(() => page.textContent('#citation')).toContain('QY-1-01-01');
      await page.goBack();
      await expect.poll(() => page.textContent('#citation')).toContain('QY-1-01-02');
      expect(faults).toEqual([]);
    });

    test('an address without its slash, a name and an old address all arrive', async () => {
      const page = await open(`${host.url}${ITEM.slice(0, -1)}?q=1`);
      await page.waitForURL(`${host.url}${ITEM}?q=1`);
      await page.goto(`${host.url}authorities/people/chiang-kai-shek/`);
      await expect.poll(() => page.locator('h1:visible').textContent()).toContain('蔣中正');
      await page.goto(`${host.url}old/item/`, { waitUntil: 'commit' });
      await page.waitForURL(host.url + ITEM);
    });

    test('a search leads to a page whose address is Chinese', async () => {
      const page = await open(`${host.url}search/?q="Chinese address"`);
      expect(await total(page)).toBe(1);
      await page.click('.results [data-key] a');
      await expect.poll(() => page.locator('h1:visible').textContent()).toContain('A Chinese address');
    });

    test('an address with no record says so', async () => {
      const page = await open(`${host.url}records/qingyu-harbour/gone/`);
      expect(await page.locator('h1:visible').textContent()).toContain('找不到這一頁');
    });

    test('without JavaScript, the inventory lists the record', async () => {
      const page = await open(`${host.url}records/qingyu-harbour/inventory.html`, { javaScriptEnabled: false });
      await page.click('a[href$="QY-1-01-02/"]');
      const heading = await page.locator('h1:visible').textContent();
      expect(heading.includes('無法開啟這一頁')).toBe(name !== 'wrangler');
    });
  });
