import {
  AUTHORITIES,
  CALENDAR,
  HOLDINGS,
  inventoryFile,
  MARKED_NAMES,
  RECORDS,
  REQUESTS,
  unitFolder,
  urlPath,
  MAP,
  TIMELINE,
} from '../../../view/addresses.ts';
import { DOWNLOADS, HARVEST_FILES } from '../../../view/downloads.ts';
import type { OutputFolder } from '../../../view/output-folder.ts';
import { unitsInOrder, type View } from '../../../view/view.ts';
import { lastChanged } from '../statements.ts';
import { textElement } from '../xml.ts';
import { SplitList } from './url-set.ts';
import { hasMap, hasTimeline } from '../../../view/positions.ts';
import { routeOfPage } from '../../../core/catalogue/presentation/theme.ts';
import type { Datestamps } from '../../../view/datestamps.ts';
import { isPacked } from '../../../view/packed-pages.ts';

export function writeSitemap(view: View, home: string, folder: OutputFolder, datestamps?: Datestamps): void {
  const list = new SplitList(folder, HARVEST_FILES.sitemap, (path) => textElement('loc', home + urlPath(path)));
  const pages = view.pages.flatMap(({ address }) => (address === '' ? [] : `${address}/`));
  const indexes = view.entries.flatMap(({ index, marks }) => [
    `${AUTHORITIES}${index}/`,
    ...(marks > 0 ? [MARKED_NAMES] : []),
  ]);
  const browsing = [...(hasMap(view) ? [MAP] : []), ...(hasTimeline(view) ? [TIMELINE] : [])];
  const own = (view.theme.code?.pages ?? [])
    .map(routeOfPage)
    .flatMap((route) => (route.includes('[') ? [] : `${route}/`));
  for (const path of new Set([
    '',
    RECORDS,
    DOWNLOADS,
    HOLDINGS,
    REQUESTS,
    AUTHORITIES,
    ...(view.wording.usesChineseCharacters ? [CALENDAR] : []),
    ...indexes,
    ...pages,
    ...browsing,
    ...own,
  ]))
    list.add(path);
  const isPlain = (path: string): boolean => !isPacked(view, `${path}index.html`);
  for (const unit of unitsInOrder(view.collections))
    if (isPlain(unitFolder(unit)))
      list.add(unitFolder(unit), textElement('lastmod', lastChanged(unit, datestamps?.records.get(unit))));
  for (const entry of view.entries) if (isPlain(entry.folder)) list.add(entry.folder);
  // Crawlers reach the records of packed pages through these.
  for (const top of view.layout?.packsPages ? view.collections : [])
    if (top.children.length > 0) list.add(inventoryFile(top));
  list.finish();
  if (view.staticFiles.some(({ path }) => path === 'robots.txt')) return;
  folder.write('robots.txt', `User-agent: *\nAllow: /\nSitemap: ${home}${HARVEST_FILES.sitemap}\n`);
}
