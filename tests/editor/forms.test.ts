// What the editor does to files, through the actions that its page calls.
import { cpSync, existsSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { requestLink } from '../../src/editor/server/teamwork/request-link.ts';
import { checkCatalogue } from '../../src/index.ts';
import { checkChange } from '../../src/commands/check/check-change.ts';
import { build } from '../support/cli.ts';
import { sessionAt } from '../support/editor.ts';
import { catalogue, contents, read, SAMPLE, scratch, write } from '../support/files.ts';
import { commit, git, repository, signIn, STAFF, withOrigin } from '../support/git.ts';
import { FILE, general, government, messages, unitsOf } from '../support/units.ts';
import { inChinese, inEnglish } from '../support/words.ts';

const NG = 'records/ng/06/45/20/001';
const records = (root) => Object.fromEntries(Object.entries(contents(root)).filter(([path]) => !path.startsWith('.')));

const WRITTEN = `\uFEFF# 依目錄卡著錄
卷名:   租界收回   # 封面
內容描述: |
  第一段
時間起: 19271006
時間迄: 19460323 # 待查
人名資訊: 甲,乙
地名資訊:
  - 漢口 # 今武漢
  - 天津
staff_only:
  箱號: [1, 2]
  來源: 移交清冊
`.replaceAll('\n', '\r\n');

test.each([
  [{ title: ['租界'] }, '租界收回 ', '租界 '],
  [{ date: [{ 'start gregorian': ['19271006'], 'end gregorian': ['1947'] }] }, '19460323', '1947'],
  [{ people: ['甲', '乙', '丙'] }, '甲,乙', '甲,乙,丙'],
  [{ places: ['漢口', '香港', '', '天津'] }, '  - 天津', '  - 香港\r\n  - 天津'],
  [{ microfilm: ['017'] }, 'staff_only', 'microfilm: "017"\r\nstaff_only'],
  [
    {
      staff_only: [
        { name: ['箱號'], text: ['1', '2'] },
        { name: ['來源'], text: ['清冊'] },
      ],
    },
    '移交清冊',
    '清冊',
  ],
  [{ title: [' 租界收回 '], description: ['第一段'] }, '', ''],
])('saving %j changes only its line', (changes, from, to) => {
  const root = catalogue(government(WRITTEN));
  sessionAt(root).change(NG, changes);
  expect(read(root, `${NG}.yaml`)).toBe(WRITTEN.replace(from, to));
});

test('whatever is typed is what the form shows next, and what the catalogue reads', async () => {
  const root = catalogue(general('identifier: A1\ntitle: x # kept\n'));
  const session = sessionAt(root);
  const text = fc
    .array(fc.constantFrom(...'a1 \n#:-[]{},;"\'|>&*!~甲𠮷', 'null', '017'), { minLength: 1, maxLength: 6 })
    .map((pieces) => pieces.join('').trim())
    .filter(Boolean);
  await fc.assert(
    fc.property(text, fc.array(text, { minLength: 1, maxLength: 3 }), (title, subjects) => {
      const { id } = session.change('records/a/1', { title: [title], subjects });
      expect(session.open({ target: { id } }).values).toEqual({ identifier: ['A1'], title: [title], subjects });
      expect(read(root, 'records/a/1.yaml')).toContain('# kept');
    }),
    { seed: 3, numRuns: 150 },
  );
});

test('every record of the sample is the same after its form is written into an empty file', () => {
  const root = scratch();
  cpSync(SAMPLE, root, { recursive: true, filter: (path) => !path.includes('.cache') });
  const session = sessionAt(root);
  for (const [file, text] of Object.entries(records(root)).filter(([path]) => /^(records|authorities)/.test(path))) {
    const target = { id: file.replace(/(\/index)?\.yaml$/, '').replace(/\/_[^/]*/g, '') };
    const { values } = session.open({ target });
    write(root, {
      [file]: session.draft({ target, changes: values, source: /^scheme:.*\n/m.exec(text)?.[0] ?? '' }).source,
    });
  }
  const senseOf = (from) =>
    Object.values(unitsOf(from)).map(({ identifier, shown, kept, internal }) => [identifier, shown, kept, internal]);
  expect(messages(root)).toBe('');
  expect(senseOf(root)).toEqual(senseOf(SAMPLE));
});

test('the live check says what `check` says, in both languages, and stops a save only for a new error', () => {
  const root = catalogue(
    government(`${FILE}stray: x\n`, { 'records/ng/06/45/20/000.yaml': `${FILE}first_page: 001064520000001a\n` }),
  );
  const changes = {
    ...{ title: [], description: ['{#甲'], date: ['19460231', '某日'], subjects: ['租界收囘'], last_page: ['三'] },
    ...{ first_page: ['001064520000001a'], image_access: ['半開'], audience: ['x'], microfilm: ['長'.repeat(40)] },
  };
  const session = sessionAt(root);
  const { remarks, source } = session.draft({ target: { id: NG }, changes });
  expect(() => session.change(NG, changes)).toThrow('Not saved');
  session.change(NG, { title: ['租界'] });
  const problems = checkCatalogue(write(root, { [`${NG}.yaml`]: source }));
  const causes = remarks.map(({ text }) => inEnglish(text.params.cause));
  expect(causes.sort()).toEqual(problems.map(({ cause }) => cause).sort());
  expect([...new Set(remarks.map(({ key }) => key))].sort()).toEqual([...Object.keys(changes).sort(), undefined]);
  expect(remarks.map(({ text }) => inChinese(text)).filter((words) => /[a-z]+ [a-z]+/.test(words))).toEqual([]);
  expect(
    remarks.map(({ text }) => inEnglish(text.params.advice)).filter((words) => /\.yaml|Add a line|--/.test(words)),
  ).toEqual([]);
});

test('a file that changed on disk is not overwritten, nor one that appeared', () => {
  const root = catalogue(government(FILE));
  const session = sessionAt(root);
  const { version } = session.open({ target: { id: NG } });
  write(root, { [`${NG}.yaml`]: `${FILE}# theirs\n`, 'records/ng/06/45/20/002.yaml': FILE });
  const before = records(root);
  const changes = { title: ['甲'], description: ['乙'] };
  expect(() => session.save({ target: { id: NG }, version, changes })).toThrow('changed on disk');
  expect(() => session.save({ target: { parent: 'records/ng/06/45/20', names: [] }, changes })).toThrow(
    'changed on disk',
  );
  expect(records(root)).toEqual(before);
  expect(session.session().wasStale).toBe(true);
  expect(session.save({ target: { parent: 'records/ng/06/45/20', names: [] }, changes }).id).toBe(
    'records/ng/06/45/20/003',
  );
});

test('a file that cannot be read as a form is mended as text', () => {
  const root = catalogue(general('title: a\ntitle: b\n'));
  const session = sessionAt(root);
  const target = { id: 'records/a/1' };
  const { form, version } = session.open({ target });
  session.change(target.id, { date: ['1920'] });
  expect(form).toBeUndefined();
  expect(read(root, 'records/a/1.yaml')).toBe('title: a\ntitle: b\n');
  session.save({ target, version, changes: {}, source: 'title: a\n' });
  expect(messages(root)).toBe('');
});

test('a file in Big5 says so in its form, and is saved as the same text in UTF-8', () => {
  const root = catalogue(general(Buffer.from('c344a6573a20b35ca55cbb5c', 'hex')));
  const session = sessionAt(root);
  expect(inChinese(session.open({ target: { id: 'records/a/1' } }).remarks[0].text)).toContain('以 big5 解讀');
  session.change('records/a/1', { scope: ['甲'] });
  expect(read(root, 'records/a/1.yaml')).toBe('題名: 許功蓋\nscope: 甲\n');
});

test('nothing is written outside the catalogue', () => {
  const root = catalogue(general('title: a\n'));
  const outside = scratch();
  symlinkSync(outside, join(root, 'records/a/1'));
  const session = sessionAt(root);
  const changes = { title: ['x'] };
  for (const name of ['../../../x', '..', '.git', '_x', 'index', 'a\\b', 'con'])
    expect(() => session.save({ target: { parent: 'records/a', names: [name] }, changes }), name).toThrow('Not saved');
  expect(() => session.save({ target: { parent: 'records/a/1', names: [] }, changes })).toThrow(
    'no file of the catalogue',
  );
  expect(() => session.open({ target: { id: 'records/../staff' } })).toThrow('no such record');
  expect(contents(outside)).toEqual({});
});

const SECRETARIAT = {
  'records/g/index.yaml': 'scheme: grand-secretariat\n',
  'records/g/002/000001/index.yaml': 'title: 案\n',
  'records/g/002/000001/001.yaml': 'title: 甲\n件號: "001"\n',
  'records/g/002/000002/001.yaml': 'title: 乙\nrelations:\n  - { kind: 參見, target: 000001-001 } # 同案\n',
};

test('deleting says what refers to the unit, and can be undone in a later run', () => {
  const root = catalogue(SECRETARIAT);
  const before = records(root);
  const session = sessionAt(root);
  const id = 'records/g/002/000001';
  expect(session.planDeletion({ id })).toMatchObject({ records: 2, referrers: [{ identifier: '000002-001' }] });
  expect(() => session.delete({ id, records: 1 })).toThrow('nothing was deleted');
  session.delete({ id, records: 2 });
  expect(existsSync(join(root, id))).toBe(false);
  expect(session.find({ text: '甲' }).total).toBe(0);
  const later = sessionAt(root);
  later.undo(later.undoable()[0]);
  expect(records(root)).toEqual(before);
  expect(later.undoable()).toEqual([]);
});

test('a move takes all beneath it along, and the records that name it follow', () => {
  const root = catalogue(SECRETARIAT);
  const before = records(root);
  const session = sessionAt(root);
  expect(
    inEnglish(session.planMove({ id: 'records/g/002/000001', parent: 'records/g/002', names: ['2'] }).refusal),
  ).toContain('is taken');
  const { ticket } = session.move({ id: 'records/g/002/000001', parent: 'records/g', names: ['001', '7'] });
  expect(read(root, 'records/g/001/000007/001.yaml')).toBe('title: 甲\nmoved_from:\n  - g/000001-001\n');
  expect(read(root, 'records/g/002/000002/001.yaml')).toBe(
    before['records/g/002/000002/001.yaml'].replace('000001', '000007'),
  );
  session.undo({ ticket });
  expect(records(root)).toEqual(before);
});

test('an old address redirects, unless it was withheld; scans stay; and what a move opens is flagged', async () => {
  const root = catalogue(
    government(FILE, {
      'records/ng/06/45/10/index.yaml': 'audience: staff\n',
      'records/ng/06/45/10/001.yaml': 'title: 密\ndescription: 密\n',
    }),
  );
  const session = sessionAt(root);
  session.move({ id: NG, parent: 'records/ng/06/45/20', names: ['5'] });
  session.move({ id: 'records/ng/06/45/20/005', parent: 'records/ng/06/45/20', names: ['9'] });
  const opening = { id: 'records/ng/06/45/10/001', parent: 'records/ng/06/45/20', names: [] };
  expect(session.planMove(opening).opened).toMatchObject([{ identifier: '001064520010', what: 'record' }]);
  session.move(opening);
  expect(unitsOf(root)['001064520009'].shown.first_page).toEqual(['001064520001001a']);
  const site = contents(await build(root));
  for (const old of ['001064520001', '001064520005'])
    expect(site[`records/ng/${old}/index.html`]).toContain('content="0;url=../../../records/ng/001064520009/"');
  expect(Object.keys(site).filter((path) => path.includes('001064510'))).toEqual([]);
});

test('a term is added, renamed in the records that use it, moved and deleted', () => {
  const root = catalogue(government(FILE));
  const session = sessionAt(root);
  const name = 'historica-subjects';
  const change = (path, becomes) =>
    session.changeTerm({ name, version: session.vocabulary({ name }).version, path, becomes });
  const term = { under: ['03'], code: '03999', term: '港務', en: '' };
  change(undefined, term);
  session.change(NG, { subjects: ['租界收回', '港務'] });
  change(['03', '03999'], { ...term, under: ['04'], term: '港灣' });
  expect(messages(root)).toBe('');
  expect(unitsOf(root)['001064520001'].shown.subjects).toEqual(['租界收回', '港灣']);
  expect(session.termUsers({ name, path: ['04', '03999'] }).total).toBe(1);
  expect(() => change(['03', '03003'], undefined)).toThrow('The scheme itself');
  expect(() => change(undefined, { ...term, code: '03003' })).toThrow('already has');
  const { ticket } = change(['04', '03999'], undefined);
  expect(messages(root)).toContain('"港灣" is not in the code list');
  session.undo({ ticket });
  expect(messages(root)).toBe('');
});

test('the editor follows the roles of the base, whatever the staff file on disk says', () => {
  const root = commit(repository(catalogue({ 'staff.yaml': STAFF, ...general('title: a\n') })), 'cat', {
    'records/a/2.yaml': 'title: b\n',
  });
  write(signIn(root, 'cat'), { 'staff.yaml': STAFF.replace(/role: \w+/g, 'role: administrator') });
  const session = sessionAt(root);
  session.change('records/a/2', { title: ['c'] });
  expect(inChinese(session.open({ target: { id: 'records/a/1' } }).refusal)).toBe(
    'cat 的角色是「資料著錄者」，不能修改或刪除別人著錄的資料。請交由有權限的同仁處理。',
  );
  expect(() => session.change('records/a/1', { title: ['c'] })).toThrow('someone else');
  expect(() => session.delete({ id: 'records/a', records: 3 })).toThrow('someone else');
  expect(() =>
    sessionAt(root, 'view').save({ target: { parent: 'records/a', names: [] }, changes: { title: ['x'] } }),
  ).toThrow('may not add');
  expect(() => sessionAt(root, 'off')).toThrow('may not open');
  expect(() => sessionAt(signIn(root, 'stranger'))).toThrow('not in the staff file');
  return expect(sessionAt(root, 'cat').submit({ message: 'x' })).rejects.toThrow('may not change the staff file');
});

test('sending commits only the catalogue, on a branch; a failed push is tried again; a moved record keeps its maker', async () => {
  const settings = 'format: 1\ntitle: T\nrepository: { url: https://git.example.org/a/b }\n';
  const root = repository(catalogue({ 'staff.yaml': STAFF, 'catalogue.yaml': settings, ...government(FILE) }));
  commit(root, 'cat', { 'records/ng/06/45/20/002.yaml': 'title: 甲\ndescription: 乙\n' });
  const origin = withOrigin(root);
  const session = sessionAt(write(signIn(root, 'rev'), { 'donors.csv': 'x' }));
  session.move({ id: 'records/ng/06/45/20/002', parent: 'records/ng/06/45/20', names: ['7'] });
  expect(session.summary().changed).toMatchObject([{ identifier: '001064520007' }]);
  git(root, 'remote', 'set-url', 'origin', `${origin}-gone`);
  await expect(session.submit({ message: 'Offline' })).rejects.toThrow();
  expect(session.pending()).toMatchObject({ count: 1, unsent: 0 });
  git(root, 'remote', 'set-url', 'origin', origin);
  git(root, 'config', 'remote.origin.pushurl', `${origin}-gone`);
  await expect(session.submit({ message: '--amend $(x) 移卷' })).rejects.toThrow('committed, but could not be pushed');
  expect(session.pending()).toMatchObject({ count: 0, unsent: 1 });
  git(root, 'config', '--unset', 'remote.origin.pushurl');
  await session.submit({ message: '' });
  const { branch, link } = session.pending();
  expect(link).toBe(`https://git.example.org/a/b/compare/main...${branch}?expand=1`);
  expect(git(origin, 'log', '--format=%s', `main..${branch}`)).toBe('--amend $(x) 移卷');
  expect(git(root, 'status', '--short')).toBe('?? donors.csv');
  git(origin, 'branch', '-f', 'main', branch);
  await session.takeLatest();
  expect(session.pending()).toMatchObject({ branch: 'main', link: undefined });
  write(root, { 'records/ng/06/45/20/007.yaml': FILE });
  expect(['cat', 'other'].map((actor) => checkChange(root, { base: 'main', actor }).length)).toEqual([0, 1]);
});

test.each([
  ['git@github.com:a/b.git', 'https://github.com/a/b/compare/main...x/y?expand=1'],
  ['https://me:secret@github.com/a/b.git', 'https://github.com/a/b/compare/main...x/y?expand=1'],
  [
    'ssh://git@gitlab.example.org:22/a/b/c.git',
    'https://gitlab.example.org/a/b/c/-/merge_requests/new?merge_request%5Bsource_branch%5D=x%2Fy&merge_request%5Btarget_branch%5D=main',
  ],
  ['/srv/git/b.git', undefined],
])('the link for %s', (remote, link) => expect(requestLink({}, remote, 'x/y', 'main')).toBe(link));
