import { existsSync } from 'node:fs';
import { join } from 'node:path';
import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { importFiles } from '../../../src/index.ts';
import { csvLine } from '../../../src/core/text/csv-line.ts';
import { fondsite } from '../../support/cli.ts';
import { contents, read, scratch, write } from '../../support/files.ts';
import { messages, unitsOf } from '../../support/units.ts';

/** Imports a table, and again, which must change nothing. The result must be fit to build. */
function imported(csv, { into = join(scratch(), 'catalogue'), ...options } = {}) {
  const file = join(scratch({ 'list.csv': csv }), 'list.csv');
  const { problems } = importFiles([file], { into, ...options });
  expect(problems.filter(({ severity }) => severity === 'error')).toEqual([]);
  expect(importFiles([file], { into, ...options })).toMatchObject({ created: [], updated: [] });
  expect(messages(into)).not.toContain(': error:');
  return {
    into,
    units: unitsOf(into),
    open: Object.keys(unitsOf(into, 'public')),
    said: problems.map(({ line, cause }) => `${line}: ${cause}`).join('\n'),
  };
}

const outline = (units) => {
  const draw = (unit) => unit.title + (unit.children.length > 0 ? `(${unit.children.map(draw).join(' ')})` : '');
  return Object.values(units)
    .filter(({ parent }) => !parent)
    .map(draw)
    .join(' ');
};

describe('the tree comes from', () => {
  test.each([
    ['nothing, in a flat list', 'ID,Title\n10,b\n2,a\n', 'list(a b)'],
    ["the table's order, without identifiers", 'Title\nz\na\nz\n', 'list(z a z)'],
    ['reference codes', 'Reference,Title\nMS 1/2/1,c\nMS 1,a\nMS 1/1,b\nMS 2,d\nMS 2/1,e\n', 'a(b MS 1/2(c)) d(e)'],
    ['codes whose ancestors are all missing', 'Reference,Title\n2019.1.1,a\n2019.1.2,b\n', '2019(2019.1(a b))'],
    ['a path', 'ID,Title,Path\n1,a,F / S / T\n2,b,F/∅/S/\n3,c,G > x/y\n', 'F(S(T(a) b)) G(x/y(c))'],
    ['a path that ends in the row itself', 'ID,Title,Path\nS1,S,F/S\n1,a,F/S\nF1,F,F\n', 'F(S(a))'],
    ['a column for each level', 'Fonds,Series,File title,Title\nF,S,X,a\nF,S,X,b\nF,T,X,c\n', 'F(S(X(a b)) T(X(c)))'],
    ['series without a fonds', 'Series,Title\nS,a\nT,b\n', 'list(S(a) T(b))'],
    ['a parent column', 'ID,Parent,Title\nc,b,three\nb,a,two\na,,one\n', 'one(two(three))'],
    [
      'levels and the order of rows',
      'ID,Level,Title\nx,Fonds,F\ny,Series,S\nw,Item,a\nz,Series,T\nv,Item,b\n',
      'F(S(a) T(b))',
    ],
  ])('%s', (_, csv, tree) => expect(outline(imported(csv).units)).toBe(tree));
});

test('a later table joins the tree that is there, and an unrelated one stays apart', () => {
  const { into } = imported('ID,Title\nMS-1,a\nMS-1/1,b\n');
  imported('ID,Title\nMS-1/2/1,c\nMS-1/1/1,d\n', { into });
  imported('ID,Title\n1,e\n', { into });
  importFiles([join(scratch({ 'other.csv': 'ID,Title\n1,f\n' }), 'other.csv')], { into });
  expect(Object.keys(contents(into)).sort()).toEqual([
    '.gitignore',
    'catalogue.yaml',
    ...['MS-1-1.yaml', 'MS-1-1/MS-1-1-1.yaml', 'MS-1-2/MS-1-2-1.yaml', 'MS-1-2/index.yaml', 'index.yaml'].map(
      (file) => `records/MS-1/${file}`,
    ),
    ...['list/1.yaml', 'list/index.yaml', 'other/1.yaml', 'other/index.yaml'].map((file) => `records/${file}`),
  ]);
});

