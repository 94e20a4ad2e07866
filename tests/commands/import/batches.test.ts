// Many finding aids are planned a batch at a time, which must change nothing.
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { fondsite } from '../../support/cli.ts';
import { catalogue, contents, REFERENCE, scratch } from '../../support/files.ts';

const aid = (id, components, audience = '') =>
  `<ead><eadheader><eadid>${id}</eadid></eadheader><archdesc level="fonds"${audience}><did><unitid>${id}</unitid><unittitle>Papers of ${id}</unittitle></did><dsc>${components
    .map(
      ([code, marks = '']) => `<c${marks}><did><unitid>${code}</unitid><unittitle>Item ${code}</unittitle></did></c>`,
    )
    .join('')}</dsc></archdesc></ead>`;

/** Runs the imports in turn, with one file to a batch and with all in one. */
async function bothWays(...imports) {
  const run = async (bytes) => {
    const into = catalogue({});
    const statuses = [];
    for (const args of imports)
      statuses.push(
        (await fondsite(['import', ...args, '--into', into], { env: { FONDSITE_BATCH_BYTES: bytes } })).status,
      );
    return { statuses, files: contents(into) };
  };
  const [batched, whole] = await Promise.all([run('1'), run('1000000000')]);
  expect(batched).toEqual(whole);
  return whole;
}

test('files that share a collection, a name or a code give the same catalogue', async () => {
  const folder = scratch({
    '1.xml': aid('MS 1', [['a'], ['b']]),
    '2.xml': aid('MS-1', [['c']]),
    '3.xml': aid('X', [['a']]),
    '4.xml': aid('MS 1', [['b', ' audience="internal"'], ['d']]),
  });
  expect((await bothWays([folder])).statuses).toEqual([0]);
});

test('a sync that moves and withholds records gives the same catalogue', async () => {
  const before = scratch({ '1.xml': aid('A', [['a1'], ['a2'], ['a3']]), '2.xml': aid('B', [['b1']]) });
  const after = scratch({ '1.xml': aid('A', [['a1']]), '2.xml': aid('B', [['b1'], ['a2', ' audience="internal"']]) });
  expect((await bothWays([before], [after, '--sync', '--max-withdrawn', '100'])).statuses).toEqual([0, 0]);
});

test('a fault in the last batch leaves nothing of the first', async () => {
  const { statuses, files } = await bothWays([scratch({ '1.xml': aid('A', [['a1']]), '2.xml': '<ead><archdesc>' })]);
  expect(statuses).toEqual([1]);
  expect(Object.keys(files)).toEqual(['catalogue.yaml']);
});

test.skipIf(!REFERENCE)('real finding aids give the same catalogue', async () => {
  const folder = join(REFERENCE, 'samples/ead');
  const files = readdirSync(folder).filter((name) => name.endsWith('.xml'));
  expect((await bothWays(files.map((name) => join(folder, name)))).statuses).toEqual([0]);
});
