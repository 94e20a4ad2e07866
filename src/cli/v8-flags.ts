// V8's defaults suit a server that runs for days with memory to spare. A build is neither.
import { setFlagsFromString } from 'node:v8';
import type { Progress } from '../core/problems/progress.ts';

const LARGE = 100_000;
/** Those that have a quick compiler to use meanwhile, and are known to have the flag. */
const V8_WITH_MAGLEV = /^13\./;

export function withV8Flags(progress: Progress): Progress {
  // Its best compiler otherwise spends a second of a short build on code that is about to be finished with.
  if (V8_WITH_MAGLEV.test(process.versions.v8)) setFlagsFromString('--invocation-count-for-turbofan=60000');
  let isHeapLimited = false;
  return (stage, done, total) => {
    // The heap otherwise grows to four times what is in use.
    if (total > LARGE && !isHeapLimited) setFlagsFromString('--heap-growing-percent=35');
    isHeapLimited ||= total > LARGE;
    progress(stage, done, total);
  };
}
