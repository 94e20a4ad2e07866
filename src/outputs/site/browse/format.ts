// The files that a map and a timeline load: one of positions or of counts, and the records in the same order, in parts.

export const ROWS_PER_FILE = 500;
export const INDEX_FILE = 'index.json';
export const rowsFile = (part: number): string => `${part}.json`;

/** Degrees are kept as whole numbers of these parts, which is about a metre. */
export const PARTS_OF_DEGREE = 1e5;

/** A place has the number of its records in place of dates. */
export type BrowseRow = readonly [path: string, title: string, reference: string, dates: string | number];

/** Pairs of numbers laid out flat, each as its difference from the pair before, which is short and compresses well. */
export function packPairs(pairs: readonly (readonly [number, number])[]): number[] {
  return pairs.flatMap(([first, second], at) => [
    first - (pairs[at - 1]?.[0] ?? 0),
    second - (pairs[at - 1]?.[1] ?? 0),
  ]);
}

export function unpackPairs(packed: readonly number[]): [number, number][] {
  const pairs: [number, number][] = [];
  let first = 0;
  let second = 0;
  for (let at = 0; at < packed.length; at += 2) {
    first += packed[at] ?? 0;
    second += packed[at + 1] ?? 0;
    pairs.push([first, second]);
  }
  return pairs;
}
