import { describe, expect, test } from 'vitest';
import { publish } from '../../src/gate/publish.ts';
import { workCitation } from '../../src/view/work-citation.ts';
import { readCatalogue } from '../../src/storage/read/catalogue.ts';
import { plainLine } from '../../src/core/text/inline.ts';
import { catalogue, SAMPLE } from '../support/files.ts';
import { general, messages, unitsOf } from '../support/units.ts';

const entriesOf = (root, index, audience = 'public') =>
  publish(readCatalogue(root).catalogue, audience).entries.filter((entry) => entry.index === index);

const NAMESAKES = {
  'authorities/people/elder.yaml': 'name: 于成龍\nother_names: 北溟\nborn: 1617\ndied: 1684\n',
  'authorities/people/younger.yaml': 'name: 于成龍\nborn: 1638\ndied: 1700\n',
};

describe('two people of one name', () => {
  const meant = (root) => unitsOf(root)['A-1'].names.map(({ entry }) => entry.folder);

  test.each([
    ['people: 于成龍\ndate: 1630', 'elder'],
    ['people: 于成龍\ndate: 康熙38年', 'younger'],
    ['scope: 據{#于成龍#}奏\ndate: 1690', 'younger'],
    ['people: 于成龍\ndate: 1680\nauthorities: elder', 'elder'],
    ['people: 北溟', 'elder'],
  ])('%j means the %s', (lines, id) => {
    const root = catalogue(general(`title: a\n${lines}\n`, NAMESAKES));
    expect(meant(root)).toEqual([`authorities/people/${id}/`]);
    expect(messages(root)).toBe('');
  });

  test('when the date does not settle it, the candidates are listed and neither is linked', () => {
    const root = catalogue(general('title: a\npeople: 于成龍\ndate: 1680\n', NAMESAKES));
    expect(messages(root)).toMatch(/1\.yaml:2[^]*elder \(1617–1684\) or younger \(1638–1700\)[^]*authorities: elder/);
    expect(meant(root)).toEqual(['authorities/terms/names/于成龍/']);
  });

  test('naming an authority that does not exist is an error', () => {
    expect(messages(catalogue(general('title: a\nauthorities: eldr\n', NAMESAKES)))).toMatch(/"eldr"[^]*"elder"/);
  });
});

describe('an authority that another mentions', () => {
  const person = (lines) => ({ 'authorities/people/p.yaml': `name: P\n${lines}\n` });
  const others = {
    'authorities/works/w.yaml': 'name: W\nnote: On {#T#}\n',
    'authorities/places/t.yaml': 'name: T\nbroader: U\n',
    'authorities/places/u.yaml': 'name: U\nnote: Holds {#T#}\n',
  };

  test.each([
    ['a withheld one does', 'title: a', 'audience: staff\nreferences: W', ''],
    ['one that only a withheld record mentions does', 'audience: staff\npeople: P', 'references: W', ''],
    ['a field for staff does, and a public one', 'title: a', 'notes: Born at {#T#}', 'P W T U'],
    ['a public one does', 'title: a', 'references: W', 'P W T U'],
    ['a public one does, and a withheld record', 'audience: staff\nplaces: U', 'references: W', 'P W T U'],
    ['a withheld one does, and a public record', 'places: U', 'audience: staff\nreferences: W', 'T U'],
  ])('when %s', (_, record, lines, shown) => {
    const root = catalogue(
      general(`${record.startsWith('title') ? '' : 'title: a\n'}${record}\n`, { ...person(lines), ...others }),
    );
    for (const audience of ['public', 'staff']) {
      const { entries } = publish(readCatalogue(root).catalogue, audience);
      const open = entries.filter(({ record }) => record && !record.internal).map(({ name }) => name);
      expect(open.sort()).toEqual(shown.split(' ').filter(Boolean).sort());
    }
  });

  test('is left out when only a field for staff does', () => {
    const root = catalogue(
      general('title: a\n', { ...person('notes: Born at {#T#}'), 'authorities/places/t.yaml': 'name: T\n' }),
    );
    expect(entriesOf(root, 'places')).toEqual([]);
  });
});

test('likely duplicates are warned of, among authorities and among records', () => {
  const letter = 'title: 函\ndate: 1931\n';
  const found = messages(
    catalogue(
      general(letter, {
        'records/a/2.yaml': letter,
        'records/a/3.yaml': `${letter}scope: 另一件\n`,
        'authorities/places/a.yaml': 'name: 臺南\n',
        'authorities/places/b.yaml': 'name: 台南\n',
      }),
    ),
  );
  expect(found.match(/duplicate of \S+yaml/g).sort()).toEqual([
    'duplicate of authorities/places/a.yaml',
    'duplicate of records/a/1.yaml',
  ]);
});

