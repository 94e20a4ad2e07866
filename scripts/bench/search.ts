// The search index and its queries. docs/search.md has the method and the figures.
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import type { Browser } from 'playwright-core';
import { launchBrowser } from '../find-browser.ts';
import { buildSearch } from './build-search.ts';
import type { Trial } from './builds.ts';
import { coldQuery, longestFreeze, warmQueries } from './drive-search.ts';
import { report, spread } from './figures.ts';
import type { Generated } from './generate.ts';
import { meteredServer } from './metered-server.ts';
import { reportAgreement, reportTimes } from './query-figures.ts';
import { Queries, textOf } from './queries.ts';
import { indexWithStock, queryStock } from './stock.ts';

const COLD_QUERIES = 30;
const WARM_QUERIES = 100;

async function querySite(
  browser: Browser,
  out: string,
  queries: Queries,
  plain: readonly string[],
  scan: (term: string) => number,
): Promise<void> {
  const server = await meteredServer(out);
  const cold = [];
  for (const query of plain.slice(0, COLD_QUERIES)) cold.push(await coldQuery(browser, server, query));
  report(
    'First query, cold, to the first page',
    spread(
      cold.map(({ toResults }) => toResults),
      'KB',
      1000,
    ),
  );
  report(
    'The same, until the open facets show',
    spread(
      cold.map(({ toFacets }) => toFacets),
      'KB',
      1000,
    ),
  );
  const warm = await warmQueries(browser, server, queries.plain(), plain);
  reportTimes('Plain queries, warm', warm);
  const demanding = await warmQueries(
    browser,
    server,
    queries.plain(),
    Array.from({ length: WARM_QUERIES }, () => queries.demanding()),
  );
  reportTimes('With filters, sort and phrases, warm', demanding);
  const exact = await warmQueries(
    browser,
    server,
    queries.plain(),
    plain.map((query) => `${query}&exact=1`),
  );
  reportAgreement(exact, plain, scan);
  const freeze = await longestFreeze(browser, server, `之 ${queries.term(4, 4)} ${queries.term()}`);
  report('Longest task on the page while typing', freeze === 0 ? 'under 50 ms' : `${freeze} ms`);
  server.close();
}

function scanner(records: readonly Generated[]): (term: string) => number {
  const texts = records.map((record) =>
    [record.fields['title'] ? '' : '國民政府', ...textOf(record), record.fields['type'] ?? '']
      .join('\n')
      .normalize('NFKC'),
  );
  return (term) => texts.filter((text) => text.includes(term.normalize('NFKC'))).length;
}

export async function measureSearch(
  { scratch, root, records: all }: Trial,
  seed: number,
  withStock: boolean,
): Promise<void> {
  const out = join(scratch, 'search');
  const stock = join(scratch, 'stock');
  const records = all.filter(({ fields }) => !fields['audience']);
  const seconds = await buildSearch(root, out);
  if (withStock)
    report(
      'Time to index, against stock Pagefind',
      `${(seconds / (await indexWithStock(records, stock))).toFixed(2)}×`,
    );
  const queries = new Queries(records, seed);
  const plain = Array.from({ length: WARM_QUERIES }, () => queries.plain());
  const browser = await launchBrowser();
  const scan = scanner(records);
  await querySite(browser, out, queries, plain, scan);
  const terms = plain.map((query) => new URLSearchParams(query).get('q') ?? '');
  if (withStock) await queryStock(browser, stock, terms, COLD_QUERIES, scan);
  await browser.close();
  for (const folder of [out, stock]) rmSync(folder, { recursive: true, force: true });
}
