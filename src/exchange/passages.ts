// A collection's file as passages of a few hundred units, so that a rebuild writes only those that have changed.
import { digestOf, digestOfText } from '../publish/digest.ts';
import type { Content, Pieces } from '../publish/output-folder.ts';
import { cutIntoRuns } from '../publish/runs.ts';
import { digestsOf } from '../publish/view-digests.ts';
import { unitsInOrder, type PublishedUnit } from '../publish/view.ts';
import type { Edition } from './edition.ts';

const LONGEST_RUN = 256;

export interface UnitRun {
  readonly units: readonly PublishedUnit[];
  /** The unit that follows in the same collection. */
  readonly next?: PublishedUnit;
  readonly digest: string;
}

const runs = new WeakMap<PublishedUnit, UnitRun[]>();

export function runsOf({ view }: Edition, tops: readonly PublishedUnit[]): UnitRun[] {
  const digests = digestsOf(view);
  const cut = (all: readonly PublishedUnit[]): UnitRun[] =>
    cutIntoRuns(all, LONGEST_RUN).map(([from, to]) => {
      const units = all.slice(from, to);
      return { units, next: all[to], digest: digestOfText(units.map((unit) => digests.unit(unit)).join('')) };
    });
  return tops.flatMap((top) => {
    const known = runs.get(top) ?? cut(unitsInOrder([top]));
    runs.set(top, known);
    return known;
  });
}

/** `context` is the format, and all else that `write` depends on beyond the units and their ancestors' descriptions. */
export function* passageOf(
  edition: Edition,
  run: UnitRun,
  context: unknown,
  write: (edition: Edition) => Iterable<Content>,
): Pieces {
  const key = digestOf(context, run.digest);
  const recalled = edition.recall?.(key);
  if (recalled) return yield recalled;
  let hasWarned = false;
  const warn: Edition['warn'] = (unit, fault) => {
    hasWarned = true;
    edition.warn(unit, fault);
  };
  yield { at: 'start' };
  yield* write({ ...edition, warn });
  // The next build must give the warning too.
  yield { at: 'end', key: hasWarned ? undefined : key };
}

/** For a format that is one unit after another. */
export function* passagesOf(
  edition: Edition,
  tops: readonly PublishedUnit[],
  context: unknown,
  write: (edition: Edition, unit: PublishedUnit) => string,
): Pieces {
  for (const run of runsOf(edition, tops))
    yield* passageOf(edition, run, context, function* (own) {
      for (const unit of run.units) yield write(own, unit);
    });
}
