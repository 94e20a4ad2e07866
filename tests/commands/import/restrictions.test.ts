// The ways in which tables and finding aids say "restricted". Whatever must not be public has a word that starts with zz.
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { catalogue, contents, read, SAMPLE } from '../../support/files.ts';
import { after, bring, exported, leaks, zipped } from '../../support/imports.ts';
import { general, unitsOf } from '../../support/units.ts';

describe('a column', () => {
  test.each([
    ['Restricted (Y/N)', 'Y', 'N'],
    ['Is restricted?', 'TRUE', 'FALSE'],
    ['Do not publish', 'x', ''],
    ['不公开', '是', '否'],
    ['是否保密', '是', '无'],
    ['是否開放', '否', '是'],
    ['是否公開 Public', 'Ｎ', 'Ｙ'],
    ['Restricted,Restricted', ',yes', ','],
  ])('headed %s withholds', (header, closed, open) => {
    const { leaks, units } = after(`id,title,${header}\n1,zz,${closed}\n2,Open,${open}\n`);
    expect(leaks).toEqual([]);
    expect(units['2'].internal).toBe(false);
  });

  test.each([
    ['Status', 'Draft', 'Final'],
    ['密等', '機密', '普通'],
    ['Closure period', '75 years', ''],
    ['備註', '家屬要求勿公開', '已裱褙'],
    ['Access', 'Staff only', 'Closed for repair'],
    ['限制年限', '75', ''],
  ])('headed %s is doubted, until a mapping settles it', (header, closed, open) => {
    const table = `id,title,${header},Withheld\n1,a,${closed},\n2,b,${open},\n3,c,${closed},yes\n`;
    expect(after(table).messages).toContain(
      `${header}: "${closed}" may be a restriction, but this column withholds nothing, in row 2.`,
    );
    expect(bring(catalogue({}), table, { map: `${header}: staff_only` })).toBe('');
  });

  test.each(['id,title,Notes\n1,Letter,zz\n', 'legacyId,parentId,identifier,title,Notes\n5,,1,Letter,zz\n'])(
    'that a second import sends to staff is taken back (%#)',
    (table) => {
      const { into } = after(table);
      bring(into, table, { map: 'Notes: staff_only' });
      expect(leaks(into)).toEqual([]);
      expect(unitsOf(into)['1'].kept['Notes']).toEqual(['zz']);
    },
  );

  test('that says an authority is not restricted does not publish it for a withheld record', () => {
    const into = catalogue(general('title: a\npeople: Lin\naudience: staff\n'));
    bring(into, 'name,Restricted\nLin,no\nWu,yes\n', { authorities: 'people' });
    expect(contents(join(into, 'authorities/people'))).toMatchObject({
      'Lin.yaml': expect.not.stringContaining('audience'),
      'Wu.yaml': expect.stringContaining('audience: staff'),
    });
  });
});

test.each([
  [
    'a parent in another spelling',
    'id,parent,title,restricted\nM 1,,Top,\nM 1/A,M 1,zz,yes\nX,m1/a,zz,\nm 1/a/3,,zz,\n',
  ],
  ['a repeated row that has no path', 'id,path,title,restricted\nA1,Fonds/Series,zz,\nA1,,,yes\nA2,Fonds,Open,\n'],
  ['a series in another case', 'id,level,series,title,restricted\nS,series,,zzb,yes\nI,item,ZZB,zz,\nJ,item,Open,a,\n'],
  [
    "ArchivesSpace's depths and its switches for notes",
    'Title,Hierarchical Relationship,Publish?,Abstract,Publish Abstract?\nzz,1,FALSE,,\nzz2,2,TRUE,,\nOpen,1,TRUE,zz,FALSE\n',
  ],
  [
    'a translation in AtoM',
    'legacyId,parentId,title,publicationStatus,culture\n1,,Top,Published,en\n2,1,zz,Published,en\n2,1,zz,Draft,fr\n',
  ],
])('a restriction holds through %s', (_, table) => {
  const { leaks, units } = after(table);
  expect(leaks).toEqual([]);
  expect(Object.values(units).some(({ internal }) => !internal)).toBe(true);
});

test('a public ancestor takes nothing from a withheld row alone', () => {
  const into = catalogue({});
  const table = '典藏號,卷名,文件摘要,限閱\n002070100017012,zz,甲,是\n002070100017013,,乙,\n';
  expect(bring(into, table, { scheme: 'chiang-kai-shek-papers' })).toContain('Only withheld rows say this');
  expect(leaks(into)).toEqual([]);
});

