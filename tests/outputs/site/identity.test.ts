// What an archive can change without code.
import { existsSync, readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import sharp from 'sharp';
import { describe, beforeAll, expect, test } from 'vitest';
import { SitePaths } from '../../../src/core/catalogue/presentation/site-paths.ts';
import { build, fondsite, sampleSite } from '../../support/cli.ts';
import { catalogue, contents, read, ROOT, SAMPLE, scratch, write } from '../../support/files.ts';
import { general } from '../../support/units.ts';

const BASE = ['--base-url', 'https://example.org/'];
const FONT = readFileSync(
  join(ROOT, 'node_modules/@fontsource/source-serif-4/files/source-serif-4-latin-700-normal.woff2'),
);
const SCAN = readFileSync(join(SAMPLE, 'scans/qingyu/views/01.jpg'));
const settings = (more) => ({ 'catalogue.yaml': `format: 1\ntitle: Test\nlanguages: [en]\n${more}` });
const archive = (more, files = {}, record = 'title: Letter\n') =>
  catalogue({ ...general(record), ...settings(more), ...files });
const assetOf = (site, name) => site[Object.keys(site).find((path) => path.endsWith(`/${name}`))];

async function problems(root) {
  const { stdout } = await fondsite(['check', '.', '--format', 'json'], { cwd: root });
  return JSON.parse(stdout).problems.map(({ file, line, severity, code }) => `${file}:${line} ${severity} ${code}`);
}

describe('a theme', () => {
  let folder, site;
  beforeAll(async () => {
    const mark = await sharp({ create: { width: 90, height: 90, channels: 4, background: '#00aa00' } })
      .extend({ top: 5, left: 5, background: '#0000' })
      .withExif({ IFD0: { Artist: 'secretartist' } })
      .png()
      .toBuffer();
    const written = `theme: { logo: mark.png, accent: '#004488', fonts: { headings: theme/f.woff2 } }
menu: [search, visit.md, A-1, { label: <b>, link: 'https://example.com/' }, map]
notice: Closed <script> [today](visit.md)
footer: { text: '**Us**', links: [downloads] }
home:
  - text: First words
  - { picture: p.jpg, caption: A view }
  - featured: A-1
  - search
  - text
`;
    const files = {
      'theme/mark.png': mark,
      'theme/f.woff2': FONT,
      'theme/p.jpg': SCAN,
      'theme/custom.css': '\uFEFFbody { background: url("art/b%20g.jpg") }',
      'theme/art/b g.jpg': SCAN,
      'theme/unused.txt': 'secretunused',
      'theme/head.html': '<script src="https://stats.example.com/s.js"></script>',
      'pages/visit.md': '# Visit us\n',
      'pages/index.md': 'Last words\n',
      'static/forms/a.txt': 'form',
      'static/empty': '',
      'static/.well-known/security.txt': 'contact',
      'static/.env': 'secretenv',
      'static/robots.txt': 'ours',
    };
    folder = archive(written, files);
    site = contents(await build(folder, BASE));
  });

  test('gives the menu, in its order and without a page that has nothing to show', () => {
    const links = [...site['index.html'].match(/<nav.*?<\/nav>/s)[0].matchAll(/<a href="([^"]*)">([^<]*)</g)];
    expect(links.map(([, href, label]) => `${label} ${href}`)).toEqual([
      'Search ./search/',
      'Visit us ./visit/',
      'Letter ./records/a/A-1/',
      '&lt;b&gt; https://example.com/',
    ]);
  });

  test('puts its notice, footer, styles and head on every page', () => {
    expect(site['records/a/A-1/index.html']).toMatch(
      /theme\/custom\.css.*stats\.example\.com.*<\/head>.*logo\.png.*Closed &lt;script&gt; <a href="\.\.\/\.\.\/\.\.\/visit\/">.*<strong>Us<\/strong>/s,
    );
  });

  test('orders the home page', () => {
    expect(site['index.html']).toMatch(
      /<h1>Test.*First words.*picture\.webp.*A view.*class="card".*role="search".*Last words/s,
    );
  });

  test('copies what its stylesheet loads', () => expect(assetOf(site, 'theme/art/b g.jpg')).toBeDefined());

  test('publishes no unused file, hidden file or metadata', () => {
    expect(Object.keys(site).filter((path) => site[path].includes('secret'))).toEqual([]);
  });

  test("declares its font with the file's own weight", () => {
    expect(assetOf(site, 'site.css')).toContain(
      'font-family:theme-headings;src:url(fonts/headings-1.woff2);font-weight:700 700',
    );
  });

  test('copies static files', () => {
    expect(site).toMatchObject({
      'forms/a.txt': 'form',
      empty: '',
      '.well-known/security.txt': 'contact',
      'robots.txt': 'ours',
    });
  });

  test('is on the social cards and in the PDF', async () => {
    const out = await build(folder, BASE);
    const [card] = readdirSync(join(out, 'cards'));
    const pixel = async (left, top) =>
      (
        await sharp(join(out, 'cards', card))
          .extract({ left, top, width: 1, height: 1 })
          .raw()
          .toBuffer()
      ).toString('hex');
    expect([await pixel(5, 5), await pixel(125, 575)]).toEqual(['004488', '00aa00']);
    expect(readFileSync(join(out, 'records/a/finding-aid.pdf'), 'latin1')).toMatch(
      /(?=[^]*\/Subtype \/Image)(?=[^]*SourceSerif4\w*-Bold)/,
    );
  });

  test('gives the staff edition no analytics, and keeps crawlers out of it', async () => {
    const staff = await build(folder, ['--audience', 'staff']);
    expect(read(staff, 'index.html')).not.toContain('stats.example.com');
    expect(read(staff, 'robots.txt')).toContain('Disallow: /');
  });
});

test.each([
  ['theme:\n  accent: #004488\n', {}, 'catalogue.yaml:5 error bad-value'],
  ['theme:\n  logo: none.svg\n', {}, 'catalogue.yaml:5 error missing-theme-file'],
  ['theme:\n  logo: ../scans/a.jpg\n', { 'a.jpg': SCAN }, 'catalogue.yaml:5 error missing-theme-file'],
  ['theme:\n  logo: a.png\n', { 'theme/a.png': 'words' }, 'catalogue.yaml:5 error wrong-theme-file'],
  ['theme:\n  fonts: { text: a.ttf }\n', { 'theme/a.ttf': 'OTTO broken' }, 'catalogue.yaml:5 error wrong-theme-file'],
  ['home: [serach]\n', {}, 'catalogue.yaml:4 error unknown-key'],
  ['menu:\n  - search\n  - nowhere.md\n', {}, 'catalogue.yaml:6 warning link-to-nowhere'],
  ['menu: [s.md]\n', { 'pages/s.md': '---\naudience: staff\n---\n' }, 'catalogue.yaml:4 warning link-to-withheld'],
  [
    '',
    { 'theme/custom.css': '\n@import url(https://fonts.example.com/a);' },
    'theme/custom.css:2 error third-party-style',
  ],
  ['', { 'theme/components/Foter.astro': '' }, 'theme/components/Foter.astro:1 warning unknown-component'],
  ['', { 'static/index.html': '' }, 'static/index.html:1 error site-path-taken'],
  ['', { 'static/Records/a.txt': '' }, 'static/Records/a.txt:1 error site-path-taken'],
  ['', { 'static/visit': '', 'pages/visit.md': '' }, 'static/visit:1 error site-path-taken'],
  ['redirects:\n  /visit: A-1\n', { 'pages/visit.md': '' }, 'catalogue.yaml:5 error site-path-taken'],
  ['', { 'redirects.csv': 'from,to\n/a,A-1\n/a/,A\n' }, 'redirects.csv:3 error redirected-twice'],
  ['', { 'redirects.csv': 'from,to\n/a\n' }, 'redirects.csv:2 error bad-redirect-row'],
  ['', { 'pages/a.md': '\n::record{id="Z"}\n' }, 'pages/a.md:2 warning unknown-record'],
  ['', { 'pages/a.md': '::scan{id="A-1"}\n' }, 'pages/a.md:1 warning unknown-scan'],
  ['', { 'pages/a.md': '::map\n' }, 'pages/a.md:1 warning empty-embed'],
  ['', { 'pages/a.md': 'a\n\n[b](/nowhere/)\n' }, 'pages/a.md:3 warning link-to-nowhere'],
  ['', { 'pages/a.md': '[b](/records/a/A-9/)\n' }, 'pages/a.md:1 warning unknown-record'],
  [
    '',
    { 'pages/a.md': '[b](../s/)\n', 'pages/s.md': '---\naudience: staff\n---\n' },
    'pages/a.md:1 warning link-to-withheld',
  ],
  ['', { 'pages/a.md': 'a\n\n[^1]: Lost\n' }, 'pages/a.md:3 warning unused-footnote'],
  ['', { 'records/a/2.yaml': 'title: b\ncoordinates: 119.58, 23.57\n' }, 'records/a/2.yaml:2 warning bad-coordinates'],
  ['', { 'records/a/2.yaml': 'title: b\npersistent_id: none\n' }, 'records/a/2.yaml:2 warning bad-persistent-id'],
])('case %#: %j is reported', async (written, files, expected) => {
  expect(await problems(archive(written, files))).toContain(expected);
});

test('a link in static/ or theme/ is not followed', async () => {
  const root = archive('theme: { logo: a.jpg }\n', { 'static/a': '', 'theme/b': '' });
  const outside = scratch({ 'a.jpg': SCAN });
  symlinkSync(outside, join(root, 'static/.well-known'));
  symlinkSync(join(outside, 'a.jpg'), join(root, 'theme/a.jpg'));
  expect(await problems(root)).toEqual([
    'catalogue.yaml:4 error missing-theme-file',
    'static/.well-known:1 error symbolic-link',
    'theme/a.jpg:1 error symbolic-link',
  ]);
});

test('no static file can take the place of one that a site has', async () => {
  const paths = Object.keys(contents(await sampleSite(...BASE))).filter(
    (path) => !/^(assets|images)\/|^robots\.txt$/.test(path),
  );
  const taken = new SitePaths(['about', 'harbour'].map((address) => ({ address, file: address })));
  expect(paths.filter((path) => taken.claim(path, path) === undefined)).toEqual([]);
});

test('a site may be built into static/, and the staff edition may not', async () => {
  const root = archive('');
  const out = join(root, 'static/catalogue');
  for (let round = 0; round < 2; round++) expect((await fondsite(['build', root, '--out', out])).status).toBe(0);
  expect(existsSync(join(out, 'catalogue'))).toBe(false);
  expect(
    (await fondsite(['export', root, '--format', 'csv', '--audience', 'staff', '--out', join(root, 'static/all.csv')]))
      .stderr,
  ).toContain('public');
});

test('a rebuild follows the menu, the notice, an exhibit and static files', async () => {
  const root = archive('notice: One\n', { 'static/a.txt': 'one', 'static/b.txt': 'gone', 'pages/tour.md': '# Tour\n' });
  const out = await build(root);
  write(root, {
    ...settings('notice: Two\nmenu: [A-1]\n'),
    'static/a.txt': 'two',
    'pages/tour.md': '# Tour\n\n::record{id="A-1"}\n',
  });
  expect((await fondsite(['build', root, '--out', out])).status).toBe(0);
  expect(contents(out)).toEqual(contents(await build(root)));
});

test('citations and exports prefer a persistent identifier', async () => {
  const url = 'https://id.example.org/ark:/1/x9';
  const site = contents(
    await build(
      archive("resolvers: { ark: 'https://id.example.org/' }\n", {}, 'title: Letter\npersistent_id: ark:/1/x9\n'),
      BASE,
    ),
  );
  expect(site['records/a/A-1/index.html']).toContain(`<span class="url">${url}<`);
  expect(site['records/a/A-1/dc.xml'].match(/<dc:identifier>http[^<]*/)[0]).toContain(url);
  expect(site['records/a/A-1/marcxml.xml']).toMatch(
    /tag="024" ind1="7".*?ark:\/1\/x9.*?>ark<.*tag="856".*id\.example\.org/s,
  );
  expect(site['ead/a.xml']).toMatch(/<unitid[^>]*type="persistent"[^>]*>ark:\/1\/x9</);
  expect(site['downloads/persistent-identifiers.csv']).toContain(
    '"ark:/1/x9","ark","https://example.org/records/a/A-1/","Letter"',
  );
});

test("a scheme's own field keeps a name that a common field has as an alias", async () => {
  const scheme =
    'every_level:\n  fields:\n    coordinates: { label: 座標 | Grid square }\n    pid: { label: Old number }\n';
  const root = archive('', { 'schemes/isad.yaml': scheme }, 'title: Letter\ncoordinates: TQ 30 80\npid: 7\n');
  expect(await problems(root)).toEqual([]);
  expect(read(await build(root), 'records/a/A-1/index.html')).toMatch(/Grid square.*?TQ 30 80/s);
});

describe('an exhibit', () => {
  let site;
  beforeAll(async () => {
    const page = `---\ntitle: Tour\ntoc: true\n---\n## One & two\n\nWords[^a"b] and [the letter](record:A-1).\n\n- ::record{id="A-1"}\n\n::scan[<i>]{id="A-2" page=2 region="50,0,50,50"}\n\n::scan[secret]{id="A-2"}\n\n[^a"b]: A <b> note\n`;
    const files = {
      'pages/tour.md': page,
      'pages/map.md': '# Our own\n',
      'records/a/2.yaml': 'title: Views\ncoordinates: [1.5, 2.5]\ndigital_objects:\n  - a.jpg\n  - b.jpg\n',
      'records/a/3.yaml': 'title: Closed\nimage_access: 不開放\ndigital_objects: a.jpg\n',
      'scans/a.jpg': SCAN,
      'scans/b.jpg': readFileSync(join(SAMPLE, 'scans/qingyu/views/02.jpg')),
    };
    site = contents(await build(archive('', files)));
  });

  test('has its contents, link, card and footnote', () => {
    expect(site['tour/index.html']).toMatch(
      /href="#one--two">One &amp; two.*<sup>.*href="\.\.\/records\/a\/A-1\/">the letter.*<li>.*class="card".*A &lt;b&gt; note/s,
    );
  });

  test('counts scans as the archivist does, and leaves out a restricted one', () => {
    expect(site['tour/index.html']).toMatch(/A-2\/#page-1"><svg viewBox="750 0 750 530".*&lt;i&gt;/s);
    expect(site['tour/index.html']).not.toContain('secret');
  });

  test('is linked from the records that it shows', () =>
    expect(site['records/a/A-1/index.html']).toMatch(/Shown in.*?href="\.\.\/\.\.\/\.\.\/tour\/">Tour/s));

  test('a page keeps the address /map/', () => {
    expect(site['map/index.html']).toContain('Our own');
    expect(site['records/map.html']).toContain('Views');
  });

  test('a site with no dates has no timeline', () =>
    expect(Object.keys(site).filter((path) => /^(browse-data\/)?timeline\//.test(path))).toEqual([]));

  test("only the map's page loads the map", () => {
    expect(Object.keys(site).filter((path) => path.endsWith('.html') && site[path].includes('map.js'))).toEqual([
      'records/map.html',
    ]);
  });
});
