import type { ExportContext } from '../../outputs/exchange/export-context.ts';
import { writeDownloads } from '../../outputs/exchange/write-downloads.ts';
import type { Progress } from '../../core/problems/progress.ts';
import { SEARCH } from '../../view/addresses.ts';
import type { PublishedImages } from '../../view/published-images.ts';
import { lazy } from '../../core/text/lazy.ts';
import type { Site } from '../../view/output-folder.ts';
import { writeSearchIndex } from '../../outputs/search/index/write-index.ts';
import { writePages } from '../../outputs/site/write-pages.ts';
import { writePdfs } from './write-pdfs.ts';
import { writeStatic } from './write-static.ts';
import type { CompiledTheme } from '../../outputs/site/theme/overrides.ts';
import { OAI_INDEX } from '../../outputs/exchange/oai-pmh/format.ts';
import { writeOaiFiles, type PreviousLists } from '../../outputs/exchange/oai-pmh/write-lists.ts';
import { withPacks } from '../../outputs/site/packs/packed-site.ts';
import { harvestUrl } from '../../view/downloads.ts';

/** Everything but the images. */
export async function writeSite(
  given: ExportContext,
  publishedImages: PublishedImages,
  site: Site,
  progress: Progress,
  compiledTheme?: CompiledTheme,
  previous?: PreviousLists,
): Promise<void> {
  const { view } = given;
  const stop = new AbortController();
  const searchIndex = lazy(() => writeSearchIndex(view, publishedImages, site, stop.signal));
  // Pagefind works in other processes while this one writes the rest. If it fails, writing the search page throws.
  if (site.wants(SEARCH)) searchIndex().catch(() => {});
  try {
    const needsLists = harvestUrl(view) !== undefined && (previous !== undefined || site.wants(OAI_INDEX));
    const datestamps = needsLists
      ? await writeOaiFiles({ ...given, publishedImages }, site, previous, progress)
      : undefined;
    await writeDownloads({ ...given, publishedImages, datestamps }, site, progress);
    await writePdfs(given, site);
    await withPacks(view, site, progress, (pages) =>
      writePages(view, pages, { publishedImages, searchIndex, compiledTheme }, progress),
    );
    await writeStatic(view, site);
  } catch (cause) {
    stop.abort();
    throw cause;
  }
}
