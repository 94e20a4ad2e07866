// Puts the texts of a unit's files together, each page at its place in the viewer.
import { warning, type Fault } from '../../../core/problems/problem.ts';
import { message } from '../../../i18n/message.ts';
import { digestOf } from '../../../view/digest.ts';
import type { DocumentText, TextPage } from '../../../view/document-text.ts';
import type { ScanFile } from '../../../view/view.ts';
import type { ImageCache } from '../cache.ts';
import type { MadeScan } from '../make-images.ts';
import { cachedBoxes, cachedPages } from './cached-text.ts';

interface SourcedPage {
  readonly text: string;
  readonly seconds?: number;
  readonly folder: string;
  readonly at: number;
}

/** A text file beside a PDF comes before the PDF's own layer, page by page. */
function pagesOfScan(
  file: ScanFile,
  made: MadeScan,
  cache: ImageCache,
  warn: (path: string, fault: Fault) => void,
): SourcedPage[] {
  const [beside = [], layer = []] = [made.text, made.contents].map((entry) => {
    const folder = entry && cache.folderOf(entry.key);
    return folder === undefined ? undefined : cachedPages(folder).map((page, at) => ({ ...page, folder, at }));
  });
  const count = file.kind === 'image' ? made.master?.pages?.length : made.contents && layer.length;
  // The other pages may be of scans that are restricted.
  const isTooLong = count !== undefined && beside.length > count;
  const isOutdated = made.text?.readFrom !== undefined && made.text.readFrom !== made.master?.checksum;
  if (file.text !== undefined && (isTooLong || isOutdated)) {
    warn(
      file.text,
      isOutdated
        ? warning('outdated-text')
        : warning('bad-text', { reason: message('scan.morePages', { count: beside.length, scanned: count }) }),
    );
    return layer;
  }
  return layer.length === 0 ? beside : layer.map((page, at) => (beside[at]?.text ? beside[at] : page));
}

export function itemTextOf(
  files: readonly ScanFile[],
  made: ReadonlyMap<ScanFile, MadeScan>,
  cache: ImageCache,
  warn: (path: string, fault: Fault) => void,
): DocumentText | undefined {
  const pages: TextPage[] = [];
  const sources: SourcedPage[] = [];
  let images = 0;
  let media = 0;
  for (const file of files) {
    const own = made.get(file);
    if (file.kind !== 'image') media++;
    for (const source of own?.master ? pagesOfScan(file, own, cache, warn) : []) {
      const { text, seconds, at } = source;
      if (text === '') continue;
      sources.push(source);
      if (file.kind === 'image') pages.push({ text, page: images + at + 1 });
      else pages.push(file.kind === 'pdf' ? { text, media, page: at + 1 } : { text, media, seconds: seconds ?? 0 });
    }
    if (file.kind === 'image') images += own?.master?.pages?.length ?? 1;
  }
  if (pages.length === 0) return undefined;
  const entries = files.map((file) =>
    Object.values(made.get(file) ?? {})
      .map(({ key }) => key)
      .sort(),
  );
  return {
    pages,
    key: digestOf(entries, pages.length),
    boxesOf(page) {
      const source = sources[page];
      return source ? cachedBoxes(source.folder, source.at) : [];
    },
  };
}
