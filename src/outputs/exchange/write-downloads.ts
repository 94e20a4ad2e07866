// Everything in a site that is for machines, but for the ResourceSync lists, which come when all else is written.
import { message } from '../../i18n/message.ts';
import type { Progress } from '../../core/problems/progress.ts';
import { digestOf } from '../../view/digest.ts';
import {
  collectionFile,
  eacFile,
  FORMAT_NAMES,
  HARVEST_FILES,
  harvestUrl,
  RECORD_FORMATS,
  recordFile,
  type RecordFormat,
} from '../../view/downloads.ts';
import type { Pieces, Site } from '../../view/output-folder.ts';
import { digestsOf } from '../../view/view-digests.ts';
import { unitsInOrder, type PublishedUnit } from '../../view/view.ts';
import { eacCpf } from './eac/eac-cpf.ts';
import type { ExportContext } from './export-context.ts';
import { writeSitemap } from './harvest/sitemap.ts';
import { passageRangesOf } from './passages.ts';
import { RECORD_WRITERS, WRITERS, type Tops } from './writers.ts';
import { hasPersistentIds, RESOLVER_TABLE } from '../../view/persistent-ids.ts';
import { resolverTable } from './resolver-table.ts';

export interface Download {
  readonly path: string;
  readonly key?: () => string;
  readonly make: () => Pieces;
}

export function collectionDownloads(context: ExportContext): Download[] {
  const download = (path: string, format: keyof typeof WRITERS, tops: Tops): Download => ({
    path,
    key: () =>
      digestOf(
        context.time,
        passageRangesOf(context, tops).map(({ digest }) => digest),
      ),
    make: () => WRITERS[format](context, tops),
  });
  const { collections } = context.view;
  const [first, ...rest] = collections;
  return [
    ...collections.flatMap((top) =>
      FORMAT_NAMES.map((format) => download(collectionFile(format, top.collection), format, [top])),
    ),
    // The protocol allows no empty list.
    ...(first && harvestUrl(context.view) !== undefined ? [download(HARVEST_FILES.oai, 'oai', [first, ...rest])] : []),
  ];
}

/** The files of each unit and each authority. */
export function* recordDownloads(context: ExportContext, progress: Progress): Generator<Download> {
  const { view } = context;
  const digests = digestsOf(view);
  const spans = digests.lineage(({ span }) => span);
  const time = context.time.getTime().toString(36);
  const keys: Readonly<Record<RecordFormat, (unit: PublishedUnit) => string>> = {
    ead: (unit) => digests.unit(unit) + spans(unit.parent),
    marcxml: (unit) => digests.unit(unit) + time,
    dc: (unit) => digests.unit(unit),
  };
  const units = view.settings.record_files ? unitsInOrder(view.collections) : [];
  for (const [index, unit] of units.entries()) {
    for (const format of RECORD_FORMATS)
      yield {
        path: recordFile(format, unit),
        key: () => keys[format](unit),
        make: () => [RECORD_WRITERS[format](context, unit)],
      };
    progress(message('progress.writingRecords'), index + 1, units.length);
  }
  for (const entry of view.entries) {
    const path = eacFile(entry);
    const { record } = entry;
    if (path !== undefined && record) yield { path, make: () => [eacCpf(context, entry, record)] };
  }
}

export async function writeDownloads(given: ExportContext, site: Site, progress: Progress): Promise<void> {
  const context: ExportContext = { ...given, recall: (key) => site.recall(key) };
  const files = collectionDownloads(context);
  for (const [index, { path, key, make }] of files.entries()) {
    await site.offer(path, key, make);
    progress(message('progress.writingExports'), index + 1, files.length);
  }
  for (const { path, key, make } of recordDownloads(context, progress)) await site.offer(path, key, make);
  if (hasPersistentIds(context.view)) await site.offer(RESOLVER_TABLE, undefined, () => resolverTable(context.view));
  const home = harvestUrl(context.view);
  if (home !== undefined) writeSitemap(context.view, home, site);
}
