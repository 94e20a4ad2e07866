import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse } from 'csv-parse/sync';
import readXlsx from 'read-excel-file/node';
import { beforeAll, describe, expect, test } from 'vitest';
import { writeResourceLists } from '../../../src/outputs/exchange/harvest/resource-sync.ts';
import { writeSitemap } from '../../../src/outputs/exchange/harvest/sitemap.ts';
import { build, fondsite, sampleSite } from '../../support/cli.ts';
import { BASE, memoryFolder } from '../../support/exports.ts';
import { catalogue, contents, read, REFERENCE, SAMPLE, scratch } from '../../support/files.ts';
import { general } from '../../support/units.ts';
import { elementsOf, schemaErrors } from '../../support/xml.ts';

const textsAt = (xml, name) =>
  elementsOf(xml)
    .filter(({ path }) => path.endsWith(`/${name}`))
    .map(({ text }) => text);
const bytesOf = (folder) =>
  Object.fromEntries(Object.keys(contents(folder)).map((path) => [path, readFileSync(join(folder, path), 'latin1')]));

/** The sample's public units, and its people and bodies. */
const UNITS = 148;
const NAMES = 7;

let out, site;
beforeAll(async () => {
  out = await sampleSite('--base-url', BASE);
  site = contents(out);
});

test('the downloads page links to every file for a collection or a harvester', () => {
  const linked = [...site['downloads/index.html'].matchAll(/<a href="\.\.\/([^"]+\.(?:xml|mrc|csv|xlsx|jsonl))"/g)].map(
    (match) => match[1],
  );
  const offered = Object.keys(site).filter((path) => /^(ead3?|marc(xml)?|dc(terms)?|csv|xlsx|jsonl|oai)\//.test(path));
  expect(offered).toHaveLength(6 * 9 + 1);
  expect(linked.toSorted()).toEqual(
    [...offered, 'authorities/marked-names.csv', 'resourcesync/capabilitylist.xml', 'sitemap.xml'].sort(),
  );
});

test('every page leads to the sitemap and to ResourceSync, which a sub-path hides', () => {
  const page = site['records/national-government/001064520001/index.html'];
  expect(page).toContain('<link rel="sitemap" type="application/xml" href="../../../sitemap.xml">');
  expect(page).toContain('<link rel="resourcesync" href="../../../resourcesync/capabilitylist.xml">');
});

test('ResourceSync leads from the well-known address to every download, with its hash, length and date', () => {
  const follow = (path) => textsAt(site[path], 'loc')[0].slice(BASE.length);
  const list = site[follow(follow('.well-known/resourcesync'))];
  const paths = textsAt(list, 'loc').map((url) => decodeURIComponent(url.slice(BASE.length)));
  const stated = elementsOf(list)
    .filter(({ hash }) => hash)
    .map(({ hash, length }) => [hash, Number(length)]);
  const found = paths
    .map((path) => readFileSync(join(out, path)))
    .map((bytes) => [`sha-256:${createHash('sha256').update(bytes).digest('hex')}`, bytes.length]);
  expect(paths.length).toEqual(6 * 9 + 1 + UNITS * 3 + NAMES);
  expect(stated).toEqual(found);
  expect(new Set(textsAt(list, 'lastmod'))).toEqual(new Set(['2023-11-14T22:13:20Z']));
});

test('the sitemap and the OAI repository have every unit, and say a date only where the public has one', () => {
  const pages = Object.keys(site).filter((path) => path.endsWith('index.html') && !path.startsWith('search/'));
  expect(textsAt(site['sitemap.xml'], 'loc').sort()).toEqual(
    pages.map((path) => BASE + encodeURI(path.replace('index.html', ''))).sort(),
  );
  expect(new Set(textsAt(site['sitemap.xml'], 'lastmod'))).toContain('2002-11-04');
  const identifiers = textsAt(site['oai/static-repository.xml'], 'oai:identifier');
  expect(new Set(identifiers).size).toEqual(UNITS);
  expect(identifiers.filter((one) => !/^oai:example\.org:[\w%./-]+$/.test(one))).toEqual([]);
  expect(
    textsAt(site['oai/static-repository.xml'], 'oai:datestamp').filter((day) => !/^\d{4}-\d\d-\d\d$/.test(day)),
  ).toEqual([]);
});

