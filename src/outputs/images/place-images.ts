// Puts what a view may show into the site. Nothing stays that is not placed anew, so a restriction removes files.
import { join } from 'node:path';
import { mediaTypeOf } from '../../core/catalogue/scans/formats.ts';
import {
  sizePath,
  thumbnailPath,
  type PageImage,
  type Picture,
  type PublishedImages,
} from '../../view/published-images.ts';
import { imageService } from '../../view/image-service.ts';
import type { Site } from '../../view/output-folder.ts';
import { unitsInOrder, type PublishedUnit, type ScanFile, type View } from '../../view/view.ts';
import type { CacheEntry, ImageCache } from './cache.ts';
import { makeImages, type ImageWork, type MadeScan } from './make-images.ts';
import { reporter, type Fault } from '../../core/problems/problem.ts';
import type { DocumentText } from '../../view/document-text.ts';
import { isCachedText } from './text/cached-text.ts';
import { itemTextOf } from './text/item-text.ts';
import { isViewerThumbnail, narrowed, viewerThumbnailsOf } from './viewer-thumbnails.ts';

export interface ImageDestination {
  readonly folder: Site;
  /** The images' path in that folder, and their whole URL if it is known. */
  readonly path: string;
  readonly url?: string;
  /** Whether each unit gets the thumbnail that harvesters are told of. */
  readonly hasThumbnails: boolean;
}

/** No folder holds more than a few thousand entries. The address tells nothing of the master's name. */
const addressOf = (key: string): string => `${key.slice(0, 2)}/${key.slice(2)}`;

const picturesOf = ({ key, pages = [] }: CacheEntry): Picture[] =>
  pages.map(({ sizes, tiled }, at) => ({ sizes, tiled, id: `${addressOf(key)}/${at + 1}` }));

function pageImagesOf({ master, kind, number, caption, internal }: ScanFile, made: MadeScan = {}): PageImage[] {
  const pageImage = (picture?: Picture, copy?: PageImage['copy']): PageImage => ({
    kind,
    number,
    caption,
    internal,
    picture,
    copy,
  });
  const entry = made.master;
  if (!entry) return [pageImage()];
  if (entry.pages) return picturesOf(entry).map((picture) => pageImage(picture));
  const [name, bytes = 0] = entry.files[0] ?? [];
  const [cover] = made.contents ? picturesOf(made.contents) : [];
  return [pageImage(cover, { path: `${addressOf(entry.key)}/${name}`, bytes, mediaType: mediaTypeOf(master) ?? '' })];
}

/** Where the cache has a file, by its path among the images. */
const cachedFile = (cache: ImageCache, path: string): string =>
  join(cache.folderOf(path.split('/', 2).join('')), ...path.split('/').slice(2));

async function place(entry: CacheEntry, cache: ImageCache, { folder, path, url }: ImageDestination): Promise<void> {
  const files = new Set(entry.files.map(([file]) => `${addressOf(entry.key)}/${file}`));
  for (const [file] of entry.files) {
    const inImages = `${addressOf(entry.key)}/${file}`;
    if (!isCachedText(file) && (url !== undefined || !isViewerThumbnail(file)))
      folder.place(path + inImages, cachedFile(cache, inImages));
  }
  for (const picture of url === undefined ? [] : picturesOf(entry)) {
    folder.write(`${path}${picture.id}/info.json`, JSON.stringify(imageService(picture, `${url}${picture.id}`)));
    // An earlier release's entries lack them.
    for (const missing of viewerThumbnailsOf(picture).filter((one) => !files.has(one.path)))
      await folder.offer(
        path + missing.path,
        () => entry.key,
        async () => [await narrowed(cachedFile(cache, missing.source), missing.width)],
      );
  }
}

function placeThumbnails(
  pageImages: PublishedImages['pageImages'],
  cache: ImageCache,
  { folder, path }: ImageDestination,
): void {
  for (const [unit, images] of pageImages) {
    const cover = images.find(({ picture }) => picture)?.picture;
    if (cover) folder.place(path + thumbnailPath(unit), cachedFile(cache, sizePath(cover, cover.sizes[0])));
  }
}

export async function placeImages(
  view: View,
  work: ImageWork,
  destination: ImageDestination,
): Promise<Pick<PublishedImages, 'pageImages' | 'texts'>> {
  const { made } = await makeImages(view, work);
  const entries = [...made.values()].flatMap(({ master, contents }) => (master ? [master, contents ?? master] : []));
  for (const entry of new Map(entries.map((one) => [one.key, one])).values())
    await place(entry, work.cache, destination);
  const pageImages = new Map<PublishedUnit, PageImage[]>();
  const texts = new Map<PublishedUnit, DocumentText>();
  const warn = (path: string, fault: Fault): void => reporter(work.problems, `${work.scans?.shown}/${path}`)(fault, 1);
  for (const unit of unitsInOrder(view.collections)) {
    const files = unit.scans?.files ?? [];
    if (files.length === 0) continue;
    pageImages.set(
      unit,
      files.flatMap((file) => pageImagesOf(file, made.get(file))),
    );
    const text = view.settings.images?.text === false ? undefined : itemTextOf(files, made, work.cache, warn);
    if (text) texts.set(unit, text);
  }
  if (destination.hasThumbnails) placeThumbnails(pageImages, work.cache, destination);
  return { pageImages, texts };
}
