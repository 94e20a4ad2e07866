// A site on disk, as outputs see it: it decides what has to be made, and passes the rest to the writer thread.
import { certain } from '../../core/text/certain.ts';
import type { FileSizes } from '../../view/downloads.ts';
import {
  isContent,
  NO_STEP,
  type Step,
  type FileContent,
  type PassageMarker,
  type OutputFolder,
  type Pieces,
  type Recalled,
  type Site,
} from '../../view/output-folder.ts';
import type { ReusableFiles } from '../../storage/site/staged-site.ts';
import type { Ending, Outcome } from './finish-site.ts';
import type { Batch } from '../../storage/site/manifest.ts';
import { WriterClient } from './writer-client.ts';
import { emptyDraft, stage, type Staging } from '../../storage/site/staging.ts';
import type { Extent } from './extent.ts';

export interface WriterOptions {
  /** The manifest's file. Without one, every file is made, and then compared with the last site's. */
  readonly manifest?: string;
  /** Which files belong here, if not all do. */
  readonly owns?: (path: string) => boolean;
  readonly onWait?: (folder: string) => void;
}

export class SiteWriter implements Site {
  readonly #staging: Staging;
  readonly #manifest: string | undefined;
  readonly #client: WriterClient;
  readonly #release: () => void;
  readonly #reusableFiles: Promise<ReusableFiles>;
  readonly #keys = new Map<string, string>();
  readonly #passages = new Map<string, Recalled>();
  readonly #batches = new Map<string, Batch>();
  #kept: string[] = [];
  readonly wants: (path: string) => boolean;

  private constructor(
    staging: Staging,
    manifest: string | undefined,
    release: () => void,
    owns: WriterOptions['owns'],
  ) {
    this.#staging = staging;
    this.#manifest = manifest;
    this.#client = new WriterClient(staging, manifest);
    this.#release = release;
    this.wants = owns ?? (() => true);
    this.#reusableFiles = this.#client.ask('reusableFiles');
    this.#reusableFiles.catch(() => {});
  }

  /** Waits for any other build of this site, and starts to scan it. The writer must be closed. */
  static async open(out: string, { manifest, owns, onWait }: WriterOptions): Promise<SiteWriter> {
    const [staging, release] = await stage(out, onWait);
    return new SiteWriter(staging, manifest, release, owns);
  }

