import { mkdirSync, renameSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { checkChange } from '../../../src/commands/check/check-change.ts';
import { fondsite } from '../../support/cli.ts';
import { catalogue, write } from '../../support/files.ts';
import { commit, git, LOGINS, repository, STAFF } from '../../support/git.ts';
import { general } from '../../support/units.ts';

const OWN = 'records/a/own.yaml';
const THEIRS = 'records/a/1.yaml';

function branch() {
  const root = repository(
    catalogue({
      'staff.yaml': STAFF,
      ...general('title: Letters\n'),
      'records/g/index.yaml': 'scheme: grand-secretariat\n',
    }),
  );
  commit(root, 'cat', { [OWN]: 'title: Diaries\n' });
  commit(root, 'admin', {
    'records/a/old.yaml': 'title: Imported\n登錄者: 館員other\n',
    'records/g/002/000001.yaml': 'title: 案\n',
  });
  git(root, 'switch', '-qc', 'request');
  return root;
}

const allowed = (root) =>
  Object.keys(LOGINS)
    .filter((actor) => checkChange(root, { base: 'main', actor }).length === 0)
    .join(' ');
const edit = (files) => (root) => write(root, files);

test.each([
  ['add a record', edit({ 'records/a/2.yaml': 'title: New\n' }), 'admin rev cat other s m n'],
  ["change cat's record", edit({ [OWN]: 'title: Changed\n' }), 'admin rev cat s m n pt'],
  ["claim another's record", edit({ [THEIRS]: 'title: Letters\ncataloguer: 館員cat\n' }), 'admin rev s m n pt'],
  [
    'change a record imported under their name',
    edit({ 'records/a/old.yaml': 'title: Changed\n' }),
    'admin rev other s m n pt',
  ],
  ["delete cat's record", (root) => rmSync(join(root, OWN)), 'admin rev cat s m n'],
  ["move cat's record", (root) => git(root, 'mv', OWN, 'records/a/moved.yaml'), 'admin rev cat s m n'],
  ['change a contract', edit({ 'records/g/002/000001.yaml': 'title: 案\n契約檔: { 契約號: 1 }\n' }), 'admin rev s m n'],
  [
    "describe a level above others' records",
    edit({ 'records/g/002/index.yaml': 'audience: staff\n' }),
    'admin rev s m n',
  ],
  ['add an authority', edit({ 'authorities/people/x.yaml': 'name: X\n' }), 'admin rev cat other s m'],
  ['add a term', edit({ 'vocabularies/x.yaml': 'terms: [x]\n' }), 'admin rev s m'],
  ['change a scheme', edit({ 'schemes/isad.yaml': 'label: x\n' }), 'admin s'],
  ['change a workflow', edit({ '.github/workflows/check.yml': '' }), 'admin s'],
  ['promote everyone', edit({ 'staff.yaml': STAFF.replace(/role: \w+/g, 'role: administrator') }), 'admin s'],
  ['delete the staff file', (root) => rmSync(join(root, 'staff.yaml')), 'admin s'],
])('who may %s', (_, change, logins) => {
  const root = branch();
  change(root);
  // The author that a commit names gives no right.
  expect(allowed(commit(root, 'admin'))).toBe(logins);
});

test('what the base gained meanwhile is not counted, and its roles are', () => {
  const root = commit(branch(), 'cat', { [OWN]: 'title: Changed\n' });
  git(root, 'switch', '-q', 'main');
  commit(root, 'admin', { [THEIRS]: 'title: Later\n', 'staff.yaml': STAFF.replace('role: PT', 'role: 停用') });
  git(root, 'switch', '-q', 'request');
  expect(allowed(root)).toBe('admin rev cat s m n');
});

test('a catalogue that is moved away from its staff file is still held to it', () => {
  const top = branch();
  mkdirSync(join(top, 'new'));
  for (const name of ['records', 'catalogue.yaml', 'staff.yaml']) renameSync(join(top, name), join(top, 'new', name));
  expect(allowed(join(commit(top, 'cat'), 'new'))).toBe('admin s');
});

test("an archive's own role is data", () => {
  const root = repository(
    catalogue({
      ...general('title: a\n'),
      'staff.yaml': 'staff:\n  cat: { name: C, role: intern }\nroles:\n  intern: { may: [view, add] }\n',
    }),
  );
  write(root, { [THEIRS]: 'title: b\n', [OWN]: 'title: c\n' });
  expect(checkChange(root, { base: 'HEAD', actor: 'CAT' })).toMatchObject([{ file: THEIRS }]);
});

test('the command names the file and the role, and tells a fault of the call', async () => {
  const cwd = write(branch(), { [THEIRS]: 'title: Changed\n' });
  const check = (...args) => fondsite(['check', '.', ...args], { cwd });
  const [refused, stranger, alone, unknown] = await Promise.all([
    ...['cat', 'nobody'].map((actor) => check('--base', 'main', '--actor', actor)),
    check('--base', 'main'),
    check('--base', '--output=x', '--actor', 'cat'),
  ]);
  expect(refused.status).toBe(1);
  expect(refused.stdout.split(/^records\/g/m)[0]).toBe(
    `${THEIRS}:1: error: cat has the role 資料著錄者 (Cataloguer), which may not change or delete what someone else catalogued.\n    Leave this change to someone whose role allows it.\n`,
  );
  expect(stranger).toMatchObject({ status: 1, stdout: expect.stringContaining('"nobody" is not in the staff file') });
  expect(alone.status).toBe(2);
  expect(unknown.status).toBe(2);
  expect(unknown.stderr).toEqual(expect.stringContaining('git knows no commit'));
});
