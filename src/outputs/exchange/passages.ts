// A collection's file as passages of a few hundred units, so that a rebuild writes only those that have changed.
import { digestOf, digestOfText } from '../../view/digest.ts';
import type { FileContent, Pieces } from '../../view/output-folder.ts';
import { cutIntoRanges, LONGEST_RUN } from '../../view/unit-ranges.ts';
import { digestsOf } from '../../view/view-digests.ts';
import { unitsInOrder, type PublishedUnit } from '../../view/view.ts';
import type { ExportContext } from './export-context.ts';
import { compressedSizeOf } from '../../view/text-size.ts';

export interface UnitRun {
  readonly units: readonly PublishedUnit[];
  /** The unit that follows in the same collection. */
  readonly next?: PublishedUnit;
  readonly digest: string;
}

const runs = new WeakMap<PublishedUnit, UnitRun[]>();

/** The parts weigh about the same. Each has at least one run, if there are so many. */
function runsInPart(all: readonly UnitRun[], [index, of]: readonly [number, number]): UnitRun[] {
  const weights = all.map(({ units }) => units.reduce((sum, unit) => sum + compressedSizeOf(unit), 0));
  const share = weights.reduce((sum, weight) => sum + weight, 0) / of;
  let before = 0;
  let current = 0;
  return all.filter((_, at) => {
    if (current < of && (before >= current * share || all.length - at <= of - current)) current++;
    before += weights[at] ?? 0;
    return current === index;
  });
}

export function passageRangesOf({ view, part }: ExportContext, tops: readonly PublishedUnit[]): UnitRun[] {
  const digests = digestsOf(view);
  const cut = (all: readonly PublishedUnit[]): UnitRun[] =>
    cutIntoRanges(all, LONGEST_RUN).map(([from, to]) => {
      const units = all.slice(from, to);
      return { units, next: all[to], digest: digestOfText(units.map((unit) => digests.unit(unit)).join('')) };
    });
  return tops.flatMap((top) => {
    const known = runs.get(top) ?? cut(unitsInOrder([top]));
    runs.set(top, known);
    return part ? runsInPart(known, part) : known;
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
  inputsOfRun?: (context: ExportContext, units: readonly PublishedUnit[]) => unknown,
): Pieces {
  for (const run of passageRangesOf(context, tops))
    yield* passageOf(context, run, [inputs, inputsOfRun?.(context, run.units)], function* (own) {
      for (const unit of run.units) yield write(own, unit);
    });
}
