// Each record's Dublin Core in files of a few hundred, and a fingerprint of what the public sees of it.
import { digestOf, digestOfText } from '../../../view/digest.ts';
import { gzippedJson, writeByContent } from '../../../view/gzip.ts';
import type { OutputFolder, Site } from '../../../view/output-folder.ts';
import { cutByHash } from '../../../view/unit-ranges.ts';
import { digestsOf } from '../../../view/view-digests.ts';
import { unitsInOrder, type PublishedUnit } from '../../../view/view.ts';
import { thumbnailsKey } from '../dc/for-aggregators.ts';
import { qualifiedLines } from '../dc/record.ts';
import type { ExportContext } from '../export-context.ts';
import { listKey, OAI_FOLDER, type RecordsFile } from './format.ts';
import type { Progress } from '../../../core/problems/progress.ts';
import { message } from '../../../i18n/message.ts';

const MOST_IN_FILE = 400;
const FINGERPRINT_LENGTH = 10;
const FASTEST = 1;

export interface WrittenRecord {
  readonly key: string;
  readonly unit: PublishedUnit;
  readonly fingerprint: string;
  readonly file: string;
}

/** It is published, so it must follow from public text alone. */
export const fingerprintOf = (text: string): string => digestOfText(text).slice(0, FINGERPRINT_LENGTH);

function imagesOf({ publishedImages }: ExportContext, unit: PublishedUnit): string {
  const images = unit.scans && publishedImages?.pageImages.get(unit);
  return images ? images.map(({ picture, copy }) => picture?.id ?? copy?.path).join() : '';
}

function writeFile(
  context: ExportContext,
  units: readonly PublishedUnit[],
  folder: OutputFolder,
): [file: string, fingerprints: string] {
  const records: Record<string, string[]> = {};
  const fingerprints = units.map((unit) => {
    const lines = qualifiedLines(context, unit);
    records[listKey(unit)] = lines;
    // MARC names the parent by its title.
    return fingerprintOf(`${lines.join('')}\n${unit.parent?.title}\n${imagesOf(context, unit)}`);
  });
  return [
    writeByContent(folder, OAI_FOLDER, gzippedJson(records satisfies RecordsFile, FASTEST)),
    fingerprints.join(''),
  ];
}

/** Gives them in the order of their keys. */
export async function writeRecords(context: ExportContext, site: Site, progress: Progress): Promise<WrittenRecord[]> {
  const digests = digestsOf(context.view);
  const all = unitsInOrder(context.view.collections)
    .map((unit) => ({ key: listKey(unit), unit, fingerprint: '', file: '' }))
    .sort((a, b) => (a.key < b.key ? -1 : 1));
  const keys = all.map(({ key }) => key);
  for (const [from, to] of cutByHash(keys, MOST_IN_FILE)) {
    const records = all.slice(from, to);
    const units = records.map(({ unit }) => unit);
    const inputs = units.map((unit) => digests.unit(unit) + imagesOf(context, unit)).join('');
    const key = digestOf(OAI_FOLDER, inputs, thumbnailsKey(context, units));
    const [file, fingerprints] = await site.reuse(key, (folder) => writeFile(context, units, folder));
    for (const [at, record] of records.entries()) {
      record.file = file;
      record.fingerprint = fingerprints.slice(at * FINGERPRINT_LENGTH, (at + 1) * FINGERPRINT_LENGTH);
    }
    progress(message('progress.listingRecords'), to, all.length);
  }
  return all;
}
