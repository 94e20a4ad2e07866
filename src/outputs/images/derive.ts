// From one master to its thumbnails, reading sizes and tiles, laid out as IIIF's static addresses.
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import sharp, { type Sharp, type SharpOptions } from 'sharp';
import { message } from '../../i18n/message.ts';
import { MOST_PAGES } from '../../core/catalogue/scans/numbers.ts';
import { sizePath, TILE_SIZE, type Picture, type Size } from '../../view/published-images.ts';
import { escapeMarkup } from '../../core/text/escape.ts';
import { linkOrCopy } from './link-or-copy.ts';
import { BadMaster, MOST_PIXELS, QUALITY, THUMBNAIL, type Recipe } from './recipe.ts';
import { pagesOfTiff } from './tiff-pages.ts';
import { overlayFor } from './watermark.ts';
import { firstBytes } from './first-bytes.ts';
import { certain } from '../../core/text/certain.ts';
import { narrowed, viewerThumbnailsOf } from './viewer-thumbnails.ts';

const SIGNATURE = /^(ffd8ff|89504e47|49492[ab]00|4d4d002[ab])/;
const MACHINE_FAULT = /memory|no space|unable to (open|write)|too many open|input\/output error|write error/i;

export async function decoding<Result>(work: Promise<Result>): Promise<Result> {
  try {
    return await work;
  } catch (cause) {
    const { message: said } = cause as Error;
    throw MACHINE_FAULT.test(said) ? cause : new BadMaster(message('scan.corrupt'), { cause });
  }
}

function xmpFor({ rights, licence }: Recipe): string {
  const statement =
    licence === undefined ? '' : `<xmpRights:WebStatement>${escapeMarkup(licence)}</xmpRights:WebStatement>`;
  return `<x:xmpmeta xmlns:x="adobe:ns:meta/"><rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#"><rdf:Description rdf:about="" xmlns:dc="http://purl.org/dc/elements/1.1/" xmlns:xmpRights="http://ns.adobe.com/xap/1.0/rights/"><dc:rights><rdf:Alt><rdf:li xml:lang="x-default">${escapeMarkup(rights)}</rdf:li></rdf:Alt></dc:rights>${statement}</rdf:Description></rdf:RDF></x:xmpmeta>`;
}

function within([width, height]: Size, longest: number): Size {
  const scale = Math.min(1, longest / Math.max(width, height));
  return [Math.max(1, Math.round(width * scale)), Math.max(1, Math.round(height * scale))];
}

class Page {
  readonly #open: () => Sharp;
  readonly #recipe: Recipe;
  readonly #markFile: string;
  readonly #folder: string;

  constructor(open: () => Sharp, recipe: Recipe, markFile: string, folder: string) {
    this.#open = open;
    this.#recipe = recipe;
    this.#markFile = markFile;
    this.#folder = folder;
  }

  /** Upright, on white, in sRGB and watermarked. */
  async #marked(size: Size): Promise<Sharp> {
    const { mark } = this.#recipe;
    const image = this.#open()
      .autoOrient()
      .flatten({ background: 'white' })
      .resize(...size, { fit: 'fill' })
      .toColourspace('srgb');
    return mark ? image.composite([await overlayFor(this.#markFile, mark, size)]).removeAlpha() : image;
  }

  #encoded(image: Sharp): Sharp {
    return image.withXmp(xmpFor(this.#recipe)).jpeg({ quality: QUALITY });
  }

  async tiles(whole: Size): Promise<void> {
    const image = this.#encoded(await this.#marked(whole));
    await decoding(image.tile({ layout: 'iiif3', size: TILE_SIZE }).toFile(this.#folder));
    // One names an address that is not known yet, and the other holds the master's metadata.
    for (const file of ['info.json', 'vips-properties.xml', '../vips-properties.xml'])
      rmSync(join(this.#folder, file), { force: true });
  }

  /** The master is decoded once, and the smaller sizes come from the largest. */
  async sizes(whole: Size): Promise<Picture['sizes']> {
    const { readingSize } = this.#recipe;
    const largest = within(whole, readingSize);
    const { data, info } = await decoding((await this.#marked(largest)).raw().toBuffer({ resolveWithObject: true }));
    const raw = { width: info.width, height: info.height, channels: info.channels };
    const longest = Math.max(...largest);
    const smaller = [THUMBNAIL, ...(longest > 4 * THUMBNAIL ? [Math.round(longest / 2)] : [])].filter(
      (side) => side < longest,
    );
    const [first = largest, ...rest] = [...smaller.map((side) => within(whole, side)), largest];
    for (const size of [first, ...rest]) {
      const file = join(this.#folder, sizePath({ id: '.' }, size));
      mkdirSync(dirname(file), { recursive: true });
      writeFileSync(file, await this.#encoded(sharp(data, { raw }).resize(...size, { fit: 'fill' })).toBuffer());
      if (size !== largest) continue;
      mkdirSync(join(this.#folder, 'full/max/0'), { recursive: true });
      linkOrCopy(file, join(this.#folder, 'full/max/0/default.jpg'));
    }
    for (const { path, source, width } of viewerThumbnailsOf({ id: this.#folder, sizes: [first, ...rest] })) {
      mkdirSync(dirname(path), { recursive: true });
      writeFileSync(path, await narrowed(source, width));
    }
    return [first, ...rest];
  }
}

export interface MasterPage {
  /** Upright. */
  readonly size: Size;
  open(): Sharp;
}

export async function pagesOfMaster(master: string): Promise<MasterPage[]> {
  // The bytes decide, so that no other decoder is reached through a file's name.
  const signature = firstBytes(master, 4).toString('hex');
  if (!SIGNATURE.test(signature)) throw new BadMaster(message('scan.notAnImage'));
  // JPEG's decoder only warns of damaged pixels, and TIFF's warns of harmless tags.
  const options: SharpOptions = { failOn: signature.startsWith('ff') ? 'warning' : 'error', limitInputPixels: false };
  const first = await decoding(sharp(master, options).metadata());
  const count = first.format === 'tiff' ? (first.pages ?? 1) : 1;
  if (count > MOST_PAGES) throw new BadMaster(message('scan.tooManyPages', { count, mostPages: MOST_PAGES }));
  const headers = [first];
  while (headers.length < count)
    headers.push(await decoding(sharp(master, { ...options, page: headers.length }).metadata()));
  return pagesOfTiff(master, headers).map((page) => {
    const { width, height } = certain(headers[page], 'a header for each page').autoOrient;
    if (width * height > MOST_PIXELS)
      throw new BadMaster(message('scan.tooManyPixels', { size: `${width} × ${height}`, millions: MOST_PIXELS / 1e6 }));
    return { size: [width, height], open: () => sharp(master, { ...options, page }) };
  });
}

/** Fills `folder` with a folder for each page, counted from 1. */
export async function derive(
  sources: readonly MasterPage[],
  recipe: Recipe,
  markFile: string,
  folder: string,
): Promise<Omit<Picture, 'id'>[]> {
  const pages: Omit<Picture, 'id'>[] = [];
  for (const { size: whole, open } of sources) {
    const files = new Page(open, recipe, markFile, join(folder, String(pages.length + 1)));
    const isTiled = Math.max(...whole) > Math.max(recipe.tilesFrom, recipe.readingSize, TILE_SIZE);
    if (isTiled) await files.tiles(whole);
    pages.push({ sizes: await files.sizes(whole), tiled: isTiled ? whole : undefined });
  }
  return pages;
}
