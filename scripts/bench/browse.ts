// The map and the timeline of a catalogue in which every record has a position of its own.
import { appendFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Page } from 'playwright-core';
import { launchBrowser } from '../find-browser.ts';
import type { Trial } from './builds.ts';
import { report, timed } from './figures.ts';
import { meteredServer } from './metered-server.ts';
import { FONDSITE, measure } from './processes.ts';

const STEPS = 3;

/** Spread evenly over East Asia, with no two alike. */
const positionAt = (at: number): string =>
  `${(18 + 24 * ((at * 0.7548776662) % 1)).toFixed(5)}, ${(100 + 42 * ((at * 0.5698402909) % 1)).toFixed(5)}`;

/** Until the page shows something else in the place of what was clicked. */
const clickAndWait = (page: Page, selector: string): Promise<number> =>
  page.$$eval(selector, async (found) => {
    const target = found[found.length >> 1] as HTMLElement;
    const start = performance.now();
    target.click();
    while (target.isConnected) await new Promise(requestAnimationFrame);
    return performance.now() - start;
  });

export async function measureBrowsing({ scratch, root, records, node }: Trial): Promise<void> {
  records.forEach(({ file }, at) => appendFileSync(join(root, file), `\ncoordinates: ${positionAt(at)}\n`));
  const out = join(scratch, 'browse');
  await measure(node, [FONDSITE, 'build', root, '--out', out, '--no-record-files']);
  const server = await meteredServer(out);
  const browser = await launchBrowser();
  try {
    for (const [name, control] of [
      ['map', '.point'],
      ['timeline', '.periods button:enabled'],
    ] as const) {
      const page = await browser.newPage();
      server.sent.length = 0;
      const [, seconds] = await timed(async () => {
        await page.goto(`${server.url}${name}/`);
        await page.waitForSelector(control);
      });
      await page.waitForLoadState('networkidle');
      const bytes = server.sent.reduce((sum, sent) => sum + sent.bytes, 0);
      const steps: number[] = [];
      while (steps.length < STEPS) steps.push(Math.round(await clickAndWait(page, control)));
      report(
        `The ${name}`,
        `drawn in ${seconds.toFixed(2)} s, ${Math.round(bytes / 1000)} KB; zooms in ${steps.join(', ')} ms`,
      );
    }
  } finally {
    server.close();
    await browser.close();
  }
}
