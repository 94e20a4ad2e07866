// Reads the files of a site, however large, through one small buffer.
import { createHash } from 'node:crypto';
import { closeSync, openSync, readSync } from 'node:fs';

const buffer = Buffer.allocUnsafe(1 << 18);

/** To its end, unless a length is given. Each piece is good until the next. */
export function* stretchOf(file: string, offset = 0, length = Infinity): Generator<Uint8Array> {
  const handle = openSync(file, 'r');
  try {
    for (let done = 0, got; done < length; done += got) {
      got = readSync(handle, buffer, 0, Math.min(buffer.length, length - done), offset + done);
      if (got === 0 && length === Infinity) return;
      if (got === 0) throw new Error(`${file} was cut short while the build ran.`);
      yield buffer.subarray(0, got);
    }
  } finally {
    closeSync(handle);
  }
}

/** Undefined if it cannot be read. */
export function checksumOfSiteFile(file: string): string | undefined {
  const sum = createHash('sha256');
  try {
    for (const bytes of stretchOf(file)) sum.update(bytes);
    return sum.digest('hex');
  } catch {
    return undefined;
  }
}
