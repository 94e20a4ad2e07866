import { cpSync, readFileSync } from 'node:fs';
import { beforeAll, describe, expect, test } from 'vitest';
import { hitKeys, search, total, useBrowser } from '../support/browser.ts';
import { build, fondsite } from '../support/cli.ts';
import { catalogue, contents, SAMPLE, scratch, write } from '../support/files.ts';
import { general } from '../support/units.ts';

const { serve, open, look } = useBrowser();
const BOX = '#search [name=q]';
let out, url;

beforeAll(async () => {
  const root = scratch();
  cpSync(SAMPLE, root, { recursive: true });
  write(root, {
    ...general('title: 臺灣總督府\ndate: [1920/1925, 1947]\nformer_identifiers: OLD/77\n', {
      'records/a/2.yaml': 'title: 臺灣省行政長官公署\ndate: 民國36年\n',
      'records/a/3.yaml': 'title: =HYPERLINK("x")\nscope: 附有鯨魚圖一張\n',
      'records/a/4.yaml': 'title: 鯨魚\n',
    }),
    'schemes/grand-secretariat.yaml': 'levels:\n  file: { searchable: false }\n',
  });
  out = await build(root);
  url = `${await serve(out)}search/`;
});

const parameters = (page) => [...new URL(page.url()).searchParams].map((pair) => pair.join('=')).join('&');

test.each([
  [{ q: '台灣 総督府', in: 'a' }, ['a/A-1']],
  [{ q: '台湾', in: 'a' }, ['a/A-1', 'a/A-2']],
  [{ q: '台灣', in: 'a', exact: 1 }, []],
  [{ q: '省行政 官公署', in: 'a' }, ['a/A-2']],
  [{ q: '1947', in: 'a' }, ['a/A-1', 'a/A-2']],
  [{ from: '1935', to: '1935', in: 'a' }, []],
  [{ from: '1945', to: '1950', in: 'a' }, ['a/A-1', 'a/A-2']],
  [{ q: 'old77' }, ['a/A-1']],
  [{ q: '0020701017012' }, ['chiang-kai-shek/002070100017012']],
  [{ q: '001 064520 001' }, ['national-government/001064520001']],
  [{ q: '123101001' }, ['grand-secretariat/123101-001']],
  [{ q: '19810228' }, ['chiang-ching-kuo/005050207003067']],
  [{ q: 'b29轟炸' }, ['qingyu-harbour/QY-2-01-05']],
  [{ q: 'declaration francais' }, ['qingyu-harbour/QY-4-02-03']],
  [{ q: '謝蓮舫等呈' }, ['national-government/001064520001']],
  // The papers' names are not a keyword field.
  [{ q: '孫連仲' }, []],
  [{ q: '孫連仲', all: 1 }, ['chiang-kai-shek/002070100017012']],
  // A title outranks a description.
  [{ q: '鯨魚' }, ['a/A-4', 'a/A-3']],
  // The 案 are browsable, and not searchable.
  [{ q: '戶科錄疏', all: 1 }, []],
  [{ q: '恭阿拉' }, ['grand-secretariat/123101-001']],
  [{ row: 'and:grand-secretariat.item.text_type:題本›題本' }, ['grand-secretariat/123101-001']],
  [{ row: 'and:grand-secretariat.item.signatories.title:尚書' }, ['grand-secretariat/123101-001']],
  [{ row: 'and:under:港灣工程', q: '合影' }, ['qingyu-harbour/QY-2-01-04']],
])('%j finds %j', async (query, keys) => {
  const page = await look(`${url}?${new URLSearchParams(query)}`);
  expect(await total(page)).toEqual(keys.length);
  expect(await hitKeys(page)).toEqual(keys);
});

test("a hit shows its match, its place and its scheme's brief display", async () => {
  const page = await open(`${url}?q=广州湾`);
  await total(page);
  expect(await page.locator('.hits mark').allTextContents()).toEqual(['廣州灣']);
  expect(await page.locator('.place a').allTextContents()).toEqual(['國民政府', '外交', '領域', '租界']);
  await page.check('.tools [type=radio] >> nth=1');
  await page.waitForSelector('table');
  expect(await page.locator('th').allTextContents()).toEqual(['序號', '全宗名', '卷名', '卷號', '時間']);
  await page.click('td.heading > a');
  expect(await page.textContent('h1')).toBe('租界收回');
});

test('the advanced search joins levels, with a list three deep, and its URL brings it all back', async () => {
  const page = await open(url);
  await page.click('.advanced summary');
  await page.selectOption('[data-focus="field 0"]', 'executive-office.series.title');
  await page.fill('[data-focus="value 0"]', '總類');
  await page.selectOption('[data-focus="field 1"]', 'executive-office.item.subjects');
  for (const [depth, term] of ['司法', '組織規程', '地方行政、民意機關'].entries())
    await page.selectOption(`[data-focus="list 1 ${depth}"]`, term);
  await page.click('text=新增條件');
  await page.selectOption('[data-focus="field 2"]', 'executive-office.fonds.acquired');
  await page.fill('[data-focus="from 2"]', '2000');
  await page.click('.advanced .primary');
  expect(await total(page)).toBe(1);
  expect(await hitKeys(page)).toEqual(['executive-office/00301210102001']);
  await page.reload();
  expect(await total(page)).toBe(1);
  expect(await page.inputValue('[data-focus="list 1 2"]')).toBe('地方行政、民意機關');
  await page.selectOption('[data-focus="join 2"]', 'not');
  await page.press('[data-focus="from 2"]', 'Enter');
  expect(await total(page)).toBe(0);
});

