// A file's text as the cache keeps it. The places of its words lie apart, since few builds need them.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { WordBox } from '../../../view/document-text.ts';
import type { ReadPage } from './page-text.ts';

const TEXT_FILE = 'text.json';
const BOXES_FILE = 'boxes.json';

export const isCachedText = (file: string): boolean => file === TEXT_FILE || file === BOXES_FILE;

export function cacheText(pages: readonly ReadPage[], folder: string): void {
  writeFileSync(join(folder, TEXT_FILE), JSON.stringify(pages.map(({ text, seconds }) => ({ text, seconds }))));
  writeFileSync(join(folder, BOXES_FILE), JSON.stringify(pages.map(({ boxes }) => boxes)));
}

export const cachedPages = (folder: string): Omit<ReadPage, 'boxes'>[] =>
  JSON.parse(readFileSync(join(folder, TEXT_FILE), 'utf8')) as Omit<ReadPage, 'boxes'>[];

let latest: { folder: string; boxes: WordBox[][] } | undefined;

/** A volume's pages are asked for one after another. */
export function cachedBoxes(folder: string, page: number): WordBox[] {
  if (latest?.folder !== folder)
    latest = { folder, boxes: JSON.parse(readFileSync(join(folder, BOXES_FILE), 'utf8')) as WordBox[][] };
  return latest.boxes[page] ?? [];
}
