// What ArcLight, Archives Portal Europe and DPLA's hubs need of the exports.
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { readIsil } from '../../../src/core/catalogue/isil.ts';
import { build } from '../../support/cli.ts';
import { BASE } from '../../support/exports.ts';
import { catalogue, read, REFERENCE } from '../../support/files.ts';
import { bring, exported } from '../../support/imports.ts';
import { jpeg } from '../../support/scans.ts';
import { FILE, general, government, messages, unitsOf } from '../../support/units.ts';
import { elementsOf, schemaErrors } from '../../support/xml.ts';

const settings = (more) => ({ 'catalogue.yaml': `format: 1\ntitle: T\nbase_url: ${BASE}\n${more}\n` });
const named = (xml, name) => elementsOf(xml).filter(({ path }) => new RegExp(`/${name}$`).test(path));

const OBJECTS = `title: Chart
scope_and_content: |
  - one
  - two

  #. first
  #. second
digital_objects:
  - { href: chart.png, title: "A, chart", note: Torn }
  - { href: "https://example.org/chart", title: Online }
  - { href: "javascript:alert(1)" }
  - { title: No address }
`;

test('every component has an id, which stays when its neighbours and its title change', () => {
  const ids = (files) => named(exported(catalogue(files), 'ead'), '(archdesc|c01)').map(({ id }) => id);
  const [top, item] = ids(general('identifier: A5\ntitle: Letter\n'));
  const later = ids(
    general('identifier: A4\ntitle: Letter\n', { 'records/a/9.yaml': 'identifier: A5\ntitle: Note\n' }),
  );
  expect(later).toEqual([top, expect.stringMatching(/^u[\da-f]{16}$/), item]);
  expect(new Set(later).size).toBe(3);
});

test.each([
  ['US-DLC', { code: 'US-DLC', country: 'US' }],
  ['OCLC-AUU', { code: 'OCLC-AUU', country: undefined }],
  ...['DLC', 'us-DLC', 'UK-1', 'ZZ-1', 'TW-國史館', 'FR-123456789012'].map((code) => [code, undefined]),
])('%s as an ISIL', (written, isil) => {
  expect(readIsil(written)).toEqual(isil);
});

test.for(['TW-AH', 'RS-1', 'DLC'])(
  'the agency code %s gives valid EAD, with a warning if it is no ISIL',
  async (code, { skip }) => {
    const root = catalogue(general(OBJECTS, settings(`agency_code: ${code}`)));
    const [ead, ead3] = ['ead', 'ead3'].map((format) => exported(root, format));
    const [{ mainagencycode, countrycode }] = named(ead, 'eadid');
    expect([mainagencycode, countrycode]).toEqual(code === 'TW-AH' ? ['TW-AH', 'TW'] : [undefined, undefined]);
    expect(named(ead3, code === 'DLC' ? 'otheragencycode' : 'agencycode')).toMatchObject([{ text: code }]);
    expect(/catalogue.yaml:4: warning.*not an ISIL/.test(messages(root))).toBe(code === 'DLC');
    expect(named(ead3, 'list')).toMatchObject([
      { listtype: 'unordered', mark: 'disc' },
      { listtype: 'ordered', numeration: 'decimal' },
    ]);
    skip(!REFERENCE, 'The rest needs the official schemas.');
    expect(await schemaErrors({ 'ead/a.xml': ead, 'ead3/a.xml': ead3 })).toBe('');
  },
);

test('only an address on the web becomes a link', () => {
  const root = catalogue(general(OBJECTS));
  expect(named(exported(root, 'ead'), 'dao').map((dao) => dao['xlink:href'])).toEqual(['https://example.org/chart']);
  expect(named(exported(root, 'ead3'), 'dao').map(({ href }) => href)).toEqual(['https://example.org/chart']);
  expect(exported(root, 'marcxml').match(/(?<=code="u">)[^<]+/g)).toEqual(['https://example.org/chart']);
  expect(exported(root, 'dcterms').match(/(?<=<dcterms:hasFormat>)[^<]+/g)).toEqual([
    'https://example.org/chart',
    'Online',
  ]);
  const offline = exported(catalogue(government(FILE)), 'ead', 'staff');
  expect(named(offline, 'dao')).toEqual([]);
  expect(
    named(offline, 'altformavail')
      .map(({ text }) => text)
      .join(),
  ).toContain('3');
});

test.each(['ead', 'ead3'])('the others go back in whole from %s', (format) => {
  const root = catalogue(general(OBJECTS));
  const into = catalogue({});
  bring(into, exported(root, format, 'staff'), { name: 'a.xml' });
  const objectsIn = (folder) => Object.values(unitsOf(folder)).at(-1).values.get('digital_objects');
  expect(objectsIn(into)).toHaveLength(4);
  expect(objectsIn(into)).toEqual(objectsIn(root));
});

test('Dublin Core has a type, a rights URI and a thumbnail, but none of a restricted image', async () => {
  const record = (at, rest) => ({ [`records/a/${at}.yaml`]: `identifier: A${at}\ntitle: Item\n${rest}\n` });
  const out = await build(
    catalogue({
      ...general('', settings('images:\n  licence: https://creativecommons.org/licenses/by/4.0/')),
      ...record(1, 'type: Photographs\ndigital_objects: [{ href: 1.jpg }]'),
      ...record(2, 'digital_objects: [{ href: 2.jpg }]\nimage_access: closed'),
      ...record(3, 'reproduction_conditions: See https://rightsstatements.org/page/InC/1.0/?language=en and ask us.'),
      'scans/1.jpg': await jpeg('red'),
      'scans/2.jpg': await jpeg('blue'),
    }),
  );
  const said = (folder) =>
    read(out, 'records/a', folder, 'dc.xml').match(
      /(?<=<dc:type>)(Collection|Text|Image)|(?<=<dc:rights>)http[^<]+|http[^<]+\.jpg/g,
    );
  expect(['', 'A1', 'A2', 'A3'].map(said)).toEqual([
    ['Collection'],
    ['Image', `${BASE}images/thumbnails/a/A1.jpg`, 'http://creativecommons.org/licenses/by/4.0/'],
    ['Text'],
    ['Text', 'http://rightsstatements.org/vocab/InC/1.0/'],
  ]);
  expect(['A1', 'A2'].map((name) => existsSync(join(out, `images/thumbnails/a/${name}.jpg`)))).toEqual([true, false]);
});
