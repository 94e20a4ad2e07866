// What a map or a timeline shows: the whole catalogue, or the branches that an exhibit names.
import type { Position } from '../../../core/catalogue/coordinates.ts';
import { dayFrom, monthOf, yearOf, type Day } from '../../../core/dates/archival-date.ts';
import { remembered, rememberedWeakly } from '../../../core/text/remembered.ts';
import { shorten } from '../../../core/text/shorten.ts';
import { BROWSE_DATA, unitFolder } from '../../../view/addresses.ts';
import { digestOf } from '../../../view/digest.ts';
import { ownSpanOf, positionsOf } from '../../../view/positions.ts';
import { unitsInOrder, type IndexEntry, type PublishedUnit, type View } from '../../../view/view.ts';
import { embeddedUnits } from '../embeds.ts';
import { datesOf } from '../summary.ts';
import type { BrowseRow } from './format.ts';

export type Browsed = PublishedUnit | IndexEntry;
export type BrowseKind = 'map' | 'timeline';

export interface MapPoint {
  readonly item: Browsed;
  readonly position: Position;
}

export interface DatedUnit {
  readonly item: PublishedUnit;
  readonly start: Day;
}

export const scopeFolder = (kind: BrowseKind, keys: readonly string[]): string =>
  `${BROWSE_DATA}${kind}${keys.length > 0 ? `-${Buffer.from(digestOf(keys)).toString('hex', 0, 8)}` : ''}/`;

export const browseRowOf = (item: Browsed): BrowseRow =>
  'folder' in item
    ? [item.folder, item.name, '', item.total]
    : [unitFolder(item), shorten(item.title, 120), item.reference ?? '', shorten(datesOf(item), 60)];

const unitsIn = (view: View, keys: readonly string[]): PublishedUnit[] =>
  keys.length > 0 ? [...new Set(unitsInOrder(embeddedUnits(view, keys)))] : unitsInOrder(view.collections);

/** Worked out once for a view and a list of keys. */
function byScope<Item>(work: (view: View, keys: readonly string[]) => Item[]): typeof work {
  const known = rememberedWeakly((view: View) =>
    remembered((keys: string) => work(view, JSON.parse(keys) as string[])),
  );
  return (view, keys) => known(view)(JSON.stringify(keys));
}

/** The places first, and then the records. */
export const mapPoints = byScope((view, keys): MapPoint[] => {
  const units = unitsIn(view, keys);
  const entries =
    keys.length > 0 ? new Set(units.flatMap(({ names }) => names.map(({ entry }) => entry))) : view.entries;
  const points: MapPoint[] = [];
  for (const item of entries)
    for (const position of item.record ? positionsOf(item.record) : []) points.push({ item, position });
  for (const item of units) for (const position of positionsOf(item)) points.push({ item, position });
  return points;
});

/** By their first days, and within a day in the catalogue's order. */
export const datedUnits = byScope((view, keys): DatedUnit[] => {
  const dated: DatedUnit[] = [];
  for (const item of unitsIn(view, keys)) {
    const span = ownSpanOf(item);
    if (span) dated.push({ item, start: placeable(span.openAt === 'start' ? span.end : span.start) });
  }
  return dated.sort((a, b) => a.start - b.start);
});

/** A day of an unknown month says no more than its year. */
const placeable = (day: Day): Day => (monthOf(day) === 0 ? dayFrom(yearOf(day)) : day);

/** So few are listed, and need no script. */
export const SHORT_TIMELINE = 16;
export const POINTS_PER_PAGE = 100;
