import { cpSync } from 'node:fs';
import { build } from 'esbuild';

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
      'src/outputs/site/browser/viewer.ts',
      'src/outputs/search/page/search.ts',
      'src/outputs/search/page/search.css',
      'src/outputs/search/page/item-text.ts',
      'src/outputs/search/engine/search-worker.ts',
      'src/outputs/search/query/date-range.ts',
    ],
  });
  cpSync('node_modules/@orama/stemmers/LICENSE.md', `${browser.outdir}/stemmers-licence.txt`);
  cpSync('node_modules/openseadragon/LICENSE.txt', `${browser.outdir}/openseadragon-licence.txt`);
}
