// Each bad input stands beside the whole message that the user sees.
import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { catalogue } from '../support/files.ts';
import { FILE, general, government, messages } from '../support/units.ts';

const said = (files) => messages(catalogue(files));
const photograph = (record) => ({
  'records/cck/index.yaml': 'scheme: chiang-ching-kuo-photos\n',
  'records/cck/05/02/07/003/067.yaml': `description: 合影\n${record}`,
});

test('a clean record has no problem', () => expect(said(government(FILE))).toBe(''));

test('a misspelt key, in either language', () => {
  expect(said(government(`${FILE}subjcts: 條約\n保存壯況: 良好\n`))).toMatchInlineSnapshot(`
    "records/ng/06/45/20/001.yaml:4: error: subjcts: The level 卷 (File Folder) has no such field.
        Did you mean "subjects"? Correct the key, or move it under "staff_only" to keep it unpublished.
    records/ng/06/45/20/001.yaml:5: error: 保存壯況: The level 卷 (File Folder) has no such field.
        Did you mean "保存狀況"? Correct the key, or move it under "staff_only" to keep it unpublished.
    "
  `);
});

test('a term that a closed list lacks, by name and by code', () => {
  expect(said(government(`${FILE}subjects: [租界回收, '03993']\nedition: 影本\ncondition: 受潮\n`)))
    .toMatchInlineSnapshot(`
    "records/ng/06/45/20/001.yaml:4: error: 主題 (Subject Heading): "租界回收" is not in the code list.
        Did you mean "租界收回"? Use a term of the list, or add it to vocabularies/historica-subjects.yaml.
    records/ng/06/45/20/001.yaml:4: error: 主題 (Subject Heading): "03993" is not in the code list.
        Did you mean "03003"? Use a term of the list, or add it to vocabularies/historica-subjects.yaml.
    records/ng/06/45/20/001.yaml:5: error: 版本 (Edition): "影本" is not in the code list.
        Did you mean "複本"? Use a term of the list, or add it to vocabularies/national-government-editions.yaml.
    "
  `);
});

test('a missing field, and one given twice', () => {
  expect(said(government('title: 甲\n卷名: 乙\nlast_page: 3\n'))).toMatchInlineSnapshot(`
    "records/ng/06/45/20/001.yaml:1: error: 內容描述 (Content Description): The field is required, and has no value.
        Add a line "description: …" or "內容描述: …".
    records/ng/06/45/20/001.yaml:2: error: 卷名 (File Folder Name): The field is already given on line 1, under another name.
        Keep one.
    "
  `);
});

test('dates that cannot be, and that cannot be read', () => {
  expect(said(government(`${FILE}date:\n  - 19310230\n  - 抗戰期間\n  - { 起: 1950, 迄: 1940 }\n`)))
    .toMatchInlineSnapshot(`
    "records/ng/06/45/20/001.yaml:5: error: 時間 (Date): The date "19310230" cannot be: month 2 of 1931 has 28 days.
        Correct it. A month or day that is not known is written 00.
    records/ng/06/45/20/001.yaml:6: warning: 時間 (Date): The date "抗戰期間" cannot be read. It is shown as written, and left out of date spans.
        Write it as yyyymmdd, with zeros for what is not known, and a range as start~end. To keep the wording, add what it means: "Summer 1931 = 193106~193108".
    records/ng/06/45/20/001.yaml:7: error: 時間 (Date): This date cannot be: it ends before it starts.
        Correct it. A month or day that is not known is written 00.
    "
  `);
});

test('an overlong value, an unclosed mark and a word for a number', () => {
  expect(said(government(`title: ${'長'.repeat(31)}\ndescription: 電{#蔣中正\nlast_page: 三\n`)))
    .toMatchInlineSnapshot(`
      "records/ng/06/45/20/001.yaml:1: warning: 卷名 (File Folder Name): The value takes 62 bytes, and the scheme allows 60 (a Chinese character is two). It is kept whole.
          Shorten it, or raise "size" in your own scheme.
      records/ng/06/45/20/001.yaml:2: warning: 內容描述 (Content Description): A name mark is not closed, or not opened.
          Mark a name as {#name#}.
      records/ng/06/45/20/001.yaml:3: error: 掃描號最後頁次 (Last scan number): "三" is not a whole number.
          Write digits only.
      "
    `);
});

