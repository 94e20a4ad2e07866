// Each folder here is frozen: a catalogue as a release stored it, what that release read from it, and its interface.
import { join } from 'node:path';
import { expect, test } from 'vitest';
import * as exported from '../../src/index.ts';
import { fondsite } from '../support/cli.ts';
import { read } from '../support/files.ts';
import { readingOf } from './reading.ts';

const FOLDER = join(import.meta.dirname, 'format-1');
const frozen = (name) => JSON.parse(read(FOLDER, name));

test('a catalogue of format 1 opens whole, and its site keeps every address', async () => {
  const now = await readingOf(join(FOLDER, 'catalogue'));
  const then = frozen('reading.json');
  expect(exported.checkCatalogue(join(FOLDER, 'catalogue')).filter(({ severity }) => severity === 'error')).toEqual([]);
  expect(now.units).toMatchObject(then.units);
  expect(then.addresses.filter((path) => !now.addresses.includes(path))).toEqual([]);
});

test('every command, flag and export is still there', async () => {
  const { commands, exports } = frozen('interface.json');
  expect(exports.filter((name) => !(name in exported))).toEqual([]);
  for (const [command, flags] of Object.entries(commands)) {
    const { stdout } = await fondsite([command, '--help']);
    expect([stdout.split(/\s/)[2], flags.filter((flag) => !stdout.includes(`  ${flag} `))]).toEqual([command, []]);
  }
});
