import { describe, expect, test } from 'vitest';
import { stringify } from 'yaml';
import { languageCode } from '../../../src/outputs/exchange/language-codes.ts';
import { downloadsOf, everyField, hardValue, HOSTILE, library, NOTE } from '../../support/exports.ts';
import { catalogue, REFERENCE, SAMPLE } from '../../support/files.ts';
import { general } from '../../support/units.ts';
import { elementsOf, schemaErrors } from '../../support/xml.ts';

const exported = (files, format = 'ead') => downloadsOf(catalogue(files))[`${format}/a.xml`];
const hardCatalogue = (name) => everyField(name, hardValue, { staff_only: { [HOSTILE]: NOTE } });

test.each([
  [
    'ead',
    'head p p/persname p/emph p/emph p/emph/emph p/lb list list/item list/item/list list/item/list/item list/item list/item/extref chronlist',
    'xlink:href',
  ],
  [
    'ead3',
    'head p p/persname p/persname/part p/emph p/emph p/emph/emph p/lb list list/item list/item/list list/item/list/item list/item list/item/ref chronlist',
    'href',
  ],
])('a note becomes paragraphs, lists, a table and links in %s', (format, opening, href) => {
  const inside = elementsOf(exported(general(stringify({ scope: NOTE })), format)).filter(({ path }) =>
    path.includes('scopecontent/'),
  );
  const paths = inside.map(({ path }) => path.split('scopecontent/')[1]);
  expect(paths.slice(0, opening.split(' ').length).join(' ')).toBe(opening);
  expect(paths).toEqual(expect.arrayContaining(['table/tgroup/thead/row/entry', 'list/defitem/label', 'blockquote/p']));
  expect(inside.find((element) => element[href])[href]).toBe('https://example.org/a?id=1&p=2');
});

test('a lunar date keeps its wording and calendar beside the ISO date', () => {
  const dates = elementsOf(exported(general('date: { 中曆: 光緒21年3月23日, 西曆: 18950417 }\n'))).filter(({ path }) =>
    path.endsWith('c01/did/unitdate'),
  );
  expect(dates).toMatchObject([{ text: '光緒21年3月23日', calendar: 'chinese-lunar', normal: '1895-04-17' }]);
});

test("a record's own EAD holds it within its ancestors, and none of their other children", () => {
  const files = downloadsOf(SAMPLE, 'public');
  const titles = (path) => elementsOf(files[path]).filter((element) => element.path.endsWith('/did/unittitle'));
  expect(titles('records/national-government/001064520001/ead.xml').map(({ text }) => text)).toEqual([
    '國民政府',
    '外交',
    '領域',
    '租界',
    '租界收回',
  ]);
  expect(titles('records/qingyu-harbour/ead.xml')).toHaveLength(1);
});

test('a staff export marks fields, parts and units that are for staff', () => {
  const scheme =
    'every_level:\n  fields:\n    lender:\n      label: Lender\n      parts: { name: { label: Name }, phone: { label: Phone, audience: staff } }\n';
  const files = general('title: 甲\ncataloguer: 乙\nlender: { name: 丙, phone: 丁 }\nstaff_only: 戊\n', {
    'records/a/2.yaml': 'title: 己\naudience: staff\n',
    'schemes/isad.yaml': scheme,
  });
  for (const format of ['ead', 'ead3']) {
    const internal = elementsOf(exported(files, format)).filter(({ audience }) => audience === 'internal');
    expect([...'甲乙丙丁戊己'].filter((word) => internal.some(({ text }) => text.includes(word))).join('')).toBe(
      '乙丁戊己',
    );
  }
});

test.each(library.names)('every text field of %s parses back the same from every XML format', (name) => {
  const files = downloadsOf(hardCatalogue(name));
  const { levels, collection, numbered } = library.get(name);
  const fields = (numbered ? levels : levels.slice(0, 1)).flatMap((level) =>
    level.fields
      .filter(
        (field) =>
          !['number', 'identifier', 'level'].includes(field.key) &&
          field.type !== 'group' &&
          hardValue(field, level, 0)?.includes(HOSTILE),
      )
      .map(({ key }) => `${key}.${level.key}0 ${HOSTILE}`),
  );
  expect(fields.length).toBeGreaterThan(8);
  for (const format of ['ead', 'ead3', 'marcxml', 'dc', 'dcterms']) {
    const xml = files[`${format}/${collection}.xml`];
    const { text } = elementsOf(xml)[1];
    expect(
      fields.filter((words) => !text.includes(words)),
      format,
    ).toEqual([]);
    expect(xml).not.toContain('{#');
  }
});

describe.skipIf(!REFERENCE)('the official schemas accept', () => {
  test('no invalid document', async () => {
    const files = downloadsOf(SAMPLE, 'public');
    for (const [path, name] of [
      ['ead/national-government.xml', 'geogname'],
      ['ead3/national-government.xml', 'geogname'],
      ['marcxml/national-government.xml', 'leader'],
      ['dc/national-government.xml', 'dc:title'],
      ['sitemap.xml', 'loc'],
    ])
      expect(await schemaErrors({ [path]: files[path].replaceAll(`${name}`, `${name}x`) })).toContain("x'");
  });

  test('every file of the sample', async () => expect(await schemaErrors(downloadsOf(SAMPLE, 'public'))).toBe(''));

  test('every format, with every field of every scheme', async () => {
    const files = library.names.flatMap((name) =>
      ['staff', 'public'].flatMap((audience) =>
        Object.entries(downloadsOf(hardCatalogue(name), audience)).map(([path, text]) => [
          path.replace(/^([^/.]*)/, `$1${path.includes('/') ? '/' : ''}${name}-${audience}`),
          text,
        ]),
      ),
    );
    expect(await schemaErrors(Object.fromEntries(files))).toBe('');
  });

  test('a deep tree, odd levels, odd links, control characters and every language code', async () => {
    const letters = [...'abcdefghijklmnopqrstuvwxyz'];
    const codes = letters.flatMap((a) => letters.flatMap((b) => letters.map((c) => a + b + c))).filter(languageCode);
    const links = [
      'FR\\Ad85\\2 C',
      '1:2',
      '%zz#a#b',
      'http://[x',
      'https://example.org/%zz[]#a#b',
      'ftp://a:b:c@d',
      '頁 1.jpg',
    ];
    const deep = {
      [`records/a/${'x/'.repeat(14)}1.yaml`]: 'identifier: 甲 & 乙\ntitle: "a\\u0001b\\uFFFF"\nlevel: 小 卷 𠮷\n',
    };
    const record = {
      language: [...codes, 'nan'],
      digital_objects: links,
      containers: ['Boîte 1', '箱 2', '(x) 3'],
      scope: '| a |\n| --- |\n\nhttps://example.org/%zz#a#b',
    };
    expect(await schemaErrors(downloadsOf(catalogue(general(stringify(record), deep)), 'public'))).toBe('');
  });
});
