// The files of a site, by path. There may be millions, so each is kept as one string.
import type { Passage } from '../../view/output-folder.ts';

export interface SiteFile {
  readonly path: string;
  readonly length: number;
  /** Its mtime and inode. While they stay, its checksum holds. */
  readonly stamp: string;
  /** Absent for an image, and for a file that has changed since the manifest was written. */
  readonly sha256?: string;
  readonly key?: string;
  readonly passages?: readonly Passage[];
}

export type FileRow = readonly [path: string, packed: string];

function unpack(path: string, packed: string): SiteFile {
  const [length, stamp = '', sha256, key, passages] = packed.split('\n');
  return {
    path,
    stamp,
    length: Number(length),
    sha256: sha256 || undefined,
    key: key || undefined,
    passages: passages ? (JSON.parse(passages) as Passage[]) : undefined,
  };
}

export class FileTable {
  readonly rows = new Map<string, string>();

  set({ path, length, stamp, sha256, key, passages }: SiteFile): void {
    this.rows.set(path, [length, stamp, sha256, key, passages?.length ? JSON.stringify(passages) : ''].join('\n'));
  }

  get(path: string): SiteFile | undefined {
    const packed = this.rows.get(path);
    return packed === undefined ? undefined : unpack(path, packed);
  }

  /** Whether the file is listed with this length and stamp. */
  matches(path: string, length: number, stamp: string): boolean {
    return this.rows.get(path)?.startsWith(`${length}\n${stamp}\n`) === true;
  }

  *lengths(): Generator<Pick<SiteFile, 'path' | 'length'>> {
    for (const [path, packed] of this.rows) yield { path, length: parseInt(packed, 10) };
  }

  *[Symbol.iterator](): Generator<SiteFile> {
    for (const [path, packed] of this.rows) yield unpack(path, packed);
  }
}
