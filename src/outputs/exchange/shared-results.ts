// Several formats say the same of a unit. A build writes them side by side, a run of units at a time, so that each
// thing is worked out once and only that run's results are held.
import type { PublishedUnit } from '../../view/view.ts';

export class SharedResults {
  #units: ReadonlySet<PublishedUnit> = new Set();
  #known = new Map<unknown, Map<PublishedUnit, unknown>>();

  /** Forgets the last run. */
  startRun(units: readonly PublishedUnit[]): void {
    this.#units = new Set(units);
    this.#known = new Map();
  }

  get<Context, Result>(
    work: (context: Context, unit: PublishedUnit) => Result,
    context: Context,
    unit: PublishedUnit,
  ): Result {
    if (!this.#units.has(unit)) return work(context, unit);
    const results = this.#known.get(work) ?? new Map<PublishedUnit, unknown>();
    this.#known.set(work, results);
    const result = (results.get(unit) as Result | undefined) ?? work(context, unit);
    results.set(unit, result);
    return result;
  }
}

/** `work` must give no warning and must not depend on the file being written. No caller may change its result. */
export const sharedByFormats =
  <Context extends { readonly shared?: SharedResults }, Result>(
    work: (context: Context, unit: PublishedUnit) => Result,
  ): typeof work =>
  (context, unit) =>
    context.shared ? context.shared.get(work, context, unit) : work(context, unit);
