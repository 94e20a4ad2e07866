import { constants, copyFileSync, linkSync, statSync, utimesSync } from 'node:fs';

/** A hard link costs no space. Either way the file keeps its mtime, so a sync skips it. Returns true for a link. */
export function linkOrCopy(from: string, to: string): boolean {
  try {
    linkSync(from, to);
    return true;
  } catch {
    copyFileSync(from, to, constants.COPYFILE_FICLONE);
    const { atimeMs, mtimeMs } = statSync(from);
    utimesSync(to, atimeMs / 1000, mtimeMs / 1000);
    return false;
  }
}
