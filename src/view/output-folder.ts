// Where outputs put their files. Paths are from the site's root, with forward slashes.
import type { FileSizes } from './downloads.ts';

export type FileContent = string | Uint8Array;

/** A stretch of a long file, which a later build can recall by its key. */
export interface Passage {
  readonly key: string;
  readonly offset: number;
  readonly length: number;
  /** What its writer needs to know of it without reading it. */
  readonly note?: string;
}

/** A passage of the last site's file `path`, to be copied as it is. */
export type Recalled = Passage & { readonly at: 'again'; readonly path: string };

/** One end of a passage, or a whole one. A passage that ends without a key is made afresh every time. */
export type PassageMarker =
  { readonly at: 'start' } | ({ readonly at: 'end' } & Partial<Pick<Passage, 'key' | 'note'>>) | Recalled;

/** A file, a piece at a time, so that none has to fit in memory. */
export type Pieces = Iterable<FileContent | PassageMarker>;

export const isContent = (piece: FileContent | PassageMarker): piece is FileContent =>
  typeof piece === 'string' || piece instanceof Uint8Array;

export function* contentsOf(pieces: Pieces): Generator<FileContent> {
  for (const piece of pieces) if (isContent(piece)) yield piece;
}

/** Writes a file up to the end of its next passage, or with `toEnd` all the rest. It does nothing once the file is whole. */
export type Step = (toEnd?: boolean) => Promise<void> | void;

export const NO_STEP: Step = () => {};

export interface OutputFolder {
  write(path: string, content: FileContent): void;
  stream(path: string, pieces: Pieces): void;
}

/**
 * A folder that may already have some of its files, or want only some. A key is a digest of all that goes into
 * something: whatever was made before under the same key is taken to be the same, and is not made again.
 */
export interface Site extends OutputFolder {
  /** A file that is on disk already, and never changes under its name. */
  place(path: string, source: string): void;
  /** A file that is made only if it is needed. Without a key, a build always needs it. */
  offer(path: string, key: (() => string) | undefined, make: () => Pieces | Promise<Pieces>): Promise<void> | void;
  /** Like `offer`, for a long file. Nothing is made until the step that it gives is taken. */
  offerInSteps(path: string, key: (() => string) | undefined, make: () => Pieces): Step;
  /** Files whose names are known only once they are made. `make` gives a note of them, which must survive JSON. */
  reuse<Note>(key: string, make: (folder: OutputFolder) => Note | Promise<Note>): Promise<Note>;
  /** A passage that an earlier build wrote, to be given back among the pieces of an offered file. */
  recall(key: string): Recalled | undefined;
  /** Whether this file is sure to be needed, so that slow work for it may start early. */
  wants(path: string): boolean;
  /** Of those among these files that have been offered. */
  sizes(paths: readonly string[]): Promise<FileSizes>;
}
