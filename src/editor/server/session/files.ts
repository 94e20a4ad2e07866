// All of the editor's writes. Each is atomic, stays inside the catalogue, and never overwrites another writer's change.
import { createHash } from 'node:crypto';
import { existsSync, lstatSync, readFileSync, rmdirSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { message } from '../../../i18n/message.ts';
import { EDITABLE_FOLDERS } from '../../../core/catalogue/folders.ts';
import { decodeText } from '../../../core/yaml/decode.ts';
import { LARGEST_TEXT } from '../../../storage/read/files.ts';
import { applyChanges } from '../../../storage/apply-changes.ts';
import { EditorError } from '../../editor-error.ts';

/** With no `before` the file is created, and with no `after` it is deleted. */
export interface FileEdit {
  readonly file: string;
  readonly before?: Uint8Array;
  readonly after?: Uint8Array;
}

const EDITABLE = new RegExp(String.raw`^(${EDITABLE_FOLDERS.join('|')})(/[^/\\\0.][^/\\\0]*)+\.ya?ml$`, 'i');
const BOM = '\uFEFF';

export const isEditable = (file: string): boolean => EDITABLE.test(file) || file === 'imports.yaml';

function pathIn(root: string, file: string): string {
  const steps = file.split('/');
  const isLinked = steps.some((_, at) =>
    lstatSync(join(root, ...steps.slice(0, at + 1)), { throwIfNoEntry: false })?.isSymbolicLink(),
  );
  if (isEditable(file) && !isLinked) return join(root, file);
  throw new EditorError(message('editor.notEditable', { file }));
}

export function bytesOf(root: string, file: string): Buffer | undefined {
  const path = pathIn(root, file);
  return existsSync(path) ? readFileSync(path) : undefined;
}

export const versionOf = (bytes: Uint8Array | undefined): string | undefined =>
  bytes && createHash('sha256').update(bytes).digest('base64url');

export function textOf(bytes: Uint8Array | undefined): string {
  const text = bytes ? decodeText(bytes, () => {}) : '';
  if (text !== undefined) return text;
  throw new EditorError(message('editor.unclearEncoding'));
}

/** Text is saved as UTF-8, with a byte-order mark if it had one. */
export function editOf(file: string, before: Uint8Array | undefined, text: string): FileEdit {
  if (before && textOf(before) === text) return { file, before, after: before };
  const hadMark = before !== undefined && Buffer.from(before.subarray(0, 3)).toString() === BOM;
  return { file, before, after: Buffer.from((hadMark ? BOM : '') + text) };
}

export const conflictAt = (file: string): EditorError =>
  new EditorError(message('editor.changedOnDisk', { file }), true);

function removeEmptyFolders(root: string, file: string): void {
  try {
    for (let folder = dirname(file); folder.includes('/'); folder = dirname(folder)) rmdirSync(join(root, folder));
  } catch {
    // The folder is not empty.
  }
}

export function writeEdits(root: string, edits: readonly FileEdit[]): void {
  for (const { file, before } of edits)
    if (versionOf(bytesOf(root, file)) !== versionOf(before)) throw conflictAt(file);
  const oversize = edits.find(({ after }) => after && after.length > LARGEST_TEXT);
  if (oversize) throw new EditorError(message('editor.tooLarge', { file: oversize.file }));
  applyChanges(
    root,
    edits.map(({ file, after }) => ({ file, text: after })),
  );
  for (const { file, after } of edits) if (!after) removeEmptyFolders(root, file);
}
