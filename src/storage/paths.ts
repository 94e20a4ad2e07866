import { existsSync, lstatSync, readlinkSync, realpathSync } from 'node:fs';
import { basename, dirname, isAbsolute, join, relative, resolve } from 'node:path';

const MOST_LINKS = 40;

/** The path with its links resolved, even one whose target does not exist yet. */
export function realPath(path: string, linksFollowed = 0): string {
  const whole = resolve(path);
  try {
    return realpathSync.native(whole);
  } catch {
    if (dirname(whole) === whole) return whole;
  }
  const folder = realPath(dirname(whole), linksFollowed);
  const own = join(folder, basename(whole));
  const isFolder = existsSync(folder) && lstatSync(folder).isDirectory();
  const isLink = isFolder && linksFollowed < MOST_LINKS && lstatSync(own, { throwIfNoEntry: false })?.isSymbolicLink();
  return isLink ? realPath(resolve(folder, readlinkSync(own)), linksFollowed + 1) : own;
}

export function holds(folder: string, path: string): boolean {
  const way = relative(realPath(folder), realPath(path));
  return !/^\.\.($|[\\/])/.test(way) && !isAbsolute(way);
}

/** The real path, and every folder around it from the nearest outwards. */
export function selfAndFoldersAround(path: string): string[] {
  const outwards = (real: string): string[] => (dirname(real) === real ? [real] : [real, ...outwards(dirname(real))]);
  return outwards(realPath(path));
}
