// What a finding aid says beyond its words survives the import, shows on the page, and is exported.
import { beforeAll, describe, expect, test } from 'vitest';
import { checkCatalogue } from '../../../src/index.ts';
import { build } from '../../support/cli.ts';
import { catalogue, contents, REFERENCE } from '../../support/files.ts';
import { bring, exported, leakingFiles } from '../../support/imports.ts';
import { unitsOf } from '../../support/units.ts';
import { schemaErrors } from '../../support/xml.ts';

const unit = (code, did, more = '', attributes = '') =>
  `<c level="file" id="i${code}" ${attributes}><did><unitid>${code}</unitid>${did}</did>${more}</c>`;
const SOURCE = `<ead><eadheader><eadid>m</eadid></eadheader><archdesc level="collection"><did><unitid>M</unitid><unittitle>Mill</unittitle>
  <origination><persname role="pht" source="lcnaf" authfilenumber="http://example.org/n1">Marsh, Edith</persname></origination>
  <origination label="source"><corpname>Town Museum</corpname></origination>
  <origination><persname role="dnr">Quill, Tobias</persname></origination>
  <langmaterial><language langcode="oci">patois</language><language langcode="fre">français</language></langmaterial>
  <physdesc><extent>2.5 feet</extent><extent altrender="carrier">6 boxes</extent></physdesc>
  <physdesc><extent>3 posters</extent><physfacet>colour</physfacet><dimensions>90 cm</dimensions></physdesc></did>
  <scopecontent><p>See <ref target="i1">the talk</ref>, <ptr target="i2"/>, <ptr target="izzsecret9"/>, <ref target="izzsecret9">a file</ref>
    and <ref target="izzsecret9">zzsecret file</ref>. By the <corpname role="pbl">Weir Trust</corpname>, in <title>Tides</title>.</p></scopecontent>
  <index><indexentry><persname>Pell, Jonas</persname><ptr target="i1"/></indexentry></index><dsc>
  ${unit(1, '<unittitle>Talk</unittitle><unitdate datechar="broadcast" certainty="approximate" normal="1974">1974</unitdate><unitdate datechar="digitized">2020</unitdate>')}
  ${unit(2, '<unittitle>Letter</unittitle><unitdate calendar="julian" normal="1700-02-20">10 February 1700</unitdate>')}
  ${unit(3, '<unittitle>Tablet</unittitle><unitdate era="bce">1800</unitdate>')}
  ${unit(4, '<unitdate normal="1950/9999">1950-present</unitdate>')}
  ${unit('zzsecret9', '<unittitle>zzsecret file</unittitle>', '', 'audience="internal"')}
  </dsc></archdesc></ead>`;

let into;
let site;
let files;
beforeAll(async () => {
  into = catalogue({ 'catalogue.yaml': 'format: 1\ntitle: Test\nlanguage: en\n' });
  bring(into, SOURCE, { name: 'm.xml' });
  site = await build(into);
  files = contents(site);
});

test('it is checked without a warning', () => expect(checkCatalogue(into)).toEqual([]));

test('a link to a withheld unit gives nothing away', () => expect(leakingFiles(site)).toEqual([]));

test('a date of keeping is no part of the span', () => expect(unitsOf(into)['1'].span.end).toBe(19740000));

test.each([
  ['m/index.html', /Marsh, Edith<\/a>\s*<small[^>]*>Photographer<\/small>\s*<a[^>]*href="http:\/\/example.org\/n1"/],
  [
    'm/index.html',
    /<a href="[./]*records\/m\/1\/">the talk<\/a>, <a href="[./]*records\/m\/2\/">Letter<\/a>, \[…\], a file and \[…\]/,
  ],
  ['m/index.html', /Pell, Jonas(<\/a>)?; <a href="[./]*records\/m\/1\/">Talk</],
  ['m/index.html', /2.5 feet \(6 boxes\)<br>\s*3 posters, colour, 90 cm/],
  ['m/1/index.html', /1974 \(broadcast, approximate\)/],
  ['m/2/index.html', /10 February 1700 \(Julian\)/],
  ['m/3/index.html', /1800 BCE/],
  ['m/marcxml.xml', /tag="008">\d{6}b {8}.{20}oci/],
  ['m/marcxml.xml', /tag="041".*>oci<.*>fre</],
  ['m/marcxml.xml', /tag="100".*Marsh, Edith.*>photographer<.*>http:\/\/example.org\/n1<.*>pht</],
  ['m/4/marcxml.xml', /tag="008">\d{6}i19509999/],
  ['m/3/dc.xml', />-1799</],
])('%s has %s', (path, pattern) => expect(files[`records/${path}`]).toMatch(pattern));

test('a donor is no creator', () =>
  expect(files['records/m/dc.xml'].match(/(?<=<dc:creator>)[^<]+/g)).toEqual(['Marsh, Edith']));

describe('its EAD', () => {
  test.each([
    /<persname role="pht" authfilenumber="http:\/\/example.org\/n1" source="lcnaf"[^>]*>Marsh/,
    /<origination label="source"><corpname[^>]*>Town Museum<\/corpname> ?<persname role="dnr"/,
    /<language langcode="oci"[^>]*>patois/,
    /<physdesc[^>]*><extent>3 posters<\/extent>, <physfacet>colour<\/physfacet>, <dimensions>90 cm<\/dimensions><\/physdesc>/,
    /<ref target="(\w+)"[^>]*>the talk<[^]*<c01 [^>]*id="\1"/,
    /<corpname role="pbl">Weir Trust<\/corpname>, in <title><emph render="italic">Tides/,
    /<unitdate[^>]* certainty="approximate" datechar="broadcast"[^>]*>1974</,
    /<unitdate[^>]* normal="1700-02-20" calendar="julian"[^>]*>10 February 1700</,
    /<unitdate[^>]* normal="-1799" era="bce"/,
  ])('has %s', (pattern) => expect(files['ead/m.xml']).toMatch(pattern));

  test.skipIf(!REFERENCE)('is valid, as are the other formats', async () => expect(await schemaErrors(files)).toBe(''));

  test.each(['ead', 'ead3'])('comes back the same as %s', (format) => {
    const copy = catalogue({});
    bring(copy, exported(into, format, 'staff'), { name: 'm.xml' });
    const shownOf = (root) => Object.values(unitsOf(root)).map(({ shown }) => shown);
    expect(shownOf(copy)).toEqual(shownOf(into));
  });

  test('for the public keeps the roles through a second import', () => {
    const copy = catalogue({});
    bring(copy, exported(into, 'ead'), { name: 'm.xml' });
    expect(exported(copy, 'ead')).toMatch(/<persname role="pht" authfilenumber=/);
  });
});

test('a tag goes when its words do', () => {
  const root = catalogue({
    'records/a/index.yaml':
      'title: A\npeople: Roe\ntagging:\n  - { text: zzsecret, field: people, element: persname, role: crp }\n',
  });
  expect(unitsOf(root, 'public')['a'].shown.tagging).toBeUndefined();
});
