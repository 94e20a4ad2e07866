import { existsSync, mkdirSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import type { Progress } from '../problems/progress.ts';
import type { Change } from './changes.ts';

/** A reader never sees half a file. The temporary name starts with a dot, so a leftover is not taken for a record. */
function replace(path: string, content: string | Uint8Array): void {
  const temporary = join(dirname(path), `.${basename(path)}.tmp`);
  try {
    writeFileSync(temporary, content);
    renameSync(temporary, path);
  } catch (cause) {
    rmSync(temporary, { force: true });
    throw cause;
  }
}

/** Writes all the changes; or, if one fails, takes back those that were written. */
export function applyChanges(root: string, changes: readonly Change[], progress: Progress): void {
  const undo: (() => void)[] = [];
  // An ancestor may be what withholds its children, so it is written before them.
  const depth = ({ file }: Change): number => file.replace(/\/index\.yaml$/, '').split('/').length;
  try {
    for (const [index, { file, text }] of changes.toSorted((a, b) => depth(a) - depth(b)).entries()) {
      const path = join(root, file);
      const made = mkdirSync(dirname(path), { recursive: true });
      if (made !== undefined) undo.push(() => rmSync(made, { recursive: true, force: true }));
      const before = existsSync(path) ? readFileSync(path) : undefined;
      replace(path, text);
      undo.push(() => (before ? replace(path, before) : rmSync(path)));
      progress('Writing records', index + 1, changes.length);
    }
  } catch (cause) {
    for (const step of undo.reverse()) step();
    throw cause;
  }
}
