import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { checkCatalogue, importFiles } from '../../../src/index.ts';
import { codeOrder } from '../../../src/core/text/code-order.ts';
import { catalogue, contents, read, REFERENCE, scratch } from '../../support/files.ts';
import { bring, leaks, tryImport } from '../../support/imports.ts';
import { unitsOf } from '../../support/units.ts';

function imported(content, options?) {
  const into = options?.into ?? catalogue({});
  const result = tryImport(into, content, options);
  const targets = Object.fromEntries(result.tables[0].columns.map(({ header, target }) => [header, target]));
  const units = Object.values(unitsOf(into, 'public'));
  return { ...result, into, targets, units, codes: result.problems.map(({ code }) => code) };
}
const items = ({ units }) => units.slice(1).map(({ shown }) => shown);
const ROWS = '\nHA 12,Harbour at dawn,1931\nHA 14,Ferry timetable,1948\nHA 17,Letter to the pilot,1952\n';

describe('the code, title and date', () => {
  test.each([
    'Archivsignatur,Aktentitel,Entstehungszeitraum (JJJJ)',
    'Cote du dossier,Intitulé,Dates extrêmes',
    'Código de referencia,TÍTULO DEL DOCUMENTO,Fecha(s)',
    'Notação,Título,Data de produção',
    'Segnatura attuale,Titolo proprio,Estremi cronologici',
    'Inventarisnummer,Omschrijving,Datering',
    '請求番号,表題,年月日',
    '관리번호,기록물 제목,생산년도',
    '數位典藏號,題名摘要,本件起迄日期',
    '件典藏號,件名標題,產生日期',
    '档案编号,文件题名,形成时间',
    'dc:identifier,Dublin Core:Title,dcterms:created',
    'field_local_identifier,objectTitle,field_edtf_date_created',
    'dc.identifier[en_US],dc.title[en_US],dc.date.issued',
    'Call No. (local),Brief description,Year taken',
    'Cód. título,Beschreibung des Gegenstandes,YYYY',
    'identifier_ssi,title_tesim,Datierung verbal',
    'Sygnatura,Tytuł,Kiedy',
  ])('are found under %s', (headers) => {
    const [first] = items(imported(headers + ROWS));
    expect([first.identifier, first.title, first.date].flat()).toEqual(['HA 12', 'Harbour at dawn', '1931']);
  });

  test('are the best columns of the whole table, and the summary says why', () => {
    const { targets, tables } = imported(
      'ID,Código de referência,Código da imagem,Name,Titel,Data de criação,Data da imagem\n' +
        [1, 2, 3, 4].map((n) => `${n},BR X,CP 9${n},Roe,View ${n},2015-06-2${n},190${n}`).join('\n'),
    );
    expect(targets).toMatchObject({ 'Código da imagem': 'identifier', Titel: 'title', 'Data da imagem': 'date' });
    expect(targets['Data de criação']).toBe('staff_only');
    expect(tables[0].columns[2].explanation).toContain('guessed: its header and cells make it the likeliest code');
  });

  test('pass over an empty column, and show the wording of a date that also has a start and an end', () => {
    const rows = ['Hotel Eastman', 'Republican House'].map(
      (name, at) => `M ${at},,${name},November 1978,1978-11-01,1978-11-30`,
    );
    const [first] = items(imported(['call_number,name,sponsor,date_string,date_start,date_end', ...rows].join('\n')));
    expect([first.title, first.date].flat()).toEqual(['Hotel Eastman', 'November 1978']);
  });

  test('are not taken from a column about the cataloguing, or about another unit', () => {
    const { targets } = imported(
      'Title,Date digitised,Scan date,Author ID,Box no.\nA,2020,2021,x-1,3\nB,2019,2022,x-2,4\n',
    );
    expect(Object.values(targets)).toEqual(['title', 'staff_only', 'staff_only', 'staff_only', 'box']);
  });

  test('let no description replace the titles of records that a table only adds to', () => {
    const { into } = imported(`identifier,title,date${ROWS}`);
    const [first] = items(imported('identifier,description\nHA 12,Boats at rest\nHA 14,A summer one\n', { into }));
    expect([first.title, first.scope]).toEqual([['Harbour at dawn'], ['Boats at rest']]);
  });

  test('keep rows apart that share a guessed code', () => {
    const result = imported('Signatur,Titel\nA 1,Erster Band\nA 1,Zweiter Band\nA 2,Register\n');
    expect(items(result).map(({ identifier, title }) => `${identifier} ${title}`)).toEqual([
      'A 1 Erster Band',
      'A 1 Zweiter Band',
      'A 2 Register',
    ]);
  });
});

