/** As `flatMap`, which V8 runs several times slower than this. For code that runs on every value of every record. */
export function flatMapped<Item, Result>(items: readonly Item[], each: (item: Item) => readonly Result[]): Result[] {
  const all: Result[] = [];
  for (const item of items) for (const result of each(item)) all.push(result);
  // A copy of an array has no spare capacity, and many of these are kept.
  return all.slice();
}
