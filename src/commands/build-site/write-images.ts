// Makes the images, for `build` and for the `images` command.
import { accessSync, constants } from 'node:fs';
import { homedir } from 'node:os';
import { join } from 'node:path';
import { Refusal } from '../../core/problems/refusal.ts';
import { message } from '../../i18n/message.ts';
import { readBaseUrl } from '../../core/catalogue/settings.ts';
import { writeIiif } from '../../outputs/exchange/iiif.ts';
import { ImageCache } from '../../outputs/images/cache.ts';
import { writeCards } from '../../outputs/images/cards.ts';
import { makeImages, type ImageWork } from '../../outputs/images/make-images.ts';
import { writeAttachments } from '../../outputs/images/page-pictures.ts';
import { placeImages } from '../../outputs/images/place-images.ts';
import type { Problem } from '../../core/problems/problem.ts';
import { noProgress } from '../../core/problems/progress.ts';
import { publicUrl } from '../../view/addresses.ts';
import { IMAGES, type PublishedImages } from '../../view/published-images.ts';
import type { Site } from '../../view/output-folder.ts';
import type { View } from '../../view/view.ts';
import { isAmongSources, publicSiteAround } from '../../storage/output-places.ts';
import { holds } from '../../storage/paths.ts';
import { readViewWithScans, type ViewOptions } from '../read-view.ts';
import { readShard } from './shard.ts';
import { writeAnnotations } from '../../outputs/exchange/iiif-text.ts';
import { writeTextFiles } from '../../outputs/images/text/write-text-files.ts';
import { writeHomePictures } from '../../outputs/images/home-pictures.ts';

export interface CacheOptions extends ViewOptions {
  /** Where derived images are kept between builds. */
  readonly cache?: string;
}

export interface ImageStore {
  /** A folder for the images apart from the site's, and the URL at which it will be served. */
  readonly imagesOut?: string;
  readonly imagesUrl?: string;
}

export interface ImagesOptions extends Omit<CacheOptions, 'baseUrl'> {
  /** `2/4`: the second of four equal parts. */
  readonly shard?: string;
  /** Removes from the cache every image that this run has no use for. */
  readonly prune?: boolean;
}

export interface ImagesResult {
  readonly problems: readonly Problem[];
  readonly masters: number;
  /** How many of them had to be read. */
  readonly read: number;
  readonly cache: string;
  /** How many entries `prune` removed. */
  readonly pruned: number;
}

function usualCache(root: string): string {
  try {
    accessSync(root, constants.W_OK);
    return join(root, '.cache');
  } catch {
    return join(homedir(), '.cache', 'fondsite');
  }
}

export function cacheFor(root: string, { cache }: CacheOptions): ImageCache {
  const path = cache ?? (process.env['FONDSITE_CACHE'] || usualCache(root));
  if (isAmongSources(root, path) || holds(path, root) || publicSiteAround(path) !== undefined)
    throw new Refusal('call', message('refusal.cacheOverlaps', { path }));
  return new ImageCache(path);
}

export function storeUrl({ imagesOut, imagesUrl }: ImageStore): string | undefined {
  if (imagesOut === undefined && imagesUrl === undefined) return undefined;
  const url = imagesUrl === undefined ? undefined : readBaseUrl(imagesUrl);
  if (imagesOut !== undefined && url !== undefined) return url;
  throw new Refusal('call', message('refusal.imagesOutAlone'));
}

/** `store` is where the images go, if not into the site. */
export async function writeImages(
  view: View,
  work: ImageWork,
  site: Site,
  store?: { folder: Site; url: string },
): Promise<PublishedImages> {
  const home = publicUrl(view.settings.base_url, '');
  const url = home === undefined ? store?.url : new URL(store?.url ?? IMAGES, home).href;
  const destination = {
    folder: store?.folder ?? site,
    path: store ? '' : IMAGES,
    url: url?.startsWith('http') ? url : undefined,
    hasThumbnails: url?.startsWith('http') === true || work.isPreview === true,
  };
  const publishedImages = {
    url: store && url,
    ...(await placeImages(view, work, destination)),
    homePictures: await writeHomePictures(view, work, site),
    // A card is named by its whole URL.
    cards: home !== undefined && view.audience === 'public' ? await writeCards(view, site, work) : new Map(),
  };
  await writeAttachments(view, work, site);
  await writeTextFiles(publishedImages, site);
  if (home === undefined) return publishedImages;
  writeIiif(view, publishedImages, home, site);
  await writeAnnotations(publishedImages, home, site);
  return publishedImages;
}

/** Checks the catalogue in `root` and, if it has no error, fills the cache that a build will use. */
export async function prepareImages(root: string, options: ImagesOptions = {}): Promise<ImagesResult> {
  const { progress = noProgress } = options;
  const cache = cacheFor(root, options);
  const shard = readShard(options.shard ?? '1/1');
  const { context, problems, scans } = readViewWithScans(root, options);
  const { masters = 0, read = 0 } = context
    ? await makeImages(context.view, { root, scans, cache, shard, progress, problems })
    : {};
  const pruned = context && options.prune ? cache.keepOnly(cache.used) : 0;
  return { problems, masters, read, cache: cache.path, pruned };
}