describe('a column that sounds private', () => {
  const HEADERS = ['Bemerkungen', 'Interne Beschreibung', 'Description (internal)', 'Donor name', 'Geburtsdatum']
    .concat(['Observaciones', 'Notes privées', '備考', '捐贈者', '비고', 'Owner', 'Shelf location', 'Contact e-mail'])
    .concat(['Staff title', 'Restricted notes', 'Opmerkingen']);

  test.each(HEADERS)('%s is published by no guess, and by no flag', (header) => {
    const { into } = imported(`Cote,${header}\nA1,zzsecret one\nA2,zzsecret two\n`, { publishUnknown: true });
    expect(leaks(into)).toEqual([]);
  });

  test('by its cells stays with staff too', () => {
    const { into } = imported('title,Who,Flag\nA,zz@example.org,zz do not publish\n', { publishUnknown: true });
    expect(leaks(into)).toEqual([]);
  });
});

describe('an unknown column', () => {
  const TABLE = 'identifier,title,Wind,Remarks\nA1,Log,North-east,zzsecret\n';

  test('stays with staff', () => expect(items(imported(TABLE))[0].further_columns).toBeUndefined());

  test('is published under its header on request, even after an import that kept it', () => {
    const { into } = imported(TABLE);
    expect(items(imported(TABLE, { into, publishUnknown: true }))[0].further_columns).toEqual(['Wind, North-east']);
    expect(leaks(into)).toEqual([]);
  });

  test('is in the mapping file, which imports nothing, and then gives the same records', () => {
    const table = `Signatur,Titel,Laufzeit,"Wind: #1",Enthält\nA 1,Log,1931,NE,Fog\nA 2,Log 2,1932,SW,Rain\n`;
    const writeMap = join(scratch(), 'map.yaml');
    const into = catalogue({});
    tryImport(into, table, { writeMap });
    expect(Object.keys(contents(into))).toEqual(['catalogue.yaml']);
    expect(read(writeMap)).toMatch(/^Signatur: identifier #/m);
    expect(items(imported(table, { map: read(writeMap) }))).toEqual(items(imported(table)));
    expect(() => tryImport(into, table, { writeMap })).toThrow('exists already');
  });
});

test('a second header and rows of instructions are no records, and the header lends its words', () => {
  const result = imported(
    'PID,x,,Year\nIdentificador,Título del documento,Resumen,Fecha\n' +
      'Cada objeto necesita un código propio,,,Escriba la fecha completa si la conoce\n' +
      [1, 2, 3, 4].map((n) => `AB${n},Caja ${n},Pleitos,186${n}`).join('\n'),
  );
  expect(items(result).map(({ title, scope }) => `${title} ${scope}`)[0]).toBe('Caja 1 Pleitos');
  expect(result.codes).toEqual(['extra-header-row', 'extra-header-row']);
});

test('a folder stands for its tables and XML files', () => {
  const folder = scratch({
    'a.csv': 'identifier,title\nA,One\n',
    'in/b.tsv': 'identifier\ttitle\nB,\tTwo\n',
    'x.jpg': '',
    '~$a.xlsx': '',
  });
  const { tables, problems } = importFiles([folder], { into: join(folder, 'catalogue') });
  expect(tables.map(({ file }) => file.slice(folder.length))).toEqual(['/a.csv', '/in/b.tsv']);
  expect(problems.map(({ code }) => code)).toEqual(['files-skipped']);
});

test('one fault in many rows is one warning, and a date stands for a title', () => {
  const rows = Array.from({ length: 300 }, (_, n) => `N${n},${n % 3 ? 'Letter' : ''},${n % 6 ? '' : 1900 + n / 6}`);
  const { problems, into } = imported(`identifier,title,date\n${rows.join('\n')}\n`);
  expect(problems.map(({ cause }) => cause)).toEqual([expect.stringContaining('49 more are like it')]);
  expect(checkCatalogue(into)).toHaveLength(50);
});

describe('a column of dates', () => {
  const datesOf = (cells, options?) => {
    const result = imported(
      `identifier,title,date\n${cells.map((cell, at) => `D${at},T${at},"${cell}"`).join('\n')}\n`,
      options,
    );
    return [...result.units.slice(1).map(({ span }) => span && `${span.start}~${span.end}`), ...result.codes];
  };

  test.each([
    [
      ['4/25/1944', '4/12/1944'],
      ['19440425~19440425', '19440412~19440412'],
    ],
    [
      ['25/4/1944', '4/12/1944'],
      ['19440425~19440425', '19441204~19441204'],
    ],
    [
      ['4.25.1944', '4.12.1944'],
      ['19440425~19440425', '19440412~19440412'],
    ],
    [['4/12/1944'], [undefined, 'dates-order-unknown']],
    [
      ['4/25/1944', '25/4/1944', '4/12/1944'],
      ['19440425~19440425', '19440425~19440425', undefined, 'dates-order-unknown'],
    ],
    [
      ['1939/40', '1901-02'],
      ['19390000~19400000', '19010000~19020000'],
    ],
    [
      ['1944-07', '1901-02'],
      ['19440700~19440700', '19010200~19010200'],
    ],
    [
      ['1950', '1901-02'],
      ['19500000~19500000', undefined, 'dates-split-or-month'],
    ],
    [
      ['31/02/1950', 'whenever'],
      [undefined, undefined, 'dates-impossible', 'dates-not-placed'],
    ],
  ])('%j is read as %j', (cells, expected) => expect(datesOf(cells)).toEqual(expected));

  test('follows the option, or the catalogue’s setting', () => {
    expect(datesOf(['4/12/1944'], { dateOrder: 'day-first' })).toEqual(['19441204~19441204']);
    const into = catalogue({
      'catalogue.yaml': 'format: 1\ntitle: T\ndate_order: month-first\n',
      'records/a/index.yaml': 'title: A\ndate: 4/12/1944\n',
    });
    expect(Object.values(unitsOf(into))[0].span.start).toBe(19440412);
  });

  test('is completed by columns for the month, the day and "about"', () => {
    const result = imported('Titel,Jahr,Monat,Tag,ergänzende Datierung\nA,1931,3,5,\nB,1897,,,vor\n');
    expect(items(result).map(({ date }) => date[0])).toEqual(['1931/03/05', 'vor 1897']);
  });
});

describe('the order of rows', () => {
  const orderOf = (codes, more = () => '', header = '') =>
    imported(`identifier,title${header}\n${codes.map((code, at) => `${code},T${at}${more(at)}`).join('\n')}\n`)
      .units.slice(1)
      .map(({ identifier }) => identifier);

  test.each([
    [
      ['X', 'II', 'IX', 'V', 'I'],
      ['I', 'II', 'V', 'IX', 'X'],
    ],
    [
      ['卷十', '卷二', '卷一', '卷三'],
      ['卷一', '卷二', '卷三', '卷十'],
    ],
    [
      ['丙', '甲', '丁', '乙'],
      ['甲', '乙', '丙', '丁'],
    ],
    [
      ['b10', 'B2', 'a7', 'A30'],
      ['a7', 'A30', 'B2', 'b10'],
    ],
    [
      ['north', 'east', 'south'],
      ['north', 'east', 'south'],
    ],
  ])('%j is %j', (codes, expected) => expect(orderOf(codes)).toEqual(expected));

  test('is the table’s where that follows a column of positions, or the dates', () => {
    expect(orderOf(['A1', 'A2', 'A3'], (at) => `,${3 - at}`, ',order')).toEqual(['A3', 'A2', 'A1']);
    const codes = ['A5', 'A2', 'A9', 'A1', 'A7', 'A3'];
    expect(orderOf(codes, (at) => `,${1900 + at}`, ',date')).toEqual(codes);
  });

  test('counts letters past Z, and bis before ter', () => {
    const sorted = (codes) => codes.toSorted(codeOrder(codes).compare);
    expect(sorted(['AA', 'Z', 'B'])).toEqual(['B', 'Z', 'AA']);
    expect(sorted(['12 quater', '13', '12', '12 ter'])).toEqual(['12', '12 ter', '12 quater', '13']);
  });
});

describe('a catalogue that was made when fewer headers were known', () => {
  // As the first release wrote it: the code is a hash of the row's cells.
  const TABLE = 'Signatur,Titel,Bestand\nHA 12,Hafen,Stadt\nHA 14,Fähre,Stadt\n';
  const earlier = () => {
    const into = catalogue({});
    bring(into, TABLE, { map: 'Signatur: staff_only\nTitel: staff_only\nBestand: staff_only\n' });
    return catalogue(Object.fromEntries(Object.entries(contents(into)).filter(([path]) => path !== 'imports.yaml')));
  };

  test.each([
    ['the same table', TABLE],
    ['a corrected one', TABLE.replace('Hafen', 'Hafenbecken')],
  ])('gets no second record from %s, and publishes nothing that it kept for staff', (_, table) => {
    const into = earlier();
    const before = Object.keys(unitsOf(into));
    const { created } = tryImport(into, table);
    expect(created).toEqual([]);
    expect(Object.keys(unitsOf(into)).sort()).toEqual(before.sort());
    expect(JSON.stringify(Object.values(unitsOf(into, 'public')).map(({ shown }) => shown))).not.toContain('Fähre');
  });

  test('loses no public value when a column that it kept for staff now adds to a list', () => {
    const table = 'identifier,title,subject,Schlagworte\nA1,Map,Mills; Tides,Harbours of the north\n';
    const record =
      'identifier: A1\ntitle: Map\nsubjects: [Mills, Tides]\nstaff_only:\n  Schlagworte: Harbours of the north\n';
    const into = catalogue({ 'records/t/index.yaml': 'identifier: t\ntitle: t\n', 'records/t/A1.yaml': record });
    expect(items(imported(table, { into }))[0].subjects).toEqual(['Mills', 'Tides']);
    expect(items(imported(table, { into, publishUnknown: true }))[0].subjects).toHaveLength(3);
  });

  test('takes the new meanings on request, at the same addresses', () => {
    const into = earlier();
    const before = Object.keys(unitsOf(into)).sort();
    const result = imported(TABLE, { into, publishUnknown: true });
    expect(items(result).map(({ identifier, title }) => `${identifier} ${title}`)).toEqual([
      'HA 12 Hafen',
      'HA 14 Fähre',
    ]);
    expect(Object.keys(unitsOf(into)).sort()).toEqual(before);
    expect(tryImport(into, TABLE.replace('Hafen', 'Kai')).created).toEqual([]);
  });
});

test.skipIf(!REFERENCE).each([
  ['uster-photographs', '26ae67e2fc964a6788334ea0a3a3822f', '1885_1892_01_002', 18850000, 30],
  ['istmina-court', 'AHJCI.MFC.001', 'Caja 1', 18640000, 27],
  ['rui-barbosa', 'CLS SOC DOS6 CP98', 'Título: Igreja Notre-Dame Clignacourt', 19070312, 30],
  ['iphan', undefined, 'Imóvel à Rua Monsenhor Azevedo, n° 14', 19960509, 30],
  ['hirahara', 'coll001', 'Ikebana arrangement on a stand, 1944.', 19440000, 30],
  ['wax-demo', 'obj2', "Sulwan Al-Muta'a", 13000000, 12],
  ['contentdm-boxing', 'MG5388_10', 'Frank Young, University of Idaho boxing coach', 19500000, 30],
  ['anu-series', 'AU NBAC N193-001', 'Sydney Stock Exchange Stock and Share Lists', 19010107, 30],
])('the real table %s comes in whole', (name, code, title, start, rows) => {
  const into = join(scratch(), 'new');
  const file = join(REFERENCE, `samples/tables/others/${name}.csv`);
  const { tables } = importFiles([file], { into });
  const unit = Object.values(unitsOf(into, 'public')).find((one) => one.title === title);
  expect([tables[0].rows, code && unit.reference, unit.span.start]).toEqual([rows, code, start]);
  expect(checkCatalogue(into).filter(({ severity }) => severity === 'error')).toEqual([]);
  expect(importFiles([file], { into })).toMatchObject({ created: [], updated: [] });
});
