// The nine reports of Academia Historica's specification.
import { beforeAll, describe, expect, test } from 'vitest';
import { archive, FILES, FULL_SUMMARY, PAPERS, PHOTOS } from './archive.ts';
import { A4, faultsOfLayout, MM, reportsOn } from './printed.ts';

const [GOVERNMENT, CKS_PAPERS, CKS_PHOTOS] = [
  'national-government',
  'chiang-kai-shek-papers',
  'chiang-kai-shek-photos',
].map((scheme) => ({ scheme }));
const slashed = (day) => String(day).replace(/(....)(..)(..)/, '$1/$2/$3');
const spanOf = (starts, ends = starts) => [Math.min(...starts), Math.max(...ends)].map(slashed);
let reports;

beforeAll(() => {
  reports = reportsOn(archive());
});

describe('卷名目錄', () => {
  test('of the National Government has its heading, columns and type on every page', async () => {
    const files = FILES.filter(({ series }) => series === '06');
    const pdf = await reports.pdf('file-list', { ...GOVERNMENT, numbers: { 系列號: { from: '6', to: '6' } } });
    expect(pdf.pages.map(({ size }) => size)).toEqual([A4, A4, A4]);
    for (const [at, { text }] of pdf.pages.entries()) {
      expect(text).toContain(
        `國史館檔案卷名目錄全宗：001-國民政府系列：06-外交列印日期：2002/4/4使用者：館員卷數：${files.length}`,
      );
      expect(text).toContain('序號典藏號卷名時間(起)時間(迄)縮影號掃描頁數備註');
      expect(text).toContain(`第${at + 1}頁，共3頁`);
    }
    for (const [at, { path, title, start, end, pages, notes = '' }] of files.entries())
      expect(pdf.text).toContain(`${at + 1}001/064520/${path.slice(-3)}${title}${start}${end}249-0765${pages}${notes}`);
    const [page] = pdf.pages;
    const typeOf = (text) =>
      Promise.all(page.find(text).map(async (item) => `${item.size} ${await page.fontOf(item)}`));
    expect(await typeOf('國史館')).toEqual(['18 LXGWWenKaiTC-Bold']);
    expect(await typeOf('檔案卷名目錄')).toEqual(['16 LXGWWenKaiTC-Bold']);
    expect(await typeOf('列印日期')).toEqual(['12 NotoSerifTC-Regular']);
    expect(new Set(await typeOf('國民政府'))).toEqual(new Set(['12 NotoSerifTC-SemiBold']));
    expect(await typeOf('001/064520/001')).toEqual(['10 SourceSerif4-Regular', '10 SourceSerif4-SemiBold']);
    // 30 bytes and 20. A closing bracket never starts a line.
    expect(page.find(FILES[1].title).map(({ str }) => str.length)).toEqual([15, 14, 2]);
    expect(page.find(FILES[1].notes).map(({ str }) => str.length)).toEqual([10, 10]);
    expect(faultsOfLayout(pdf)).toEqual([]);
  });

  test("of the papers ends each number with the file's first item, and takes dates and notes from the items", async () => {
    const { pages } = await reports.pdf('file-list', CKS_PAPERS);
    expect(pages.map(({ size }) => size)).toEqual([A4, A4]);
    expect(pages[0].text).toContain('全宗：002-蔣中正總統文物副全宗：07-特交文卷系列：01-親批文件');
    expect(pages[0].text).toContain('卷數：2（合計4）序號典藏號卷名時間(起)時間(迄)件數備註');
    expect(pages[0].text).toContain('1002/07/01/00/017/001親批文件1931/01/111931/01/133附抄件17');
    expect(pages[0].text).toContain('2002/07/01/00/018/005');
    expect(pages[1].text).toContain('3002/08/01/02/001/001');
  });

  test('of the photographs counts the items of each file', async () => {
    const { pages } = await reports.pdf('file-list', CKS_PHOTOS);
    const count = PHOTOS.filter(({ file }) => file === '05/01/0001').length;
    expect(pages.map(({ size }) => size)).toEqual([A4, A4]);
    expect(pages[0].text).toContain('照片卷名目錄全宗：002-蔣中正總統文物副全宗：05-照片系列：01-總統蔣公影輯');
    expect(pages[0].text).toContain(
      `序號典藏號卷名時間件數備註1002/05/01/0001/001示範影集1958/11/01–1958/11/23${count}`,
    );
  });
});

describe('目次表', () => {
  test('of the papers has a page for each file', async () => {
    const { pages, records } = await reports.pdf('item-list', CKS_PAPERS);
    expect(records).toBe(PAPERS.length);
    expect(pages.map(({ size }) => size)).toEqual([...new Set(PAPERS.map(({ file }) => file))].map(() => A4));
    expect(pages[0].text).toContain(
      '檔案目次表全宗：002-蔣中正總統文物副全宗：07-特交文卷系列：01-親批文件卷號：017-親批文件',
    );
    expect(pages[0].text).toContain(`件數：3（合計${PAPERS.length}）序號典藏號文件摘要時間備註`);
    expect(pages[0].text).toContain('2002/07/01/00/017/002虛構的電報第2號，商議撥款及運送糧秣事宜1931/01/12附抄件17');
  });

  test('of the photographs lists one file, given by its numbers', async () => {
    const { pages } = await reports.pdf('item-list', {
      numbers: { subfonds: { from: '05', to: '05' }, file: { to: '1' } },
    });
    expect(pages.map(({ size }) => size)).toEqual([A4]);
    expect(pages[0].text).toContain(
      '照片目次表全宗：002-蔣中正總統文物副全宗：05-照片系列：01-總統蔣公影輯卷：0001-示範影集',
    );
    expect(pages[0].text).toContain('件數：23');
    expect(pages[0].text).toContain(`序號典藏號文件摘要時間備註1002/05/01/0001/001${FULL_SUMMARY}1958/11/01`);
  });
});

