// The text of a unit's scans, PDFs and recordings, and the files in which a site has it.
import { RECORDS } from './addresses.ts';

/** A line break that parts no words, as in Chinese. Search passes over it. */
export const SOFT_BREAK = '\u200B';
/** A word's hyphen at the end of a line, which search passes over too. */
export const SOFT_HYPHEN = '\u00AD';

/** With the lines that the document has. Every character keeps its offset. */
export const withLines = (text: string): string => text.replaceAll(SOFT_BREAK, '\n').replaceAll(SOFT_HYPHEN, '-');

export const BOX_SCALE = 10_000;

/** Where a stretch of a page's text stands on its image, in parts of `BOX_SCALE` from the top left. */
export type WordBox = readonly [start: number, end: number, x: number, y: number, width: number, height: number];

export interface TextPlace {
  /** Which of the unit's recordings and PDFs, from 1. Without it, the text is that of an image. */
  readonly media?: number;
  /** Of the viewer or the PDF, from 1. */
  readonly page?: number;
  readonly seconds?: number;
}

/** A page, or half a minute of a recording. */
export interface TextPage extends TextPlace {
  readonly text: string;
}

export interface DocumentText {
  /** A digest of all that it is made from. */
  readonly key: string;
  /** None is empty. */
  readonly pages: readonly TextPage[];
  /** Read when asked for, since they are several times the size of the text. */
  boxesOf(page: number): readonly WordBox[];
}

export const PAGES_PER_FILE = 10;

export const fileOfPage = (page: number): number => Math.floor(page / PAGES_PER_FILE) + 1;

/** `text` holds a list of `TextPage`, and `boxes` a list of `TextBox` for each of the same pages. */
export const textFileName = (kind: 'text' | 'boxes', file: number): string => `${kind}-${file}.json`;

export const textFile = (unitKey: string, kind: 'text' | 'boxes', file: number): string =>
  `${RECORDS}${unitKey}/${textFileName(kind, file)}`;
