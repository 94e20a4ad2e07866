import { constants, gzipSync } from 'node:zlib';
import type { OutputFolder } from '../../publish/output-folder.ts';
import { encodeColumns } from '../columns.ts';

/** Writes an index's files compressed, since a static host may not compress them. Each call gives the size. */
export class IndexFiles {
  readonly #folder: OutputFolder;
  readonly #prefix: string;

  constructor(folder: OutputFolder, prefix: string) {
    this.#folder = folder;
    this.#prefix = prefix;
  }

  bytes(name: string, content: string | Uint8Array, strategy = constants.Z_DEFAULT_STRATEGY): number {
    const packed = gzipSync(content, { strategy });
    this.#folder.write(this.#prefix + name, packed);
    return packed.length;
  }

  json(name: string, value: unknown): number {
    return this.bytes(name, JSON.stringify(value));
  }

  columns(name: string, columns: readonly (readonly number[] | Uint32Array)[]): number {
    // Numbers repeat in runs, not in phrases, and looking for phrases makes them larger.
    return this.bytes(name, encodeColumns(columns), constants.Z_RLE);
  }
}
