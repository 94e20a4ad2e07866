// From saving a record to seeing it in a browser that has its page open.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { setTimeout } from 'node:timers/promises';
import { launchBrowser } from '../find-browser.ts';
import { retitle, spreadItems } from './edits.ts';
import { report, spread, timed } from './figures.ts';
import type { Generated } from './generate.ts';
import { FONDSITE } from './processes.ts';

const EDITS = 7;

export async function measureServe(node: string, root: string, records: readonly Generated[]): Promise<void> {
  const browser = await launchBrowser();
  const server = spawn(node, [FONDSITE, 'serve', root, '--port', '0'], { stdio: ['ignore', 'pipe', 'ignore'] });
  try {
    const [[url], start] = await timed(() => once(server.stdout, 'data'));
    report('serve, until it answers', `${start.toFixed(1)} s`);
    const page = await browser.newPage();
    const times: number[] = [];
    page.setDefaultTimeout(300_000);
    for (const record of spreadItems(records, EDITS)) {
      await page.goto(`${String(url).trim()}records/${record.key}/`);
      await setTimeout(1000);
      const [, seconds] = await timed(async () => {
        retitle(root, record, '即時');
        await page.waitForSelector('h1:has-text("即時")');
      });
      times.push(seconds * 1000);
    }
    report('serve, from an edit to the screen', spread(times, 'ms'));
  } finally {
    server.kill();
    await browser.close();
  }
}
