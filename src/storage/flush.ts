// Waits until what was written is on the disk, and not only in the system's memory.
import { spawnSync } from 'node:child_process';
import { closeSync, fsyncSync, openSync } from 'node:fs';

/** Beyond this many, waiting for each would take minutes, so the whole file system is flushed at once. */
const MOST_ONE_BY_ONE = 200;
/** Windows cannot flush a folder, and some network file systems flush nothing on request. */
const UNSUPPORTED = ['EISDIR', 'EPERM', 'EINVAL', 'ENOTSUP'];

function flushOne(path: string): void {
  try {
    const descriptor = openSync(path, process.platform === 'win32' ? 'r+' : 'r');
    try {
      fsyncSync(descriptor);
    } finally {
      closeSync(descriptor);
    }
  } catch (cause) {
    if (!UNSUPPORTED.includes((cause as NodeJS.ErrnoException).code ?? '')) throw cause;
  }
}

function flushFileSystem(path: string): boolean {
  if (process.platform === 'win32') return false;
  return spawnSync('sync', process.platform === 'linux' ? ['-f', '--', path] : [], { stdio: 'ignore' }).status === 0;
}

/** `paths` are files or folders on one file system. A folder holds the names of the files that came or went. */
export function flush(paths: readonly string[]): void {
  const [first] = paths;
  if (first !== undefined && paths.length > MOST_ONE_BY_ONE && flushFileSystem(first)) return;
  paths.forEach(flushOne);
}
