// What the benchmarks of the catalogue and of the documents both say of their warm queries.
import type { WarmRun } from './drive-search.ts';
import { report, spread } from './figures.ts';

export function reportTimes(name: string, runs: readonly WarmRun[]): void {
  const times = runs.map(({ time }) => time);
  report(name, spread(times, 'ms'));
}

/** `runs` has one for each of `queries`, in its exact form. */
export function reportAgreement(
  runs: readonly WarmRun[],
  queries: readonly string[],
  scan: (term: string) => number,
): void {
  const agree = runs.filter(({ total }, at) => total === scan(new URLSearchParams(queries[at]).get('q') ?? ''));
  report('Counts equal to a plain scan', `${agree.length} of ${runs.length}`);
}
