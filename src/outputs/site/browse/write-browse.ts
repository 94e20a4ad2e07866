// The map's and the timeline's pages, and the data of these and of every exhibit's.
import { freeAddress, MAP, TIMELINE } from '../../../view/addresses.ts';
import { allTexts } from '../../../view/content.ts';
import { digestOfText } from '../../../view/digest.ts';
import type { Site } from '../../../view/output-folder.ts';
import { hasMap, hasTimeline } from '../../../view/positions.ts';
import { digestsOf } from '../../../view/view-digests.ts';
import type { View } from '../../../view/view.ts';
import { onPage, pageFileBeside, pagesFor } from '../paging.ts';
import type { WritePage } from '../write-indexes.ts';
import { INDEX_FILE, packPairs, PARTS_OF_DEGREE, ROWS_PER_FILE, rowsFile } from './format.ts';
import {
  datedUnits,
  mapPoints,
  POINTS_PER_PAGE,
  browseRowOf,
  scopeFolder,
  type Browsed,
  type BrowseKind,
} from './scopes.ts';

type Pair = [number, number];

/** Of all that a row shows. */
export function rowsDigest(view: View, items: readonly { readonly item: Browsed }[]): string {
  const digests = digestsOf(view);
  return digestOfText(
    items.map(({ item }) => ('folder' in item ? digests.heading(item) + item.total : digests.unit(item))).join(''),
  );
}

function countsByDay(view: View, keys: readonly string[]): Pair[] {
  const counts: Pair[] = [];
  for (const { start } of datedUnits(view, keys)) {
    const last = counts.at(-1);
    if (last?.[0] === start) last[1]++;
    else counts.push([start, 1]);
  }
  return counts;
}

const wholePositions = (view: View, keys: readonly string[]): Pair[] =>
  mapPoints(view, keys).map(({ position: [latitude, longitude] }) => [
    Math.round(latitude * PARTS_OF_DEGREE),
    Math.round(longitude * PARTS_OF_DEGREE),
  ]);

async function writeScope(view: View, kind: BrowseKind, keys: readonly string[], site: Site): Promise<void> {
  const folder = scopeFolder(kind, keys);
  const items: readonly { readonly item: Browsed }[] = (kind === 'map' ? mapPoints : datedUnits)(view, keys);
  await site.offer(folder + INDEX_FILE, undefined, () => [
    JSON.stringify(packPairs((kind === 'map' ? wholePositions : countsByDay)(view, keys))),
  ]);
  for (let part = 1; part <= pagesFor(items.length, ROWS_PER_FILE); part++) {
    const own = onPage(items, part, ROWS_PER_FILE);
    await site.offer(
      folder + rowsFile(part),
      () => rowsDigest(view, own),
      () => [JSON.stringify(own.map(({ item }) => browseRowOf(item)))],
    );
  }
}

export async function writeBrowsing(view: View, site: Site, write: WritePage): Promise<void> {
  const scopes = new Map<string, readonly [BrowseKind, readonly string[]]>();
  const add = (kind: BrowseKind, keys: readonly string[]): unknown => scopes.set(scopeFolder(kind, keys), [kind, keys]);
  if (hasMap(view)) {
    add('map', []);
    const all = mapPoints(view, []);
    for (let page = 1; page <= pagesFor(all.length, POINTS_PER_PAGE); page++) {
      const points = { shown: onPage(all, page, POINTS_PER_PAGE), total: all.length };
      await write('/map/', pageFileBeside(freeAddress(view, MAP), page), { page, points });
    }
  }
  if (hasTimeline(view)) {
    add('timeline', []);
    await write('/timeline/', freeAddress(view, TIMELINE));
  }
  for (const { kind, keys } of allTexts(view).flatMap(({ embeds }) => [...embeds.values()]))
    if (kind === 'map' || kind === 'timeline') add(kind, keys);
  for (const [kind, keys] of scopes.values()) await writeScope(view, kind, keys, site);
}
