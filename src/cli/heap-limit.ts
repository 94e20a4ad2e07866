import { getHeapStatistics, setFlagsFromString } from 'node:v8';
import type { Progress } from '../core/problems/progress.ts';

const LARGE_HEAP = 400e6;
const STEPS_BETWEEN_LOOKS = 16;

/** V8 lets the heap grow to four times what is in use. Once it is large, this trades a little time for that memory. */
export function withHeapLimit(progress: Progress): Progress {
  let isLimited = false;
  let steps = 0;
  return (stage, done, total) => {
    if (!isLimited && ++steps % STEPS_BETWEEN_LOOKS === 0 && getHeapStatistics().used_heap_size > LARGE_HEAP) {
      setFlagsFromString('--heap-growing-percent=25');
      isLimited = true;
    }
    progress(stage, done, total);
  };
}
