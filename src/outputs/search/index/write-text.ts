// The text of the slots that have no list: Pagefind's shards, and the tables that turn its positions into units.
import { availableParallelism } from 'node:os';
import { SEARCH } from '../../../view/addresses.ts';
import { digestOf, digestOfText } from '../../../view/digest.ts';
import type { Site } from '../../../view/output-folder.ts';
import type { PublishedUnit } from '../../../view/view.ts';
import { steps } from '../columns.ts';
import { FILES, PAGE_WORDS, type IndexShard, type PositionRange } from '../format.ts';
import { rareFormsIn, type CharacterUsage } from './character-counts.ts';
import type { IndexFiles } from './index-files.ts';
import type { ShardNote } from '../pagefind/make-shard.ts';
import { ShardMakers } from '../pagefind/shard-makers.ts';
import { planShards, shardLimit, type PlannedShard } from './shard-plan.ts';
import type { FilledSlot } from './slots.ts';

/** How many characters Pagefind may be given at once, in all its processes, on a machine with two cores. */
const AT_ONCE = 7_000_000;

export interface IndexedText {
  readonly shards: readonly IndexShard[];
  readonly stretches: ReadonlyMap<FilledSlot, readonly PositionRange[]>;
}

function writeRareForms(
  files: IndexFiles,
  { classes, variants }: CharacterUsage,
  found: ReadonlyMap<string, number[]>,
): void {
  const byFile = new Map<string, (number[] | Uint32Array)[]>();
  for (const form of classes.flatMap((forms) => [...forms].slice(1))) {
    const file = FILES.rareForms(variants.get(form) ?? form);
    const positions = found.get(form);
    const columns = byFile.get(file) ?? [];
    if (positions) columns.push([form.codePointAt(0) ?? 0], steps(positions));
    byFile.set(file, columns);
  }
  for (const [file, columns] of byFile) files.columns(file, columns);
}

function obtainShard(plan: PlannedShard, usage: CharacterUsage, site: Site, makers: ShardMakers): Promise<ShardNote> {
  const slots = plan.map(({ texts }) => texts);
  const { classes, common } = usage;
  const rare = rareFormsIn(slots, usage);
  // No value has a NUL in it.
  const key = digestOf(common, rare, usage.edition, ...slots.map((texts) => digestOfText(texts.join('\0'))));
  return site.reuse(key, async (folder) => {
    const { note, files } = await makers.make({ slots, classes, common, rare });
    for (const [path, content] of files) folder.write(SEARCH + path, content);
    return note;
  });
}

/** Pagefind has its work before this returns, so that the caller can do its own meanwhile. */
export async function writeText(
  units: readonly PublishedUnit[],
  numbers: ReadonlyMap<FilledSlot, number>,
  usage: CharacterUsage,
  { site, files, signal }: { site: Site; files: IndexFiles; signal?: AbortSignal },
): Promise<IndexedText> {
  const limit = shardLimit([...numbers.keys()]);
  const plans = planShards(units, [...numbers.keys()], limit);
  const cores = Math.max(2, availableParallelism());
  const makers = new ShardMakers(Math.max(1, Math.min(cores, 4, Math.floor((AT_ONCE * cores) / 2 / limit))));
  const close = (): void => {
    signal?.removeEventListener('abort', close);
    makers.close();
  };
  signal?.addEventListener('abort', close);
  const notes = await Promise.all(plans.map((plan) => obtainShard(plan, usage, site, makers))).finally(close);
  const slots = new Map(
    [...numbers.keys()].map((slot) => [
      slot,
      { stretches: [] as PositionRange[], lengths: [] as (readonly number[])[] },
    ]),
  );
  const shards: IndexShard[] = [];
  const rareForms = new Map<string, number[]>();
  let firstPage = 0;
  for (const [number, { mark, pages, chunks, ...note }] of notes.entries()) {
    const start = firstPage * PAGE_WORDS;
    let position = start;
    for (const [at, { slot }] of (plans[number] ?? []).entries()) {
      const lengths = note.lengths[at] ?? [];
      const end = lengths.reduce((sum, length) => sum + length, position);
      slots.get(slot)?.stretches.push([position, end]);
      position = end;
      slots.get(slot)?.lengths.push(lengths);
    }
    for (const [form, positions] of note.rareForms)
      rareForms.set(form, (rareForms.get(form) ?? []).concat(positions.map((place) => start + place)));
    shards.push({ mark, firstPage, pages, chunks });
    firstPage += pages.length;
  }
  for (const [slot, number] of numbers)
    files.columns(FILES.slot(number), [
      steps(slot.units),
      ([] as number[]).concat(...(slots.get(slot)?.lengths ?? [])),
    ]);
  writeRareForms(files, usage, rareForms);
  return { shards, stretches: new Map([...slots].map(([slot, { stretches }]) => [slot, stretches])) };
}
