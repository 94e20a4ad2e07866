// What the specifications say of staff: what a part-timer sees, and whose work is counted.
import { expect, test } from 'vitest';
import { checkChange } from '../../src/commands/check/check-change.ts';
import { fondsite } from '../support/cli.ts';
import { sessionAt } from '../support/editor.ts';
import { catalogue, read, scratch, write } from '../support/files.ts';
import { commit, repository, STAFF } from '../support/git.ts';
import { FILE, government } from '../support/units.ts';

const ID = 'records/gs/002/000001/001';
const ITEM = `title: 甲
貼黃: secretslip
釋文: secrettext
contract: { text: secretcontract }
images:
  - { file: secretscan, grade: 永久典藏 }
`;
const secretariat = () =>
  repository(
    catalogue({ 'staff.yaml': STAFF, 'records/gs/index.yaml': 'scheme: grand-secretariat\n', [`${ID}.yaml`]: ITEM }),
  );

test('a part-timer is shown none of the hidden fields, and a save keeps them', async () => {
  const root = secretariat();
  const session = sessionAt(root, 'pt');
  expect(JSON.stringify(sessionAt(root, 'n').open({ target: { id: ID } }))).toContain('secretcontract');
  session.change(ID, { title: ['乙'] });
  const proof = await session.report({ name: 'proofreading', format: 'html', audience: 'staff', choices: {} });
  const answers = [session.open({ target: { id: ID } }), session.summary(), session.problems(), session.pending()];
  expect(JSON.stringify(answers) + Buffer.from(proof.content, 'base64')).not.toMatch(/secret(slip|text|contract|scan)/);
  expect(session.find({ text: 'secretcontract' }).total).toBe(0);
  expect(read(root, `${ID}.yaml`)).toBe(ITEM.replace('甲', '乙'));
});

test.each([
  ['secretslip', 'x'],
  ['secrettext', 'x'],
  ['永久典藏', '公用典藏'],
])("a part-timer's change of %s is refused", (from, to) => {
  const root = write(secretariat(), { [`${ID}.yaml`]: ITEM.replace(from, to) });
  expect(['pt', 'n'].map((actor) => checkChange(root, { base: 'main', actor }).length)).toEqual([1, 0]);
});

test('work statistics count every update, by a name, a staff code or a group code', async () => {
  const staff = STAFF.replace('cat: { name', 'cat: { code: A17, group_code: G1, name');
  const root = repository(catalogue({ 'staff.yaml': staff, ...government(FILE) }));
  for (const [login, day] of [
    ['cat', '2021-03-01'],
    ['cat', '2021-04-01'],
    ['rev', '2021-05-01'],
  ])
    commit(root, login, { 'records/ng/06/45/20/001.yaml': `${FILE}notes: ${day}\n` }, day);
  for (const who of ['館員cat', 'a17', 'G1']) {
    const out = `${scratch()}/work.csv`;
    await fondsite(['report', 'work-statistics', root, '--out', out, '--cataloguer', who]);
    expect(
      read(out)
        .match(/2021\D\d\d/g)
        .map((month) => month.slice(-2)),
    ).toEqual(['03', '04']);
  }
});
