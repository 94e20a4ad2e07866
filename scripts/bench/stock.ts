// The baseline: Pagefind as it comes, with one page for each record and its own Chinese segmentation.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import * as pagefind from 'pagefind';
import type { Browser } from 'playwright-core';
import { folderSize, report, spread, timed } from './figures.ts';
import type { Generated } from './generate.ts';
import { meteredServer } from './metered-server.ts';
import { textOf } from './queries.ts';

interface StockPagefind {
  search(term: string): Promise<{ results: { data(): Promise<unknown> }[] }>;
}

/** Gives the seconds that it took. */
export async function indexWithStock(records: readonly Generated[], folder: string): Promise<number> {
  const [, seconds] = await timed(async () => {
    const { index } = await pagefind.createIndex({ forceLanguage: 'zh' });
    for (const record of records) {
      const [title = ''] = textOf(record);
      await index?.addCustomRecord({
        url: `/${record.key}/`,
        content: [record.identifier, ...textOf(record)].join('\n'),
        meta: { title },
        language: 'zh',
      });
    }
    await index?.writeFiles({ outputPath: join(folder, 'pagefind') });
  });
  await pagefind.close();
  writeFileSync(join(folder, 'index.html'), '<!doctype html><html lang="zh"><title>Stock</title>');
  report('Stock Pagefind: time to index', `${seconds.toFixed(1)} s; ${folderSize(folder)}`);
  return seconds;
}

/** `expected` gives the count of a plain scan. */
export async function queryStock(
  browser: Browser,
  folder: string,
  terms: readonly string[],
  cold: number,
  expected: (term: string) => number,
): Promise<void> {
  const server = await meteredServer(folder);
  const firstPage = async (term: string): Promise<{ total: number; time: number }> => {
    const start = performance.now();
    const { results } = await ((await import(`${location.origin}/pagefind/pagefind.js`)) as StockPagefind).search(term);
    await Promise.all(results.slice(0, 20).map((result) => result.data()));
    return { total: results.length, time: performance.now() - start };
  };
  const bytes: number[] = [];
  for (const term of terms.slice(0, cold)) {
    const page = await browser.newPage();
    server.sent.length = 0;
    await page.goto(server.url);
    await page.evaluate(firstPage, term);
    bytes.push(server.sent.reduce((sum, sent) => sum + sent.bytes, 0));
    await page.close();
  }
  const page = await browser.newPage();
  await page.goto(server.url);
  const runs: { total: number; time: number }[] = [];
  for (const term of terms) runs.push(await page.evaluate(firstPage, term));
  await page.close();
  server.close();
  report('Stock Pagefind: first query, cold', spread(bytes, 'KB', 1000));
  report(
    'Stock Pagefind: plain queries, warm',
    spread(
      runs.map(({ time }) => time),
      'ms',
    ),
  );
  report(
    'Stock Pagefind: counts equal to a plain scan',
    `${runs.filter(({ total }, at) => total === expected(terms[at] ?? '')).length} of ${runs.length}`,
  );
}
