import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { readYaml } from '../../lib/storage/read/files.js';
import { readCatalogue } from '../../lib/storage/read/catalogue.js';
import { ReadAhead } from '../../lib/storage/read/read-ahead.js';
import { catalogue } from '../support/files.ts';
import { general } from '../support/units.ts';

test('a catalogue that is large enough to be read ahead reads as it does file by file', () => {
  const letters = Array.from({ length: 6000 }, (_, n) => [`records/a/_${n % 9}/${n + 2}.yaml`, `title: Letter ${n}\n`]);
  const root = catalogue(
    general('title: First\n', {
      ...Object.fromEntries(letters),
      'records/a/9001.yaml': Buffer.from('title: \xA4\xA4\xB0\xEA\xA4\x48\xA6\x57\n', 'latin1'),
      'records/a/9002.yaml': `title: Long\nscope: ${'x'.repeat(5000)}\naudience: staff\n`,
      'records/a/9003.yaml': 'title: [\n',
    }),
  );
  const [ahead, plain] = [undefined, readYaml].map((reader) => {
    const { catalogue: read, problems } = readCatalogue(root, undefined, undefined, reader);
    return [
      problems,
      read.collections[0].top.children.map(({ file, values, audience }) =>
        [file, values.get('title'), audience].join(),
      ),
    ];
  });
  expect(ahead).toEqual(plain);
  expect(plain[0].map(({ file }) => file)).toEqual(
    expect.arrayContaining(['records/a/9001.yaml', 'records/a/9003.yaml']),
  );
});

test.skipIf(availableParallelism() < 2)('the other thread does deliver files', async () => {
  const file = join(catalogue(general('title: First\n')), 'records/a/1.yaml');
  const ahead = new ReadAhead();
  ahead.start(Array(6000).fill(file));
  onTestFinished(() => ahead.stop());
  const deliveredAfterRead = () => {
    ahead.read(file, () => {});
    return ahead.delivered;
  };
  await expect.poll(deliveredAfterRead).toBeGreaterThan(0);
});
