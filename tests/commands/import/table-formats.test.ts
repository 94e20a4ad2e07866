import { join } from 'node:path';
import { zipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import writeXlsx from 'write-excel-file/node';
import { checkCatalogue, importFiles } from '../../../src/index.ts';
import { formatWorded } from '../../../src/core/problems/formats.ts';
import { catalogue, scratch } from '../../support/files.ts';
import { general, unitsOf } from '../../support/units.ts';

function imported(content, { into = join(scratch(), 'new'), name = 't.xlsx', ...options } = {}) {
  const file = join(scratch({ [name]: content }), name);
  const result = importFiles([file], { into, ...options });
  return { ...result, into, messages: formatWorded(result.problems, 'text').replaceAll(file, name) };
}

describe('a workbook', () => {
  /** As another library writes one. */
  const workbook = (...sheets) => writeXlsx(sheets.map((data, at) => ({ data, sheet: `S${at + 1}` }))).toBuffer();
  const date = (iso, format) => ({ value: new Date(iso), type: Date, format });

  test('has its title lines, date cells, padded numbers and merged cells understood, and its other sheets named', async () => {
    const { into, messages } = imported(
      await workbook(
        [['Read me first']],
        [
          ['Box list'],
          [],
          ['Reference', 'Title', 'Date', 'Box'],
          [{ value: 7, format: '000' }, ' Letter ', date('1931-01-13', 'dd/mm/yyyy'), { value: 12, rowSpan: 2 }],
          ['008', '許功蓋', date('1946-05-01', 'mmm-yy'), null],
          [],
          [2070100017012, 0.1 + 0.2, 1947, date('2020-03-04', 'd-mmm')],
        ],
      ),
    );
    expect(
      Object.values(unitsOf(into))
        .slice(1)
        .map(({ shown }) => [shown.identifier, shown.title, shown.date, shown.box].flat()),
    ).toEqual([
      ['007', 'Letter', '1931/01/13', '12'],
      ['008', '許功蓋', '1946/05', '12'],
      ['2070100017012', '0.3', '1947', '4-Mar'],
    ]);
    expect(messages).toContain('The sheet "S1" has too few known headers, and is not imported.');
    expect(messages).toContain('t.xlsx:7: warning: D7: The cell holds the date 2020-03-04, and shows it as "4-Mar"');
  });

  test('has the zeros restored that the scheme settles', async () => {
    const { into } = imported(
      await workbook([
        ['典藏號', '文件摘要'],
        [2070100017012, '甲'],
      ]),
      { scheme: 'chiang-kai-shek-papers' },
    );
    expect(unitsOf(into)['002070100017012'].title).toBe('甲');
  });

  const bySheet = (rows, book = '', others = {}) =>
    zipSync(
      Object.fromEntries(
        Object.entries({
          'xl/workbook.xml': `<x:workbook>${book}<x:sheets><x:sheet name="S" r:id="a"/></x:sheets></x:workbook>`,
          'xl/_rels/workbook.xml.rels':
            '<R><Relationship Id="a" Target="/xl/s.xml"/><Relationship Id="b" Type="x/styles" Target="f.xml"/></R>',
          'xl/f.xml': '<s><cellXfs><xf/><xf numFmtId="31"/></cellXfs></s>',
          'xl/s.xml': `<x:worksheet><x:sheetData>${rows}</x:sheetData></x:worksheet>`,
          ...others,
        }).map(([path, text]) => [path, Buffer.from(text)]),
      ),
    );
  const text = (xml) => `<x:c t="inlineStr"><x:is>${xml}</x:is></x:c>`;
  const HEADER = `<x:row>${text('<x:t>title</x:t>')}${text('<x:t>date</x:t>')}</x:row>`;

  test('from a Mac or a Japanese Excel keeps its dates, and leaves the readings out of its text', () => {
    const row = `<x:row hidden="1">${text('<x:r><x:t>総督</x:t></x:r><x:r><x:t>府</x:t></x:r><x:rPh><x:t>ソウトクフ</x:t></x:rPh>')}<x:c s="1"><x:v>10000</x:v></x:c></x:row>`;
    const { into, messages } = imported(bySheet(HEADER + row, '<x:workbookPr date1904="1"/>'));
    expect(Object.values(unitsOf(into))[1].shown).toMatchObject({ title: ['総督府'], date: ['1931/05/19'] });
    expect(messages).toContain('The sheet hides row 2');
  });

  test.each([
    [
      () => bySheet(`${HEADER}<x:row><x:c r="A2"><x:f>1+1</x:f></x:c><x:c><x:v>1</x:v></x:c></x:row>`),
      'A2: The cell has a formula whose result was never saved.',
    ],
    [() => bySheet(`${HEADER}<x:row><x:c><x:v>1234567890123450000</x:v></x:c></x:row>`), 'Excel keeps only 15 digits'],
    [() => bySheet(HEADER + HEADER).subarray(0, 400), 'The workbook is damaged, or was cut short.'],
    [
      () => zipSync({ 'word/document.xml': Buffer.from('<w/>') }),
      'This is a zip archive or a document, not an XLSX workbook.',
    ],
    [() => Buffer.from('\xD0\xCF\x11\xE0', 'latin1'), 'This is an Office 97-2003 file, or a workbook with a password'],
  ])('is refused (%#)', (content, message) => {
    expect(imported(content())).toMatchObject({ created: [], messages: expect.stringContaining(message) });
  });
});

describe('codes that a spreadsheet has taken for numbers', () => {
  const csv = (text, options) => imported(text, { name: 't.csv', ...options });

  test('are refused where it rounded them', () => {
    expect(csv('典藏號,卷名\n1.06452E+09,甲\n', { scheme: 'national-government' }).messages).toBe(
      't.csv:2: error: 典藏號: A spreadsheet has rounded the code to "1.06452E+09" in row 2, and its digits are lost.\n    Format the column as text before the values go into it, and save the table again.\n',
    );
  });

  test('are named where no width settles their zeros', () => {
    expect(csv('id,title\n0011,a\n12,b\n').messages).toContain(
      '"12" is shorter than "0011", so a spreadsheet may have dropped its leading zeros, in row 3.',
    );
    expect(
      csv('典藏號,件名,影像掃描號\n00301210102001,甲,3540035003\n', { scheme: 'executive-office' }).messages,
    ).toContain('"3540035003" is shorter than "03540035003"');
  });

  test('are named in a date column', () => {
    expect(checkCatalogue(csv('id,title,date\na,b,11336\n').into)[0].fix).toContain(
      "a spreadsheet's number for 1931-01-13",
    );
  });

  test("find the catalogue's own records", () => {
    const into = catalogue(general('identifier: "0017"\ntitle: Letter\n'));
    expect(csv('id,title,extent\n17,Letter,1 leaf\n', { into })).toMatchObject({
      created: [],
      updated: ['records/a/1.yaml'],
    });
  });
});

test.each([
  ['Windows-1252', 'title\nLettre \xE0 la soci\xE9t\xE9 \x96 re\xE7ue\n', 'Lettre à la société – reçue'],
  ['Korean', 'title\n\xC1\xB6\xBC\xB1\xC0\xC7 \xB9\xAE\xBC\xAD\n', '조선의 문서'],
  ['GB18030', 'title\n\xD6\xD0\xB9\xFA\xB5\xC4\xB5\xB5\xB0\xB8\n', '中国的档案'],
])('a table in %s is read as that', (_, bytes, title) => {
  expect(Object.values(unitsOf(imported(Buffer.from(bytes, 'latin1'), { name: 't.tsv' }).into))[1].title).toBe(title);
});

describe("AtoM's template", () => {
  const COLUMNS =
    'legacyId,parentId,qubitParentSlug,accessionNumber,identifier,title,levelOfDescription,extentAndMedium,repository,archivalHistory,acquisition,scopeAndContent,appraisal,accruals,arrangement,accessConditions,reproductionConditions,language,script,languageNote,physicalCharacteristics,findingAids,locationOfOriginals,locationOfCopies,relatedUnitsOfDescription,publicationNote,digitalObjectPath,digitalObjectURI,generalNote,subjectAccessPoints,placeAccessPoints,nameAccessPoints,genreAccessPoints,descriptionIdentifier,institutionIdentifier,rules,descriptionStatus,levelOfDetail,revisionHistory,languageOfDescription,scriptOfDescription,sources,archivistNote,publicationStatus,physicalObjectName,physicalObjectLocation,physicalObjectType,alternativeIdentifiers,alternativeIdentifierLabels,eventDates,eventTypes,eventStartDates,eventEndDates,eventActors,eventActorHistories,culture'.split(
      ',',
    );
  const table = (...rows) =>
    [
      COLUMNS,
      ...rows.map((row) =>
        COLUMNS.map((name) => `"${{ publicationStatus: 'Published', culture: 'en', ...row }[name] ?? ''}"`),
      ),
    ].join('\n');
  const ROWS = [
    {
      legacyId: 14,
      parentId: 11,
      identifier: 1,
      title: 'Deed',
      levelOfDescription: 'Item',
      digitalObjectURI: 'https://example.org/1.jpg',
    },
    {
      legacyId: 10,
      identifier: 'F1',
      title: 'Mill fonds',
      levelOfDescription: 'Fonds',
      language: 'en|fr',
      eventDates: 'ca. 1900|NULL',
      eventStartDates: '1895-01-01|1920-00-00',
      eventEndDates: '1905-12-31|NULL',
      eventActors: 'Mill, The|NULL',
      eventActorHistories: 'It ground corn.|NULL',
      subjectAccessPoints: 'Corn; maize|Water',
      physicalObjectLocation: 'Vault',
    },
    { legacyId: 10, title: 'Fonds du moulin', culture: 'fr' },
    { legacyId: 11, parentId: 10, identifier: 'S2', title: 'Titles', levelOfDescription: 'Series' },
    {
      legacyId: 12,
      parentId: 10,
      identifier: 1,
      title: 'Staff',
      levelOfDescription: 'Sub-series',
      publicationStatus: 'Draft',
    },
    { legacyId: 13, parentId: 12, identifier: 1, title: 'Wages', levelOfDescription: 'File' },
    { legacyId: 15, parentId: 10, title: 'Unreviewed', publicationStatus: '' },
  ];
  const atom = (rows, options) => imported(table(...rows), { name: 'atom.csv', ...options });

  test('needs no mapping file', () => {
    const { into, tables } = atom(ROWS);
    const units = Object.values(unitsOf(into));
    expect(checkCatalogue(into)).toEqual([]);
    expect(
      units.map(({ title, reference, level, parent, internal }) => [
        title,
        reference,
        level.key,
        parent?.title,
        internal,
      ]),
    ).toEqual([
      ['Mill fonds', 'F1', 'fonds', undefined, false],
      ['Titles', 'S2', 'series', 'Mill fonds', false],
      ['Deed', '1', 'item', 'Titles', false],
      ['Staff', '1', 'subseries', 'Mill fonds', true],
      ['Wages', '1', 'file', 'Staff', true],
      ['Unreviewed', undefined, 'unit', 'Mill fonds', true],
    ]);
    expect(units[0]).toMatchObject({
      shown: {
        date: ['ca. 1900', '1920'],
        language: ['English', 'French'],
        creators: ['Mill, The'],
        history: ['It ground corn.'],
        subjects: ['Corn; maize', 'Water'],
      },
      span: { start: 18950101 },
      kept: { physicalObjectLocation: ['Vault'], 'title (fr)': ['Fonds du moulin'] },
    });
    expect(
      tables[0].columns
        .filter(({ target }) => target === 'staff_only')
        .map(({ header }) => header)
        .join(),
    ).toBe(
      'legacyId,qubitParentSlug,accessionNumber,script,descriptionIdentifier,institutionIdentifier,descriptionStatus,levelOfDetail,languageOfDescription,scriptOfDescription,sources,physicalObjectName,physicalObjectLocation,physicalObjectType,alternativeIdentifierLabels,culture',
    );
    expect(atom(ROWS, { into })).toMatchObject({ created: [], updated: [] });
  });

  test('is refused if its parents go round, or an id is used twice', () => {
    expect(
      atom([
        { legacyId: 2, parentId: 3, title: 'a' },
        { legacyId: 3, parentId: 2, title: 'b' },
      ]).messages,
    ).toContain('go round in a circle');
    expect(
      atom([
        { legacyId: 2, title: 'a' },
        { legacyId: 2, title: 'b' },
      ]).messages,
    ).toContain('Row 2 has the same legacyId, 2.');
  });
});
