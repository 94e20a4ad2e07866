import type { Progress } from '../core/problems/progress.ts';

const WIDTH = 28;
/** Quick work shows nothing. */
const SILENCE = 600;

/** A bar on a terminal; elsewhere, such as a CI log, a plain line now and then. */
export function progressBar(stream: NodeJS.WriteStream = process.stderr): Progress {
  const interval = stream.isTTY ? 100 : 10_000;
  let due = performance.now() + (stream.isTTY ? SILENCE : interval);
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
    if (!stream.isTTY) return void stream.write(`${stage}: ${percent}\n`);
    isShown = true;
    stream.write(`\r${stage.padEnd(16)}${'█'.repeat(Math.round(share * WIDTH)).padEnd(WIDTH, '░')} ${percent}\x1B[K`);
  };
}
