// Sequences of ordinary work in which something could be lost, opened or credited to the wrong person.
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { sessionAt } from '../support/editor.ts';
import { catalogue, contents, read, scratch, write } from '../support/files.ts';
import { commit, git, repository, signIn, STAFF, withOrigin } from '../support/git.ts';
import { FILE, general, government, messages, unitsOf } from '../support/units.ts';

const CLOSED = {
  'records/a/2/index.yaml': 'identifier: A2\ntitle: Closed\naudience: staff\n',
  'records/a/2/1.yaml': 'title: Case\n',
};
const closed = (more) => catalogue(general('title: Open\n', { ...CLOSED, ...more }));
const FOLDER = 'records/ng/06/45/20';

test.each(['extent: 共: 3 件\n', 'audience: public\n'])('nothing moves in or out of a record with %j', (slip) => {
  const root = closed({ 'records/a/2/index.yaml': CLOSED['records/a/2/index.yaml'] + slip });
  const before = contents(root);
  const session = sessionAt(root);
  for (const id of ['records/a/2', 'records/a/2/1'])
    expect(() => session.move({ id, parent: 'records/a/1', names: [] })).toThrow(
      'Correct the error in records/a/2/index.yaml',
    );
  expect(contents(root)).toEqual(before);
});

test('an undo leaves no record without the one that withholds it', () => {
  const root = closed();
  const session = sessionAt(root);
  const moved = session.move({ id: 'records/a/2', parent: 'records/a/1', names: [] });
  const { id } = session.save({ target: { parent: moved.id, names: [] }, changes: { title: ['Later'] } });
  expect(() => session.undo(moved)).toThrow('was added since');
  const child = session.delete({ id, records: 1 });
  const parent = session.delete({ id: moved.id, records: 2 });
  expect(() => session.undo(child)).toThrow('Undo that first');
  for (const deletion of [parent, child]) session.undo(deletion);
  expect(Object.keys(unitsOf(root)).length).toBe(5);
  expect(Object.keys(unitsOf(root, 'public'))).toEqual(['A', 'A-1']);
});

test('a note keeps the indent of its first paragraph', () => {
  const text = 'title: a\nscope: |\n  \u3000\u3000第一段。\n  \u3000\u3000第二段\n';
  const root = catalogue(general(text));
  const session = sessionAt(root);
  session.change('records/a/1', { scope: [`${session.open({ target: { id: 'records/a/1' } }).values.scope[0]}。`] });
  expect(read(root, 'records/a/1.yaml')).toBe(text.replace('第二段', '第二段。'));
});

test('a term is followed by its own records alone, when it is renamed and when it moves', () => {
  const name = 'historica-subjects';
  const terms = 'terms:\n  - { term: 91 甲類, terms: [01 其他, 02 河務] }\n  - { term: 92 乙類, terms: [01 其他] }\n';
  const root = catalogue(
    government(`${FILE}subjects: [甲類-其他, 乙類-其他, 甲類-河務]\n`, { [`vocabularies/${name}.yaml`]: terms }),
  );
  const session = sessionAt(root);
  const change = (path, becomes) =>
    session.changeTerm({
      name,
      version: session.vocabulary({ name }).version,
      path,
      becomes: { en: '', code: path[1], ...becomes },
    });
  change(['91', '01'], { under: ['91'], term: '雜項' });
  change(['91', '02'], { under: ['92'], term: '河務' });
  expect(messages(root)).toBe('');
  expect(unitsOf(root)['001064520001'].shown.subjects).toEqual(['91 甲類-01 雜項', '乙類-其他', '92 乙類-02 河務']);
});

test.each(['', 'audience: staff\n'])('the number that a moved record %j has left is not offered', (line) => {
  const session = sessionAt(
    catalogue(government(FILE, { [`${FOLDER}/003.yaml`]: `title: 甲\ndescription: 乙\n${line}` })),
  );
  session.move({ id: `${FOLDER}/003`, parent: FOLDER, names: ['2'] });
  expect(
    session.save({ target: { parent: FOLDER, names: [] }, changes: { title: ['丙'], description: ['丁'] } }).id,
  ).toBe(`${FOLDER}/004`);
});

test('deleting an authority says which records will have an error', () => {
  const root = catalogue(
    general('title: a\npeople: 甲\nauthorities: x\n', {
      'records/a/2.yaml': 'title: b\npeople: 甲\n',
      'authorities/people/x.yaml': 'name: 甲\n',
    }),
  );
  expect(sessionAt(root).planDeletion({ id: 'authorities/people/x' })).toMatchObject({ referrerCount: 2, broken: 1 });
});

function team(files) {
  const root = commit(repository(catalogue({ 'staff.yaml': STAFF, ...general('title: First\n') })), 'cat', files);
  const origin = withOrigin(root);
  const other = join(scratch(), 'other');
  git('.', 'clone', '-q', origin, other);
  return { root: signIn(root, 'rev'), other: signIn(other, 'admin') };
}

