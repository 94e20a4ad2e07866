import { join } from 'node:path';
import { Refusal } from '../../core/problems/refusal.ts';
import { message } from '../../i18n/message.ts';
import { timestampOf, type ExportContext } from '../../outputs/exchange/export-context.ts';
import type { ImageCache } from '../../outputs/images/cache.ts';
import type { Problem } from '../../core/problems/problem.ts';
import { noProgress } from '../../core/problems/progress.ts';
import { publicUrl } from '../../view/addresses.ts';
import type { PublishedImages } from '../../view/published-images.ts';
import { digestOf } from '../../view/digest.ts';
import { harvestUrl } from '../../view/downloads.ts';
import { digestsOf } from '../../view/view-digests.ts';
import { unitsInOrder } from '../../view/view.ts';
import { isAmongSources } from '../../storage/output-places.ts';
import { holds, realPath } from '../../storage/paths.ts';
import { extentOf } from './extent.ts';
import type { Outcome } from './finish-site.ts';
import { readViewWithScans } from '../read-view.ts';
import { version } from './release.ts';
import { ownedBy, readShard } from './shard.ts';
import { DEFAULT_OUT, refuseForeignFolder } from '../../storage/site/site-folder.ts';
import { SiteWriter, type WriterOptions } from './site-writer.ts';
import { cacheFor, storeUrl, writeImages, type CacheOptions, type ImageStore } from './write-images.ts';
import { writeSite } from './write-site.ts';
import { compileTheme } from './theme/compile-theme.ts';
import { statedTime } from '../../storage/read/clock.ts';
import type { LayoutName } from '../../view/layouts.ts';
import { chooseLayout, refuseUnknownChoices, type LayoutOptions } from './hosts/choose-layout.ts';
import { writeHostFiles } from './hosts/host-files.ts';
import { readPreviousSite, type PreviousOptions, type PreviousSite } from './previous/previous-site.ts';

export interface BuildOptions
  extends CacheOptions, ImageStore, LayoutOptions, PreviousOptions, Pick<WriterOptions, 'onWait'> {
  readonly out?: string;
  /** `2/4`: only the second of four parts, which `mergeParts` joins. */
  readonly shard?: string;
}

export interface BuildResult extends Outcome {
  /** If there is an error among them, nothing was written. */
  readonly problems: readonly Problem[];
  readonly out: string;
  readonly published: number;
  readonly withheld: number;
  /** Whether the site knows its whole URL, without which it has no files for harvesters. */
  readonly knowsUrl: boolean;
  readonly layout?: LayoutName;
}

function refuseOverlap(root: string, out: string): void {
  if (holds(out, root) || isAmongSources(root, out)) {
    throw new Refusal('call', message('refusal.siteOverlapsCatalogue', { out }));
  }
}

/** An output folder is replaced whole, and all that lies in it is published. */
function refuseNesting(folders: readonly (string | undefined)[]): void {
  const named = folders.filter((folder) => folder !== undefined);
  for (const [at, outer] of named.entries()) {
    const inner = named.find((other, place) => place !== at && holds(outer, other));
    if (inner !== undefined) throw new Refusal('call', message('refusal.nestedFolders', { inner, outer }));
  }
}

const manifestFor = (out: string, cache: ImageCache): string =>
  join(cache.path, 'sites', Buffer.from(digestOf(realPath(out))).toString('hex'));

/** Equal on two machines only if they would write the same site. */
function siteDigest({ view }: ExportContext, publishedImages: PublishedImages): string {
  const digests = digestsOf(view);
  const units = unitsInOrder(view.collections).map((unit) =>
    digestOf(
      digests.unit(unit),
      digests.relations(unit),
      publishedImages.pageImages.get(unit),
      publishedImages.texts.get(unit)?.key,
    ),
  );
  const entries = view.entries.map((entry) => [digests.heading(entry), entry.record && digests.unit(entry.record)]);
  const { pages, frame, home, theme, tiles, redirects, staticFiles } = view;
  const content = [pages, frame, home, theme, tiles, redirects, staticFiles.map(({ path }) => path)];
  return digestOf(digests.settings, units, entries, content, publishedImages.url, [...publishedImages.cards.values()]);
}

