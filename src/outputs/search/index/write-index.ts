import { gzipSync } from 'node:zlib';
import { CURRENT_INDEX, SEARCH } from '../../../view/addresses.ts';
import type { PublishedImages } from '../../../view/published-images.ts';
import type { Site } from '../../../view/output-folder.ts';
import { unitsInOrder, type PublishedUnit, type View } from '../../../view/view.ts';
import { variantClasses } from '../../../core/text/variant-classes.ts';
import { steps } from '../columns.ts';
import { FILES, type Manifest } from '../format.ts';
import { searchFormOf } from './form.ts';
import { IndexFiles, contentHashOf } from './index-files.ts';
import { slotListOf, type SlotList } from './lists.ts';
import { fillSlots, type FilledSlot } from './slots.ts';
import { writeStemmers } from './stemmers.ts';
import { writeDocumentIndex } from './write-documents.ts';
import { writeHeadings } from './write-headings.ts';
import { writeFacets } from './write-facets.ts';
import { writeOtherNames } from './write-other-names.ts';
import { writeSummaries } from './write-summaries.ts';
import { writeBranches, writeDates, writeIdentifiers, writeTree } from './write-tables.ts';
import { writeText } from './write-text.ts';
import { lazy } from '../../../core/text/lazy.ts';

function writeLists(
  view: View,
  units: readonly PublishedUnit[],
  slots: readonly FilledSlot[],
  lists: readonly (SlotList | undefined)[],
  files: IndexFiles,
): void {
  const listed = slots.flatMap((slot, number) => (lists[number] ? [{ slot, number, ...lists[number] }] : []));
  for (const { slot, number, indices } of listed) files.columns(FILES.slot(number), [steps(slot.units), indices]);
  for (const isKeyword of [true, false]) {
    const entries = listed
      .filter(({ slot }) => slot.isKeyword === isKeyword)
      .map(({ number, values }) => [number, values]);
    files.json(FILES.lists(isKeyword), Object.fromEntries(entries));
  }
  files.json(
    FILES.form,
    searchFormOf(view, units, new Map(slots.map(({ id }, number) => [id, lists[number]?.values]))),
  );
}

/** Gives the folder of the manifest, which is named by its content and names all other files by theirs. */
export async function writeSearchIndex(
  view: View,
  publishedImages: PublishedImages,
  site: Site,
  signal?: AbortSignal,
): Promise<string> {
  const files = new IndexFiles(site);
  const units = unitsInOrder(view.collections);
  const slots = fillSlots(units, view.wording.translators);
  const lists = slots.map(slotListOf);
  const stemmers = lazy(() => writeStemmers(view, site));
  const listed = lists.map((list) => list?.values.map(([value]) => value));
  const text = writeText(
    units.map(({ address }) => address),
    slots,
    listed,
    { site, files, stemmers, signal },
  );
  // A failure is thrown below.
  text.catch(() => {});
  writeLists(view, units, slots, lists, files);
  writeTree(units, files);
  writeBranches(view, files);
  writeDates(slots, files);
  const rest = {
    hasNames: writeOtherNames(view.entries, variantClasses(), files),
    headingFiles: writeHeadings(view.entries, files),
    initials: writeIdentifiers(units, files),
    facetSizes: writeFacets(view.wording, units, slots, files),
    summaries: await writeSummaries(view, units, publishedImages, site),
  };
  const indexed = await text;
  const documents = await writeDocumentIndex(units, publishedImages, { site, stemmers, signal });
  const manifest: Manifest = { ...rest, ...indexed, documents, marks: files.marks };
  const packed = gzipSync(JSON.stringify(manifest));
  const address = `${SEARCH}${contentHashOf(packed)}/`;
  site.write(address + FILES.manifest, packed);
  site.write(address + FILES.stamp, gzipSync('true'));
  if (documents !== undefined) site.write(CURRENT_INDEX, JSON.stringify(address));
  return address;
}
