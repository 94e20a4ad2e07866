// Lists the files of the last site. The manifest is trusted only for a file whose size and stamp match it.
import { existsSync, lstatSync, readdirSync, type Stats } from 'node:fs';
import type { SiteManifest, SiteFile } from './manifest.ts';
import { checksumOfSiteFile } from './read-back.ts';
import { CARRIED_OVER } from './site-folder.ts';

export interface OutputScan {
  readonly files: ReadonlyMap<string, SiteFile>;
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

function describeFile(site: string, path: string, known: SiteFile | undefined): SiteFile {
  const stats = lstatSync(`${site}/${path}`);
  const stamp = fileStampOf(stats);
  if (known?.length === stats.size && known.stamp === stamp) return known;
  // A site that was restored from an archive has new stamps on the same files.
  const isSame = known?.length === stats.size && known.sha256 && checksumOfSiteFile(`${site}/${path}`) === known.sha256;
  return isSame ? { ...known, stamp } : { path, length: stats.size, stamp };
}

export function scanOutput(site: string, { files: listed }: SiteManifest): OutputScan {
  const known = new Map<string, SiteFile>();
  for (const file of listed) known.set(file.path, file);
  const { paths, isPlain } = listSite(site);
  return { files: new Map(paths.map((path) => [path, describeFile(site, path, known.get(path))])), isPlain };
}
