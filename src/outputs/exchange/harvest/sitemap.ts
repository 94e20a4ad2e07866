import {
  AUTHORITIES,
  CALENDAR,
  HOLDINGS,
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

export function writeSitemap(view: View, home: string, folder: OutputFolder): void {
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
    CALENDAR,
    ...indexes,
    ...pages,
    ...browsing,
    ...own,
  ]))
    list.add(path);
  for (const unit of unitsInOrder(view.collections))
    list.add(unitFolder(unit), textElement('lastmod', lastChanged(unit)));
  for (const entry of view.entries) list.add(entry.folder);
  list.finish();
  if (view.staticFiles.some(({ path }) => path === 'robots.txt')) return;
  folder.write('robots.txt', `User-agent: *\nAllow: /\nSitemap: ${home}${HARVEST_FILES.sitemap}\n`);
}
