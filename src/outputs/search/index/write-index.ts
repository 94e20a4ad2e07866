import { gzipSync } from 'node:zlib';
import { SEARCH } from '../../../view/addresses.ts';
import type { PublishedImages } from '../../../view/published-images.ts';
import type { Site } from '../../../view/output-folder.ts';
import { unitsInOrder, type PublishedUnit, type View } from '../../../view/view.ts';
import { variantClasses } from '../../../core/text/variant-classes.ts';
import { steps } from '../columns.ts';
import { FILES, type Manifest } from '../format.ts';
import { measureCharacterUsage } from './character-counts.ts';
import { searchFormOf } from './form.ts';
import { IndexFiles, contentHashOf } from './index-files.ts';
import { slotListOf, type SlotList } from './lists.ts';
import { fillSlots, type FilledSlot } from './slots.ts';
import { writeFacets } from './write-facets.ts';
import { writeOtherNames } from './write-other-names.ts';
import { writeSummaries } from './write-summaries.ts';
import { writeDates, writeIdentifiers, writeTree } from './write-tables.ts';
import { writeText } from './write-text.ts';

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
  files.json(FILES.form, searchFormOf(view, units, new Map(listed.map(({ slot, values }) => [slot.id, values]))));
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
  const unlisted = new Map(slots.flatMap((slot, number) => (lists[number] ? [] : [[slot, number]])));
  const classes = variantClasses();
  const usage = measureCharacterUsage(
    slots.map(({ texts }, number) => lists[number]?.values.map(([text]) => text) ?? texts),
    classes,
  );
  const text = writeText(units, unlisted, usage, { site, files, signal });
  // A failure is thrown below.
  text.catch(() => {});
  writeLists(view, units, slots, lists, files);
  writeTree(units, files);
  slots.forEach((slot, number) => slot.dates && writeDates(number, slot, files));
  const rest = {
    units: units.length,
    common: usage.common.join(''),
    variants: usage.classes,
    hasNames: writeOtherNames(view.entries, classes, files),
    initials: writeIdentifiers(units, files),
    facetSizes: writeFacets(view.wording, units, slots, files),
    summaries: await writeSummaries(view, units, publishedImages, site),
  };
  const { shards, stretches } = await text;
  const manifest: Manifest = {
    ...rest,
    shards,
    slots: slots.map((slot) => {
      const { id, role, isKeyword, isTitle, spreads, dates } = slot;
      return { id, role, isKeyword, isTitle, spreads, dates, words: stretches.get(slot) };
    }),
    marks: Object.fromEntries(Object.entries(files.marks).sort(([a], [b]) => (a < b ? -1 : 1))),
  };
  const packed = gzipSync(JSON.stringify(manifest));
  const address = `${SEARCH}${contentHashOf(packed)}/`;
  site.write(address + FILES.manifest, packed);
  site.write(address + FILES.stamp, gzipSync('true'));
  return address;
}
