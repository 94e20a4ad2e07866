import { cpSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { STEMMERS } from '../src/outputs/search/index/stemmers.ts';

/** Each is one small module, of which a site gets those for its languages. */
export function copyStemmers(): void {
  for (const name of Object.values(STEMMERS))
    cpSync(fileURLToPath(import.meta.resolve(`@orama/stemmers/${name}`)), `lib/outputs/search/stemmers/${name}.js`);
}
