// Writes the files that a user asked for: every one whole, or none. A link, pipe or device is written through.
import {
  closeSync,
  fstatSync,
  lstatSync,
  mkdirSync,
  mkdtempSync,
  openSync,
  readSync,
  renameSync,
  rmSync,
  statSync,
  writeSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, dirname, join } from 'node:path';
import { certain } from '../core/text/certain.ts';
import { realPath } from './paths.ts';

export type Output = readonly [file: string, write: (draft: string) => void];

const STANDARD_OUTPUT = 1;
const STANDARD_ERROR = 2;

/** As when the file is `/dev/stdout`. The stream may be a socket or a file opened for appending, so it is not reopened. */
export function standardStreamAt(file: string): number | undefined {
  if (!lstatSync(file, { throwIfNoEntry: false })?.isSymbolicLink() && !file.startsWith('/dev/')) return undefined;
  const target = statSync(file, { throwIfNoEntry: false });
  return [STANDARD_OUTPUT, STANDARD_ERROR].find((stream) => {
    const { dev, ino } = fstatSync(stream);
    return target?.dev === dev && target.ino === ino;
  });
}

function writeAll(descriptor: number, bytes: Uint8Array): void {
  for (let done = 0; done < bytes.length;) {
    try {
      done += writeSync(descriptor, bytes, done);
    } catch (cause) {
      // Node keeps a pipe from blocking, so a full one is waited for here.
      if ((cause as NodeJS.ErrnoException).code !== 'EAGAIN') throw cause;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 5);
    }
  }
}

function copyThrough(draft: string, file: string): void {
  const stream = standardStreamAt(file);
  const source = openSync(draft, 'r');
  const buffer = Buffer.allocUnsafe(1 << 16);
  let target: number | undefined;
  try {
    target = stream ?? openSync(file, 'w');
    for (let length = readSync(source, buffer); length > 0; length = readSync(source, buffer))
      writeAll(target, buffer.subarray(0, length));
  } catch (cause) {
    // A reader such as `head` may close the pipe early, which is no failure.
    if ((cause as NodeJS.ErrnoException).code !== 'EPIPE') throw cause;
  } finally {
    closeSync(source);
    if (target !== undefined && stream === undefined) closeSync(target);
  }
}

/** The plain file that it is, leads to, or will be. Undefined for a pipe, a device or an open descriptor. */
function plainFileAt(file: string): string | undefined {
  const isPlain = statSync(file, { throwIfNoEntry: false })?.isFile() ?? true;
  return isPlain && standardStreamAt(file) === undefined && !/^\/(dev\/fd|proc)\//.test(file)
    ? realPath(file)
    : undefined;
}

export function writeOutputs(outputs: readonly Output[], onWritten?: (count: number) => void): void {
  const drafts: { draft: string; file: string; plain?: string }[] = [];
  let scratch: string | undefined;
  try {
    for (const [file, write] of outputs) {
      const plain = plainFileAt(file);
      if (plain === undefined) scratch ??= mkdtempSync(join(tmpdir(), 'fondsite-'));
      else mkdirSync(dirname(plain), { recursive: true });
      const folder = plain === undefined ? certain(scratch, 'a temporary folder') : dirname(plain);
      const draft = join(folder, `.${basename(plain ?? file)}.${process.pid}.tmp`);
      drafts.push({ draft, file, plain });
      write(draft);
      onWritten?.(drafts.length);
    }
    for (const { draft, file, plain } of drafts) {
      if (plain === undefined) copyThrough(draft, file);
      else renameSync(draft, plain);
    }
  } finally {
    for (const { draft } of drafts) rmSync(draft, { force: true });
    if (scratch !== undefined) rmSync(scratch, { recursive: true, force: true });
  }
}
