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
import { FileTable, type FileRow } from './file-table.ts';

/** Files that were made together, and the note that their maker left. */
export type Batch = readonly [key: string, paths: readonly string[], note: string];

export interface SiteManifest {
  readonly files: FileTable;
  readonly batches: readonly Batch[];
}

export interface ManifestLocation {
  readonly file: string;
  /** A digest of the code. Keys mean nothing to any other. */
  readonly release: string;
}

export const emptyManifest = (): SiteManifest => ({ files: new FileTable(), batches: [] });

const ROWS_PER_LINE = 5000;
const CHECKSUM = 64;
const KEPT_FOR = 60 * 86_400_000;

/** Empty if it is absent, damaged, or another release's. */
export function readManifest({ file, release }: ManifestLocation): SiteManifest {
  let bytes: Buffer;
  try {
    bytes = readFileSync(file);
  } catch {
    return emptyManifest();
  }
  const body = bytes.subarray(0, -CHECKSUM);
  if (hash('sha256', body) !== bytes.toString('latin1', body.length)) return emptyManifest();
  let at = 0;
  const line = (): unknown => {
    const start = at;
    at = body.indexOf('\n', start) + 1;
    return JSON.parse(body.toString('utf8', start, at));
  };
  if (line() !== release) return emptyManifest();
  const { batches } = line() as Omit<SiteManifest, 'files'>;
  const files = new FileTable();
  while (at < body.length) for (const [path, packed] of line() as FileRow[]) files.rows.set(path, packed);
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
    const rows: FileRow[] = [];
    for (const row of files.rows) if (rows.push(row) === ROWS_PER_LINE) line(rows.splice(0));
    line(rows);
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