test('the advanced search knows every field that a specification marks, and none for staff', () => {
  const [, form] = Object.entries(contents(`${out}/search/tables`)).find(([path]) => path.startsWith('form.'));
  const offered = (group) =>
    JSON.parse(form)
      .find(({ label }) => label.zh === group)
      .fields.map(({ label }) => label.zh)
      .filter((name) => !/^附[件圖]名－(?!名稱)/.test(name))
      .join(' ');
  expect(offered('臺灣省行政長官公署檔案：件')).toBe(
    '件名 盒號 主題 關鍵詞 時間 保存狀況 語文 附件名－名稱 附圖名－名稱 影像片號（其他檔案） 影像片號（JPG 檔） 登錄者 修改者 建檔日期 修改日期',
  );
  expect(offered('內閣大庫檔案：件')).toMatch(/事由 文件別 .*責任者－名稱/);
  expect(offered('蔣經國總統文物（照片）：件')).toMatch(/幻燈片編號$/);
});

test('facets, the histogram, sorting and paging are steps that Back retraces', async () => {
  const page = await open(`${url}?q=燈塔`);
  const steps = [];
  const note = async () => steps.push([await total(page), parameters(page), await hitKeys(page)]);
  await note();
  await page.click('[data-facet=level] [data-value=file] input');
  await note();
  const [from, to] = await Promise.all(
    ['1950', '1956'].map((year) => page.locator(`.bars [data-from="${year}"]`).boundingBox()),
  );
  await page.mouse.move(from.x + 2, from.y + 20);
  await page.mouse.down();
  await page.mouse.move(to.x + 2, to.y + 20);
  await page.mouse.up();
  await note();
  await page.selectOption('.tools select', 'date-desc');
  await note();
  await page.click('.pager [rel=next]');
  await note();
  expect(steps.at(-1).slice(0, 2)).toEqual([28, 'q=燈塔&level=file&from=1950&to=1956&sort=date-desc&page=2']);
  for (const step of steps.slice(0, -1).reverse()) {
    await page.goBack();
    await expect.poll(async () => [await total(page), parameters(page), await hitKeys(page)]).toEqual(step);
  }
});

test("the histogram's first and last year stand under its ends", async () => {
  const page = await look(`${url}?q=燈塔`);
  await total(page);
  const [bars, first, last] = await Promise.all(
    ['.bars', '.axis span >> nth=0', '.axis span >> nth=1'].map((part) => page.locator(part).boundingBox()),
  );
  expect(first.x).toBeCloseTo(bars.x, 0);
  expect(last.x + last.width).toBeCloseTo(bars.x + bars.width, 0);
});

describe('dates that are open, or before the era', () => {
  let address;
  beforeAll(async () => {
    const records = {
      'records/a/2.yaml': 'title: Two\ndate: before 1900\n',
      'records/a/3.yaml': 'title: Three\ndate: 300-250 BCE\n',
      'records/a/4.yaml': 'title: Four\ndate: AD 850\n',
    };
    address = `${await serve(await build(catalogue(general('title: One\ndate: 1950-present\n', records))))}search/`;
  });

  test.each([
    ['from=1960&to=1970', ['a/A-1']],
    ['from=1901&to=1949', []],
    ['from=800&to=900', ['a/A-2', 'a/A-4']],
    ['from=280 BCE&to=-270', ['a/A-2', 'a/A-3']],
    ['from=-1000&sort=date', ['a/A-3', 'a/A-4', 'a/A-2', 'a/A-1']],
  ])('%s finds %j', async (query, keys) => {
    const page = await look(`${address}?${query}`);
    expect(await total(page)).toBe(keys.length);
    expect(await hitKeys(page)).toEqual(keys);
  });

  test('the histogram runs from the first known year to the last', async () => {
    const page = await look(`${address}?from=-1000`);
    await total(page);
    expect(await page.locator('.axis span').allTextContents()).toEqual(['300 BCE', '1999']);
  });
});

test("a record's page searches its branch, and its names lead to their other records", async () => {
  const page = await open(`${url}../records/qingyu-harbour/QY-4/`);
  await page.fill('#contents [name=q]', '颱風');
  await page.press('#contents [name=q]', 'Enter');
  expect(await total(page)).toBe(1);
  expect(await page.textContent('.limits a')).toBe('範圍 青嶼港務所檔案（虛構） › 船舶往來');
  await page.click('.hits h3 a');
  await page.click('.description >> text=東崁');
  await expect.poll(() => page.locator('.mentions li').count()).toBe(2);
});

