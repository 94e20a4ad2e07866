// One Pagefind index, built in a process of its own so that its memory is given back when it is done.
import { setImmediate } from 'node:timers/promises';
import { gunzipSync } from 'node:zlib';
import { decode } from 'cborg';
import * as pagefind from 'pagefind';
import { variantsOf } from '../../../core/text/tokens.ts';
import { FILES, type IndexShard } from '../format.ts';
import { contentHashOf } from '../index/index-files.ts';
import { WordStream, type WordPage } from './word-stream.ts';

type Metadata = readonly [
  version: string,
  pages: readonly (readonly [string, number])[],
  chunks: readonly (readonly [string])[],
];

export interface ShardText {
  /** Each slot's values. */
  readonly slots: readonly (readonly string[])[];
  readonly classes: readonly string[];
  readonly common: readonly string[];
  readonly rare: readonly string[];
}

/** Its positions count from its own start. */
export interface ShardNote extends Omit<IndexShard, 'firstPage'> {
  /** For each slot, how many positions each value takes. */
  readonly lengths: readonly (readonly number[])[];
  readonly rareForms: readonly (readonly [form: string, positions: readonly number[]])[];
  readonly words: readonly string[];
}

export interface MadeShard {
  readonly note: ShardNote;
  /** By their paths from the search page. */
  readonly files: readonly (readonly [path: string, content: Uint8Array])[];
}

const SIGNATURE = 'pagefind_dcd';

function assertPagefindReply<Reply extends { errors: string[] }>(reply: Reply): Reply {
  if (reply.errors.length > 0) throw new Error(`Pagefind failed: ${reply.errors.join('; ')}`);
  return reply;
}

/** A query loads a chunk from every shard, so small shards, of which there are several, have small chunks. */
function chunkSizeFor({ slots }: ShardText): number {
  const characters = slots.flat().reduce((sum, text) => sum + text.length, 0);
  return Math.min(9000, Math.max(4000, Math.round(characters / 200_000) * 1000));
}

function selectShardFiles(
  made: readonly pagefind.IndexFile[],
  sizes: readonly number[],
): Omit<IndexShard, 'firstPage'> & Pick<MadeShard, 'files'> {
  const files = made.map(({ path, content }) => ({ path: path.replaceAll('\\', '/'), content }));
  const metadata = files.find(({ path }) => path.endsWith('.pf_meta'))?.content ?? new Uint8Array();
  const [, indexed, chunks] = decode(gunzipSync(metadata).subarray(SIGNATURE.length)) as Metadata;
  // Every hit is placed by its position, so a page that Pagefind counted differently would give wrong results.
  if (sizes.some((words, page) => indexed[page]?.[1] !== words))
    throw new Error('Pagefind did not keep the positions of the words.');
  // The metadata names every chunk by its content.
  const mark = contentHashOf(metadata);
  return {
    ...{ mark, pages: indexed.map(([id]) => id), chunks: chunks.map(([first]) => first) },
    files: files.flatMap(({ path, content }) => {
      const shared = [FILES.pagefind, FILES.wasm].find((file) => file.endsWith(`/${path}`));
      const isNeeded = /^index\/|^pagefind-entry\.json$|\.pf_meta$/.test(path);
      return shared || isNeeded ? [[shared ?? FILES.shard(mark) + path, new Uint8Array(content)] as const] : [];
    }),
  };
}

/** One at a time in a thread, since the library keeps one process. */
export async function makeShard(text: ShardText): Promise<MadeShard> {
  process.env['PAGEFIND_UNSTABLE_INDEX_CHUNK_SIZE'] = String(chunkSizeFor(text));
  try {
    const { index } = assertPagefindReply(await pagefind.createIndex({ forceLanguage: 'und' }));
    if (!index) throw new Error('Pagefind gave no index.');
    const pages: WordPage[] = [];
    const sizes: number[] = [];
    const stream = new WordStream(variantsOf(text.classes), text.common, text.rare, (page) => pages.push(page));
    let adding = Promise.resolve();
    // Pagefind reads one page while the next is made.
    const feed = async (): Promise<void> => {
      for (const { text: content, words } of pages.splice(0)) {
        await adding;
        adding = index
          .addCustomRecord({ url: `/${sizes.push(words) - 1}`, content, language: 'und' })
          .then((reply) => void assertPagefindReply(reply));
        adding.catch(() => {});
        await setImmediate();
      }
    };
    const lengths = text.slots.map((): number[] => []);
    for (const [slot, values] of text.slots.entries()) {
      for (const value of values) {
        lengths[slot]?.push(stream.add(value));
        if (pages.length > 0) await feed();
      }
    }
    stream.endPage();
    await feed();
    await adding;
    const { files, ...shard } = selectShardFiles(assertPagefindReply(await index.getFiles()).files, sizes);
    return { files, note: { ...shard, lengths, rareForms: [...stream.rareForms], words: [...stream.writtenWords] } };
  } finally {
    await pagefind.close();
  }
}
