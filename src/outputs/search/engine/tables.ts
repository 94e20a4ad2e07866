// The files of the catalogue's index, each loaded when a query first needs it.
import { dayFrom, FIRST_YEAR, LAST_YEAR, yearOf, type Day, type Span } from '../../../core/dates/archival-date.ts';
import { decodeColumns, decodeLines, decodeMembers, firstAtLeast, runningTotals, signedTotals } from '../columns.ts';
import {
  FILES,
  SUMMARY_MARK,
  type Facet,
  type FacetValue,
  type Heading,
  type KnownName,
  type Manifest,
  type SearchChoice,
  type SearchForm,
  type SummaryFile,
  type UnitSummary,
} from '../format.ts';
import { SearchFailure } from '../messages.ts';
import { asJson, asText, download } from './download.ts';
import { Memo } from './memo.ts';
import { EMPTY_COLUMN as EMPTY, TextTables } from './text-tables.ts';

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

export interface Tree {
  readonly beneath: Uint32Array;
  readonly searchable: Uint32Array;
  /** A top unit has -1. */
  readonly parents: Int32Array;
}

function parentsOf(beneath: Uint32Array): Int32Array {
  const parents = new Int32Array(beneath.length);
  for (let unit = 0; unit < beneath.length; unit++) {
    let parent = unit - 1;
    while (parent >= 0 && parent + (beneath[parent] ?? 0) < unit) parent = parents[parent] ?? -1;
    parents[unit] = parent;
  }
  return parents;
}

export class Tables extends TextTables<Manifest> {
  readonly #summaries = new Memo<SummaryFile>(400);
  /** The first unit that each file of summaries does not have. */
  readonly #ends = runningTotals(Uint32Array.from(this.manifest.summaries.sizes));

  static async open(folder: URL): Promise<Tables> {
    return new Tables(new URL('../', folder), asJson(await download(new URL(FILES.manifest, folder))));
  }

  names(first: string): Promise<KnownName[]> {
    return this.load(FILES.names(first), asJson<KnownName[]>);
  }

  async headings(first: string): Promise<Heading[]> {
    const { headingFiles } = this.manifest;
    return headingFiles === 0 ? [] : this.load(FILES.headings(first, headingFiles), asJson<Heading[]>);
  }

  tree(): Promise<Tree> {
    return this.load(FILES.tree, (bytes) => {
      const [beneath = EMPTY, searchable = EMPTY] = decodeColumns(bytes);
      return { beneath, searchable, parents: parentsOf(beneath) };
    });
  }

  dates(slot: number): Promise<Dates> {
    return this.load(FILES.dates(slot), (bytes) => {
      const [units = EMPTY, years = EMPTY, days = EMPTY, lengths = EMPTY] = decodeColumns(bytes);
      const firsts = signedTotals(years).map((year, at) => dayFrom(year) + (days[at] ?? 0));
      return { units: runningTotals(units), firsts, lasts: firsts.map((first, at) => first + (lengths[at] ?? 0)) };
    });
  }

  mainDates(): Promise<Dates[]> {
    return Promise.all(this.manifest.slots.flatMap(({ dates }, slot) => (dates === 'main' ? [this.dates(slot)] : [])));
  }

  /** The main dates, widened to whole years. */
  years(): Promise<Dates> {
    return this.load(FILES.years, (bytes) => {
      const [units = EMPTY, starts = EMPTY, lengths = EMPTY] = decodeColumns(bytes);
      const years = signedTotals(starts);
      return {
        units: runningTotals(units),
        firsts: years.map((year) => dayFrom(year, 1, 1)),
        lasts: years.map((year, at) => dayFrom(year + (lengths[at] ?? 0), 12, 31)),
      };
    });
  }

  identifiers(): Promise<string[]> {
    return this.load(FILES.identifiers, (bytes) => decodeLines(asText(bytes)));
  }

  identifierOrder(): Promise<{ sorted: Uint32Array; formerUnits: Uint32Array }> {
    return this.load(FILES.identifierOrder, (bytes) => {
      const [sorted = EMPTY, formerUnits = EMPTY] = decodeColumns(bytes).map(runningTotals);
      return { sorted, formerUnits };
    });
  }

  keys(): Promise<string[]> {
    return this.load(FILES.keys, (bytes) => decodeLines(asText(bytes)));
  }

  /** Each value of a facet, and beside it the units that have it. */
  facet(facet: Facet): Promise<[values: FacetValue[], units: Uint32Array[]]> {
    return Promise.all([
      this.load(FILES.facetValues(facet), asJson<FacetValue[]>),
      this.load(FILES.facet(facet), (bytes) => decodeMembers(decodeColumns(bytes))),
    ]);
  }

  form(): Promise<SearchForm> {
    return this.load(FILES.form, asJson<SearchForm>);
  }

  branches(): Promise<SearchChoice[]> {
    return this.load(FILES.branches, asJson<SearchChoice[]>);
  }

  async summary(unit: number): Promise<[UnitSummary, SummaryFile]> {
    const number = firstAtLeast(this.#ends, unit + 1);
    const name = FILES.summaries(
      this.manifest.summaries.marks.slice(number * SUMMARY_MARK, (number + 1) * SUMMARY_MARK),
    );
    const file = await this.#summaries.get(name, async () => asJson(await download(new URL(name, this.base))));
    const summary = file.summaries[unit - (this.#ends[number - 1] ?? 0)];
    if (!summary) throw new SearchFailure('load');
    return [summary, file];
  }
}
