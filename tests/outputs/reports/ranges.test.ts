import { beforeAll, expect, test } from 'vitest';
import { archive, FILES } from './archive.ts';
import { reportsOn } from './printed.ts';

const item = (identifier, date) => `identifier: ${identifier}\nlevel: item\ntitle: T\ndate: ${date}\n`;
let reports;

beforeAll(() => {
  reports = reportsOn(
    archive({
      'records/a/index.yaml': 'identifier: A\ntitle: Papers\n',
      'records/a/1.yaml': item('A1', '[1920/1925, 1947]'),
      'records/a/2.yaml': item('A2', '民國36年'),
      'records/a/10.yaml': item('A10', '1935'),
    }),
  );
});

const listed = async (name, limits) => (await reports.rows(name, limits)).slice(1).map((row) => row[1]);
const government = (isWanted) =>
  FILES.filter(isWanted)
    .map(({ path }) => `001/${path.slice(0, 8).replaceAll('/', '')}/${path.slice(-3)}`)
    .sort();

test.each([
  [{ from: '001064520003', to: '001064520005' }, ({ path }) => /20\/00[345]/.test(path)],
  [{ from: '001/064520/039' }, ({ path }) => /20\/0(39|40)/.test(path)],
  [{ to: '00101' }, ({ series }) => series === '01'],
  [
    { numbers: { series: { from: '1', to: '6' }, 卷: { from: '40', to: '０４１' } } },
    ({ path }) => /04[01]$/.test(path),
  ],
  [{ dateFrom: '1930/02/01', dateTo: '民國20年' }, ({ start, end }) => start <= 19311231 && end >= 19300201],
  [{ from: '', dateTo: ' ', numbers: { series: { from: '' } }, fields: [] }, () => true],
])('files are chosen by %j', async (limits, isWanted) => {
  expect(await listed('file-list', { collection: 'ng', ...limits })).toEqual(government(isWanted));
});

test('a file is in a range by its items, and `00` finds those with no subseries', async () => {
  const papers = { scheme: 'chiang-kai-shek-papers' };
  expect(await listed('file-list', { ...papers, dateFrom: '1932', dateTo: '1932' })).toEqual(['002/07/01/00/018/005']);
  expect(await listed('file-list', { ...papers, numbers: { subseries: { to: '00' } } })).toHaveLength(2);
  expect(await listed('item-list', { ...papers, from: '0020701017002', to: '0020701017002' })).toEqual([
    '002/07/01/00/017/002',
  ]);
});

test('free codes are in natural order, and the gap between two dates is in no range', async () => {
  expect(await listed('item-list', { collection: 'a', from: 'A2', to: 'A10' })).toEqual(['A2', 'A10']);
  expect(await listed('item-list', { collection: 'a', to: 'A1' })).toEqual(['A1']);
  expect(await listed('item-list', { collection: 'a', dateFrom: '1935', dateTo: '1935' })).toEqual(['A10']);
  expect(await listed('item-list', { collection: 'a', dateFrom: '1945', dateTo: '1950' })).toEqual(['A1', 'A2']);
});

test.each([
  'file-list',
  'holdings',
  'labels-3x5',
  'proofreading',
  'field-statistics',
  'work-statistics',
  'contract',
  'finding-aid',
])('%s says so when its range is empty', async (name) => {
  const { bytes, records } = await reports.make(name, 'html', { dateFrom: '2500' });
  expect(records).toBe(0);
  expect(String(bytes)).toMatch(/範圍：時間 2500 – …[^]*此範圍內沒有紀錄。/);
});

test.each([
  [
    { from: '001064520005', to: '001064520003' },
    'The range of identifiers runs backwards, from 001064520005 to 001064520003. Swap its ends.',
  ],
  [
    { numbers: { file: { from: '10', to: '9' } } },
    'The range of file numbers runs backwards, from 10 to 9. Swap its ends.',
  ],
  [
    { dateFrom: '1950', dateTo: '1949/12/31' },
    'The range of dates runs backwards, from 1950 to 1949/12/31. Swap its ends.',
  ],
  [
    { since: '2002', until: '2001' },
    'The range of cataloguing dates runs backwards, from 2002 to 2001. Swap its ends.',
  ],
  [{ dateFrom: 'last week' }, '"last week" is no date. Write it like 1931/01/13, 1931 or 民國20年.'],
  [{ numbers: { file: { from: 'x' } } }, '"x" is no number of a file. Write it like file=1 or file=1..20.'],
  [{ numbers: { seres: { from: '1' } } }, /^There is no numbered level "seres" here. Did you mean "series"/],
  [{ collection: 'ngg' }, /^There is no collection "ngg" here. .*Choose from: a, cks, gs, ng.$/],
  [{ collection: 'ng', scheme: 'isad' }, 'The collection "ng" does not follow the scheme "isad".'],
  [{ blank: true }, /^file-list does not take --blank. It takes: --collection, --scheme, --range, --from/],
])('%j is refused', async (limits, message) => {
  const refusal = await reports.make('file-list', 'csv', limits).catch((cause) => cause);
  expect(refusal.blame).toBe('call');
  expect(refusal.message).toMatch(message);
});
