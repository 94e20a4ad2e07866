// Searches the text of the documents. All of a query's terms must stand on one page.
import { certain } from '../../../core/text/certain.ts';
import { tokenize } from '../../../core/text/tokens.ts';
import { urlPath } from '../../../view/addresses.ts';
import { fileOfPage, PAGES_PER_FILE, textFile, type TextPage } from '../../../view/document-text.ts';
import { decodeColumns, firstAtLeast, runningTotals } from '../columns.ts';
import { FILES, type TextManifest } from '../format.ts';
import type { Hit, ItemMatch } from '../messages.ts';
import { TermIndex } from '../pagefind/term-index.ts';
import type { QueryPhrase } from '../query/phrase.ts';
import type { Query } from '../query/query.ts';
import { clausesOf } from '../query/terms.ts';
import { asJson, download } from './download.ts';
import { markRanges, rangesAmong } from './highlight.ts';
import { matchText } from './match-text.ts';
import { Memo } from './memo.ts';
import { readingsOf } from './readings.ts';
import { resultOf, type Scores } from './scores.ts';
import { EMPTY_COLUMN, TextTables } from './text-tables.ts';

const PASSAGES_PER_HIT = 2;
const PASSAGE_LENGTH = 160;
const FILES_AT_ONCE = 8;

type Terms = Pick<Query, 'text' | 'exact'>;

/** Each clause's terms, with their readings. */
type ReadClauses = readonly (readonly { readonly excluded: boolean; readonly readings: readonly QueryPhrase[] }[])[];

export class Documents {
  readonly #tables: TextTables;
  readonly #index: TermIndex;
  readonly #matches = new Memo<Scores>(4);
  /** Every hit on a page of results asks for the same ones. */
  readonly #clauses = new Memo<ReadClauses>(4);
  readonly #texts = new Memo<TextPage[]>(400);

  private constructor(tables: TextTables) {
    this.#tables = tables;
    this.#index = new TermIndex(tables);
  }

  /** `base` is the search page's address. */
  static async open(base: URL, mark: string): Promise<Documents> {
    return new Documents(
      new TextTables(base, asJson<TextManifest>(await download(new URL(FILES.documents(mark), base)))),
    );
  }

  /** The units that have text, and the page at which each ends. */
  #items(): Promise<{ units: Uint32Array; ends: Uint32Array }> {
    return this.#tables.load(FILES.items, (bytes) => {
      const [units = EMPTY_COLUMN, ends = EMPTY_COLUMN] = decodeColumns(bytes).map(runningTotals);
      return { units, ends };
    });
  }

  #matchingPages({ text, exact }: Terms): Promise<Scores> {
    return this.#matches.get(JSON.stringify([text, exact]), async () => {
      const asksForSomething = clausesOf(text, exact).some((clause) => clause.every(({ excluded }) => !excluded));
      const slots = [...this.#tables.manifest.slots.entries()];
      return resultOf(await matchText(asksForSomething ? text : '', { slots, exact }, this.#index));
    });
  }

  /** For each of the catalogue's units, how many of its pages match. */
  async pageCounts(terms: Terms, unitCount: number): Promise<Scores> {
    const [pages, { units, ends }] = await Promise.all([this.#matchingPages(terms), this.#items()]);
    const counts = new Float32Array(unitCount);
    let page = 0;
    units.forEach((unit, item) => {
      for (; page < (ends[item] ?? 0); page++) if (pages[page]) counts[unit] = (counts[unit] ?? 0) + 1;
    });
    return counts;
  }

  async #page(key: string, index: number): Promise<TextPage> {
    const url = new URL(`../${urlPath(textFile(key, 'text', fileOfPage(index)))}`, this.#tables.base);
    const pages = await this.#texts.get(url.href, async () => asJson(await download(url)));
    return certain(pages[index % PAGES_PER_FILE], 'the page in its file');
  }

  #read({ text, exact }: Terms): Promise<ReadClauses> {
    return this.#clauses.get(JSON.stringify([text, exact]), () => this.#readClauses(text, exact));
  }

  #readClauses(text: string, exact: boolean): Promise<ReadClauses> {
    const clauses = clausesOf(text, exact).map((clause) =>
      Promise.all(
        clause.map(async (term) => ({
          excluded: term.excluded,
          readings: await readingsOf(term, exact, this.#tables),
        })),
      ),
    );
    return Promise.all(clauses);
  }

  async #matchOn(key: string, index: number, clauses: ReadClauses): Promise<ItemMatch | undefined> {
    const { text, ...place } = await this.#page(key, index);
    const tokens = tokenize(text, this.#tables.variants);
    const found = clauses.map((clause) =>
      clause.map(({ excluded, readings }) => ({ excluded, places: rangesAmong(tokens, readings) })),
    );
    const holds = found.every((clause) => clause.some(({ excluded, places }) => places.length > 0 !== excluded));
    const ranges = found
      .flat()
      .flatMap(({ excluded, places }) => (excluded ? [] : places))
      .sort((a, b) => a[0] - b[0]);
    return holds && ranges.length > 0
      ? { ...place, index, ranges, text: markRanges(text, ranges, PASSAGE_LENGTH) }
      : undefined;
  }

  async withPassages(hit: Hit, unit: number, terms: Terms): Promise<Hit> {
    const [pages, { units, ends }, clauses] = await Promise.all([
      this.#matchingPages(terms),
      this.#items(),
      this.#read(terms),
    ]);
    const item = firstAtLeast(units, unit);
    const own = pages.subarray(ends[item - 1] ?? 0, ends[item]);
    const matching = [...own.keys()].filter((index) => own[index]);
    const passages = await Promise.all(
      matching.slice(0, PASSAGES_PER_HIT).map((index) => this.#matchOn(hit.key, index, clauses)),
    );
    return { ...hit, passages: passages.filter((passage) => passage !== undefined), matchingPages: matching.length };
  }

  /** Reads the item's own text, which is less to load than the index. */
  async searchItem(key: string, pages: number, terms: Terms): Promise<ItemMatch[]> {
    const clauses = await this.#read(terms);
    const matches: (ItemMatch | undefined)[] = [];
    while (matches.length < pages) {
      const length = Math.min(pages - matches.length, FILES_AT_ONCE * PAGES_PER_FILE);
      const indices = Array.from({ length }, (_, at) => matches.length + at);
      matches.push(...(await Promise.all(indices.map((index) => this.#matchOn(key, index, clauses)))));
    }
    return matches.filter((match) => match !== undefined);
  }
}
