import { afterAll, beforeAll, onTestFinished } from 'vitest';
import { launchBrowser } from '../../scripts/find-browser.ts';
import { listen, staticServer } from '../../src/commands/serve/static-server.ts';

const VIEWPORT = { width: 1280, height: 900 };

/** Playwright's click ends once the next page has begun to arrive, when it may have no rows and no script yet. */
function waitAfterClicks(page) {
  for (const action of ['click', 'press']) {
    const act = page[action].bind(page);
    page[action] = async (...args) => {
      await act(...args);
      await page.waitForLoadState();
    };
  }
}

/** Gives ways to serve folders and open pages, all of which are closed again. */
export function useBrowser() {
  let browser, kept;
  const servers = [];
  // A runner has no graphics card, and imitating one costs more than drawing without.
  beforeAll(async () => {
    browser = await launchBrowser('--disable-gpu');
  });
  afterAll(async () => {
    await browser?.close();
    for (const server of servers) server.close().closeAllConnections();
  });
  return {
    async serve(folder, hooks) {
      servers.push(staticServer(folder, hooks));
      return `http://localhost:${await listen(servers.at(-1), 0, false)}/`;
    },
    async open(url, options = {}) {
      const context = await browser.newContext({ viewport: VIEWPORT, ...options });
      onTestFinished(() => context.close());
      const page = await context.newPage();
      waitAfterClicks(page);
      if (url) await page.goto(url);
      return page;
    },
    /** Loads a page in one tab for the whole file, at half the cost. It is for tests that only read. */
    async look(url) {
      kept ??= await browser.newPage({ viewport: VIEWPORT });
      await kept.goto(url);
      return kept;
    },
  };
}

/** The settled count of a search page, once its facets have been counted too. */
export async function total(page) {
  await page.waitForSelector('[data-total], [data-failure]', { state: 'attached' });
  await page.waitForFunction(() => !document.querySelector('[aria-busy]'));
  const failure = await page.$('[data-failure]');
  return failure ? failure.getAttribute('data-failure') : Number(await page.getAttribute('[data-total]', 'data-total'));
}

/** Runs a query in a search page that is open, as Back and Forward do, and gives its count. */
export async function search(page, parameters) {
  await page.evaluate((query) => {
    history.pushState(null, '', `?${query}`);
    dispatchEvent(new PopStateEvent('popstate'));
  }, new URLSearchParams(parameters).toString());
  return total(page);
}

export const hitKeys = (page) => page.$$eval('.results [data-key]', (hits) => hits.map((hit) => hit.dataset.key));
