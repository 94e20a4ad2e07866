// A plan takes some twenty times the memory of its sources, so many finding aids are planned a batch at a time. Only
// the texts to write are kept of each.
import { statSync } from 'node:fs';
import { planFiles, type PlannedFiles, type PlanningContext } from '../plan-files.ts';
import { collectionOutlinesOf, relatedFiles, type CollectionOutline } from './related-files.ts';

const BATCH_BYTES = 6e6;
/** Each batch is compared with the whole catalogue, so a large catalogue gets fewer batches. */
const BYTES_PER_PRESENT_COLLECTION = 4000;

interface PlannedBatch {
  readonly files: readonly string[];
  readonly planned: PlannedFiles;
  readonly outlines: readonly CollectionOutline[];
}

function inBatches(files: readonly string[], limit: number): string[][] {
  const batches: string[][] = [];
  let bytes = Infinity;
  for (const file of files) {
    if (bytes >= limit) {
      batches.push([]);
      bytes = 0;
    }
    batches.at(-1)?.push(file);
    bytes += statSync(file, { throwIfNoEntry: false })?.size ?? 0;
  }
  return batches;
}

/** It is copied, since V8 keeps a whole source in memory for as long as any string that was cut from it. */
function planBatch(files: readonly string[], context: PlanningContext): PlannedBatch {
  let outlines: CollectionOutline[] = [];
  const planned = planFiles(files, context, (plan) => {
    outlines = collectionOutlinesOf(plan, files);
  });
  const records = planned.records.map(({ file, isNew, edits, formerFile }) => ({ file, isNew, edits, formerFile }));
  const copy = structuredClone({ files, outlines, planned: { ...planned, records, samplesOf: undefined } });
  const withTexts = copy.planned.records.map((record, at) => ({
    ...record,
    text: Buffer.from(planned.records[at]?.text ?? ''),
  }));
  return { ...copy, planned: { ...copy.planned, records: withTexts } };
}

/** Together they say what one plan of all the files would. */
export function planBatches(files: readonly string[], context: PlanningContext): PlannedFiles[] {
  const present = context.catalogue?.collections.length ?? 0;
  const limit = Number(process.env['FONDSITE_BATCH_BYTES']) || BATCH_BYTES + present * BYTES_PER_PRESENT_COLLECTION;
  // A table may speak of any collection.
  const cut = files.every((file) => /\.xml$/i.test(file)) ? inBatches(files, limit) : [];
  if (cut.length < 2) return [planFiles(files, context)];
  let batches = cut.map((batch) => planBatch(batch, context));
  // MARC and EAC-CPF are read as tables.
  if (batches.some(({ planned }) => planned.tables.length > 0)) return [planFiles(files, context)];
  const together = new Set<string>();
  for (;;) {
    const related = relatedFiles(batches.map(({ outlines }) => outlines));
    const size = together.size;
    for (const file of related) together.add(file);
    if (together.size === size) break;
    const isBroken = (batch: PlannedBatch): boolean => batch.files.some((file) => together.has(file));
    const rest = batches.filter(isBroken).map((batch) => batch.files.filter((file) => !together.has(file)));
    batches = batches.filter((batch) => !isBroken(batch));
    for (const batch of [...rest, files.filter((file) => together.has(file))])
      if (batch.length > 0) batches.push(planBatch(batch, context));
  }
  return batches.map(({ planned }) => planned);
}
