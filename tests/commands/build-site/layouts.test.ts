import { existsSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { unzipSync } from 'fflate';
import { beforeAll, describe, expect, test } from 'vitest';
import { chooseLayout } from '../../../src/commands/build-site/hosts/choose-layout.ts';
import { countFolders, extentOf } from '../../../src/commands/build-site/extent.ts';
import { publish } from '../../../src/gate/publish.ts';
import { collectionDownloads } from '../../../src/outputs/exchange/write-downloads.ts';
import { readPacked } from '../../../src/outputs/site/packs/read-packs.ts';
import { filesOfSite } from '../../../src/commands/build-site/previous/site-files.ts';
import { readCatalogue } from '../../../src/storage/read/catalogue.ts';
import { LAYOUTS } from '../../../src/view/layouts.ts';
import { contentsOf } from '../../../src/view/output-folder.ts';
import { build, fondsite } from '../../support/cli.ts';
import { BASE } from '../../support/exports.ts';
import { catalogue, contents, read, REFERENCE, scratch, write } from '../../support/files.ts';
import { leakingFiles } from '../../support/imports.ts';
import { differences, inventory } from '../../support/sites.ts';
import { general } from '../../support/units.ts';
import { schemaErrors } from '../../support/xml.ts';
import { gunzipSync } from 'node:zlib';

const SETTINGS = `format: 1\ntitle: T\nlanguages: [en]\nbase_url: ${BASE}\npdf_limit: 0\n`;
const numbers = (count) => Array.from({ length: count }, (_, at) => at + 1);
const viewOf = (root) => publish(readCatalogue(root).catalogue, 'public');

/** Two series of `count` items each, and one item that is withheld. */
const collection = (count, note = 'Words.') => ({
  'catalogue.yaml': SETTINGS,
  'records/a/index.yaml': 'identifier: A\ntitle: Papers\n',
  'records/a/secret.yaml': 'identifier: Z\ntitle: zzsecret\naudience: staff\n',
  ...Object.fromEntries(
    [1, 2].flatMap((series) => [
      [`records/a/${series}/index.yaml`, `identifier: S${series}\ntitle: Series ${series}\n`],
      ...numbers(count).map((at) => [
        `records/a/${series}/${at}.yaml`,
        `identifier: S${series}-${at}\ntitle: Item ${series}.${at}\nscope_and_content: ${note}\n`,
      ]),
    ]),
  ),
});

describe('the layouts of one catalogue', () => {
  let root, lean, packed, bundled;
  beforeAll(async () => {
    root = catalogue(collection(200, 'Long words. '.repeat(90)));
    [lean, packed, bundled] = await Promise.all(
      ['lean', 'packed', 'bundled'].map((name) => build(root, ['--layout', name])),
    );
  });

  test('every page is a file or in a pack, with the same description', async () => {
    const descriptionIn = (html) => html.replace(/^.*<main|<div class="uses">.*/gs, '');
    const files = Object.entries(contents(lean)).filter(([path]) =>
      /^(records|authorities)\/.*\.(html|json)$/.test(path),
    );
    for (const [path, text] of files) {
      const found = existsSync(join(packed, path)) ? read(packed, path) : await readPacked(filesOfSite(packed), path);
      expect(descriptionIn(found), path).toBe(descriptionIn(text));
    }
    expect(files.length).toBeGreaterThan(400);
    expect(Object.keys(contents(packed)).length).toBeLessThan(Object.keys(contents(lean)).length - 350);
  });

  test('nothing withheld is in a pack, a list or a bundle', () => {
    expect([packed, bundled].flatMap(leakingFiles)).toEqual([]);
  });

  test('the sitemap names only files, and they lead to every record', () => {
    const listed = [...read(packed, 'sitemap.xml').matchAll(/<loc>(.*?)<\/loc>/g)].map(([, url]) =>
      url.slice(BASE.length).replace(/\/$|^$/, '$&index.html'),
    );
    expect(listed.filter((path) => !existsSync(join(packed, path)))).toEqual([]);
    expect(listed).toContain('records/a/inventory.html');
    const inventories = Object.entries(contents(packed)).filter(([path]) => path.includes('inventory'));
    expect(inventories.length).toBeGreaterThan(1);
    expect(Math.max(...inventories.map(([path]) => statSync(join(packed, path)).size))).toBeLessThan(500_000);
    expect(new Set(inventories.flatMap(([, html]) => html.match(/S\d-\d+\/"/g))).size).toBe(400);
  });

  test('compressed and bundled exports are the plain ones, and pages link only to those that exist', () => {
    expect(String(gunzipSync(readFileSync(join(packed, 'csv/a.csv.gz'))))).toBe(read(lean, 'csv/a.csv'));
    expect(contents(bundled)['ead/a.xml.gz']).toBe(read(lean, 'ead/a.xml').replace('ead/a.xml', 'ead/a.xml.gz'));
    const zipped = unzipSync(readFileSync(join(bundled, 'downloads/a.zip')));
    expect(Object.keys(zipped)).toHaveLength(8);
    expect(String(Buffer.from(zipped['a-marcxml.xml']))).toBe(read(lean, 'marcxml/a.xml'));
    expect(Buffer.from(zipped['a.xlsx']).equals(readFileSync(join(lean, 'xlsx/a.xlsx')))).toBe(true);
    for (const site of [packed, bundled])
      for (const page of ['downloads/', 'records/a/']) {
        const links = [...read(site, page, 'index.html').matchAll(/href="([^"]+)" download/g)].map(([, href]) =>
          join(site, page, href),
        );
        expect(links.length).toBeGreaterThan(0);
        expect(links.filter((path) => !existsSync(path))).toEqual([]);
      }
  });

  test('a restriction takes a record out of its pack, and the rebuild equals a first build', async () => {
    write(root, { 'records/a/1/7.yaml': 'identifier: S1-7\ntitle: Item 1.7\naudience: staff\n' });
    expect((await fondsite(['build', root, '--out', packed, '--layout', 'packed'])).status).toBe(0);
    expect(Object.values(contents(packed)).filter((text) => /Item 1\.7\b/.test(text))).toEqual([]);
    expect(differences(inventory(packed), inventory(await build(root, ['--layout', 'packed'])))).toEqual([]);
  });
});

test('a very large collection is split into whole documents, which have each record once', async ({ skip }) => {
  const view = { ...viewOf(catalogue(collection(200, 'x'.repeat(100_000)))), layout: LAYOUTS.compressed };
  const downloads = collectionDownloads({ view, time: new Date(0), warn: () => {} }, view.collections[0]).filter(
    ({ path }) => /^(ead|jsonl)\//.test(path),
  );
  const files = Object.fromEntries(
    downloads.map(({ path, make }) => [
      path.replace('.gz', ''),
      String(gunzipSync(Buffer.concat([...contentsOf(make())]))).replace(/x{1000,}/g, 'x'),
    ]),
  );
  expect(Object.keys(files)).toEqual([
    'ead/a/part-1.xml',
    'ead/a/part-2.xml',
    'jsonl/a/part-1.jsonl',
    'jsonl/a/part-2.jsonl',
  ]);
  const items = (files['ead/a/part-1.xml'] + files['ead/a/part-2.xml']).match(/Item \d\.\d+/g);
  expect([items.length, new Set(items).size]).toEqual([400, 400]);
  expect((files['jsonl/a/part-1.jsonl'] + files['jsonl/a/part-2.jsonl']).trim().split('\n')).toHaveLength(403);
  skip(!REFERENCE, 'The rest needs the official schemas.');
  expect(await schemaErrors(files)).toBe('');
});

describe('the choice for a host', () => {
  const sized = (files) => ({ ...extentOf([]), files });

  test('is the plainest layout that fits, and one that cannot fit is not built', async () => {
    const tried = [];
    const layout = await chooseLayout(
      viewOf(catalogue(collection(2600))),
      { host: 'cloudflare-pages' },
      async (view) => {
        tried.push(view.layout);
        return sized(view.layout.packsPages ? 20_000 : 20_001);
      },
    );
    expect(layout).toBe('packed');
    expect(tried).toEqual([LAYOUTS.lean, LAYOUTS.compressed, LAYOUTS.packed]);
  });

  test('a file that is too large in every layout is named, and the last site stands', async () => {
    const root = catalogue({ ...general('title: Letter\n'), 'catalogue.yaml': SETTINGS });
    const out = await build(root, ['--host', 'cloudflare-pages']);
    const before = inventory(out);
    write(root, { 'static/film.mp4': Buffer.alloc(27e6) });
    const { status, stderr } = await fondsite(['build', root, '--out', out, '--host', 'cloudflare-pages']);
    expect(stderr).toContain('Cloudflare Pages allows 25 MiB a file (film.mp4 has 27 MB).');
    expect(status).toBe(1);
    expect(inventory(out)).toEqual(before);
  });

  test('folders are counted as GitLab and Netlify count them', () => {
    expect(countFolders(['a/b/1', 'a/b/2', 'a/b/c/1', 'd'])).toEqual({ folders: 4, fullestFolder: 3 });
  });
});

test("each host gets its own files, after the archive's own rules, and no host gets none", async () => {
  const root = catalogue({
    ...general('title: Letter\n'),
    'catalogue.yaml': SETTINGS,
    'redirects.csv': 'from,to\n/old,/records/a/\n',
    'static/_redirects': '/own /a/ 302\n',
  });
  const filesFor = async (...args) =>
    Object.fromEntries(Object.entries(contents(await build(root, args))).filter(([path]) => path.startsWith('_')));
  expect(await filesFor()).toEqual({ _redirects: '/own /a/ 302\n' });
  const netlify = await filesFor('--host', 'netlify', '--layout', 'packed');
  expect(netlify._redirects.split('\n')).toEqual([
    '/own /a/ 302',
    '/a/old /a/records/a/ 301!',
    '/a/old/ /a/records/a/ 301!',
    '/a/records/* /a/404.html 200',
    '/a/authorities/* /a/404.html 200',
    '',
  ]);
  expect(netlify._headers).toContain('/a/iiif/*\n  Access-Control-Allow-Origin: *\n');
  const s3 = await filesFor('--host', 's3');
  expect(JSON.parse(s3['_host/s3-website.json']).ErrorDocument.Key).toBe('a/404.html');
  expect(JSON.parse((await filesFor('--host', 'cloudflare-pages'))['_routes.json']).include).toEqual([
    '/a/oai',
    '/a/oai/',
  ]);
});

test('many collections share several pages of downloads, and each record leads to its own', async () => {
  const tops = numbers(55).map((at) => [`records/c${at}/index.yaml`, `identifier: C${at}\ntitle: Papers ${at}\n`]);
  const out = await build(
    scratch({ 'catalogue.yaml': 'format: 1\ntitle: T\npdf_limit: 0\n', ...Object.fromEntries(tops) }),
  );
  expect(
    ['index.html', 'page-2.html'].map((page) => read(out, 'downloads', page).match(/<section id="c\d/g).length),
  ).toEqual([50, 5]);
  expect(read(out, 'records/c55/index.html')).toContain('downloads/page-2.html#c55"');
  expect(read(out, 'downloads/page-2.html')).toContain('<section id="c55"');
});
