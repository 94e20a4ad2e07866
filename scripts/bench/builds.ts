// The commands, timed as whole processes. docs/speed.md has the method and the figures.
import { readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { measureBaseline } from './baseline.ts';
import { restrict, retitle, spreadItems } from './edits.ts';
import { changedSince, folderSize, percentile, report } from './figures.ts';
import type { Generated } from './generate.ts';
import { measurePages } from './page-weight.ts';
import { FONDSITE, measure, type Measured } from './processes.ts';
import { measureServe } from './serve.ts';

/** Each site is built from nothing, and then rebuilt. */
const SITES = {
  build: ['--no-record-files'],
  'record-files': [],
  harvest: ['--base-url', 'https://example.org/archive/'],
} as const;

export const BUILD_PARTS = ['baseline', 'check', ...(Object.keys(SITES) as (keyof typeof SITES)[]), 'serve'] as const;

export interface Trial {
  readonly scratch: string;
  readonly root: string;
  readonly records: readonly Generated[];
  /** The Node that runs Fondsite. */
  readonly node: string;
  /** How often each of the short measures is repeated. */
  readonly runs: number;
}

/** Gives the seconds of the cold build without record files, if that was among the parts. */
export async function measureBuilds(
  { scratch, root, records, node, runs }: Trial,
  parts: readonly string[],
): Promise<number | undefined> {
  const out = join(scratch, 'site');
  const cache = join(scratch, 'cache');
  // Every command finds the records in the system's cache, as it would after a checkout.
  const warm = (): void => records.forEach(({ file }) => readFileSync(join(root, file)));
  const fondsite = (...args: string[]): Promise<Measured> => {
    warm();
    return measure(node, [FONDSITE, ...args]);
  };
  if (parts.includes('baseline')) warm();
  const baseline = parts.includes('baseline') ? await measureBaseline(root, out) : undefined;
  const timing = (all: readonly Measured[]): string => {
    const times = all.map(({ seconds }) => seconds);
    const median = percentile(times, 0.5);
    const memory = Math.max(...all.map((one) => one.memory));
    const range = all.length > 1 ? ` (${Math.min(...times).toFixed(1)} to ${Math.max(...times).toFixed(1)})` : '';
    return `${median.toFixed(1)} s${range}${baseline ? `, ${(median / baseline).toFixed(3)}×` : ''}, ${(memory / 1e9).toFixed(2)} GB`;
  };
  const checks: Measured[] = [];
  while (parts.includes('check') && checks.length < runs) checks.push(await fondsite('check', root));
  if (checks.length > 0) report('check', timing(checks));

  let coldSeconds: number | undefined;
  let untouched = records;
  for (const [part, switches] of Object.entries(SITES).filter(([name]) => parts.includes(name))) {
    const build = (): Promise<Measured> => fondsite('build', root, '--out', out, '--cache', cache, ...switches);
    const cold = await build();
    report(['Cold build', switches[0]].join(' '), `${timing([cold])}; ${folderSize(out)}`);
    if (part === 'build') {
      coldSeconds = cold.seconds;
      measurePages(out, untouched);
    }
    const changes = {
      'a title is edited': (record: Generated) => retitle(root, record, '修改'),
      'a record is restricted': (record: Generated) => restrict(root, record),
    };
    for (const [name, change] of runs > 0 ? Object.entries(changes) : []) {
      const chosen = spreadItems(untouched, runs);
      const rebuilds: Measured[] = [];
      let since = 0;
      for (const record of chosen) {
        change(record);
        since = Date.now();
        rebuilds.push(await build());
      }
      untouched = untouched.filter((record) => !chosen.includes(record));
      report(`  Rebuild after ${name}`, `${timing(rebuilds)}; the last wrote ${changedSince(out, since)}`);
    }
    for (const folder of [out, cache]) rmSync(folder, { recursive: true, force: true });
  }
  if (parts.includes('serve')) {
    warm();
    await measureServe(node, root, untouched);
  }
  return coldSeconds;
}