test('lists are split at 50,000', async ({ skip }) => {
  const folder = memoryFolder();
  const level = { fields: [] };
  const unit = (at) => ({ collection: 'a', address: `甲${at}`, children: [], values: new Map(), level });
  writeSitemap(
    {
      pages: [],
      entries: [],
      theme: {},
      wording: { usesChineseCharacters: true },
      staticFiles: [],
      collections: Array.from({ length: 49_994 }, (_, at) => unit(at)),
    },
    BASE,
    folder,
  );
  const resources = Array.from({ length: 50_001 }, (_, at) => ({
    path: `ead/${at}.xml`,
    length: 1,
    sha256: '0'.repeat(64),
  }));
  writeResourceLists(resources, BASE, '2020-01-01T00:00:00Z', folder);
  const files = Object.fromEntries(Object.entries(folder.files).map(([path, bytes]) => [path, bytes.toString()]));
  for (const list of ['sitemap', 'resourcesync/resourcelist']) {
    expect(textsAt(files[`${list}.xml`], 'loc')).toEqual([1, 2].map((part) => `${BASE}${list}-${part}.xml`));
    expect([1, 2].map((part) => files[`${list}-${part}.xml`].split('<url>').length - 1)).toEqual([50_000, 1]);
  }
  skip(!REFERENCE, 'The rest needs the official schemas.');
  expect(await schemaErrors(files)).toBe('');
});

test('every page has JSON-LD, which a record cannot break out of', async () => {
  const dataOf = (html) => JSON.parse(html.match(/<script type="application\/ld\+json">(.*?)<\/script>/)[1]);
  for (const path of Object.keys(site).filter((name) => name.endsWith('.html')))
    expect(dataOf(site[path])['@context'], path).toBe('https://schema.org');
  expect(dataOf(site['records/national-government/001064520001/index.html'])).toMatchObject({
    '@type': 'ArchiveComponent',
    '@id': `${BASE}records/national-government/001064520001/`,
    identifier: '001064520001',
    temporalCoverage: '1927-10-06/1946-03-23',
    holdingArchive: { name: '國史館' },
    isPartOf: { name: '租界' },
  });
  const hostile = await build(catalogue(general('title: </script><!--\n')));
  expect(dataOf(read(hostile, 'records/a/A-1/index.html')).name).toBe('</script><!--');
});

test("one switch turns the records' own files off, and their links with them", async () => {
  const page = 'records/a/A-1/index.html';
  const settings = { 'catalogue.yaml': 'format: 1\ntitle: T\nrecord_files: false\n' };
  const files = general('title: Letter\n');
  const sites = await Promise.all([
    build(catalogue(files)),
    build(catalogue(files), ['--no-record-files']),
    build(catalogue({ ...files, ...settings })),
  ]);
  const names = ['dc.xml', 'ead.xml', 'marcxml.xml'];
  expect(
    sites.map((folder) => readdirSync(join(folder, 'records/a/A-1')).filter((name) => name.endsWith('.xml'))),
  ).toEqual([names, [], []]);
  expect(sites.map((folder) => names.filter((name) => read(folder, page).includes(`A-1/${name}"`)))).toEqual([
    names,
    [],
    [],
  ]);
  expect(existsSync(join(sites[0], 'sitemap.xml'))).toBe(false);
});

test('the same input gives the same bytes, in any time zone', async () => {
  expect(bytesOf(await build(SAMPLE, ['--base-url', BASE], { env: { TZ: 'Pacific/Kiritimati' } }))).toEqual(
    bytesOf(out),
  );
});

