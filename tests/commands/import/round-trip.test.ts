// What Fondsite exports for staff, it imports as the same records.
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { stringify } from 'yaml';
import { exportCatalogue, importFiles } from '../../../src/index.ts';
import { downloadsOf, everyField, hardValue, HOSTILE, library, NOTE, recordsOf } from '../../support/exports.ts';
import { catalogue, contents, read, SAMPLE, scratch, write } from '../../support/files.ts';
import { general, unitsOf } from '../../support/units.ts';

const exported = (root, format, audience = 'staff') =>
  exportCatalogue(root, { format, audience, out: scratch() }).files;

/** A catalogue with the same schemes and vocabularies, and no records. */
const emptied = (root) =>
  scratch(Object.fromEntries(Object.entries(contents(root)).filter(([path]) => !path.startsWith('records/'))));

const byPlace = (records) => records.toSorted((a, b) => a.place[0].localeCompare(b.place[0]));

function expectRoundTrip(root, format) {
  const files = exported(root, format);
  const into = emptied(root);
  expect(importFiles(files, { into }).problems).toEqual([]);
  expect(byPlace(recordsOf(into))).toEqual(byPlace(recordsOf(root)));
  expect(importFiles(files, { into: root, dryRun: true })).toMatchObject({ problems: [], created: [], edits: {} });
  return into;
}

const ODD = general(
  'title: Letter\nlevel: 件\nposition: 2\ndate: [1946/00/23, 00000527, 不詳, 01/02/1931, an XII = 1803~1804, 1930~]\n',
  {
    'records/a/2.yaml': stringify({
      unit_key: 'k',
      position: 1,
      title: '{#甲#}',
      level: 'bundle',
      containers: ['Reel 3', '12'],
      digital_objects: [
        { href: '1 %zz.jpg', title: '頁1' },
        { title: '頁2', note: 'a\nb' },
      ],
      subjects: ['a; b'],
    }),
    'records/a/3/index.yaml': 'identifier: a-1\naddress: other\naudience: 不公開\ntitle: "001"\nnote: "[\\"x\\"]"\n',
    'records/a/3/1.yaml': `identifier: "007"\ntitle: "'=1"\naudience: staff\nscope: ${'long words '.repeat(7000)}end\n`,
    'records/a/3/2.yaml': 'title: _x0041_\nstaff_only: { a: [b, "c\\nd"] }\n',
  },
);

describe.each(['ead', 'ead3', 'csv', 'xlsx'])('%s', (format) => {
  test('the sample, with no value written out that the scheme supplies', () => {
    const into = expectRoundTrip(SAMPLE, format);
    // What git knew of the record goes with it.
    expect(read(into, 'records/national-government/index.yaml')).toMatch(
      /^scheme: national-government\n((catalogued|modified): .+\n)*$/,
    );
    expect(Object.values(contents(into)).filter((text) => /^repository:/m.test(text)).length).toBeLessThan(4);
  });

  test.each(library.names)('every field of %s', (name) => {
    expectRoundTrip(everyField(name, hardValue, { staff_only: { [HOSTILE]: NOTE } }), format);
  });

  test('keys, addresses, order, odd dates and odd cells', () => void expectRoundTrip(catalogue(ODD), format));

  test('a public export gives the public records', () => {
    const into = emptied(SAMPLE);
    importFiles(exported(SAMPLE, format, 'public'), { into });
    expect(byPlace(recordsOf(into, 'public'))).toEqual(byPlace(recordsOf(SAMPLE, 'public')));
  });
});

test("a record's own EAD brings the record and its ancestors", () => {
  const file = join(
    scratch({ 'ead.xml': downloadsOf(SAMPLE)['records/executive-office/00301210102001/ead.xml'] }),
    'ead.xml',
  );
  const into = join(scratch(), 'new');
  expect(importFiles([file], { into }).problems).toEqual([]);
  expect(unitsOf(into)['00301210102001'].values).toEqual(unitsOf(SAMPLE)['00301210102001'].values);
});