test('a record that contradicts its place', () => {
  const others = {
    'records/ng/index.yaml': 'scheme: national-government\n機關代碼: 230\n',
    'records/ng/06/45/20/2.yaml': FILE,
    'records/ng/06/45/20/003/001.yaml': FILE,
    'records/ng/06/45/20/003.yaml': FILE,
  };
  expect(said(government(`${FILE}典藏號: 001064520009\n系列號: 07\n全宗名: 國民政府\n`, others)))
    .toMatchInlineSnapshot(`
    "records/ng/06/45/20/001.yaml:4: error: 典藏號 (Collection Number): The file's place makes this 001064520001, but it says 001064520009.
        Remove the line, or move the file.
    records/ng/06/45/20/001.yaml:5: error: 系列號: The file's place makes this 06.
        Remove the line, or move the file.
    records/ng/06/45/20/001.yaml:6: error: 全宗名: This field belongs to the level 全宗 (Record Group), and the file is at 卷 (File Folder).
        Move the line to the record at that level, or move the file to the right depth.
    records/ng/06/45/20/2.yaml:1: error: 卷號 (File Folder Number): "2" is not a number of 3 digits.
        Change it to "002".
    records/ng/06/45/20/003/001.yaml:1: error: The file lies below 卷 (File Folder), the lowest level of the scheme.
        Move it up. A folder that only groups files has a name that starts with _.
    records/ng/index.yaml:2: error: 機關代碼 (Institution Number): The scheme fixes this at "0230", but it says "230".
        Remove the line, and it is filled in.
    "
  `);
});

test('photograph numbers, scan numbers and an unknown restriction', () => {
  expect(said(photograph('photo_numbers: 1601~1605, 356c1\nfirst_page: 005-050207-003-067-001x\n'))).toBe('');
  expect(said(photograph('photo_numbers: [1605~1601, 356x]\nfirst_page: 005-050207-003-067-001q\n瀏覽限制: 開訪\n')))
    .toMatchInlineSnapshot(`
      "records/cck/05/02/07/003/067.yaml:2: error: 照片編號 (Photograph Number): The range "1605~1601" runs backwards.
          Write a number (1572), a range (1601~1605) or a copy (356c1).
      records/cck/05/02/07/003/067.yaml:2: error: 照片編號 (Photograph Number): "356x" is not a photograph number.
          Write a number (1572), a range (1601~1605) or a copy (356c1).
      records/cck/05/02/07/003/067.yaml:3: error: 掃描號首頁次 (First scan number): "005-050207-003-067-001q" does not have the form that this field needs.
          Write it like 005-050207-003-067-001p.
      records/cck/05/02/07/003/067.yaml:4: warning: 瀏覽限制 (Access to the description): "開訪" is not in the code list, so the record is kept from the public.
          Did you mean "開放"? Use a term of the list, or add it to vocabularies/chiang-ching-kuo-record-access.yaml.
      "
    `);
});

test('a number that the classification table lacks', () => {
  expect(said({ ...photograph(''), 'records/cck/05/03/index.yaml': 'title: 其他\n' })).toMatchInlineSnapshot(`
    "records/cck/05/03/index.yaml:1: error: 副系列號 (Subseries Number): The classification table has no 03 here.
        Did you mean "01"? Use a number of the table, or add it to vocabularies/chiang-ching-kuo-subseries.yaml.
    "
  `);
});

test('two units with one identifier, or one address', () => {
  const others = {
    'records/a/2.yaml': 'title: b\nidentifier: MS 1\n',
    'records/a/3.yaml': 'title: c\nidentifier: ms/1\n',
    'records/a/4.yaml': 'title: d\nidentifier: ms.1/\naddress: ms-1-b\n',
  };
  expect(said(general('title: a\nidentifier: MS 1\n', others))).toMatchInlineSnapshot(`
    "records/a/2.yaml:2: error: 典藏號 (Reference code): "MS 1" is also the identifier of records/a/1.yaml.
        Give one of them another.
    records/a/3.yaml:2: error: 典藏號 (Reference code): "ms/1" would share the address "ms-1" with "MS 1" in records/a/1.yaml.
        Add a line "address: ms-1-2" to the newer of the two.
    "
  `);
});

test('a unique field used twice', () => {
  expect(said(government(FILE, { 'records/ng/06/45/20/002.yaml': `${FILE}first_page: 001064520001001a\n` })))
    .toMatchInlineSnapshot(`
      "records/ng/06/45/20/002.yaml:4: warning: 掃描號首頁次 (First scan number): The scan number 001064520001001a does not start with 001064520002, which this record’s identifier gives.
          Correct it, or the record may show another’s scans. Leave it empty to have it derived.
      records/ng/06/45/20/002.yaml:4: error: 掃描號首頁次 (First scan number): "001064520001001a" is also used in records/ng/06/45/20/001.yaml, and must be unique.
          Correct one of them.
      "
    `);
});

