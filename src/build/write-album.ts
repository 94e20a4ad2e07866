// The images' part in a build, and the same work on its own.
import { accessSync, constants } from 'node:fs';
import { homedir } from 'node:os';
import { join } from 'node:path';
import { readBaseUrl } from '../catalogue/settings.ts';
import { writeIiif } from '../exchange/iiif.ts';
import { ImageCache } from '../images/cache.ts';
import { writeCards } from '../images/cards.ts';
import { makeImages, type ImageWork } from '../images/make-images.ts';
import { writeAttachments } from '../images/page-pictures.ts';
import { placeImages } from '../images/place-images.ts';
import { Refusal, type Problem } from '../problems/problem.ts';
import { noProgress } from '../problems/progress.ts';
import { publicUrl } from '../publish/addresses.ts';
import { IMAGES, type Album } from '../publish/album.ts';
import type { Site } from '../publish/output-folder.ts';
import type { View } from '../publish/view.ts';
import { isAmongSources, publicSiteAround } from '../storage/output-places.ts';
import { holds } from '../storage/paths.ts';
import { readEditionWithScans, type EditionOptions } from './read-edition.ts';
import { readShard } from './shard.ts';

export interface CacheOptions extends EditionOptions {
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
}

export interface ImagesResult {
  readonly problems: readonly Problem[];
  readonly masters: number;
  /** How many of them had to be read. */
  readonly read: number;
  readonly cache: string;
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
    throw new Refusal('call', `The cache ${path} would overlap the catalogue or a site. Name another with --cache.`);
  return new ImageCache(path);
}

export function storeUrl({ imagesOut, imagesUrl }: ImageStore): string | undefined {
  if (imagesOut === undefined && imagesUrl === undefined) return undefined;
  const url = imagesUrl === undefined ? undefined : readBaseUrl(imagesUrl);
  if (imagesOut !== undefined && url !== undefined) return url;
  throw new Refusal('call', 'Give both --images-out and --images-url, which is like https://images.example.org/.');
}

/** `store` is where the images go, if not into the site. */
export async function writeAlbum(
  view: View,
  work: ImageWork,
  site: Site,
  store?: { folder: Site; url: string },
): Promise<Album> {
  const home = publicUrl(view.settings.base_url, '');
  const url = home === undefined ? store?.url : new URL(store?.url ?? IMAGES, home).href;
  const destination = {
    folder: store?.folder ?? site,
    path: store ? '' : IMAGES,
    url: url?.startsWith('http') ? url : undefined,
  };
  const album = {
    url: store && url,
    leaves: await placeImages(view, work, destination),
    // A card is named by its whole URL.
    cards: home !== undefined && view.audience === 'public' ? await writeCards(view, site, work) : new Map(),
  };
  await writeAttachments(view, work, site);
  if (home !== undefined) writeIiif(view, album, home, site);
  return album;
}

/** Checks the catalogue in `root` and, if it has no error, fills the cache that a build will use. */
export async function prepareImages(root: string, options: ImagesOptions = {}): Promise<ImagesResult> {
  const { progress = noProgress } = options;
  const [cache, shard] = [cacheFor(root, options), readShard(options.shard ?? '1/1')];
  const { edition, problems, scans } = readEditionWithScans(root, options);
  const { masters = 0, read = 0 } = edition
    ? await makeImages(edition.view, { root, scans, cache, shard, progress, problems })
    : {};
  return { problems, masters, read, cache: cache.path };
}
