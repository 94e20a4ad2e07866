// A lock that whatever writes a catalogue holds from before it reads until it has written. Each process puts a file of
// its own in the catalogue's folder, and has the lock if it then finds no other's.
import { hash, randomUUID } from 'node:crypto';
import { mkdirSync, readdirSync, rmdirSync, rmSync, statSync, utimesSync, writeFileSync } from 'node:fs';
import { hostname } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { isRunning } from './is-running.ts';

export const LOCK_PREFIX = '.fondsite-lock-';
const LOCK_NAME = /^\.fondsite-lock-(\w+)-(\d+)-/;
const HEARTBEAT = 20_000;
/** A lock file that has not been touched for this long is stale, on whichever machine its process ran. */
const STALE_AFTER = 10 * 60_000;

/** Is told of the other's lock file, once. */
export type OnWait = (file: string) => void;

const machine = (): string => hash('sha256', hostname()).slice(0, 8);
const pause = (): number => 50 + Math.random() * 200;

class CatalogueLock {
  readonly #root: string;
  readonly #file: string;
  #onWait: OnWait | undefined;
  /** The highest folder that had to be made, for a catalogue that does not exist yet. */
  #made: string | undefined;
  #touched = Date.now();

  constructor(root: string, onWait: OnWait | undefined) {
    this.#root = resolve(root);
    this.#file = join(this.#root, `${LOCK_PREFIX}${machine()}-${process.pid}-${randomUUID().slice(0, 8)}`);
    this.#onWait = onWait;
  }

  /** Another live process's lock file, if any. Stale ones are deleted. */
  #otherLock(): string | undefined {
    for (const name of readdirSync(this.#root)) {
      const [, host, pid] = LOCK_NAME.exec(name) ?? [];
      const file = join(this.#root, name);
      if (pid === undefined || file === this.#file) continue;
      const silence = Date.now() - (statSync(file, { throwIfNoEntry: false })?.mtimeMs ?? 0);
      if (silence < STALE_AFTER && (host !== machine() || isRunning(Number(pid)))) return file;
      rmSync(file, { force: true });
    }
    return undefined;
  }

  tryToTake(): boolean {
    const made = mkdirSync(this.#root, { recursive: true });
    this.#made ??= made;
    try {
      const otherLock = this.#otherLock();
      if (otherLock !== undefined) {
        this.#onWait?.(otherLock);
        this.#onWait = undefined;
        return false;
      }
      writeFileSync(this.#file, '');
    } catch (cause) {
      // A command that wrote nothing has just taken its empty folder away.
      if ((cause as NodeJS.ErrnoException).code === 'ENOENT') return false;
      throw cause;
    }
    // Two processes that arrive together both back off, for random times.
    if (this.#otherLock() === undefined) return true;
    rmSync(this.#file, { force: true });
    return false;
  }

  readonly keepAlive = (): void => {
    if (Date.now() - this.#touched < HEARTBEAT) return;
    this.#touched = Date.now();
    if (statSync(this.#file, { throwIfNoEntry: false })) utimesSync(this.#file, new Date(), new Date());
  };

  release(): void {
    rmSync(this.#file, { force: true });
    try {
      for (
        let folder = this.#root;
        this.#made !== undefined && folder.length >= this.#made.length;
        folder = dirname(folder)
      )
        rmdirSync(folder);
    } catch {
      // The folder is no longer empty.
    }
  }
}

/** Blocks until it has the lock. Long work calls `keepAlive` now and then. */
export function withCatalogueLock<Result>(
  root: string,
  work: (keepAlive: () => void) => Result,
  onWait?: OnWait,
): Result {
  const lock = new CatalogueLock(root, onWait);
  while (!lock.tryToTake()) Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, pause());
  try {
    return work(lock.keepAlive);
  } finally {
    lock.release();
  }
}

/** For a server, which goes on answering while it waits. */
export async function withCatalogueLockAsync<Result>(
  root: string,
  work: () => Result | Promise<Result>,
  onWait?: OnWait,
): Promise<Result> {
  const lock = new CatalogueLock(root, onWait);
  while (!lock.tryToTake()) await setTimeout(pause());
  const heartbeat = setInterval(lock.keepAlive, HEARTBEAT).unref();
  try {
    return await work();
  } finally {
    clearInterval(heartbeat);
    lock.release();
  }
}
