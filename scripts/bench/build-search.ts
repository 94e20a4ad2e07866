import { join } from 'node:path';
import { SiteWriter } from '../../lib/commands/build-site/site-writer.js';
import { noProgress } from '../../lib/core/problems/progress.js';
import { publish } from '../../lib/gate/publish.js';
import { writeTextFiles } from '../../lib/outputs/images/text/write-text-files.js';
import { writeSearchIndex } from '../../lib/outputs/search/index/write-index.js';
import { writePages } from '../../lib/outputs/site/write-pages.js';
import { readCatalogue } from '../../lib/storage/read/catalogue.js';
import { NO_IMAGES, type PublishedImages } from '../../lib/view/published-images.js';
import type { View } from '../../lib/view/view.js';
import { folderSize, report, timed } from './figures.ts';

/** Builds the index and the search page, without the records' pages. Gives the seconds that the index took. */
export async function buildSearch(
  root: string,
  out: string,
  textsOf?: (view: View) => PublishedImages['texts'],
): Promise<number> {
  const { catalogue, problems } = readCatalogue(root);
  const fault = problems.find(({ severity }) => severity === 'error');
  if (fault) throw new Error(`${fault.file}: ${fault.code}`);
  const view = publish(catalogue, 'public');
  const images = { ...NO_IMAGES, texts: textsOf?.(view) ?? NO_IMAGES.texts };
  const site = await SiteWriter.open(out, {});
  const [index, seconds] = await timed(async () => {
    const folder = await writeSearchIndex(view, images, site);
    await site.sizes([]);
    return folder;
  });
  await writeTextFiles(images, site);
  const bare = { ...view, collections: [], entries: [] };
  await writePages(bare, site, { publishedImages: NO_IMAGES, searchIndex: async () => index }, noProgress);
  await site.end({ audience: 'public' });
  await site.commit('public');
  await site.close();
  report('Time to index', `${seconds.toFixed(1)} s; ${folderSize(join(out, 'search'))}`);
  return seconds;
}
