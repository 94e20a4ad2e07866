import { renameSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { serveCatalogue } from '../../../lib/commands/serve/serve-catalogue.js';
import { catalogue, read, write } from '../../support/files.ts';
import { build } from '../../support/cli.ts';
import { general } from '../../support/units.ts';

test('serve follows edits, moves and restrictions of records that it has parsed before, and gives what a build does', async () => {
  const root = catalogue(general('title: First\n', { 'records/a/2/1.yaml': 'title: Second\n' }));
  // Only files that have been still for a while are remembered.
  const now = Date.now;
  const clock = vi.spyOn(Date, 'now').mockImplementation(() => now() + 60_000);
  const failures = [];
  const preview = await serveCatalogue(root, { port: 0, onBuild() {}, onFailure: (cause) => failures.push(cause) });
  onTestFinished(() => {
    clock.mockRestore();
    return preview.close();
  });
  const get = (path) => fetch(preview.url + path).then((response) => response.text());
  write(root, { 'records/a/2/1.yaml': 'title: Edited\n' });
  await expect.poll(() => get('records/a/A-2-1/')).toContain('<h1>Edited</h1>');
  renameSync(join(root, 'records/a/2'), join(root, 'records/a/3'));
  await expect.poll(() => get('records/a/A-3-1/')).toContain('<h1>Edited</h1>');
  write(root, { 'records/a/3/1.yaml': 'title: Edited\naudience: staff\n' });
  await expect.poll(() => get('ead/a.xml')).not.toContain('Edited');
  rmSync(join(root, 'records/a/3'), { recursive: true });
  write(root, { 'records/a/3/1.yaml': 'title: Again\n' });
  await expect.poll(() => get('records/a/A-3-1/')).toContain('<h1>Again</h1>');
  const site = await build(root, ['--base-url', '/']);
  const manifest = /data-index="\.\.\/([^"]+)"/.exec(await get('search/'))[1] + 'manifest.bin';
  for (const path of ['downloads/index.html', 'search/index.html', 'records/a/A-1/ead.xml', manifest])
    expect((await get(path)).replace(/<script[^>]*reload\.js"><\/script>/, ''), path).toBe(read(site, path));
  expect(failures).toEqual([]);
});
