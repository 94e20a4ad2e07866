import { cpSync } from 'node:fs';
import { build } from 'esbuild';
import { writeLand } from './write-land.ts';

export const BROWSERS = ['chrome111', 'firefox121', 'safari16.4'];

/** The scripts and styles that a built site loads. */
export async function bundleSite(): Promise<void> {
  const browser = {
    target: BROWSERS,
    bundle: true,
    minify: true,
    charset: 'utf8',
    // The build gives pages their messages parsed.
    alias: { '@formatjs/icu-messageformat-parser': '@formatjs/icu-messageformat-parser/no-parser.js' },
    outdir: 'lib/outputs/site/compiled/client',
    entryNames: '[name]',
  } as const;
  await build({
    ...browser,
    format: 'iife',
    entryPoints: ['src/outputs/site/browser/site.ts', 'src/outputs/site/styles/site.css'],
  });
  await build({
    ...browser,
    format: 'esm',
    entryPoints: [
      'src/outputs/site/browser/calendar.ts',
      'src/outputs/site/browser/collections.ts',
      'src/outputs/site/browser/ris.ts',
      'src/outputs/site/browser/slip.ts',
      'src/outputs/site/browser/redirect.ts',
      'src/outputs/site/browser/timeline.ts',
      'src/outputs/site/browser/viewer.ts',
      'src/outputs/search/page/search.ts',
      'src/outputs/search/page/search.css',
      'src/outputs/search/page/item-text.ts',
      'src/outputs/search/engine/search-worker.ts',
      'src/outputs/search/query/date-range.ts',
    ],
  });
  // Only a site whose pages are in packs gets these.
  await build({
    ...browser,
    format: 'esm',
    outdir: `${browser.outdir}/packs`,
    entryPoints: ['src/outputs/site/browser/packs.ts', 'src/outputs/site/browser/unpack.ts'],
  });
  await build({
    ...{ bundle: true, format: 'esm', target: 'es2023', legalComments: 'none' },
    entryPoints: ['src/commands/build-site/hosts/cloudflare-function.ts'],
    outfile: 'lib/commands/build-site/hosts/compiled/worker.js',
  });
  // Only a site that has a map gets this folder.
  const map = `${browser.outdir}/map`;
  await build({
    ...browser,
    format: 'esm',
    outdir: map,
    alias: {
      ...browser.alias,
      leaflet: 'leaflet/dist/leaflet-src.esm.js',
      'leaflet/dist/leaflet.css': 'leaflet/dist/leaflet.css',
    },
    loader: { '.png': 'empty' },
    entryPoints: ['src/outputs/site/browser/map/map.ts', 'src/outputs/site/browser/map/map.css'],
  });
  for (const name of ['leaflet', 'supercluster', 'kdbush'])
    cpSync(`node_modules/${name}/LICENSE`, `${map}/${name}-licence.txt`);
  writeLand('lib/outputs/site/compiled/outline');
  cpSync('node_modules/@orama/stemmers/LICENSE.md', `${browser.outdir}/stemmers-licence.txt`);
  cpSync('node_modules/openseadragon/LICENSE.txt', `${browser.outdir}/openseadragon-licence.txt`);
}
