// The published scans once they are made into files for the web: what pages, search and IIIF know of them.
import { publicUrl, unitFolder, unitKey, urlPath } from './addresses.ts';
import type { PublishedUnit, ScanFile, View } from './view.ts';
import type { DocumentText } from './document-text.ts';

export const IMAGES = 'images/';
export const TILE_SIZE = 512;
export const CARD_SIZE = [1200, 630] as const;

export type Size = readonly [width: number, height: number];

/** One page, as a static IIIF image. */
export interface Picture {
  /** Its folder among the images. */
  readonly id: string;
  /** From the thumbnail to the largest reading size. */
  readonly sizes: readonly [Size, ...Size[]];
  /** The whole sheet, if it has tiles. */
  readonly tiled?: Size;
}

/** A page, a recording or a PDF, whose picture is of its first page. With neither a picture nor a copy, its master could not be read. */
export interface PageImage extends Omit<ScanFile, 'master' | 'link' | 'text'> {
  readonly picture?: Picture;
  readonly copy?: { readonly path: string; readonly mediaType: string; readonly bytes: number };
}

export interface HomePicture {
  readonly width: number;
  readonly height: number;
  /** From the narrowest. */
  readonly sources: readonly { readonly path: string; readonly width: number }[];
}

export interface PublishedImages {
  /** By their files in the catalogue. */
  readonly homePictures?: ReadonlyMap<string, HomePicture>;
  /** Where the images are served, if that is not the site's own folder. */
  readonly url?: string;
  readonly pageImages: ReadonlyMap<PublishedUnit, readonly PageImage[]>;
  readonly texts: ReadonlyMap<PublishedUnit, DocumentText>;
  /** Paths in the site, for units and for the site itself. */
  readonly cards: ReadonlyMap<PublishedUnit | undefined, string>;
}

export const NO_IMAGES: PublishedImages = { pageImages: new Map(), texts: new Map(), cards: new Map() };

export const largestOf = ({ sizes }: Picture): Size => sizes.at(-1) ?? sizes[0];

/** From the images' folder. */
export const sizePath = ({ id }: Pick<Picture, 'id'>, [width, height]: Size): string =>
  `${id}/full/${width},${height}/0/default.jpg`;

/** From the images' folder. Harvesters keep it, so it stays when the scan is replaced. */
export const thumbnailPath = (unit: PublishedUnit): string => `thumbnails/${unitKey(unit)}.jpg`;

/** The images' folder, for a page whose way to the site's root is `root`. */
export const imagesUrl = ({ url }: PublishedImages, root: string): string => url ?? root + IMAGES;

export const coverOf = ({ pageImages }: PublishedImages, unit: PublishedUnit): Picture | undefined =>
  pageImages.get(unit)?.find(({ picture }) => picture)?.picture;

const thumbnails = new WeakMap<PublishedImages, Map<PublishedUnit, Picture>>();

/** Its own cover, or else the first of any unit beneath it. */
export function thumbnailOf(publishedImages: PublishedImages, unit: PublishedUnit): Picture | undefined {
  const own = coverOf(publishedImages, unit);
  if (own || unit.children.length === 0) return own;
  let known = thumbnails.get(publishedImages);
  if (!known) {
    known = new Map();
    thumbnails.set(publishedImages, known);
    for (const pictured of publishedImages.pageImages.keys()) {
      const cover = coverOf(publishedImages, pictured);
      for (let above = pictured.parent; cover && above && !known.has(above); above = above.parent)
        known.set(above, cover);
    }
  }
  return known.get(unit);
}

const IIIF = 'iiif/';
export const manifestFile = (unit: PublishedUnit): string => `${IIIF}manifests/${unitKey(unit)}.json`;
export const iiifCollectionFile = (unit?: PublishedUnit): string =>
  unit ? `${IIIF}collections/${unitKey(unit)}.json` : `${IIIF}collection.json`;

export const hasPictures = ({ scans }: PublishedUnit): boolean =>
  scans?.files.some(({ kind }) => kind === 'image') ?? false;

/** A manifest names its own whole address, so a site that knows none has none. */
export const manifestUrl = ({ settings }: View, unit: PublishedUnit): string | undefined =>
  hasPictures(unit) ? publicUrl(settings.base_url, manifestFile(unit)) : undefined;

/** The viewer on the unit's page. */
export function viewerUrl({ settings }: View, unit: PublishedUnit): string | undefined {
  return unit.scans?.files.length ? `${settings.base_url ?? '/'}${urlPath(unitFolder(unit))}#images` : undefined;
}

/** For the exchange formats. */
export function imageLinks(view: View, unit: PublishedUnit): { url: string; title: string; mediaType: string }[] {
  if (!unit.scans?.files.length) return [];
  const links = [
    { url: viewerUrl(view, unit), title: 'Digital copy', mediaType: 'text/html' },
    { url: manifestUrl(view, unit), title: 'IIIF manifest', mediaType: 'application/ld+json' },
  ];
  return links.flatMap(({ url, ...rest }) => (url === undefined ? [] : [{ url, ...rest }]));
}
