// What a build remembers of the site that it wrote: names, checksums and keys. The text itself is only in the site.
import { createHash, hash } from 'node:crypto';
import {
  closeSync,
  mkdirSync,
  openSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { dirname, join } from 'node:path';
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

/** Files that were made together, and the note that their maker left. */
export type Batch = readonly [key: string, paths: readonly string[], note: string];

export interface SiteManifest {
  readonly files: readonly SiteFile[];
  readonly batches: readonly Batch[];
}

export interface ManifestLocation {
  readonly file: string;
  /** A digest of the code. Keys mean nothing to any other. */
  readonly release: string;
}

type Row = readonly [string, number, string, string | null, string | null, Passage[] | null];

const EMPTY: SiteManifest = { files: [], batches: [] };
const ROWS_PER_LINE = 5000;
const CHECKSUM = 64;
const KEPT_FOR = 60 * 86_400_000;

/** Empty if it is absent, damaged, or another release's. */
export function readManifest({ file, release }: ManifestLocation): SiteManifest {
  let bytes: Buffer;
  try {
    bytes = readFileSync(file);
  } catch {
    return EMPTY;
  }
  const body = bytes.subarray(0, -CHECKSUM);
  if (hash('sha256', body) !== bytes.toString('latin1', body.length)) return EMPTY;
  let at = 0;
  const line = (): unknown => {
    const start = at;
    at = body.indexOf('\n', start) + 1;
    return JSON.parse(body.toString('utf8', start, at));
  };
  if (line() !== release) return EMPTY;
  const { batches } = line() as Omit<SiteManifest, 'files'>;
  const files: SiteFile[] = [];
  while (at < body.length) {
    for (const [path, length, stamp, sha256, key, passages] of line() as Row[])
      files.push({
        path,
        length,
        stamp,
        sha256: sha256 ?? undefined,
        key: key ?? undefined,
        passages: passages ?? undefined,
      });
  }
  return { files, batches };
}

function forgetOldSites(folder: string): void {
  for (const name of readdirSync(folder))
    if (Date.now() - statSync(join(folder, name)).mtimeMs > KEPT_FOR) rmSync(join(folder, name), { recursive: true });
}

/** A manifest that cannot be written costs the next build only time, so that is no failure. */
export function writeManifest({ file, release }: ManifestLocation, { files, ...rest }: SiteManifest): void {
  const draft = `${file}.new`;
  const checksum = createHash('sha256');
  let handle: number | undefined;
  try {
    mkdirSync(dirname(file), { recursive: true });
    // It names the records of a staff build too, and must stay out of the repository.
    writeFileSync(join(dirname(file), '.gitignore'), '*\n');
    forgetOldSites(dirname(file));
    handle = openSync(draft, 'w');
    const open = handle;
    const line = (value: unknown): void => {
      const bytes = Buffer.from(`${JSON.stringify(value)}\n`);
      checksum.update(bytes);
      writeFileSync(open, bytes);
    };
    line(release);
    line(rest);
    for (let at = 0; at < files.length; at += ROWS_PER_LINE)
      line(
        files
          .slice(at, at + ROWS_PER_LINE)
          .map((one) => [one.path, one.length, one.stamp, one.sha256, one.key, one.passages]),
      );
    writeFileSync(open, checksum.digest('hex'));
    closeSync(open);
    handle = undefined;
    rmSync(file, { recursive: true, force: true });
    renameSync(draft, file);
  } catch {
    if (handle === undefined) return;
    closeSync(handle);
    rmSync(draft, { force: true });
  }
}
