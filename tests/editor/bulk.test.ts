import { join } from 'node:path';
import { expect, test } from 'vitest';
import { build, fondsite } from '../support/cli.ts';
import { catalogue, contents, read } from '../support/files.ts';
import { repository, STAFF } from '../support/git.ts';
import { general, messages, unitsOf } from '../support/units.ts';

const papers = (more) =>
  catalogue(
    general('identifier: A1\ntitle: Harbor dues # Harbor\nscope: The Harbor\ncreators: Port Office\n', {
      'records/a/2/index.yaml': 'identifier: A2\ntitle: Harbor works\n',
      'records/a/2/1.yaml': 'identifier: A21\ntitle: Pier\n',
      ...more,
    }),
  );
const records = (root) => contents(join(root, 'records'));

test('replace previews, changes values alone, and is undone', async () => {
  const root = papers();
  const before = records(root);
  const preview = await fondsite(['replace', 'Harbor', 'Harbour', root, '--dry-run']);
  expect(preview.stdout).toContain('"Harbor dues" → "Harbour dues"');
  expect(records(root)).toEqual(before);
  expect((await fondsite(['replace', 'Harbor', 'Harbour', root, '--field', 'title'])).status).toBe(0);
  expect(read(root, 'records/a/1.yaml')).toContain('title: Harbour dues # Harbor\nscope: The Harbor\n');
  expect(unitsOf(root)['A2'].title).toBe('Harbour works');
  expect((await fondsite(['undo', root])).status).toBe(0);
  expect(records(root)).toEqual(before);
});

test.each(['$& $1', 'a: b # c', '"', '.*'])('the replacement %j stays text', async (text) => {
  const root = papers();
  await fondsite(['replace', 'Harbor', text, root]);
  expect(unitsOf(root)['A1'].title).toBe(`${text} dues`);
});

test('replace never opens what is withheld', async () => {
  const root = papers({ 'records/a/3.yaml': 'identifier: A3\ntitle: For staff\naudience: staff\n' });
  await fondsite(['replace', 'staff', 'public', root]);
  expect(unitsOf(root)['A3'].title).toBe('For public');
  expect(unitsOf(root, 'public')['A3']).toBeUndefined();
});

test('a field is set, and records are withheld and moved, for a selection or a branch', async () => {
  const root = papers();
  await fondsite(['set', 'language', 'Japanese', root, '--branch', 'A2']);
  expect(Object.values(records(root)).filter((text) => text.includes('Japanese'))).toHaveLength(2);
  await fondsite(['move', root, '--record', 'A1', '--to', 'A2']);
  expect(unitsOf(root)['A1'].above).toBe('A2');
  await fondsite(['withhold', root, '--record', 'A1', '--record', 'A21']);
  expect(Object.keys(unitsOf(root, 'public'))).toEqual(['A', 'A2']);
  expect(messages(root)).toBe('');
});

test('a change that would bring an error, or that the role may not make, changes nothing', async () => {
  const root = repository(papers({ 'staff.yaml': STAFF }));
  const before = records(root);
  for (const args of [
    ['set', 'identifier', 'X', root, '--branch', 'A2'],
    ['replace', 'Harbor', 'Harbour', root, '--actor', 'view'],
    ['withhold', root, '--branch', 'A2', '--actor', 'cat'],
  ])
    expect((await fondsite(args)).status, args.join(' ')).toBe(1);
  expect(records(root)).toEqual(before);
});

test("a merged authority's address leads to the one that stays", async () => {
  const root = papers({
    'authorities/bodies/old.yaml': 'name: Port Office\nnote: Founded in 1921.\n',
    'authorities/bodies/new.yaml': 'name: Harbour Office\n',
  });
  const [oldPage] = Object.keys(contents(await build(root))).filter((path) => /old\/index\.html$/.test(path));
  expect((await fondsite(['merge-authorities', 'bodies/old', 'bodies/new', root])).status).toBe(0);
  const site = await build(root);
  expect(read(site, oldPage)).toMatch(/http-equiv="refresh"[^>]*new\//);
  expect(read(site, oldPage.replace('old', 'new'))).toMatch(/Founded in 1921[^]*Harbor dues/);
});
