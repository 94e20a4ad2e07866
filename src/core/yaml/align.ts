// Matches the items of an edited list to the old ones, so that each comment stays with its item.
import { isDeepStrictEqual as isSame } from 'node:util';
import { distance } from 'fastest-levenshtein';
import type { Plain } from './node.ts';

const wordsOf = (plain: Plain | undefined): string =>
  typeof plain === 'object' ? Object.values(plain).map(wordsOf).join('') : (plain ?? '').slice(0, 200);

/** From 0, with nothing in common, to 1. */
function likeness(a: Plain | undefined, b: Plain | undefined): number {
  const one = wordsOf(a);
  const other = wordsOf(b);
  return 1 - distance(one, other) / Math.max(1, one.length, other.length);
}

/** For each new item, the index of the old one that it replaces, if any. The indices increase. */
export function align(before: readonly Plain[], after: readonly Plain[]): (number | undefined)[] {
  let next = 0;
  const places = after.map((item) => {
    const at = before.findIndex((old, place) => place >= next && isSame(old, item));
    if (at >= 0) next = at + 1;
    return at < 0 ? undefined : at;
  });
  const pairUp = (olds: readonly number[], news: readonly number[]): void => {
    if (olds.length === news.length)
      return news.forEach((now, at) => {
        places[now] = olds[at];
      });
    const pairs = olds.flatMap((old) => news.map((now) => ({ old, now, alike: likeness(before[old], after[now]) })));
    const [best] = pairs.filter(({ alike }) => alike > 0).sort((a, b) => b.alike - a.alike);
    if (!best) return;
    places[best.now] = best.old;
    for (const side of [-1, 1])
      pairUp(
        olds.filter((old) => Math.sign(old - best.old) === side),
        news.filter((now) => Math.sign(now - best.now) === side),
      );
  };
  // Between the same two neighbours, added items are matched with removed ones.
  let from = 0;
  let changed: number[] = [];
  for (const [now, old] of [...places, before.length].entries()) {
    if (old === undefined) changed.push(now);
    else {
      pairUp([...before.keys()].slice(from, old), changed);
      from = old + 1;
      changed = [];
    }
  }
  return places;
}
