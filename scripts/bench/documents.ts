// A search in the text of documents. docs/search.md has the method and the figures.
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import type { DocumentText } from '../../lib/view/document-text.js';
import { unitsInOrder, type PublishedUnit, type View } from '../../lib/view/view.js';
import { launchBrowser } from '../find-browser.ts';
import { buildSearch } from './build-search.ts';
import type { Trial } from './builds.ts';
import { coldQuery, warmQueries } from './drive-search.ts';
import { report, spread } from './figures.ts';
import { meteredServer } from './metered-server.ts';
import { reportAgreement, reportTimes } from './query-figures.ts';
import { Queries } from './queries.ts';
import { Random } from './random.ts';

const VOLUMES = 2000;
const PAGES_PER_VOLUME = 50;
const CHARACTERS_PER_PAGE = 300;
const COLD_QUERIES = 30;
const WARM_QUERIES = 100;

export async function measureDocuments(
  { scratch, root, records }: Trial,
  lines: readonly string[],
  seed: number,
): Promise<void> {
  const random = new Random(seed);
  const pageText = (): string => {
    let text = '';
    while (text.length < CHARACTERS_PER_PAGE) text += random.pick(lines);
    return text;
  };
  const volumes = Array.from({ length: VOLUMES }, () =>
    Array.from({ length: PAGES_PER_VOLUME }, (_, at) => ({ text: pageText(), page: at + 1 })),
  );
  const textsOf = ({ collections }: View): Map<PublishedUnit, DocumentText> => {
    const items = unitsInOrder(collections).filter(({ children }) => children.length === 0);
    const chosen = items.filter((_, at) => at % Math.floor(items.length / VOLUMES) === 0).slice(0, VOLUMES);
    return new Map(chosen.map((unit, at) => [unit, { key: String(at), pages: volumes[at] ?? [], boxesOf: () => [] }]));
  };
  const out = join(scratch, 'documents');
  console.log(`With ${(VOLUMES * PAGES_PER_VOLUME).toLocaleString('en')} pages of text`);
  await buildSearch(root, out, textsOf);
  const queries = new Queries(records, seed);
  const plain = Array.from({ length: WARM_QUERIES }, () => queries.plain());
  const inDocuments = (query: string): string => `${query}&documents=1`;
  const browser = await launchBrowser();
  const server = await meteredServer(out);
  for (const [name, queryOf] of [
    ['First query in the documents, cold, with the facets', inDocuments],
    ['First query in the catalogue, with the count in the documents', String],
  ] as const) {
    const sizes: number[] = [];
    for (const query of plain.slice(0, COLD_QUERIES))
      sizes.push((await coldQuery(browser, server, queryOf(query))).toFacets);
    report(name, spread(sizes, 'KB', 1000));
  }
  const first = inDocuments(queries.plain());
  const warm = await warmQueries(browser, server, first, plain.map(inDocuments));
  reportTimes('Queries in the documents, warm', warm);
  const exact = await warmQueries(
    browser,
    server,
    first,
    plain.map((query) => `${inDocuments(query)}&exact=1`),
  );
  const scan = (term: string): number =>
    volumes.filter((pages) => pages.some(({ text }) => text.includes(term))).length;
  reportAgreement(exact, plain, scan);
  server.close();
  await browser.close();
  rmSync(out, { recursive: true, force: true });
}
