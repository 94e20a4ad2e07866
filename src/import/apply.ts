import {
  closeSync,
  existsSync,
  fsyncSync,
  mkdirSync,
  openSync,
  readFileSync,
  renameSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { recordStem } from '../history/changed-files.ts';
import type { Progress } from '../problems/progress.ts';

/** Beyond this many files, waiting for the disk after each would take minutes. */
const MOST_FLUSHED = 20;

/** A reader never sees half a file. The temporary name starts with a dot, so a leftover is not taken for a record. */
export function replaceFile(path: string, content: string | Uint8Array, flush = true): void {
  const temporary = join(dirname(path), `.${basename(path)}.tmp`);
  try {
    // What is left under that name could be a link.
    rmSync(temporary, { force: true });
    const descriptor = openSync(temporary, 'wx');
    try {
      writeFileSync(descriptor, content);
      if (flush) fsyncSync(descriptor);
    } finally {
      closeSync(descriptor);
    }
    renameSync(temporary, path);
  } catch (cause) {
    rmSync(temporary, { force: true });
    throw cause;
  }
}

/** With no text, the file is deleted. */
interface FileChange {
  readonly file: string;
  readonly text?: string | Uint8Array;
}

/** Writes all the changes; or, if one fails, takes back those that were written. */
export function applyChanges(root: string, changes: readonly FileChange[], progress: Progress): void {
  const undo: (() => void)[] = [];
  // An ancestor may be what withholds its children, so it is written before them, and deleted after them.
  const turn = ({ file, text }: FileChange): number => {
    const depth = recordStem(file).split('/').length;
    return text === undefined ? Number.MAX_SAFE_INTEGER - depth : depth;
  };
  try {
    for (const [index, { file, text }] of changes.toSorted((a, b) => turn(a) - turn(b)).entries()) {
      const path = join(root, file);
      const made = mkdirSync(dirname(path), { recursive: true });
      if (made !== undefined) undo.push(() => rmSync(made, { recursive: true, force: true }));
      const before = existsSync(path) ? readFileSync(path) : undefined;
      if (text === undefined) rmSync(path);
      else replaceFile(path, text, changes.length <= MOST_FLUSHED);
      undo.push(() => (before ? replaceFile(path, before, false) : rmSync(path)));
      progress('Writing records', index + 1, changes.length);
    }
  } catch (cause) {
    for (const step of undo.reverse()) step();
    throw cause;
  }
}
