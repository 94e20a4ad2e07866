// What a map and a timeline have to show.
import { positionOf, type Position } from '../core/catalogue/coordinates.ts';
import { isDate } from '../core/catalogue/value.ts';
import { spanOf, type Span } from '../core/dates/archival-date.ts';
import { rememberedWeakly } from '../core/text/remembered.ts';
import { fieldsWithRole } from './level-fields.ts';
import type { IndexEntry, PublishedUnit } from './view.ts';

const NOWHERE: readonly Position[] = [];

/** Of a record, or of a place's authority record. */
export function positionsOf({ level, values }: PublishedUnit): readonly Position[] {
  let positions = NOWHERE;
  for (const { key } of fieldsWithRole(level, 'coordinates'))
    for (const value of values.get(key) ?? []) {
      const position = positionOf(value);
      if (position) positions = [...positions, position];
    }
  return positions;
}

/** The first date that it states itself. */
export function ownSpanOf({ level, values }: PublishedUnit): Span | undefined {
  for (const value of values.get(level.date) ?? []) {
    const span = isDate(value) ? spanOf(value) : undefined;
    if (span) return span;
  }
  return undefined;
}

export const isOnMap = (unit: PublishedUnit | undefined): boolean => unit !== undefined && positionsOf(unit).length > 0;

/** Whether any of these units, or any beneath them, passes the test. */
export const anyUnit = (units: readonly PublishedUnit[], test: (unit: PublishedUnit) => unknown): boolean =>
  units.some((unit) => test(unit) || anyUnit(unit.children, test));

interface Records {
  readonly collections: readonly PublishedUnit[];
  readonly entries: readonly IndexEntry[];
}

const anyOnMap = rememberedWeakly((tops: readonly PublishedUnit[]) => anyUnit(tops, isOnMap));

export const hasMap = ({ collections, entries }: Records): boolean =>
  entries.some(({ record }) => isOnMap(record)) || anyOnMap(collections);

export const hasTimeline = ({ collections }: Records): boolean => anyUnit(collections, ownSpanOf);
