// Where outputs may be written, and what an earlier one leaves behind.
import { execFileSync } from 'node:child_process';
import { cpSync, existsSync, lstatSync, readdirSync, rmSync, symlinkSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import sharp from 'sharp';
import { describe, expect, test } from 'vitest';
import { exportCatalogue, initCatalogue, writeReport } from '../../../src/index.ts';
import { build, fondsite } from '../../support/cli.ts';
import { catalogue, contents, read, scratch, write } from '../../support/files.ts';
import { git } from '../../support/git.ts';
import { bring, leakingFiles } from '../../support/imports.ts';
import { filesIn, jpeg, plain } from '../../support/scans.ts';
import { general } from '../../support/units.ts';

const B = 'identifier: B\ntitle: zzsecret\n';
const archive = (others) => catalogue(general('title: One\n', { 'records/b/index.yaml': B, ...others }));
const withholdB = (root) => write(root, { 'records/b/index.yaml': `${B}audience: staff\n` });

test('nothing for staff, and no catalogue, is written inside a public site', async () => {
  const root = withholdB(archive());
  const site = await build(root);
  const outside = scratch({ 't.csv': 'id,title\n1,zzsecret\n' });
  symlinkSync(join(site, 'assets'), join(outside, 'link'));
  symlinkSync(join(site, 'new.csv'), join(outside, 'dangling.csv'));
  symlinkSync(join(site, 'b.xml'), join(outside, 'b.xml'));
  const before = contents(site);
  const staff = ['--audience', 'staff'];
  for (const args of [
    ['build', root, ...staff, '--out', join(site, 'a/staff')],
    ['build', root, ...staff, '--out', join(outside, 'link/staff')],
    ['build', root, ...staff, '--out', join(outside, 's'), '--images-out', join(site, 'i'), '--images-url', '/i/'],
    ['export', root, ...staff, '--format', 'csv', '--out', join(outside, 'dangling.csv')],
    ['export', root, ...staff, '--format', 'ead', '--out', outside],
    ['report', 'item-list', root, '--out', join(site, 'list.csv')],
    ['import', join(outside, 't.csv'), '--into', join(site, 'c')],
    ['init', join(site, 'c')],
  ]) {
    const { status, stderr } = await fondsite(args);
    expect(status, args.join(' ')).toBe(2);
    expect(stderr, args.join(' ')).toEqual(expect.stringContaining('holds the public site'));
  }
  expect(contents(site)).toEqual(before);
});

test("no output replaces a file of the catalogue, or of another's", async () => {
  const masters = scratch({ 'a.pdf': '%PDF-' });
  const root = archive({
    'catalogue.yaml': `format: 1\ntitle: T\nscans: ${masters}\nimages: { watermark: { logo: logo.pdf } }\n`,
    'logo.pdf': 'logo',
    'staff.yaml': 'staff:\n',
    'imports.yaml': 'sources: []\n',
    '.git/config.csv': '',
  });
  const other = archive();
  const link = join(scratch(), 'link.csv');
  symlinkSync(join(root, 'records/a/1.yaml'), link);
  const inside = ['staff.yaml', 'imports.yaml', 'logo.pdf', '.git/config.csv', 'records/a/1.yaml'];
  for (const out of [
    ...inside.map((file) => join(root, file)),
    link,
    join(masters, 'a.pdf'),
    join(other, 'catalogue.yaml'),
  ])
    expect(() => exportCatalogue(root, { format: 'csv', out }), out).toThrow("lies among the catalogue's own files");
  await expect(writeReport(root, { name: 'item-list', out: join(masters, 'a.pdf'), user: 'u' })).rejects.toThrow(
    'lies among',
  );
  expect(exportCatalogue(root, { format: 'csv', out: join(root, 'all.csv') }).files).toHaveLength(1);
});

describe('an output is written through', () => {
  test('a link, which stays one', async () => {
    const folder = scratch({ 'real.csv': 'old' });
    symlinkSync('real.csv', join(folder, 'export.csv'));
    symlinkSync('new.csv', join(folder, 'report.csv'));
    exportCatalogue(archive(), { format: 'csv', out: join(folder, 'export.csv') });
    await writeReport(archive(), { name: 'item-list', out: join(folder, 'report.csv'), user: 'u' });
    expect(['export.csv', 'report.csv'].map((name) => lstatSync(join(folder, name)).isSymbolicLink())).toEqual([
      true,
      true,
    ]);
    expect(read(folder, 'real.csv')).toEqual(expect.stringContaining('One'));
    expect(read(folder, 'new.csv')).toEqual(expect.stringContaining('One'));
  });

  test('a pipe', async () => {
    const pipe = join(scratch(), 'pipe');
    execFileSync('mkfifo', [pipe]);
    const [text] = await Promise.all([
      readFile(pipe, 'utf8'),
      fondsite(['export', archive(), '--format', 'csv', '--out', pipe]),
    ]);
    expect(text).toEqual(expect.stringContaining('One'));
    expect(lstatSync(pipe).isFIFO()).toBe(true);
  });

  test('standard output, with nothing after it', async () => {
    const link = join(scratch(), 'out');
    symlinkSync('/dev/stdout', link);
    const root = archive({ 'records/a/2.yaml': `title: Long\nscope: ${'word '.repeat(200_000)}\n` });
    const { stdout } = await fondsite(['export', root, '--format', 'jsonl', '--out', link]);
    expect(
      stdout
        .trim()
        .split('\n')
        .map((line) => JSON.parse(line).identifier),
    ).toEqual(['A', 'A-1', 'A-2', 'B']);
  });
});

describe('exporting to a folder again', () => {
  const names = (folder) => readdirSync(folder).filter((name) => !name.startsWith('.'));

  test('removes what is now withheld, in every format, and nothing else', () => {
    const root = archive({ 'records/a/2.yaml': 'title: zzsecret\n', 'records/c/index.yaml': 'title: zzsecret\n' });
    const out = scratch({ 'notes.xml': 'mine' });
    for (const format of ['ead', 'csv', 'oai']) exportCatalogue(root, { format, out, baseUrl: 'https://example.org/' });
    write(withholdB(root), { 'records/a/2.yaml': 'title: zzsecret\nclosed_until: 2045\n' });
    rmSync(join(root, 'records/c'), { recursive: true });
    const { removed, renewed } = exportCatalogue(root, { format: 'ead', out });
    expect(leakingFiles(out)).toEqual([]);
    expect(removed.length).toBe(4);
    expect(renewed.length).toBe(2);
    expect(read(out, 'a.csv')).toContain('https://example.org/');
    expect(read(out, 'notes.xml')).toBe('mine');
  });

  test('leaves the collections that were not asked for, and those of another catalogue', () => {
    const out = scratch();
    exportCatalogue(
      catalogue({ 'catalogue.yaml': 'format: 1\ntitle: Other\n', 'records/x/index.yaml': 'title: X\n' }),
      { format: 'ead', out },
    );
    const root = archive();
    exportCatalogue(root, { format: 'ead', out });
    expect(exportCatalogue(root, { format: 'ead', out, collection: 'a' })).toMatchObject({ removed: [], renewed: [] });
    expect(names(out)).toEqual(['a.xml', 'b.xml', 'x.xml']);
  });

  test('empties it when nothing is public any more', () => {
    const root = catalogue({ 'records/b/index.yaml': B });
    const out = scratch();
    exportCatalogue(root, { format: 'marc', out });
    expect(() => exportCatalogue(withholdB(root), { format: 'marc', out })).toThrow('no public records');
    expect(readdirSync(out)).toEqual([]);
  });

  test('removes a withheld authority', () => {
    const root = archive({
      'authorities/people/x.yaml': 'name: zzsecret\n',
      'authorities/people/y.yaml': 'name: Open\n',
    });
    const out = scratch();
    exportCatalogue(root, { format: 'eac', out });
    exportCatalogue(write(root, { 'authorities/people/x.yaml': 'name: zzsecret\naudience: staff\n' }), {
      format: 'eac',
      out,
    });
    expect(leakingFiles(out)).toEqual([]);
  });

  test('names a file that someone has edited, and keeps it', () => {
    const root = archive();
    const out = scratch();
    exportCatalogue(root, { format: 'csv', out });
    write(out, { 'b.csv': `${read(out, 'b.csv')}edited` });
    const { problems } = exportCatalogue(withholdB(root), { format: 'csv', out });
    expect(problems).toMatchObject([
      { file: expect.stringMatching(/b.csv$/), cause: expect.stringContaining('was changed') },
    ]);
    expect(existsSync(join(out, 'b.csv'))).toBe(true);
  });

  test('knows its own EAD in a folder that has no manifest', () => {
    const root = archive();
    const first = scratch();
    const out = scratch({ 'b.csv': 'mine' });
    exportCatalogue(root, { format: 'ead', out: first });
    cpSync(join(first, 'b.xml'), join(out, 'b.xml'));
    const { problems } = exportCatalogue(withholdB(root), { format: 'ead', out });
    expect(names(out)).toEqual(['a.xml', 'b.csv']);
    expect(problems.length).toBe(1);
  });
});

test('pictures under pages/ lose their camera metadata, and stay upright', async () => {
  const exif = { IFD0: { Artist: 'zzsecret' }, IFD3: { GPSLatitudeRef: 'N', GPSLatitude: '25/1 2/1 0/1' } };
  const formats = ['jpeg', 'png', 'webp', 'avif'];
  const files = { 'pages/broken.jpg': 'Exif zzsecret' };
  for (const format of formats)
    files[`pages/p.${format}`] = await plain('red', 60, 40)
      .withExif(exif)
      .withMetadata({ orientation: 6 })
      .toFormat(format)
      .toBuffer();
  files['pages/about.md'] = Object.keys(files)
    .map((path) => `![](${path.slice(6)})`)
    .join('\n');
  const site = await build(catalogue(general('title: a\n', files)));
  const pictures = filesIn(join(site, 'assets')).filter((file) => /\/(p|broken)\.\w+$/.test(file));
  expect(leakingFiles(site)).toEqual([]);
  expect(pictures).toHaveLength(formats.length);
  for (const picture of pictures) expect(await sharp(picture).metadata()).toMatchObject({ width: 40, height: 60 });
  for (const picture of pictures) expect((await sharp(picture).metadata()).exif).toBeUndefined();
});

describe('git ignores the staff site and the caches', () => {
  const PATHS = ['dist-staff/index.html', 'c/.cache/made/x', '.dist-staff.fondsite-new-1/x'];
  const ignoredAfter = (start, files) => {
    const top = scratch(files);
    git(top, 'init', '-q');
    start(join(top, 'c'));
    return [git(top, 'check-ignore', ...PATHS).split('\n'), read(top, '.gitignore')];
  };
  const importing = (into) => bring(into, 'id,title\n1,a\n');

  test.each([
    ['init', initCatalogue],
    ['import', importing],
  ])('after %s, whatever .gitignore said before', (_, start) => {
    expect(ignoredAfter(start, {})[0]).toEqual(PATHS);
    expect(ignoredAfter(start, { '.gitignore': '# Mine\r\n*.log' })).toEqual([
      PATHS,
      expect.stringMatching(/^# Mine\r\n\*\.log\r\n/),
    ]);
  });

  test('and a staff site under any name', async () => {
    const top = scratch();
    git(top, 'init', '-q');
    await fondsite(['build', archive(), '--audience', 'staff', '--out', join(top, 'reading-room')]);
    expect(readdirSync(top)).toEqual(['.git', 'reading-room']);
    expect(git(top, 'status', '--porcelain')).toBe('');
  });
});

test("a record's own rights statement beats the site's licence on its page, in IIIF and in the image", async () => {
  const site = 'https://creativecommons.org/publicdomain/mark/1.0/';
  const own = 'http://rightsstatements.org/vocab/InC/1.0/';
  const root = catalogue({
    'catalogue.yaml': `format: 1\ntitle: T\nimages: { licence: ${site} }\n`,
    'records/a/index.yaml': 'identifier: A\ntitle: Papers\n',
    'records/a/1.yaml': 'title: a\ndigital_objects: 1.jpg\n',
    'records/a/s/index.yaml': 'title: s\nreproduction: In copyright\n',
    'records/a/s/2.yaml': 'identifier: A-2\ntitle: b\ndigital_objects: 2.jpg\n',
    'records/a/3.yaml': `title: c\ndigital_objects: 3.jpg\nreproduction: '[In copyright](${own})'\n`,
    'scans/1.jpg': await jpeg('red'),
    'scans/2.jpg': await jpeg('green'),
    'scans/3.jpg': await jpeg('blue'),
  });
  const out = await build(root, ['--base-url', 'https://example.org/']);
  const licencesOf = async (address) => {
    const manifest = JSON.parse(read(out, `iiif/manifests/a/${address}.json`));
    const { xmp } = await sharp(join(out, new URL(manifest.thumbnail[0].id).pathname)).metadata();
    const linked = /href="([^"]+)" rel="license/.exec(read(out, `records/a/${address}/index.html`))?.[1];
    return [linked, /WebStatement>([^<]+)/.exec(xmp.toString())?.[1], manifest.rights];
  };
  expect(await licencesOf('A-1')).toEqual([site, site, site.replace('https', 'http')]);
  expect(await licencesOf('A-2')).toEqual([undefined, undefined, undefined]);
  expect(await licencesOf('A-3')).toEqual([own, own, own]);
});
