// All searchable text as one numbered run of words, slot after slot, cut into pages and shards for Pagefind.
import { tokenize } from '../../text/tokens.ts';
import { PAGE_WORDS } from '../format.ts';
import { GAP, indexWord } from '../words.ts';
import type { Census } from './census.ts';
import type { ShardText } from './pagefind-shard.ts';

/** To 4, 6, 8, 12, 16, 24 and so on. Gaps cost Pagefind little, and so few lengths halve the table that readers load. */
function roundedUp(length: number): number {
  const power = Math.max(4, 2 ** Math.ceil(Math.log2(length)));
  return length > 4 && length <= power * 0.75 ? power * 0.75 : power;
}

export class WordStream {
  /** Where each form that is not its class's usual one stands. */
  readonly rareForms = new Map<string, number[]>();
  readonly #census: Census;
  readonly #common: ReadonlySet<string>;
  readonly #rare: ReadonlySet<string>;
  readonly #wordsPerShard: number;
  #shardWords = 0;
  #shards: ShardText[] = [];
  #pages: { text: string; words: number }[] = [];
  #words: string[] = [];
  #page = 0;

  constructor(census: Census, wordsPerShard: number) {
    this.#census = census;
    this.#common = new Set(census.common);
    this.#rare = new Set(census.classes.flatMap((forms) => [...forms].slice(1)));
    this.#wordsPerShard = wordsPerShard;
  }

  get position(): number {
    return this.#page * PAGE_WORDS + this.#words.length;
  }

  #push(word: string): void {
    if (this.#words.push(word) < PAGE_WORDS) return;
    this.#endPage();
    if (this.#shardWords >= this.#wordsPerShard) this.endShard();
  }

  #endPage(): void {
    if (this.#words.length === 0) return;
    this.#pages.push({ text: this.#words.join(' '), words: this.#words.length });
    this.#words = [];
    this.#page++;
  }

  /** Adds one value, and gives the number of positions that it took. */
  add(text: string): number {
    const tokens = tokenize(text, this.#census.variants);
    tokens.forEach((token, index) => {
      if (this.#rare.has(token.form)) {
        const positions = this.rareForms.get(token.form) ?? [];
        this.rareForms.set(token.form, positions);
        positions.push(this.position);
      }
      this.#push(indexWord(token, tokens[index + 1], this.#common));
    });
    const length = roundedUp(tokens.length + 1);
    for (let taken = tokens.length; taken < length; taken++) this.#push(GAP);
    this.#shardWords += tokens.length;
    return length;
  }

  endShard(): void {
    this.#endPage();
    // Pagefind refuses an index without a word.
    if (this.#pages.some(({ text }) => /\w/.test(text)))
      this.#shards.push({ firstPage: this.#page - this.#pages.length, pages: this.#pages });
    this.#pages = [];
    this.#shardWords = 0;
  }

  /** Hands over the shards that are complete. */
  takeShards(): ShardText[] {
    const shards = this.#shards;
    this.#shards = [];
    return shards;
  }
}
