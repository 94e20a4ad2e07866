import type { Facet, SearchForm } from '../format.ts';
import type { YearBar, Calls, Counts, NameSuggestion, Results } from '../messages.ts';
import { PAGE_SIZE, type Query } from '../query/query.ts';
import { countBranches, countFacet, countYears } from './counts.ts';
import { resultsCsv } from './csv.ts';
import { branchOf, chosenNames, filter } from './filters.ts';
import { hitsOf, loadSummary } from './hits.ts';
import { matchQuery } from './match-rows.ts';
import { Memo } from './memo.ts';
import { offersFor } from './offers.ts';
import type { Scores } from './scores.ts';
import { sortedUnits } from './sort.ts';
import type { Tables } from './tables.ts';
import { TermIndex } from '../pagefind/term-index.ts';

export class Engine implements Calls {
  readonly #tables: Tables;
  readonly #index: TermIndex;
  /** Facets, paging and sorting all start from the same matches. */
  readonly #matches = new Memo<Scores>(4);

  constructor(tables: Tables) {
    this.#tables = tables;
    this.#index = new TermIndex(tables);
  }

  #scores(query: Query, except?: Facet | 'dates'): Promise<Scores> {
    const { text, rows, allFields, exact } = query;
    const matches = this.#matches.get(JSON.stringify([text, rows, allFields, exact]), () =>
      matchQuery(query, this.#tables, this.#index),
    );
    return filter(matches, query, this.#tables, except);
  }

  async search(query: Query): Promise<Results> {
    const units = await sortedUnits(await this.#scores(query), query.sort, this.#tables);
    const page = Math.min(query.page, Math.max(1, Math.ceil(units.length / PAGE_SIZE)));
    const branch = await branchOf(query, this.#tables);
    const [hits, head] = await Promise.all([
      hitsOf(units.subarray((page - 1) * PAGE_SIZE, page * PAGE_SIZE), query, this.#tables),
      branch === undefined ? undefined : loadSummary(branch, this.#tables),
    ]);
    const within = head ? [...head.ancestors, { key: head.summary.key, title: head.summary.title }] : [];
    const chosen = await chosenNames(query, this.#tables);
    return { total: units.length, page, hits, within, chosen, facetSizes: this.#tables.manifest.facetSizes };
  }

  async facet(query: Query, facet: Facet, limit: number): Promise<Counts> {
    return countFacet(await this.#scores(query, facet), facet, query.facets[facet] ?? [], limit, this.#tables);
  }

  async branches(query: Query, limit: number): Promise<Counts> {
    return countBranches(await this.#scores(query), await branchOf(query, this.#tables), limit, this.#tables);
  }

  async histogram(query: Query): Promise<YearBar[]> {
    return countYears(await this.#scores(query, 'dates'), this.#tables);
  }

  offers(text: string): Promise<NameSuggestion[]> {
    return offersFor(text, this.#tables);
  }

  form(): Promise<SearchForm> {
    return this.#tables.form();
  }

  async csv(query: Query, language: string, headings: readonly string[], records: string): Promise<Blob> {
    return resultsCsv(
      await sortedUnits(await this.#scores(query), query.sort, this.#tables),
      language,
      headings,
      records,
      this.#tables,
    );
  }
}
