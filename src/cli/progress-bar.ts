import { worded } from './language.ts';
import type { Progress } from '../core/problems/progress.ts';
import { widthOf } from '../core/text/width.ts';
import { withHeapLimit } from './heap-limit.ts';

const NAME_WIDTH = 16;
const WIDTH = 28;
/** Quick work shows nothing. */
const SHOW_AFTER = 600;

/** A bar on a terminal; elsewhere, such as a CI log, a plain line now and then. */
function barOn(stream: NodeJS.WriteStream): Progress {
  const interval = stream.isTTY ? 100 : 10_000;
  let due = performance.now() + (stream.isTTY ? SHOW_AFTER : interval);
  let isShown = false;
  return (stage, done, total) => {
    if (done >= total) {
      if (isShown) stream.write('\r\x1B[K');
      isShown = false;
      return;
    }
    if (performance.now() < due) return;
    due = performance.now() + interval;
    const share = done / total;
    const percent = `${Math.floor(share * 100)}%`;
    if (!stream.isTTY) return void stream.write(`${worded(stage)}: ${percent}\n`);
    isShown = true;
    const name = worded(stage);
    const padding = ' '.repeat(Math.max(1, NAME_WIDTH - widthOf(name)));
    stream.write(`\r${name}${padding}${'█'.repeat(Math.round(share * WIDTH)).padEnd(WIDTH, '░')} ${percent}\x1B[K`);
  };
}

export const progressBar = (stream: NodeJS.WriteStream = process.stderr): Progress => withHeapLimit(barOn(stream));
