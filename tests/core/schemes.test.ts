import { describe, expect, test } from 'vitest';
import { scanNumbers } from '../../src/core/catalogue/scans/numbers.ts';
import { showSpan } from '../../src/core/dates/archival-date.ts';
import { readSchemes } from '../../src/storage/read/schemes.ts';
import { allTerms } from '../../src/core/schemes/vocabulary.ts';
import { catalogue, read, REFERENCE, SAMPLE } from '../support/files.ts';
import { FILE, general, government, messages, unitsOf } from '../support/units.ts';

const library = readSchemes(undefined, []);
const sample = unitsOf(SAMPLE);
const one = (files, identifier) => {
  const root = catalogue(files);
  expect(messages(root)).toBe('');
  return unitsOf(root)[identifier];
};

test('the sample has no warning', () => expect(messages(SAMPLE)).toBe(''));

test.each([
  ['001064520001', 'national-government/06/45/20/001'],
  ['002070100017012', 'chiang-kai-shek/07/01/00/017/012'],
  ['00205010001008', 'chiang-kai-shek/05/01/0001/008'],
  ['005050207003067', 'chiang-ching-kuo/05/02/07/003/067'],
  ['00301210102001', 'executive-office/0/12/10/102/001'],
  ['123101-001', 'grand-secretariat/002/123101/001'],
])('%s comes out of its path', (identifier, path) => {
  expect(sample[identifier].record).toBe(`records/${path}.yaml`);
  expect(read(SAMPLE, sample[identifier].record).replace(/^#.*/gm, '')).not.toContain(identifier);
});

test.each([
  ['001064520001', '001064520001001a', '001064520001105a'],
  ['005050207005014', '005-050207-005-014-001p', '005-050207-005-014-002p'],
  ['00301210102001', '03540035003', '03540035009'],
  ['002070100017012', '002070100017012', '002070100017012'],
])('the scans of %s run from %s to %s', (identifier, first, last) => {
  const [run] = sample[identifier].scans.runs;
  expect(scanNumbers(run)[0]).toEqual(first);
  expect(scanNumbers(run).at(-1)).toEqual(last);
});

test('sub-series 00 is no unit, and the earlier identifier is known', () => {
  expect(sample['002070100017'].above).toBe('0020701');
  expect(sample['002070100017012'].formerIdentifiers).toEqual(['0020701017012']);
});

test('counts and spans roll up across two schemes in one tree', () => {
  const { span, holdings } = sample['002'];
  expect(showSpan(span)).toBe('1926/07/09 – 1931/01/13');
  expect(holdings.map(([level, count]) => `${count} ${level.key}`)).toEqual([
    '2 subfonds',
    '2 series',
    '2 file',
    '2 item',
  ]);
});

test('every built-in field has both labels and its crosswalks', () => {
  expect(library.names).toHaveLength(7);
  for (const field of library.names.flatMap((name) => library.get(name).levels.flatMap(({ fields }) => fields))) {
    expect(field.label.zh).toMatch(/\p{sc=Han}/u);
    expect(field.label.en).toMatch(/^[ -~]+$/);
    if (field.key !== 'level' && field.role !== 'link') expect(field.ead, field.key).toBeDefined();
    expect(field.dc ?? field.parts[0]?.dc, field.key).toBeDefined();
  }
});

describe.skipIf(!REFERENCE)('against the specifications', () => {
  test('the thesaurus has every term under its code', () => {
    const printed = [
      ...read(REFERENCE, 'specs/academia-historica.txt')
        .replace('040396', '04036')
        .matchAll(/(?<=\| |\/)(\d{5}) ([^/|]+)/g),
    ];
    const { vocabulary } = library.get('national-government').levels.at(-1).targets.get('主題').field;
    const ours = vocabulary.terms.flatMap(({ narrower }) => narrower).map(({ code, term }) => code + term);
    expect(ours).toEqual([...new Set(printed.map(([, code, term]) => code + term.replaceAll(' ', '')))]);
  });

  test('the Grand Secretariat has every term of its code lists', () => {
    const text = read(REFERENCE, 'specs/grand-secretariat.txt');
    const printed = text
      .slice(text.lastIndexOf('7. 代碼表'), text.indexOf('註1：公用典藏版'))
      .split(/[\t\n]/)
      .filter((cell) => cell.includes('；'));
    const fields = library
      .get('grand-secretariat')
      .levels.flatMap((level) => level.fields.flatMap((field) => [field, ...field.parts]));
    const ours = fields
      .flatMap(({ vocabulary }) => allTerms(vocabulary?.terms ?? []))
      .flatMap(({ code, term }) => [code, term]);
    expect(printed.length).toBeGreaterThan(25);
    expect(
      printed.flatMap((cell) => cell.replace('(註1)', '').split('；')).filter((term) => !ours.includes(term.trim())),
    ).toEqual([]);
  });
});

describe('ways of writing a record', () => {
  test('labels, boxes, separators and codes', () => {
    const record =
      '卷名: 甲\n內容描述: 乙\n影像-掃瞄號-最後頁次: ３\n時間起: 1931/1/13\n時間-迄: 1932\n人名資訊: 蔣中正，宋子文；{#張學良#}\n主題: 03003, 05012 新四軍事件\n';
    expect(one(government(record), '001064520001').shown).toMatchObject({
      last_page: ['3'],
      date: ['1931/01/13 – 1932'],
      people: ['蔣中正', '宋子文', '張學良'],
      subjects: ['租界收回', '新四軍事件'],
      condition: ['良好'],
    });
  });

  test('brackets around a single value are its own', () => {
    expect(
      one(general('title: [Untitled]\ndate: [1930]\npeople: [Smith]\ncreators: Smith, John\n'), 'A-1').shown,
    ).toMatchObject({
      title: ['[Untitled]'],
      date: ['[1930]'],
      people: ['Smith'],
      creators: ['Smith, John'],
    });
  });

  test('a date in eight digits and brackets is a list of one', () => {
    expect(one(general('title: a\ndate: [19310113]\n'), 'A-1').shown.date).toEqual(['1931/01/13']);
  });

  test('a folder with an underscore only groups, .yml counts, and order is natural unless stated', () => {
    const others = {
      'records/a/_b/10.yml': 'title: c\n',
      'records/a/_a/2.yaml': 'title: b\n',
      'records/a/30.yaml': 'title: d\nposition: 1\n',
    };
    expect(one(general('title: a\n', others), 'A').children.map(({ identifier }) => identifier)).toEqual([
      'A-30',
      'A-1',
      'A-2',
      'A-10',
    ]);
  });

  test('a language brings its code, and a field is inherited', () => {
    const item = read(SAMPLE, 'records/grand-secretariat/002/123101/001.yaml')
      .replace(/languages:(\n .*)+/, '語文: 滿文, 漢文')
      .replace(/images:\n.*\n|image_access.*/g, '');
    const root = catalogue({
      'records/gs/index.yaml': 'scheme: grand-secretariat\n',
      'records/gs/002/123101/001.yaml': item,
      ...general('title: a\n', { 'records/a/index.yaml': 'identifier: A\ntitle: b\nrepository: Hall\n' }),
    });
    expect(unitsOf(root)['123101-001'].shown.languages).toEqual(['滿文，mnc', '漢文，chi']);
    expect(unitsOf(root)['A-1'].shown.repository).toEqual(['Hall']);
  });
});

describe("an archive's own definitions", () => {
  test('add names, terms and fields to a built-in scheme', () => {
    const unit = one(
      government(`${FILE}subjects: 海關\n捐贈者: 某氏\n`, {
        'records/ng/06/45/30/001.yaml': FILE,
        'vocabularies/national-government-classes.yaml':
          'terms:\n  - term: 06 外交\n    terms: [{ term: 45 領域, terms: [30 租借地] }]\n',
        'vocabularies/historica-subjects.yaml': 'terms:\n  - { term: 06 財政, terms: [06047 海關] }\n',
        'schemes/national-government.yaml': 'levels:\n  file:\n    fields:\n      donor: { label: 捐贈者 | Donor }\n',
      }),
      '001064520001',
    );
    expect(unit.parent.parent.children.map(({ title }) => title)).toEqual(['租界', '租借地']);
    expect(unit.shown.donor).toEqual(['某氏']);
    expect(unit.level.detail.at(-1).key).toBe('donor');
  });

  test('make a scheme with a list that depends on two others', () => {
    const files = (record) => ({
      'schemes/maps.yaml': `vocabularies:
  regions:
    terms: [{ term: North, terms: [{ term: Coast, terms: [Bay] }] }, { term: South, terms: [{ term: Coast, terms: [Cape] }] }]
levels:
  drawer: { digits: 2 }
  sheet:
    digits: 3
    identifier: 'M{drawer}.{sheet}'
    fields:
      region: { label: Region, vocabulary: regions }
      area: { label: Area, vocabulary: regions, under: region }
      spot: { label: Spot, vocabulary: regions, under: area }
`,
      'records/maps/index.yaml': 'scheme: maps\nnumber: 07\n',
      'records/maps/001.yaml': record,
    });
    expect(one(files('region: South\narea: Coast\nspot: Cape\n'), 'M07.001').shown.spot).toEqual(['Cape']);
    expect(messages(catalogue(files('region: South\narea: Coast\nspot: Bay\n')))).toContain(
      '"Bay" is not in the code list under "Coast"',
    );
  });
});
