// New files are written beside the site and moved in when all are whole, so a failed build leaves the last one standing.
// The folder that they wait in is also the lock: a build that finds another's waits for it.
import { existsSync, mkdirSync, readdirSync, renameSync, rmSync, statSync, utimesSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { isRunning } from '../is-running.ts';
import { realPath } from '../paths.ts';
import { CARRIED_OVER } from './site-folder.ts';

const HEARTBEAT = 20_000;
/** A staging folder that has not been touched for this long is stale, even if a process has its pid. */
const STALE_AFTER = 10 * 60_000;

/** By this process. */
const held = new Set<string>();

const beside = (out: string, kind: string, pid: number | string): string =>
  join(dirname(out), `.${basename(out)}.fondsite-${kind}-${pid}`);

function retire(old: string, out: string): void {
  for (const name of CARRIED_OVER)
    if (existsSync(join(old, name)) && !existsSync(join(out, name))) renameSync(join(old, name), join(out, name));
  rmSync(old, { recursive: true, force: true });
}

/** The folders that builds of this site have put beside it. */
function foldersBeside(out: string): { kind: string; pid: number; path: string }[] {
  return readdirSync(dirname(out)).flatMap((name) => {
    const [, kind, pid = ''] = /\.fondsite-(new|old)-(\d+)$/.exec(name) ?? [];
    const path = kind && beside(out, kind, pid);
    return kind && path && basename(path) === name ? [{ kind, path, pid: Number(pid) }] : [];
  });
}

function otherLockFor(out: string): string | undefined {
  const isAlive = (path: string): boolean =>
    Date.now() - (statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0) < STALE_AFTER;
  return foldersBeside(out).find(
    ({ kind, pid, path }) => kind === 'new' && pid !== process.pid && isRunning(pid) && isAlive(path),
  )?.path;
}

function clearUpAfterKilledBuilds(out: string, own: string): void {
  for (const { kind, pid, path } of foldersBeside(out)) {
    // A build that has just arrived is about to back off.
    if (path === own || (kind === 'new' && isRunning(pid) && path === otherLockFor(out))) continue;
    if (kind === 'new') rmSync(path, { recursive: true, force: true });
    else if (existsSync(out)) retire(path, out);
    else renameSync(path, out);
  }
}

export interface Staging {
  /** The site, with its links resolved, and the folder in which the new one is put together. */
  readonly out: string;
  readonly draft: string;
}

/** `onWait` is told of another build's folder, once. Returns a function that releases the lock and discards what was not moved in. */
export async function stage(site: string, onWait?: (folder: string) => void): Promise<[Staging, release: () => void]> {
  const out = realPath(site);
  const own = beside(out, 'new', process.pid);
  const remove = (): void => rmSync(own, { recursive: true, force: true });
  mkdirSync(dirname(out), { recursive: true });
  let hasTold = false;
  for (;;) {
    const otherLock = held.has(out) ? own : otherLockFor(out);
    if (otherLock === undefined) {
      remove();
      mkdirSync(own);
      // Two builds that arrive together both back off, for random times.
      if (otherLockFor(out) === undefined) break;
      remove();
    } else if (!hasTold) {
      onWait?.(otherLock);
      hasTold = true;
    }
    await setTimeout(50 + Math.random() * 200);
  }
  held.add(out);
  const heartbeat = setInterval(() => existsSync(own) && utimesSync(own, new Date(), new Date()), HEARTBEAT).unref();
  const release = (): void => {
    clearInterval(heartbeat);
    held.delete(out);
    remove();
  };
  try {
    clearUpAfterKilledBuilds(out, own);
    mkdirSync(join(own, 'site'));
  } catch (cause) {
    release();
    throw cause;
  }
  return [{ out, draft: join(own, 'site') }, release];
}

/** For a process that a build has started: other builds wait for it too. */
export function whileHolding(out: string, work: () => unknown): void {
  const own = beside(out, 'new', process.pid);
  mkdirSync(own, { recursive: true });
  try {
    work();
  } finally {
    rmSync(own, { recursive: true, force: true });
  }
}

/** Replaces the site's folder with the staging folder. */
export function swapIn({ out, draft }: Staging): void {
  const old = beside(out, 'old', process.pid);
  if (!existsSync(out)) return renameSync(draft, out);
  renameSync(out, old);
  try {
    renameSync(draft, out);
  } catch (cause) {
    renameSync(old, out);
    throw cause;
  }
  retire(old, out);
}

export function emptyDraft({ draft }: Staging): void {
  for (const name of readdirSync(draft)) rmSync(join(draft, name), { recursive: true });
}
