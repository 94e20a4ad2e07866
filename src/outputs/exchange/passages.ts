// A collection's file as passages of a few hundred units, so that a rebuild writes only those that have changed.
import { digestOf, digestOfText } from '../../view/digest.ts';
import type { FileContent, Pieces } from '../../view/output-folder.ts';
import { cutIntoRanges } from '../../view/unit-ranges.ts';
import { digestsOf } from '../../view/view-digests.ts';
import { unitsInOrder, type PublishedUnit } from '../../view/view.ts';
import type { ExportContext } from './export-context.ts';

const LONGEST_RUN = 256;

export interface UnitRun {
  readonly units: readonly PublishedUnit[];
  /** The unit that follows in the same collection. */
  readonly next?: PublishedUnit;
  readonly digest: string;
}

const runs = new WeakMap<PublishedUnit, UnitRun[]>();

export function passageRangesOf({ view }: ExportContext, tops: readonly PublishedUnit[]): UnitRun[] {
  const digests = digestsOf(view);
  const cut = (all: readonly PublishedUnit[]): UnitRun[] =>
    cutIntoRanges(all, LONGEST_RUN).map(([from, to]) => {
      const units = all.slice(from, to);
      return { units, next: all[to], digest: digestOfText(units.map((unit) => digests.unit(unit)).join('')) };
    });
  return tops.flatMap((top) => {
    const known = runs.get(top) ?? cut(unitsInOrder([top]));
    runs.set(top, known);
    return known;
  });
}

/** `inputs` are the format, and all else that `write` depends on beyond the units and their ancestors' descriptions. */
export function* passageOf(
  context: ExportContext,
  run: UnitRun,
  inputs: unknown,
  write: (context: ExportContext) => Iterable<FileContent>,
): Pieces {
  const key = digestOf(inputs, run.digest);
  const recalled = context.recall?.(key);
  if (recalled) return yield recalled;
  let hasWarned = false;
  const warn: ExportContext['warn'] = (unit, fault) => {
    hasWarned = true;
    context.warn(unit, fault);
  };
  yield { at: 'start' };
  yield* write({ ...context, warn });
  // The next build must give the warning too.
  yield { at: 'end', key: hasWarned ? undefined : key };
}

/** For a format that is one unit after another. */
export function* passagesOf(
  context: ExportContext,
  tops: readonly PublishedUnit[],
  inputs: unknown,
  write: (context: ExportContext, unit: PublishedUnit) => string,
): Pieces {
  for (const run of passageRangesOf(context, tops))
    yield* passageOf(context, run, inputs, function* (own) {
      for (const unit of run.units) yield write(own, unit);
    });
}
