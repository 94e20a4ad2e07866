import { setImmediate } from 'node:timers/promises';
import type { Progress } from '../../problems/progress.ts';
import { steps } from '../columns.ts';
import { FILES, type Shard, type Slot } from '../format.ts';
import type { Census } from './census.ts';
import type { IndexFiles } from './index-files.ts';
import { writeShard } from './pagefind-shard.ts';
import type { FilledSlot } from './slots.ts';
import { WordStream } from './word-stream.ts';

/** Pagefind holds about 150 bytes for each word of a shard, and every shard adds to a query's downloads. */
const SHARD_WORDS = 8_000_000;
const AT_ONCE = 2;

export interface IndexedText {
  readonly ranges: ReadonlyMap<FilledSlot, Slot['words']>;
  /** Settles when Pagefind has finished, so that the caller can do other work meanwhile. */
  readonly shards: Promise<Shard[]>;
}

function writeRareForms(files: IndexFiles, { classes, variants }: Census, stream: WordStream): void {
  const byFile = new Map<string, (number[] | Uint32Array)[]>();
  for (const form of classes.flatMap((forms) => [...forms].slice(1))) {
    const file = FILES.rareForms(variants.get(form) ?? form);
    const positions = stream.rareForms.get(form);
    const columns = byFile.get(file) ?? [];
    if (positions) columns.push([form.codePointAt(0) ?? 0], steps(positions));
    byFile.set(file, columns);
  }
  for (const [file, columns] of byFile) files.columns(file, columns);
}

/** Indexes the slots that have no list. Each is given with its number. */
export async function writeText(
  slots: readonly (readonly [number, FilledSlot])[],
  census: Census,
  files: IndexFiles,
  root: string,
  progress: Progress,
): Promise<IndexedText> {
  const shardWords = Number(process.env['FONDSITE_SHARD_WORDS']) || SHARD_WORDS;
  const stream = new WordStream(census, shardWords);
  const jobs: Promise<Shard>[] = [];
  const startShards = async (): Promise<void> => {
    for (const text of stream.takeShards()) {
      await jobs.at(-AT_ONCE)?.catch(() => {});
      const job = writeShard(root, jobs.length, text);
      // A failure is thrown below, once no process is still writing.
      job.catch(() => {});
      jobs.push(job);
    }
    // Pagefind is fed from this thread, between its other work.
    await setImmediate();
  };
  const ranges = new Map<FilledSlot, Slot['words']>();
  const total = slots.reduce((sum, [, { texts }]) => sum + texts.length, 0);
  let done = 0;
  for (const [index, [number, slot]] of slots.entries()) {
    if (slots[index - 1]?.[1].isKeyword !== slot.isKeyword) stream.endShard();
    const from = stream.position;
    const lengths: number[] = [];
    for (const text of slot.texts) {
      lengths.push(stream.add(text));
      if (++done % 512 > 0) continue;
      progress('Indexing', done, total + 1);
      await startShards();
    }
    ranges.set(slot, [from, stream.position]);
    files.columns(FILES.slot(number), [steps(slot.units), lengths]);
  }
  stream.endShard();
  await startShards();
  writeRareForms(files, census, stream);
  return { ranges, shards: Promise.allSettled(jobs).then(() => Promise.all(jobs)) };
}