describe('nothing is dropped', () => {
  test('an unmapped column is kept for staff', () => {
    const { units } = imported('典藏號,題名,備註,,密等,密等\n1,甲,待查,x,普通,密\n');
    expect(units['1'].kept).toEqual({ 備註: ['待查'], 'Column 4': ['x'], 密等: ['普通'], '密等 (2)': ['密'] });
  });

  test('a repeated identifier is reported with its rows, and both values kept', () => {
    const { units, said } = imported('ID,Title,Date\n1,First,\n2,Other,\n\n1,Second,1931\n');
    expect(units['1']).toMatchObject({
      shown: { title: ['First'], date: ['1931'] },
      kept: { '題名 (other value)': ['Second'] },
    });
    expect(said).toMatch(/is in rows 2 and 5[^]*"Second" in row 5 disagrees with "First" in row 2/);
  });

  test("items that disagree on their file's name", () => {
    const { units, said } = imported('典藏號,題名,卷名\n1-2-3-1,a,甲\n1-2-3-2,b,乙\n1-2-3-3,c,乙\n');
    expect(units['1-2-3']).toMatchObject({ title: '乙', kept: { '題名 (other value)': ['甲'] } });
    expect(said).toContain('"甲" in row 2 disagrees with "乙" in rows 3 and 4');
  });

  test('a row that may be a total is pointed out', () => {
    expect(imported('ID,Title\n1,a\n2,b\nTotal,\n').said).toBe('4: The row has no title, and is shown as Total.');
  });

  test('one identifier in two places', () => {
    const { units, said } = imported('ID,Title,Path\n1,a,F/S\n1,a,F/T\n');
    expect(outline(units)).toBe('F(S(a))');
    expect(units['1'].kept.Path).toEqual(['F/T']);
    expect(said).toContain('this row names another place');
  });

  test('a row without an identifier keeps the one that it got when the table is sorted and grows', () => {
    const before = imported('ID,Title\n1,a\n,b\n');
    const after = imported('ID,Title\n,c\n,b\n1,a\n');
    const madeUp = Object.values(before.units).find(({ title }) => title === 'b').identifier;
    expect(after.units[madeUp].title).toBe('b');
    expect(before.said).toBe(`3: The row has no identifier, so it gets ${madeUp}.`);
  });

  test('rows with one title and no identifier stay themselves when the table is sorted', () => {
    const { into } = imported('Title,Scope\nLetter,one\n');
    const before = imported('Title,Scope\nLetter,one\nLetter,two\nLetter,three\n', { into });
    const after = imported('Title,Scope\nLetter,three\nLetter,two\nLetter,one\n', { into });
    expect(Object.keys(after.units).sort()).toEqual(Object.keys(before.units).sort());
    expect(Object.keys(after.units).length).toBe(4);
    expect(after.said.includes('The table says')).toBe(false);
  });

  test('identifiers that would share a file or an address, or lead outside', () => {
    const { units, into } = imported('ID,Title\nA 1,a\na 1,b\nA:1,c\nindex,d\n..\\..\\x,e\nCON,f\n');
    expect(new Set(Object.values(units).map(({ address }) => address.toLowerCase())).size).toBe(7);
    expect(Object.keys(contents(join(into, '..'))).every((path) => path.startsWith('catalogue/'))).toBe(true);
  });

  test('whatever the table, every cell is somewhere in the catalogue', async () => {
    const cell = (...values) => fc.constantFrom('', ...values);
    const row = fc.tuple(
      cell('A/1', 'A/1/2', 'B-1-2-3', 'B-1-2-4', '7'),
      cell('one', 'two', 'sss'),
      cell('fff/sss', 'fff', 'ggg/ttt'),
      cell('xxx', 'one'),
      cell('red', 'blue'),
      cell('public', 'staff'),
    );
    const tables = fc.array(
      row.filter((cells) => cells.some(Boolean)),
      { minLength: 1, maxLength: 6 },
    );
    const property = fc.property(tables, (rows) => {
      const { into } = imported(
        [['ID', 'Title', 'Path', 'File title', 'Colour', 'Audience'], ...rows].map(csvLine).join(''),
      );
      const stored = Object.values(contents(into)).join('\n');
      const pieces = rows.flatMap((cells) => [cells[0], cells[1], ...cells[2].split('/'), cells[3], cells[4]]);
      expect(pieces.filter((piece) => !stored.includes(piece))).toEqual([]);
    });
    await fc.assert(property, { seed: 1, numRuns: 40 });
  });
});

