// The columns that withhold a row or one of its cells, and those that can only be warned of.
import { describe, expect, test } from 'vitest';
import { catalogue } from '../../support/files.ts';
import { after, bring, leaks } from '../../support/imports.ts';
import { general, unitsOf } from '../../support/units.ts';

test.each([
  ['Visible', 'no', 'yes'],
  ['Online', 'N', 'https://example.org/'],
  ['Display', 'FALSE', ''],
  ['Show?', '0', '1'],
  ['Show on website', 'No', ''],
  ['isVisible', 'false', 'true'],
  ['Publish online (Y/N)', 'N', ''],
  ['前台顯示', '否', '是'],
  ['公開フラグ', '×', '○'],
  ['表示', 'いいえ', 'はい'],
  ['Öffentlich', 'nein', 'ja'],
  ['En ligne', 'non', 'oui'],
  ['Visível', 'não', 'sim'],
])('a column headed %s withholds the rows that say %s, and no others', (header, closed, open) => {
  const { leaks, units, messages } = after(`id,title,${header}\n1,zz,${closed}\n2,Open,${open}\n`);
  expect(leaks).toEqual([]);
  expect(units['2'].internal).toBe(false);
  expect(messages).toBe('');
});

test.each([
  ['Access status', 'Closed until 2050', 'Open'],
  ['Access conditions', 'Closed until 2050', 'By appointment'],
  ['Notes', 'Confidential', 'Torn'],
  ['Open', 'No', 'Yes'],
  ['Online', 'ask the family', 'yes'],
  ['Personal data', 'yes', 'no'],
  ['containsPII', 'TRUE', 'FALSE'],
  ['個資', '有', '無'],
  ['隱私問題', '有隱私', '無隱私'],
  ['個人情報', 'あり', 'なし'],
  ['利用制限の区分', '要審査', '公開'],
  ['Datenschutz', 'ja', 'nein'],
  ['Zugang', 'gesperrt', 'frei'],
  ['Communicabilité', 'Non communicable', 'Libre'],
  ['Données personnelles', 'oui', 'non'],
  ['Acceso', 'Restringido', 'Libre'],
  ['Sigilo', 'sim', 'não'],
  ['Consultabilità', 'riservato', 'libera'],
  ['Openbaarheid', 'beperkt openbaar', 'openbaar'],
  ['Remarks', 'Contains personal data of patients', 'From the Secretariat'],
])('a column headed %s is named in a warning for "%s"', (header, closed, open) => {
  const { messages } = after(`id,title,${header}\n1,a,${closed}\n2,b,${open}\n`);
  expect(messages).toMatch(new RegExp(`warning: ${header}: "${closed}" may be a restriction, .* in row 2\\.`));
});

describe('a switch that belongs to one note or file', () => {
  test.each([
    ['Notes,Publish notes', 'zz,no'],
    ['Notes,Note public?', 'zz,N'],
    ['Notes,notes_private', 'zz,yes'],
    ['內容描述,內容描述是否公開', 'zz,否'],
    ['Publish?,Abstract,Publish?', 'TRUE,zz,FALSE'],
    ['Dimensions,Dimensions,Publish Dimensions?', ',zz,FALSE'],
    ['Custodial history,Publish custody note', 'zz,FALSE'],
    ['Digital object,Show image', 'https://example.org/zz,no'],
    ['Digital object,Digital object title,Publish Digital Object Record', 'https://example.org/zz,zz,FALSE'],
  ])('under %s keeps that for staff, and leaves the record public', (headers, cells) => {
    const { leaks, units } = after(`id,title,${headers}\n1,Letter,${cells}\n`);
    expect(leaks).toEqual([]);
    expect(units['1'].internal).toBe(false);
    expect(JSON.stringify(units['1'].kept)).toContain('zz');
  });

  test('withholds nothing where it is empty or says yes', () => {
    const { units } = after('id,title,Publish?,Abstract,Publish?\n1,a,TRUE,One,\n2,b,TRUE,Two,TRUE\n');
    expect([units['1'], units['2']]).toMatchObject([
      { internal: false, shown: { abstract: ['One'] } },
      { internal: false, shown: { abstract: ['Two'] } },
    ]);
  });

  test('is not what a column of text is', () => {
    expect(after('id,title,Date,Display date\n1,a,1931,c. 1931\n').units['1'].shown.date).toEqual(['1931']);
  });

  test('withholds the record if it is that of its title', () => {
    expect(after('id,title,Publish title\n1,zz,no\n2,b,\n').leaks).toEqual([]);
  });

  test('closes the scans of a scheme that finds them by number', () => {
    const into = catalogue({});
    bring(into, '典藏號,件名,影像掃描號,影像是否公開\n00301210102001,題,03540035003,否\n', {
      scheme: 'executive-office',
    });
    expect(unitsOf(into, 'public')['00301210102001'].scans.open).toBe(false);
  });

  test.each([
    ['a table', (word) => `id,title,Notes,Publish notes\n1,a,zz,${word}\n`],
    [
      "AtoM's table",
      (word) => `legacyId,parentId,identifier,title,generalNote,Publish general note\n5,,1,a,zz,${word}\n`,
    ],
  ])('takes back what an earlier import of %s published', (_, table) => {
    expect(after(table('yes')).leaks).toEqual(['zz']);
    expect(after(table('yes'), table('no')).leaks).toEqual([]);
  });

  test('is obeyed when it is added to an exported table', () => {
    const root = catalogue(general('identifier: A1\ntitle: One\nnote: zz\n'));
    bring(root, 'collection,scheme,revision,identifier,note,Publish note\na,isad,,A1,zz,no\n');
    expect(leaks(root)).toEqual([]);
    expect(unitsOf(root, 'public')).toHaveProperty('A1');
  });
});