test('a cataloguer cannot write the cataloguing record as text either', () => {
  const proposal = { target: { parent: 'records/a', names: [] }, changes: {}, source: 'title: x\n登錄者: 館員admin\n' };
  expect(() => sessionAt(team({}).root, 'cat').save(proposal)).toThrow('may not change');
});

test('a record keeps its maker through a move, a reused name and a squash, and a new one has its own', async () => {
  const usual = 'scope: The same long words that every record of this series has\n';
  const { root, other } = team({ 'records/a/2.yaml': 'title: 甲\n', 'records/a/5.yaml': `title: Gone\n${usual}` });
  const session = sessionAt(root);
  session.move({ id: 'records/a/2', parent: 'records/a', names: ['3'] });
  session.delete({ id: 'records/a/5', records: 1 });
  write(root, { 'records/a/2.yaml': 'title: 乙\n', 'records/a/6.yaml': `title: New\n${usual}` });
  await session.submit({ message: 'Rearrange' });
  git(other, 'fetch', '-q');
  git(other, 'merge', '--squash', `origin/${session.pending().branch}`);
  git(other, 'commit', '--no-edit', '--author=Someone <rev@example.org>');
  git(other, 'push', '-q');
  expect(await session.takeLatest()).toMatchObject({ request: 'merged' });
  expect([2, 3, 6].map((name) => session.open({ target: { id: `records/a/${name}` } }).shown.cataloguer)).toEqual([
    '館員rev',
    '館員cat',
    '館員rev',
  ]);
});

test("work on an open request stays in view, and takes in the reviewer's corrections", async () => {
  const { root, other } = team({ 'records/a/2.yaml': 'title: 甲\n' });
  const session = sessionAt(root);
  session.change('records/a/1', { title: ['Mine'] });
  await session.submit({ message: 'First' });
  const { branch } = session.pending();
  const correct = (files) => {
    git(other, 'fetch', '-q');
    git(other, 'switch', '-q', '--detach', `origin/${branch}`);
    git(commit(other, 'admin', files), 'push', '-q', 'origin', `HEAD:${branch}`);
  };
  correct({ 'records/a/2.yaml': 'title: 乙\n' });
  expect(await session.takeLatest()).toMatchObject({ request: 'open' });
  expect(unitsOf(root)['A-1'].title).toBe('Mine');
  expect(unitsOf(root)['A-2'].title).toBe('乙');
  correct({ 'records/a/2.yaml': 'title: 丙\n' });
  session.change('records/a/1', { title: ['Again'] });
  await session.submit({ message: 'Second' });
  expect(session.pending().unsent).toBe(0);
  expect(unitsOf(root)['A-2'].title).toBe('丙');
  correct({ 'records/a/1.yaml': 'title: Theirs\n' });
  session.change('records/a/1', { title: ['Clash'] });
  expect((await session.submit({ message: 'Third' })).conflicts).toMatchObject([{ mine: 'Clash', theirs: 'Theirs' }]);
  expect(read(root, 'records/a/1.yaml')).toBe('title: Clash\n');
  expect(git(root, 'status', '--short')).toBe('M records/a/1.yaml');
});

const relation = (target) => `title: Letter\nrelations: { target: ${target} }\n`;

test('a move follows a code only where the site takes it for the moved record', () => {
  const root = catalogue({
    ...general('identifier: X1\ntitle: Ours\n'),
    'records/b/index.yaml': 'identifier: B\ntitle: B\n',
    'records/b/1.yaml': 'identifier: X1\ntitle: Theirs\n',
    'records/c/index.yaml': 'identifier: C\ntitle: C\n',
    'records/c/1.yaml': relation('X1'),
    'records/d/index.yaml': 'identifier: D\ntitle: D\n',
    'records/c/2.yaml': relation('a/X1'),
  });
  sessionAt(root).move({ id: 'records/a/1', parent: 'records/d', names: [] });
  expect([1, 2].map((name) => read(root, `records/c/${name}.yaml`))).toEqual([relation('X1'), relation('d/X1')]);
});

test.each(['a/A2', 'A/a2', 'a／A2'])('a withheld record is not named in public as %s', (code) => {
  const root = closed({ 'records/a/3.yaml': `identifier: A3\n${relation(code)}` });
  expect(unitsOf(root, 'public')['A3'].shown.relations).toBeUndefined();
});

test('the form does not change a field that the file gives twice, since it shows only the first', () => {
  const root = catalogue(general('title: First\n題名: Second\n'));
  const session = sessionAt(root);
  expect(() => session.change('records/a/1', { title: ['Third'] })).toThrow('would lose "題名: Second"');
  session.change('records/a/1', { scope: ['Letters'] });
  expect(read(root, 'records/a/1.yaml')).toContain('title: First\n題名: Second\n');
});
