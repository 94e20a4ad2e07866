// The index's own files, each loaded when a query first needs it.
import { variantsOf, type Variants } from '../../../core/text/tokens.ts';
import { decodeColumns, decodeLines, firstAtLeast, runningTotals } from '../columns.ts';
import {
  FILES,
  tableFile,
  type Facet,
  type FacetValue,
  type SearchForm,
  type Lists,
  type KnownName,
  type Manifest,
  type UnitSummary,
  type SummaryFile,
} from '../format.ts';
import { SearchFailure } from '../messages.ts';
import { download } from './download.ts';
import { Memo } from './memo.ts';
import { dayFrom, FIRST_YEAR, LAST_YEAR, yearOf, type Day, type Span } from '../../../core/dates/archival-date.ts';

const EMPTY: Uint32Array = new Uint32Array();
const asText = (bytes: Uint8Array): string => new TextDecoder().decode(bytes);
const asJson = <Content>(bytes: Uint8Array): Content => JSON.parse(asText(bytes)) as Content;

/** Without an open end, which has no place on an axis or in an order. */
export const knownPart = (first: Day, last: Day): Span => ({
  start: yearOf(first) === FIRST_YEAR ? last : first,
  end: yearOf(last) === LAST_YEAR ? first : last,
});

export interface Dates {
  readonly units: Uint32Array;
  /** An open range runs from `FIRST_YEAR`, or to `LAST_YEAR`. */
  readonly firsts: Int32Array;
  readonly lasts: Int32Array;
}

export class Tables {
  /** The search page's address. */
  readonly base: URL;
  readonly manifest: Manifest;
  readonly variants: Variants;
  readonly #tables = new Memo<unknown>();
  readonly #summaries = new Memo<SummaryFile>(200);
  /** The first unit that each file of summaries does not have. */
  readonly #ends: Uint32Array;

  private constructor(base: URL, manifest: Manifest) {
    this.base = new URL('../', base);
    this.#ends = runningTotals(Uint32Array.from(manifest.summaries, ([units]) => units));
    this.manifest = manifest;
    this.variants = variantsOf(manifest.variants);
  }

  static async open(base: URL): Promise<Tables> {
    return new Tables(base, asJson(await download(new URL(FILES.manifest, base))));
  }

  #load<Table>(file: string, decode: (bytes: Uint8Array) => Table): Promise<Table> {
    const url = new URL(tableFile(file, this.manifest.marks[file] ?? ''), this.base);
    return this.#tables.get(file, async () => decode(await download(url))) as Promise<Table>;
  }

  names(first: string): Promise<KnownName[]> {
    return this.#load(FILES.names(first), asJson<KnownName[]>);
  }

  tree(): Promise<{ beneath: Uint32Array; searchable: Uint32Array }> {
    return this.#load(FILES.tree, (bytes) => {
      const [beneath = EMPTY, searchable = EMPTY] = decodeColumns(bytes);
      return { beneath, searchable };
    });
  }

  /** For each value of a slot: its unit; and its length in positions, or its place in the slot's list. */
  slot(slot: number): Promise<{ units: Uint32Array; values: Uint32Array }> {
    return this.#load(FILES.slot(slot), (bytes) => {
      const [units = EMPTY, values = EMPTY] = decodeColumns(bytes);
      return { units: runningTotals(units), values };
    });
  }

  dates(slot: number): Promise<Dates> {
    return this.#load(FILES.dates(slot), (bytes) => {
      const [units = EMPTY, years = EMPTY, days = EMPTY, lengths = EMPTY] = decodeColumns(bytes);
      const firsts = Int32Array.from(years, (year, index) => dayFrom(year + FIRST_YEAR) + (days[index] ?? 0));
      return {
        units: runningTotals(units),
        firsts,
        lasts: firsts.map((first, index) => first + (lengths[index] ?? 0)),
      };
    });
  }

  mainDates(): Promise<Dates[]> {
    return Promise.all(this.manifest.slots.flatMap(({ dates }, slot) => (dates === 'main' ? [this.dates(slot)] : [])));
  }

  lists(isKeyword: boolean): Promise<Lists> {
    return this.#load(FILES.lists(isKeyword), asJson<Lists>);
  }

  identifiers(): Promise<string[]> {
    return this.#load(FILES.identifiers, (bytes) => decodeLines(asText(bytes)));
  }

  identifierOrder(): Promise<{ sorted: Uint32Array; formerUnits: Uint32Array }> {
    return this.#load(FILES.identifierOrder, (bytes) => {
      const [sorted = EMPTY, formerUnits = EMPTY] = decodeColumns(bytes).map(runningTotals);
      return { sorted, formerUnits };
    });
  }

  keys(): Promise<string[]> {
    return this.#load(FILES.keys, (bytes) => decodeLines(asText(bytes)));
  }

  /** Each value of a facet, and beside it the units that have it. */
  facet(facet: Facet): Promise<[values: FacetValue[], units: Uint32Array[]]> {
    return Promise.all([
      this.#load(FILES.facetValues(facet), asJson<FacetValue[]>),
      this.#load(FILES.facet(facet), (bytes) => decodeColumns(bytes).map(runningTotals)),
    ]);
  }

  /** The positions of the less used forms of a character, and of others in the same file. */
  rareForms(folded: string): Promise<Map<string, Uint32Array>> {
    return this.#load(FILES.rareForms(folded), (bytes) => {
      const columns = decodeColumns(bytes);
      const forms = new Map<string, Uint32Array>();
      for (let at = 0; at < columns.length; at += 2)
        forms.set(String.fromCodePoint(columns[at]?.[0] ?? 0), runningTotals(columns[at + 1] ?? EMPTY));
      return forms;
    });
  }

  form(): Promise<SearchForm> {
    return this.#load(FILES.form, asJson<SearchForm>);
  }

  async summary(unit: number): Promise<[UnitSummary, SummaryFile]> {
    const number = firstAtLeast(this.#ends, unit + 1);
    const name = FILES.summaries(this.manifest.summaries[number]?.[1] ?? '');
    const file = await this.#summaries.get(name, async () => asJson(await download(new URL(name, this.base))));
    const summary = file.summaries[unit - (this.#ends[number - 1] ?? 0)];
    if (!summary) throw new SearchFailure('load');
    return [summary, file];
  }
}
