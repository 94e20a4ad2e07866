// Markup, script links, control characters and formulas, in every field of every scheme, stay text in every output.
import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { parse } from 'csv-parse/sync';
import { expect, test } from 'vitest';
import { reportsOf } from '../../src/outputs/reports/offers.ts';
import { reportsOn } from '../outputs/reports/printed.ts';
import { useBrowser } from '../support/browser.ts';
import { build } from '../support/cli.ts';
import { BASE, everyField, hardValue, library } from '../support/exports.ts';
import { catalogue, contents, REFERENCE, write } from '../support/files.ts';
import { schemaErrors } from '../support/xml.ts';

const { open } = useBrowser();
const HOSTILE = `=cmd|'x'!A1 "><x-ran onclick=ran></script></title>]]><!-- \x07\x1B[2J [a](javascript:ran) &lt;`;

function hostileValue(field, level, copy) {
  const usual = hardValue(field, level, copy);
  const isFree =
    field.type === 'date' ||
    (['text', 'note'].includes(field.type) && !field.pattern && (field.open || !field.vocabulary));
  if (usual === undefined || !isFree || (['image_access', 'name'].includes(field.key) && field.vocabulary))
    return usual;
  return `${field.key === 'href' ? 'javascript:ran ' : ''}${HOSTILE} ${field.key}${level.key}${copy}`;
}

test('in pages, XML, tables and reports', async ({ skip }) => {
  const quoted = JSON.stringify(HOSTILE);
  const root = catalogue({
    'catalogue.yaml': `format: 1\n${['title', 'institution', 'description', 'agency_code'].map((key) => `${key}: ${quoted}\n`).join('')}`,
    'authorities/people/x.yaml': `name: ${quoted}\nnote: ${quoted}\nlinks: "javascript:ran"\naudience: public\n`,
    'pages/p.md': `---\ntitle: ${quoted}\n---\n${HOSTILE}`,
  });
  for (const name of library.names)
    cpSync(
      join(
        everyField(name, hostileValue, { staff_only: { [HOSTILE]: HOSTILE } }),
        'records',
        library.get(name).collection,
      ),
      join(root, 'records', name),
      { recursive: true },
    );
  write(root, {
    'records/isad/2.yaml': `identifier: ${quoted}\nlevel: ${quoted}\ntitle: ${quoted}\nmoved_from: isad/old\n`,
  });
  const files = contents(await build(root, ['--audience', 'staff', '--base-url', BASE]));
  const { view, make } = reportsOn(root);
  for (const { name, formats } of reportsOf(view))
    for (const format of formats.filter((one) => ['html', 'csv'].includes(one)))
      files[`report/${name}.${format}`] = Buffer.from(
        (await make(name, format, { user: HOSTILE, title: HOSTILE })).bytes,
      ).toString();
  const ofKind = (ending) => Object.entries(files).filter(([path]) => ending.test(path));

  const { faults, shown } = await (
    await open()
  ).evaluate(
    (documents) => {
      const parsed = documents.map(([path, text]) => [
        path,
        new DOMParser().parseFromString(text, path.endsWith('.xml') ? 'text/xml' : 'text/html'),
      ]);
      const isScript = ({ localName, value }) =>
        /^on/.test(localName) || (/^(href|src|action)$/.test(localName) && /^\s*javascript:/i.test(value));
      const isFault = (element) =>
        ['x-ran', 'parsererror'].includes(element.localName) || [...element.attributes].some(isScript);
      return {
        faults: parsed.flatMap(([path, document]) =>
          [...document.querySelectorAll('*')].filter(isFault).map((one) => `${path}: ${one.outerHTML.slice(0, 120)}`),
        ),
        shown: parsed.filter(([, document]) =>
          document.documentElement.textContent.includes('"><x-ran onclick=ran></script>'),
        ).length,
      };
    },
    ofKind(/\.(html|xml)$/),
  );
  expect(faults.slice(0, 5)).toEqual([]);
  expect(shown > 200).toBe(true);
  const cells = ofKind(/\.csv$/).flatMap(([, text]) => parse(text, { bom: true, relax_column_count: true }).flat());
  expect(cells.some((cell) => cell.includes('=cmd'))).toBe(true);
  expect(cells.filter((cell) => /^\s*=cmd/.test(cell))).toEqual([]);
  expect(ofKind(/\.xlsx$/).map(([, text]) => [text.includes('cmd|'), /<f[ >]/.test(text)])).toEqual(
    library.names.map(() => [true, false]),
  );
  for (const [, text] of ofKind(/\.jsonl$/))
    expect(
      text
        .trim()
        .split('\n')
        .map((line) => typeof JSON.parse(line)),
    ).toContain('object');
  skip(!REFERENCE, 'The rest needs the official schemas.');
  expect(await schemaErrors(Object.fromEntries(ofKind(/^(ead3?|marcxml|dc|eac)\/.*\.xml$/)))).toBe('');
});
