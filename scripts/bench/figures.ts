import { readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';

export function percentile(values: readonly number[], share: number): number {
  return values.toSorted((a, b) => a - b)[Math.max(0, Math.ceil(values.length * share) - 1)] ?? NaN;
}

export function spread(values: readonly number[], unit: string, per = 1): string {
  const at = (share: number): string => `${Math.round(percentile(values, share) / per).toLocaleString('en')} ${unit}`;
  return `median ${at(0.5)}, 95th percentile ${at(0.95)}, most ${at(1)}`;
}

/** Of the files that were written after `time`, in milliseconds. */
export function changedSince(folder: string, time: number): string {
  let files = 0;
  let bytes = 0;
  for (const entry of readdirSync(folder, { recursive: true, withFileTypes: true })) {
    const stats = entry.isFile() ? statSync(join(entry.parentPath, entry.name)) : undefined;
    if (stats && stats.mtimeMs >= time) {
      files = files + 1;
      bytes = bytes + stats.size;
    }
  }
  return `${files.toLocaleString('en')} files, ${(bytes / 1e6).toFixed(1)} MB`;
}

export const folderSize = (folder: string): string => changedSince(folder, 0);

export async function timed<Result>(work: () => Promise<Result>): Promise<[Result, seconds: number]> {
  const start = performance.now();
  return [await work(), (performance.now() - start) / 1000];
}

export function report(name: string, figure: string): void {
  console.log(`  ${name.padEnd(45)} ${figure}`);
}
