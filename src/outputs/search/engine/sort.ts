import type { Query } from '../query/query.ts';
import type { Scores } from './scores.ts';
import { knownPart, type Tables } from './tables.ts';

const UNITS = 2 ** 24;
const LAST = 2 ** 28;

/** By a whole number for each unit, and in the order of the tree where those are equal. */
function byRank(units: Uint32Array, rank: (unit: number) => number): Uint32Array {
  // Rank and index are packed into one number, so the sort needs no comparator.
  const packed = new Float64Array(units.length);
  units.forEach((unit, at) => {
    packed[at] = rank(unit) * UNITS + unit;
  });
  packed.sort();
  return units.map((_, at) => (packed[at] ?? 0) % UNITS);
}

/** The units that match. Sorted by date, those without one come last either way. */
export async function sortedUnits(scores: Scores, sort: Query['sort'], tables: Tables): Promise<Uint32Array> {
  if (sort === 'identifier') return (await tables.identifierOrder()).sorted.filter((unit) => scores[unit]);
  const all = new Uint32Array(scores.length);
  let count = 0;
  for (let unit = 0; unit < scores.length; unit++) if (scores[unit]) all[count++] = unit;
  const units = all.subarray(0, count);
  if (sort === 'relevance') return byRank(units, (unit) => Math.max(0, LAST - Math.round((scores[unit] ?? 0) * 1000)));
  const ranks = new Uint32Array(scores.length).fill(LAST);
  for (const { units: dated, firsts, lasts } of await tables.mainDates()) {
    dated.forEach((unit, at) => {
      const { start, end } = knownPart(firsts[at] ?? 0, lasts[at] ?? 0);
      ranks[unit] = Math.min(ranks[unit] ?? LAST, LAST / 2 + (sort === 'date' ? start : -end));
    });
  }
  return byRank(units, (unit) => ranks[unit] ?? LAST);
}
