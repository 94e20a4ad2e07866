// The least that a site can come to under a layout, so that one which cannot fit is not built only to find that out.
import { filesOf } from '../../../view/collection-files.ts';
import { RECORD_FORMATS } from '../../../view/downloads.ts';
import { unitsInOrder, type View } from '../../../view/view.ts';
import type { SiteSize } from './hosts.ts';
import { MOST_IN_PACK } from '../../../outputs/site/packs/packed-site.ts';

/** In bytes for each record, a little under those of the barest real finding aids. */
const LEAST = { page: 5000, recordFiles: 3000, exports: 3500, packed: 300 };
const MOST_PER_SEARCH_FILE = 50;

export function leastSizeOf(view: View): SiteSize {
  const { layout, collections, entries, settings } = view;
  const units = unitsInOrder(collections);
  const isPacked = layout?.packsPages === true;
  const pages = isPacked ? collections.length : units.length + entries.length;
  const trees = isPacked ? 0 : units.filter(({ children }) => children.length > 0).length;
  const recordFiles = settings.record_files ? units.length : 0;
  const inventories = collections.filter(({ children }) => children.length > 0).length;
  const exports = collections.reduce((sum, top) => sum + filesOf(view, top).length, 0);
  const packs = isPacked ? Math.ceil((units.length + entries.length) / MOST_IN_PACK) : 0;
  const counts = new Map<string, number>();
  for (const { collection } of isPacked ? [] : units) counts.set(collection, (counts.get(collection) ?? 0) + 1);
  return {
    files:
      pages +
      trees +
      recordFiles * RECORD_FORMATS.length +
      inventories +
      exports +
      packs +
      Math.floor(units.length / MOST_PER_SEARCH_FILE),
    folders: pages,
    fullestFolder: [...counts.values()].reduce((most, count) => Math.max(most, count), 0),
    bytes:
      pages * LEAST.page +
      recordFiles * LEAST.recordFiles +
      units.length * (layout?.compressesExports ? LEAST.packed : LEAST.exports),
    largest: ['', 0],
  };
}
