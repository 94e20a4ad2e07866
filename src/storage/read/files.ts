import { closeSync, lstatSync, openSync, readdirSync, readSync, type Dirent } from 'node:fs';
import { join } from 'node:path';
import { quoteProblem } from '../../core/problems/formats.ts';
import { Refusal } from '../../core/problems/refusal.ts';
import { listOf } from '../../i18n/message.ts';
import { error, reporter, type Fault, type Problem, type ProblemSink } from '../../core/problems/problem.ts';
import { naturalOrder } from '../../core/text/natural-order.ts';
import type { MapNode } from '../../core/yaml/node.ts';
import { parseYaml } from '../../core/yaml/parse.ts';
import { decodeText } from '../../core/yaml/decode.ts';

export const YAML_NAME = /\.ya?ml$/i;
export const LARGEST_TEXT = 8 * 1024 * 1024;
/** What operating systems and editors leave behind. */
const TEMPORARY_FILE = /^[.~]|~$|^(thumbs\.db|desktop\.ini|__macosx|icon\r)$|\.(bak|swp|tmp|orig)$/i;

// A link in a pull request could publish any file of the machine that builds it.
const LINK = error('symbolic-link');

export function systemFault(cause: unknown): Fault {
  const reason = cause instanceof Error ? (/^\w+: ([^,]+)/.exec(cause.message)?.[1] ?? cause.message) : String(cause);
  return error('unreadable-file', { reason });
}

/** One byte more than a text may have. Only as much of it as is used takes memory. */
const buffer = Buffer.allocUnsafeSlow(LARGEST_TEXT + 1);

/** The bytes are good until the next call. A file of any size costs no more than the buffer. */
function startOf(path: string): Buffer {
  const file = openSync(path, 'r');
  try {
    let length = 0;
    for (let got = 1; got > 0 && length < buffer.length; length += got)
      got = readSync(file, buffer, length, buffer.length - length, null);
    return buffer.subarray(0, length);
  } finally {
    closeSync(file);
  }
}

export function readText(path: string, report: ProblemSink): string | undefined {
  let bytes: Buffer;
  try {
    bytes = startOf(path);
  } catch (cause) {
    report(systemFault(cause), 1);
    return undefined;
  }
  if (bytes.length <= LARGEST_TEXT) return decodeText(bytes, report);
  report(error('file-too-large'), 1);
  return undefined;
}

/** For a file that was read before and is about to be rewritten. It throws, since an empty text would erase the file. */
export function rereadText(path: string): string {
  const problems: Problem[] = [];
  const text = readText(path, reporter(problems, path));
  if (text === undefined) throw new Refusal('input', listOf(problems.map(quoteProblem), '\n'));
  return text;
}

export type ReadYaml = typeof readYaml;

export function readYaml(path: string, report: ProblemSink): MapNode | undefined {
  const text = readText(path, report);
  return text === undefined ? undefined : parseYaml(text, report);
}

/** A file at the top of a catalogue. It was not found by a listing, so it is checked for being a link here. */
export function readTopYaml(path: string, report: ProblemSink): MapNode | undefined {
  if (!lstatSync(path).isSymbolicLink()) return readYaml(path, report);
  report(LINK, 1);
  return undefined;
}

/** The files and folders in a catalogue's `folder`, in natural order. A folder that is absent is empty. */
export function listFolder(root: string, folder: string, problems: Problem[]): Dirent[] {
  const path = join(root, folder);
  try {
    const stats = lstatSync(path, { throwIfNoEntry: false });
    if (stats?.isSymbolicLink()) reporter(problems, folder)(LINK, 1);
    if (!stats || stats.isSymbolicLink()) return [];
    const entries = readdirSync(path, { withFileTypes: true }).filter(({ name }) => !TEMPORARY_FILE.test(name));
    for (const link of entries.filter((entry) => entry.isSymbolicLink()))
      reporter(problems, `${folder}/${link.name}`)(LINK, 1);
    return entries
      .filter((entry) => entry.isFile() || entry.isDirectory())
      .sort((a, b) => naturalOrder(a.name, b.name));
  } catch (cause) {
    reporter(problems, folder)(systemFault(cause), 1);
    return [];
  }
}

export function filesUnder(root: string, folder: string, problems: Problem[]): string[] {
  return listFolder(root, folder, problems).flatMap((entry) => {
    const path = `${folder}/${entry.name}`;
    if (entry.isFile()) return [path];
    return entry.name === 'node_modules' ? [] : filesUnder(root, path, problems);
  });
}
