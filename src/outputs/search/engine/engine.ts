import { certain } from '../../../core/text/certain.ts';
import { message } from '../../../i18n/message.ts';
import type { Facet, Heading, SearchChoice, SearchField, SearchForm } from '../format.ts';
import type {
  Calls,
  Counts,
  CsvHeadings,
  DocumentCount,
  FacetRequest,
  Hit,
  ItemMatch,
  NameSuggestion,
  Results,
  YearBar,
} from '../messages.ts';
import { TermIndex } from '../pagefind/term-index.ts';
import { GENERAL_FIELDS } from '../query/general-fields.ts';
import { hasRange, PAGE_SIZE, type Query } from '../query/query.ts';
import { countBranches, countFacet, countUndated, countYears } from './counts.ts';
import { resultsCsv } from './csv.ts';
import { Documents } from './documents.ts';
import { chosenNames } from './facet-values.ts';
import { branchOf, filter } from './filters.ts';
import { byCollection, groupOf, GROUPS_PER_PAGE } from './groups.ts';
import { hitsOf, loadSummary } from './hits.ts';
import { rangeOf } from './match-dates.ts';
import { matchQuery } from './match-rows.ts';
import { Memo } from './memo.ts';
import { offersFor } from './offers.ts';
import type { Scores } from './scores.ts';
import { sortedUnits } from './sort.ts';
import { headingsFor, respell } from './suggestions.ts';
import type { Tables } from './tables.ts';

function pageAmong(
  count: number,
  size: number,
  wanted: number,
): { page: number; pages: number; from: number; to: number } {
  const pages = Math.max(1, Math.ceil(count / size));
  const page = Math.min(wanted, pages);
  return { page, pages, from: (page - 1) * size, to: page * size };
}

export class Engine implements Calls {
  readonly #tables: Tables;
  readonly #index: TermIndex;
  /** Facets, paging and sorting all start from the same matches. */
  readonly #matches = new Memo<Scores>(6);
  readonly #opened = new Memo<Documents>();

  constructor(tables: Tables) {
    this.#tables = tables;
    this.#index = new TermIndex(tables);
  }

  async #documents(): Promise<Documents | undefined> {
    const { base, manifest } = this.#tables;
    const mark = manifest.documents;
    return mark === undefined ? undefined : this.#opened.get(mark, () => Documents.open(base, mark));
  }

  /** A unit's score is the number of its pages that match. The rows still apply to its description. */
  async #matchDocuments(query: Query): Promise<Scores> {
    const { units } = this.#tables.manifest;
    const [counts, described] = await Promise.all([
      this.#documents().then((documents) => documents?.pageCounts(query, units) ?? new Float32Array(units)),
      matchQuery({ ...query, text: '' }, this.#tables, this.#index),
    ]);
    return counts.map((count, unit) => (described[unit] ? count : 0));
  }

  #scores(query: Query, except?: Facet | 'dates'): Promise<Scores> {
    const { text, rows, allFields, exact, documents } = query;
    const matches = this.#matches.get(JSON.stringify([text, rows, allFields, exact, documents]), () =>
      documents ? this.#matchDocuments(query) : matchQuery(query, this.#tables, this.#index),
    );
    return filter(matches, query, this.#tables, except);
  }

  async #hits(units: Uint32Array, query: Query): Promise<Hit[]> {
    const documents = query.documents ? await this.#documents() : undefined;
    const hits = await hitsOf(units, documents ? { ...query, text: '' } : query, this.#tables);
    if (!documents) return hits;
    return Promise.all(
      hits.map((hit, at) => documents.withPassages(hit, certain(units[at], 'a unit for each hit'), query)),
    );
  }

  async #page(units: Uint32Array, query: Query): Promise<Pick<Results, 'page' | 'pages' | 'hits' | 'groups'>> {
    if (!query.grouped) {
      const { page, pages, from, to } = pageAmong(units.length, PAGE_SIZE, query.page);
      return { page, pages, hits: await this.#hits(units.subarray(from, to), query) };
    }
    const all = await byCollection(units, this.#tables);
    const { page, pages, from, to } = pageAmong(all.length, GROUPS_PER_PAGE, query.page);
    const groups = all.slice(from, to).map((group) => groupOf(group, (own) => this.#hits(own, query), this.#tables));
    return { page, pages, hits: [], groups: await Promise.all(groups) };
  }

  async search(query: Query): Promise<Results> {
    const tables = this.#tables;
    const scores = await this.#scores(query);
    const units = await sortedUnits(scores, query.sort, tables);
    const branch = await branchOf(query, tables);
    const [page, head, chosen] = await Promise.all([
      this.#page(units, query),
      branch === undefined ? undefined : loadSummary(branch, tables),
      chosenNames(query, tables),
    ]);
    return {
      ...page,
      chosen,
      total: units.length,
      within: head ? [...head.ancestors.map(([, title]) => title), head.summary.title] : [],
      range: hasRange(query) ? await rangeOf(query.from, query.to) : undefined,
      undated: hasRange(query) ? await countUndated(await this.#scores(query, 'dates'), scores, tables) : undefined,
      facetSizes: tables.manifest.facetSizes,
      hasDocuments: tables.manifest.documents !== undefined,
    };
  }

  async countInDocuments(query: Query): Promise<DocumentCount> {
    const counts = (await this.#scores({ ...query, documents: true })).filter(Boolean);
    return { records: counts.length, pages: counts.reduce((sum, count) => sum + count, 0) };
  }

  async searchItem(key: string, pages: number, text: string, exact: boolean): Promise<ItemMatch[]> {
    return (await this.#documents())?.searchItem(key, pages, { text, exact }) ?? [];
  }

  async facet(query: Query, facet: Facet, request: FacetRequest): Promise<Counts> {
    return countFacet(await this.#scores(query, facet), facet, query.facets[facet] ?? [], request, this.#tables);
  }

  async branches(query: Query, limit: number): Promise<Counts> {
    return countBranches(await this.#scores(query), await branchOf(query, this.#tables), limit, this.#tables);
  }

  async histogram(query: Query): Promise<YearBar[]> {
    return countYears(await this.#scores(query, 'dates'), query.parentDates, this.#tables);
  }

  offers(text: string): Promise<NameSuggestion[]> {
    return offersFor(text, this.#tables);
  }

  headings(typed: string): Promise<Heading[]> {
    return headingsFor(typed, this.#tables);
  }

  respell(query: Query): ReturnType<Calls['respell']> {
    const count = async (text: string): Promise<number> =>
      (await this.#scores({ ...query, text, documents: false })).filter(Boolean).length;
    return respell(query.text, count, this.#tables);
  }

  async form(): Promise<SearchForm> {
    const { slots } = this.#tables.manifest;
    const fields = [...GENERAL_FIELDS].map(([id, { label, covers, hasIdentifiers }]): SearchField => ({
      id,
      label: message(label),
      kind: id === 'date' ? 'date' : 'text',
      isUnused: !hasIdentifiers && !slots.some(covers),
    }));
    return [{ label: message('search.general'), fields }, ...(await this.#tables.form())];
  }

  branchChoices(): Promise<SearchChoice[]> {
    return this.#tables.branches();
  }

  async csv(query: Query, language: string, headings: CsvHeadings, records: string): Promise<Blob> {
    const units = await sortedUnits(await this.#scores(query), query.sort, this.#tables);
    return resultsCsv(units, { language, headings, records }, this.#tables);
  }
}
