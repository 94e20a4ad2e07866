// In each of these the records and the last site stay whole, and the next run succeeds.
import { spawnSync } from 'node:child_process';
import { chmodSync, cpSync, existsSync, mkdirSync, readdirSync, rmSync, symlinkSync, truncateSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { beforeAll, expect, test } from 'vitest';
import { Random } from '../../scripts/bench/random.ts';
import { buildSite } from '../../lib/commands/build-site/build-site.js';
import { importFiles } from '../../src/index.ts';
import { build, fondsite, launch, NODE, start } from '../support/cli.ts';
import { catalogue, contents, read, ROOT, scratch, write } from '../support/files.ts';
import { differences, inventory } from '../support/sites.ts';
import { general, messages, unitsOf } from '../support/units.ts';

const BIN = join(ROOT, 'bin/fondsite.js');
const CLEAN = general('title: Letters\n', { 'pages/about.md': '# About\n' });
const random = new Random(Number(process.env.FONDSITE_SEED ?? 1));
const records = (root) => Object.fromEntries(Object.entries(contents(root)).filter(([path]) => !/(^|\/)\./.test(path)));

let out, site;
beforeAll(async () => {
  out = await build(catalogue(CLEAN));
  site = inventory(out);
});

/** The build fails with this message, and changes nothing. */
async function expectRefusal(root, message, command = [NODE]) {
  const { status, stderr } = await start(command[0], [...command.slice(1), BIN, 'build', root, '--out', out]).done;
  expect(status).toBe(1);
  expect(stderr).toEqual(expect.stringContaining(message));
  expect(differences(inventory(out), site)).toEqual([]);
}

async function expectRecovery(root) {
  expect((await buildSite(root, { out })).problems).toEqual([]);
  expect(differences(inventory(out), site)).toEqual([]);
}

test('YAML as people leave it is refused by file and line, all in one run', async () => {
  const slips = {
    'title: a\n\tscope: b\n': '2: error: The line is indented with a tab.',
    'title: a\n題名：乙\nscope: b\n': '2: error: The key ends in a full-width colon',
    'audience: staff\ntitle: a\naudience: public\n': '3: error: audience: The key is already on line 1.',
    'title: a\n<<<<<<< HEAD\naudience: staff\n=======\n>>>>>>> theirs\n':
      '2: error: The file still has the marks of a merge conflict.',
  };
  const root = write(
    catalogue(CLEAN),
    Object.fromEntries(Object.keys(slips).map((text, at) => [`records/a/x/${at}.yaml`, text])),
  );
  for (const [at, message] of Object.values(slips).entries())
    expect(messages(root)).toContain(`records/a/x/${at}.yaml:${message}`);
  await expectRefusal(root, '4 errors');
  rmSync(join(root, 'records/a/x'), { recursive: true });
  await expectRecovery(root);
});

test('.yml and the litter of Windows and macOS give the same site, and an empty file is named', async () => {
  const litter = [
    '.DS_Store',
    '._1.yaml',
    'Thumbs.db',
    'desktop.ini',
    '~$1.yaml',
    '1.yaml~',
    '1.yaml.bak',
    '__MACOSX/1.yaml',
  ];
  const strays = ['records/a', 'records', 'pages', 'schemes', 'authorities'].flatMap((folder) =>
    litter.map((name) => [`${folder}/${name}`, '\0\x05']),
  );
  const root = write(catalogue(CLEAN), Object.fromEntries(strays));
  await expectRecovery(root);
  rmSync(join(root, 'records/a/1.yaml'));
  expect(unitsOf(write(root, { 'records/a/1.yml': 'title: Letters\n' }))['A-1'].title).toBe('Letters');
  expect(messages(write(root, { 'records/a/2.yaml': '' }))).toMatch(/^records\/a\/2.yaml:1: \w+: .*has no value/);
});

test('input past the limits is refused in a small heap', async () => {
  const aliases = Array.from({ length: 40 }, (_, n) => `k${n + 1}: &a${n + 1} [${Array(9).fill(`*a${n}`)}]`);
  const root = write(catalogue(CLEAN), {
    'records/a/x/large.yaml': 'title: a\n',
    'records/a/x/deep.yaml': `title: ${'['.repeat(2e6)}`,
    'records/a/x/indented.yaml': `${'- '.repeat(2e6)}a`,
    'records/a/x/aliases.yaml': ['k0: &a0 x', ...aliases, 'title: *a40'].join('\n'),
  });
  truncateSync(join(root, 'records/a/x/large.yaml'), 3e9);
  await expectRefusal(root, '4 errors', [NODE, '--max-old-space-size=128']);
  expect(messages(root)).toMatch(
    /aliases.yaml.*more than 10000 values[^]*deep.yaml.*32 levels[^]*indented.yaml.*32 levels[^]*large.yaml.*larger than 8 MB/,
  );
  const table = join(scratch({ 'list.csv': 'title\n' }), 'list.csv');
  truncateSync(table, 1.5e9);
  expect(await start(NODE, ['--max-old-space-size=128', BIN, 'import', table, '--into', scratch()]).done).toMatchObject(
    { status: 1, stderr: expect.stringContaining('larger than 500 MB') },
  );
  rmSync(join(root, 'records/a/x'), { recursive: true });
  await expectRecovery(root);
});

// The superuser reads any file, unless it gives that power up.
const HUMBLE = process.getuid?.() === 0 ? ['setpriv', '--inh-caps=-all', '--bounding-set=-all', NODE] : [NODE];
const canDeny = process.platform !== 'win32' && spawnSync(HUMBLE[0], [...HUMBLE.slice(1), '-v']).status === 0;
if (!canDeny) console.warn('Skipped: the test of an unreadable file.');

test.skipIf(!canDeny).each(['records/a/1.yaml', 'records/a', 'pages/about.md'])('an unreadable %s', async (path) => {
  const root = catalogue(CLEAN);
  chmodSync(join(root, path), 0);
  await expectRefusal(root, `${path}:1: error: It cannot be read: permission denied.`, HUMBLE);
  chmodSync(join(root, path), 0o700);
  await expectRecovery(root);
});

test.each([
  'records/a/2.yaml',
  'records/b',
  'pages/x.md',
  'authorities',
  'vocabularies/x.yaml',
  'staff.yaml',
  'catalogue.yaml',
])('a link at %s is not followed', async (path) => {
  const outside = scratch({ 'secret.yaml': 'Outsideword: Outsideword\n', 'index.yaml': 'title: Outsideword\n' });
  const root = catalogue(CLEAN);
  mkdirSync(join(root, path, '..'), { recursive: true });
  rmSync(join(root, path), { force: true });
  symlinkSync(path.includes('.') ? join(outside, 'secret.yaml') : outside, join(root, path));
  const { status, stdout } = await fondsite(['check', root]);
  expect(status).toBe(1);
  expect(stdout.includes('Outsideword')).toBe(false);
  expect(stdout).toEqual(expect.stringContaining(`${path}:1: error: This is a symbolic link`));
});

test('a path in a record, a page or a table leads nowhere outside', async () => {
  const top = scratch({ 'secret.pdf': 'Outsideword', 'list.csv': 'identifier,title\n../../../x,Up\n/tmp/x,Root\n' });
  const root = write(join(top, 'c'), {
    ...contents(catalogue(CLEAN)),
    'scans/a.pdf': 'a',
    'pages/about.md': '[a](../../secret.pdf) [b](%2e%2e/../secret.pdf)',
    'records/a/2.yaml': 'title: a\ndigital_objects: ../../secret.pdf\n',
  });
  importFiles([join(top, 'list.csv')], { into: root });
  await buildSite(root, { out: join(top, 'site') });
  expect(readdirSync(top).sort()).toEqual(['c', 'list.csv', 'secret.pdf', 'site']);
  expect(Object.values(contents(join(top, 'site'))).some((text) => text.includes('Outsideword'))).toBe(false);
  expect(messages(write(root, { 'records/a/2.yaml': 'title: a\naddress: ../x\nmoved_from: ../../x\n' }))).toMatch(
    /2.yaml:2: error[^]*2.yaml:3: error/,
  );
});

const table = (word) =>
  `identifier,title,parent,audience\nF,Fonds,,\nF/s,Closed,F,staff\n${Array.from({ length: 400 }, (_, n) => `F/${n},${word} ${n},${n % 2 ? 'F' : 'F/s'},\n`).join('')}`;

test('an import that is killed at a random moment', async () => {
  const tables = scratch({ 'old.csv': table('Old'), 'new.csv': table('New') });
  const clean = join(scratch(), 'c');
  const root = join(scratch(), 'c');
  let before = {};
  for (const name of ['old.csv', 'new.csv']) {
    importFiles([join(tables, name)], { into: clean });
    const after = records(clean);
    const changed = Object.keys(after).filter((path) => after[path] !== before[path]);
    const sign = changed[Math.floor(random.next() * changed.length)];
    const { child, done } = launch(['import', join(tables, name), '--into', root]);
    while (!existsSync(join(root, sign)) || read(root, sign) !== after[sign]) await setTimeout(1);
    child.kill('SIGKILL');
    await done;
    expect(
      Object.entries(records(root)).filter(([path, text]) => text !== before[path] && text !== after[path]),
    ).toEqual([]);
    expect(Object.values(unitsOf(root, 'public')).filter(({ identifier }) => /[02468]$/.test(identifier))).toEqual([]);
    importFiles([join(tables, name)], { into: root });
    expect(records(root)).toEqual(after);
    before = after;
  }
});

/** Saves one record again and again, through the editor's own code. */
const SAVER = `import { ACTIONS } from '${ROOT}/lib/editor/server/actions.js';
  import { EditorSession } from '${ROOT}/lib/editor/server/session/editor-session.js';
  const [around, target] = [{ session: new EditorSession(process.argv[1], {}) }, { id: 'records/a/1' }];
  for (let turn = 0; turn < Number(process.argv[2]); turn++) {
    const changes = { scope: ['ab'[turn % 2].repeat(50_000)] };
    try {
      ACTIONS.save({ target, changes, version: ACTIONS.open({ target }, around).version }, around);
      console.log('saved');
    } catch (cause) {
      console.log(cause.code);
    }
  }`;

test('a save that is killed at a random moment', async () => {
  const root = catalogue(CLEAN);
  for (let turn = 0; turn < 3; turn++) {
    const { child, output, done } = start(NODE, ['--input-type=module', '-e', SAVER, root, '1000']);
    await expect.poll(() => output.stdout, { interval: 5 }).toContain('saved');
    await setTimeout(random.next() * 200);
    child.kill('SIGKILL');
    await done;
    expect(messages(root)).toBe('');
    expect(/^title: Letters\nscope: (a{50000}|b{50000})\n$/.test(read(root, 'records/a/1.yaml'))).toBe(true);
  }
});

// A small file system of the test's own, which only its own processes see.
const MOUNT = 'mount -t tmpfs -o size=4m none "$0"';
const canMount = spawnSync('unshare', ['-rm', 'sh', '-c', MOUNT, scratch()]).status === 0;
if (!canMount) console.warn('Skipped: the test of a full disk, which needs Linux and "unshare -rm".');

test.skipIf(!canMount)('an import and a save on a full disk', async () => {
  const root = catalogue(CLEAN);
  const copies = scratch({ 'list.csv': table('Old') });
  cpSync(root, join(copies, 'before'), { recursive: true });
  const script = `${MOUNT} && cd "$0" && cp -r "$1/before" c
    work() { "${NODE}" "${BIN}" import "$1/list.csv" --into c >/dev/null; echo $?; "${NODE}" --input-type=module -e "$2" c 1; }
    head -c 20000 /dev/zero >spare; cat /dev/zero >filler 2>/dev/null; rm spare
    work "$1" "$2"; cp -r c "$1/during"; rm filler; work "$1" "$2"`;
  const { stdout, stderr } = await start('unshare', ['-rm', 'sh', '-c', script, scratch(), copies, SAVER]).done;
  expect(stdout).toBe('1\nENOSPC\n0\nsaved\n');
  expect(stderr).toEqual(expect.stringContaining('The disk is full.'));
  expect(contents(join(copies, 'during'))).toEqual(contents(root));
});

test('an import stops if a record that it must update has become unreadable', () => {
  const root = catalogue(general('identifier: A/1\ntitle: Letters\naudience: staff\n'));
  const record = join(root, 'records/a/1.yaml');
  const folder = scratch({ 'list.csv': 'Reference code,Title,Scope\nA/1,Letters,About the harbour\n' });
  const progress = (stage) => stage === 'Reading' && rmSync(record, { force: true });
  expect(() => importFiles([join(folder, 'list.csv')], { into: root, progress })).toThrow(/1\.yaml.*no such file/);
  expect(existsSync(record)).toBe(false);
});
