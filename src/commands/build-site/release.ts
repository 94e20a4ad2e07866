// The version of Fondsite, and a digest of its code.
import { createHash } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const CODE = fileURLToPath(new URL('../../', import.meta.url));

export const version = (): string =>
  (JSON.parse(readFileSync(join(CODE, '../package.json'), 'utf8')) as { version: string }).version;

/** The version alone would not tell two commits apart, and Node brings the compression and the collation. */
export function releaseDigest(): string {
  const files = readdirSync(CODE, { recursive: true, encoding: 'utf8' }).filter((file) => /\.m?js$/.test(file));
  return files
    .sort()
    .reduce((sum, file) => sum.update(readFileSync(join(CODE, file))), createHash('sha256'))
    .update(JSON.stringify([version(), process.versions]))
    .digest('hex');
}
