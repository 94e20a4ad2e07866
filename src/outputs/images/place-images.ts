// Puts what a view may show into the site. Nothing stays that is not placed anew, so a restriction removes files.
import { join } from 'node:path';
import { mediaTypeOf } from '../../core/catalogue/scans/formats.ts';
import type { PageImage } from '../../view/published-images.ts';
import { imageService } from '../../view/image-service.ts';
import type { Site } from '../../view/output-folder.ts';
import { unitsInOrder, type PublishedUnit, type ScanFile, type View } from '../../view/view.ts';
import type { CacheEntry } from './cache.ts';
import { makeImages, type ImageWork } from './make-images.ts';

export interface ImageDestination {
  readonly folder: Site;
  /** The images' path in that folder, and their whole URL if it is known. */
  readonly path: string;
  readonly url?: string;
}

/** No folder holds more than a few thousand entries. The address tells nothing of the master's name. */
const addressOf = (key: string): string => `${key.slice(0, 2)}/${key.slice(2)}`;

function pageImagesOf({ master, kind, number, caption, internal }: ScanFile, entry?: CacheEntry): PageImage[] {
  const pageImage = (picture?: PageImage['picture'], copy?: PageImage['copy']): PageImage => ({
    kind,
    number,
    caption,
    internal,
    picture,
    copy,
  });
  if (!entry) return [pageImage()];
  const address = addressOf(entry.key);
  if (entry.pages)
    return entry.pages.map(({ sizes, tiled }, at) => pageImage({ sizes, tiled, id: `${address}/${at + 1}` }));
  const [name, bytes = 0] = entry.files[0] ?? [];
  return [pageImage(undefined, { path: `${address}/${name}`, bytes, mediaType: mediaTypeOf(master) ?? '' })];
}

export async function placeImages(
  view: View,
  work: ImageWork,
  { folder, path, url }: ImageDestination,
): Promise<Map<PublishedUnit, PageImage[]>> {
  const made = new Map<ScanFile, PageImage[]>();
  const placed = new Set<string>();
  await makeImages(view, work, (scan, entry) => {
    const { key, files } = entry;
    const pageImages = pageImagesOf(scan, entry);
    made.set(scan, pageImages);
    if (placed.has(key)) return;
    placed.add(key);
    for (const [file] of files) folder.place(`${path}${addressOf(key)}/${file}`, join(work.cache.folderOf(key), file));
    for (const { picture } of pageImages)
      if (picture && url !== undefined)
        folder.write(`${path}${picture.id}/info.json`, JSON.stringify(imageService(picture, url + picture.id)));
  });
  return new Map(
    unitsInOrder(view.collections).flatMap((unit) =>
      unit.scans?.files.length
        ? [[unit, unit.scans.files.flatMap((file) => made.get(file) ?? pageImagesOf(file))] as const]
        : [],
    ),
  );
}