describe('what is restricted stays so', () => {
  test.each([
    ['瀏覽限制', '開放', '限閱'],
    ['Publication status', 'Published', 'Draft'],
    ['Public', 'yes', ''],
    ['Restricted', 'no', 'until 2050'],
    ['Audience', '', 'reading room'],
  ])('by a column "%s"', (header, open, closed) => {
    expect(imported(`ID,Title,${header}\n1,a,${open}\n2,b,${closed}\n`).open).toEqual(['1', 'list']);
  });

  test('when one of two rows says so, and with an ancestor that only such rows name', () => {
    const csv =
      '典藏號,內容描述,卷名,瀏覽限制\n005050207003001,a,甲,開放\n005050207003001,a,甲,不開放\n005050207003002,b,甲,開放\n005050207004001,c,密卷,限閱\n';
    expect(imported(csv, { scheme: 'chiang-ching-kuo-photos' }).open.slice(4)).toEqual([
      '005050207003',
      '005050207003002',
    ]);
  });

  test('with a warning, when only its code names that ancestor', () => {
    const { open, said } = imported('ID,Title,Audience\nA,top,\nA/1/1,a,staff\nA/2,b,\n');
    expect(open).toEqual(['A', 'A/2']);
    expect(said).toEqual(expect.stringContaining('3: A/1 holds only withheld rows'));
  });

  test('when an older table is imported over it', () => {
    const csv = '典藏號,內容描述,瀏覽限制,公開對象\n005050207003001,a,開放,\n005050207003002,b,,public\n';
    const scheme = 'chiang-ching-kuo-photos';
    const { into } = imported(csv, { scheme });
    const folder = 'records/chiang-ching-kuo/05/02/07/003';
    write(into, {
      [`${folder}/001.yaml`]: 'description: a\n瀏覽限制: 不開放\n',
      [`${folder}/002.yaml`]: 'description: b\naudience: staff\n',
    });
    const again = imported(csv, { scheme, into });
    expect(again.open).toEqual(['005']);
    expect(again.said.match(/never lifts a restriction/g).length).toBe(2);
  });
});

describe('into a numbered scheme', () => {
  test('a row is placed by its identifier, however a spreadsheet saved it, or by its numbers', () => {
    const csv =
      '典藏號,系列號,副系列號,宗號,卷號,卷名,內容描述,時間-起,時間迄\n001064520001,,,,,a,x,19271006,19460323\n1064520002,,,,,b,x,,\n001/06/45/20/003,,,,,c,x,,\n,6,45,20,4,d,x,,\n';
    const { units, said } = imported(csv, { scheme: 'national-government' });
    expect(outline(units)).toBe('國民政府(外交(領域(租界(a b c d))))');
    expect(said).toBe('');
    expect(units['001064520001'].shown.date).toEqual(['1927/10/06 – 1946/03/23']);
  });

  test('papers, photographs and the earlier identifiers share one tree, with ancestors named from the rows', () => {
    const csv =
      '典藏號,卷名,文件摘要,內容摘要,拍攝時間起,人名資訊,入藏-來源\n0020701017012,親批,電文,,,甲;乙,侍從室\n00205010001008,玉照,,戎裝照,19260709,,\n';
    const { units } = imported(csv, { scheme: 'chiang-kai-shek-papers' });
    expect(outline(units)).toBe('蔣中正總統文物(照片(總統蔣公影輯(玉照(戎裝照))) 特交文卷(親批文件(親批(電文))))');
    expect(units['002070100017012'].shown.people).toEqual(['甲', '乙']);
    expect(units['002070100017'].shown.origin).toEqual(['侍從室']);
    expect(units['00205010001008'].shown.date).toEqual(['1926/07/09']);
  });

  test('groups and reign dates come from their boxes, and the dynasty picks the fonds', () => {
    const header =
      '登錄號,題名,事由,文件別,數量,保存狀況,責任者-名稱,責任者-職銜,責任日期-中曆-朝代,責任日期-中曆-年號,責任日期-中曆-紀年,批紅-描述,批紅-日期-中曆-年號,批紅-日期-中曆-紀年';
    const { units } = imported(
      `${header}\n123101-001,a,x,題本,1,殘,甲;乙,尚書;侍郎,清,嘉慶,10,依議,嘉慶,11\n000001-001,b,x,題本,1,整,丙,,明,崇禎,3,,,\n`,
      { scheme: 'grand-secretariat' },
    );
    expect(units['123101-001'].shown).toMatchObject({
      signatories: ['甲，尚書', '乙，侍郎'],
      date: ['清嘉慶10年（1805/01/31 – 1806/02/17）'],
      rescript: ['依議，嘉慶11年（1806/02/18 – 1807/02/06）'],
    });
    expect(units['123101'].above).toBe('001-002');
    expect(units['000001'].above).toBe('001-001');
  });

  test('a row without an identifier gets a free number beside its neighbours', () => {
    const { units, said } = imported('典藏號,卷名,內容描述\n001064520001,a,x\n,b,x\n001064520999,c,x\n', {
      scheme: 'national-government',
    });
    expect(units['001064520998'].title).toBe('b');
    expect(said).toEqual(expect.stringContaining('3: The row has no identifier. It gets 001064520998'));
  });
});

