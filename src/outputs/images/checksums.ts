// Each master's checksum, remembered while the file is untouched, so that a rebuild need not read it.
import { createHash } from 'node:crypto';
import { appendFileSync, createReadStream, existsSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';

/** Includes ctime, which copying an older file over this one cannot restore. */
export function stampOf(file: string): string {
  const { size, mtimeMs, ctimeMs } = statSync(file);
  return createHash('sha256')
    .update(JSON.stringify([file, size, mtimeMs, ctimeMs]))
    .digest('hex')
    .slice(0, 32);
}

export async function checksumOf(file: string): Promise<string> {
  const hash = createHash('sha256');
  for await (const piece of createReadStream(file, { highWaterMark: 1 << 20 })) hash.update(piece as Buffer);
  return hash.digest('hex');
}

export class Checksums {
  readonly #file: string;
  readonly #byStamp = new Map<string, string>();

  constructor(cache: string) {
    this.#file = join(cache, 'checksums.txt');
    const text = existsSync(this.#file) ? readFileSync(this.#file, 'latin1') : '';
    for (const [, stamp = '', checksum = ''] of text.matchAll(/(\w{32}) (\w{64})\n/g))
      this.#byStamp.set(stamp, checksum);
  }

  get(stamp: string): string | undefined {
    return this.#byStamp.get(stamp);
  }

  add(stamp: string, checksum: string): void {
    if (this.#byStamp.get(stamp) !== checksum) appendFileSync(this.#file, `${stamp} ${checksum}\n`);
    this.#byStamp.set(stamp, checksum);
  }
}
