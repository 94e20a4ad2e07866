import { expect, test } from 'vitest';
import { downloadsOf } from '../../support/exports.ts';
import { catalogue, REFERENCE, SAMPLE } from '../../support/files.ts';
import { general } from '../../support/units.ts';
import { elementsOf, schemaErrors } from '../../support/xml.ts';

const textsAt = (xml, end) => elementsOf(xml).flatMap(({ path, text }) => (path.endsWith(end) ? [text] : []));

test("a scheme's header is its specification's", async () => {
  const ead = (await downloadsOf(SAMPLE))['ead/grand-secretariat.xml'];
  expect(textsAt(ead, 'titlestmt/titleproper')).toEqual(['明清檔案']);
  expect(textsAt(ead, 'titlestmt/sponsor')).toEqual(['行政院國家科學委員會']);
  expect(textsAt(ead, 'editionstmt/edition')).toEqual(['網路版']);
});

test.skipIf(!REFERENCE)(
  "a collection's settings give its header and front matter, valid in both versions",
  async () => {
    const keys = [
      'title',
      'subtitle',
      'author',
      'sponsor',
      'edition',
      'publisher',
      'address',
      'date',
      'rights',
      'creation',
      'creation_date',
      'front_matter',
    ];
    const settings = keys.map((key) => `    ${key}: own ${key} <&>\n`).join('');
    const root = catalogue({
      ...general('title: a\n'),
      'catalogue.yaml': `format: 1\ntitle: T\nfinding_aids:\n  a:\n${settings}`,
    });
    const files = await downloadsOf(root);
    const aids = { 'ead/a.xml': files['ead/a.xml'], 'ead3/a.xml': files['ead3/a.xml'] };
    for (const xml of Object.values(aids))
      expect(keys.filter((key) => !xml.includes(`own ${key} &lt;&amp;`))).toEqual([]);
    expect(await schemaErrors(aids)).toBe('');
  },
);

test('no MARC 600 or 540 of the sample lacks $a', async () => {
  const all = Object.values(await downloadsOf(SAMPLE)).join('');
  const fields = all.match(/<datafield tag="(600|540)"[^]*?<\/datafield>/g);
  expect(fields.filter((field) => field.includes('code="c"')).length).toBeGreaterThan(0);
  expect(fields.filter((field) => !field.includes('code="a"'))).toEqual([]);
});
