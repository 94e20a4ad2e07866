// What passes between the search page and its worker.
import type { Phrase } from '../../i18n/message.ts';
import type { Label } from '../../i18n/label.ts';
import type { Facet, Heading, KnownName, SearchChoice, SearchForm } from './format.ts';
import type { Query } from './query/query.ts';
import type { Span } from '../../core/dates/archival-date.ts';
import type { TextPlace } from '../../view/document-text.ts';

/** Text in pieces, of which every second is a match. */
export type Marked = readonly string[];

export interface HitAncestor {
  readonly key: string;
  readonly title: Marked;
  readonly level: Label;
}

export interface HitPassage extends TextPlace {
  /** Its place among its unit's pages of text. */
  readonly index: number;
  readonly text: Marked;
}

/** With the offsets of the matches in the page's whole text. */
export interface ItemMatch extends HitPassage {
  readonly ranges: readonly (readonly [start: number, end: number])[];
}

export interface HitCell {
  readonly label: Phrase;
  /** Absent in the cell that holds the title. */
  readonly text?: Marked;
}

export interface Hit {
  readonly key: string;
  readonly identifier: Marked;
  readonly title: Marked;
  readonly level: Label;
  readonly scheme: Label;
  readonly date?: string;
  readonly internal: boolean;
  readonly isOnline?: boolean;
  readonly isRestricted?: boolean;
  readonly thumbnail?: string;
  readonly ancestors: readonly HitAncestor[];
  readonly brief: readonly HitCell[];
  /** Matches in fields that the brief display leaves out. */
  readonly elsewhere: readonly HitCell[];
  /** In a search of the documents: its first pages that match, and how many do. */
  readonly passages?: readonly HitPassage[];
  readonly matchingPages?: number;
}

/** A collection's best hits, and the count of all. */
export interface HitGroup {
  readonly key: string;
  readonly title: string;
  readonly count: number;
  readonly hits: readonly Hit[];
}

export interface Undated {
  readonly hidden: number;
  readonly datedAbove: number;
}

export interface DocumentCount {
  readonly pages: number;
  readonly records: number;
}

export interface FacetRequest {
  readonly limit: number;
  /** Only the values that have these words. */
  readonly sought: string;
}

export interface Results {
  readonly total: number;
  /** The page asked for, or the last if there are fewer. */
  readonly page: number;
  readonly pages: number;
  readonly hits: readonly Hit[];
  /** In place of the hits, where the query asks for them. */
  readonly groups?: readonly HitGroup[];
  /** The days that the results are limited to. */
  readonly range?: Span;
  readonly undated?: Undated;
  readonly hasDocuments: boolean;
  /** The titles of the branch that the search is limited to, from the top down. */
  readonly within: readonly string[];
  /** The names of the chosen facet values, where they are not the values themselves. */
  readonly chosen: Readonly<Partial<Record<Facet, Readonly<Record<string, Phrase>>>>>;
  readonly facetSizes: Readonly<Record<Facet, number>>;
}

export interface Count {
  readonly value: string;
  readonly name: Phrase;
  readonly count: number;
}

export interface Counts {
  readonly top: readonly Count[];
  readonly more: boolean;
}

export interface YearBar {
  readonly from: number;
  readonly to: number;
  readonly count: number;
}

/** An authority that bears what the reader typed as one of its names. */
export interface NameSuggestion extends KnownName {
  readonly typed: string;
}

export const CSV_COLUMNS = [
  'identifier',
  'title',
  'level',
  'date',
  'place',
  'url',
  'collection',
  'containers',
] as const;
export type CsvHeadings = Readonly<Record<(typeof CSV_COLUMNS)[number], string>>;

export interface Calls {
  offers(text: string): Promise<NameSuggestion[]>;
  search(query: Query): Promise<Results>;
  facet(query: Query, facet: Facet, request: FacetRequest): Promise<Counts>;
  branches(query: Query, limit: number): Promise<Counts>;
  histogram(query: Query): Promise<YearBar[]>;
  form(): Promise<SearchForm>;
  branchChoices(): Promise<SearchChoice[]>;
  headings(typed: string): Promise<Heading[]>;
  /** The query's text with a near spelling that has results. */
  respell(query: Query): Promise<{ text: string; count: number } | undefined>;
  countInDocuments(query: Query): Promise<DocumentCount>;
  searchItem(key: string, pages: number, text: string, exact: boolean): Promise<ItemMatch[]>;
  csv(query: Query, language: string, headings: CsvHeadings, records: string): Promise<Blob>;
}

/** Why there are no results, when it is not that nothing matches. */
export type SearchFailureKind = 'load' | 'replaced' | 'date' | 'field' | 'branch';

export class SearchFailure extends Error {
  readonly failure: SearchFailureKind;

  constructor(failure: SearchFailureKind, options?: ErrorOptions) {
    super(`The search failed: ${failure}`, options);
    this.failure = failure;
  }
}

export interface Request {
  readonly id: number;
  readonly call: keyof Calls;
  readonly parameters: readonly unknown[];
}

export type SearchReply = { readonly id: number } & (
  { readonly value: unknown } | { readonly failure: SearchFailureKind }
);