test('an index is in stroke order, and counts names with no authority record', () => {
  const root = catalogue(
    general('title: a\npeople: [蔣某, 丁某, 林某]\nscope: "{#王某#}致{#丁某#}，{#王某#}再拜"\n', {
      'catalogue.yaml': 'format: 1\ntitle: 試\nlanguage: zh-Hant\n',
      'records/a/2.yaml': 'title: b\npeople: 丁某\n',
    }),
  );
  expect(entriesOf(root, 'names').map(({ name, total, marks }) => `${name} ${total} ${marks}`)).toEqual([
    '丁某 2 1',
    '王某 1 2',
    '林某 1 0',
    '蔣某 1 0',
  ]);
});

test('a broader subject counts the records beneath it, and a loop of terms does not hang', () => {
  const root = catalogue(
    general('title: a\nsubjects: dykes\n', {
      'authorities/subjects/dykes.yaml': 'name: dykes\nbroader: water\n',
      'authorities/subjects/water.yaml': 'name: water\nbroader: dykes\n',
    }),
  );
  expect(entriesOf(root, 'subjects').map(({ name, total, broader }) => [name, total, broader?.name])).toEqual([
    ['dykes', 1, 'water'],
    ['water', 1, undefined],
  ]);
});

test("links follow the archive's own patterns, and an id cannot change the host", () => {
  const root = catalogue(
    general('title: a\n', {
      'catalogue.yaml':
        'format: 1\ntitle: T\ndatabases:\n  own: { label: Own, url: "https://example.org/p?id={id}" }\n  named: { label: By name, url: "https://example.org/q/{name}" }\n',
      'authorities/people/a.yaml': 'name: 某 甲\nlinks: ["own:1&x=#2", "viaf:3"]\n',
    }),
  );
  expect(entriesOf(root, 'names')[0].links.map(({ url }) => url)).toEqual([
    'https://example.org/p?id=1%26x%3D%232',
    'https://viaf.org/viaf/3',
    'https://example.org/q/%E6%9F%90%20%E7%94%B2',
  ]);
});

describe('in the sample', () => {
  const [open, staff] = ['public', 'staff'].map((audience) => unitsOf(SAMPLE, audience));

  test("a title of the record's date, a modern name and the reign date are filled in", () => {
    const { signatories, places, date } = open['999001-002'].shown;
    expect(signatories).toEqual(['于成龍，河道總督']);
    expect(places).toEqual(['清江浦，淮安']);
    expect(date).toEqual(['1699/09/01（清康熙38年閏7月8日）']);
  });

  test('a 案 takes what it does not state from its public items', () => {
    expect(open['999001'].shown).toMatchObject({
      item_count: ['2'],
      item_numbers: ['999001-001', '999001-002'],
      signatories: ['于成龍，兩江總督', '于成龍，河道總督'],
      places: ['江寧，南京', '清江浦，淮安'],
    });
  });

  test('a relation shows from both ends, and never names a withheld record in public', () => {
    expect(open['123101-001'].inbound.map(({ kind, unit }) => [kind, unit.identifier])).toEqual([
      ['參見', '999001-002'],
    ]);
    expect([...open['999001-001'].targets.keys()]).toEqual(['999001-002']);
    expect(open['999001-001'].shown.relations).toEqual(['層次，999001-002', '散佚，外館 01']);
    expect(staff['999001-001'].shown.relations[0]).toContain('999001-003');
  });

  test('only an authorised abstract is public, and no contract is', () => {
    const { citing_works: works, contract } = open['999001-001'].shown;
    expect(works.map((work) => work.includes('虛構：'))).toEqual([true, false]);
    expect(contract).toBeUndefined();
  });
});

const ARTICLE = { authors: ['劉錚雲'], article: ['舊檔案'], source: ['新史學'], place: ['臺北'], year: ['1998'] };
const JOURNAL = { ...ARTICLE, volume: ['9'], issue: ['3'], pages: ['135-162'] };
const BOOK = {
  authors: ['Bartlett, Beatrice S.'],
  source: ['Monarchs and Ministers'],
  place: ['Berkeley'],
  publisher: ['University of California Press'],
  year: ['1991'],
};

test.each([
  ['新史學', JOURNAL, '劉錚雲，〈舊檔案〉，《新史學》，9：3（臺北，1998），頁135-162。'],
  ['APA', JOURNAL, '劉錚雲. (1998). 舊檔案. 新史學, 9(3), 135–162.'],
  ['Chicago', JOURNAL, '劉錚雲. “舊檔案.” 新史學 9, no. 3 (1998): 135–162.'],
  ['APA', BOOK, 'Bartlett, B. S. (1991). Monarchs and Ministers. University of California Press.'],
  ['Chicago', BOOK, 'Bartlett, Beatrice S. Monarchs and Ministers. Berkeley: University of California Press, 1991.'],
  ['新史學', BOOK, 'Beatrice S. Bartlett, Monarchs and Ministers (Berkeley: University of California Press, 1991).'],
])('a citation in %s', (style, work, expected) => {
  expect(plainLine(workCitation(new Map(Object.entries(work)), style))).toBe(expected);
});
