// Brings the cache up to date for every scan that a view may show.
import { createHash } from 'node:crypto';
import { join } from 'node:path';
import { certain } from '../../core/text/certain.ts';
import { message, type Phrase } from '../../i18n/message.ts';
import { reporter, warning, type Problem } from '../../core/problems/problem.ts';
import type { Progress } from '../../core/problems/progress.ts';
import { licenceOf, rightsOf } from '../../view/repository-and-rights.ts';
import { unitsInOrder, type PublishedUnit, type ScanFile, type View } from '../../view/view.ts';
import type { CacheEntry, ImageCache } from './cache.ts';
import { Checksums, stampOf } from './checksums.ts';
import { drawMark } from './draw-mark.ts';
import { READING_SIZE, TILES_FROM, type ImageJob, type Recipe } from './recipe.ts';
import { keyOfJob, runJobs } from './workers.ts';

export interface ImageWork {
  /** The catalogue's folder. */
  readonly root: string;
  /** The scans folder, and its name in messages. */
  readonly scans?: { readonly path: string; readonly shown: string };
  readonly cache: ImageCache;
  readonly shard?: readonly [index: number, of: number];
  readonly progress: Progress;
  readonly problems: Problem[];
}

export interface MadeImages {
  readonly masters: number;
  /** How many were not known to be in the cache. */
  readonly read: number;
}

interface Task extends ImageJob {
  readonly file: ScanFile;
}

/** By path, so that every runner agrees whatever the order of the records. */
function isInShard({ master }: ScanFile, [index, of]: readonly [number, number] = [1, 1]): boolean {
  return of === 1 || createHash('sha256').update(master.normalize()).digest().readUInt32BE() % of === index - 1;
}

async function tasksFor(view: View, units: readonly PublishedUnit[], work: ImageWork): Promise<Task[]> {
  const {
    watermark,
    reading_size: readingSize = READING_SIZE,
    tiles_from: tilesFrom = TILES_FROM,
  } = view.settings.images ?? {};
  const mark = watermark && (await drawMark(work.root, watermark, work.cache, work.problems));
  return units.flatMap((unit) => {
    const recipe: Recipe = {
      readingSize,
      tilesFrom,
      rights: rightsOf(view, unit),
      licence: licenceOf(view, unit),
      mark,
    };
    return (unit.scans?.files ?? [])
      .filter((file) => isInShard(file, work.shard))
      .map((file) => ({
        file,
        kind: file.kind,
        master: join(certain(work.scans, 'a scans folder').path, file.master),
        recipe: file.kind === 'image' ? recipe : undefined,
      }));
  });
}

/** `onMade` is not told of a scan whose master cannot be read. */
export async function makeImages(
  view: View,
  work: ImageWork,
  onMade?: (file: ScanFile, entry: CacheEntry) => void,
): Promise<MadeImages> {
  const { cache, scans, progress, problems } = work;
  const units = unitsInOrder(view.collections).filter((unit) => unit.scans?.files.length);
  if (units.length === 0) return { masters: 0, read: 0 };
  cache.prepare();
  const checksums = new Checksums(cache.path);
  const tasks = await tasksFor(view, units, work);
  const faults = new Map<string, Phrase>();
  const take = ({ file }: Task, entry: CacheEntry): unknown =>
    entry.fault === undefined ? onMade?.(file, entry) : faults.set(file.master, entry.fault);
  const remembered = (task: Task): CacheEntry | undefined => {
    try {
      const checksum = checksums.get(stampOf(task.master));
      return checksum === undefined ? undefined : cache.read(keyOfJob(task, checksum));
    } catch {
      // The worker says what is wrong with it.
      return undefined;
    }
  };
  const pending = tasks.filter((task, at) => {
    const entry = remembered(task);
    if (entry) take(task, entry);
    progress(message('progress.findingImages'), at + 1, tasks.length);
    return !entry;
  });
  let done = 0;
  await runJobs(pending, cache.path, (task, reply) => {
    if ('fault' in reply) faults.set(task.file.master, reply.fault);
    else {
      checksums.add(reply.stamp, reply.checksum);
      take(task, reply.entry);
    }
    progress(message('progress.makingImages'), ++done, pending.length);
  });
  for (const [master, fault] of [...faults].sort(([a], [b]) => (a < b ? -1 : 1)))
    reporter(problems, `${scans?.shown}/${master}`)(warning('bad-scan', { reason: fault }), 1);
  return { masters: tasks.length, read: pending.length };
}
