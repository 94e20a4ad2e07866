// Inputs that have broken other catalogues, where no test of one feature already has them.
import { readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { build, fondsite } from '../support/cli.ts';
import { downloadsOf } from '../support/exports.ts';
import { catalogue, contents, read, REFERENCE, scratch } from '../support/files.ts';
import { general } from '../support/units.ts';
import { elementsOf, schemaErrors } from '../support/xml.ts';

test("signs in an institution's name and code come back from every export", async ({ skip }) => {
  const signs = 'A&B"<';
  const settings = `format: 1\ntitle: T\ninstitution: '${signs}'\nagency_code: '${signs}'\n`;
  const files = downloadsOf(catalogue(general('title: a\n', { 'catalogue.yaml': settings })), 'public');
  for (const path of ['ead/a.xml', 'ead3/a.xml', 'marcxml/a.xml'])
    expect(
      elementsOf(files[path]).map(({ text }) => text),
      path,
    ).toContain(signs);
  skip(!REFERENCE, 'The rest needs the official schemas.');
  expect(await schemaErrors(files)).toBe('');
});

test("a child's restriction shows on the child alone", async () => {
  const site = contents(
    await build(
      catalogue(general('title: Case\n閱覽條件: Closed until 2050\n', { 'records/a/2.yaml': 'title: Open\n' })),
    ),
  );
  expect(Object.keys(site).filter((path) => path.endsWith('.html') && site[path].includes('Closed until'))).toEqual([
    'records/a/inventory.html',
    'records/a/A-1/index.html',
  ]);
});

test('a series with 13,000 children has small pages, and the build says how it fits a host of 20,000 files', async () => {
  const children = Object.fromEntries(
    Array.from({ length: 12_999 }, (_, n) => [`records/a/${n + 2}.yaml`, `title: Letter ${n}\n`]),
  );
  const out = join(scratch(), 'site');
  const { status, stderr } = await fondsite(['build', catalogue(general('title: Letter\n', children)), '--out', out]);
  expect(status).toBe(0);
  expect(stderr).toEqual(
    expect.stringMatching(/allows 20,000 files. It fits with --no-record-files: 1\d,\d\d\d files/),
  );
  const series = join(out, 'records/a');
  const names = readdirSync(series).filter((name) => name.includes('.'));
  // The whole finding aid is meant to be long.
  const own = names.filter((name) => !name.startsWith('inventory'));
  expect(names.length - own.length).toBe(7);
  expect(Math.max(...names.map((name) => statSync(join(series, name)).size))).toBeLessThan(500_000);
  expect(own.length > 500).toBe(true);
  expect(Math.max(...own.map((name) => statSync(join(series, name)).size)) < 40_000).toBe(true);
  expect(gzipSync(read(series, 'A-6500/index.html')).length).toBeLessThan(8000);
});
