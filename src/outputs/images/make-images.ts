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
import { READING_SIZE, TILES_FROM, type ImageJob, type Recipe, type ScanPart } from './recipe.ts';
import { keyOfJob, runJobs } from './workers.ts';

export interface ImageWork {
  /** The catalogue's folder. */
  readonly root: string;
  /** The scans folder, and its name in messages. */
  readonly scans?: { readonly path: string; readonly shown: string };
  readonly cache: ImageCache;
  readonly shard?: readonly [index: number, of: number];
  /** The site is served from this machine, at an address that is not known yet. */
  readonly isPreview?: boolean;
  readonly progress: Progress;
  readonly problems: Problem[];
}

/** It lacks each part that could not be read. */
export type MadeScan = Partial<Record<ScanPart, CacheEntry & { readonly checksum: string }>>;

export interface MadeImages {
  readonly made: ReadonlyMap<ScanFile, MadeScan>;
  readonly masters: number;
  /** How many were not known to be in the cache. */
  readonly read: number;
}

interface Task extends ImageJob {
  readonly file: ScanFile;
  /** From the scans folder. */
  readonly path: string;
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
      .flatMap((file) => {
        const { kind, master, text } = file;
        const task = (part: ScanPart, path: string, own?: Recipe): Task => ({
          file,
          kind,
          part,
          path,
          master: join(certain(work.scans, 'a scans folder').path, path),
          recipe: own,
        });
        return [
          task('master', master, kind === 'image' ? recipe : undefined),
          ...(kind === 'pdf' ? [task('contents', master, recipe)] : []),
          ...(text === undefined ? [] : [task('text', text)]),
        ];
      });
  });
}

const FAULT_CODES = { master: 'bad-scan', text: 'bad-text', contents: 'bad-pdf' } as const;

export async function makeImages(view: View, work: ImageWork): Promise<MadeImages> {
  const { cache, scans, progress, problems } = work;
  const units = unitsInOrder(view.collections).filter((unit) => unit.scans?.files.length);
  if (units.length === 0) return { made: new Map(), masters: 0, read: 0 };
  cache.prepare();
  const checksums = new Checksums(cache.path);
  const tasks = await tasksFor(view, units, work);
  const made = new Map<ScanFile, MadeScan>();
  const faults = new Map<Task, Phrase>();
  const take = (task: Task, entry: CacheEntry, checksum: string): void => {
    cache.used.add(entry.key);
    if (entry.fault === undefined) made.set(task.file, { ...made.get(task.file), [task.part]: { ...entry, checksum } });
    else faults.set(task, entry.fault);
  };
  const isRemembered = (task: Task): boolean => {
    try {
      const checksum = checksums.get(stampOf(task.master));
      const entry = checksum === undefined ? undefined : cache.read(keyOfJob(task, checksum));
      if (entry && checksum !== undefined) take(task, entry, checksum);
      return entry !== undefined;
    } catch {
      // The worker says what is wrong with it.
      return false;
    }
  };
  const pending = tasks.filter((task, at) => {
    progress(message('progress.findingImages'), at + 1, tasks.length);
    return !isRemembered(task);
  });
  let done = 0;
  await runJobs(pending, cache.path, (task, reply) => {
    if ('fault' in reply) faults.set(task, reply.fault);
    else {
      checksums.add(reply.stamp, reply.checksum);
      take(task, reply.entry, reply.checksum);
    }
    progress(message('progress.makingImages'), ++done, pending.length);
  });
  // A PDF that is no PDF has one fault, and a scan that two records share is named once.
  const named = [...faults].filter(([{ part, file }]) => part !== 'contents' || made.get(file)?.master);
  for (const [path, [{ part }, reason]] of new Map(
    named.map((fault) => [fault[0].path, fault] as const).sort(([a], [b]) => (a < b ? -1 : 1)),
  ))
    reporter(problems, `${scans?.shown}/${path}`)(warning(FAULT_CODES[part], { reason }), 1);
  const countMasters = (some: readonly Task[]): number => some.filter(({ part }) => part === 'master').length;
  return { made, masters: countMasters(tasks), read: countMasters(pending) };
}
