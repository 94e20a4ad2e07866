// Unique words are planted wherever something is withheld, and every file of the site is read, decompressed.
import { cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { indexWord } from '../../src/outputs/search/pagefind/words.ts';
import { tokenize } from '../../src/core/text/tokens.ts';
import { build } from '../support/cli.ts';
import { catalogue, contents, read, SAMPLE, scratch, write } from '../support/files.ts';
import { FILE, general, government, unitsOf } from '../support/units.ts';
import { alto, pdfOf } from '../support/documents.ts';

const planted = [];
const secret = (name) => {
  planted.push(`secret${name}`);
  return `secret${name}`;
};
const amended = (file, pattern, replacement) => ({
  [`records/${file}.yaml`]: read(SAMPLE, `records/${file}.yaml`).replace(pattern, replacement),
});

async function plantedCatalogue() {
  const root = scratch();
  cpSync(SAMPLE, root, { recursive: true });
  const file = (name) =>
    `title: ${secret(`${name}title`)}\ndescription: 丁\nlast_page: 1\ndate: 18880101\npeople: ${secret(`${name}person`)}\n`;
  return write(root, {
    'records/national-government/06/45/20/002.yaml': `${file('marked')}audience: staff\n`,
    'records/national-government/06/45/20/003.yaml': `${file('unknown')}audience: pubic\n`,
    'records/national-government/06/45/21/index.yaml': `title: ${secret('ancestor')}\n公開對象: 不公開\n`,
    'records/national-government/06/45/21/001.yaml': `${file('beneath')}audience: public\n`,
    // Only the classification table names this series, and only a withheld record lies in it.
    'records/national-government/10/00/00/001.yaml': `${file('alone')}audience: staff\nsubjects: ${secret('term')}\n`,
    'vocabularies/historica-subjects.yaml': 'terms: [99 secretterm]\n',
    ...amended(
      'national-government/06/45/20/001',
      /cataloguer.*/,
      `cataloguer: ${secret('clerk')}\nnotes: ${secret('note')}\nstaff_only:\n  ${secret('key')}: ${secret('kept')}`,
    ),
    ...amended('chiang-kai-shek/07/01/00/017/012', /$/, `備註: ${secret('papersnote')}\n`),
    ...amended('chiang-kai-shek/05/01/0001/008', /$/, `備註: ${secret('photonote')}\n`),
    'records/chiang-ching-kuo/05/02/07/003/068.yaml': `description: ${secret('limited')}\n瀏覽限制: 限閱\n`,
    'records/chiang-ching-kuo/05/02/07/003/069.yaml': `description: ${secret('closed')}\n瀏覽限制: 不開放\n`,
    'records/chiang-ching-kuo/05/02/07/003/070.yaml': `description: ${secret('doubtful')}\n瀏覽限制: 開放?\n`,
    'records/chiang-ching-kuo/05/02/07/009/index.yaml': '瀏覽限制: 不開放\n',
    'records/chiang-ching-kuo/05/02/07/009/001.yaml': `description: ${secret('inclosed')}\n`,
    ...amended(
      'grand-secretariat/002/123101/001',
      /image_access[^]*/,
      `貼黃: ${secret('slip')}\n釋文: ${secret('transcript')}\nimages:\n  - { file: ${secret('scan')}, grade: 公用典藏 }\n`,
    ),
    'records/qingyu-harbour/9.yaml': `identifier: ${secret('identifier')}\ntitle: ${secret('isad')}\nformer_identifiers: ${secret('former')}\ntype: ${secret('type')}\naudience: internal\n`,
    [`records/${secret('slug')}/index.yaml`]: `title: ${secret('collection')}\naudience: staff\n`,
    'schemes/isad.yaml': `every_level:\n  fields:\n    donor: { label: ${secret('label')}, audience: staff, inherit: true }\n    lender:\n      label: Lender\n      parts: { name: { label: Name }, phone: { label: Phone, audience: staff } }\n`,
    'records/qingyu-harbour/8.yaml': `title: openword\ndonor: ${secret('donor')}\nlender: { name: 某館, phone: ${secret('phone')} }\n`,
    'scans/secretscan.jpg': readFileSync(join(SAMPLE, 'scans/qingyu/views/01.jpg')),
    'records/qingyu-harbour/6.yaml': `title: 丁\nimage_access: 不開放\ndigital_objects:\n  - { href: ${secret('master')}.jpg, title: ${secret('caption')} }\n  - https://example.org/${secret('address')}\n  - film.mp4\n`,
    'scans/secretmaster.jpg': readFileSync(join(SAMPLE, 'scans/qingyu/views/02.jpg')),
    'scans/film.mp4': secret('film'),
    'scans/film.vtt': `WEBVTT\n\n00:00.000 --> 00:01.000\n${secret('speech')}\n`,
    'scans/secretmaster.txt': secret('plaintext'),
    'scans/leaf.jpg': readFileSync(join(SAMPLE, 'scans/qingyu/views/05.jpg')),
    'scans/alto/leaf.xml': alto([secret('altotext')]),
    'records/qingyu-harbour/5.yaml': 'title: 戊\nimages_closed_until: 2999\ndigital_objects: [deed.pdf, leaf.jpg]\n',
    'scans/deed.pdf': await pdfOf([secret('layer')]),
    // One text may be of either copy, and one of them is restricted.
    'records/qingyu-harbour/10.yaml': 'title: 己\ndigital_objects: jpg/twin.jpg\n',
    'records/qingyu-harbour/11.yaml': 'title: 庚\nimage_access: 不開放\ndigital_objects: png/twin.png\n',
    'scans/jpg/twin.jpg': readFileSync(join(SAMPLE, 'scans/qingyu/views/03.jpg')),
    'scans/png/twin.png': readFileSync(join(SAMPLE, 'scans/qingyu/views/04.jpg')),
    'scans/txt/twin.txt': secret('twintext'),
    'pages/internal.md': `---\ntitle: ${secret('page')}\naudience: staff\n---\n${secret('body')} [list](list.csv)\n`,
    'pages/internal.en.md': `# ${secret('translation')}\n`,
    'records/qingyu-harbour/12.yaml': `identifier: W-1\ntitle: ${secret('shown')}\ndate: 1888\ncoordinates: 1.5, 2.5\npersistent_id: ark:/1/${secret('ark')}\naudience: staff\n`,
    'pages/tour.md': [
      `::record[${secret('cardcaption')}]{id="W-1"}`,
      `::record{id="secretidentifier"} and [more](record:secretidentifier) [still](/records/secretslug/)`,
      `::scan[${secret('scancaption')}]{id="QY-2-04-11"}`,
      `::gallery{id="QY-2-04, W-1" caption="${secret('gallerycaption')}"}`,
      `::map[${secret('mapcaption')}]{id="W-1"}`,
      `::timeline[${secret('timelinecaption')}]{id="W-1"}`,
      `::search[${secret('searchcaption')}]{url="/search/?in=secretslug"}`,
    ].join('\n\n'),
    ...amended('qingyu-harbour/2/04/11', /$/, 'images_closed_until: 2999\n'),
    'catalogue.yaml': read(SAMPLE, 'catalogue.yaml').replace(
      /^home:[^]*/m,
      `menu: [W-1, { label: ${secret('menulabel')}, link: internal.md }]\nhome:\n  - featured: [W-1]\n    title: ${secret('section')}\nredirects:\n  /${secret('oldaddress')}: W-1\n  /old?id=${secret('oldid')}: W-1\n`,
    ),
    'storeroom/locations/Z.yaml': 'name: storeroomshelf\n',
    'storeroom/containers/Z.yaml': 'name: storeroombox\nlocation: Z\nrecords: QY-1\n',
    'storeroom/accessions/Z.yaml': 'date: 2020\nsource: storeroomdonor\nterms: storeroomterms\nrecords: QY\n',
    'storeroom/movements/Z.yaml':
      'purpose: conservation\ndestination: storeroomshow\nrecords: QY-3-05\nout: 2020-01-01\ndue: 2020-02-01\n',
    'pages/list.csv': secret('attachment'),
    ...amended(
      'grand-secretariat/002/999001/001',
      /citing_works[^]*(?=notes:)/,
      `citing_works:\n  - { title: 甲, consent: 拒絕, abstract: ${secret('refused')} }\n  - { title: 乙, abstract: ${secret('unasked')} }\ncontract: { text: ${secret('contract')} }\n`,
    ),
    // Its 案 gathers signatories and places, and the authorities of both are named nowhere else.
    ...amended(
      'grand-secretariat/002/999001/003',
      /signatories.*/,
      `signatories: { name: ${secret('signatory')}, title: ${secret('rank')} }\nplaces: ${secret('place')}\nrelations: { kind: ${secret('kind')}, target: 999001-001 }\nreferences: ${secret('work')}`,
    ),
    'authorities/people/only-withheld.yaml': `name: secretsignatory\nother_names: ${secret('alias')}\n`,
    [`authorities/places/${secret('placefile')}.yaml`]: `name: secretplace\nmodern_name: ${secret('modern')}\n`,
    'authorities/works/only-withheld.yaml': `name: secretwork\nsource: ${secret('book')}\n`,
    'authorities/people/closed.yaml': `name: 某丙\naudience: staff\nother_names: ${secret('closedalias')}\nnote: ${secret('life')}\nreferences: secretdiary\n`,
    'authorities/works/diary.yaml': `name: ${secret('diary')}\nsource: ${secret('lender')}\n`,
    ...amended('../authorities/people/luo-zhenyu', /$/, `notes: "{#${secret('remark')}#}"\n`),
    'records/qingyu-harbour/7.yaml': `title: 丙\npeople: 某丙\nrelations:\n  - { kind: 參見, target: secretidentifier }\n  - { kind: 參見, target: secretformer }\n`,
  });
}

/** The files that hold a word, in their path, their text, or the form in which Pagefind stores it. */
function holders(site, word) {
  const stored = indexWord(tokenize(word, new Map())[0], undefined, new Set());
  return Object.keys(site).filter(
    (path) => path.includes(word) || site[path].includes(word) || site[path].includes(stored),
  );
}

let root, open, staff;
beforeAll(async () => {
  root = await plantedCatalogue();
  [open, staff] = (
    await Promise.all([build(root, ['--base-url', 'https://example.org/']), build(root, ['--audience', 'staff'])])
  ).map(contents);
});

test.each(['public', 'staff'])('nothing of the storeroom is in a %s site', (audience) => {
  for (const word of ['storeroomshelf', 'storeroombox', 'storeroomdonor', 'storeroomterms', 'storeroomshow'])
    expect(holders(audience === 'public' ? open : staff, word)).toEqual([]);
});

test('the search for planted words sees into every kind of file', () => {
  const kinds = holders(open, 'openword').map((path) => path.split('.').at(-1));
  expect(new Set(kinds)).toEqual(
    new Set(['html', 'json', 'xml', 'bin', 'pf_index', 'mrc', 'csv', 'xlsx', 'jsonl', 'gz']),
  );
  expect(planted.filter((word) => holders(staff, word).length === 0)).toEqual([]);
});

test('no planted word is in any public file', () => {
  expect(planted.flatMap((word) => holders(open, word).map((path) => `${word} in ${path}`))).toEqual([]);
});

test('withheld records leave no trace in counts, spans, neighbours or the tree', () => {
  const fonds = open['records/national-government/index.html'];
  expect(fonds).toContain('1927/10/06 – 1946/03/23');
  expect(fonds).toContain('>1 卷<');
  expect(open['ead/national-government.xml']).not.toMatch(/1888|司法|internal/);
  expect(open['records/national-government/001064520001/index.html']).not.toContain('rel="next"');
});

test('what is withheld changes no byte of the public site', async () => {
  const bare = general('title: Letter\n');
  const withSecrets = general('title: Letter\ncataloguer: 之之之\nstaff_only: { a: b }\n', {
    'records/a/0.yaml': 'title: 臺灣\ndate: 1800\naudience: staff\n',
  });
  const [a, b] = await Promise.all(
    [bare, withSecrets].map((files) => build(catalogue(files), ['--base-url', 'https://example.org/'])),
  );
  expect(contents(b)).toEqual(contents(a));
});

test("a page's comment is left out, with what it links to, but not from code", async () => {
  const page =
    '<!-- 之之 -->\n# Visit\n\nOpen<!-- 之之\n\n[a](之之.csv) --> daily `<!-- a -->`\n\n```\n<!-- b -->\n```\n\n<!-- c\n';
  const site = contents(
    await build(catalogue(general('title: a\n', { 'pages/visit.md': page, 'pages/之之.csv': 'a' }))),
  );
  expect(holders(site, '之之')).toEqual([]);
  expect(site['visit/index.html']).toMatch(/<h1[^>]*>Visit<[^]*Open daily[^]*!-- a --[^]*!-- b --[^]*!-- c/);
});

test('the staff site says what it is on every page, and marks what is internal', () => {
  const isPage = (name) => name.endsWith('.html') && !/^(old|secretoldaddress)\//.test(name);
  for (const [path, html] of Object.entries(staff).filter(([name]) => isPage(name)))
    expect(html, path).toMatch(/noindex[^]*館員版/);
  expect(staff['ead/national-government.xml']).toContain('<c04 level="file" audience="internal"');
  expect(Object.values(open).filter((text) => text.includes('館員版：'))).toEqual([]);
});

test('a page says so when only some of its images are online', () => {
  expect(staff['records/grand-secretariat/999001-001/index.html']).not.toContain('其餘影像');
  expect(open['records/grand-secretariat/999001-001/index.html']).toContain('其餘影像不在網路上開放。如需閱覽，請洽');
});

test('the executive office publishes its cataloguing record', () => {
  expect(open['records/executive-office/00301210102001/index.html']).toContain('2002/11/04');
});

test.each([
  ['image_access: 開放', true],
  ['image_access: 限閱', false],
  ['image_access: 開', false],
  ['', false],
])('images with "%s": open is %s', (line, isOpen) => {
  const { scans } = unitsOf(catalogue(government(FILE + line)), 'public')['001064520001'];
  expect(scans.open).toEqual(isOpen);
  expect(scans.runs.length).toEqual(Number(isOpen));
});

test("the Grand Secretariat's images open only with both conditions, and their names stay with staff", () => {
  expect(unitsOf(root, 'public')['123101-001'].scans).toMatchObject({ open: true, pages: 1, runs: [] });
  expect(unitsOf(SAMPLE, 'public')['123101-001'].scans.open).toBe(false);
});
