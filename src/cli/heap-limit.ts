import { setFlagsFromString } from 'node:v8';
import type { Progress } from '../core/problems/progress.ts';

const LARGE = 100_000;

/** V8 lets the heap grow to four times what is in use, which would take a build of 310,000 records past 4 GB. */
export function withHeapLimit(progress: Progress): Progress {
  let isLimited = false;
  return (stage, done, total) => {
    if (total > LARGE && !isLimited) setFlagsFromString('--heap-growing-percent=35');
    isLimited ||= total > LARGE;
    progress(stage, done, total);
  };
}
