// A restriction sticks: no import lifts it, misses its record, or brings back what was kept for staff.
import { mkdirSync, readdirSync, renameSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { importFiles } from '../../../src/index.ts';
import { sessionAt } from '../../support/editor.ts';
import { catalogue, contents, read, scratch, write } from '../../support/files.ts';
import { after, bring, exported, leaks, tryImport } from '../../support/imports.ts';
import { FILE, general, government, unitsOf } from '../../support/units.ts';

const collectionsOf = (root) => readdirSync(join(root, 'records'));
const aid = (components, id = 'e') =>
  `<ead><eadheader><eadid>${id}</eadid></eadheader><archdesc level="fonds"><did><unitid>${id}</unitid><unittitle>Papers</unittitle></did><dsc>${components}</dsc></archdesc></ead>`;
const component = (title, inside = '', attributes = '') =>
  `<c ${attributes}><did><unittitle>${title}</unittitle></did>${inside}</c>`;

describe('the column choices for a source', () => {
  const table = (more = '') => `Identifier,Title,Notes\nA,Top,\nA/1,File,zz donor\n${more}`;
  const mapped = () => {
    const into = catalogue({});
    bring(into, table(), { name: 'list.csv', map: 'Notes: staff_only' });
    return into;
  };

  test('make an import without --map change nothing, and say so', () => {
    const into = mapped();
    const before = contents(into);
    const { tables } = tryImport(into, table(), { name: 'list.csv' });
    expect(contents(into)).toEqual(before);
    expect(tables[0].columns[2].explanation).toContain('imports.yaml');
  });

  test.each([
    ['new rows', 'list.csv', table('A/2,More,zz new\n')],
    ['another name', 'list 2027.csv', table('A/2,More,zz new\n')],
    ['other columns', 'update.csv', 'Identifier,NOTES ,Date\nA/2,zz new,1931\n'],
  ])('hold for %s', (_, name, content) => {
    const into = mapped();
    bring(into, content, { name });
    expect(leaks(into)).toEqual([]);
  });

  test('do not hold for a table that only shares the header', () => {
    const into = mapped();
    bring(into, 'Ref,Name,Notes\nB,Maps,Open\n', { name: 'maps.csv' });
    expect(unitsOf(into, 'public')['B'].shown.note).toEqual(['Open']);
  });

  test('include those that publish, and are replaced by a later --map', () => {
    const into = catalogue({});
    bring(into, 'id,Heading,Memo\n1,One,zz\n', { map: 'Heading: title\nMemo: note' });
    bring(into, 'id,Heading,Memo\n1,One,zz\n2,Two,zz\n', { map: 'Memo: staff_only' });
    bring(into, 'id,Heading,Memo\n3,Three,zz\n');
    expect(leaks(into)).toEqual([]);
    expect(unitsOf(into)['3'].title).toBe('Three');
  });

  test('are not written by a dry run, and stop an import if they cannot be read', () => {
    const into = catalogue({});
    bring(into, table(), { map: 'Notes: staff_only', dryRun: true });
    expect(readdirSync(into)).toEqual(['catalogue.yaml']);
    expect(() => tryImport(write(into, { 'imports.yaml': '<<<<<<< HEAD\n' }), table())).toThrow('imports.yaml:1');
  });
});

describe('text that a record keeps for staff', () => {
  const RECORD = 'identifier: A1\ntitle: One\n';
  const KEPT = `${RECORD}staff_only:\n  memo: The donor zzlives at the mill.\n  name: zzRoe\n`;

  test.each(['csv', 'ead', 'ead3'])('does not return from an older %s export', (format) => {
    const root = catalogue(general(`${RECORD}note: The donor zzlives at the mill.\npeople: [Lin, zzRoe]\n`));
    const old = exported(root, format, 'staff').replace('One', 'Uno');
    write(root, { 'records/a/1.yaml': KEPT });
    expect(bring(root, old)).toContain('keeps for staff, so that text is not published');
    expect(leaks(root)).toEqual([]);
    expect(unitsOf(root)['A1']).toMatchObject({ title: 'Uno', shown: { people: ['Lin'] } });
  });

  test.each([
    ['in another field', 'Description', 'the donor ZZLIVES at the mill'],
    ['inside a longer text', 'Notes', '"Given in 1950. The donor zzlives at the mill. Unsorted."'],
    ['in part', 'Notes', 'donor zzlives at'],
    ['as a title', 'Title', 'zzRoe'],
  ])('does not return %s, and the cell is kept', (_, header, cell) => {
    const root = catalogue(general(KEPT));
    bring(root, `id,${header}\nA1,${cell}\n`, { name: 'a.csv' });
    expect(leaks(root)).toEqual([]);
    expect(Object.values(unitsOf(root)['A1'].kept).flat()).toContain(cell.replaceAll('"', ''));
  });

  test("leaves a note's other paragraphs to be published", () => {
    const root = catalogue(general(KEPT));
    bring(root, 'id,Notes\nA1,"Given in 1950.\n\nThe donor zzlives at the mill."\n', { name: 'a.csv' });
    expect(unitsOf(root, 'public')['A1'].shown.note).toEqual(['Given in 1950.']);
  });

  test('returns if --map names the column and the field in that very call', () => {
    const root = catalogue(general(KEPT));
    const table = 'id,Notes,People\nA1,The donor zzlives at the mill.,zzRoe\n';
    bring(root, table, { name: 'a.csv', map: 'Notes: note' });
    expect(leaks(root)).toEqual(['zzlives']);
    bring(write(root, { 'records/a/1.yaml': KEPT }), table, { name: 'a.csv' });
    expect(leaks(root)).toEqual([]);
  });

  test('does not return from a finding aid that no longer marks it', () => {
    const noted = (mark) => aid(component('Letter', `<odd><p>Open.</p><p ${mark}>zzsecret</p></odd>`));
    expect(after(noted('audience="internal"'), noted('')).leaks).toEqual([]);
  });

  test('does not return in a field for the public from a field for staff', () => {
    const root = catalogue(government(`${FILE}備註: zz家屬要求\n`));
    bring(root, '典藏號,內容描述\n001064520001,zz家屬要求\n', { scheme: 'national-government' });
    expect(leaks(root)).toEqual([]);
  });
});

describe('a row that withholds', () => {
  const listed = (...names) => {
    const into = catalogue({});
    for (const name of names)
      bring(into, `Identifier,Title\nP001,Open ${name}\nP002,zz ${name}\n7,zz7 ${name}\n`, { name });
    return into;
  };

  test.each([
    ['under another title', 'Identifier,Title,Withheld\nP002,Closed file,yes\n7,Closed file,yes\n'],
    ['with no title', 'Identifier,Visible\nP001,yes\nP002,no\n7,no\n'],
    ['in another spelling', 'Identifier,Title,Withheld\np 2,,yes\n007,,yes\n'],
    ['by an embargo', 'Identifier,Title,Embargo\nP002,Closed file,2045\n7,x,2045\n'],
    [
      "in AtoM's form",
      'legacyId,parentId,identifier,title,publicationStatus\n1,,P002,Closed file,Draft\n2,,7,x,Draft\n',
    ],
  ])('withholds its record %s, and makes no second collection', (_, table) => {
    const into = listed('list.csv');
    bring(into, table, { name: 'takedown.csv' });
    expect(leaks(into)).toEqual([]);
    expect(collectionsOf(into)).toEqual(['list']);
    expect(unitsOf(into, 'public')).toHaveProperty('P001');
    expect(tryImport(into, table, { name: 'takedown.csv' })).toMatchObject({ created: [], updated: [] });
  });

  test('loses none of its values, and replaces none', () => {
    const into = listed('list.csv');
    bring(into, 'Identifier,Title,Withheld,Reason\nP002,Closed file,yes,Complaint\n', { name: 'takedown.csv' });
    expect(unitsOf(into)['P002']).toMatchObject({
      title: 'zz list.csv',
      kept: { Reason: ['Complaint'], '題名 (other value)': ['Closed file'] },
    });
  });

  test('withholds a record of a numbered scheme without --scheme', () => {
    const root = catalogue(government(FILE.replace('租界', 'zz')));
    bring(root, '典藏號,不公開\n001064520001,是\n');
    expect(leaks(root)).toEqual([]);
    expect(collectionsOf(root)).toEqual(['ng']);
  });

  test('withholds a record that another file of the same call makes', () => {
    const folder = scratch({ 'list.csv': 'id,title\nP1,Open\nP2,zz\n', 'closed.csv': 'id,title,Withheld\nP2,x,yes\n' });
    const into = catalogue({});
    importFiles([join(folder, 'list.csv'), join(folder, 'closed.csv')], { into });
    expect(leaks(into)).toEqual([]);
    expect(collectionsOf(into)).toEqual(['list']);
  });

  test.each(['Closed file', 'zz a.csv'])('is an error that names them if several match (%s)', (title) => {
    const into = listed('a.csv', 'b.csv');
    const before = contents(into);
    const { messages } = tryImport(into, `Identifier,Title,Withheld\nP002,${title},yes\n`, { name: 'takedown.csv' });
    expect(messages).toContain(
      'error: This row withholds P002, and several records have that identifier: records/a/P002.yaml, records/b/P002.yaml.',
    );
    expect(contents(into)).toEqual(before);
  });

  test.each([
    ['a column', 'takedown.csv', 'Identifier,Collection ID,Withheld\nP002,b,yes\n'],
    [
      'its other rows',
      'saved again.csv',
      'Identifier,Title,Withheld\nP001,Open b.csv,\nP002,zz b.csv,yes\n7,zz7 b.csv,\n',
    ],
  ])('is no error if %s says which collection is meant', (_, name, table) => {
    const into = listed('a.csv', 'b.csv');
    bring(into, table, { name });
    expect(
      [read(into, 'records/a/P002.yaml'), read(into, 'records/b/P002.yaml')].map((text) => text.includes('staff')),
    ).toEqual([false, true]);
  });

  test("leaves another finding aid's component of the same number alone", () => {
    const numbered = (mark) => `<c ${mark}><did><unitid>1</unitid><unittitle>Letters</unittitle></did></c>`;
    const { into } = after(aid(numbered(''), 'e'), aid(numbered('audience="internal"'), 'f'));
    expect(unitsOf(into, 'public')['1'].collection).toBe('e');
  });
});

describe('a row that is moved under a withheld parent', () => {
  const tree = (restriction) =>
    catalogue({
      'records/a/index.yaml': 'identifier: A\ntitle: Top\n',
      'records/a/s1/index.yaml': 'identifier: S1\ntitle: Open\n',
      'records/a/s1/f.yaml': 'identifier: F1\ntitle: zz\n',
      'records/a/s2.yaml': `identifier: S2\ntitle: Closed\n${restriction}\n`,
    });
  const moved = (root, parent) => exported(root, 'csv', 'staff').replace(/(?<="F1".*)"S1"/, `"${parent}"`);

  test.each(['S2', 's 2'])('is withheld in an exported table (%s)', (parent) => {
    const root = tree('audience: staff');
    bring(root, moved(root, parent));
    expect(unitsOf(root)['F1'].audience).toBe('staff');
  });

  test('is withheld for as long as that parent is', () => {
    const root = tree('closed_until: 2045');
    bring(root, 'Identifier,Parent\nF1,S2\n');
    expect(unitsOf(root)['F1']).toMatchObject({ audience: undefined, embargoes: { closed_until: '2046-01-01' } });
  });

  test('is withheld in a finding aid, though only the catalogue withholds the parent', () => {
    const root = tree('audience: staff');
    const unit = (code, title, inside = '') =>
      `<c><did><unitid>${code}</unitid><unittitle>${title}</unittitle></did>${inside}</c>`;
    bring(root, aid(unit('S1', 'Open') + unit('S2', 'Closed', unit('F1', 'zz')), 'A'));
    expect(leaks(root)).toEqual([]);
  });

  test('is withheld if it has no code', () => {
    const series = (first, second) =>
      aid(component('Open', first) + component('Closed', second, 'audience="internal"'));
    expect(after(series(component('zz'), ''), series('', component('zz'))).leaks).toEqual([]);
    const table = (name) => `series,title,Withheld\nOpen,Map,\n${name},zz,${name === 'Open' ? '' : 'yes'}\n`;
    expect(after(table('Open'), table('Closed')).leaks).toEqual([]);
  });
});

describe('a withheld record that has moved', () => {
  test('is not published at its old number by its old row', () => {
    const root = catalogue(government(`${FILE.replace('租界', 'zz')}audience: staff\n`));
    sessionAt(root).move({ id: 'records/ng/06/45/20/001', parent: 'records/ng/06/45/20', names: ['5'] });
    const messages = bring(root, '典藏號,卷名,內容描述\n001064520001,zz收回,收回租地\n', {
      scheme: 'national-government',
    });
    expect(leaks(root)).toEqual([]);
    expect(messages).toContain('repeats what records/ng/06/45/20/005.yaml withholds');
  });

  test('is not published in its old collection', () => {
    const table = 'id,title\nF1,zz\nF2,Open\n';
    const { into } = after(table);
    mkdirSync(join(into, 'records/closed'));
    renameSync(join(into, 'records/t/F1.yaml'), join(into, 'records/closed/F1.yaml'));
    bring(write(into, { 'records/closed/index.yaml': 'title: Closed\naudience: staff\n' }), table);
    expect(leaks(into)).toEqual([]);
  });

  test('does not withhold a new row that only shares its title', () => {
    const { units } = after('id,title,Withheld\nF1,Minutes,yes\nF2,Maps,\n', 'id,title\nF3,Minutes\n');
    expect(units['F3'].internal).toBe(false);
  });
});

test('an import does not make a scan public that its record lists for staff', () => {
  const into = catalogue({});
  const table = (grade) => `登錄號,題名,影像-影像檔,影像-說明\n123101-001,題,a.jpg,${grade}\n`;
  bring(into, table('國家典藏'), { scheme: 'grand-secretariat' });
  expect(bring(into, table('公用典藏'), { scheme: 'grand-secretariat' })).toContain(
    'An import never lifts a restriction',
  );
  expect(unitsOf(into, 'public')['123101-001'].scans.open).toBe(false);
});

describe('a unit without a code that has moved', () => {
  const aid = (first, second) =>
    `<ead><eadheader><eadid>T</eadid></eadheader><archdesc><did><unittitle>Papers</unittitle></did>${[first, second]
      .map((inside, at) => `<c><did><unittitle>Series ${at}</unittitle></did>${inside}</c>`)
      .join('')}</archdesc></ead>`;
  const file = (attributes = '') => `<c${attributes}><did><unittitle>zz</unittitle></did></c>`;

  test('in a finding aid keeps its record, which a later restriction reaches', () => {
    const { leaks, units } = after(aid(file(), ''), aid('', file()), aid('', file(' audience="internal"')));
    expect(leaks).toEqual([]);
    expect(Object.keys(units).length).toBe(4);
  });

  test('in the catalogue is found by its key, though another has its title', () => {
    const { into } = after(aid(file(), file()));
    sessionAt(into).move({ id: 'records/t/Series-0/zz', parent: 'records/t', names: [] });
    bring(into, aid(file(' audience="internal"'), file()));
    const files = Object.values(unitsOf(into)).filter(({ title }) => title === 'zz');
    expect(files.map(({ record, internal }) => [record, internal]).sort()).toEqual([
      ['records/t/Series-1/zz.yaml', false],
      ['records/t/zz.yaml', true],
    ]);
  });

  test('in a table has its earlier record withheld too', () => {
    const table = (series, word) => `series,title,scope,restricted\nKept,a,,\n${series},zz,zz letters,${word}\n`;
    expect(after(table('Kept', ''), table('Other', ''), table('Other', 'yes')).leaks).toEqual([]);
  });
});
