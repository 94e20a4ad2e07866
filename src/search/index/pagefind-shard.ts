// One Pagefind index, built in a process of its own so that its memory is given back when it is done.
import { copyFileSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { decode } from 'cborg';
import { FILES, type Shard } from '../format.ts';

type Pagefind = typeof import('pagefind');
type Metadata = readonly [
  version: string,
  pages: readonly (readonly [string, number])[],
  chunks: readonly (readonly [string])[],
];

const SIGNATURE = 'pagefind_dcd';
let started = 0;

function check<Reply extends { errors: string[] }>(reply: Reply): Reply {
  if (reply.errors.length > 0) throw new Error(`Pagefind failed: ${reply.errors.join('; ')}`);
  return reply;
}

export interface ShardText {
  readonly firstPage: number;
  readonly pages: readonly { readonly text: string; readonly words: number }[];
}

export async function writeShard(root: string, number: number, { firstPage, pages }: ShardText): Promise<Shard> {
  // The library keeps one process for each copy of its module.
  const pagefind = (await import(`${import.meta.resolve('pagefind')}?copy=${started++}`)) as Pagefind;
  const folder = join(root, FILES.shard(number));
  try {
    const { index } = check(await pagefind.createIndex({ forceLanguage: 'und' }));
    if (!index) throw new Error('Pagefind gave no index.');
    for (const [page, { text }] of pages.entries())
      check(await index.addCustomRecord({ url: `/${page}`, content: text, language: 'und' }));
    check(await index.writeFiles({ outputPath: folder }));
  } finally {
    await pagefind.close();
  }
  const names = readdirSync(folder);
  const metadata = names.find((name) => name.endsWith('.pf_meta')) ?? '';
  const [, indexed, chunks] = decode(
    gunzipSync(readFileSync(join(folder, metadata))).subarray(SIGNATURE.length),
  ) as Metadata;
  // Every hit is placed by its position, so a page that Pagefind counted differently would give wrong results.
  if (pages.some(({ words }, page) => indexed[page]?.[1] !== words))
    throw new Error('Pagefind did not keep the positions of the words.');
  if (number === 0)
    for (const file of [FILES.pagefind, FILES.wasm])
      copyFileSync(join(folder, file.replace(/.*\//, '')), join(root, file));
  const needed = ['index', 'pagefind-entry.json', metadata];
  for (const name of names) if (!needed.includes(name)) rmSync(join(folder, name), { recursive: true });
  return { firstPage, pages: indexed.map(([id]) => id), chunks: chunks.map(([first]) => first) };
}