test('a changed table updates its records, and keeps comments, order and the old value', () => {
  const { into } = imported('ID,Title\n1,Old\n2,Same\n');
  write(into, { 'records/list/1.yaml': '# Checked in 2020\n題名: Old # from the cover\nbox: 017\nidentifier: "1"\n' });
  const { said } = imported('ID,Title\n1,New\n2,Same\n', { into });
  expect(read(into, 'records/list/1.yaml')).toBe(
    '# Checked in 2020\n題名: New # from the cover\nbox: 017\nidentifier: "1"\nstaff_only:\n  題名 (other value): Old\n',
  );
  expect(said).toContain('The table says "New", and records/list/1.yaml says "Old".');
});

describe('a file as people save it', () => {
  const clean = '典藏號,題名\n001,許功蓋\n002,"甲,乙"\n';
  test.each([
    ['with a mark and CRLF', `\uFEFF${clean.replaceAll('\n', '\r\n')}`],
    ['as UTF-16 with tabs', Buffer.from('\uFEFF典藏號\t題名\r\n001\t許功蓋\r\n002\t甲,乙\r\n', 'utf16le')],
    ['as Big5', Buffer.from('a8e5c2c3b8b92cc344a6570a3030312cb35ca55cbb5c0a3030322c22a5d22ca441220a', 'hex')],
    ['with semicolons', 'sep=;\n典藏號;題名\n001;許功蓋\n002;甲,乙\n'],
    [
      'with a title, a count and empty rows',
      '檢索結果\n共 2 筆,\n\n 典藏號 ,題名,\n="001",許功蓋,\n,,\n="002","甲,乙",\n',
    ],
  ])('%s', (_, saved) => expect(contents(imported(saved).into)).toEqual(contents(imported(clean).into)));
});

describe('the command', () => {
  const run = async (files, ...args) => {
    const cwd = scratch(files);
    return { ...(await fondsite(['import', 'a.csv', '--into', 'x', ...args], { cwd })), root: join(cwd, 'x') };
  };

  test('prints its mapping, which a file overrules', async () => {
    const { stdout, root } = await run(
      {
        'a.csv': 'Shelf,Heading,Group,Title\n1,a,S,Dr\n',
        'map.yaml': 'Shelf: identifier\nHeading: 題名\nGroup: series.title\nTitle: staff_only\n',
      },
      '--map',
      'map.yaml',
    );
    expect(stdout).toMatch(
      /Shelf +→ identifier.*\n +Heading → title.*\n +Group +→ series.title.*\n +Title +→ staff_only/,
    );
    expect(outline(unitsOf(root))).toBe('a(S(a))');
    expect(unitsOf(root)['1'].kept).toEqual({ Title: ['Dr'] });
  });

  test('writes nothing in a dry run', async () => {
    const { status, stdout, root } = await run({ 'a.csv': 'ID,Title,Private\n1,a,yes\n' }, '--dry-run');
    expect(stdout).toContain('The tables withhold 1 record from the public.');
    expect(status).toBe(0);
    expect(existsSync(root)).toBe(false);
    expect(stdout).toEqual(expect.stringContaining('create x/records/a/1.yaml'));
  });

  test.each([
    [
      'an unclosed quote',
      { 'a.csv': 'ID,Title\n1,a\n2,"b\n3,c\n' },
      [],
      'a.csv:3: error: A quoted cell in this row never ends.',
    ],
    [
      'a row with a stray comma',
      { 'a.csv': 'ID,Title,Public\n1,a,yes\n2,b,y,no\n' },
      [],
      'a.csv:3: error: The row has more cells',
    ],
    [
      'a file that was cut short',
      { 'a.csv': 'ID,Title,Private\n1,a,no\n2,b' },
      [],
      'a.csv:3: error: The last row ends early',
    ],
    ['a workbook', { 'a.csv': 'PK\x03\x04' }, [], 'The workbook is damaged'],
    ['a circle of parents', { 'a.csv': 'ID,Parent,Title\n1,2,a\n2,1,b\n' }, [], 'go round in a circle'],
    [
      'the wrong scheme',
      { 'a.csv': '典藏號,卷名\nMS1,a\n' },
      ['--scheme', 'executive-office'],
      '"MS1" is not an identifier of executive-office',
    ],
    [
      'a slip in the mapping',
      { 'a.csv': 'A,B\n1,a\n', m: 'A: titel\nb: scope\n' },
      ['--map', 'm'],
      'Did you mean "title"?',
    ],
  ])('refuses %s, and writes nothing', async (_, files, args, message) => {
    const { status, stderr, root } = await run(files, ...args);
    expect(status).toBe(1);
    expect(existsSync(root)).toBe(false);
    expect(stderr).toEqual(expect.stringContaining(message));
  });
});