  /** Throws away what was written, and gives a writer that holds the same lock. */
  async startAgain(): Promise<SiteWriter> {
    await this.#client.close();
    emptyDraft(this.#staging);
    return new SiteWriter(this.#staging, this.#manifest, this.#release, this.wants);
  }

  /** Waits for the scan of the last site. No file can be kept before that. */
  async awaitScan(): Promise<void> {
    const { paths, keys, passages, batches } = await this.#reusableFiles;
    paths.forEach((path, at) => this.#keys.set(path, certain(keys[at], 'a key for each path')));
    for (const passage of passages) this.#passages.set(passage.key, passage);
    for (const batch of batches) this.#batches.set(batch[0], batch);
  }

  #keep(path: string): void {
    if (this.#kept.push(path) >= 4000) this.#passKept();
  }

  #passKept(): void {
    if (this.#kept.length > 0) this.#client.enqueue(['keep', this.#kept]);
    this.#kept = [];
  }

  write(path: string, content: FileContent): void {
    if (this.wants(path)) this.#client.write(path, content);
  }

  stream(path: string, pieces: Pieces): void {
    if (!this.wants(path)) return;
    for (const piece of pieces) this.#append(path, piece);
    this.#client.enqueue(['close', path]);
  }

  #append(path: string, piece: FileContent | PassageMarker): void {
    if (isContent(piece)) this.#client.append(path, piece);
    else this.#client.enqueue(['mark', path, piece]);
  }

  place(path: string, source: string): void {
    if (this.wants(path)) this.#client.enqueue(['place', path, source]);
  }

  /** For a merge: a file of a part, with the length and checksum that the part lists. */
  adopt(path: string, source: string, length: number, sha256?: string): Promise<void> | undefined {
    this.#client.enqueue(['adopt', path, source, length, sha256]);
    return this.#client.drain();
  }

  offer(path: string, keyOf: (() => string) | undefined, make: () => Pieces | Promise<Pieces>): Promise<void> | void {
    if (!this.wants(path)) return;
    const key = keyOf?.();
    return this.#keepIfKnown(path, key) ? this.#client.drain() : this.#make(path, key, make);
  }

  offerInSteps(path: string, keyOf: (() => string) | undefined, make: () => Pieces): Step {
    if (!this.wants(path)) return NO_STEP;
    const key = keyOf?.();
    return this.#keepIfKnown(path, key) ? NO_STEP : this.#stepsOf(path, key, make());
  }

  #keepIfKnown(path: string, key: string | undefined): boolean {
    if (key === undefined || this.#keys.get(path) !== key) return false;
    this.#keep(path);
    return true;
  }

  async #make(path: string, key: string | undefined, make: () => Pieces | Promise<Pieces>): Promise<void> {
    const pieces = await make();
    const isOneText = Array.isArray(pieces) && pieces.length === 1 && typeof pieces[0] === 'string';
    if (!isOneText) return this.#stepsOf(path, key, pieces)(true);
    this.#client.write(path, pieces[0], key);
    return this.#client.drain();
  }

  #stepsOf(path: string, key: string | undefined, pieces: Pieces): Step {
    const rest = pieces[Symbol.iterator]();
    let mayBeKept = true;
    let isWhole = false;
    return async (toEnd) => {
      if (isWhole) return;
      for (let next = rest.next(); !next.done; next = rest.next()) {
        const piece = next.value;
        const endsPassage = !isContent(piece) && piece.at !== 'start';
        if (endsPassage && piece.key === undefined) mayBeKept = false;
        this.#append(path, piece);
        const pause = this.#client.drain();
        if (pause) await pause;
        if (endsPassage && !toEnd) return;
      }
      isWhole = true;
      this.#client.enqueue(['close', path, mayBeKept ? key : undefined]);
    };
  }

  async reuse<Note>(key: string, make: (folder: OutputFolder) => Note | Promise<Note>): Promise<Note> {
    const known = this.#batches.get(key);
    if (known) {
      for (const path of known[1]) this.#keep(path);
      this.#client.enqueue(['note', known]);
      return JSON.parse(known[2]) as Note;
    }
    const paths: string[] = [];
    const note = await make({
      write: (path, content) => {
        paths.push(path);
        this.write(path, content);
      },
      stream: (path, pieces) => {
        paths.push(path);
        return this.stream(path, pieces);
      },
    });
    this.#client.enqueue(['note', [key, paths, JSON.stringify(note)]]);
    await this.#client.drain();
    return note;
  }

  recall(key: string): Recalled | undefined {
    return this.#passages.get(key);
  }

  sizes(paths: readonly string[]): Promise<FileSizes> {
    this.#passKept();
    return this.#client.ask('sizes', paths);
  }

  /** Writes the files that depend on all the others. */
  async end(ending: Ending): Promise<void> {
    this.#passKept();
    await this.#client.ask('end', ending);
  }

  measure(): Promise<Extent> {
    return this.#client.ask('measure');
  }

  /** Replaces the site. It is then too late to stop, so the usual signals are ignored. */
  async commit(audience: Ending['audience']): Promise<Outcome> {
    const ignore = (): void => {};
    process.on('SIGINT', ignore).on('SIGTERM', ignore);
    try {
      return await this.#client.ask('commit', audience);
    } finally {
      process.off('SIGINT', ignore).off('SIGTERM', ignore);
    }
  }

  async close(): Promise<void> {
    await this.#client.close();
    this.#release();
  }
}
