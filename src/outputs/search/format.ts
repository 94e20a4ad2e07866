// The files of a search index, which the build writes and the browser reads. docs/search.md explains the design.
// Units are numbered in the order of the tree, so a branch is a run of numbers.
import type { Phrase } from '../../i18n/message.ts';
import type { Label } from '../../i18n/label.ts';
import type { FieldRole } from '../../core/schemes/scheme.ts';

/** Positions among Pagefind's words. */
export type PositionRange = readonly [from: number, to: number];

/** One field of one level, across the whole catalogue. */
export interface Slot {
  /** As a URL names it: `executive-office.series.title`, or `isad.title` in a scheme of any depth. */
  readonly id: string;
  readonly role?: FieldRole;
  readonly isKeyword: boolean;
  readonly isTitle: boolean;
  /** A condition on it also holds for the units beneath. */
  readonly spreads: boolean;
  /** In a scheme of any depth: it may meet one of several conditions for the units beneath. */
  readonly carries: boolean;
  /** It holds the numbers of boxes or folders. */
  readonly isContainer: boolean;
  /** Where its text lies, in each shard that has any. A slot with few distinct values has a list instead. */
  readonly words?: readonly PositionRange[];
  /** `main` for the date that places a unit in time. */
  readonly dates?: 'main' | 'other';
}

/** One Pagefind index, which holds a run of pages. */
export interface IndexShard {
  /** Names its folder. */
  readonly mark: string;
  readonly firstPage: number;
  /** Pagefind's id for each page. */
  readonly pages: readonly string[];
  /** The first word of each of Pagefind's chunks. */
  readonly chunks: readonly string[];
}

export const FACETS = ['collection', 'level', 'subject', 'person', 'place', 'type', 'images'] as const;
export type Facet = (typeof FACETS)[number];

/** What the index of the catalogue and that of the documents both have. The latter's units are pages. */
export interface TextManifest {
  readonly units: number;
  readonly slots: readonly Slot[];
  readonly shards: readonly IndexShard[];
  /** The characters that are indexed in pairs. */
  readonly common: string;
  /** The variant classes that occur, each with its most used form first. */
  readonly variants: readonly string[];
  /** The first key in each file of the lexicon. */
  readonly lexicon: readonly string[];
  /** The files of the stemmers, from the search page. */
  readonly stemmers: readonly string[];
  /** The content hash in each table's file name. */
  readonly marks: Readonly<Record<string, string>>;
}

export interface Manifest extends TextManifest {
  /** The first characters of all identifiers, so that most queries need not load them. */
  readonly initials: string;
  /** Whether there are authorities whose names a query might be. */
  readonly hasNames: boolean;
  readonly headingFiles: number;
  /** How many units each file of summaries has, and the files' marks, run together. */
  readonly summaries: { readonly sizes: readonly number[]; readonly marks: string };
  /** The bytes that each facet takes to load. */
  readonly facetSizes: Readonly<Record<Facet, number>>;
  /** The mark of the documents' own manifest, if any has text. */
  readonly documents?: string;
}

/** The written words under each key. An empty one is the key itself. */
export type LexiconFile = readonly (readonly [key: string, ...words: string[]])[];

/** Spellings of one Chinese word. Each has, for each character, all the forms that count as it. */
export type SpellingGroup = readonly (readonly string[])[];

/** A name, place or subject, with the number of its records. */
export type Heading = readonly [name: string, count: number];

/** A distinct value of a listed slot, and the paths in its code list at which it stands. */
export type Listed = readonly [text: string, ...paths: (readonly string[])[]];
export type Lists = Readonly<Record<number, readonly Listed[]>>;

/** A facet's value as URLs have it, and its name if that differs. */
export type FacetValue = string | readonly [value: string, name: Label];

export type SummaryCell = readonly [label: number, text: string];

