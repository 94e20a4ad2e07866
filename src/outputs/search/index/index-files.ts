import { hash } from 'node:crypto';
import { constants, gzipSync } from 'node:zlib';
import { SEARCH } from '../../../view/addresses.ts';
import type { FileContent, OutputFolder } from '../../../view/output-folder.ts';
import { encodeColumns } from '../columns.ts';
import { tableFile } from '../format.ts';

/** Part of a file's name. A file that has not changed then keeps its name, and no browser uses a stale one. */
export const contentHashOf = (content: FileContent): string => hash('sha256', content).slice(0, 12);

/** Writes an index's tables compressed, since a static host may not compress them. Each call gives the size. */
export class IndexFiles {
  readonly #marks = new Map<string, string>();
  readonly #folder: OutputFolder;

  constructor(folder: OutputFolder) {
    this.#folder = folder;
  }

  /** In one order, whichever file was written first. */
  get marks(): Record<string, string> {
    return Object.fromEntries([...this.#marks].sort(([a], [b]) => (a < b ? -1 : 1)));
  }

  bytes(name: string, content: FileContent, strategy = constants.Z_DEFAULT_STRATEGY): number {
    const packed = gzipSync(content, { strategy });
    const mark = contentHashOf(packed);
    this.#marks.set(name, mark);
    this.#folder.write(SEARCH + tableFile(name, mark), packed);
    return packed.length;
  }

  json(name: string, value: unknown): number {
    return this.bytes(name, JSON.stringify(value));
  }

  columns(name: string, columns: readonly (readonly number[] | Uint32Array)[]): number {
    // Numbers mostly repeat in runs, not in phrases, and looking for phrases makes them larger.
    return this.bytes(name, encodeColumns(columns), constants.Z_RLE);
  }
}