describe('數量統計表', () => {
  async function both(options) {
    const rows = await reports.rows('holdings', options);
    const { pages } = await reports.pdf('holdings', options);
    expect(pages.map(({ size }) => size)).toEqual([A4]);
    expect(pages[0].text).toContain(rows.flat().join(''));
    return [rows, pages[0].text];
  }

  test('of the National Government has all fifteen series', async () => {
    const [rows, text] = await both(GOVERNMENT);
    const tally = (files) => [
      String(files.length),
      ...spanOf(
        files.map(({ start }) => start),
        files.map(({ end }) => end),
      ),
    ];
    expect(text).toContain('國史館國民政府檔案數量統計表');
    expect(rows.map(([name]) => name).join(' ')).toBe(
      '系列 總類 主計 人事 行政（秘書與總務） 內政 外交 國防（軍事） 財政 教育 司法 經濟 交通 衛生（醫藥） 新聞 其他 合計',
    );
    expect(rows[0]).toEqual(['系列', '卷數', '時間(起)', '時間(迄)', '備註']);
    expect(rows[2]).toEqual(['主計', '0', '', '', '']);
    expect(rows[6]).toEqual(['外交', ...tally(FILES.filter(({ series }) => series === '06')), FILES[1].notes]);
    expect(rows.at(-1)).toEqual(['合計', ...tally(FILES), '']);
  });

  test('of the papers has a subtotal at each level, and leaves out the photographs', async () => {
    const [rows, text] = await both(CKS_PAPERS);
    const tally = (path) => {
      const items = PAPERS.filter(({ file }) => file.startsWith(path));
      return [new Set(items.map(({ file }) => file)).size, items.length, ...spanOf(items.map(({ date }) => date))].map(
        String,
      );
    };
    const empty = (name) => [name, '', '', '0', '0', '', '', ''];
    expect(text).toContain('蔣中正總統文物－檔案數量統計表');
    expect(rows).toEqual([
      ['副全宗', '系列', '副系列', '卷數', '件數', '時間(起)', '時間(迄)', '備註'],
      ...['籌筆', '革命文獻', '蔣氏宗譜', '家書', '文物圖書'].map(empty),
      ['特交文卷', '', '', ...tally('07'), ''],
      ['特交文卷', '親批文件', '', ...tally('07/01'), '附抄件17'],
      ['特交檔案', '', '', ...tally('08'), ''],
      ['特交檔案', '分類資料', '', ...tally('08/01'), ''],
      ['特交檔案', '分類資料', '軍事', ...tally('08/01/02'), '附抄件01'],
      ['特交檔案', '分類資料', '外交', ...tally('08/01/06'), ''],
      ...['特交文電', '其它'].map(empty),
      ['合計', '', '', ...tally(''), ''],
    ]);
  });

  test('of the photographs adds the copies to the items', async () => {
    const [rows, text] = await both(CKS_PHOTOS);
    const tally = (items) => {
      const prints = items.reduce((sum, { copies }) => sum + 1 + copies, 0);
      return [
        new Set(items.map(({ file }) => file)).size,
        items.length,
        prints,
        ...spanOf(items.map(({ date }) => date)),
      ].map(String);
    };
    expect(text).toContain('蔣中正總統文物－照片數量統計表');
    expect(rows).toHaveLength(1 + 8 + 1);
    expect(rows[0]).toEqual(['系列', '卷數', '件數', '張數', '時間(起)', '時間(迄)']);
    expect(rows[1]).toEqual(['總統蔣公影輯', ...tally(PHOTOS.filter(({ file }) => file.startsWith('05/01')))]);
    expect(rows.at(-1)).toEqual(['合計', ...tally(PHOTOS)]);
    const some = await reports.rows('holdings', { ...CKS_PHOTOS, dateFrom: '1958/11/20' });
    expect(some.at(-1)).toEqual(['合計', ...tally(PHOTOS.filter(({ date }) => date >= 19581120))]);
  });
});

test.each([
  ['labels-3x5', 2, 10, [16, 16, 8], 3],
  ['labels-6x8', 1, 8, [20, 20], 4],
])('%s has %i × %i labels inside the margins', async (name, across, down, lengths, dateLine) => {
  const pdf = await reports.pdf(name, CKS_PHOTOS);
  expect(pdf.problems).toEqual([]);
  expect(pdf.pages.map(({ size }) => size)).toEqual(Array(Math.ceil(PHOTOS.length / (across * down))).fill(A4));
  const [page] = pdf.pages;
  const width = ((210 - 2 * 31.7) / across) * MM;
  const height = ((297 - 2 * 6) / down) * MM;
  const placeOf = (x, y) => Math.floor((y - 6 * MM) / height) * across + Math.floor((x - 31.7 * MM) / width);
  for (const [at, { n, date }] of PHOTOS.slice(0, across * down).entries()) {
    const [number] = page.find(`01/0001/${String(n).padStart(3, '0')}`);
    const [day] = page.find(slashed(date));
    expect(placeOf(number.x, number.y - number.size)).toEqual(at);
    expect(placeOf(day.x + day.width, day.y)).toEqual(at);
  }
  const [[number], summary, [day]] = ['01/0001/001', FULL_SUMMARY, '1958/11/01'].map((text) => page.find(text));
  expect(summary.map(({ str }) => str.length)).toEqual(lengths);
  expect((day.y - number.y) / (summary[0].y - number.y)).toBeCloseTo(dateLine);
  expect(page.text).toContain('列印日期：2002/4/4使用者：館員');
  expect(faultsOfLayout(pdf)).toEqual([]);
});
