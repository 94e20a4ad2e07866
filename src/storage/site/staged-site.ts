// The next site, as it differs from the last. A file with the same bytes is left alone, and so keeps its time; one that
// this build neither makes nor asks to keep is removed.
import { createHash, hash, type Hash } from 'node:crypto';
import { closeSync, fstatSync, mkdirSync, openSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { Refusal } from '../../core/problems/refusal.ts';
import { message } from '../../i18n/message.ts';
import {
  isContent,
  type FileContent,
  type PassageMarker,
  type OutputFolder,
  type Passage,
  type Pieces,
  type Recalled,
} from '../../view/output-folder.ts';
import { emptyManifest, readManifest, writeManifest, type Batch, type ManifestLocation } from './manifest.ts';
import { FileTable, type SiteFile } from './file-table.ts';
import { linkOrCopy } from '../../outputs/images/link-or-copy.ts';
import { isWorthPatching, patchIn } from './patch.ts';
import { swapIn, type Staging } from './staging.ts';
import { checksumOfSiteFile, stretchOf } from './read-back.ts';
import { fileStampOf, scanOutput, type OutputScan } from './scan-output.ts';

/** What the last site can supply, in a form that passes quickly between threads. */
export interface ReusableFiles {
  readonly paths: readonly string[];
  readonly keys: readonly string[];
  readonly passages: readonly Recalled[];
  readonly batches: readonly Batch[];
}

interface OpenFile {
  readonly handle: number;
  readonly sum: Hash;
  readonly passages: Passage[];
  length: number;
  /** Where the present passage began. */
  start: number;
}

/** Empty at the top of a site. */
const folderOf = (path: string): string => path.slice(0, Math.max(0, path.lastIndexOf('/')));

const bytesOf = (content: FileContent): Uint8Array => (typeof content === 'string' ? Buffer.from(content) : content);

export class StagedSite implements OutputFolder {
  readonly files = new FileTable();
  readonly #staging: Staging;
  readonly #manifest: ManifestLocation | undefined;
  readonly #last: OutputScan;
  readonly #lastBatches: readonly Batch[];
  readonly #batches: Batch[] = [];
  /** The files that were written into the staging folder. */
  readonly #written = new Set<string>();
  readonly #folders = new Set(['']);
  readonly #open = new Map<string, OpenFile>();

  constructor(staging: Staging, place?: ManifestLocation) {
    const manifest = place ? readManifest(place) : emptyManifest();
    this.#staging = staging;
    this.#manifest = place;
    this.#last = scanOutput(staging.out, manifest.files);
    this.#lastBatches = manifest.batches.filter(([, paths]) =>
      paths.every((path) => this.#last.files.get(path)?.sha256),
    );
  }

  reusableFiles(): ReusableFiles {
    const paths: string[] = [];
    const keys: string[] = [];
    const passages: Recalled[] = [];
    for (const file of this.#last.files) {
      if (file.key !== undefined) {
        paths.push(file.path);
        keys.push(file.key);
      }
      if (file.passages)
        for (const passage of file.passages) passages.push({ ...passage, at: 'again', path: file.path });
    }
    return { paths, keys, passages, batches: this.#lastBatches };
  }

  /** Not recursive, so that a staging folder that was deleted during the build is an error, and is not made again. */
  #makeFolderFor(path: string): void {
    const folder = folderOf(path);
    if (this.#folders.has(folder)) return;
    this.#makeFolderFor(folder);
    try {
      mkdirSync(`${this.#staging.draft}/${folder}`);
    } catch (cause) {
      // Some file systems know it under other capitals.
      if ((cause as NodeJS.ErrnoException).code !== 'EEXIST') throw cause;
    }
    this.#folders.add(folder);
  }

  #unwrite(path: string): void {
    if (this.#written.delete(path)) rmSync(`${this.#staging.draft}/${path}`);
  }

  #prepare(path: string): string {
    // It may be a link to a file that must not change.
    this.#unwrite(path);
    this.#makeFolderFor(path);
    this.#written.add(path);
    return `${this.#staging.draft}/${path}`;
  }

  /** Keeps the last site's file if it has these bytes. */
  #keepIfSame({ path, length, sha256, key, passages }: Omit<SiteFile, 'stamp'>): boolean {
    const last = this.#last.files.get(path);
    if (last?.length !== length || (last.sha256 ?? checksumOfSiteFile(`${this.#staging.out}/${path}`)) !== sha256)
      return false;
    this.#unwrite(path);
    this.files.set({ path, length, stamp: last.stamp, sha256, key, passages });
    return true;
  }

  keep(paths: readonly string[]): void {
    for (const path of paths) {
      const last = this.#last.files.rows.get(path);
      if (!last) throw new Error(`The last site has no ${path} to keep.`);
      this.#unwrite(path);
      this.files.rows.set(path, last);
    }
  }

  note(batch: Batch): void {
    this.#batches.push(batch);
  }

  write(path: string, content: FileContent, key?: string): void {
    const bytes = bytesOf(content);
    const length = bytes.length;
    const sha256 = hash('sha256', bytes);
    if (this.#keepIfSame({ path, length, sha256, key })) return;
    const handle = openSync(this.#prepare(path), 'w');
    try {
      writeFileSync(handle, bytes);
      this.files.set({ path, length, stamp: fileStampOf(fstatSync(handle)), sha256, key, passages: undefined });
    } finally {
      closeSync(handle);
    }
  }

  stream(path: string, pieces: Pieces): void {
    for (const piece of pieces) {
      if (isContent(piece)) this.append(path, piece);
      else this.mark(path, piece);
    }
    this.close(path);
  }

  #opened(path: string): OpenFile {
    const file = this.#open.get(path) ?? {
      handle: openSync(this.#prepare(path), 'w'),
      sum: createHash('sha256'),
      passages: [],
      length: 0,
      start: 0,
    };
    this.#open.set(path, file);
    return file;
  }

  append(path: string, content: FileContent): void {
    const file = this.#opened(path);
    const bytes = bytesOf(content);
    writeFileSync(file.handle, bytes);
    file.sum.update(bytes);
    file.length += bytes.length;
  }

  mark(path: string, mark: PassageMarker): void {
    const file = this.#opened(path);
    if (mark.at !== 'end') file.start = file.length;
    if (mark.at === 'start') return;
    if (mark.at === 'again')
      for (const bytes of stretchOf(`${this.#staging.out}/${mark.path}`, mark.offset, mark.length))
        this.append(path, bytes);
    const { key, note } = mark;
    if (key !== undefined) file.passages.push({ key, note, offset: file.start, length: file.length - file.start });
  }

  close(path: string, key?: string): void {
    const { handle, sum, passages, length } = this.#opened(path);
    const file = { path, length, stamp: fileStampOf(fstatSync(handle)), sha256: sum.digest('hex'), key, passages };
    this.#open.delete(path);
    closeSync(handle);
    if (!this.#keepIfSame(file)) this.files.set(file);
  }

  #link(path: string, source: string, sha256?: string): void {
    const target = this.#prepare(path);
    linkOrCopy(source, target);
    const stats = statSync(target);
    this.files.set({ path, length: stats.size, stamp: fileStampOf(stats), sha256 });
  }

  /** Images are too many to read, and so go by their length and time. */
  place(path: string, source: string): void {
    const last = this.#last.files.get(path);
    const { size, mtimeMs } = statSync(source);
    if (last?.length !== size) return this.#link(path, source);
    const present = `${this.#staging.out}/${path}`;
    const isSame =
      Math.abs(statSync(present).mtimeMs - mtimeMs) < 1 || checksumOfSiteFile(present) === checksumOfSiteFile(source);
    return isSame ? this.keep([path]) : this.#link(path, source);
  }

  /** Takes a file that another build wrote, if it is still as that build listed it. */
  adopt(path: string, source: string, length: number, listed?: string): void {
    const sha256 = checksumOfSiteFile(source);
    if (sha256 === undefined || (listed ?? sha256) !== sha256 || statSync(source).size !== length)
      throw new Refusal('input', message('refusal.partFile', { source, exists: Boolean(sha256) }));
    if (!this.#keepIfSame({ path, length, sha256 })) this.#link(path, source, sha256);
  }

  #swapIn(): void {
    for (const file of this.files) {
      const { path } = file;
      if (this.#written.has(path)) continue;
      const target = this.#prepare(path);
      if (!linkOrCopy(`${this.#staging.out}/${path}`, target))
        this.files.set({ ...file, stamp: fileStampOf(statSync(target)) });
    }
    swapIn(this.#staging);
  }

  /** Makes it the site, and gives how many files that changed. */
  commit(): { written: number; removed: number } {
    const { isPlain } = this.#last;
    const last = this.#last.files.rows;
    const written = [...this.#written];
    const changes = {
      added: written.filter((path) => !last.has(path)),
      replaced: written.filter((path) => last.has(path)),
      removed: [...last.keys()].filter((path) => !this.files.rows.has(path)),
    };
    const isUnchanged = written.length + changes.removed.length === 0;
    if (!isPlain || !(isUnchanged || isWorthPatching(changes, this.files.rows.size - written.length))) this.#swapIn();
    else if (!isUnchanged) patchIn(this.#staging, changes);
    if (this.#manifest)
      writeManifest(this.#manifest, {
        files: this.files,
        batches: this.#batches,
      });
    return { written: written.length, removed: changes.removed.length };
  }
}
