// Whatever must not be public has a word that starts with zz.
import { join } from 'node:path';
import { zipSync } from 'fflate';
import { expect, onTestFinished, vi } from 'vitest';
import { exportCatalogue, importFiles } from '../../src/index.ts';
import { formatWorded } from '../../src/core/problems/formats.ts';
import { catalogue, contents, read, scratch } from './files.ts';
import { unitsOf } from './units.ts';

/** Imports one file's content, and gives the result with its messages. */
export function tryImport(into, content, { name = 't.csv', map, ...options } = {}) {
  const folder = scratch({ [name]: content, 'map.yaml': map ?? '' });
  const result = importFiles([join(folder, name)], { into, map: map && join(folder, 'map.yaml'), ...options });
  return { ...result, messages: formatWorded(result.problems, 'text').replaceAll(`${folder}/`, '') };
}

/** Imports into the catalogue, which must succeed, and gives the messages. */
export function bring(into, content, options) {
  const { problems, messages } = tryImport(into, content, options);
  expect(problems.filter(({ severity }) => severity === 'error')).toEqual([]);
  return messages;
}

export function exported(root, format, audience = 'public') {
  const { files } = exportCatalogue(root, { format, audience, out: join(scratch(), `out.${format}`) });
  return read(files[0]);
}

export const leaks = (root) =>
  Object.values(unitsOf(root, 'public')).flatMap(
    ({ identifier, shown }) => JSON.stringify([identifier, shown]).match(/zz\w*/gi) ?? [],
  );

/** The files of a folder that have such a word, decompressed. Scripts and fonts have every pair of letters. */
export const leakingFiles = (folder) =>
  Object.entries(contents(folder))
    .filter(([path, text]) => /zzsecret/i.test(path + text))
    .map(([path]) => path);

/** A new catalogue after these imports, with the messages of the last. */
export function after(...files) {
  const into = catalogue({});
  const messages = files.map((content) => bring(into, content)).at(-1);
  return { into, messages, leaks: leaks(into), units: unitsOf(into) };
}

/** Sets the clock, for this process and the commands that it starts, until the test ends. */
export function setToday(day) {
  vi.stubEnv('SOURCE_DATE_EPOCH', String(Date.parse(`${day}T12:00:00Z`) / 1000));
  onTestFinished(() => vi.unstubAllEnvs());
}

export const zipped = (parts) =>
  zipSync(Object.fromEntries(Object.entries(parts).map(([path, text]) => [path, Buffer.from(text)])));
