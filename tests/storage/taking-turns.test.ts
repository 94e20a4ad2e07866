// Commands that write a catalogue, and the editor, take turns.
import { execFileSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { withCatalogueLockAsync } from '../../src/storage/catalogue-lock.ts';
import { fondsite, launch, NODE, start } from '../support/cli.ts';
import { startEditor } from '../support/editor.ts';
import { catalogue, read, ROOT, scratch, write } from '../support/files.ts';
import { after } from '../support/imports.ts';
import { general, unitsOf } from '../support/units.ts';

const table = (header, cell) =>
  `Identifier,Title${header}\n${Array.from({ length: 300 }, (_, at) => `A/${at},item ${at}${cell}\n`).join('')}`;
const libUrl = (path) => pathToFileURL(join(ROOT, 'lib', path)).href;

test('two imports at once both take effect', async () => {
  const { into } = after(table('', ''));
  const folder = scratch({ 'close.csv': table(',Withheld', ',yes'), 'dates.csv': table(',Date', ',1931') });
  const imports = await withCatalogueLockAsync(into, async () => {
    const started = ['close.csv', 'dates.csv'].map((name) => launch(['import', join(folder, name), '--into', into]));
    for (const { output } of started) await expect.poll(() => output.stderr).toContain('Waiting for another command');
    return started;
  });
  expect((await Promise.all(imports.map(({ done }) => done))).map(({ status }) => status)).toEqual([0, 0]);
  expect(Object.values(unitsOf(into)).filter(({ audience, shown }) => audience === 'staff' && shown.date)).toHaveLength(
    300,
  );
  expect(readdirSync(into).filter((name) => name.includes('lock'))).toEqual([]);
});

test('the editor waits its turn, answers meanwhile, and then saves over nobody', async () => {
  const root = catalogue(general('title: One\n'));
  const url = new URL(await startEditor(root));
  const headers = { origin: url.origin, authorization: `Bearer ${url.hash.split('=')[1]}` };
  const ask = (name, body) =>
    fetch(`${url.origin}/api/${name}`, { method: 'POST', headers, body: JSON.stringify(body) });
  const target = { id: 'records/a/1' };
  const { saving } = await withCatalogueLockAsync(root, async () => {
    const { answer } = await (await ask('open', { target })).json();
    const pending = ask('save', { target, version: answer.version, changes: { title: ['Edited'] } });
    for (let round = 0; round < 5; round++) await ask('open', { target });
    expect(read(root, 'records/a/1.yaml')).toBe('title: One\n');
    write(root, { 'records/a/1.yaml': 'title: One\naudience: staff\n' });
    return { saving: pending };
  });
  expect((await saving).status).toBe(409);
  expect(read(root, 'records/a/1.yaml')).toContain('audience: staff');
});

test('a command that was killed holds up no other', async () => {
  const root = catalogue({});
  const script = `import { withCatalogueLock } from '${libUrl('storage/catalogue-lock.js')}';
    withCatalogueLock(process.argv[1], () => process.kill(process.pid, 'SIGKILL'));`;
  await start(NODE, ['--input-type=module', '-e', script, root]).done;
  expect(readdirSync(root).filter((name) => name.includes('lock'))).toHaveLength(1);
  const { status, stderr } = await fondsite([
    'import',
    join(scratch({ 't.csv': table('', '') }), 't.csv'),
    '--into',
    root,
  ]);
  expect(status).toBe(0);
  expect(stderr.includes('Waiting')).toBe(false);
});

test.each([3, 300])('%i files are flushed before they take their places, and their folders after', (count) => {
  const script = `import fs from 'node:fs';
    import processes from 'node:child_process';
    import { syncBuiltinESMExports } from 'node:module';
    const calls = [];
    for (const [module, name, said] of [[fs, 'fsyncSync', 'flush'], [processes, 'spawnSync', 'flush'], [fs, 'renameSync', 'rename']]) {
      const real = module[name];
      module[name] = (...args) => (calls.at(-1) === said || calls.push(said), real(...args));
    }
    syncBuiltinESMExports();
    const { applyChanges } = await import('${libUrl('storage/apply-changes.js')}');
    applyChanges(process.argv[1], Array.from({ length: ${count} }, (_, at) => ({ file: 'a/' + at + '/index.yaml', text: 'x' })));
    console.log(calls.join());`;
  expect(execFileSync(NODE, ['--input-type=module', '-e', script, scratch()], { encoding: 'utf8' })).toBe(
    'flush,rename,flush\n',
  );
});
