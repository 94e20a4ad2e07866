// Everything in a site that is for machines, but for the ResourceSync lists, which come when all else is written.
import { message } from '../../i18n/message.ts';
import type { Progress } from '../../core/problems/progress.ts';
import { digestOf } from '../../view/digest.ts';
import {
  eacFile,
  HARVEST_FILES,
  harvestUrl,
  RECORD_FORMATS,
  recordFile,
  savedName,
  type RecordFormat,
} from '../../view/downloads.ts';
import type { Pieces, Site } from '../../view/output-folder.ts';
import { digestsOf } from '../../view/view-digests.ts';
import { unitsInOrder, type PublishedUnit } from '../../view/view.ts';
import { eacCpf } from './eac/eac-cpf.ts';
import { collectionTimeOf, datestampOf, datestampsKey, type ExportContext } from './export-context.ts';
import { writeSitemap } from './harvest/sitemap.ts';
import { passageRangesOf } from './passages.ts';
import { RECORD_WRITERS, WRITERS, type Tops } from './writers.ts';
import { hasPersistentIds, RESOLVER_TABLE } from '../../view/persistent-ids.ts';
import { resolverTable } from './resolver-table.ts';
import { lazy } from '../../core/text/lazy.ts';
import { BUNDLED_FORMATS, filesOf, type CollectionFile } from '../../view/collection-files.ts';
import { gzipOf, inChunks } from '../../view/gzip.ts';
import { zipOf } from '../../view/workbook/zip.ts';
import { thumbnailsKey, thumbnailUrlOf } from './dc/for-aggregators.ts';

export interface Download {
  readonly path: string;
  readonly key?: () => string;
  readonly make: () => Pieces;
}

/** Passages cannot be recalled into a compressed file. */
function piecesOf(given: ExportContext, top: PublishedUnit, { format, isGzipped, part }: CollectionFile): Pieces {
  const context = { ...given, part, recall: format === 'bundle' || isGzipped ? undefined : given.recall };
  if (format === 'bundle')
    return zipOf(
      BUNDLED_FORMATS.map((one) => [savedName(one, top.collection), inChunks(WRITERS[one](context, [top]))]),
    );
  const pieces = WRITERS[format](context, [top]);
  return isGzipped ? gzipOf(pieces) : pieces;
}

function keyOfExports(context: ExportContext, tops: Tops): string {
  const runs = passageRangesOf(context, tops);
  return digestOf(
    collectionTimeOf(context, tops),
    runs.map(({ digest, units }) => digestOf(digest, datestampsKey(context, units), thumbnailsKey(context, units))),
  );
}

export function collectionDownloads(context: ExportContext): Download[] {
  const { view } = context;
  const downloads = view.collections.flatMap((top): Download[] => {
    const key = lazy(() => keyOfExports(context, [top]));
    return filesOf(view, top).map((file) => ({ path: file.path, key, make: () => piecesOf(context, top, file) }));
  });
  const [first, ...rest] = view.collections;
  // The protocol allows no empty list, and no compressed one.
  if (!first || harvestUrl(view) === undefined || view.layout?.compressesExports) return downloads;
  const tops: Tops = [first, ...rest];
  return [
    ...downloads,
    { path: HARVEST_FILES.oai, key: () => keyOfExports(context, tops), make: () => WRITERS.oai(context, tops) },
  ];
}

/** The files of each unit and each authority. */
export function* recordDownloads(context: ExportContext, progress: Progress): Generator<Download> {
  const { view } = context;
  const digests = digestsOf(view);
  const spans = digests.lineage(({ span }) => span);
  const time = context.time.getTime().toString(36);
  const datestampKey = (unit: PublishedUnit): string =>
    context.datestamps ? digestOf(datestampOf(context, unit)) : time;
  const keys: Readonly<Record<RecordFormat, (unit: PublishedUnit) => string>> = {
    ead: (unit) => digests.unit(unit) + spans(unit.parent),
    marcxml: (unit) => digests.unit(unit) + datestampKey(unit),
    dc: (unit) => digests.unit(unit) + (unit.scans ? digestOf(thumbnailUrlOf(context, unit)) : ''),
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
  if (home !== undefined) writeSitemap(context.view, home, site, context.datestamps);
}
