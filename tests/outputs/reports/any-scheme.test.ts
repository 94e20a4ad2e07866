// Reports are data: every scheme has the general ones, and an archive can write its own.
import { describe, expect, test } from 'vitest';
import { reportsOf } from '../../../src/outputs/reports/offers.ts';
import { catalogue, SAMPLE } from '../../support/files.ts';
import { messages, unitsOf } from '../../support/units.ts';
import { A4, faultsOfLayout, reportsOn, solid } from './printed.ts';

const MAPS = `levels:
  drawer: { label: 櫃 | Drawer, digits: 2 }
  sheet:
    label: 幅 | Sheet
    digits: 3
    fields: { title: , date: , price: { label: 購價 | Price, audience: staff } }
`;
const maps = (reports = '') =>
  catalogue({
    'schemes/maps.yaml': MAPS + reports,
    'records/m/index.yaml': 'scheme: maps\nnumber: 01\ntitle: Charts\n',
    'records/m/001.yaml': 'title: Harbour\ndate: 1921\nprice: 300\n',
    'records/m/002.yaml': 'title: Reef\ndate: 1930\n',
  });

test.each(['staff', 'public'])('every report of every built-in scheme can be made for the %s', async (audience) => {
  const reports = reportsOn(SAMPLE, audience);
  const offers = reportsOf(reports.view);
  for (const name of ['file-list', 'item-list', 'holdings', 'labels-3x5', 'labels-6x8', 'finding-aid'])
    expect(offers.find((offer) => offer.name === name).schemes).toHaveLength(7);
  for (const { name, schemes } of offers.filter(({ kind }) =>
    ['list', 'holdings', 'labels', 'book', 'records'].includes(kind),
  ))
    for (const scheme of schemes)
      expect((await reports.make(name, 'html', { scheme })).records, `${name} ${scheme}`).toBeGreaterThan(0);
  for (const name of ['file-list', 'holdings'])
    expect(faultsOfLayout(await reports.pdf(name, { language: audience === 'staff' ? 'en' : 'zh' }))).toEqual([]);
});

test("the holdings of a scheme of any depth add up to the catalogue's own counts", async () => {
  const units = Object.values(unitsOf(SAMPLE)).filter(({ collection }) => collection === 'qingyu-harbour');
  const [head, ...rows] = await reportsOn(SAMPLE).rows('holdings', { scheme: 'isad' });
  const total = rows.pop();
  for (const [column, level] of [
    ['卷數', 'file'],
    ['件數', 'item'],
  ]) {
    const at = head.indexOf(column);
    const count = units.filter((unit) => unit.level.key === level).length;
    expect(Number(total[at])).toEqual(count);
    expect(rows.reduce((sum, row) => sum + Number(row[at]), 0)).toEqual(count);
  }
});

test('a finding aid has a title page, contents that give the right pages, notes, and every public record', async () => {
  const pdf = await reportsOn(SAMPLE, 'public').pdf('finding-aid', { collection: 'qingyu-harbour' });
  const [title, contents, notes] = pdf.pages;
  expect(new Set(pdf.pages.map(({ size }) => String(size)))).toEqual(new Set([String(A4)]));
  expect(title.text).toMatch(
    /^青嶼鄉文獻室（虛構）青嶼港務所檔案（虛構）檔案目錄全宗QY1921–1968.*列印日期：2002\/4\/4使用者：館員$/,
  );
  expect(notes.text).toContain('傳記歷史註青嶼是為了示範而虛構的離島。');
  expect(notes.text).toContain('•燈塔日誌•船舶往來著錄依據的標準見國際檔案理事會<https://www.ica.org/>');
  const units = Object.values(unitsOf(SAMPLE, 'public')).filter(({ collection }) => collection === 'qingyu-harbour');
  for (const { reference, title, children, parent, level } of units.filter((unit) => unit.parent)) {
    if (children.length === 0) expect(pdf.text).toContain(solid(reference + title));
    if (children.length === 0 || parent.parent) continue;
    const [entry] = contents.find(title);
    const folio = contents.items.findLast(({ y }) => Math.abs(y - entry.y) < 2).str;
    expect(pdf.pages[folio - 1].text).toContain(title + level.label.zh + reference);
  }
  expect((await pdf.document.getOutline()).map((entry) => entry.title)).toEqual(['概述', '檔案清單']);
  expect(faultsOfLayout(pdf)).toEqual([]);
});

describe("an archive's own scheme", () => {
  test('has the general reports without naming any', async () => {
    const reports = reportsOn(maps());
    expect((await reports.rows('item-list')).map((row) => row.join(' '))).toEqual([
      '序號 典藏號 題名 時間',
      '1 01001 Harbour 1921',
      '2 01002 Reef 1930',
    ]);
    expect((await reports.rows('holdings')).at(-1)).toEqual(['合計', '1', '2', '1921', '1930']);
  });

  test('adds a report and drops another, and the public one lacks the column for staff', async () => {
    const root = maps(`reports:
  labels-6x8: { offered: false }
  prices:
    kind: list
    label: 價目 | Prices
    paper: A5
    landscape: true
    columns: [{ code: 'M{drawer}.{sheet}' }, { field: drawer.title, label: Drawer }, { field: price }]
`);
    const reports = reportsOn(root);
    const offers = reportsOf(reports.view);
    expect(offers.map(({ name }) => name)).not.toContain('labels-6x8');
    expect(offers.at(-1)).toMatchObject({
      name: 'prices',
      label: { zh: '價目', en: 'Prices' },
      formats: ['pdf', 'html', 'csv', 'xlsx'],
    });
    expect(
      offers
        .at(-1)
        .options.find(({ type }) => type === 'ranges')
        .choices.map(({ label }) => label.en),
    ).toEqual(['Drawer', 'Sheet']);
    const { pages } = await reports.pdf('prices', { language: 'en' });
    expect(pages.map(({ size }) => size)).toEqual([[210, 148]]);
    expect(pages[0].text).toContain('PriceM01.001Charts300');
    expect((await reportsOn(root, 'public').rows('prices'))[1]).toEqual(['M01.001', 'Charts']);
  });

  test.each([
    [
      '{ kind: list, columns: [{ field: prize }] }',
      /maps.yaml:8: error: reports.own.columns.0.field: "prize" names nothing here.\s+Did you mean "price"/,
    ],
    ['{ kind: list, level: shelf, columns: [{ show: title }] }', /reports.own.level: "shelf" names nothing here/],
    ['{ kind: list, columns: [{ show: title, count: sheet }] }', /A column says one thing/],
    ['{ kind: list }', /The report has no columns/],
    ['{ label: Own }', /The report has no kind/],
    ['{ kind: form, group: price }', /reports.own.group: "price" names nothing here/],
    ['{ kind: labels, across: 5 }', /4 lines of 32 bytes in 10 pt do not fit on a label/],
  ])('is told what is wrong with %s', (report, message) => {
    expect(messages(maps(`reports:\n  own: ${report}\n`))).toMatch(message);
  });
});
