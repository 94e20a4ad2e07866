// A shard's text as one numbered run of words, slot after slot, cut into pages for Pagefind.
import { tokenize, type Variants } from '../../../core/text/tokens.ts';
import { PAGE_WORDS } from '../format.ts';
import { FILLER, GAP, indexWord } from './words.ts';
import { collectWords } from '../query/word-forms.ts';

export interface WordPage {
  readonly text: string;
  readonly words: number;
}

/** To 4, 6, 8, 12, 16, 24 and so on. Gaps cost Pagefind little, and so few lengths halve the table that readers load. */
function roundedUp(length: number): number {
  const power = Math.max(4, 2 ** Math.ceil(Math.log2(length)));
  return length > 4 && length <= power * 0.75 ? power * 0.75 : power;
}

export class WordStream {
  /** Where each form that is not its class's usual one stands. */
  readonly rareForms: ReadonlyMap<string, number[]>;
  /** As they are written, for the lexicon. */
  readonly writtenWords = new Set<string>();
  readonly #variants: Variants;
  readonly #common: ReadonlySet<string>;
  readonly #onPage: (page: WordPage) => void;
  #words: string[] = [];
  #pages = 0;

  constructor(
    variants: Variants,
    common: readonly string[],
    rare: readonly string[],
    onPage: (page: WordPage) => void,
  ) {
    this.rareForms = new Map(rare.map((form) => [form, []]));
    this.#variants = variants;
    this.#common = new Set(common);
    this.#onPage = onPage;
  }

  #push(word: string): void {
    if (this.#words.push(word) === PAGE_WORDS) this.endPage();
  }

  endPage(): void {
    if (this.#words.length === 0) return;
    if (!this.#words.some((word) => word !== GAP)) this.#words[0] = FILLER;
    this.#onPage({ text: this.#words.join(' '), words: this.#words.length });
    this.#words = [];
    this.#pages++;
  }

  /** Adds one value, and gives the number of positions that it took. */
  add(text: string): number {
    const tokens = tokenize(text, this.#variants);
    collectWords(text, tokens, this.writtenWords);
    tokens.forEach((token, index) => {
      this.rareForms.get(token.form)?.push(this.#pages * PAGE_WORDS + this.#words.length);
      this.#push(indexWord(token, tokens[index + 1], this.#common));
    });
    const length = roundedUp(tokens.length + 1);
    for (let taken = tokens.length; taken < length; taken++) this.#push(GAP);
    return length;
  }
}
