// Puts a page's words together as text that search can read, and keeps where each stands.
import { BOX_SCALE, SOFT_BREAK, SOFT_HYPHEN, type WordBox } from '../../../view/document-text.ts';
import type { Size } from '../../../view/published-images.ts';
import { withoutControls } from '../../../core/text/escape.ts';

export interface ReadPage {
  readonly text: string;
  readonly boxes: readonly WordBox[];
  readonly seconds?: number;
}

/** In the page's own units. */
export type Edges = readonly [left: number, top: number, right: number, bottom: number];

const UNSPACED = String.raw`[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\u3001-\u303F\uFF01-\uFF20ー]`;
const ENDS_UNSPACED = new RegExp(`${UNSPACED}$`, 'u');
const STARTS_UNSPACED = new RegExp(`^${UNSPACED}`, 'u');
const ENDS_HYPHENATED = /\p{L}[-‐¬⸗\u00AD]$/u;

export class PageText {
  readonly #size: Size | undefined;
  readonly #pieces: string[] = [];
  readonly #boxes: WordBox[] = [];
  #length = 0;
  #gap: ' ' | '\n' | '\n\n' = ' ';

  /** Without a size, the places of words are not kept. */
  constructor(size?: Size) {
    this.#size = size?.every((side) => side > 0) ? size : undefined;
  }

  /** OCR puts spaces between Chinese characters, and a line may end inside any word. */
  #separator(word: string): string {
    const last = this.#pieces.at(-1);
    if (last === undefined) return '';
    if (this.#gap !== '\n\n' && ENDS_UNSPACED.test(last) && STARTS_UNSPACED.test(word))
      return this.#gap === ' ' ? '' : SOFT_BREAK;
    if (this.#gap !== '\n' || !ENDS_HYPHENATED.test(last) || !/^\p{Ll}/u.test(word)) return this.#gap;
    this.#pieces[this.#pieces.length - 1] = last.slice(0, -1) + SOFT_HYPHEN;
    return SOFT_BREAK;
  }

  /** One word, or all those of a line. */
  add(text: string, edges?: Edges): void {
    let start: number | undefined;
    for (const word of withoutControls(text).split(/\s+/).filter(Boolean)) {
      const separator = this.#separator(word);
      start ??= this.#length + separator.length;
      this.#pieces.push(separator, word);
      this.#length += separator.length + word.length;
      this.#gap = ' ';
    }
    if (start === undefined || !this.#size || !edges?.every(Number.isFinite)) return;
    const [width, height] = this.#size;
    const scaled = (length: number, whole: number): number => Math.round((length / whole) * BOX_SCALE);
    const [left, top, right, bottom] = edges;
    this.#boxes.push([
      start,
      this.#length,
      scaled(left, width),
      scaled(top, height),
      scaled(right - left, width),
      scaled(bottom - top, height),
    ]);
  }

  /** For a format that gives a line's last hyphen apart from its word. */
  addHyphen(): void {
    const last = this.#pieces.at(-1);
    if (last === undefined || ENDS_HYPHENATED.test(last)) return;
    this.#pieces[this.#pieces.length - 1] = `${last}-`;
    this.#length++;
  }

  addLines(text: string): void {
    for (const line of text.split(/\r\n|[\r\n]/)) {
      this.add(line);
      if (line.trim() === '') this.endParagraph();
      else this.endLine();
    }
  }

  endLine(): void {
    if (this.#gap === ' ') this.#gap = '\n';
  }

  /** OCR makes a paragraph of each column of vertical text, so a sentence that is not ended runs on. */
  endParagraph(): void {
    const last = this.#pieces.at(-1) ?? '';
    this.#gap = /\p{sc=Han}$/u.test(last) || ENDS_HYPHENATED.test(last) ? '\n' : '\n\n';
  }

  get page(): ReadPage {
    return { text: this.#pieces.join(''), boxes: this.#boxes };
  }
}

export function plainPage(text: string): ReadPage {
  const page = new PageText();
  page.addLines(text);
  return page.page;
}
