// Results by collection, in the order of each collection's first.
import { groupBy } from '../../../core/text/group-by.ts';
import type { Hit, HitGroup } from '../messages.ts';
import type { Tables } from './tables.ts';

export const GROUPS_PER_PAGE = 10;
const HITS_PER_GROUP = 3;

export async function byCollection(units: Uint32Array, tables: Tables): Promise<[top: number, units: number[]][]> {
  const { parents } = await tables.tree();
  const topOf = (unit: number): number => {
    const parent = parents[unit] ?? -1;
    return parent < 0 ? unit : topOf(parent);
  };
  return [...groupBy(units, topOf)];
}

export async function groupOf(
  [top, units]: readonly [number, number[]],
  hitsOf: (units: Uint32Array) => Promise<Hit[]>,
  tables: Tables,
): Promise<HitGroup> {
  const [[{ key, title }], hits] = await Promise.all([
    tables.summary(top),
    hitsOf(Uint32Array.from(units.slice(0, HITS_PER_GROUP))),
  ]);
  return { key, title, count: units.length, hits };
}
