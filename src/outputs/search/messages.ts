// What passes between the search page and its worker.
import type { Phrase } from '../../i18n/message.ts';
import type { Label } from '../../i18n/label.ts';
import type { Facet, SearchForm, KnownName } from './format.ts';
import type { Query } from './query/query.ts';

/** Text in pieces, of which every second is a match. */
export type Marked = readonly string[];

export interface HitAncestor {
  readonly key: string;
  readonly title: string;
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
}

export interface Results {
  readonly total: number;
  /** The page asked for, or the last if there are fewer. */
  readonly page: number;
  readonly hits: readonly Hit[];
  /** The branch that the search is limited to, from the top down. */
  readonly within: readonly HitAncestor[];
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

export interface Calls {
  offers(text: string): Promise<NameSuggestion[]>;
  search(query: Query): Promise<Results>;
  facet(query: Query, facet: Facet, limit: number): Promise<Counts>;
  branches(query: Query, limit: number): Promise<Counts>;
  histogram(query: Query): Promise<YearBar[]>;
  form(): Promise<SearchForm>;
  csv(query: Query, language: string, headings: readonly string[], records: string): Promise<Blob>;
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
