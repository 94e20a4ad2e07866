import { cpSync, rmSync } from 'node:fs';
import { basename, join } from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { Random } from '../../../scripts/bench/random.ts';
import { variedCatalogue } from '../../support/changes.ts';
import { build, fondsite } from '../../support/cli.ts';
import { catalogue, read, scratch, write } from '../../support/files.ts';
import { differences, inventory, needlesslyTouched } from '../../support/sites.ts';
import { general } from '../../support/units.ts';

/** As a CI service hands it on: without hidden files, and with new times. */
function asArtifact(part) {
  const copy = scratch();
  cpSync(part, copy, { recursive: true, filter: (path) => !basename(path).startsWith('.') });
  return copy;
}

const small = catalogue(general('title: Letter\n'));
const merge = (parts, out = join(scratch(), 'site')) => fondsite(['merge', ...parts, '--out', out]);
let one, two;

beforeAll(async () => {
  [one, two] = await Promise.all(['1/2', '2/2'].map((shard) => build(small, ['--shard', shard])));
});

test('the merged parts equal a single build, and each has a share of it', async () => {
  const root = await variedCatalogue(new Random(2));
  const single = inventory(await build(root));
  const parts = (await Promise.all(['3/3', '1/3', '2/3'].map((shard) => build(root, ['--shard', shard])))).map(
    asArtifact,
  );
  const out = join(scratch(), 'site');
  expect(await merge(parts, out)).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/^Merged 3 parts, with \d+ units/),
  });
  const merged = inventory(out);
  expect(differences(merged, single)).toEqual([]);
  const shares = parts.map((part) => Object.keys(inventory(part).times).length / Object.keys(single.times).length);
  expect(shares.filter((share) => share < 0.05 || share > 0.7)).toEqual([]);
  await merge(parts.map(asArtifact), out);
  expect(needlesslyTouched(merged, inventory(out))).toEqual([]);
});

test('parts that do not make one site are refused, and the last site stands', async () => {
  const out = await build(small);
  const before = inventory(out);
  const [restricted, later] = await Promise.all([
    build(catalogue(general('title: Letter\naudience: staff\n')), ['--shard', '2/2']),
    build(small, ['--shard', '2/2'], { env: { SOURCE_DATE_EPOCH: '1' } }),
  ]);
  const lacking = asArtifact(one);
  rmSync(join(lacking, 'ead/a.xml'));
  const escaping = write(asArtifact(one), {
    'fondsite-part.json': read(one, 'fondsite-part.json').replace('ead/a.xml', '../a.xml'),
  });
  for (const [parts, message] of [
    [[one], 'Missing: part 2/2. Name all 2 parts.'],
    [[one, two, two], 'are both part 2/2. Name each once.'],
    [[one, restricted], 'were built from different records, scans or options.'],
    [[one, later], 'were built for different times. Give every build the same SOURCE_DATE_EPOCH.'],
    [[one, small], 'has no fondsite-part.json. Name the folders that "fondsite build --shard" wrote.'],
    [[lacking, two], 'a.xml is missing. Build that part again.'],
    [[write(asArtifact(one), { 'ead/a.xml': 'Cut' }), two], 'a.xml is damaged. Build that part again.'],
    [[escaping, two], 'fondsite-part.json is damaged.'],
  ])
    expect(await merge(parts, out)).toEqual({ status: 1, stdout: '', stderr: expect.stringContaining(message) });
  expect(inventory(out)).toEqual(before);
  expect((await merge([one, two], one)).status).toBe(2);
  expect((await fondsite(['build', small, '--shard', '3/2', '--out', out])).status).toBe(2);
});

test('the parts of a staff build never replace a public site', async () => {
  const [out, part] = await Promise.all([build(small), build(small, ['--shard', '1/1', '--audience', 'staff'])]);
  expect(await merge([asArtifact(part)], out)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('holds the public site'),
  });
});
