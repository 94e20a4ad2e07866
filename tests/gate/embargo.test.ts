import { join } from 'node:path';
import { parse } from 'csv-parse/sync';
import { describe, expect, test } from 'vitest';
import { checkCatalogue, listReports, writeReport } from '../../src/index.ts';
import { fondsite } from '../support/cli.ts';
import { sessionAt } from '../support/editor.ts';
import { catalogue, read, scratch } from '../support/files.ts';
import { after, bring, exported, leakingFiles, leaks, setToday } from '../support/imports.ts';
import { FILE, general, government, messages, unitsOf } from '../support/units.ts';

const series = (lines, others = {}) =>
  catalogue({
    'records/a/index.yaml': 'identifier: A\ntitle: Papers\n',
    'records/a/s/index.yaml': `identifier: S\ntitle: Series\n${lines}\n`,
    'records/a/s/1.yaml': 'identifier: S/1\ntitle: zzsecret\ndigital_objects: https://example.org/zzsecret\n',
    ...others,
  });
const publicOn = (root, day) => {
  setToday(day);
  return Object.keys(unitsOf(root, 'public'));
};

test.each([
  ['closed_until: 2030-01-01', '2029-12-31', '2030-01-01'],
  ['closed_until: 2045', '2045-12-31', '2046-01-01'],
  ['closed_until: 2032/02', '2032-02-29', '2032-03-01'],
  ['closed_until: 2040s', '2049-12-31', '2050-01-01'],
  ['closed_until: 2020-01-01~2030-06-30', '2030-06-30', '2030-07-01'],
  ['closed_until: 20300023', '2030-12-31', '2031-01-01'],
  ['closed_until: [2028, 2031]', '2031-12-31', '2032-01-01'],
  ['開放日期: 民國119年3月5日', '2030-03-04', '2030-03-05'],
])('"%s" withholds a unit and all beneath it through %s', (line, lastClosed, firstOpen) => {
  const root = series(line);
  expect(publicOn(root, lastClosed)).toEqual(['A']);
  expect(publicOn(root, firstOpen)).toEqual(['A', 'S', 'S/1']);
});

test.each(['death of the donor', '01/02/2030', '2030-02-30', '2030~', '不詳', 'no', '1191231'])(
  '"%s" is no date, and closes for good with a warning',
  (text) => {
    const root = series(`closed_until: ${text}`);
    expect(publicOn(root, '2999-01-01')).toEqual(['A']);
    expect(messages(root)).toContain(`index.yaml:3: warning: closed_until: "${text}" cannot be read as a date`);
  },
);

test('a unit cannot open before the one above it, and an embargo that has ended lifts no other restriction', () => {
  const root = series('closed_until: 2040', {
    'records/a/s/2.yaml': 'identifier: S/2\nclosed_until: 2000\n',
    'records/a/3.yaml': 'identifier: T\nclosed_until: 2000\naudience: staff\n',
  });
  expect(publicOn(root, '2030-01-01')).toEqual(['A']);
});

test('a scheme with a field of that name keeps it as a field', () => {
  const root = series('開放日期: 2045', {
    'schemes/isad.yaml': 'every_level:\n  fields:\n    opened: { label: 開放日期 }\n',
  });
  expect(unitsOf(root, 'public')['S'].shown.opened).toEqual(['2045']);
});

test('a rebuild opens the records on the day, and their images on theirs', async () => {
  const root = series('closed_until: 2030-01-01\nimages_closed_until: 2031-01-01', {
    'records/a/s/1.yaml': 'identifier: S/1\ntitle: Letter\ndigital_objects: a.pdf\n',
    'scans/a.pdf': '%PDF-1.4 zzsecret',
  });
  const out = join(scratch(), 'site');
  const builtOn = async (day) => {
    setToday(day);
    const { stdout } = await fondsite(['build', root, '--out', out]);
    return [stdout.split(' into')[0], leakingFiles(out).length];
  };
  expect(await builtOn('2029-12-31')).toEqual(['Built 1 unit (2 withheld)', 0]);
  expect(await builtOn('2030-01-01')).toEqual(['Built 3 units', 0]);
  expect(await builtOn('2031-01-01')).toEqual(['Built 3 units', 1]);
});

test('an embargo holds in a numbered scheme, and for an authority', () => {
  const root = catalogue(
    government(`${FILE}影像使用限制: 開放\n影像開放日期: 2045\n`, {
      'authorities/people/x.yaml': 'name: zzsecret\naudience: public\nclosed_until: 2045\n',
    }),
  );
  expect(unitsOf(root, 'public')['001064520001'].scans.open).toBe(false);
  expect(exported(root, 'jsonl')).not.toMatch(/zzsecret|2045/);
});

test('check gives 90 days of notice, once for each embargo that will let something out', () => {
  setToday('2029-10-03');
  const root = series('closed_until: 2030-01-01', {
    'records/a/s/2.yaml': 'identifier: S/2\ntitle: b\naudience: staff\nclosed_until: 2029-12-01\n',
    'records/a/3.yaml': 'identifier: T\ntitle: c\nclosed_until: 2030-01-02\n',
    'records/a/4.yaml': 'identifier: U\ntitle: d\nimages_closed_until: 2029-11\n',
  });
  expect(checkCatalogue(root).map(({ file, line, cause }) => `${file}:${line} ${cause.split(',')[0]}`)).toEqual([
    'records/a/4.yaml:3 The images of U will open to the public on 2029-12-01',
    'records/a/s/index.yaml:3 S and 1 unit beneath it will open to the public on 2030-01-01',
  ]);
});

