// A site held in memory. Each file is made from the view when it is asked for, so an edit shows without a build.
import type { FileSizes } from '../../view/downloads.ts';
import {
  isContent,
  NO_STEP,
  type Step,
  type FileContent,
  type OutputFolder,
  type Pieces,
  type Site,
} from '../../view/output-folder.ts';
import type { ResponseBody } from './static-server.ts';

type Make = () => Pieces | Promise<Pieces>;
type Batch = { readonly note: unknown; readonly files: ReadonlyMap<string, Pieces> };

export class LiveSite implements Site {
  /** How to make each file, or where on disk it is. */
  readonly #files = new Map<string, Make | string>();
  readonly #sizes = new Map<string, number>();
  readonly #batches = new Map<string, Batch>();
  #earlier: ReadonlyMap<string, Batch>;

  /** Reuses the unchanged parts of the previous site's search index. */
  constructor(before?: LiveSite) {
    this.#earlier = !before ? new Map() : before.#batches.size > 0 ? before.#batches : before.#earlier;
  }

  write(path: string, content: FileContent): void {
    this.#files.set(path, () => [content]);
  }

  stream(path: string, pieces: Pieces): void {
    const all = [...pieces];
    this.#files.set(path, () => all);
  }

  place(path: string, source: string): void {
    this.#files.set(path, source);
  }

  offer(path: string, _key: unknown, make: Make): void {
    this.#files.set(path, make);
  }

  offerInSteps(path: string, _key: unknown, make: Make): Step {
    this.#files.set(path, make);
    return NO_STEP;
  }

  async reuse<Note>(key: string, make: (folder: OutputFolder) => Note | Promise<Note>): Promise<Note> {
    const files = new Map<string, Pieces>();
    const batch = this.#earlier.get(key) ?? {
      files,
      note: await make({
        write: (path, content) => files.set(path, [content]),
        stream: (path, pieces) => files.set(path, [...pieces]),
      }),
    };
    this.#batches.set(key, batch);
    for (const [path, pieces] of batch.files) this.#files.set(path, () => pieces);
    return batch.note as Note;
  }

  recall(): undefined {
    return undefined;
  }

  wants(): boolean {
    return false;
  }

  async sizes(paths: readonly string[]): Promise<FileSizes> {
    for (const path of paths) {
      const found = this.#sizes.has(path) ? undefined : await this.find(path);
      if (typeof found !== 'object') continue;
      let size = 0;
      for await (const content of found) size += Buffer.byteLength(content);
      this.#sizes.set(path, size);
    }
    return this.#sizes;
  }

  has(path: string): boolean {
    return this.#files.has(path);
  }

  async find(path: string): Promise<ResponseBody> {
    const file = this.#files.get(path);
    if (typeof file !== 'function') return file;
    const pieces = await file();
    // Other requests get their turn during a long export.
    return (async function* () {
      for (const piece of pieces) {
        if (isContent(piece)) yield piece;
        else await new Promise(setImmediate);
      }
    })();
  }
}