test('files that would be passed over in silence', () => {
  const others = {
    'records/a/_box/index.yaml': 'audience: staff\n',
    'records/a/2.yaml.txt': '',
    'records/a/notes.docx': '',
    'records/a/.DS_Store': '',
    'records/a/Thumbs.db': '',
    'records/b/1.yaml': 'title: b\n',
  };
  const root = catalogue(general('title: a\n', others));
  symlinkSync(join(root, 'catalogue.yaml'), join(root, 'records/a/3.yaml'));
  expect(messages(root)).toMatchInlineSnapshot(`
    "records/a/2.yaml.txt:1: error: The name does not end in .yaml, so the file is not read.
        Rename it, or move it out of records/.
    records/a/3.yaml:1: error: This is a symbolic link, and links are not followed.
        Put the file itself here.
    records/a/_box/index.yaml:1: error: This folder is no unit, so it can have no index file.
        Move the file to the folder of its unit.
    records/a/notes.docx:1: warning: The name does not end in .yaml, so the file is not read.
        Rename it, or move it out of records/.
    records/b:1: error: The collection has no top unit.
        Add records/b/index.yaml, with "scheme: isad" and a title.
    "
  `);
});

test('settings and the name of a scheme', () => {
  expect(
    said({
      'catalogue.yaml': 'format: 2\ntitel: a\nbase_url: example.org\n',
      'records/a/index.yaml': 'title: a\nscheme: grand-secretariate\n',
    }),
  ).toMatchInlineSnapshot(`
    "catalogue.yaml:1: error: format: This release does not read that format; the catalogue needs a newer Fondsite.
        Correct it.
    catalogue.yaml:1: error: title: It is missing.
        Add it.
    catalogue.yaml:2: error: titel: This key is not known.
        Did you mean "title"? Correct or remove it.
    catalogue.yaml:3: error: base_url: It must be a web address, like https://example.org/catalogue/.
        Correct it.
    records/a/index.yaml:2: error: scheme: There is no scheme "grand-secretariate".
        Did you mean "grand-secretariat"? Correct the name.
    "
  `);
});

test('front matter is never run', () => {
  expect(
    said({
      'pages/a.md': '---js\n{ title: (globalThis.hasRun = true) }\n---\n',
      'pages/search.md': '# Search\n',
      'pages/b.md': '---\ntitle: B\naudiance: staff\n---\n![](../catalogue.png)\n',
    }),
  ).toMatchInlineSnapshot(`
    "pages/a.md:1: error: The front matter is not YAML between two lines of "---".
        Open and close it with "---" alone.
    pages/b.md:3: error: audiance: This key is not known.
        Did you mean "audience"? Correct or remove it.
    pages/search.md:1: error: The site itself uses the address /search/.
        Rename the page.
    "
  `);
  expect(globalThis.hasRun).toBeUndefined();
});

test('a link to a page that is not there', () => {
  expect(said({ 'pages/a.md': '# A\n\n[B](b.md#hours) [C](c.md)\n', 'pages/c.md': '# C\n' })).toMatchInlineSnapshot(`
    "pages/a.md:3: warning: There is no file "b.md#hours" under pages/.
        Put the file beside the page, or correct the link.
    "
  `);
});

test("faults in an archive's own scheme", () => {
  const scheme = `levels:
  box:
    fields:
      donor: { label: Donor, audience: staff, ead: did/persname }
      credit: { label: Credit, derive: 'Gift of {donor}', vocabulary: colors }
    brief: [titel]
`;
  expect(said({ 'schemes/mine.yaml': scheme, 'schemes/other.yaml': 'extends: isad\nlevles:\n' }))
    .toMatchInlineSnapshot(`
    "schemes/mine.yaml:4: error: levels.box.fields.donor.ead: The EAD would not be valid: <persname> cannot stand in <did>; EAD allows: abstract container langmaterial materialspec note origination physdesc physloc repository unitdate unitid unittitle.
        Correct the path.
    schemes/mine.yaml:5: error: levels.box.fields.credit.vocabulary: There is no vocabulary "colors".
        Did you mean "colours"? Or add vocabularies/colors.yaml.
    schemes/mine.yaml:5: error: levels.box.fields.credit: A public field would be filled from one that is for staff.
        Add "audience: staff" to it.
    schemes/mine.yaml:6: error: levels.box.brief: "titel" names nothing here.
        Did you mean "title"? Correct it.
    schemes/other.yaml:2: error: levles: This key is not known.
        Did you mean "levels"? Correct or remove it.
    "
  `);
});

test('a vocabulary under a misspelt name', () => {
  expect(said({ 'vocabularies/historica-subject.yaml': 'terms: [海關]\n' })).toMatchInlineSnapshot(`
    "vocabularies/historica-subject.yaml:1: warning: No scheme uses a vocabulary "historica-subject".
        Did you mean "historica-subjects"? Rename the file, or name it in a field.
    "
  `);
});
