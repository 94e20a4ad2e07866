// How the entries of the indexes are laid out in pages.
import { earliest } from '../../core/dates/archival-date.ts';
import { AUTHORITIES } from '../../view/addresses.ts';
import { INDEXES, type IndexEntry, type IndexName, type PublishedUnit, type View } from '../../view/view.ts';
import { groupBy } from '../../core/text/group-by.ts';
import { indexOrder, initialOf, type Initial } from '../../core/text/index-order.ts';
import { pagesFor } from './paging.ts';

export const ENTRIES_PER_PAGE = 300;

/** An entry, or one of its other names that points to it. */
export interface IndexHeading {
  readonly name: string;
  readonly entry: IndexEntry;
  readonly initial: Initial;
}

export interface Index {
  readonly name: IndexName;
  readonly folder: string;
  readonly size: number;
  /** The tops of a thesaurus, which is shown as a tree. */
  readonly roots: readonly IndexEntry[];
  readonly headings: readonly IndexHeading[];
  readonly pages: number;
}

function indexOf(view: View, name: IndexName): Index {
  const entries = view.entries.filter(({ index }) => index === name);
  const order = indexOrder(view.settings.language);
  const isInTree = ({ broader, narrower, isListed }: IndexEntry): boolean =>
    name === 'subjects' && (broader !== undefined || narrower.length > 0 || isListed === true);
  const headings = entries
    .flatMap((entry) =>
      [...(isInTree(entry) ? [] : [entry.name]), ...entry.otherNames].map((text) => ({
        name: text,
        entry,
        initial: initialOf(text, view.settings.language),
      })),
    )
    .sort((a, b) => order(a.name, b.name));
  const roots = entries
    .filter((entry) => isInTree(entry) && !entry.broader)
    .sort((a, b) => Number(!a.code) - Number(!b.code) || order(a.code ?? '', b.code ?? ''));
  return {
    name,
    roots,
    headings,
    folder: `${AUTHORITIES}${name}/`,
    size: entries.length,
    pages: pagesFor(headings.length, ENTRIES_PER_PAGE),
  };
}

const indexes = new WeakMap<View, Index[]>();

/** Those that have any entry. */
export function indexesOf(view: View): Index[] {
  if (!indexes.has(view))
    indexes.set(
      view,
      INDEXES.map((name) => indexOf(view, name)).filter(({ size }) => size > 0),
    );
  return indexes.get(view) ?? [];
}

/** Each initial, with the page on which it starts. */
export function initialsOf({ headings }: Index): { initial: Initial; page: number }[] {
  const starts = groupBy(headings.entries(), ([, { initial }]) => initial.id);
  return [...starts.values()].flatMap(([first]) =>
    first ? [{ initial: first[1].initial, page: Math.floor(first[0] / ENTRIES_PER_PAGE) + 1 }] : [],
  );
}

export const indexAnchor = ({ id }: Initial): string => `at-${id}`;

/** The most often marked first. */
export const markedEntries = ({ entries }: View): IndexEntry[] =>
  entries.filter(({ marks }) => marks > 0).sort((a, b) => b.marks - a.marks);

let sorted: { entry: IndexEntry; units: PublishedUnit[] } | undefined;

/** By date, the undated last. An entry's pages are written one after another, so only the latest is remembered. */
export function unitsByDate(entry: IndexEntry): readonly PublishedUnit[] {
  const day = ({ span }: PublishedUnit): number => (span ? earliest(span.start) : Number.MAX_SAFE_INTEGER);
  if (sorted?.entry !== entry) sorted = { entry, units: entry.units.toSorted((a, b) => day(a) - day(b)) };
  return sorted.units;
}
