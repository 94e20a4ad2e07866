import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { checkCatalogue } from '../../../src/index.ts';
import { catalogue, read, SAMPLE, scratch } from '../../support/files.ts';
import { FILE, general, government, messages, unitsOf } from '../../support/units.ts';

const scans = (...paths) => Object.fromEntries(paths.map((path) => [`scans/${path}`, '']));
const mastersOf = (root, id, audience = 'public') =>
  unitsOf(root, audience)[id].scans?.files.map(({ master }) => master) ?? [];

/** One of the sample's records with its ancestors, and with some lines replaced. */
function sample(path, lines) {
  const steps = path.split('/');
  const keys = lines.match(/^\w+/gm) ?? [];
  const rest = read(SAMPLE, `records/${path}.yaml`).replace(
    new RegExp(`^(${keys.join('|')}):.*\\n( .*\\n)*`, 'gm'),
    '',
  );
  return {
    [`records/${steps[0]}/index.yaml`]: read(SAMPLE, `records/${steps[0]}/index.yaml`),
    [`records/${path}.yaml`]: `${rest}${lines}\n`,
  };
}

test.each([
  [
    'first page and last, in any folders and the best format',
    government(`${FILE}image_access: 開放\n`),
    '001064520001',
    ['disc 1/001064520001001a.tif', 'disc 2/001064520001002A.TIF', 'jpg/001064520001003a.jpg'],
    ['jpg/001064520001001a.jpg'],
  ],
  [
    'first page and a count, then an attachment',
    sample('executive-office/0/12/10/102/001', 'scan_count: 2\nattachment_scan: A1'),
    '00301210102001',
    ['03540035003.jpg', '03540035004.jpg', 'A1.png'],
    ['03540035005.jpg'],
  ],
  [
    'the identifier itself',
    sample('chiang-kai-shek/07/01/00/017/012', 'image_access: 開放'),
    '002070100017012',
    ['002070100017012.tif', '002070100017012-2.tif', '002070100017012-10.tif'],
    ['002070100017013.tif'],
  ],
  [
    "a first-form number and the count of that form's pages",
    sample('chiang-kai-shek/07/01/00/017/012', 'scan_number: "2020070100017001"\n影像掃瞄頁數: 3'),
    '002070100017012',
    ['2020070100017001.tif', '2020070100017002.tif', '2020070100017003.tif'],
    ['2020070100017004.tif'],
  ],
  [
    'size letters',
    sample('chiang-ching-kuo/05/02/07/003/067', 'last_page: 3\nimage_access: 開放'),
    '005050207003067',
    ['001p', '002x', '003m'].map((page) => `005-050207-003-067-${page}.jpg`),
    [],
  ],
  [
    'a named file of the public grade',
    sample(
      'grand-secretariat/002/123101/001',
      'image_access: 開放影像\nimages: [{ file: a.jpg, grade: 公用典藏 }, { file: a.tif, grade: 國家典藏 }]',
    ),
    '123101-001',
    ['x/a.jpg'],
    ['x/a.tif'],
  ],
  [
    'files, a folder and a URL',
    general("title: a\ndigital_objects: ['b\\Cafe\u0301.JPG', box, 'https://example.org/1.jpg']\n"),
    'A-1',
    ['a/b/café.jpg', 'a/box/2.png', 'a/box/10.png'],
    ['c/café.jpg', 'a/box/inner/1.png', '1.jpg'],
  ],
])('%s', (_, records, id, wanted, others) => {
  expect(mastersOf(catalogue({ ...records, ...scans(...wanted, ...others) }), id)).toEqual(wanted);
});

test('missing pages and unclaimed scans are reported, at their line', () => {
  const root = catalogue({
    ...government(FILE),
    ...scans('001064520001002a.tif', 'stray.tif', 'notes.txt', '._a.tif'),
  });
  expect(checkCatalogue(root).filter(({ cause }) => /scan/.test(cause))).toMatchObject([
    { severity: 'warning', cause: 'The scans folder lacks 2 of 3 scans: 001064520001001a, 001064520001003a.' },
    { file: 'scans/notes.txt', cause: 'This text belongs to no scan, so it is not published.' },
    { file: 'scans/stray.tif', cause: 'No record claims this scan, so it is not published.' },
  ]);
  expect(messages(catalogue(general('title: a\ndigital_objects: b.jpg\n', scans('c.jpg'))))).toContain('1.yaml:2:');
});

test('a name that several folders have is not guessed', () => {
  const root = catalogue(general('title: a\ndigital_objects: 1.jpg\n', scans('a/1.jpg', 'b/1.jpg')));
  expect(messages(root)).toContain('"1.jpg" could be a/1.jpg or b/1.jpg, so none is shown.');
  expect(mastersOf(root, 'A-1')).toEqual([]);
});

test('the folder may lie elsewhere, and no path or link leads out of it', () => {
  const outside = scratch({ 'private/1.jpg': '', 'masters/2.jpg': '' });
  symlinkSync(join(outside, 'private/1.jpg'), join(outside, 'masters/3.jpg'));
  symlinkSync(join(outside, 'private'), join(outside, 'masters/more'));
  const root = catalogue(
    general(`title: a\ndigital_objects: [../private/1.jpg, ${outside}/private/1.jpg, 2.jpg, 3.jpg, more/1.jpg]\n`, {
      'catalogue.yaml': `format: 1\ntitle: T\nscans: ${outside}/masters\n`,
    }),
  );
  expect(mastersOf(root, 'A-1', 'staff')).toEqual(['2.jpg']);
  expect([/is refused/g, /links are not followed/g].map((fault) => messages(root).match(fault).length)).toEqual([2, 2]);
});

test.each(['audience: staff', 'image_access: 館內閱覽', 'image_access: 開'])(
  'a scan that one record restricts with "%s" is not published by another',
  (line) => {
    const root = catalogue(
      general('title: a\ndigital_objects: box/\n', {
        'records/a/2.yaml': `title: b\ndigital_objects: 2.jpg\n${line}\n`,
        ...scans('box/1.jpg', 'box/2.jpg'),
      }),
    );
    expect(mastersOf(root, 'A-1')).toEqual(['box/1.jpg']);
    expect(mastersOf(root, 'A-1', 'staff').length).toBe(2);
    expect(messages(root)).toContain('box/2.jpg is left out, because records/a/2.yaml restricts it');
  },
);

test.each(['box/2.jpg', 'D:\\scans\\box\\2.tif'])('restricting %s closes that page in every format', (href) => {
  const root = catalogue(
    general('title: a\ndigital_objects: box/\n', {
      'records/a/2.yaml': `title: b\ndigital_objects: ${href}\naudience: staff\n`,
      ...scans('box/1.jpg', 'box/2.jpg', 'box/2.tif'),
    }),
  );
  expect(mastersOf(root, 'A-1')).toEqual(['box/1.jpg']);
});

test('a restriction above closes the images beneath, and hides their addresses', () => {
  const root = catalogue(
    general('title: a\nimage_access: 開放\ndigital_objects: [1.jpg, "https://example.org/2.jpg"]\n', {
      'records/a/index.yaml': 'identifier: A\ntitle: P\nimage_access: 不開放\n',
      ...scans('1.jpg'),
    }),
  );
  const { scans: published, shown } = unitsOf(root, 'public')['A-1'];
  expect(published.open).toBe(false);
  expect(published.files).toEqual([]);
  expect(shown.digital_objects).toBeUndefined();
});
