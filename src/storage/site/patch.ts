// Moves a few changed files into a large site, where making a whole new folder would take longer than the build.
import { spawnSync } from 'node:child_process';
import { linkSync, mkdirSync, renameSync, rmdirSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { caseless } from '../../core/catalogue/address.ts';
import type { Staging } from './staging.ts';

export interface Changes {
  readonly added: readonly string[];
  readonly replaced: readonly string[];
  readonly removed: readonly string[];
}

export type Patch = readonly [Staging, Changes];

const LARGE_SITE = 10_000;
const MOST_CHANGES = 5000;

const foldersAbove = (path: string): string[] =>
  path.includes('/') ? [dirname(path), ...foldersAbove(dirname(path))] : [];

/** A file that takes a folder's name, or its own in other capitals, cannot be added before the other has gone. */
function clash({ added, removed }: Changes): boolean {
  const covers = (these: readonly string[], those: readonly string[]): boolean => {
    const taken = new Set(these.flatMap((path) => [path, ...foldersAbove(path)]).map(caseless));
    return those.some((path) => taken.has(caseless(path)));
  };
  return covers(added, removed) || covers(removed, added);
}

export function isWorthPatching(changes: Changes, unchanged: number): boolean {
  const large = Number(process.env['FONDSITE_PATCH_ABOVE'] || LARGE_SITE);
  const count = changes.added.length + changes.replaced.length + changes.removed.length;
  return unchanged > large && count <= MOST_CHANGES && !clash(changes);
}

function remove(out: string, path: string): void {
  rmSync(join(out, path), { force: true });
  try {
    for (const folder of foldersAbove(path)) rmdirSync(join(out, folder));
  } catch {
    // The folder is not empty.
  }
}

/** In an order that leaves every file whole and nothing linked to missing, even if the power fails. */
export function moveIn({ out, draft }: Staging, { added, replaced, removed }: Changes): void {
  // While a second link holds an old file, its replacement need not wait for the disk to free it.
  for (const [at, path] of replaced.entries()) {
    try {
      linkSync(join(out, path), `${draft}-old-${at}`);
    } catch {
      break;
    }
  }
  // Only new names need room on the disk, and they can be taken back.
  for (const [at, path] of added.entries()) {
    try {
      mkdirSync(dirname(join(out, path)), { recursive: true });
      renameSync(join(draft, path), join(out, path));
    } catch (cause) {
      for (const undone of added.slice(0, at + 1)) remove(out, undone);
      throw cause;
    }
  }
  for (const path of replaced) renameSync(join(draft, path), join(out, path));
  for (const path of removed) remove(out, path);
}

/** Runs `moveIn` in a detached process, which signals to the build or its terminal do not reach. */
export function patchIn(...patch: Patch): void {
  const list = `${patch[0].draft}-changes.json`;
  writeFileSync(list, JSON.stringify(patch));
  const options = { detached: true, windowsHide: true, encoding: 'utf8' } as const;
  const { error, status, stdout, stderr } = spawnSync(
    process.execPath,
    [fileURLToPath(new URL('./patcher.js', import.meta.url)), list],
    options,
  );
  if (error) throw error;
  if (status === 0) return;
  throw Object.assign(new Error(`The site was not updated. ${stderr}`), stdout ? (JSON.parse(stdout) as object) : {});
}
