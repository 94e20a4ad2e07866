// Universal Viewer asks a IIIF service for these widths, whatever sizes the service lists.
import { sizePath, type Picture } from '../../view/published-images.ts';
import { QUALITY } from './recipe.ts';

const WIDTHS = [90, 200];

export interface ViewerThumbnail {
  readonly path: string;
  /** The path of the size that it is made from. */
  readonly source: string;
  readonly width: number;
}

export const viewerThumbnailsOf = (picture: Picture): ViewerThumbnail[] =>
  WIDTHS.map((width) => ({
    width,
    path: `${picture.id}/full/${width},/0/default.jpg`,
    source: sizePath(picture, picture.sizes.find(([across]) => across >= width) ?? picture.sizes[0]),
  }));

export const isViewerThumbnail = (path: string): boolean => /\/full\/\d+,\//.test(path);

export async function narrowed(file: string, width: number): Promise<Buffer> {
  const { default: sharp } = await import('sharp');
  return sharp(file).resize({ width, withoutEnlargement: true }).keepXmp().jpeg({ quality: QUALITY }).toBuffer();
}
