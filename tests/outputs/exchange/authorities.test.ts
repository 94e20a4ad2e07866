import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { parse, stringify } from 'yaml';
import { exportCatalogue, importFiles } from '../../../src/index.ts';
import { fondsite } from '../../support/cli.ts';
import { BASE, downloadsOf, HOSTILE, NOTE } from '../../support/exports.ts';
import { catalogue, read, REFERENCE, SAMPLE, scratch } from '../../support/files.ts';
import { general } from '../../support/units.ts';
import { elementsOf, schemaErrors } from '../../support/xml.ts';

const sample = downloadsOf(SAMPLE, 'public');

test.skipIf(!REFERENCE)('people and bodies are valid EAC-CPF, however full or bare', async () => {
  const full = {
    name: HOSTILE,
    other_names: [{ name: HOSTILE, kind: '字 號' }],
    note: NOTE,
    notes: NOTE,
    references: HOSTILE,
    links: ['viaf:1', 'https://example.org/?a=1&b=[2]'],
  };
  const root = catalogue(
    general('title: a\n', {
      'authorities/people/甲 1.yaml': stringify({
        ...full,
        born: '乾隆6年',
        died: '不詳',
        offices: [{ title: HOSTILE, date: '1760~' }, { title: 'b' }],
      }),
      'authorities/people/bare.yaml': 'name: b\n',
      'authorities/bodies/full.yaml': stringify({ ...full, date: '1900~1950', broader: 'c', audience: 'staff' }),
    }),
  );
  const files = downloadsOf(root);
  expect(Object.keys(files).filter((path) => path.startsWith('eac/'))).toHaveLength(3);
  expect(await schemaErrors({ ...sample, ...files })).toBe('');
});

test.skipIf(!REFERENCE)(
  "the sample's staff exports are valid, and mark an abstract that is not authorised",
  async () => {
    const staff = downloadsOf(SAMPLE);
    expect(await schemaErrors(staff)).toBe('');
    for (const path of ['ead/grand-secretariat.xml', 'ead3/grand-secretariat.xml'])
      expect(elementsOf(staff[path]).findLast(({ text }) => text.includes('未獲授權')).audience).toBe('internal');
  },
);

test('EAC-CPF has the names, dates and offices, and EAD and MARC point to it', () => {
  const path = 'eac/people/yu-chenglong-1638.xml';
  const texts = (name) => elementsOf(sample[path]).filter((element) => element.path.endsWith(name));
  expect(texts('/nameEntry/part').map(({ text }) => text)).toEqual(['于成龍', '振甲', '襄勤']);
  expect(texts('/existDates/dateRange/fromDate')[0].standardDate).toBe('1638');
  expect(texts('/occupation/term').map(({ text }) => text)).toEqual(['直隸巡撫', '河道總督', '河道總督']);
  expect(sample['ead/grand-secretariat.xml']).toContain(`authfilenumber="${BASE}${path}"`);
  expect(sample['ead3/grand-secretariat.xml']).toContain(`identifier="${BASE}${path}"`);
  expect(sample['marcxml/grand-secretariat.xml']).toContain(`<subfield code="0">${BASE}${path}<`);
});

test('a group for staff is marked internal, even where one element holds it', () => {
  const files = downloadsOf(
    catalogue(
      general('title: a\nshelf: { room: vault }\n', {
        'schemes/isad.yaml':
          'every_level:\n  fields:\n    shelf: { label: Shelf, audience: staff, ead: did/physloc, parts: { room: { label: Room } } }\n',
      }),
    ),
  );
  for (const path of ['ead/a.xml', 'ead3/a.xml'])
    expect(elementsOf(files[path]).find((element) => element.path.endsWith('/physloc')).audience).toBe('internal');
});

test('importing a public export keeps the ids of withheld authorities that a record names', () => {
  const root = catalogue(
    general('title: a\npeople: [甲, 乙]\nauthorities: closed; open\n', {
      'authorities/people/open.yaml': 'name: 甲\n',
      'authorities/people/closed.yaml': 'name: 乙\naudience: staff\n',
    }),
  );
  const { files } = exportCatalogue(root, { format: 'ead', out: scratch() });
  expect(read(files[0])).not.toContain('closed');
  expect(importFiles(files, { into: root }).edits).toEqual({});
});

test('a table of people imports, keeps namesakes apart, and changes nothing the second time', async () => {
  const root = catalogue(general('title: a\n'));
  const table = join(
    scratch({
      'people.csv':
        '姓名,別名,生年,卒年,職稱,任期,VIAF,籍貫\n于成龍,北溟,1617,1684,直隸巡撫,1680~1681,007,永寧\n于成龍,,1617,1684,兩江總督,1682~1684,,\n于成龍,振甲、襄勤,1638,1700,,,,\n',
    }),
    'people.csv',
  );
  const run = () => fondsite(['import', table, '--into', root, '--authorities', 'people']);
  const first = await run();
  expect(first.status, first.stderr).toBe(0);
  const folder = join(root, 'authorities/people');
  const files = () => readdirSync(folder).map((name) => [name, read(folder, name)]);
  const before = files();
  expect(Object.fromEntries(before.map(([name, text]) => [name, parse(text, { schema: 'failsafe' })]))).toMatchObject({
    '于成龍.yaml': {
      born: '1617',
      offices: [{ title: '直隸巡撫' }, { title: '兩江總督' }],
      links: 'viaf:007',
      staff_only: { 籍貫: '永寧' },
    },
    '于成龍-1638.yaml': { other_names: ['振甲', '襄勤'] },
  });
  await run();
  expect(files()).toEqual(before);
  expect((await fondsite(['check', root])).stderr).not.toMatch(/[1-9]\d* (error|warning)/);
});
