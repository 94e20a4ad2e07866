// In each of these the last site stays whole, and the next build succeeds.
import { spawnSync } from 'node:child_process';
import { readdirSync, readFileSync, watch } from 'node:fs';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { beforeAll, expect, test } from 'vitest';
import { Random } from '../../../scripts/bench/random.ts';
import { build, fondsite, launch, NODE, start } from '../../support/cli.ts';
import { catalogue, ROOT, scratch } from '../../support/files.ts';
import { differences, inventory } from '../../support/sites.ts';
import { general } from '../../support/units.ts';

/** Two catalogues, the sites that they make, and how long a build takes here. */
const roots = {};
const sites = {};
let duration;

beforeAll(async () => {
  for (const name of ['old', 'new']) {
    const letters = Array.from({ length: 60 }, (_, n) => [
      `records/a/${n + 2}.yaml`,
      `title: ${n % 9 ? 'Letter' : name} ${n}\n`,
    ]);
    roots[name] = catalogue(
      general(`title: First\n${name === 'new' ? 'audience: staff\n' : ''}`, Object.fromEntries(letters)),
    );
    const started = performance.now();
    sites[name] = inventory(await build(roots[name]));
    duration = performance.now() - started;
  }
});

const which = (out) => Object.keys(sites).find((name) => differences(inventory(out), sites[name]).length === 0);

async function expectRecovery(out, name) {
  expect((await fondsite(['build', roots[name], '--out', out])).status).toBe(0);
  expect(which(out)).toEqual(name);
  expect(readdirSync(join(out, '..'))).toEqual(['site']);
}

test('a build that is killed at a random moment', async () => {
  const random = new Random(Number(process.env.FONDSITE_SEED ?? 1));
  const out = await build(roots.old);
  for (const [turn, patchAbove] of ['', '1', '', '1'].entries()) {
    const name = turn % 2 ? 'old' : 'new';
    const { child, done } = launch(['build', roots[name], '--out', out], { env: { FONDSITE_PATCH_ABOVE: patchAbove } });
    await setTimeout(duration * (0.4 + 0.6 * random.next()));
    child.kill('SIGKILL');
    await done;
    await expect.poll(() => which(out)).toBeDefined();
    await expectRecovery(out, name);
  }
});

test('a build whose whole process group is killed while its changes are moved into the site', async () => {
  const out = await build(roots.old);
  const { child, done } = launch(['build', roots.new, '--out', out], {
    detached: true,
    env: { FONDSITE_PATCH_ABOVE: '1' },
  });
  const watcher = watch(join(out, 'search'), () => {
    watcher.close();
    process.kill(-child.pid, 'SIGKILL');
  });
  expect((await done).status).toBe(null);
  await expect.poll(() => which(out)).toBe('new');
  await expectRecovery(out, 'old');
});

test('two builds at once take turns', async () => {
  const out = await build(roots.old);
  const first = launch(['build', roots.old, '--out', out]);
  await expect.poll(() => readdirSync(join(out, '..')).length, { interval: 2 }).toBe(2);
  first.child.kill('SIGSTOP');
  const second = launch(['build', roots.new, '--out', out]);
  try {
    await expect.poll(() => second.output.stderr).toContain('Waiting for another build of this site.');
    expect(which(out)).toBe('old');
  } finally {
    first.child.kill('SIGCONT');
  }
  expect((await first.done).status).toBe(0);
  expect((await second.done).status).toBe(0);
  expect(which(out)).toBe('new');
  const together = await Promise.all(['old', 'new'].map((name) => fondsite(['build', roots[name], '--out', out])));
  expect(together.map(({ status }) => status)).toEqual([0, 0]);
  expect(which(out)).toEqual(expect.any(String));
});

// A small file system of the test's own, which only its own processes see.
const MOUNT = 'mount -t tmpfs -o size=12m none "$0"';
const canMount = spawnSync('unshare', ['-rm', 'sh', '-c', MOUNT, scratch()]).status === 0;
if (!canMount) console.warn('Skipped: the test of a full disk, which needs Linux and "unshare -rm".');

test.skipIf(!canMount)('a full disk', async () => {
  const disk = scratch();
  const copies = scratch();
  const script = `${MOUNT} && cd "$0"
    build() { "${NODE}" "${ROOT}/bin/fondsite.js" build "$1" --out www/site --cache cache >/dev/null; echo $? $(ls -A www); }
    build "$1"
    head -c 100000 /dev/zero >spare; cat /dev/zero >filler 2>/dev/null; rm spare
    build "$2"; cp -r www/site "$3/during"
    rm filler
    build "$2"; cp -r www/site "$3/after"`;
  const { stdout, stderr } = await start('unshare', ['-rm', 'sh', '-c', script, disk, roots.old, roots.new, copies])
    .done;
  expect(stderr).toContain('The disk is full. Free some space and try again.');
  expect(stdout).toBe('0 site\n1 site\n0 site\n');
  expect(which(join(copies, 'during'))).toBe('old');
  expect(which(join(copies, 'after'))).toBe('new');
});

test('half a surrogate pair costs a file nothing but that character', async () => {
  const out = await build(catalogue(general('title: "Before \\uD800 after"\n')));
  expect(readFileSync(join(out, 'csv/a.csv'), 'utf8')).toMatch(/Before.+after/);
});
