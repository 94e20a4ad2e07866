// FONDSITE_SEED and FONDSITE_ROUNDS make the first test try other and longer sequences.
import {
  cpSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  rmSync,
  symlinkSync,
  truncateSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import { afterEach, expect, test, vi } from 'vitest';
import { buildSite } from '../../../lib/index.js';
import { Random } from '../../../scripts/bench/random.ts';
import { indexWord } from '../../../src/outputs/search/pagefind/words.ts';
import { tokenize } from '../../../src/core/text/tokens.ts';
import { changesTo, variedCatalogue } from '../../support/changes.ts';
import { catalogue, contents, scratch, write } from '../../support/files.ts';
import { differences, inventory, needlesslyTouched } from '../../support/sites.ts';
import { general } from '../../support/units.ts';

const SEED = Number(process.env.FONDSITE_SEED ?? 1);
const ROUNDS = Number(process.env.FONDSITE_ROUNDS ?? 1);
/** Changes that share a rebuild. One may hide another's fault, so longer runs take them singly. */
const AT_ONCE = ROUNDS > 1 ? 1 : 4;

afterEach(() => vi.unstubAllEnvs());

const newSite = () => join(scratch(), 'site');

async function built(root, out, options = {}) {
  const result = await buildSite(root, { out, ...options });
  expect(result.problems.filter(({ severity }) => severity === 'error')).toEqual([]);
  return { ...result, ...inventory(out) };
}

const shuffled = (items, random) =>
  items
    .map((item) => [random.next(), item])
    .sort(([a], [b]) => a - b)
    .map(([, item]) => item);

test(
  `after any changes a rebuild equals a first build, and leaves unchanged files alone (seed ${SEED})`,
  { timeout: ROUNDS * 600_000 },
  async () => {
    const random = new Random(SEED);
    const root = await variedCatalogue(random);
    const out = newSite();
    const { local, general } = changesTo(root, random);
    const changes = {
      ...local,
      ...general,
      'wait a day': () => vi.stubEnv('SOURCE_DATE_EPOCH', String(Number(process.env.SOURCE_DATE_EPOCH) + 86_400)),
    };
    const steps = Array.from({ length: ROUNDS }).flatMap(() => {
      const names = shuffled(Object.keys(local), random);
      const groups = Array.from({ length: Math.ceil(names.length / AT_ONCE) }, (_, at) =>
        names.slice(at * AT_ONCE, (at + 1) * AT_ONCE),
      );
      return shuffled(
        [
          ...groups,
          ['add a page'],
          ['relabel a field', 'keep a field for staff'].slice(0, random.between(1, 2)),
          ['change a setting'],
          ['wait a day'],
        ],
        random,
      );
    });
    vi.stubEnv('FONDSITE_SHARD_WORDS', '30000');
    let before = await built(root, out);
    for (const [at, names] of steps.entries()) {
      for (const name of names) await changes[name]();
      // By turns, changed files are moved into the site, and a new folder takes its place.
      vi.stubEnv('FONDSITE_PATCH_ABOVE', at % 3 ? '1' : '');
      const fresh = newSite();
      const [after, first] = await Promise.all([built(root, out), built(root, fresh)]);
      const step = `step ${at + 1}: ${names.join(', ')}`;
      expect(differences(after, first), step).toEqual([]);
      expect(after.problems, step).toEqual(first.problems);
      expect(needlesslyTouched(before, after), step).toEqual([]);
      rmSync(fresh, { recursive: true });
      before = after;
    }
  },
);

const letters = (count) =>
  Object.fromEntries(Array.from({ length: count }, (_, n) => [`records/a/${n + 2}.yaml`, `title: Letter ${n}\n`]));

test('an edit changes few files, and a build with no change none', async () => {
  const root = catalogue(general('title: First\n', letters(200)));
  const out = newSite();
  const { files } = await built(root, out);
  expect(await built(root, out)).toMatchObject({ written: 0, removed: 0 });
  write(root, { 'records/a/100.yaml': 'title: Changed\n' });
  const { written } = await built(root, out);
  expect(files > 800).toBe(true);
  expect(written > 5).toBe(true);
  expect(written < 35).toBe(true);
});

test('a record that is restricted leaves no trace, in the site or the cache, whichever cache is found', async () => {
  const record = 'title: secrettitle\npeople: secretperson\n';
  const root = catalogue(general(record, { 'records/a/2.yaml': 'title: Open\nrelations: { target: A-1 }\n' }));
  const out = newSite();
  const cache = scratch();
  const staleCache = scratch();
  const words = ['secrettitle', 'secretperson'].flatMap((word) => [
    word,
    indexWord(tokenize(word, new Map())[0], undefined, new Set()),
  ]);
  const traces = (folder) =>
    Object.entries(contents(folder))
      .filter(([path, text]) => [...words, 'A-1'].some((word) => (path + text).includes(word)))
      .map(([path]) => path);
  vi.stubEnv('FONDSITE_PATCH_ABOVE', '1');
  await built(root, out, { cache, baseUrl: 'https://example.org/' });
  expect(traces(out).length).toBeGreaterThan(20);
  cpSync(cache, staleCache, { recursive: true });
  write(root, { 'records/a/1.yaml': `${record}audience: staff\n` });
  await built(root, out, { cache, baseUrl: 'https://example.org/' });
  expect(traces(out)).toEqual([]);
  expect(traces(join(cache, 'sites'))).toEqual([]);
  await built(root, out, { cache: staleCache, baseUrl: 'https://example.org/' });
  expect(traces(out)).toEqual([]);
});

test('a public build over a staff one keeps nothing of it', async () => {
  const root = catalogue(general('title: Letter\naudience: staff\n'));
  const out = newSite();
  vi.stubEnv('FONDSITE_PATCH_ABOVE', '1');
  await built(root, out, { audience: 'staff' });
  expect(differences(await built(root, out), await built(root, newSite()))).toEqual([]);
});

test('a damaged cache or site is mended, never trusted', async () => {
  const root = catalogue(general('title: Letter\n', letters(3)));
  const out = newSite();
  const cache = scratch();
  vi.stubEnv('FONDSITE_PATCH_ABOVE', '1');
  const whole = await built(root, out, { cache });
  const manifest = join(
    cache,
    'sites',
    readdirSync(join(cache, 'sites')).find((name) => !name.startsWith('.')),
  );
  const alter = (file, from, to) => writeFileSync(file, readFileSync(file, 'latin1').replace(from, to), 'latin1');
  const DAMAGE = {
    'a cut manifest': () => truncateSync(manifest, 900),
    'an altered manifest': () => alter(manifest, /(\\"mark\\":\\")\w/, '$1x'),
    'a folder for a manifest': () => {
      rmSync(manifest);
      mkdirSync(manifest);
    },
    'altered files': () =>
      ['records/a/A-1/index.html', 'ead/a.xml'].map((path) => alter(join(out, path), 'Letter', 'Litter')),
    'missing files': () =>
      ['search/words', 'records/a/A-2'].map((path) => rmSync(join(out, path), { recursive: true })),
    'stray files': () => write(out, { 'records/a/A-9/index.html': 'Stray', 'notes.txt': 'Stray' }),
    'a stray file deep in the site': () => write(out, { 'records/a/A-1/page-2.html': 'Stray' }),
    'a link and an empty folder': () => {
      symlinkSync(root, join(out, 'link'));
      mkdirSync(join(out, 'empty'));
    },
  };
  for (const [name, damage] of Object.entries(DAMAGE)) {
    damage();
    const after = await built(root, out, { cache });
    expect(differences(after, whole), name).toEqual([]);
    expect(after.times['index.html'], name).toBe(whole.times['index.html']);
  }
});