describe('a second table', () => {
  test('restricts a row that has no identifier and shares its title', () => {
    const table = (word) => `title,scope,restricted\nLetter,a,no\nLetter,zz,${word}\n`;
    const { leaks, units } = after(table('no'), table('yes'));
    expect(leaks).toEqual([]);
    expect(Object.keys(units).length).toBe(3);
  });

  test('restricts a row by putting it under a withheld one', () => {
    const table = (parent) => `id,parent,title,restricted\nA,,Top,\nS,A,Series,yes\nI,${parent},zz,\n`;
    expect(after(table('A'), table('S')).leaks).toEqual([]);
  });

  test('says what it leaves public', () => {
    const table = (word) => `id,series,title,restricted\n1,Cases,a,${word}\n2,Maps,b,\n`;
    const { into, messages } = after(table(''), table('yes'));
    expect(messages).toContain('Everything in records/t/Cases/index.yaml is now withheld, but that record itself');
    expect(bring(into, 'id,restricted\n2,yes\n', { name: 'list.csv' })).toContain(
      'Everything in records/t/Maps/index.yaml is now withheld, but that record itself',
    );
  });
});

test("a workbook's comments, links and formats are kept, and its hints of a restriction named", () => {
  const cell = (text) => `<c t="inlineStr"><is><t>${text}</t></is></c>`;
  const related = (...all) =>
    `<R>${all.map(([type, target]) => `<Relationship Id="${type}" Type="x/${type}" Target="${target}"/>`).join('')}</R>`;
  const parts = {
    'xl/workbook.xml': '<workbook><sheet name="限閱" r:id="s"/></workbook>',
    'xl/_rels/workbook.xml.rels': related(['s', 's.xml'], ['styles', 'f.xml']),
    'xl/f.xml': `<s><numFmt numFmtId="164" formatCode='"MS "0'/><cellXfs><xf/><xf numFmtId="164"/><xf numFmtId="2"/></cellXfs></s>`,
    'xl/s.xml': `<worksheet><row>${['id', 'title', 'box'].map(cell).join('')}</row><row ht="0"><c s="1"><v>7</v></c>${cell('Letter')}<c s="2"><v>1.1</v></c></row><hyperlink ref="B2" r:id="hyperlink"/></worksheet>`,
    'xl/_rels/s.xml.rels': related(
      ['comments', 'c.xml'],
      ['threadedComment', 't.xml'],
      ['hyperlink', 'https://example.org/zz'],
    ),
    'xl/c.xml': `<comments>${['A1', 'A2', 'B2'].map((ref) => `<comment ref="${ref}"><text><r><t>zz${ref}</t></r></text></comment>`).join('')}</comments>`,
    'xl/t.xml': '<T><threadedComment ref="A2"><text>zzthread</text></threadedComment></T>',
  };
  const { leaks, units, messages } = after(zipped(parts));
  expect(leaks).toEqual([]);
  expect(units['MS 7'].shown.box).toEqual(['1.10']);
  expect(units['MS 7'].kept).toEqual({
    'id (comment)': ['zzthread'],
    'title (comment)': ['zzB2'],
    'title (link)': ['https://example.org/zz'],
  });
  for (const words of ['is named "限閱"', 'hides row 2', 'cells in row 2 are kept', '"zzA1" is in no record'])
    expect(messages).toContain(words);
});

describe('a finding aid', () => {
  const aid = (header, more = '') =>
    `<ead><eadheader ${header}><filedesc><titlestmt><author>zz</author></titlestmt></filedesc></eadheader><archdesc><did><unitid>E</unitid></did>${more}</archdesc></ead>`;

  test('takes back a header that has since been marked internal', () => {
    expect(after(aid(''), aid('audience="internal"')).leaks).toEqual([]);
  });

  test('says when a title that is now internal stays in a file name', () => {
    const titled = (mark) => aid('', `<c><did><unittitle ${mark}>Case of Lin</unittitle></did></c>`);
    expect(after(titled(''), titled('audience="internal"')).messages).toContain('in the name of records/e/Case-of-Lin');
  });

  test('closes images by a restriction that is itself internal, and names a comment that sounds like one', () => {
    const { leaks, messages } = after(
      aid(
        'audience="internal"',
        '\n<!-- Do not publish --><dao href="https://example.org/zz"/><accessrestrict type="images" audience="internal"><p>zz objects</p></accessrestrict>',
      ),
    );
    expect(leaks).toEqual([]);
    expect(messages).toContain(':2: warning: The comment "Do not publish" may be a restriction');
  });
});

