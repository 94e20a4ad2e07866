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

/** Everything but the images. */
export async function writeSite(
  context: ExportContext,
  publishedImages: PublishedImages,
  site: Site,
  progress: Progress,
  compiledTheme?: CompiledTheme,
): Promise<void> {
  const stop = new AbortController();
  const searchIndex = lazy(() => writeSearchIndex(context.view, publishedImages, site, stop.signal));
  // Pagefind works in other processes while this one writes the rest. If it fails, writing the search page throws.
  if (site.wants(SEARCH)) searchIndex().catch(() => {});
  try {
    await writeDownloads(context, site, progress);
    await writePdfs(context, site);
    await writePages(context.view, site, { publishedImages, searchIndex, compiledTheme }, progress);
    await writeStatic(context.view, site);
  } catch (cause) {
    stop.abort();
    throw cause;
  }
}
