import { beforeAll, expect, test } from 'vitest';
import { hitKeys, search, total, useBrowser } from '../support/browser.ts';
import { sampleSite } from '../support/cli.ts';
import { read } from '../support/files.ts';

const { serve, open } = useBrowser();
let folder, site;
beforeAll(async () => {
  folder = await sampleSite();
  site = await serve(folder);
});

test("a marked name leads to the right person's page, with a timeline and the way back", async () => {
  const page = await open(`${site}records/grand-secretariat/999001-002/`);
  await page.locator('.field', { hasText: '題報堤工告竣。' }).getByRole('link').click();
  await page.waitForURL(`${site}authorities/people/yu-chenglong-1638/`);
  expect(await page.textContent('.timeline')).toContain('河道總督');
  expect(await page.locator('.mentions a').allTextContents()).toEqual(['題報堤工告竣事（虛構）']);
});

test('a relation links both ways, and one to another archive is plain text', async () => {
  const page = await open(`${site}records/grand-secretariat/999001-001/`);
  expect(await page.locator('dd', { hasText: '外館 01' }).getByRole('link').count()).toBe(0);
  await page.locator('dd', { hasText: '層次' }).getByRole('link', { name: '999001-002' }).click();
  await page.locator('.field', { hasText: '相關檔案' }).getByRole('link', { name: '999001-001' }).click();
  await page.waitForURL(/999001-001\/$/);
});

test('the page of marked names and its CSV agree', async () => {
  const page = await open(`${site}authorities/marked/`);
  const shown = await page.$$eval('tbody tr', (rows) =>
    rows.map((row) => `${row.querySelector('a').textContent} ${row.cells[1].textContent}`),
  );
  const rows = read(folder, await page.$eval('a[download]', (link) => link.pathname))
    .trim()
    .split('\r\n');
  expect(shown).toContain('于成龍 1');
  expect(rows.slice(1).map((row) => row.replaceAll('"', '').split(',').slice(0, 2).join(' '))).toEqual(shown);
});

test('the converter goes both ways, and says what did exist', async () => {
  const page = await open(`${site}calendar/?date=1741-04-07`);
  await expect.poll(() => page.textContent('#conversion')).toContain('清乾隆6年2月22日');
  await page.fill('#converter input', '光绪二十一年三月廿三');
  expect(await page.getAttribute('#conversion dl', 'data-iso')).toBe('1895-04-17');
  await page.fill('#converter input', '康熙38年閏8月');
  expect(await page.textContent('.fault')).toContain('閏7月');
});

test('a date range takes reign dates', async () => {
  const page = await open(`${site}search/`);
  await search(page, { from: '康熙卅八年閏七月', to: '康熙38年閏7月' });
  expect(await hitKeys(page)).toContain('grand-secretariat/999001-002');
  expect(await hitKeys(page)).not.toContain('grand-secretariat/999001-001');
});

test("a search for a person's other name offers the preferred one", async () => {
  const page = await open(`${site}search/?q=蒋介石`);
  await page.click('[data-preferred="蔣中正"]');
  await expect.poll(() => total(page)).toBeGreaterThan(0);
  expect(new URL(page.url()).searchParams.get('q')).toBe('蔣中正');
});
