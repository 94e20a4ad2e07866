// Listing every folder of a large site takes longer than looking at its time, which moves whenever a file comes or goes.
import { lstatSync, mkdirSync, statSync, utimesSync } from 'node:fs';
import { dirname } from 'node:path';
import type { Staging } from './staging.ts';

/** The site folder's inode, and a time by the disk's clock that is later than the build's last change. */
export type DirectoryStamp = readonly [folder: number, time: number];

/** A disk with a coarser clock than this, in milliseconds, gets no directory stamp. */
const PATIENCE = 20;
const LONG_AGO = new Date('2000-01-01');

/** Undefined where the disk keeps no times for folders, as a FAT one does not. */
export function directoryStampOf({ out, draft }: Staging): DirectoryStamp | undefined {
  const probe = `${draft}-probe`;
  const tick = (): number => {
    utimesSync(dirname(draft), new Date(), new Date());
    return statSync(dirname(draft)).ctimeMs;
  };
  try {
    mkdirSync(probe);
    utimesSync(probe, LONG_AGO, LONG_AGO);
    mkdirSync(`${probe}/entry`);
    const { mtimeMs, ctimeMs } = statSync(probe);
    for (const end = Date.now() + PATIENCE; mtimeMs > LONG_AGO.getTime() && Date.now() < end;) {
      const time = tick();
      if (time > ctimeMs) return [statSync(out).ino, time];
    }
  } catch {
    // The site is already in place, and the next build will list it.
  }
  return undefined;
}

/** Whether no file has come or gone since the directory stamp, in a site that then had these files. */
export function isUnchangedSince(site: string, [number, time]: DirectoryStamp, paths: Iterable<string>): boolean {
  const seen = new Set<string>();
  const holds = (folder: string): boolean => {
    if (seen.has(folder)) return true;
    seen.add(folder);
    if (folder !== '' && !holds(folderOf(folder))) return false;
    const stats = lstatSync(`${site}/${folder}`, { throwIfNoEntry: false });
    return (
      stats !== undefined && Math.max(stats.ctimeMs, stats.mtimeMs) < time && (folder !== '' || stats.ino === number)
    );
  };
  for (const path of paths) if (!holds(folderOf(path))) return false;
  return true;
}

/** Empty at the top of a site. */
export const folderOf = (path: string): string => path.slice(0, Math.max(0, path.lastIndexOf('/')));
