// A site that gathers the pages which its layout packs, and passes every other file on.
import { certain } from '../../../core/text/certain.ts';
import type { Progress } from '../../../core/problems/progress.ts';
import { message } from '../../../i18n/message.ts';
import { digestOfText } from '../../../view/digest.ts';
import { gzippedJson, writeByContent } from '../../../view/gzip.ts';
import { contentsOf, type OutputFolder, type Pieces, type Site } from '../../../view/output-folder.ts';
import { isPacked } from '../../../view/packed-pages.ts';
import { cutByHash } from '../../../view/unit-ranges.ts';
import type { View } from '../../../view/view.ts';
import { PACK_INDEX, packKey, PACKS, type PackList } from './read-packs.ts';

export const MOST_IN_PACK = 128;
/** The files that are made together and then divided. The more there are, the fuller each pack. */
const MOST_IN_GROUP = 768;
/** Leaves room for the packs of a group to differ in size. */
const FULLNESS = 0.9;
const MOST_IN_LIST = 128;
/** In bytes. A record's page, with its part of the tree, must open in under 100 KB. */
const LARGEST_PACK = 60_000;
const LARGEST_TREE_PACK = 8000;

interface PackedFile {
  readonly key: string;
  readonly digest: string;
  readonly make: () => Pieces | Promise<Pieces>;
}

type Texts = readonly (readonly [key: string, text: string])[];

/** Divides them until each pack is small enough. */
function writePacks(texts: Texts, folder: OutputFolder): PackList {
  const [first] = certain(texts[0], 'a file in each pack');
  const bytes = gzippedJson(Object.fromEntries(texts));
  const largest = first.endsWith('.json') ? LARGEST_TREE_PACK : LARGEST_PACK;
  const fits = bytes.length <= largest && texts.length <= MOST_IN_PACK;
  if (fits || texts.length === 1) return [[first, writeByContent(folder, PACKS, bytes)]];
  const pieces = Math.ceil(Math.max(bytes.length / (largest * FULLNESS), texts.length / MOST_IN_PACK));
  const size = Math.ceil(texts.length / pieces);
  const starts = Array.from({ length: Math.ceil(texts.length / size) }, (_, at) => at * size);
  return starts.flatMap((start) => writePacks(texts.slice(start, start + size), folder));
}

async function makePacks(files: readonly PackedFile[], folder: OutputFolder): Promise<PackList> {
  const texts: [string, string][] = [];
  for (const { key, make } of files) texts.push([key, [...contentsOf(await make())].join('')]);
  return writePacks(texts, folder);
}

async function writeAllPacks(files: readonly PackedFile[], site: Site, progress: Progress): Promise<void> {
  const sorted = files.toSorted((a, b) => (a.key < b.key ? -1 : 1));
  const packs: PackList[number][] = [];
  const groups = [false, true].map((isTree) => sorted.filter(({ key }) => key.endsWith('.json') === isTree));
  let done = 0;
  for (const group of groups) {
    for (const [from, to] of cutByHash(
      group.map(({ key }) => key),
      MOST_IN_GROUP,
    )) {
      const own = group.slice(from, to);
      const digest = digestOfText(own.map((file) => file.key + file.digest).join('\n'));
      packs.push(...(await site.reuse(digest, (folder) => makePacks(own, folder))));
      done += own.length;
      progress(message('progress.packingPages'), done, files.length);
    }
  }
  const firstKeys = packs.map(([first]) => first);
  const index = cutByHash(firstKeys, MOST_IN_LIST).map(([from, to]) => [
    firstKeys[from],
    writeByContent(site, PACKS, gzippedJson(packs.slice(from, to))),
  ]);
  site.write(PACK_INDEX, JSON.stringify(index));
}

/** `write` offers its pages as to any site. */
export async function withPacks(
  view: View,
  site: Site,
  progress: Progress,
  write: (site: Site) => Promise<void>,
): Promise<void> {
  if (!view.layout?.packsPages) return write(site);
  const files: PackedFile[] = [];
  await write({
    write: (path, content) => {
      if (!isPacked(view, path)) return site.write(path, content);
      files.push({ key: packKey(path), digest: digestOfText(String(content)), make: () => [content] });
    },
    offer: (path, keyOf, make) => {
      if (!isPacked(view, path)) return site.offer(path, keyOf, make);
      files.push({ key: packKey(path), digest: certain(keyOf, 'a key for each packed page')(), make });
    },
    offerInSteps: site.offerInSteps.bind(site),
    stream: site.stream.bind(site),
    place: site.place.bind(site),
    reuse: site.reuse.bind(site),
    recall: site.recall.bind(site),
    wants: site.wants.bind(site),
    sizes: site.sizes.bind(site),
  });
  await writeAllPacks(files, site, progress);
}