/** Harvesters ask for what is newer than their last visit, so a change needs its true time, and one after all others. */
function timeAfter({ lists }: PreviousSite, usual: Date): Date {
  if (!lists) return usual;
  return new Date(Math.max((statedTime() ?? new Date()).getTime(), Date.parse(lists.latest) + 1000));
}

/** Checks the catalogue in `root` and, if it has no error, replaces the site. */
export async function buildSite(root: string, options: BuildOptions = {}): Promise<BuildResult> {
  const { audience = 'public', out = DEFAULT_OUT[audience], progress = noProgress, imagesOut, host, onWait } = options;
  const url = storeUrl(options);
  const shard = options.shard === undefined ? undefined : readShard(options.shard);
  refuseUnknownChoices(options);
  for (const folder of imagesOut === undefined ? [out] : [out, imagesOut]) {
    refuseOverlap(root, folder);
    refuseForeignFolder(folder, audience);
  }
  const cache = cacheFor(root, options);
  refuseNesting([out, imagesOut, cache.path]);
  // The catalogue is read only after the site's lock is taken, so the later of two builds has the newer records.
  let site = await SiteWriter.open(out, { manifest: manifestFor(out, cache), owns: shard && ownedBy(shard), onWait });
  let store: { folder: SiteWriter; url: string } | undefined;
  try {
    const { context: read, problems, units, scans } = readViewWithScans(root, options);
    if (!read)
      return { ...extentOf([]), problems, out, published: 0, withheld: 0, written: 0, removed: 0, knowsUrl: false };
    refuseNesting([out, imagesOut, scans?.path, cache.path]);
    // The merge writes the ResourceSync lists of a site that is built in parts.
    const previous = await readPreviousSite(options, harvestUrl(read.view), shard ? ['lists'] : ['lists', 'resources']);
    if (imagesOut !== undefined && url !== undefined)
      store = { folder: await SiteWriter.open(imagesOut, { onWait }), url };
    const compiledTheme = await compileTheme(root, read.view, cache);
    const published = unitsInOrder(read.view.collections).length;
    const counts = { published, withheld: units - published };
    const dated = { ...read, time: timeAfter(previous, read.time) };
    const time = timestampOf(dated);
    // ResourceSync allows no empty list.
    const home = published > 0 ? harvestUrl(read.view) : undefined;
    const checked = problems.length;
    let tries = 0;
    const layout = await chooseLayout(read.view, options, async (view) => {
      if (shard && view.layout?.packsPages) throw new Refusal('call', message('refusal.packsInShards'));
      if (tries++ > 0) site = await site.startAgain();
      problems.length = checked;
      const context = { ...dated, view };
      await site.awaitScan();
      const publishedImages = await writeImages(view, { root, scans, cache, progress, problems }, site, store);
      await writeSite(context, publishedImages, site, progress, compiledTheme, previous.lists);
      if (host) writeHostFiles(view, host, publishedImages.url, site);
      const part = shard && {
        ...{ index: shard[0], of: shard[1], version: version(), time, ...counts },
        context: digestOf(siteDigest(context, publishedImages), host, previous.lists?.latest),
      };
      await site.end({
        audience,
        part,
        harvest: home === undefined ? undefined : [home, time],
        previous: previous.resources,
      });
      return host && !shard ? site.measure() : undefined;
    });
    await store?.folder.end({ audience, isStore: true });
    await store?.folder.commit(audience);
    const outcome = await site.commit(audience);
    if (!shard) cache.removeUnused();
    const knowsUrl = publicUrl(read.view.settings.base_url, '') !== undefined;
    return { ...outcome, ...counts, problems, out, knowsUrl, layout };
  } finally {
    await site.close();
    await store?.folder.close();
  }
}
