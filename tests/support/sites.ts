import { hash } from 'node:crypto';
import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';

/** Everything in a folder by its path, empty folders too: each file's checksum, and its time. */
export function inventory(folder) {
  const sums = {};
  const times = {};
  for (const path of readdirSync(folder, { recursive: true })) {
    const stats = statSync(join(folder, path));
    sums[path] = stats.isDirectory() ? 'folder' : hash('md5', readFileSync(join(folder, path)));
    if (stats.isFile()) times[path] = stats.mtimeMs;
  }
  return { sums, times };
}

/** The paths at which two folders differ, given their inventories. */
export const differences = ({ sums: a }, { sums: b }) =>
  Object.keys({ ...a, ...b }).filter((path) => a[path] !== b[path]);

/** The files that have the same bytes and another time. */
export const needlesslyTouched = (before, after) =>
  Object.keys(after.times).filter(
    (path) => before.sums[path] === after.sums[path] && before.times[path] !== after.times[path],
  );