test('the download is safe to open in Excel', async () => {
  const page = await open(`${url}?q=hyperlink OR 001064520001`);
  await total(page);
  const [download] = await Promise.all([page.waitForEvent('download'), page.click('text=下載 CSV')]);
  expect(readFileSync(await download.path(), 'utf8')).toMatch(
    /^\uFEFF"典藏號","題名".*\r\n"'001064520001","租界收回".*\r\n"A-3","'=HYPERLINK\(""x""\)"/,
  );
});

test('an empty result offers ways to widen the search', async () => {
  const page = await open(`${url}?q=孫連仲&level=file`);
  expect(await total(page)).toBe(0);
  await page.click('text=改查所有欄位');
  expect(await total(page)).toBe(0);
  await page.click('text=移除所有範圍限制');
  expect(await total(page)).toBe(1);
});

test('typing searches by itself, but not while an input method is composing', async () => {
  const page = await open();
  await page.clock.install();
  await page.goto(url);
  await total(page);
  const keyboard = await page.context().newCDPSession(page);
  await page.focus(BOX);
  await keyboard.send('Input.imeSetComposition', { text: 'ㄐㄧㄥ', selectionStart: 3, selectionEnd: 3 });
  await page.clock.runFor(5000);
  expect(await page.inputValue(BOX)).toBe('ㄐㄧㄥ');
  expect(parameters(page)).toBe('');
  await keyboard.send('Input.insertText', { text: '鯨' });
  await page.clock.runFor(5000);
  expect(await total(page)).toBe(2);
  expect(parameters(page)).toBe('q=鯨');
  await page.keyboard.insertText('魚圖');
  await page.clock.runFor(5000);
  expect(await total(page)).toBe(1);
  await page.goBack();
  await expect.poll(() => page.inputValue(BOX)).toBe('');
});

test('a slow earlier query never overwrites a later one', async () => {
  const page = await open(`${url}?q=颱風`);
  await total(page);
  // Only a query that may be an identifier needs this file.
  const held = new Promise((resolve) => page.context().route('**/identifiers.*.bin', resolve));
  await page.fill(BOX, 'QY');
  await page.press(BOX, 'Enter');
  const route = await held;
  await page.fill(BOX, '鯨魚');
  await page.press(BOX, 'Enter');
  expect(await total(page)).toBe(2);
  await route.continue();
  // By the time that the same query has been answered again, the slow one has been too.
  const seen = await page.evaluateHandle(() => {
    const totals = [];
    new MutationObserver(() => totals.push(document.querySelector('#search').dataset.total)).observe(
      document.querySelector('#search'),
      { attributeFilter: ['data-total'] },
    );
    return totals;
  });
  expect(await search(page, { q: 'QY-4-01-0' })).toBe(4);
  expect((await seen.jsonValue()).filter(Boolean)).toEqual(['4']);
});

describe('a file that fails gives an error, never a count, and the search recovers', () => {
  const FAULTS = {
    missing: (response) => response.writeHead(404).end(),
    'an error page': (response) => response.writeHead(200).end('<html>Sorry</html>'),
    'cut short': (response, path) => response.writeHead(200).end(readFileSync(out + path).subarray(0, -9)),
  };
  test.each([
    ['.pf_index', 'missing'],
    ['.pf_index', 'an error page'],
    ['.pf_index', 'cut short'],
    ['.pf_meta', 'missing'],
    ['.pagefind', 'missing'],
    ['pagefind.js', 'missing'],
    ['pagefind-entry.json', 'an error page'],
    ['search-worker.js', 'missing'],
    ['manifest.bin', 'cut short'],
    ['slots/', 'missing'],
    ['summaries/', 'an error page'],
  ])('%s: %s', async (name, fault) => {
    let isBroken = true;
    const intercept = (path, response) => isBroken && path.includes(name) && Boolean(FAULTS[fault](response, path));
    const page = await open(`${await serve(out, { intercept })}search/?q=鯨魚`);
    expect(await total(page)).toBe('load');
    expect(await page.$('[data-total]')).toBe(null);
    isBroken = false;
    await page.click('text=再試一次');
    expect(await total(page)).toBe(2);
  });
});

test.each([
  ['from=someday', 'date'],
  ['from=1950&to=1940', 'date'],
  ['in=a/gone', 'branch'],
  ['row=and:isad.gone:x', 'field'],
])('?%s is an error, not an empty result', async (query, failure) => {
  expect(await total(await look(`${url}?${query}`))).toBe(failure);
});

test('an index that was replaced while the page was open is an error', async () => {
  const root = catalogue(general('title: 鯨魚\n'));
  const folder = await build(root);
  const page = await open(`${await serve(folder)}search/?q=鯨魚`);
  expect(await total(page)).toBe(1);
  await fondsite(['build', write(root, { 'records/a/2.yaml': 'title: 鯨魚圖\n' }), '--out', folder]);
  expect(await search(page, { q: '鯨' })).toBe('replaced');
  await Promise.all([page.waitForEvent('load'), page.click('.failure button')]);
  expect(await total(page)).toBe(2);
});
