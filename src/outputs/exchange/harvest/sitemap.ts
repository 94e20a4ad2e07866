import {
  AUTHORITIES,
  CALENDAR,
  HOLDINGS,
  MARKED_NAMES,
  RECORDS,
  REQUESTS,
  unitFolder,
  urlPath,
} from '../../../view/addresses.ts';
import { DOWNLOADS, HARVEST_FILES } from '../../../view/downloads.ts';
import type { OutputFolder } from '../../../view/output-folder.ts';
import { unitsInOrder, type View } from '../../../view/view.ts';
import { lastChanged } from '../statements.ts';
import { textElement } from '../xml.ts';
import { SplitList } from './url-set.ts';

export function writeSitemap(view: View, home: string, folder: OutputFolder): void {
  const list = new SplitList(folder, HARVEST_FILES.sitemap, (path) => textElement('loc', home + urlPath(path)));
  const pages = view.pages.flatMap(({ address }) => (address === '' ? [] : `${address}/`));
  const indexes = view.entries.flatMap(({ index, marks }) => [
    `${AUTHORITIES}${index}/`,
    ...(marks > 0 ? [MARKED_NAMES] : []),
  ]);
  for (const path of new Set(['', RECORDS, DOWNLOADS, HOLDINGS, REQUESTS, AUTHORITIES, CALENDAR, ...indexes, ...pages]))
    list.add(path);
  for (const unit of unitsInOrder(view.collections))
    list.add(unitFolder(unit), textElement('lastmod', lastChanged(unit)));
  for (const entry of view.entries) list.add(entry.folder);
  list.finish();
  folder.write('robots.txt', `User-agent: *\nAllow: /\nSitemap: ${home}${HARVEST_FILES.sitemap}\n`);
}
