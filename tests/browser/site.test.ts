import { join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { stringify } from 'yaml';
import { useBrowser } from '../support/browser.ts';
import { build, sampleSite } from '../support/cli.ts';
import { catalogue } from '../support/files.ts';
import { general } from '../support/units.ts';

const { serve, open, look } = useBrowser();
let site;

// The site is served under /site/, of which its build knows nothing.
beforeAll(async () => {
  site = `${await serve(join(await sampleSite(), '..'))}site/`;
});

const fields = (page) =>
  page.$$eval('.description .field', (rows) =>
    rows.map(
      (row) =>
        `${row.querySelector('dt').textContent}=${[...row.querySelectorAll('dd')].map((dd) => (dd.querySelector('summary') ?? dd).textContent).join(',')}`,
    ),
  );

describe("a page follows its specification's detailed display, without the empty fields", () => {
  test.each([
    [
      'national-government/001064520001',
      '典藏號=001064520001 全宗名=國民政府 卷名=租界收回 內容描述 時間 人名資訊=謝蓮舫 主題=租界收回 保存狀況=良好 掃描號最後頁次=105 來源=總統府 入藏時間=1961/08/15 語文=中文,英文 版本=原件 使用限制=開放 全文影像=001064520001001a',
    ],
    [
      'chiang-kai-shek/002070100017012',
      '典藏號 全宗名=蔣中正總統文物 副全宗名=特交文卷 系列名=親批文件 卷名=親批文件 文件摘要 時間=1931/01/13 人名資訊=蔣中正,宋子文 主題=石唐事件 保存狀況 來源 入藏時間=1995/05 語文 版本 使用限制 全文影像=002070100017012',
    ],
    [
      'chiang-kai-shek/00205010001008',
      '典藏號 全宗名 副全宗名=照片 卷名=領袖玉照 內容摘要 拍攝時間=1926/07/09 拍攝地點=廣州 尺寸=3X5 色彩=黑白 保存狀況 來源 入藏時間 版本 使用限制 全文影像',
    ],
    [
      'chiang-ching-kuo/005050207003067',
      '典藏號 全宗名 內容描述 人名資訊 主題或關鍵詞 職銜資訊 拍攝時間=1981/02/28 拍攝地點 版本 照片編號=1572 原卷名 原件數量 尺寸=5X7 色彩=彩色 縮影號 掃描號首頁次=005-050207-003-067-001p 掃描號最後頁次 瀏覽限制=開放 原檔使用限制=限閱 影像使用限制=館內閱覽 全文影像=影像不在網路上開放',
    ],
    [
      'executive-office/00301210102001',
      '系列號=0 系列名=總類 副系列號=12 副系列名=總綱組織目 宗號=10 宗名=民政機關節 卷號=102 卷名 件號 件名 盒號=27 主題 關鍵詞 內容描述 時間 語文 附件名 影像掃描號 影像掃描頁數=7 影像片號（JPG 版權 使用限制（影像）=開放 使用限制（檔案）=不開放 來源=臺灣省政府 入藏時間 全宗登錄者 全宗修改者 全宗建檔日期 全宗修改日期 宗登錄者 宗修改者 宗建檔日期 宗修改日期 登錄者 修改者 建檔日期=2002/11/01 修改日期 全文影像=03540035003',
    ],
    [
      'grand-secretariat/123101-001',
      '層次=件 登錄號=123101-001 題名 事由=題為已故南樂縣知縣茹敦和心存 文件別=題本 文本 版本 語文 文向 質材=紙本 數量 裝潢=摺件 高廣 責任者 責任日期=清嘉慶10年12月11日 批紅 典藏沿革 保存狀況=殘 展覽限制 瀏覽限制 複印限制 徵集方式=購買 版權 全文影像 相關檔案=參見999001-002',
    ],
  ])('%s', async (key, display) => {
    const expected = display.split(' ');
    const shown = await fields(await look(`${site}records/${key}/`));
    expect(shown.map((field, at) => field.slice(0, expected[at]?.length))).toEqual(expected);
  });
});

test('without JavaScript a reader can browse, page, and choose table or list', async () => {
  const page = await open(site, { javaScriptEnabled: false });
  await page.click('text=青嶼港務所檔案');
  await page.click('#contents >> text=燈塔日誌');
  await page.click('.pager [rel=next]');
  expect(await page.locator('tbody tr').count()).toBe(6);
  expect(await page.isVisible('thead')).toBe(true);
  await page.check('[value=list]');
  expect(await page.isVisible('thead')).toBe(false);
  await page.click('tbody a');
  await page.click('.neighbours [rel=prev]');
  expect(await page.textContent('h1')).toBe('北岬燈塔日誌 民國48年第二季');
  expect(await page.locator('.breadcrumbs a').allTextContents()).toEqual([
    '館藏',
    '青嶼港務所檔案（虛構）',
    '燈塔日誌',
  ]);
});

test("children are listed under their specification's brief columns", async () => {
  const page = await open(`${site}records/chiang-kai-shek/002070100017/`);
  expect(await page.locator('th').allTextContents()).toEqual([
    '序號',
    '全宗名',
    '副全宗名',
    '卷名',
    '卷號',
    '件號',
    '文件摘要',
    '時間',
  ]);
});

test('language and theme switch in place, and last from page to page', async () => {
  const page = await open(`${site}records/national-government/001064520001/`);
  await page.click('[data-switch=language]');
  await page.click('[data-switch=theme]');
  expect(await fields(page)).toContain('Condition=Good (良好)');
  await page.click('text=About');
  await page.waitForURL(/about/);
  expect(await page.textContent('h1')).toBe('About');
  expect(await page.getAttribute('html', 'lang')).toBe('en');
  expect(await page.getAttribute('html', 'data-theme')).toBe('dark');
  expect(await page.isVisible('text=Sources')).toBe(true);
  expect(await page.isVisible('text=資料來源')).toBe(false);
  await page.click('[data-switch=language]');
  expect(await page.getAttribute('header [name=q]', 'placeholder')).toBe('關鍵字、人名或典藏號');
});

test('the tree loads on demand, by keyboard, a page at a time', async () => {
  const page = await open(`${site}records/qingyu-harbour/QY-3-53/`);
  const children = page.locator('.tree [data-address^="QY-3-"]');
  await page.waitForSelector('.tree [data-address="QY-4"]');
  expect(await children.count()).toBe(1);
  await page.press('.tree .more', 'Enter');
  await expect.poll(() => children.count()).toBe(6);
  await page.press('.tree .more', 'Enter');
  await expect.poll(() => children.count()).toBe(56);
  expect(await children.nth(52).locator('a').getAttribute('aria-current')).toBe('page');
  await page.press('.tree [data-address="QY-4"] > .toggle', 'Space');
  await page.press('.tree >> text=渡船班次與票價', 'Enter');
  await page.waitForURL(`${site}records/qingyu-harbour/QY-4-01/`);
});

test('a record can be cited, downloaded and corrected', async () => {
  const url = `${site}records/national-government/001064520001/`;
  const page = await open(url, { permissions: ['clipboard-read', 'clipboard-write'] });
  await page.click('[data-copy]');
  await page.waitForSelector('text=已複製');
  expect(await page.evaluate(() => navigator.clipboard.readText())).toBe(
    `〈租界收回〉，1927/10/06 – 1946/03/23，《國民政府》，國史館藏，典藏號：001064520001。 ${url}`,
  );
  const [download] = await Promise.all([page.waitForEvent('download'), page.click('a[download] >> text=EAD 2002')]);
  expect(download.url()).toBe(`${site}ead/national-government.xml`);
  expect(await page.getAttribute('text=建議修改', 'href')).toBe(
    'https://git.example.org/archive/catalogue/edit/main/content/records/national-government/06/45/20/001.yaml',
  );
});

test("a record's markup stays text on every page", async () => {
  const markup = '<img src=x onerror="window.ran=1"></title><script>window.ran=1</script>';
  const record = stringify({
    identifier: '甲 #1?%',
    title: markup,
    scope: `${markup} [a](javascript:ran=1)`,
    people: [markup],
    level: markup,
  });
  const markdown = `---\ntitle: '<b>&'\n---\n<code>${markup}</code>\n\n${markup}\n\n[a](javascript:ran=1) [b](JaVa&#x53;cript:ran=1) ![c](https://example.org/c.png) ![d](d.png)\n`;
  const base = await serve(await build(catalogue(general(record, { 'pages/p.md': markdown, 'pages/d.png': 'png' }))));
  const page = await open();
  for (const path of ['records/a/', 'records/a/甲-1/', 'p/', 'search/?q=onerror']) {
    await page.goto(base + path);
    await page.waitForSelector(`main >> text=${JSON.stringify(markup).slice(1, 11)}`);
    const found = await page.evaluate(() => [
      window.ran,
      [...document.links].filter((link) => link.protocol === 'javascript:').length,
      [...document.images].map((image) => image.alt),
    ]);
    expect(found, path).toEqual([undefined, 0, path === 'p/' ? ['d'] : []]);
  }
});
