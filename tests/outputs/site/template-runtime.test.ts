import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { readView } from '../../../lib/commands/read-view.js';
import { cacheFor, writeImages } from '../../../lib/commands/build-site/write-images.js';
import { LiveSite } from '../../../lib/commands/serve/live-site.js';
import { writePages } from '../../../lib/outputs/site/write-pages.js';
import { start } from '../../support/cli.ts';
import { BASE, everyField, hardValue } from '../../support/exports.ts';
import { ROOT, SAMPLE, scratch } from '../../support/files.ts';
import { publish } from '../../../lib/gate/publish.js';
import { readCatalogue } from '../../../lib/storage/read/catalogue.js';
import { NO_IMAGES } from '../../../lib/view/published-images.js';

async function astrosOwnRenderer() {
  const out = scratch();
  const script = `
    import { build } from 'astro';
    import fondsite from './src/outputs/site/integration.ts';
    const adapter = fondsite(new URL('./tests/support/astro-renderer.ts', import.meta.url));
    const [outDir, cacheDir] = ${JSON.stringify([join(out, 'compiled'), join(out, 'cache')])};
    await build({ configFile: false, srcDir: 'src/outputs/site', output: 'server', session: false, logLevel: 'error', adapter, outDir, cacheDir });`;
  const env = { ASTRO_TELEMETRY_DISABLED: '1', NODE_ENV: 'production' };
  const { status, stderr } = await start(process.execPath, ['--input-type=module', '-e', script], { cwd: ROOT, env })
    .done;
  expect(status, stderr).toBe(0);
  return pathToFileURL(join(out, 'compiled/server/entry.mjs')).href;
}

async function pagesOf(view, publishedImages, renderer) {
  const pages = {};
  const site = {
    write() {},
    stream() {},
    sizes: async () => new Map(),
    offer: async (path, _, make) => {
      pages[path] = (await make()).join('');
    },
  };
  await writePages(view, site, { publishedImages, renderer, searchIndex: async () => 'search/0/' }, () => {});
  return pages;
}

test("every page is the same, byte for byte, as Astro's own runtime makes it", async () => {
  const renderer = await astrosOwnRenderer();
  const { context, scans } = readView(SAMPLE, { audience: 'staff', baseUrl: BASE });
  const work = { root: SAMPLE, scans, cache: cacheFor(SAMPLE, {}), progress() {}, problems: [] };
  const hostile = (name) => [publish(readCatalogue(everyField(name, hardValue)).catalogue, 'public'), NO_IMAGES];
  for (const [view, publishedImages] of [
    [context.view, await writeImages(context.view, work, new LiveSite())],
    hostile('isad'),
    hostile('grand-secretariat'),
  ]) {
    const ours = await pagesOf(view, publishedImages);
    const astros = await pagesOf(view, publishedImages, renderer);
    expect(Object.keys(ours).length).toBeGreaterThan(10);
    for (const path in astros) expect(ours[path], path).toBe(astros[path]);
  }
});
