// The settings that decide a master's derived files, and the cache entry that describes them.
import type { Message, Phrase } from '../../i18n/message.ts';
import type { ScanKind } from '../../core/catalogue/scans/formats.ts';
import type { Watermark } from '../../core/catalogue/scans/settings.ts';
import type { Picture } from '../../view/published-images.ts';

/** Raise it when the same recipe would give other files, so that no cache keeps the old ones. */
export const CACHE_VERSION = 1;
/** The same, for text alone. */
export const TEXT_VERSION = 1;
export const THUMBNAIL = 320;
export const READING_SIZE = 2000;
export const TILES_FROM = 4000;
export const QUALITY = 80;
export const MARK_FILE = 'mark.png';
export const MOST_PIXELS = 250_000_000;

export interface DrawnWatermark extends Pick<Watermark, 'position'> {
  /** Its entry in the cache. */
  readonly key: string;
  readonly opacity: number;
}

export interface Recipe {
  readonly readingSize: number;
  readonly tilesFrom: number;
  readonly rights: string;
  readonly licence?: string;
  readonly mark?: DrawnWatermark;
}

/** A scan's own files; the text in a file beside it; or a PDF's text layer, with a picture of its first page. */
export type ScanPart = 'master' | 'text' | 'contents';

export interface ImageJob {
  /** The file to read. */
  readonly master: string;
  readonly kind: ScanKind;
  readonly part: ScanPart;
  /** Recordings and PDFs are copied, and have none. */
  readonly recipe?: Recipe;
}

export interface Made {
  readonly pages?: readonly Omit<Picture, 'id'>[];
  /** Set where a TIFF's thumbnails were told from its pages. */
  readonly hasOnlyPages?: boolean;
  /** Of a text: the checksum of the scan that it was read from, if it names one. */
  readonly readFrom?: string;
  /** Why the master cannot be used. */
  readonly fault?: Phrase;
  /** The characters that no font had. */
  readonly undrawn?: string;
}

/** A fault of the file, and not of the machine. */
export class BadMaster extends Error {
  readonly reason: Message;

  constructor(reason: Message, options?: ErrorOptions) {
    super(reason.code, options);
    this.reason = reason;
  }
}
