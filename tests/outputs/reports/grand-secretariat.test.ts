// The reports of the Grand Secretariat's specification.
import { beforeAll, expect, test } from 'vitest';
import { archive, MEMORIALS } from './archive.ts';
import { A4, faultsOfLayout, reportsOn } from './printed.ts';

const GS = { collection: 'gs' };
const count = (isCounted) => MEMORIALS.filter(isCounted).length;
let reports;

beforeAll(() => {
  reports = reportsOn(archive());
});

test('the register is A3 landscape, in the order of its numbers, with the rights and the date on every page', async () => {
  const pdf = await reports.pdf('register');
  expect(pdf.pages.map(({ size }) => size)).toEqual(Array(3).fill([420, 297]));
  for (const { text } of pdf.pages)
    for (const words of [
      '明清檔案內閣大庫登錄簿',
      '登錄號題名事由登錄日期',
      '中央研究院歷史語言研究所版權所有',
      '列印日期：2002/4/4',
      `件數：${MEMORIALS.length}`,
    ])
      expect(text).toContain(words);
  expect(pdf.text.match(/9\d{5}-001(?=題報河工)/g)).toEqual(MEMORIALS.map(({ reference }) => reference));
  expect(pdf.text).toContain('900003-001題報河工第3件（虛構）虛構：900003-001題報撥解河工銀兩數目。2001/09/03');
  expect(faultsOfLayout(pdf)).toEqual([]);
});

test.each([
  [{ since: '20010905', until: '2001/9/10' }, ({ catalogued }) => catalogued >= 20010905 && catalogued <= 20010910],
  [{ work: 'updated' }, ({ modified }) => modified],
  [{ cataloguer: 'B02' }, ({ cataloguer, modifier }) => cataloguer === 'B02' || modifier],
  [{ cataloguer: 'B02', work: 'new' }, ({ cataloguer }) => cataloguer === 'B02'],
  // A01 added these and B02 updated them in November, so A01 did nothing then.
  [{ cataloguer: 'A01', since: '2001-11' }, () => false],
  [{ from: '900010', to: '900012', level: '件' }, ({ reference }) => /^90001[012]/.test(reference)],
  [{ record: 'records/gs/001/' }, ({ path }) => path.startsWith('001')],
])('proofreading is limited by %j', async (limits, isWanted) => {
  const [, ...rows] = await reports.rows('proofreading', { ...GS, ...limits });
  expect(rows.map((row) => row[2]).sort()).toEqual(MEMORIALS.filter(isWanted).map(({ reference }) => reference));
});

test('proofreading prints the chosen fields, even when empty, under the chosen title', async () => {
  const options = { ...GS, level: 'item', title: '九月校對', fields: ['題名', 'notes', '責任者'], to: '900020' };
  const pdf = await reports.pdf('proofreading', options);
  expect(pdf.pages.map(({ size }) => size)).toEqual([A4, A4, A4]);
  expect(pdf.pages[0].text).toMatch(/九月校對.*筆數：20/);
  expect(pdf.text).toContain('件900002-001records/gs/001/900002/001.yaml題名題報河工第2件（虛構）備註責任者于成龍件');
  expect(pdf.text).not.toContain('事由');
  // A page never opens with the fields of a record that it does not name.
  for (const { text } of pdf.pages) expect(text).toMatch(/層次件件9000\d\d-001/);
});

test('field statistics count each value, level by level', async () => {
  const rows = await reports.rows('field-statistics', GS);
  const counted = (level, field) =>
    rows.filter((row) => row[1] === level && row[2] === field).map((row) => row.slice(3).join(' '));
  const [memorials, others] = ['題本', '奏摺'].map((wanted) => count(({ type }) => type === wanted));
  expect(counted('件', '文件別')).toEqual([`題本 ${memorials}`, `奏摺 ${others}`]);
  for (const level of ['案', '件'])
    expect(counted(level, '責任者 - 名稱')).toContain(`張廷玉 ${count(({ signatory }) => signatory === '張廷玉')}`);
  const { pages } = await reports.pdf('field-statistics', GS);
  expect(pages.map(({ size }) => size)).toEqual([A4]);
  expect(pages[0].text).toContain(
    `件/文件別筆數：${MEMORIALS.length}題本${memorials}奏摺${others}合計${MEMORIALS.length}`,
  );
});

test('work statistics count what was added and updated, by period and person', async () => {
  const tally = (who, period) => {
    const added = count(
      ({ cataloguer, catalogued }) => cataloguer.startsWith(who) && String(catalogued).startsWith(period),
    );
    const updated = count(({ modifier, modified }) => modifier?.startsWith(who) && String(modified).startsWith(period));
    return [added, updated, added + updated].map(String);
  };
  expect(await reports.rows('work-statistics', GS)).toEqual([
    ['期間', '著錄人員', '新增', '更新', '合計'],
    ['2001-09', 'A01', ...tally('A01', '200109')],
    ['2001-10', 'A01', ...tally('A01', '200110')],
    ['2001-10', 'B02', ...tally('B02', '200110')],
    ['2001-11', 'B02', ...tally('B02', '200111')],
    ['合計', 'A01', ...tally('A01', '')],
    ['合計', 'B02', ...tally('B02', '')],
    ['合計', '', ...tally('', '')],
  ]);
  const { pages } = await reports.pdf('work-statistics', {
    ...GS,
    cataloguer: 'B02',
    since: '20011001',
    until: '20011130',
    period: 'year',
  });
  const [added, updated] = tally('B02', '');
  expect(pages.map(({ size }) => size)).toEqual([A4]);
  expect(pages[0].text).toContain('限制區段說明著錄人員：B02著錄性質：合併著錄日期：20011001–20011130');
  expect(pages[0].text).toContain(`總筆數${added}(新增)；${updated}(更新)登錄號900010-001(更)；900020-001(更)`);
  expect(pages[0].text).toContain('900051-001(新)');
  expect(pages[0].text).toContain(`2001B02${tally('B02', '').join('')}`);
});

test('a contract is printed filled, or blank', async () => {
  const filled = await reports.pdf('contract');
  const blank = await reports.pdf('contract', { blank: true });
  expect([...filled.pages, ...blank.pages].map(({ size }) => size)).toEqual([A4, A4]);
  expect(filled.text).toContain(
    '登錄號900007-001契約號DEMO-7徵集方式□購買■捐贈□移轉立契時間西元2001年3月1日時分' +
      '立契甲方單位：示範文獻室（虛構）法定負責人：室主任立契乙方單位：青嶼港務所（虛構）法定負責人：' +
      '見證人律師：其他：契約全文內容甲方受贈乙方所藏題本一件。本契約為虛構。契約影像檔',
  );
  expect(blank.text).toContain(
    '登錄號契約號徵集方式□購買□捐贈□移轉立契時間西元年月日時分立契甲方單位：法定負責人：' +
      '立契乙方單位：法定負責人：見證人律師：其他：契約全文內容契約影像檔',
  );
});
