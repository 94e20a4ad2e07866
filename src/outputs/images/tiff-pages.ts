// Which of a TIFF's images are pages. Scanners also store thumbnails and smaller copies among them.
import { closeSync, openSync, readSync } from 'node:fs';
import { THUMBNAIL } from './recipe.ts';

interface Dimensions {
  readonly width: number;
  readonly height: number;
}

const NEW_SUBFILE_TYPE = 254;
const OLD_SUBFILE_TYPE = 255;
/** The bits of the new tag for a reduced copy and a transparency mask. */
const REDUCED_OR_MASK = 0b101;
const OLD_REDUCED = 2;
const SHORT = 3;

/** For each image, whether the file itself says that it is no page. sharp does not give these tags. */
function markedAsCopies(path: string, count: number): boolean[] {
  const file = openSync(path, 'r');
  const bytesAt = (offset: number, length: number): DataView => {
    const bytes = new Uint8Array(length);
    readSync(file, bytes, 0, length, offset);
    return new DataView(bytes.buffer);
  };
  try {
    const header = bytesAt(0, 16);
    const isLittle = header.getUint8(0) === 0x49;
    const isBig = header.getUint16(2, isLittle) === 43;
    const width = isBig ? 8 : 4;
    const entrySize = 4 + 2 * width;
    const offsetIn = (view: DataView, at: number): number =>
      isBig ? Number(view.getBigUint64(at, isLittle)) : view.getUint32(at, isLittle);
    const marks: boolean[] = [];
    let offset = offsetIn(header, width);
    while (marks.length < count && offset > 0) {
      const start = bytesAt(offset, 8);
      const entries = Math.min(isBig ? offsetIn(start, 0) : start.getUint16(0, isLittle), 0xffff);
      const directory = bytesAt(offset + (isBig ? 8 : 2), entries * entrySize + width);
      let isCopy = false;
      for (let at = 0; at < entries * entrySize; at += entrySize) {
        const tag = directory.getUint16(at, isLittle);
        const isShort = directory.getUint16(at + 2, isLittle) === SHORT;
        const value = isShort
          ? directory.getUint16(at + 4 + width, isLittle)
          : directory.getUint32(at + 4 + width, isLittle);
        if (tag === NEW_SUBFILE_TYPE) isCopy ||= (value & REDUCED_OR_MASK) !== 0;
        if (tag === OLD_SUBFILE_TYPE) isCopy ||= value === OLD_REDUCED;
      }
      marks.push(isCopy);
      offset = offsetIn(directory, entries * entrySize);
    }
    return marks;
  } finally {
    closeSync(file);
  }
}

/** A pyramidal TIFF holds one page at ever smaller sizes. */
const isPyramid = (images: readonly Dimensions[]): boolean =>
  images.length > 2 &&
  images.slice(1).every(({ width, height }, at) => {
    const above = images[at];
    return above && Math.abs(above.width - 2 * width) < 2 && Math.abs(above.height - 2 * height) < 2;
  });

/** Some programs mark no thumbnail. It is tiny, and has the shape of the page beside it. */
function isThumbnailOf({ width, height }: Dimensions, page: Dimensions | undefined): boolean {
  if (!page || Math.max(width, height) > THUMBNAIL || width * 4 > page.width) return false;
  return Math.abs(height - (page.height * width) / page.width) < 1.5;
}

/** The places of the pages among the file's images. There is at least one. */
export function pagesOfTiff(path: string, images: readonly Dimensions[]): number[] {
  if (images.length === 1 || isPyramid(images)) return [0];
  const marks = markedAsCopies(path, images.length);
  const pages = images.flatMap((image, at) =>
    marks[at] || isThumbnailOf(image, images[at - 1] ?? images[at + 1]) ? [] : [at],
  );
  const widths = images.map(({ width }) => width);
  return pages.length > 0 ? pages : [widths.indexOf(Math.max(...widths))];
}
