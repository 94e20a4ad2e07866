import { Marc } from 'marcjs';
import { expect, test } from 'vitest';
import { stringify } from 'yaml';
import { exportCatalogue } from '../../../src/index.ts';
import { downloadsOf, everyField, hardValue, library } from '../../support/exports.ts';
import { catalogue, read, SAMPLE, scratch } from '../../support/files.ts';
import { general } from '../../support/units.ts';
import { elementsOf } from '../../support/xml.ts';

/** By another library's reader, which trusts the leader and the directory. */
const recordsIn = (binary) =>
  binary
    .split(/(?<=\x1D)/) // eslint-disable-line no-control-regex
    .map((text) => ({ ...Marc.parse(Buffer.from(text), 'iso2709'), bytes: Buffer.byteLength(text) }));

const fieldsIn = ({ fields }, tag) => fields.filter(([own]) => own === tag).map(([, ...rest]) => rest);

function fieldsOfXml(xml) {
  const fields = [];
  for (const { path, tag, ind1, ind2, code, text } of elementsOf(xml)) {
    if (path.endsWith('controlfield')) fields.push([tag, text]);
    else if (tag) fields.push([tag, ind1 + ind2]);
    else if (code) fields.at(-1).push(code, text);
  }
  return fields;
}

test.each(library.names)('binary MARC of %s holds what its MARCXML does, with true lengths', (name) => {
  const files = downloadsOf(everyField(name, hardValue));
  const { collection } = library.get(name);
  const records = recordsIn(files[`marc/${collection}.mrc`]);
  const xml = files[`marcxml/${collection}.xml`];
  expect(records.flatMap(({ fields }) => fields)).toEqual(fieldsOfXml(xml));
  expect(records.map(({ leader }) => leader)).toEqual([...xml.matchAll(/<leader>(.*)</g)].map((match) => match[1]));
  for (const record of records) {
    expect(Number(record.leader.slice(0, 5))).toBe(record.bytes);
    expect(fieldsIn(record, '008')[0][0].length).toBe(40);
    expect(fieldsIn(record, '245').length).toBe(1);
    expect(record.fields.filter(([tag]) => tag.startsWith('1')).length).toBeLessThan(2);
    expect(fieldsIn(record, '245')[0].filter((piece) => piece === 'f').length).toBeLessThan(2);
  }
});

test('the leader, the control fields, the indicators and the link to the parent', () => {
  const root = catalogue({
    ...general(
      'identifier: A/1\ntitle: The letter\ndate: 1931/1/13\nlanguage: French\npersonal_creators: [甲, 乙]\ncatalogued: 20020304\nmodified: 20030405\n',
    ),
    'catalogue.yaml': 'format: 1\ntitle: T\nlanguage: en\nagency_code: TW-X\n',
  });
  const [top, item] = recordsIn(downloadsOf(root)['marc/a.mrc']);
  expect(top.leader.slice(5, 12)).toBe('npcaa22');
  expect(item.leader.slice(5, 12)).toBe('npdaa22');
  expect(item.leader.slice(17)).toBe('7  4500');
  expect(item.fields.slice(0, 8)).toEqual([
    ['001', 'a/A-1'],
    ['003', 'TW-X'],
    ['005', '20030405000000.0'],
    ['008', `020304s1931    xx ${' '.repeat(17)}fre d`],
    ['040', '  ', 'a', 'TW-X', 'b', 'eng', 'c', 'TW-X'],
    ['099', '  ', 'a', 'A/1'],
    ['100', '1 ', 'a', '甲'],
    ['245', '14', 'a', 'The letter', 'f', '1931/01/13'],
  ]);
  expect(fieldsIn(item, '700')).toEqual([['1 ', 'a', '乙']]);
  expect(fieldsIn(item, '773')).toEqual([['0 ', 't', 'Papers', 'o', 'A', 'w', '(TW-X)a']]);
  expect(fieldsIn(top, '001')).toEqual([['a']]);
  expect(fieldsIn(top, '008')[0][0].slice(6, 15)).toBe('i19311931');
  // The public is not told when it was catalogued, so it gets the time of the build.
  expect(fieldsIn(recordsIn(downloadsOf(root, 'public')['marc/a.mrc'])[1], '005')).toEqual([['20010909014640.0']]);
});

test('a photograph is a graphic', () => {
  expect(recordsIn(downloadsOf(SAMPLE)['marc/chiang-ching-kuo.mrc']).at(-1).leader[6]).toBe('k');
});

test('a long note goes on in further fields, and a record too long for the format is named, in a whole file', () => {
  const root = catalogue(
    general(stringify({ title: 'Long', scope: '臺灣𠮷'.repeat(3000) }), {
      'records/a/2.yaml': stringify({ title: 'Longer', history: '史'.repeat(50_000) }),
      'records/a/3.yaml': 'title: Short\n',
    }),
  );
  const out = `${scratch()}/a.mrc`;
  const { problems } = exportCatalogue(root, { format: 'marc', out });
  expect(problems).toMatchObject([
    { file: 'records/a/2.yaml', severity: 'warning', cause: expect.stringContaining('99,999 bytes') },
  ]);
  const records = recordsIn(read(out));
  expect(records.map((record) => fieldsIn(record, '245')[0][2])).toEqual(['Papers', 'Long', 'Longer', 'Short']);
  expect(
    fieldsIn(records[1], '520')
      .map((field) => field.at(-1))
      .join(''),
  ).toBe('臺灣𠮷'.repeat(3000));
  expect(records[2].bytes <= 99_999).toBe(true);
  expect(fieldsIn(records[2], '590')[0][2]).toEqual(expect.stringContaining('abridged'));
});
