import { freeAddress, HOLDINGS, RECORDS, REQUESTS, SEARCH } from '../../view/addresses.ts';
import { DOWNLOADS } from '../../view/downloads.ts';
import type { View } from '../../view/view.ts';
import { markdownPages } from './markdown-pages.ts';
import { pageFile, pagesFor } from './paging.ts';
import type { WritePage } from './write-indexes.ts';
import { COLLECTIONS_PER_PAGE } from '../../view/collection-files.ts';

/** The pages about the whole catalogue. */
export async function writeGeneralPages(view: View, write: WritePage): Promise<void> {
  const { page_size: size, base_url: baseUrl = '/' } = view.settings;
  await write('/', '');
  await write('/search/', SEARCH);
  for (let page = 1; page <= pagesFor(view.collections.length, COLLECTIONS_PER_PAGE); page++)
    await write('/downloads/', DOWNLOADS + pageFile(page), { page });
  await write('/holdings/', freeAddress(view, HOLDINGS));
  await write('/request/', freeAddress(view, REQUESTS));
  // A host shows this page at any address, so its links cannot be relative.
  await write('/not-found/', '404.html', { root: new URL(baseUrl, 'http://localhost').pathname });
  for (const { address } of markdownPages(view)) if (address !== '') await write('/page/', `${address}/`);
  for (let page = 1; page <= pagesFor(view.collections.length, size); page++)
    await write('/records/', RECORDS + pageFile(page), { page });
}
