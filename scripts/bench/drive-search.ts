// Times the real search page in Chromium.
import type { Browser, Page } from 'playwright-core';
import type { MeteredServer } from './metered-server.ts';

interface Watch {
  /** When the count was last shown. */
  settledAt: number;
  longestTask: number;
}
type Watched = typeof window & { watch: Watch };

function installWatch(): void {
  const watch: Watch = { settledAt: 0, longestTask: 0 };
  (window as Watched).watch = watch;
  new MutationObserver(() => {
    if (document.querySelector('[data-total]')) watch.settledAt = Date.now();
  }).observe(document, {
    subtree: true,
    attributeFilter: ['data-total'],
  });
  new PerformanceObserver((list) => {
    watch.longestTask = Math.max(watch.longestTask, ...list.getEntries().map(({ duration }) => duration));
  }).observe({ type: 'longtask' });
}

async function settle(page: Page): Promise<Watch> {
  await page.waitForSelector('[data-total], [data-failure]', { state: 'attached' });
  if (await page.$('[data-failure]')) throw new Error(`The search failed at ${page.url()}`);
  await page.waitForFunction(() => !document.querySelector('[aria-busy]'));
  return page.evaluate(() => (window as Watched).watch);
}

async function open(browser: Browser, url: string): Promise<Page> {
  const page = await browser.newPage({ viewport: { width: 1280, height: 900 } });
  await page.addInitScript(installWatch);
  await page.goto(url);
  return page;
}

/** With an empty cache: the bytes until the first page of results shows, and until the open facets do too. */
export async function coldQuery(
  browser: Browser,
  server: MeteredServer,
  query: string,
): Promise<{ toResults: number; toFacets: number }> {
  server.sent.length = 0;
  const page = await open(browser, `${server.url}search/?${query}`);
  const { settledAt } = await settle(page);
  await page.close();
  const bytesUntil = (time: number): number =>
    server.sent.filter(({ at }) => at <= time).reduce((sum, { bytes }) => sum + bytes, 0);
  return { toResults: bytesUntil(settledAt), toFacets: bytesUntil(Infinity) };
}

export interface WarmRun {
  readonly time: number;
  readonly total: number;
}

/** One query after another in one page, which has answered `first` already. */
export async function warmQueries(
  browser: Browser,
  server: MeteredServer,
  first: string,
  queries: readonly string[],
): Promise<WarmRun[]> {
  const page = await open(browser, `${server.url}search/?${first}`);
  await settle(page);
  const runs: WarmRun[] = [];
  for (const query of queries) {
    const start = await page.evaluate((search) => {
      const now = Date.now();
      history.pushState(null, '', `?${search}`);
      dispatchEvent(new PopStateEvent('popstate'));
      return now;
    }, query);
    const { settledAt } = await settle(page);
    runs.push({ time: settledAt - start, total: Number(await page.getAttribute('[data-total]', 'data-total')) });
  }
  await page.close();
  return runs;
}

/** The longest that the page's thread is held while a reader types, pausing long enough for each search to start. */
export async function longestFreeze(browser: Browser, server: MeteredServer, text: string): Promise<number> {
  const page = await open(browser, `${server.url}search/`);
  await settle(page);
  await page.evaluate(() => {
    (window as Watched).watch.longestTask = 0;
  });
  await page.locator('#search input[name=q]').pressSequentially(text, { delay: 350 });
  const { longestTask } = await settle(page);
  await page.close();
  return longestTask;
}
