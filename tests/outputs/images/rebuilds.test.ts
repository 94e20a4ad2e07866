import { cpSync, existsSync, statSync, truncateSync, utimesSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { build, fondsite, launch } from '../../support/cli.ts';
import { catalogue, contents, read, scratch, write } from '../../support/files.ts';
import { bytesIn, colourAt, filesIn, jpeg, pagesIn } from '../../support/scans.ts';
import { general } from '../../support/units.ts';

const RECORD = 'title: a\ndigital_objects: box/\n';

async function box(count, ...size) {
  const scans = await Promise.all(
    Array.from({ length: count }, async (_, at) => [
      `scans/box/${at}.jpg`,
      await jpeg({ r: 255 - at * 20, g: 0, b: 0 }, ...size),
    ]),
  );
  return catalogue(general(RECORD, Object.fromEntries(scans)));
}

async function prepared(root, cache, ...args) {
  const { stdout } = await fondsite(['images', root, '--cache', cache, ...args]);
  return /(\d+) read, (\d+) unchanged/.exec(stdout).slice(1).map(Number);
}

test('a rebuild reads only what changed, and mends a damaged cache', async () => {
  const root = await box(3);
  const cache = scratch();
  const first = await build(root, ['--cache', cache]);
  expect(await prepared(root, cache)).toEqual([0, 3]);

  const { atime, mtime } = statSync(join(root, 'scans/box/1.jpg'));
  write(root, { 'scans/box/1.jpg': await jpeg('blue') });
  utimesSync(join(root, 'scans/box/1.jpg'), atime, mtime);
  // The site's files are links to the cache's.
  truncateSync(pagesIn(first, 'a/A-1')[2], 10);
  const second = await build(root, ['--cache', cache]);
  const [kept, changed, mended] = pagesIn(second, 'a/A-1');
  expect(statSync(kept).mtimeMs).toBe(statSync(pagesIn(first, 'a/A-1')[0]).mtimeMs);
  expect(await colourAt(changed)).toEqual([0, 0, 255]);
  expect(await colourAt(mended)).toEqual([255, 0, 0]);

  write(root, { 'catalogue.yaml': 'format: 1\ntitle: Test\nimages: { watermark: 館 }\n' });
  expect(await prepared(root, cache)).toEqual([3, 0]);
});

test('a killed run is taken up where it stopped, and shards add up to the whole', async () => {
  const root = await box(10, 2400, 2400);
  const cache = scratch();
  const merged = scratch();
  const { child, done } = launch(['images', root, '--cache', cache]);
  await expect.poll(() => existsSync(join(cache, 'checksums.txt')), { interval: 10 }).toBe(true);
  child.kill('SIGKILL');
  await done;
  expect((await prepared(root, cache))[1]).toBeGreaterThan(0);

  let total = 0;
  for (const shard of ['1/2', '2/2']) {
    const own = scratch();
    total += (await prepared(root, own, '--shard', shard))[0];
    cpSync(own, merged, { recursive: true });
  }
  const made = () => filesIn(join(merged, 'made')).map((file) => statSync(file).ino);
  const before = made();
  const sites = await Promise.all([cache, merged].map((one) => build(root, ['--cache', one])));
  expect(total).toBe(10);
  expect(made()).toEqual(before);
  expect(bytesIn(join(sites[1], 'images'))).toEqual(bytesIn(join(sites[0], 'images')));
});

test('restricting removes every file from the site and the object store, and staff still see all', async () => {
  const root = write(await box(1), {
    'scans/box/talk.mp3': 'secretsound',
    'scans/box/text.pdf': '%PDF-1.4 secrettext',
  });
  const [out, store] = ['site', 'store'].map((name) => join(scratch(), name));
  const args = [
    'build',
    root,
    '--out',
    out,
    '--base-url',
    'https://example.org/',
    '--images-out',
    store,
    '--images-url',
    'https://images.example.org/a',
  ];
  await fondsite(args);
  const address = /https:\/\/images\.example\.org\/a\/([^"]+default\.jpg)/.exec(
    read(out, 'iiif/manifests/a/A-1.json'),
  )[1];
  expect(existsSync(join(store, address))).toBe(true);
  expect(existsSync(join(out, 'images'))).toBe(false);
  expect(Object.values(contents(store))).toEqual(expect.arrayContaining(['secretsound', '%PDF-1.4 secrettext']));

  write(root, {
    'records/a/1.yaml': `${RECORD}image_access: 館內閱覽\n`,
    'catalogue.yaml': 'format: 1\ntitle: Test\nimages: { reading_room: 請至二樓閱覽室。 }\n',
  });
  await fondsite(args);
  expect(Object.keys(contents(store))).toEqual(['.fondsite']);
  expect(
    Object.entries(contents(out)).filter(
      ([path, text]) => !path.startsWith('assets/') && /images\.example|iiif\/|box\/|#images/.test(path + text),
    ),
  ).toEqual([]);
  expect(read(out, 'records/a/A-1/index.html')).toContain('影像不在網路上開放。請至二樓閱覽室。');

  expect(pagesIn(await build(root, ['--audience', 'staff']), 'a/A-1').map(existsSync)).toEqual([true]);
  expect((await fondsite([...args.with(3, join(scratch(), 'staff')), '--audience', 'staff'])).status).toBe(2);
});

test('a site never takes the place of the scans, or holds the cache', async () => {
  const root = await box(1);
  const outer = scratch();
  cpSync(join(root, 'scans'), join(outer, 'masters'), { recursive: true });
  for (const args of [
    ['--scans', join(outer, 'masters'), '--out', join(outer, 'masters/site')],
    ['--out', join(outer, 'site'), '--cache', join(outer, 'site/cache')],
    ['--out', join(outer, 'site'), '--images-out', join(outer, 'images')],
  ])
    expect((await fondsite(['build', root, ...args])).status, args.join(' ')).toBe(2);
  expect(Object.keys(contents(outer))).toEqual(['masters/box/0.jpg']);
});