describe('fondsite export', () => {
  const run = (...args) => fondsite(['export', ...args]);

  test('writes the bytes that the site has', async () => {
    const folder = scratch();
    for (const format of ['ead3', 'marc', 'xlsx', 'oai']) {
      const { status, stdout } = await run(
        SAMPLE,
        '--format',
        format,
        '--out',
        join(folder, format),
        '--base-url',
        BASE,
      );
      expect(status).toBe(0);
      expect(stdout.trim().split('\n').length).toEqual(format === 'oai' ? 1 : 6);
      const { '.fondsite-exports.json': manifest, ...files } = bytesOf(join(folder, format));
      expect(files).toEqual(bytesOf(join(out, format)));
      expect(JSON.parse(manifest).map(({ file }) => file)).toEqual(Object.keys(files).sort());
    }
  });

  test('puts every collection in one file, where the format allows', async () => {
    const file = join(scratch(), 'all.jsonl');
    await run(SAMPLE, '--format', 'jsonl', '--out', file);
    const lines = read(file)
      .trim()
      .split('\n')
      .map((line) => JSON.parse(line));
    expect(lines).toHaveLength(UNITS);
    expect(lines.find(({ identifier }) => identifier === '001064520001')).toMatchObject({
      parent: '001064520',
      fields: { date: [{ iso: '1927-10-06/1946-03-23' }], places: expect.arrayContaining(['漢口']) },
    });
  });

  test('keeps leading zeros, and lets no cell run as a formula', async () => {
    const titles = ['=1+1', '+1', '-1', '@x', '＝1', '007', '3/4', '1E5', "'=1"];
    const root = catalogue(
      general('', Object.fromEntries(titles.map((title, at) => [`records/a/${at + 1}.yaml`, `title: "${title}"\n`]))),
    );
    const [csv, xlsx] = ['t.csv', 't.xlsx'].map((name) => join(scratch(), name));
    await Promise.all([run(root, '--format', 'csv', '--out', csv), run(root, '--format', 'xlsx', '--out', xlsx)]);
    expect(
      parse(read(csv), { bom: true, columns: true })
        .slice(1)
        .map(({ title }) => title),
    ).toEqual(titles.map((title) => `'${title}`));
    const [
      {
        data: [header, , ...rows],
      },
    ] = await readXlsx(xlsx);
    expect(rows.map((row) => row[header.indexOf('title')])).toEqual(titles);
  });

  test.each([
    [
      ['--format', 'pdf', '--out', 'x'],
      'There is no format "pdf". The formats are: ead, ead3, marcxml, marc, dc, dcterms, csv, xlsx, jsonl, oai, eac.',
    ],
    [
      ['--format', 'ead', '--out', 'x.xml'],
      'An EAD file holds one collection, and there are 6. Name a folder with --out, or one of them with --collection.',
    ],
    [
      ['--format', 'oai', '--out', 'x'],
      'An OAI repository names its own address. Give --base-url, or base_url in catalogue.yaml.',
    ],
    [['--format', 'csv', '--out', 'x', '--collection', 'chiang-kai-shak'], 'Did you mean "chiang-kai-shek"?'],
    [['--format', 'csv', '--out', join(SAMPLE, 'records/x.csv')], "lies among the catalogue's own files"],
  ])('refuses %j', async (args, message) => {
    const cwd = scratch();
    expect(await fondsite(['export', SAMPLE, ...args], { cwd })).toMatchObject({
      status: 2,
      stderr: expect.stringContaining(message),
    });
    expect(readdirSync(cwd)).toEqual([]);
  });

  test('puts no staff export into a public site, and writes nothing from a catalogue with errors', async () => {
    const intoSite = await run(SAMPLE, '--format', 'csv', '--audience', 'staff', '--out', join(out, 'csv/new'));
    expect(intoSite).toMatchObject({ status: 2, stderr: expect.stringContaining('holds the public site') });
    const folder = scratch();
    expect((await run(catalogue(general('titel: x\n')), '--format', 'csv', '--out', folder)).status).toBe(1);
    expect(readdirSync(folder)).toEqual([]);
  });
});
