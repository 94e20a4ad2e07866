// What the machine, and not the catalogue, can get wrong.
import { existsSync, readdirSync, utimesSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { build, fondsite } from '../support/cli.ts';
import { catalogue, scratch, write } from '../support/files.ts';
import { repository, STAFF } from '../support/git.ts';
import { jpeg } from '../support/scans.ts';
import { general } from '../support/units.ts';

test('running out of memory gets a message, and nothing is written', async () => {
  const rows = Array.from({ length: 100_000 }, (_, at) => `A${at},Letter ${at}\n`).join('');
  const into = join(scratch(), 'new');
  const table = join(scratch({ 't.csv': `identifier,title\n${rows}` }), 't.csv');
  const { status, stderr } = await fondsite(['import', table, '--into', into], {
    env: { NODE_OPTIONS: '--max-old-space-size=100' },
  });
  expect(stderr).toContain('There is not enough memory');
  expect(stderr).not.toMatch(/\n\s+at |FATAL/);
  expect(status).toBe(1);
  expect(existsSync(join(into, 'records'))).toBe(false);
});

test('a repository that git takes for another user’s is not reported as missing', async () => {
  const root = repository(catalogue(general('title: Letter\n', { 'staff.yaml': STAFF })));
  const env = { GIT_TEST_ASSUME_DIFFERENT_OWNER: '1', GIT_CONFIG_GLOBAL: '/dev/null', GIT_CONFIG_NOSYSTEM: '1' };
  for (const args of [
    ['check', root],
    ['changes', root, '--base', 'main'],
  ]) {
    const { stdout, stderr } = await fondsite(args, { env });
    expect(stdout + stderr).toContain(`git config --global --add safe.directory ${root}`);
    expect(stdout + stderr).not.toContain('no git repository');
  }
});

async function withTwoScans() {
  const scan = (at) => `title: Item\nidentifier: A${at}\ndigital_objects: [{ href: ${at}.jpg }]\n`;
  const root = catalogue(
    general(scan(1), {
      'records/a/2.yaml': scan(2),
      'scans/1.jpg': await jpeg('red'),
      'scans/2.jpg': await jpeg('blue'),
    }),
  );
  const cache = scratch();
  await build(root, ['--cache', cache]);
  write(root, { 'records/a/2.yaml': `${scan(2)}audience: staff\n` });
  const receipts = () => readdirSync(cache, { recursive: true }).filter((path) => path.endsWith('made.json'));
  expect(receipts()).toHaveLength(2);
  return { root, cache, receipts };
}

test('images --prune takes a restricted image out of the cache', async () => {
  const { root, cache, receipts } = await withTwoScans();
  const { stdout, stderr } = await fondsite(['images', root, '--cache', cache, '--prune']);
  expect(stdout + stderr).toContain('Removed 1 entry');
  expect(receipts()).toHaveLength(1);
  expect((await fondsite(['images', root, '--cache', cache])).stdout).toContain('0 read');
});

test('a build removes from the cache only what none has used for 90 days', async () => {
  const { root, cache, receipts } = await withTwoScans();
  const after = async (days) => {
    const then = new Date(Date.now() - days * 86_400_000);
    for (const path of [...receipts(), 'pruned']) utimesSync(join(cache, path), then, then);
    await build(root, ['--cache', cache]);
    return receipts().length;
  };
  expect(await after(80)).toBe(2);
  expect(await after(100)).toBe(1);
});
