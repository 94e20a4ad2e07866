import { createHash } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import type { OutputFolder } from '../../view/output-folder.ts';
import { SITE_WORDS_GLOBAL, type SiteWords } from './site-words.ts';

const COMPILED = new URL('./compiled/client/', import.meta.url);

/** Copies the styles and scripts into a folder named by their content, so that no browser keeps stale ones. */
export function writeAssets(folder: Pick<OutputFolder, 'write'>, words: SiteWords): string {
  const preamble = Buffer.from(`self.${SITE_WORDS_GLOBAL}=${JSON.stringify(words)};`);
  const files = readdirSync(COMPILED, { withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map(({ name }) => name)
    .sort()
    .map((name) => {
      const compiled = readFileSync(new URL(name, COMPILED));
      return { name, content: name === 'site.js' ? Buffer.concat([preamble, compiled]) : compiled };
    });
  const hash = files.reduce((sum, { content }) => sum.update(content), createHash('sha256'));
  const assets = `assets/${hash.digest('hex').slice(0, 10)}/`;
  for (const { name, content } of files) folder.write(assets + name, content);
  return assets;
}
