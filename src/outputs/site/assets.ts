import { createHash } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import type { FileContent, OutputFolder } from '../../view/output-folder.ts';
import type { ThemeAssets } from './identity.ts';
import { SITE_WORDS_GLOBAL, type SiteWords } from './site-words.ts';

const COMPILED = new URL('./compiled/client/', import.meta.url);

export function compiledFiles(folder = ''): [string, Buffer][] {
  return readdirSync(new URL(folder, COMPILED), { withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map(({ name }) => folder + name)
    .sort()
    .map((name) => [name, readFileSync(new URL(name, COMPILED))]);
}

/** Copies files into a folder named by their content, so that no browser keeps stale ones. */
export function writeHashed(folder: Pick<OutputFolder, 'write'>, files: ReadonlyMap<string, FileContent>): string {
  const hash = [...files].reduce((sum, [name, content]) => sum.update(name).update(content), createHash('sha256'));
  const assets = `assets/${hash.digest('hex').slice(0, 10)}/`;
  for (const [name, content] of files) folder.write(assets + name, content);
  return assets;
}

/** The styles and scripts of every page, with the theme's. */
export function writeAssets(
  folder: Pick<OutputFolder, 'write'>,
  words: SiteWords,
  theme?: ThemeAssets,
  hasPacks = false,
): string {
  const files = new Map<string, FileContent>(theme?.files);
  for (const [name, compiled] of [...compiledFiles(), ...(hasPacks ? compiledFiles('packs/') : [])]) {
    const before = name === 'site.js' ? `self.${SITE_WORDS_GLOBAL}=${JSON.stringify(words)};` : '';
    const after = name === 'site.css' ? (theme?.css ?? '') : '';
    files.set(name, Buffer.concat([Buffer.from(before), compiled, Buffer.from(after)]));
  }
  return writeHashed(folder, files);
}
