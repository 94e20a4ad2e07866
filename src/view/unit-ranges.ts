// Cuts a list of units into runs whose ends stay put when a unit is changed, added or removed somewhere else. The
// cuts follow from the list alone, so a rebuild makes the same ones as a first build.
import type { PublishedUnit } from './view.ts';

export type UnitRange = readonly [from: number, to: number];

/** Of the units in one passage of an export. */
export const LONGEST_RUN = 256;

/** FNV-1a with a final mix, so that consecutive numbers get unrelated hashes. */
export function mixedHash(text: string): number {
  let sum = 0x811c9dc5;
  for (let at = 0; at < text.length; at++) sum = Math.imul(sum ^ text.charCodeAt(at), 0x01000193);
  sum = Math.imul(sum ^ (sum >>> 16), 0x85ebca6b);
  return (sum ^ (sum >>> 13)) >>> 0;
}

export const cutIntoRanges = (
  units: readonly PublishedUnit[],
  most: number,
  weights?: ArrayLike<number>,
): UnitRange[] =>
  cutByHash(
    units.map(({ address }) => address),
    most,
    weights,
  );

/** Halves the list, near its middle, until no run of several names weighs more than `most`. */
export function cutByHash(names: readonly string[], most: number, weights?: ArrayLike<number>): UnitRange[] {
  const ranks = new Uint32Array(names.length);
  const before = new Float64Array(names.length + 1);
  names.forEach((name, at) => {
    ranks[at] = mixedHash(name);
    before[at + 1] = (before[at] ?? 0) + (weights?.[at] ?? 1);
  });
  const runs: UnitRange[] = [];
  const cut = (from: number, to: number): void => {
    const start = before[from] ?? 0;
    const end = before[to] ?? 0;
    if (end - start <= most || to - from === 1) return void runs.push([from, to]);
    const [low, high] = [0.44, 0.56].map((share) => start + (end - start) * share) as [number, number];
    let best = from + 1;
    while (best < to - 1 && (before[best] ?? 0) < low) best++;
    for (let at = best + 1; at < to && (before[at] ?? 0) <= high; at++)
      if ((ranks[at] ?? 0) < (ranks[best] ?? 0)) best = at;
    cut(from, best);
    cut(best, to);
  };
  if (names.length > 0) cut(0, names.length);
  return runs;
}
