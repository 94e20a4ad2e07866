// Sites in one language, in three, and from right to left.
import { appendFileSync, existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { messages as english } from '../../src/i18n/messages/en.ts';
import { labels as frenchLabels, messages as french } from '../../src/i18n/messages/fr.ts';
import { importFiles } from '../../src/index.ts';
import { total, useBrowser } from '../support/browser.ts';
import { build } from '../support/cli.ts';
import { catalogue, read, REFERENCE, scratch } from '../support/files.ts';

const { serve, open } = useBrowser();
const HAN = /\p{sc=Han}/u;

const harbour = (settings, files = {}) =>
  catalogue({
    'catalogue.yaml': `format: 1\ntitle: { fr: Le port, en: The harbour }\n${settings}\n`,
    'records/port/index.yaml': 'scheme: isad\nidentifier: P\ntitle: Port\nlevel: fonds\n',
    'records/port/1.yaml':
      'identifier: P1\ntitle: Rechercher\nlevel: file\ndate: 1931\nscope: Lettres\nsubjects: Phares\n',
    'records/port/2.yaml': 'identifier: P2\ntitle: Plans\nlevel: file\ndate: 1932\n',
    'pages/about.md': '# Le service\n\nBonjour',
    'pages/about.ja.md': '# 当館について\n\nこんにちは',
    ...files,
  });

const pagesOf = (site) =>
  readdirSync(site, { recursive: true })
    .filter((path) => path.endsWith('.html'))
    .sort()
    .map((path) => [path, read(site, path)]);

/** All that a reader or a screen reader is told, a piece at a time. */
const wordsOn = (page) =>
  page.evaluate(() => {
    const elements = [...document.querySelectorAll('title, body *:not(script, noscript)')];
    const texts = elements.flatMap((element) => [
      ...[...element.childNodes].filter((node) => node.nodeType === Node.TEXT_NODE).map((node) => node.data),
      ...['aria-label', 'placeholder', 'title', 'label', 'data-label'].map((name) => element.getAttribute(name)),
    ]);
    return texts.map((text) => text?.trim()).filter(Boolean);
  });

describe('three languages', () => {
  let site, folder;
  beforeAll(async () => {
    folder = await build(harbour('languages: [fr, en, ja]'));
    site = await serve(folder);
  });

  test('the first is the default, and the choice of another lasts from page to page', async () => {
    const page = await open(`${site}records/port/P1/`);
    expect(await page.locator('[data-switch=language] option').allTextContents()).toEqual([
      'Français',
      'English',
      '日本語',
    ]);
    expect(await page.locator('.description dt').allTextContents()).toContain('Présentation du contenu');
    await page.selectOption('[data-switch=language]', 'ja');
    expect(await page.locator('.description dt').allTextContents()).toContain('範囲と内容');
    expect(await page.getAttribute('html', 'lang')).toBe('ja');
    expect(await page.getAttribute('header [name=q]', 'placeholder')).toBe('キーワード・請求番号');
    expect(await page.textContent('.brand')).toBe('Le port');
    await page.click('.breadcrumbs li:last-child a');
    expect(await page.locator('.holdings dd').allTextContents()).toEqual(['1931 – 1932', 'ファイル 2 件']);
    await page.selectOption('[data-switch=language]', 'en');
    expect(await page.title()).toBe('Port | The harbour');
    expect(await page.locator('.holdings dd').last().textContent()).toBe('2 files');
    // A title that happens to be a word of the interface.
    expect(await page.textContent('tbody a')).toBe('Rechercher');
    expect(await page.getAttribute('tbody .heading', 'data-label')).toBe('Title');
  });

  test('a page shows its translation, or else the original', async () => {
    const page = await open(`${site}about/`);
    await page.selectOption('[data-switch=language]', 'ja');
    expect(await page.innerText('article')).toMatch(/^当館について\s+こんにちは$/);
    await page.selectOption('[data-switch=language]', 'en');
    expect(await page.innerText('article')).toMatch(/^Le service\s+Bonjour$/);
  });

  test('the search page changes with them', async () => {
    const page = await open(`${site}search/?q=plans`);
    await total(page);
    expect(await page.textContent('.results h2')).toBe('1 résultat');
    await page.selectOption('[data-switch=language]', 'ja');
    await total(page);
    expect(await page.textContent('.hits .kicker span')).toBe('ファイル');
  });

  test('no page is copied, and records’ pages are within a tenth of their size with two', async () => {
    const [three, two] = [folder, await build(harbour(''))].map((built) =>
      pagesOf(built).filter(([path]) => path.startsWith('records/')),
    );
    const size = (pages) => pages.reduce((sum, [, html]) => sum + Buffer.byteLength(html), 0);
    expect(three.map(([path]) => path)).toEqual(two.map(([path]) => path));
    expect(size(three)).toBeLessThan(1.1 * size(two));
  });
});

test('an English site has no switch, no Chinese and no option for Chinese', async () => {
  const folder = await build(harbour('languages: [en]', { 'pages/about.ja.md': '' }));
  expect(
    pagesOf(folder)
      .filter(([, html]) => HAN.test(html))
      .map(([path]) => path),
  ).toEqual([]);
  expect(existsSync(join(folder, 'calendar'))).toBe(false);
  const page = await open(`${await serve(folder)}search/?q=plans`);
  await total(page);
  expect(await page.locator('[data-switch=language]').count()).toBe(0);
  expect((await wordsOn(page)).filter((text) => /character|Chinese/.test(text))).toEqual([]);
});

test('an archive’s own Arabic runs from the right, and its messages stay text', async () => {
  const own = 'site.search: بحث\nsite.description: الوصف\nsearch.advanced: "</script><b>"\n';
  const site = await serve(await build(harbour('languages: [ar, fr]', { 'messages/ar.yaml': own })));
  const page = await open(`${site}records/port/P1/`, { viewport: { width: 1280, height: 800 } });
  const leftOf = async (selector) => (await page.locator(selector).first().boundingBox()).x;
  expect(await page.textContent('.description h2')).toBe('الوصف');
  expect(await leftOf('.field dt')).toBeGreaterThan(await leftOf('.field dd'));
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(1280);
  await page.click('[data-switch=language]');
  expect(await leftOf('.field dt')).toBeLessThan(await leftOf('.field dd'));
  await page.click('[data-switch=language]');
  await page.goto(`${site}search/`);
  await total(page);
  expect(await page.textContent('.advanced summary')).toBe('</script><b>');
});

test.runIf(REFERENCE)('a French site of a real finding aid has no English or Chinese in its interface', async () => {
  const into = join(scratch(), 'content');
  importFiles([join(REFERENCE, 'samples/ead/vendee-FRAD085_2C.xml')], { into });
  appendFileSync(join(into, 'catalogue.yaml'), 'languages: [fr]\n');
  const folder = await build(into, ['--base-url', 'https://example.org/', '--no-record-files']);
  const frenchWords = new Set([...Object.values(french), ...Object.values(frenchLabels)]);
  const foreign = new Set(
    [...Object.values(english), ...Object.keys(frenchLabels)].filter((text) => !frenchWords.has(text)),
  );
  const isForeign = (text) => HAN.test(text) || (text !== '' && foreign.has(text));
  const written = pagesOf(folder).flatMap(([, html]) => [
    ...html.matchAll(/>([^<>]+)<|(?:label|placeholder|title)="([^"]+)"/g),
  ]);
  expect([...new Set(written.map(([, text, attribute]) => (text ?? attribute).trim()).filter(isForeign))]).toEqual([]);
  const page = await open(`${await serve(folder)}search/?q=registre`);
  expect(await total(page)).toBeGreaterThan(0);
  await page.click('.advanced summary');
  await page.waitForSelector('.advanced optgroup', { state: 'attached' });
  expect((await wordsOn(page)).filter(isForeign)).toEqual([]);
});
