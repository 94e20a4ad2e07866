// Lists the files of the last site. The manifest is trusted only for a file whose size and stamp match it.
import { existsSync, lstatSync, readdirSync, type Stats } from 'node:fs';
import type { FileTable } from './file-table.ts';
import { checksumOfSiteFile } from './read-back.ts';
import { CARRIED_OVER } from './site-folder.ts';

export interface OutputScan {
  readonly files: FileTable;
  /** It has no link, empty folder or other oddity, which only a new folder would be rid of. */
  readonly isPlain: boolean;
}

export const fileStampOf = ({ mtimeMs, ino }: Stats): string => `${Math.round(mtimeMs * 1000)}.${ino}`;

/** Every file in it, and whether it has nothing else. */
function listSite(site: string): { paths: string[]; isPlain: boolean } {
  const found = { paths: [] as string[], isPlain: true };
  const visit = (folder: string): void => {
    const entries = readdirSync(`${site}/${folder}`, { withFileTypes: true });
    found.isPlain &&= entries.length > 0;
    for (const entry of entries) {
      const path = folder + entry.name;
      if (folder === '' && CARRIED_OVER.includes(path)) continue;
      if (entry.isDirectory()) visit(`${path}/`);
      else if (entry.isFile()) found.paths.push(path);
      else found.isPlain = false;
    }
  };
  if (existsSync(site)) visit('');
  return found;
}

function updateFile(site: string, path: string, files: FileTable): void {
  const stats = lstatSync(`${site}/${path}`);
  const stamp = fileStampOf(stats);
  if (files.matches(path, stats.size, stamp)) return;
  const known = files.get(path);
  // A site that was restored from an archive has new stamps on the same files.
  const isSame = known?.length === stats.size && known.sha256 && checksumOfSiteFile(`${site}/${path}`) === known.sha256;
  files.set(isSame ? { ...known, stamp } : { path, length: stats.size, stamp });
}

/** Brings the manifest's `files` up to date. */
export function scanOutput(site: string, files: FileTable): OutputScan {
  const { paths, isPlain } = listSite(site);
  for (const path of paths) updateFile(site, path, files);
  const present = files.rows.size > paths.length ? new Set(paths) : undefined;
  if (present) for (const path of files.rows.keys()) if (!present.has(path)) files.rows.delete(path);
  return { files, isPlain };
}
