import { createHash } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import type { OutputFolder } from '../../view/output-folder.ts';

const COMPILED = new URL('./compiled/client/', import.meta.url);

/** Copies the styles and scripts into a folder named by their content, so that no browser keeps stale ones. */
export function writeAssets(folder: Pick<OutputFolder, 'write'>): string {
  const files = readdirSync(COMPILED, { withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map(({ name }) => name)
    .sort()
    .map((name) => ({ name, content: readFileSync(new URL(name, COMPILED)) }));
  const hash = files.reduce((sum, { content }) => sum.update(content), createHash('sha256'));
  const assets = `assets/${hash.digest('hex').slice(0, 10)}/`;
  for (const { name, content } of files) folder.write(assets + name, content);
  return assets;
}
