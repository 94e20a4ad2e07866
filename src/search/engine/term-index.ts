// Asks Pagefind where a word stands. Its ranking, filters and excerpts are not used.
import { FILES, PAGE_WORDS, type Shard } from '../format.ts';
import { SearchFailure } from '../messages.ts';
import { download } from './download.ts';
import { Memo } from './memo.ts';
import type { Tables } from './tables.ts';

interface Instance {
  init(): Promise<void>;
  preload(term: string): Promise<unknown>;
  search(term: string): Promise<{ results: { id: string; words: number[] }[] }>;
}

interface Pagefind {
  createInstance(options: { basePath: string; metaCacheTag: string }): Instance;
}

export class TermIndex {
  readonly #tables: Tables;
  readonly #instances = new Memo<Instance>();
  readonly #positions = new Memo<Uint32Array>(300);
  #firstStart: Promise<unknown> | undefined;
  #failures = 0;

  constructor(tables: Tables) {
    this.#tables = tables;
    // Pagefind takes a chunk that fails to load for an empty one. Loading for it lets us notice.
    globalThis.fetch = async (input): Promise<Response> => {
      const url = input instanceof Request ? input.url : String(input);
      try {
        return new Response(await download(url.includes('/wasm.') ? new URL(FILES.wasm, tables.base) : url));
      } catch (cause) {
        this.#failures++;
        throw cause;
      }
    };
  }

  async #start(shard: number): Promise<Instance> {
    const { base } = this.#tables;
    // A browser remembers a failed import by its URL.
    const pagefind = (await import(`${new URL(FILES.pagefind, base).href}#${this.#failures}`)) as Pagefind;
    const instance = pagefind.createInstance({ basePath: new URL(FILES.shard(shard), base).href, metaCacheTag: '1' });
    await instance.init();
    return instance;
  }

  #instance(shard: number): Promise<Instance> {
    return this.#instances.get(String(shard), async () => {
      try {
        // The instances share their WebAssembly, and crash if two of them set it up at once.
        if (this.#firstStart) return await this.#firstStart.then(() => this.#start(shard));
        const start = this.#start(shard);
        this.#firstStart = start;
        return await start;
      } catch (cause) {
        this.#firstStart = undefined;
        this.#failures++;
        throw new SearchFailure('load', { cause });
      }
    });
  }

  async #lookUp(word: string, number: number, { firstPage, pages, chunks }: Shard): Promise<Uint32Array> {
    const instance = await this.#instance(number);
    const failures = this.#failures;
    // For a beginning that many words share, Pagefind would load only the first of their chunks.
    await instance.preload([word, ...chunks.filter((first) => first.startsWith(word))].join(' '));
    const { results } = await instance.search(word);
    if (this.#failures !== failures) throw new SearchFailure('load');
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
      this.#tables.manifest.shards.flatMap((shard, number) => {
        const [start, end] = [shard.firstPage * PAGE_WORDS, (shard.firstPage + shard.pages.length) * PAGE_WORDS];
        if (!ranges.some(([from, to]) => from < end && to > start)) return [];
        return [this.#positions.get(`${number} ${word}`, () => this.#lookUp(word, number, shard))];
      }),
    );
    const all = new Uint32Array(parts.reduce((sum, part) => sum + part.length, 0));
    parts.reduce((at, part) => (all.set(part, at), at + part.length), 0);
    return all;
  }
}
