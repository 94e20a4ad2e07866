import { mkdirSync, renameSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { readView } from '../../src/commands/read-view.ts';
import { showValues } from '../../src/core/catalogue/value.ts';
import { unitsInOrder } from '../../src/view/view.ts';
import { checkCatalogue, exportCatalogue, importFiles } from '../../src/index.ts';
import { build } from '../support/cli.ts';
import { catalogue, contents, scratch, write } from '../support/files.ts';
import { commit, git, repository, STAFF } from '../support/git.ts';
import { general } from '../support/units.ts';
import { worded } from '../support/words.ts';

const LONG = 'identifier: A1\ntitle: Letters about the harbour works\nscope: Drafts and fair copies, with enclosures\n';
const start = (files = general(LONG)) => repository(catalogue({ 'staff.yaml': STAFF, ...files }));

function recordOf(root, identifier) {
  const { context, problems } = readView(root, { audience: 'staff' });
  const { values } = unitsInOrder(context.view.collections).find((unit) => unit.identifier === identifier);
  const said = ['cataloguer', 'catalogued', 'modifier', 'modified'].map((key) => showValues(values.get(key) ?? []));
  return [...said, ...worded(problems).map(({ cause }) => cause)];
}

test('the first and the last commit give the names and the days, where the author was', () => {
  const root = start();
  expect(recordOf(root, 'A1')).toEqual(['館員admin', '2020/01/02', '', '']);
  commit(root, 'cat', { 'records/a/1.yaml': `${LONG}date: 1920\n` }, '2021-03-04');
  commit(root, 'rev', { 'records/a/1.yaml': `${LONG}date: 1921\n` }, '2022-05-06');
  expect(recordOf(root, 'A1')).toEqual(['館員admin', '2020/01/02', '館員rev', '2022/05/06']);
});

test('it follows a renamed record, a moved catalogue and a merged branch', () => {
  const top = start();
  git(top, 'switch', '-qc', 'side');
  commit(top, 'cat', { 'records/a/1.yaml': `${LONG}date: 1920\n` }, '2021-03-04');
  git(top, 'switch', '-q', 'main');
  git(top, 'mv', 'records/a/1.yaml', 'records/a/一 "号".yaml');
  commit(top, 'rev');
  git(top, 'merge', '-q', '--no-edit', 'side');
  mkdirSync(join(top, 'content'));
  for (const name of ['records', 'staff.yaml', 'catalogue.yaml'])
    renameSync(join(top, name), join(top, 'content', name));
  commit(top, 'other');
  expect(recordOf(join(top, 'content'), 'A1')).toEqual(['館員admin', '2020/01/02', '館員cat', '2021/03/04']);
});

test('imported values are kept, until a member of staff changes the record', () => {
  const stated = `${LONG}cataloguer: 舊系統\ncatalogued: 20020305\nmodifier: 舊系統\nmodified: 20030101\n`;
  const root = commit(start(general(stated)), 'stranger', { 'records/a/1.yaml': `${stated}date: 1920\n` });
  expect(recordOf(root, 'A1')).toEqual(['舊系統', '2002/03/05', '舊系統', '2003/01/01']);
  commit(root, 'rev', { 'records/a/1.yaml': stated }, '2022-05-06');
  expect(recordOf(root, 'A1')).toEqual(['舊系統', '2002/03/05', '館員rev', '2022/05/06']);
});

test('with no git, or a shallow clone, it says so and leaves them empty', () => {
  expect(recordOf(catalogue(general(LONG)), 'A1')).toEqual([
    '',
    '',
    '',
    '',
    expect.stringContaining('no git repository'),
  ]);
  const clone = join(scratch(), 'clone');
  git('.', 'clone', '-q', '--depth=1', `file://${commit(start(), 'cat')}`, clone);
  expect(recordOf(clone, 'A1')).toEqual(['', '', '', '', expect.stringContaining('shallow clone')]);
  expect(checkCatalogue(clone)).toMatchObject([{ severity: 'warning', fix: 'Run "git fetch --unshallow".' }]);
});

test('a site shows names only where the scheme does, and never an address or an unlisted author', async () => {
  const root = start({ ...general(LONG), 'records/e/index.yaml': 'scheme: executive-office\n' });
  commit(root, 'cat', { 'records/e/index.yaml': 'scheme: executive-office\nposition: 1\n' });
  commit(root, 'rev', { 'records/a/1.yaml': `${LONG}date: 1920\n` });
  commit(root, 'stranger', { 'records/e/0/12/10/index.yaml': '' });
  const site = Object.values(contents(await build(root))).join('\n');
  expect(['館員cat', '館員rev', '@example.org', 'stranger', 'Someone'].filter((word) => site.includes(word))).toEqual([
    '館員cat',
  ]);
});

test('a staff table that is exported and imported again changes no record', () => {
  const root = start();
  const out = join(scratch(), 'all.csv');
  exportCatalogue(root, { format: 'csv', out, audience: 'staff' });
  expect(Object.values(contents(join(out, '..'))).join()).toContain('館員admin');
  expect(importFiles([out], { into: root })).toMatchObject({ created: [], updated: [] });
});

test.each([
  ['a: { name: a@example.org, role: viewer }', 'staff.a.name', 'no e-mail address'],
  ['a: { name: A, role: veiwer }', 'a.role', 'Did you mean "viewer"?'],
  ['a: { name: A, role: viewer, password: x }', 'staff.a.password', 'not known'],
  ['a: { name: A, role: viewer }\n  A: { name: B, role: S }', 'A.email', 'List each person once'],
])('the staff file refuses %s', (line, field, words) => {
  const [problem] = checkCatalogue(write(catalogue(general(LONG)), { 'staff.yaml': `staff:\n  ${line}\n` }));
  expect(problem.file).toBe('staff.yaml');
  expect(problem.field).toEqual(field);
  expect(`${problem.cause} ${problem.fix}`).toEqual(expect.stringContaining(words));
});
