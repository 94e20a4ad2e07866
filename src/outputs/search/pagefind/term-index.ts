// Asks Pagefind where a word stands. Its ranking, filters and excerpts are not used.
import { certain } from '../../../core/text/certain.ts';
import { FILES, PAGE_WORDS, type IndexShard } from '../format.ts';
import { SearchFailure } from '../messages.ts';
import { download, importScript } from '../engine/download.ts';
import { Memo } from '../engine/memo.ts';
import type { TextTables } from '../engine/text-tables.ts';

interface Found {
  readonly id: string;
  readonly words: readonly number[];
}

interface Instance {
  init(): Promise<void>;
  preload(term: string): Promise<unknown>;
  search(term: string): Promise<{ results: Found[] }>;
}

interface Pagefind {
  createInstance(options: { basePath: string; metaCacheTag: string }): Instance;
}

interface Started {
  readonly instance: Promise<Instance>;
  /** A file of its shard failed to load, so its answers may be short. */
  isBroken: boolean;
}

const indexes: TermIndex[] = [];
const wasm = new Memo<Uint8Array<ArrayBuffer>>();

export class TermIndex {
  readonly tables: TextTables;
  readonly #started = new Map<number, Started>();
  readonly #positions = new Memo<Uint32Array>(300);

  constructor(tables: TextTables) {
    this.tables = tables;
    indexes.push(this);
    // Pagefind takes a chunk that fails to load for an empty one. Loading for it lets us notice.
    globalThis.fetch = (input): Promise<Response> => this.#load(input instanceof Request ? input.url : String(input));
  }

  #folder(shard: number): string {
    return new URL(
      FILES.shard(certain(this.tables.manifest.shards[shard]?.mark, 'the shard in the manifest')),
      this.tables.base,
    ).href;
  }

  async #load(url: string): Promise<Response> {
    // Two shards with the same text share a folder.
    const askers = indexes.flatMap((index) =>
      [...index.#started].filter(([shard]) => url.startsWith(index.#folder(shard))),
    );
    try {
      const isWasm = url.endsWith('.pagefind');
      return new Response(
        await (isWasm ? wasm.get('', () => download(new URL(FILES.wasm, this.tables.base))) : download(url)),
      );
    } catch (cause) {
      for (const [, asker] of askers) asker.isBroken = true;
      throw cause;
    }
  }

  #start(shard: number): Started {
    const present = this.#started.get(shard);
    if (present && !present.isBroken) return present;
    const start = async (): Promise<Instance> => {
      // Instances from one copy of the module share their WebAssembly, and corrupt each other's memory.
      const pagefind = await importScript<Pagefind>(new URL(FILES.pagefind, this.tables.base));
      const instance = pagefind.createInstance({ basePath: this.#folder(shard), metaCacheTag: '1' });
      await instance.init();
      return instance;
    };
    const started: Started = { instance: start(), isBroken: false };
    this.#started.set(shard, started);
    return started;
  }

  async #ask(word: string, shard: number, chunks: readonly string[]): Promise<Found[]> {
    const started = this.#start(shard);
    try {
      const instance = await started.instance;
      // For a beginning that many words share, Pagefind would load only the first of their chunks.
      await instance.preload([word, ...chunks.filter((first) => first.startsWith(word))].join(' '));
      const { results } = await instance.search(word);
      if (started.isBroken) throw new Error(`A file of shard ${shard} did not load.`);
      return results;
    } catch (cause) {
      started.isBroken = true;
      throw new SearchFailure('load', { cause });
    }
  }

  async #lookUp(word: string, number: number, { firstPage, pages, chunks }: IndexShard): Promise<Uint32Array> {
    const results = await this.#ask(word, number, chunks);
    const positions = new Uint32Array(results.reduce((sum, { words }) => sum + words.length, 0));
    let at = 0;
    for (const { id, words } of results) {
      const start = (firstPage + pages.indexOf(id)) * PAGE_WORDS;
      for (const position of words) positions[at++] = start + position;
    }
    return positions.sort();
  }

  /** In order: the positions of the words that begin with `word`, in the shards that overlap the ranges. */
  async positions(word: string, ranges: readonly (readonly [number, number])[]): Promise<Uint32Array> {
    const parts = await Promise.all(
      this.tables.manifest.shards.flatMap((shard, number) => {
        const start = shard.firstPage * PAGE_WORDS;
        const end = (shard.firstPage + shard.pages.length) * PAGE_WORDS;
        if (!ranges.some(([from, to]) => from < end && to > start)) return [];
        return [this.#positions.get(`${number} ${word}`, () => this.#lookUp(word, number, shard))];
      }),
    );
    const all = new Uint32Array(parts.reduce((sum, part) => sum + part.length, 0));
    parts.reduce((at, part) => {
      all.set(part, at);
      return at + part.length;
    }, 0);
    return all;
  }
}
