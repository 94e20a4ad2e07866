// Two cataloguers, who use nothing but the editor, and a host that merges their requests in every way that hosts do.
import { expect, test } from 'vitest';
import * as fc from 'fast-check';
import { mergeYaml } from '../../src/core/yaml/merge.ts';
import { sessionAt } from '../support/editor.ts';
import { catalogue, contents, read } from '../support/files.ts';
import { clones, git, STAFF } from '../support/git.ts';
import { FILE, government, messages, unitsOf } from '../support/units.ts';

const FOLDER = 'records/ng/06/45/20';
const METHODS = ['merge', 'squash', 'rebase'];
const FIELDS = ['title', 'description', 'notes'];

function team() {
  const files = government(FILE, { [`${FOLDER}/002.yaml`]: FILE, [`${FOLDER}/003.yaml`]: FILE, 'staff.yaml': STAFF });
  const { copies, ...host } = clones(catalogue(files), 'rev', 'm');
  return { ...host, copies, sessions: copies.map((root) => sessionAt(root)) };
}

const add = (session, title) =>
  session.save({ target: { parent: FOLDER, names: [] }, changes: { title: [title], description: ['乙'] } }).id;

/** Answers whatever the editor asks. Of two wordings it keeps both. */
async function settled(session, attempt) {
  const choices = {};
  for (let round = 0; round < 10; round++) {
    const exchange = await attempt(choices);
    const { clashes, conflicts, errors } = exchange;
    expect(errors).toEqual([]);
    if (clashes.length + conflicts.length === 0) return exchange;
    for (const { id } of clashes) session.renumber({ id });
    for (const { id, mine, theirs, isText } of conflicts) {
      expect(isText, JSON.stringify(conflicts)).toBe(true);
      choices[id] = { text: [...new Set(`${theirs ?? ''} ${mine ?? ''}`.trim().split(' '))].join(' ') };
    }
  }
  return expect.fail('The editor keeps asking.');
}
const send = (session) => settled(session, (choices) => session.submit({ message: 'Work', choices }));
const takeLatest = (session) => settled(session, (choices) => session.takeLatest({ choices }));

test.each(METHODS.flatMap((method) => [true, false].map((deletes) => [method, deletes])))(
  'after a %s, the next work starts from the main branch (branch deleted: %s)',
  async (method, deletes) => {
    const { origin, sessions, merge } = team();
    const [session] = sessions;
    session.change(`${FOLDER}/001`, { title: ['甲'] });
    await send(session);
    const first = session.pending().branch;
    merge(first, method, deletes);
    session.change(`${FOLDER}/001`, { title: ['甲乙'] });
    expect((await send(session)).request).toBe('merged');
    const second = session.pending().branch;
    expect(git(origin, 'rev-list', '--count', `main..${second}`)).toBe('1');
    expect(merge(second, method, deletes)).toBe(true);
    expect((await takeLatest(session)).request).toBe('merged');
    expect(session.pending()).toMatchObject({ branch: 'main', count: 0, unsent: 0 });
  },
);

test('the second to take a number is told, even while the first request is open', async () => {
  const { sessions, copies } = team();
  expect(sessions.map((session, at) => add(session, `甲${at}`))).toEqual([`${FOLDER}/004`, `${FOLDER}/004`]);
  await send(sessions[0]);
  expect((await sessions[1].submit({ message: 'Work' })).clashes).toMatchObject([{ id: `${FOLDER}/004` }]);
  await send(sessions[1]);
  expect(read(copies[1], `${FOLDER}/005.yaml`)).toContain('甲1');
});

test('the work of a request that was closed is pending again', async () => {
  const { origin, sessions } = team();
  const [session] = sessions;
  add(session, '甲');
  await send(session);
  git(origin, 'branch', '-D', session.pending().branch);
  expect((await takeLatest(session)).request).toBe('closed');
  expect(session.pending()).toMatchObject({ branch: 'main', files: [{ file: `${FOLDER}/004.yaml` }] });
});

test("a comment is carried into a colleague's file, and a # in a text is none", () => {
  const base = 'title: a\n';
  const mine = 'title: a # checked\nscope: |\n  # Heading\nnote: "Box # 4"\n';
  const merged = mergeYaml({ base, mine, theirs: 'title: b\nscope: x\nnote: y\n' }, (_, { theirs }) => theirs);
  expect(merged).toBe('# checked\ntitle: b\nscope: x\nnote: y\n');
});

const step = fc.record({
  who: fc.nat(1),
  does: fc.constantFrom('edit', 'edit', 'edit', 'add', 'add', 'move', 'send', 'send', 'latest', 'merge', 'merge'),
  pick: fc.nat(99),
  field: fc.constantFrom(...FIELDS),
  method: fc.constantFrom(...METHODS),
  deletes: fc.boolean(),
});
// In 20 and 21, a record is added and moved while a colleague takes its first number.
const SEEDS = [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 20, 21];

test.each(SEEDS)('sequence %i loses no saved value, and leaves both copies as the main branch', async (seed) => {
  const { sessions, copies, merge, origin } = team();
  const saved = [];
  const word = () => saved[saved.push(`w${saved.length}x`) - 1];
  const merged = new Set();
  const mergeRequest = (session, method, deletes) => {
    const { branch } = session.pending();
    const tip = branch !== 'main' && git(origin, 'for-each-ref', '--format=%(objectname)', `refs/heads/${branch}`);
    // A host merges a request once.
    if (tip && !merged.has(tip) && (merge(branch, method, deletes) || merge(branch, 'squash', deletes)))
      merged.add(tip);
  };
  for (const { who, does, pick, field, method, deletes } of await fc.sample(step, { seed, numRuns: 24 })) {
    const session = sessions[who];
    const { rows } = session.children({ id: FOLDER });
    const { id } = rows[pick % rows.length];
    if (does === 'edit') {
      const [old = ''] = session.open({ target: { id } }).values[field] ?? [];
      session.change(id, { [field]: [`${old} ${word()}`.trim()] });
    } else if (does === 'add') add(session, word());
    else if (does === 'move' && who === 0 && rows.length > 2)
      session.move({ id, parent: 'records/ng/06/45', names: ['21'] });
    else if (does === 'send') await send(session);
    else if (does === 'latest') await takeLatest(session);
    else if (does === 'merge') mergeRequest(session, method, deletes);
  }
  for (const session of sessions) {
    await send(session);
    mergeRequest(session, 'squash', true);
  }
  for (const session of sessions) {
    await takeLatest(session);
    expect(session.pending()).toMatchObject({ branch: 'main', count: 0, unsent: 0 });
  }
  const [one, other] = copies.map((root) => contents(`${root}/records`));
  expect(one).toEqual(other);
  expect(
    saved.filter(
      (value) => !JSON.stringify(Object.values(unitsOf(copies[0])).map(({ shown }) => shown)).includes(value),
    ),
  ).toEqual([]);
  expect(messages(copies[0])).not.toContain('error');
});
