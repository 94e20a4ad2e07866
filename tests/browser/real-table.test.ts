// A researcher's real download from Academia Historica, with no mapping file.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse } from 'csv-parse/sync';
import { beforeAll, describe, expect, test } from 'vitest';
import { total, useBrowser } from '../support/browser.ts';
import { build, fondsite } from '../support/cli.ts';
import { contents, REFERENCE, scratch } from '../support/files.ts';
import { schemaErrors } from '../support/xml.ts';

describe.skipIf(!REFERENCE)('a real table', () => {
  const { serve, open } = useBrowser();
  const plain = (text) => text.replace(/\{#|#\}/g, '').trim();
  let table, rows, root, out, site;

  beforeAll(async () => {
    table = join(REFERENCE, 'samples/tables/academia-historica.csv');
    rows = parse(readFileSync(table), { columns: true });
    root = join(scratch(), 'catalogue');
    expect((await fondsite(['import', table, '--into', root])).status).toBe(0);
    out = await build(root);
    site = contents(out);
  });

  test('gives all 658 identifiers a page under their fonds, series and file', () => {
    const numbered = rows.filter((row) => row.典藏號);
    expect(new Set(numbered.map((row) => row.典藏號)).size).toBe(658);
    for (const row of numbered) {
      const html = site[`records/${row.全宗號}/${row.典藏號}/index.html`];
      const crumbs = [
        .../class="breadcrumbs".*?<\/nav>/.exec(html)[0].matchAll(/\/(?:page-\d+\.html#contents)?">([^<]+)</g),
      ].map(([, name]) => name);
      const series = row.檔案系列.split('/').filter((name) => name && name !== '-');
      // An identifier of three parts is itself a file's.
      const file = row.典藏號.split('-').length === 3 ? [] : [plain(row['隸屬卷名/件號'])];
      expect(crumbs, row.典藏號).toEqual([...series, ...file]);
    }
  });

  test('loses no cell', () => {
    const stored = Object.values(contents(root)).join('\n').replace(/\s/g, '');
    const pieces = rows.flatMap((row) => Object.values(row)).flatMap((cell) => cell.split(/[，/"\\]/));
    expect([...new Set(pieces)].filter((piece) => !stored.includes(piece.replace(/\s/g, '')))).toEqual([]);
  });

  test('gives valid EAD', async () => {
    const documents = Object.keys(site).filter((path) => path.startsWith('ead/'));
    expect(documents.length).toBe(5);
    expect(await schemaErrors(Object.fromEntries(documents.map((path) => [path, site[path]])))).toBe('');
  });

  test('counts 民主同盟 as a plain scan does', async () => {
    const holding = rows.filter((row) =>
      Object.entries(row).some(([header, cell]) => !header.startsWith('_') && cell.includes('民主同盟')),
    );
    const page = await open(`${await serve(out)}search/?q=民主同盟`);
    expect(await total(page)).toBe(new Set(holding.map((row) => row.典藏號)).size);
  });

  test('changes nothing when imported again', async () => {
    const before = contents(root);
    expect((await fondsite(['import', table, '--into', root])).stdout).toContain('0 records created, 0 updated');
    expect(contents(root)).toEqual(before);
  });
});
