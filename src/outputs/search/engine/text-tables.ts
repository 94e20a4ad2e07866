// The files that every index of text has, each loaded when a query first needs it.
import { variantsOf, type Variants } from '../../../core/text/tokens.ts';
import { decodeColumns, runningTotals } from '../columns.ts';
import { FILES, tableFile, type LexiconFile, type Lists, type SpellingGroup, type TextManifest } from '../format.ts';
import type { Stemmer } from '../query/word-forms.ts';
import { asJson, download, importScript } from './download.ts';
import { Memo } from './memo.ts';

export const EMPTY_COLUMN: Uint32Array = new Uint32Array();

export class TextTables<Kind extends TextManifest = TextManifest> {
  /** The search page's address. */
  readonly base: URL;
  readonly manifest: Kind;
  readonly variants: Variants;
  readonly #tables = new Memo<unknown>();
  readonly #stemmers = new Memo<Stemmer>();

  constructor(base: URL, manifest: Kind) {
    this.base = base;
    this.manifest = manifest;
    this.variants = variantsOf(manifest.variants);
  }

  load<Table>(file: string, decode: (bytes: Uint8Array) => Table): Promise<Table> {
    const url = new URL(tableFile(file, this.manifest.marks[file] ?? ''), this.base);
    return this.#tables.get(file, async () => decode(await download(url))) as Promise<Table>;
  }

  /** For each value of a slot: its unit; and its length in positions, or its place in the slot's list. */
  slot(slot: number): Promise<{ units: Uint32Array; values: Uint32Array }> {
    return this.load(FILES.slot(slot), (bytes) => {
      const [units = EMPTY_COLUMN, values = EMPTY_COLUMN] = decodeColumns(bytes);
      return { units: runningTotals(units), values };
    });
  }

  lists(isKeyword: boolean): Promise<Lists> {
    return this.load(FILES.lists(isKeyword), asJson<Lists>);
  }

  /** The positions of the less used forms of a character, and of others in the same file. */
  rareForms(folded: string): Promise<Map<string, Uint32Array>> {
    return this.load(FILES.rareForms(folded), (bytes) => {
      const columns = decodeColumns(bytes);
      const forms = new Map<string, Uint32Array>();
      for (let at = 0; at < columns.length; at += 2)
        forms.set(String.fromCodePoint(columns[at]?.[0] ?? 0), runningTotals(columns[at + 1] ?? EMPTY_COLUMN));
      return forms;
    });
  }

  /** The files of the lexicon that may have keys from `first` to `last`. */
  async lexicon(first: string, last = first): Promise<LexiconFile[]> {
    const { lexicon } = this.manifest;
    const numbers = [...lexicon.keys()].filter(
      (at) => (lexicon[at] ?? '') <= last && first < (lexicon[at + 1] ?? '\uFFFF'),
    );
    return Promise.all(numbers.map((number) => this.load(FILES.lexicon(number), asJson<LexiconFile>)));
  }

  async spellings(): Promise<SpellingGroup[]> {
    return FILES.spellings in this.manifest.marks ? this.load(FILES.spellings, asJson<SpellingGroup[]>) : [];
  }

  stemmers(): Promise<Stemmer[]> {
    const load = async (file: string): Promise<Stemmer> =>
      (await importScript<{ stemmer: Stemmer }>(new URL(file, this.base))).stemmer;
    return Promise.all(this.manifest.stemmers.map((file) => this.#stemmers.get(file, () => load(file))));
  }
}
