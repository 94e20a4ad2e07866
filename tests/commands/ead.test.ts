import { beforeAll, describe, expect, test } from 'vitest';
import { stringify } from 'yaml';
import { findingAid } from '../../src/ead/finding-aid.ts';
import { languageCode } from '../../src/ead/language-codes.ts';
import { exampleRecords } from '../../src/init/example-records.ts';
import { publish } from '../../src/publish/publish.ts';
import { readCatalogue } from '../../src/read/catalogue.ts';
import { readSchemes } from '../../src/read/schemes.ts';
import { build } from '../support/cli.ts';
import { eadErrors, elementsOf } from '../support/ead.ts';
import { catalogue, contents, REFERENCE, SAMPLE } from '../support/files.ts';
import { general } from '../support/units.ts';

const HOSTILE = 'A&B"<x> ]]> \'';
const NOTE = '第一段 {#某甲#}\n次行\n\n- 一\n- [連結](https://example.org/a?id=1&p=2)\n\nhttps://example.org/%zz#a#b';
const library = readSchemes(undefined, []);

function exported(files) {
  const view = publish(readCatalogue(catalogue(files)).catalogue, 'staff');
  return [...findingAid(view, view.collections[0])].join('');
}

/** A record at every level, with every field filled. */
function everyField(name) {
  const scheme = library.get(name);
  const fill = (field) => {
    if (field.type === 'group') return Object.fromEntries(field.parts.map((part) => [part.key, fill(part)]));
    return (
      { date: '0001~1946/00/23', integer: '2', note: `${field.key} ${HOSTILE}\n\n${NOTE}` }[field.type] ??
      `${field.key} ${HOSTILE}`
    );
  };
  const files = exampleRecords(scheme).map(([path], depth) => {
    const fields = scheme.levels[depth].fields.filter(({ key }) => !['number', 'identifier'].includes(key));
    const record = Object.fromEntries(
      fields.map((field) => [field.key, field.repeatable ? [fill(field), fill(field)] : fill(field)]),
    );
    return [
      `records/${path}`,
      stringify({ ...(depth === 0 && { scheme: name }), ...record, staff_only: { [HOSTILE]: NOTE } }),
    ];
  });
  return {
    xml: exported(Object.fromEntries(files)),
    keys: scheme.levels.flatMap(({ fields }) =>
      fields.filter(({ type }) => ['text', 'note'].includes(type)).map(({ key }) => key),
    ),
  };
}

let site;
beforeAll(async () => (site = contents(await build(SAMPLE, ['--audience', 'staff']))));

test.each([
  ['national-government', '/archdesc/did/physdesc/genreform', '655$a', '檔案'],
  ['national-government', '/archdesc/did/repository/corpname', '851$a', '國史館'],
  ['national-government', '/c04/did/unitid', '099$a', '001064520001'],
  ['national-government', '/c04/did/unitdate', '245$f', '1927/10/06 – 1946/03/23'],
  ['national-government', '/c04/controlaccess/geogname', '651$a', '漢口'],
  ['national-government', '/c04/altformavail/p/num', '530$a', '249-0765'],
  ['national-government', '/c04/acqinfo/p/date', '541$d', '1961/08/15'],
  ['chiang-kai-shek', '/c04/did/abstract', '520$a', '蔣中正就任國民革命軍總司令戎裝照'],
  ['chiang-kai-shek', '/c04/controlaccess/occupation', '600$c', '國民革命軍總司令'],
  ['chiang-kai-shek', '/c04/did/physdesc/dimensions', '300$c', '3X5'],
  ['chiang-ching-kuo', '/c05/did/abstract', '520$a', '總統蔣經國主持新任大法官宣誓典禮並約見晤談'],
  ['executive-office', '/c05/did/container', '852$p', '27'],
  ['executive-office', '/c05/userestrict', '506$a', 'Use Limitary-file:不開放'],
  ['grand-secretariat', '/c03/did/origination/persname', '100$a', '恭阿拉，禮部尚書兼管樂部'],
  ['grand-secretariat', '/c03/did/physdesc/physfacet', '563$a', '摺件'],
])('%s has %s as %s', (collection, path, analog, text) => {
  const found = elementsOf(site[`ead/${collection}.xml`]).filter(
    (element) => element.path.endsWith(path) && element.encodinganalog === analog,
  );
  expect(found.map((element) => element.text)).toContain(text);
});

test.each(library.names)('every text field of %s parses back the same', (name) => {
  const { xml, keys } = everyField(name);
  const [{ text }] = elementsOf(xml).filter(({ path }) => path === '/ead');
  expect(
    keys.filter((key) => !['number', 'identifier', 'level'].includes(key) && !text.includes(`${key} ${HOSTILE}`)),
  ).toEqual([]);
  expect(xml).not.toContain('{#');
});

test('a note becomes paragraphs, a list and links', () => {
  const inside = elementsOf(exported(general(stringify({ scope: NOTE })))).filter(({ path }) =>
    path.includes('scopecontent/'),
  );
  expect(inside.map(({ path }) => path.split('scopecontent/')[1])).toEqual([
    'head',
    'p',
    'p/persname',
    'p/lb',
    'list',
    'list/item',
    'list/item',
    'list/item/extref',
    'p',
    'p/extref',
  ]);
  expect(inside[7]['xlink:href']).toBe('https://example.org/a?id=1&p=2');
});

test('a lunar date keeps its wording and calendar beside the ISO date', () => {
  const dates = elementsOf(exported(general('date: { 中曆: 光緒21年3月23日, 西曆: 18950417 }\n'))).filter(({ path }) =>
    path.endsWith('c01/did/unitdate'),
  );
  expect(dates).toMatchObject([{ text: '光緒21年3月23日', calendar: 'chinese-lunar', normal: '1895-04-17' }]);
});

describe.skipIf(!REFERENCE)('is valid EAD 2002', () => {
  test('and an invalid document is not', async () => {
    expect(await eadErrors(site['ead/national-government.xml'].replaceAll('geogname', 'geoname'))).toContain('geoname');
  });

  test('for the sample', async () => {
    expect(
      await eadErrors(
        ...Object.keys(site)
          .filter((path) => path.startsWith('ead/'))
          .map((path) => site[path]),
      ),
    ).toBe('');
  });

  test('for every field of every scheme', async () =>
    expect(await eadErrors(...library.names.map((name) => everyField(name).xml))).toBe(''));

  test('for a deep tree, odd levels, control characters and every language code', async () => {
    const letters = [...'abcdefghijklmnopqrstuvwxyz'];
    const codes = letters.flatMap((a) => letters.flatMap((b) => letters.map((c) => a + b + c))).filter(languageCode);
    const deep = { [`records/a/${'x/'.repeat(14)}1.yaml`]: 'title: "a\\u0001b\\uFFFF"\nlevel: 小 卷 𠮷\n' };
    expect(await eadErrors(exported(general(stringify({ language: [...codes, 'nan'] }), deep)))).toBe('');
  });
});