test('an edit to the XML reaches the record: a value, an element added, and one marked internal', () => {
  const root = catalogue(general('title: Letter # as on the cover\nscope: Secret\n'));
  const [file] = exported(root, 'ead');
  const edited = read(file)
    .replace('>Letter<', '>Letters<')
    .replace('<scopecontent', '<appraisal><p>Kept.</p></appraisal><scopecontent audience="internal"');
  importFiles([join(scratch({ 'a.xml': edited }), 'a.xml')], { into: root });
  expect(unitsOf(root, 'public')['A-1'].shown).toEqual({
    identifier: ['A-1'],
    title: ['Letters'],
    appraisal: ['Kept.'],
  });
  expect(read(root, 'records/a/1.yaml')).toMatch(/title: Letters # as on the cover\n[^]*Secret/);
});

describe('a table that is exported, edited and imported again', () => {
  const RECORD = `# Checked against the box list.
identifier:   A/1
題名: Letter   # as on the cover
subjects:
    - tea   # doubtful
    - salt
scope: >
  Folded by
  hand.
note: Wrong.
`;
  const start = (audience = 'staff') => {
    const root = catalogue(general(RECORD, { 'records/a/2.yaml': 'identifier: "002"\ntitle: Map\naudience: staff\n' }));
    const [file] = exported(root, 'csv', audience);
    const again = (edit, options) =>
      importFiles([join(scratch({ 't.csv': edit(read(file)) }), 't.csv')], { into: root, ...options });
    return { root, again };
  };

  test.each(['staff', 'public'])('changes only the lines that were edited, and keeps the comments (%s)', (audience) => {
    const { root, again } = start(audience);
    const result = again((csv) =>
      csv.replace('"Letter"', 'Letters').replace('tea\nsalt', 'tea\nrice').replace('"Wrong."', ''),
    );
    expect(result).toMatchObject({ problems: [], created: [], updated: ['records/a/1.yaml'] });
    expect(read(root, 'records/a/1.yaml')).toBe(`# Checked against the box list.
identifier:   A/1
題名: Letters   # as on the cover
subjects:
    - tea   # doubtful
    - rice
scope: >
  Folded by
  hand.
`);
  });

  test('shows the edit in a dry run, and writes nothing', () => {
    const { root, again } = start();
    const { edits } = again((csv) => csv.replace('"Letter"', 'Letters'), { dryRun: true });
    expect(edits).toEqual({ 'records/a/1.yaml': [{ key: 'title', before: 'Letter', after: 'Letters' }] });
    expect(read(root, 'records/a/1.yaml')).toBe(RECORD);
  });

  test('does not undo what was changed in a record meanwhile', () => {
    const { root, again } = start();
    write(root, { 'records/a/1.yaml': RECORD.replace('Wrong.', 'Right.') + 'extent: 1 leaf\n' });
    expect(again((csv) => csv.replace('"Map"', 'Chart')).updated).toEqual(['records/a/2.yaml']);
    const { problems } = again((csv) => csv.replace('"Letter"', 'Letters'));
    expect(problems[0].cause).toBe(
      'records/a/1.yaml has changed since this row was exported, so the row may undo that.',
    );
    expect(unitsOf(root)['A/1']).toMatchObject({
      shown: { extent: ['1 leaf'] },
      kept: { '附註 (other value)': ['Right.'] },
    });
  });

  test('finds a record whose zeros were dropped, and never lifts a restriction', () => {
    const { root, again } = start();
    const { created, problems } = again((csv) => csv.replace(`"'002"`, '2').replace('"staff","yes"', ','));
    expect(created).toEqual([]);
    expect(problems.map(({ cause }) => cause)).toEqual([expect.stringContaining('never lifts a restriction')]);
    expect(unitsOf(root, 'public')['002']).toBeUndefined();
  });

  test('takes new rows, placed by identifier in a numbered scheme', () => {
    const into = emptied(SAMPLE);
    const [file] = exportCatalogue(SAMPLE, { format: 'csv', out: scratch(), collection: 'chiang-kai-shek' }).files;
    const rows = '002070100017013\r\n00205010002001\r\n';
    const { created } = importFiles([join(scratch({ 't.csv': read(file) + rows }), 't.csv')], { into });
    expect(created).toEqual(
      expect.arrayContaining([
        'records/chiang-kai-shek/07/01/00/017/013.yaml',
        'records/chiang-kai-shek/05/01/0002/001.yaml',
      ]),
    );
  });
});
