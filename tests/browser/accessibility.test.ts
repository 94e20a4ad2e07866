import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { AxeBuilder } from '@axe-core/playwright';
import { expect, test } from 'vitest';
import { total, useBrowser } from '../support/browser.ts';
import { sampleSite } from '../support/cli.ts';
import { ROOT } from '../support/files.ts';
import { PAGE_KINDS } from '../support/page-kinds.ts';

const { serve, open } = useBrowser();

test('no template is missing from the kinds of page', () => {
  const templates = readdirSync(join(ROOT, 'src/outputs/site/pages'), { recursive: true })
    .filter((file) => file.endsWith('.astro'))
    .map((file) => file.replace('.astro', '').replaceAll('\\', '/'));
  expect(Object.keys(PAGE_KINDS).toSorted()).toEqual(templates.toSorted());
});

/** Waits for what a page's script draws. */
async function settle(page, path) {
  if (path.startsWith('search/')) expect(await total(page)).toBeTypeOf(path.includes('someday') ? 'string' : 'number');
  if (path.startsWith('calendar/')) await page.waitForSelector('#conversion > *');
  if (/^(map|harbour)\//.test(path)) {
    await page.locator('.map:visible').scrollIntoViewIfNeeded();
    await page.waitForSelector(path.includes('?') ? '.leaflet-popup[style*="opacity: 1"] li' : '.map .point');
  }
  if (/^(timeline|harbour)\//.test(path)) {
    await page.locator('.chronology:visible').scrollIntoViewIfNeeded();
    await page.waitForSelector('.periods');
  }
  if (path.startsWith('request/')) await page.waitForSelector('main >> text=001064520001');
}

const look = (page) =>
  page.evaluate(() => `${document.documentElement.dataset.language} ${getComputedStyle(document.body).colorScheme}`);

// A theme changes only colours, so once it is switched only the rules that look at colour are run again.
// The first run reaches the dark palette by the switch, and the second by the system's choice.
test.each([
  ['in Chinese on a desktop', 'zh', ['light', 'dark'], [], {}],
  [
    'in English on a phone, for staff',
    'en',
    ['dark', 'light'],
    ['--audience', 'staff'],
    { viewport: { width: 360, height: 740 } },
  ],
])(
  'every kind of page passes axe in both themes, fits the screen and calls no third party, %s',
  async (_, language, [first, second], args, options) => {
    // The site is served under /site/, of which its build knows nothing.
    const site = `${await serve(join(await sampleSite(...args), '..'))}site/`;
    const page = await open(`${site}records/national-government/001064520001/`, { ...options, colorScheme: first });
    await page.click('[data-request]');
    if (language === 'en') await page.click('[data-switch=language]');
    await page.addInitScript(() => localStorage.removeItem('fondsite-theme'));
    const strays = [];
    const faults = [];
    page.on(
      'response',
      (response) => (response.ok() && response.url().startsWith(site)) || strays.push(response.url()),
    );
    page.on('requestfailed', (request) => request.url().startsWith(site) || strays.push(request.url()));
    page.on('pageerror', (error) => strays.push(error.message));
    // Only the page for a wrong address links from the root, where a host without a base URL would have the site.
    await page.route(new URL('/assets/**', site).href, (route) =>
      route.continue({ url: route.request().url().replace('/assets/', '/site/assets/') }),
    );
    for (const path of Object.values(PAGE_KINDS).flat()) {
      const note = (theme, violations) =>
        faults.push(
          ...violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${path} ${theme} ${id}: ${html}`)),
        );
      await page.goto(site + path);
      await settle(page, path);
      if (/^(holdings|request)/.test(path)) expect(await page.locator('[style], style').count(), path).toBe(0);
      expect(await page.evaluate(() => document.documentElement.scrollWidth - innerWidth), path).toBeLessThanOrEqual(0);

      expect(await look(page), path).toBe(`${language} ${first}`);
      // The site has no frames, which is all that the slower mode is for.
      const axe = new AxeBuilder({ page }).setLegacyMode().options({ resultTypes: ['violations'] });
      note(first, (await axe.analyze()).violations);

      await page.dispatchEvent('[data-switch=theme]', 'click');
      expect(await look(page), path).toBe(`${language} ${second}`);
      const { violations, passes } = await page.evaluate(() =>
        window.axe.run({ runOnly: ['color-contrast', 'link-in-text-block'], resultTypes: ['violations'] }),
      );
      expect(
        passes.map(({ id }) => id),
        path,
      ).toContain('color-contrast');
      note(second, violations);
    }
    expect({ faults, strays }).toEqual({ faults: [], strays: [] });
  },
);