describe('an export that comes back', () => {
  const RECORD =
    'identifier: A1\ntitle: One\nlender: { name: Museum, phone: zzphone }\nrelations:\n  - { kind: see, target: A3 }\n  - { kind: also, target: zz 2/1 }\n';
  const archive = (others) =>
    catalogue(
      general(RECORD, {
        'schemes/isad.yaml':
          'every_level:\n  fields:\n    lender:\n      label: Lender\n      parts: { name: { label: Name }, phone: { label: Phone, audience: staff } }\n',
        'records/a/2.yaml': 'identifier: zz 2/1\ntitle: Two\naudience: staff\nmoved_from: a/zzold\n',
        'records/a/3.yaml':
          'identifier: A3\ntitle: Three\nimage_access: 不開放\ndigital_objects: https://example.org/zz\n',
        ...others,
      }),
    );

  test('from the public edition loses nothing that it did not show', () => {
    const root = archive();
    for (const format of ['ead', 'ead3']) bring(root, exported(root, format));
    expect(read(root, 'records/a/1.yaml')).toBe(RECORD);
    const messages = bring(root, exported(root, 'csv').replace('Museum', 'Gallery').replace('"see"', '"compare"'));
    expect(messages).toContain('the other is kept for staff');
    expect(read(root, 'records/a/1.yaml')).toMatch(/Gallery[^]*staff_only(?=[^]*zzphone)(?=[^]*zz 2\/1)/);
  });

  test('follows --map for added columns, and says where it does not', () => {
    const root = archive();
    const table =
      'collection,scheme,revision,identifier,title,Heading,Access to images,staff_only.Sealed\na,isad,,A1,One,New,Closed,yes\n';
    const messages = bring(root, table, { map: 'Heading: title\ntitle: note\nstaff_only.Sealed: withheld\n' });
    expect(messages).toContain('title: --map is not followed');
    expect(unitsOf(root)['A1']).toMatchObject({ title: 'New', internal: true, shown: { image_access: ['Closed'] } });
  });

  test.each(['ead', 'ead3'])('as staff %s marks a restricted image, and keeps it', (format) => {
    const xml = exported(archive(), format, 'staff');
    expect(xml).toMatch(/<dao [^>]*example.org\/zz[^>]*audience="internal"/);
    const root = archive({ 'records/a/3.yaml': 'identifier: A3\ntitle: Three\n' });
    bring(root, xml);
    expect(leaks(root)).toEqual([]);
    expect(unitsOf(root)['A3'].shown.digital_objects).toEqual(['https://example.org/zz']);
  });

  test.each(['ead', 'ead3'])('as staff %s marks the stated number of a withheld item, and keeps it', (format) => {
    const item = (number) => read(SAMPLE, `records/grand-secretariat/002/999001/${number}.yaml`);
    const root = catalogue({
      'records/g/index.yaml': read(SAMPLE, 'records/grand-secretariat/index.yaml'),
      'records/g/002/index.yaml': read(SAMPLE, 'records/grand-secretariat/002/index.yaml'),
      'records/g/002/999001/index.yaml': 'title: 案\n件號: [999001-002, 999001-003]\n',
      'records/g/002/999001/002.yaml': item('002'),
      'records/g/002/999001/003.yaml': item('003'),
    });
    const xml = exported(root, format, 'staff');
    const marks = [...xml.matchAll(/field:item_numbers"([^>]*)>([^<]*)/g)].map(([, rest, code]) => [code, rest]);
    expect(marks).toEqual([
      ['999001-002', ''],
      ['999001-003', ' audience="internal"'],
    ]);
    const into = catalogue({});
    bring(into, xml);
    expect(unitsOf(into)['999001'].shown.item_numbers).toEqual(['999001-002', '999001-003']);
  });

  test('takes back a public target that was marked by hand', () => {
    const root = archive({ 'records/a/1.yaml': 'identifier: A1\nrelations: { kind: see, target: zz9 }\n' });
    bring(root, exported(root, 'ead', 'staff').replace('altrender="part:target"', '$& audience="internal"'));
    expect(leaks(root)).toEqual([]);
  });

  test('withholds the record whose whole did was marked internal', () => {
    const root = archive();
    bring(root, exported(root, 'ead', 'staff').replace(/<did>(\s*<unitid[^>]*>A3)/, '<did audience="internal">$1'));
    expect(Object.keys(unitsOf(root, 'public'))).toEqual(['A', 'A1']);
  });

  test('has no relation to a withheld record, however its code is written', () => {
    const relations = 'title: Four\nrelations: { kind: see, target: [zz-2-1, a/zzold, ZZ02/1, MS 21] }\n';
    const root = archive({ 'records/a/4.yaml': relations });
    expect(unitsOf(root, 'public')['A-4'].shown.relations).toEqual(['see, MS 21']);
  });
});
