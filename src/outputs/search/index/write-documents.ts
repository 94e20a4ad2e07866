// The text of the documents has an index of its own, so that a search of the catalogue loads none of it.
import { gzipSync } from 'node:zlib';
import { SEARCH } from '../../../view/addresses.ts';
import type { PublishedImages } from '../../../view/published-images.ts';
import type { PublishedUnit } from '../../../view/view.ts';
import { steps } from '../columns.ts';
import { FILES, type TextManifest } from '../format.ts';
import { contentHashOf, IndexFiles } from './index-files.ts';
import type { TextSlot } from './slots.ts';
import { writeText, type TextDestination } from './write-text.ts';

/** Gives the mark of its manifest, or nothing if no document has text. */
export async function writeDocumentIndex(
  units: readonly PublishedUnit[],
  { texts }: PublishedImages,
  destination: Omit<TextDestination, 'files'>,
): Promise<string | undefined> {
  if (texts.size === 0) return undefined;
  const items = units.flatMap((unit, number) => {
    const pages = texts.get(unit)?.pages;
    return pages ? [{ number, pages, address: unit.address }] : [];
  });
  const names = items.flatMap(({ address, pages }) => pages.map((_, page) => `${address} ${page}`));
  const slot: TextSlot = {
    id: 'text',
    isKeyword: true,
    isTitle: false,
    spreads: false,
    carries: false,
    isContainer: false,
    units: [...names.keys()],
    texts: items.flatMap(({ pages }) => pages.map(({ text }) => text)),
  };
  const files = new IndexFiles(destination.site);
  files.columns(FILES.items, [steps(items.map(({ number }) => number)), items.map(({ pages }) => pages.length)]);
  const indexed = await writeText(names, [slot], [], { ...destination, files });
  const packed = gzipSync(JSON.stringify({ ...indexed, marks: files.marks } satisfies TextManifest));
  const mark = contentHashOf(packed);
  destination.site.write(SEARCH + FILES.documents(mark), packed);
  return mark;
}
