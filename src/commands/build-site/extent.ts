// How large a site is, in the terms that hosts set limits in.
import { IMAGES } from '../../view/published-images.ts';
import { isRecordFile } from '../../view/downloads.ts';
import type { SiteFile } from '../../storage/site/file-table.ts';

export interface Extent {
  readonly files: number;
  readonly bytes: number;
  /** The folders of pages. Those of images are not counted. */
  readonly folders: number;
  /** How much of that is the records' own XML, and how much is images. */
  readonly recordFiles: number;
  readonly recordBytes: number;
  readonly imageFiles: number;
  readonly imageBytes: number;
  /** The largest file, the largest that is not among the images, and the largest that is. */
  readonly largest: readonly [path: string, bytes: number];
  readonly largestOther: readonly [path: string, bytes: number];
  readonly largestImage: readonly [path: string, bytes: number];
}

export function extentOf(all: Iterable<Pick<SiteFile, 'path' | 'length'>>): Extent {
  const sums = { files: 0, bytes: 0, folders: 0, recordFiles: 0, recordBytes: 0, imageFiles: 0, imageBytes: 0 };
  let largest: Extent['largest'] = ['', 0];
  let largestOther: Extent['largest'] = ['', 0];
  let largestImage: Extent['largest'] = ['', 0];
  for (const { path, length } of all) {
    const kind = path.startsWith(IMAGES) ? 'image' : isRecordFile(path) ? 'record' : undefined;
    sums.files++;
    sums.bytes += length;
    if (path.endsWith('/index.html')) sums.folders++;
    if (kind) {
      sums[`${kind}Files`]++;
      sums[`${kind}Bytes`] += length;
    }
    if (length > largest[1]) largest = [path, length];
    if (length > largestOther[1] && kind !== 'image') largestOther = [path, length];
    if (length > largestImage[1] && kind === 'image') largestImage = [path, length];
  }
  return { ...sums, largest, largestOther, largestImage };
}

/** Every folder, and the most files and folders in any one. */
export function countFolders(paths: Iterable<string>): { folders: number; fullestFolder: number } {
  const entries = new Map<string, number>();
  let fullestFolder = 0;
  const add = (path: string): void => {
    const folder = path.slice(0, Math.max(0, path.lastIndexOf('/')));
    const count = (entries.get(folder) ?? 0) + 1;
    entries.set(folder, count);
    fullestFolder = Math.max(fullestFolder, count);
    if (count === 1 && folder !== '') add(folder);
  };
  for (const path of paths) add(path);
  return { folders: entries.size, fullestFolder };
}
