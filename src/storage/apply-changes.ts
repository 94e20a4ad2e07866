// Changes a catalogue's files: all or none, and on the disk before it returns.
import { existsSync, mkdirSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { message } from '../i18n/message.ts';
import { recordStem } from './history/changed-files.ts';
import { noProgress, type Progress } from '../core/problems/progress.ts';
import { flush } from './flush.ts';

/** With no text, the file is deleted. */
export interface FileChange {
  readonly file: string;
  readonly text?: string | Uint8Array;
}

/** It starts with a dot, so that a leftover is not taken for a record. */
const temporaryFor = (path: string): string => join(dirname(path), `.${basename(path)}.tmp`);

function writeTemporary(path: string, content: string | Uint8Array): void {
  // What is left under that name could be a link.
  rmSync(temporaryFor(path), { force: true });
  writeFileSync(temporaryFor(path), content, { flag: 'wx' });
}

/** An ancestor may be what withholds its children, so it is written before them, and deleted after them. */
function writeOrderOf({ file, text }: FileChange): number {
  const depth = recordStem(file).split('/').length;
  return text === undefined ? Number.MAX_SAFE_INTEGER - depth : depth;
}

function restore(path: string, before: Uint8Array | undefined): void {
  if (!before) return rmSync(path);
  writeTemporary(path, before);
  renameSync(temporaryFor(path), path);
}

/** Every new text reaches the disk before any takes a file's place, so a power cut leaves no file half written. */
export function applyChanges(root: string, changes: readonly FileChange[], progress: Progress = noProgress): void {
  const ordered = changes
    .map((change) => ({ path: resolve(root, change.file), text: change.text, order: writeOrderOf(change) }))
    .sort((a, b) => a.order - b.order);
  const folders = new Set<string>();
  const temporaries: string[] = [];
  const undo: (() => void)[] = [];
  try {
    for (const [index, { path, text }] of ordered.entries()) {
      const folder = dirname(path);
      const made = folders.has(folder) ? undefined : mkdirSync(folder, { recursive: true });
      folders.add(folder);
      if (made !== undefined) {
        undo.push(() => rmSync(made, { recursive: true, force: true }));
        for (let above = folder; above.length >= made.length; above = dirname(above)) folders.add(dirname(above));
      }
      if (text !== undefined) {
        temporaries.push(temporaryFor(path));
        writeTemporary(path, text);
      }
      progress(message('progress.writingRecords'), index + 1, changes.length);
    }
    flush(temporaries);
    for (const { path, text } of ordered) {
      const before = existsSync(path) ? readFileSync(path) : undefined;
      if (text === undefined) rmSync(path);
      else renameSync(temporaryFor(path), path);
      undo.push(() => restore(path, before));
    }
    flush([...folders]);
  } catch (cause) {
    for (const temporary of temporaries) if (existsSync(temporary)) rmSync(temporary, { recursive: true });
    for (const step of undo.reverse()) step();
    throw cause;
  }
}