export interface UnitSummary {
  readonly key: string;
  readonly identifier: string;
  readonly title: string;
  readonly parent: number;
  readonly level: number;
  readonly scheme: number;
  readonly date?: string;
  readonly internal?: true;
  readonly isOnline?: true;
  readonly isRestricted?: true;
  /** A URL, which may be from the site's root. */
  readonly thumbnail?: string;
  /** The scheme's brief display. The cell of the title has no text. */
  readonly brief: readonly SummaryCell[];
  /** The other fields, to show where a match lies. */
  readonly rest: readonly SummaryCell[];
  /** How many of `rest`, from its start, are keyword fields. */
  readonly keywords: number;
  readonly containers?: string;
  /** What it says of access and use, which holds beneath it. One that is `isNearest` replaces those further up. */
  readonly conditions?: readonly (readonly [label: number, text: string, isNearest: boolean])[];
}

export interface SummaryFile {
  readonly summaries: readonly UnitSummary[];
  /** A summary gives its parent and its labels by their places in these. */
  readonly ancestors: readonly (readonly [key: string, title: string, parent: number, level: number])[];
  readonly labels: readonly Label[];
}

/** One name of an authority. */
export interface KnownName {
  readonly name: string;
  readonly preferred: string;
  readonly years: string;
  readonly folder: string;
  /** For each of the name's characters, all the forms that count as it. */
  readonly forms: readonly string[];
}

export const nameCharacters = (name: string): string[] =>
  name
    .normalize('NFKD')
    .toLowerCase()
    .match(/[\p{L}\p{N}]/gu) ?? [];

export interface SearchChoice {
  readonly term: string;
  readonly label?: Label;
  readonly narrower: SearchChoice[];
}

export interface SearchField {
  readonly id: string;
  readonly label: Phrase;
  readonly kind: 'text' | 'date' | 'list';
  readonly choices?: readonly SearchChoice[];
  readonly isPart?: true;
  /** No record fills it. It is not offered, and an address may still name it. */
  readonly isUnused?: boolean;
  /** For the name of one level in a scheme of any depth: that level, and the slot of all titles. */
  readonly titleAt?: readonly [level: string, slot: string];
}

export type SearchForm = readonly { readonly label: Phrase; readonly fields: readonly SearchField[] }[];

/** Pagefind is given the text in pages of this many positions, wherever the units begin and end. */
export const PAGE_WORDS = 65_536;
/** The version that package.json pins. Its files are the only ones not named by their content. */
const PAGEFIND = '1.6.0';
const VARIANT_FILES = 16;
export const NAME_FILES = 32;
export const SUMMARY_MARK = 10;

/** From the search page. */
export const tableFile = (name: string, mark: string): string => `tables/${name.replace(/\.bin$/, '')}.${mark}.bin`;

/** The first two lie in the manifest's folder, and the last five are from the search page. The rest are tables. */
export const FILES = {
  manifest: 'manifest.bin',
  /** Only its presence matters. If it is gone, the site has been rebuilt. */
  stamp: 'stamp.bin',
  tree: 'tree.bin',
  identifiers: 'identifiers.bin',
  identifierOrder: 'identifier-order.bin',
  keys: 'keys.bin',
  form: 'form.bin',
  branches: 'branches.bin',
  years: 'years.bin',
  spellings: 'spellings.bin',
  /** In the index of the documents: the units that have text, and how many pages each has. */
  items: 'items.bin',
  lexicon: (number: number): string => `lexicon/${number}.bin`,
  headings: (first: string, files: number): string => `headings/${(first.codePointAt(0) ?? 0) % files}.bin`,
  lists: (isKeyword: boolean): string => `lists-${isKeyword ? 'keyword' : 'other'}.bin`,
  slot: (slot: number): string => `slots/${slot}.bin`,
  dates: (slot: number): string => `slots/${slot}-dates.bin`,
  facet: (facet: Facet): string => `facets/${facet}.bin`,
  facetValues: (facet: Facet): string => `facets/${facet}-values.bin`,
  rareForms: (folded: string): string => `variants/${(folded.codePointAt(0) ?? 0) % VARIANT_FILES}.bin`,
  names: (first: string): string => `names/${(first.codePointAt(0) ?? 0) % NAME_FILES}.bin`,
  documents: (mark: string): string => `documents/${mark}.bin`,
  summaries: (mark: string): string => `summaries/${mark}.bin`,
  shard: (mark: string): string => `words/${mark}/`,
  pagefind: `words/${PAGEFIND}/pagefind.js`,
  wasm: `words/${PAGEFIND}/wasm.unknown.pagefind`,
} as const;
