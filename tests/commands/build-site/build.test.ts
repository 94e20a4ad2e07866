import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { readPdf } from '../../outputs/reports/printed.ts';
import { build, fondsite, launch, sampleSite } from '../../support/cli.ts';
import { BASE } from '../../support/exports.ts';
import { catalogue, contents, read, SAMPLE, scratch, write } from '../../support/files.ts';
import { general } from '../../support/units.ts';

const small = () => catalogue(general('title: Letter\n'));

test('the two audiences go to different folders, and staff never replaces public', async () => {
  const root = small();
  const cwd = scratch();
  expect(await fondsite(['build', root], { cwd })).toEqual({
    status: 0,
    stdout: 'Built 2 units into dist\n',
    stderr: expect.stringMatching(
      /^Give --base-url to add the sitemap, the lists for harvesters, IIIF and the social cards.\nThe site has \d+ files, 1 MB. It fits GitHub, GitLab and Cloudflare Pages, S3 and nginx.\n$/,
    ),
  });
  expect((await fondsite(['build', root, '--audience', 'staff'], { cwd })).stdout).toBe(
    'Built 2 units into dist-staff\n',
  );
  expect(await fondsite(['build', root, '--audience', 'staff', '--out', 'dist'], { cwd })).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('holds the public site'),
  });
  expect(readdirSync(cwd)).toEqual(['dist', 'dist-staff']);
});

test('a catalogue with an error leaves the last site whole', async () => {
  const root = small();
  const out = await build(root);
  const before = contents(out);
  write(root, { 'records/a/1.yaml': 'title: Changed\ndate: 19310230\n' });
  expect(await fondsite(['build', root, '--out', out])).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('1.yaml:2: error'),
  });
  expect(contents(out)).toEqual(before);
});

test('a killed build leaves the last site whole, and the next clears up', async () => {
  const out = await build(small());
  const before = contents(out);
  const beside = join(out, '..');
  const { child, done } = launch(['build', SAMPLE, '--out', out]);
  await expect.poll(() => readdirSync(beside).length, { interval: 5 }).toBe(2);
  child.kill('SIGKILL');
  await done;
  expect(contents(out)).toEqual(before);
  expect((await fondsite(['build', small(), '--out', out])).status).toBe(0);
  expect(readdirSync(beside)).toEqual(['site']);
});

test('a rebuild drops what is now withheld, and keeps a repository and its CNAME', async () => {
  const root = small();
  const out = write(await build(root), { '.git/HEAD': 'ref', CNAME: 'archive.example.org' });
  write(root, { 'records/a/1.yaml': 'title: Letter\naudience: staff\n' });
  expect((await fondsite(['build', root, '--out', out])).stdout).toContain('1 unit (1 withheld)');
  expect(existsSync(join(out, 'records/a/A-1'))).toBe(false);
  expect(read(out, '.git/HEAD')).toBe('ref');
  expect(read(out, 'CNAME')).toBe('archive.example.org');
});

test('a folder that Fondsite did not make is never emptied', async () => {
  const root = small();
  const out = scratch({ 'thesis.docx': 'years of work' });
  const before = contents(root);
  for (const folder of [out, root, join(root, '..'), join(root, 'records/site')])
    expect((await fondsite(['build', root, '--out', folder])).status).toBe(2);
  expect(contents(out)).toEqual({ 'thesis.docx': 'years of work' });
  expect(contents(root)).toEqual(before);
});

test('an empty catalogue builds, and so does one with no word to index', async () => {
  expect(read(await build(catalogue({})), 'index.html')).toContain('目前沒有公開的檔案');
  expect(read(await build(catalogue({ 'records/a/index.yaml': 'title: "?"\n' })), 'records/a/index.html')).toContain(
    '<h1>?</h1>',
  );
});

test('no page of the sample has a raw name mark, and each gives its own address', async () => {
  const out = await sampleSite('--base-url', BASE);
  const site = contents(out);
  // A PDF's compressed bytes hold any pair of characters.
  for (const path of Object.keys(site).filter((name) => name.endsWith('/finding-aid.pdf'))) {
    const { pages } = await readPdf(readFileSync(join(out, path)));
    site[path] = pages.map(({ text }) => text).join('');
  }
  expect(
    Object.keys(site).filter((path) => /^(records|ead|search\/summaries)/.test(path) && /\{#|#\}/.test(site[path])),
  ).toEqual([]);
  expect(site['records/national-government/index.html']).toContain(
    `<link rel="canonical" href="${BASE}records/national-government/">`,
  );
});

test('no page or branch of the tree grows with the number of children', async () => {
  const children = Object.fromEntries(
    Array.from({ length: 1300 }, (_, n) => [`records/a/_${n % 7}/${n + 2}.yaml`, `title: Letter ${n}\n`]),
  );
  const site = contents(await build(catalogue(general('title: Letter\n', children))));
  const pages = Object.keys(site).filter((path) => /^records\/a\/(index|page-\d+)\.html$/.test(path));
  expect(new Set(pages.flatMap((path) => site[path].match(/records\/a\/A-\d+\//g))).size).toBe(1301);
  expect(
    Math.max(
      ...Object.keys(site)
        .filter((path) => path.startsWith('records/') && !/\/(inventory\.html|finding-aid\.pdf)$/.test(path))
        .map((path) => site[path].length),
    ),
  ).toBeLessThan(30_000);
});