test('the report lists what opens in a period, and only for staff', async () => {
  const root = series('closed_until: 2030-01-01\nimages_closed_until: 2034', {
    'records/a/s/2.yaml': 'identifier: S/2\ntitle: Never\naudience: staff\n',
    'records/a/s/3.yaml': 'identifier: S/3\ntitle: Later\nclosed_until: 2045\n',
  });
  const out = join(scratch(), 'opening.csv');
  const listed = async (period) => {
    await writeReport(root, { name: 'opening', out, user: 'u', language: 'en', ...period });
    // An apostrophe keeps Excel from changing the date.
    return parse(read(out), { bom: true, from: 2 }).map(([day, what, code, , setBy]) =>
      [day.slice(1), what, code, setBy].join(' '),
    );
  };
  expect(await listed({ until: '2035' })).toEqual([
    '2030-01-01 Record S S',
    '2030-01-01 Record S/1 S',
    '2035-01-01 Images S S',
    '2035-01-01 Images S/1 S',
  ]);
  expect(await listed({ since: '2036' })).toEqual(['2046-01-01 Record S/3 S/3']);
  expect(listReports(root, { audience: 'public' }).reports.map(({ name }) => name)).not.toContain('opening');
});

test('the editor has the field, and says when a record beneath it opens', () => {
  const root = series('');
  const session = sessionAt(root);
  session.change('records/a/s', { closed_until: ['2045'] });
  expect(read(root, 'records/a/s/index.yaml')).toContain('closed_until: "2045"');
  expect(session.open({ target: { id: 'records/a/s/1' } })).toMatchObject({
    opens: '2046-01-01',
    row: { isWithheld: true },
  });
  expect(session.planMove({ id: 'records/a/s/1', parent: 'records/a', names: [] }).opened).toMatchObject([
    { what: 'record' },
  ]);
});

describe('an import', () => {
  test.each([
    ['Embargo', '2030-01-01', '2030-01-01'],
    ['Open date', '2045', '2045'],
    ['開放日期', '民國134年', '民國134年'],
    ['Embargo (yyyy-mm-dd)', 'Closed until 2045', '2045'],
    ['Sperrfrist', '31.12.2045', '31.12.2045'],
    ['restricted_until', 'death of the donor', 'death of the donor'],
  ])('reads the column %s', (header, cell, written) => {
    const { leaks, units } = after(`id,title,${header}\n1,zz,${cell}\n2,Open,\n3,Open,none\n`);
    expect(leaks).toEqual([]);
    expect(units['1']).toMatchObject({ embargoes: { closed_until: written }, audience: undefined });
    expect(units['2'].internal).toBe(false);
    expect(units['3'].internal).toBe(false);
  });

  test('still takes a yes under Embargo for a restriction with no end', () => {
    expect(after('id,title,Embargo\n1,zz,yes\n2,b,no\n').units['1'].audience).toBe('staff');
  });

  test("reads it in AtoM's table, and in a column added to an export", () => {
    const atom = after('legacyId,parentId,identifier,title,Embargo\n1,,A,Top,\n2,1,B,zz,2045\n');
    expect(atom.units['B'].embargoes).toEqual({ closed_until: '2045' });
    const root = catalogue(general('identifier: B\ntitle: zz\n'));
    bring(root, 'collection,scheme,revision,identifier,Open date\na,isad,,B,2045\n');
    expect(unitsOf(root)['B'].embargoes).toEqual({ closed_until: '2045' });
  });

  test('lengthens an embargo, and never shortens one', () => {
    const table = (date) => `id,title,Embargo\n1,zz,${date}\n2,b,\n`;
    const { units, messages } = after(table('2040'), table('2050'), table('2001'));
    expect(units['1'].embargoes.closed_until).toBe('2050');
    expect(units['1'].kept).toEqual({ 'closed_until (other value)': ['2040', '2001'] });
    expect(messages).toContain('An import never lifts a restriction');
  });

  test('closes a series that only embargoed rows name, until the first of them opens', () => {
    const { into, leaks } = after('id,series,title,Embargo\n1,zz,zz,2040\n2,zz,zz,2050\n3,Maps,Map,\n');
    expect(leaks).toEqual([]);
    expect(publicOn(into, '2041-01-01')).toContain('1');
  });

  test.each(['csv', 'ead', 'ead3'])('brings it back from a staff %s, with its end', (format) => {
    const into = catalogue({});
    bring(into, exported(series('closed_until: 2045\nimages_closed_until: 2050'), format, 'staff'));
    expect(leaks(into)).toEqual([]);
    expect(unitsOf(into)['S'].embargoes).toEqual({ closed_until: '2045', images_closed_until: '2050' });
    expect(publicOn(into, '2046-01-01')).toEqual(['A', 'S', 'S/1']);
  });
});