describe('a register of accessions or donors', () => {
  test.each([
    ['t.csv', 'accessionNumber,title,scopeAndContent,donorName,processingStatus\n2026-014,zz,zz,zz,Incomplete\n'],
    ['t.csv', 'Accession no.,Title,Date received\n14,zz,2026\n'],
    ['t.csv', 'ID,Name,Donor type,E-mail,Phone\n1,zz,Individual,zz@example.org,1\n'],
    ['donors.csv', 'Name,Address\nzz,zz\n'],
    ['t.csv', '入藏登錄號,名稱,捐贈者,入藏日期\n1,zz,zz,2026\n'],
  ])('is never public (%s: %s)', (name, table) => {
    const into = catalogue({});
    expect(bring(into, table, { name })).toContain('This looks like a register of accessions or donors');
    expect(unitsOf(into, 'public')).toEqual({});
  });

  test('neither changes nor withholds the records that it names', () => {
    const root = catalogue(general('identifier: A1\ntitle: One\n'));
    bring(root, 'ID,Title,Donor,Donor phone\nA1,zz,zz,1\n', { name: 'a.csv' });
    expect(leaks(root)).toEqual([]);
    expect(unitsOf(root, 'public')['A1'].title).toBe('One');
  });

  test.each([
    'id,title,date,Donor,Accession number\n1,a,1931,zz,14\n',
    'id,title,description,Donor,Address\n1,a,A house,zz,zz\n',
    'title,Level,Accession number,Donor,Acquisition date\na,fonds,14,zz,2026\n',
  ])('is not what a catalogue with such a column is (%#)', (table) => {
    expect(Object.values(after(table).units).filter(({ internal }) => internal)).toEqual([]);
  });
});

describe("the specifications' printed EAD", () => {
  const nested = (labels, numbers, lowest, attributes = '') =>
    `<ead><archdesc level="record group"><dsc>${numbers.reduceRight(
      (inside, number, at) =>
        `<c ${at === numbers.length - 1 ? attributes : ''}><did><unitid label="${labels[at]}">${number}</unitid></did>${inside}</c>`,
      lowest,
    )}</dsc></archdesc></ead>`;
  const CLASSES = ['Series Number:', 'Subseries Number:', 'Subject Number:', 'File Folder Number:', 'Item Number:'];
  const imported = (xml, scheme) => {
    const into = catalogue({});
    bring(into, xml, { scheme });
    return Object.values(unitsOf(into)).at(-1).shown;
  };

  test('gives the first scan, the count of pages, the restriction and the language', () => {
    const xml = nested(
      CLASSES,
      [0, 12, 10, 102, '001'],
      '<dao id="03540035003 - 7" actuate="不開放"/>',
      'langmaterial="日文"',
    );
    expect(imported(xml, 'executive-office')).toMatchObject({
      scan_number: ['03540035003'],
      scan_count: ['7'],
      image_access: ['不開放'],
      language: ['日文'],
    });
  });

  test('gives the last page and the discs, where the scheme has those', () => {
    const dao = '<dao id="001064520001001a - 105" actuate="開放"><daodesc>T1</daodesc><daodesc>J1</daodesc></dao>';
    expect(imported(nested(CLASSES, ['06', 45, 20, '001'], dao), 'national-government')).toMatchObject({
      first_page: ['001064520001001a'],
      last_page: ['105'],
      image_access: ['開放'],
      tiff_disc: ['T1'],
      jpg_disc: ['J1'],
    });
  });

  test("gives the Grand Secretariat's three restrictions and its image by their order", () => {
    const labels = ['Acc. – Fonds No.:', 'Acc. – File folder No.:', '件號'];
    const item =
      '<userrestrict><head>使用限制</head><p>開放</p><p>限制</p><p>限制</p></userrestrict><dao><daodesc><p>a.jpg</p><p>國家典藏</p></daodesc></dao>';
    expect(imported(nested(labels, ['002', 123101, '001'], item), 'grand-secretariat')).toMatchObject({
      exhibition: ['開放'],
      image_access: ['限制'],
      copying: ['限制'],
      images: ['a.jpg，國家典藏'],
    });
  });

  test('closes the images in isad too, and takes no value of XLink for a restriction', () => {
    const withDao = (actuate) => nested(CLASSES, ['A'], `<dao href="https://example.org/zz" actuate="${actuate}"/>`);
    expect(after(withDao('不開放')).leaks).toEqual([]);
    expect(after(withDao('onRequest')).leaks).toEqual(['zz']);
  });
});
