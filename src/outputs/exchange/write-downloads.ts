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
import type { Pieces, Site, Step } from '../../view/output-folder.ts';
import { digestsOf } from '../../view/view-digests.ts';
import { countBeneath, type PublishedUnit } from '../../view/view.ts';
import { eacCpf } from './eac/eac-cpf.ts';
import { collectionTimeOf, datestampOf, datestampsKey, type ExportContext } from './export-context.ts';
import { writeSitemap } from './harvest/sitemap.ts';
import { passageRangesOf } from './passages.ts';
import { SharedResults } from './shared-results.ts';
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

export function collectionDownloads(context: ExportContext, top: PublishedUnit): Download[] {
  const key = lazy(() => keyOfExports(context, [top]));
  return filesOf(context.view, top).map((file) => ({ path: file.path, key, make: () => piecesOf(context, top, file) }));
}

/** The static repository, which has every collection. */
export function catalogueDownloads(context: ExportContext): Download[] {
  const { view } = context;
  const [first, ...rest] = view.collections;
  // The protocol allows no empty list, and no compressed one.
  if (!first || harvestUrl(view) === undefined || view.layout?.compressesExports) return [];
  const tops: Tops = [first, ...rest];
  return [{ path: HARVEST_FILES.oai, key: () => keyOfExports(context, tops), make: () => WRITERS.oai(context, tops) }];
}

/** Gives the files that a unit has to itself. */
export function recordDownloads(context: ExportContext): (unit: PublishedUnit) => Download[] {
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
  const formats = view.settings.record_files ? RECORD_FORMATS : [];
  return (unit) =>
    formats.map((format) => ({
      path: recordFile(format, unit),
      key: () => keys[format](unit),
      make: () => [RECORD_WRITERS[format](context, unit)],
    }));
}

export function authorityDownloads(context: ExportContext): Download[] {
  return context.view.entries.flatMap((entry) => {
    const path = eacFile(entry);
    const { record } = entry;
    return path !== undefined && record ? [{ path, make: () => [eacCpf(context, entry, record)] }] : [];
  });
}

/** All the formats take a run of units in turn, so that they can share their work. */
async function writeUnits(given: ExportContext, site: Site, progress: Progress): Promise<void> {
  const shared = new SharedResults();
  const context: ExportContext = { ...given, shared, recall: (key) => site.recall(key) };
  const { collections } = context.view;
  const stepsOf = (files: readonly Download[]): Step[] =>
    files.map(({ path, key, make }) => site.offerInSteps(path, key, make));
  const ofCatalogue = stepsOf(catalogueDownloads(context));
  const filesOfUnit = recordDownloads(context);
  const total = collections.reduce((sum, top) => sum + 1 + countBeneath(top), 0);
  let done = 0;
  for (const top of collections) {
    const ofCollection = stepsOf(collectionDownloads(context, top));
    for (const { units } of passageRangesOf(context, [top])) {
      shared.startRun(units);
      for (const step of [...ofCollection, ...ofCatalogue]) await step();
      for (const unit of units) {
        for (const { path, key, make } of filesOfUnit(unit)) {
          // Most files of a rebuild are kept, and waiting a turn for each would cost more than that.
          const pause = site.offer(path, key, make);
          if (pause) await pause;
        }
        progress(message('progress.writingExports'), ++done, total);
      }
    }
    for (const step of ofCollection) await step(true);
  }
  for (const step of ofCatalogue) await step(true);
  shared.startRun([]);
}

export async function writeDownloads(context: ExportContext, site: Site, progress: Progress): Promise<void> {
  await writeUnits(context, site, progress);
  for (const { path, key, make } of authorityDownloads(context)) await site.offer(path, key, make);
  if (hasPersistentIds(context.view)) await site.offer(RESOLVER_TABLE, undefined, () => resolverTable(context.view));
  const home = harvestUrl(context.view);
  if (home !== undefined) writeSitemap(context.view, home, site, context.datestamps);
}
