import { existsSync } from 'node:fs';
import { createServer } from 'node:http';
import { dirname, join } from 'node:path';
import { describe, expect, onTestFinished, test } from 'vitest';
import { checkCatalogue, importFiles } from '../../../src/index.ts';
import { formatWorded } from '../../../src/core/problems/formats.ts';
import { fondsite } from '../../support/cli.ts';
import { downloadsOf, recordsOf } from '../../support/exports.ts';
import { contents, scratch } from '../../support/files.ts';
import { unitsOf } from '../../support/units.ts';

const aid = (components, { top = '', header = '<eadheader><eadid>x</eadid></eadheader>' } = {}) =>
  `<ead>${header}<archdesc level="fonds"><did><unittitle>Papers</unittitle></did>${top}<dsc>${components}</dsc></archdesc></ead>`;
const c = (title, did = '', rest = '', attributes = '') =>
  `<c ${attributes}><did><unittitle>${title}</unittitle>${did}</did>${rest}</c>`;

function imported(content, { into = join(scratch(), 'new'), ...options } = {}) {
  const file = join(scratch({ 'aid.xml': content }), 'aid.xml');
  const result = importFiles([file], { into, ...options });
  return { ...result, into, messages: formatWorded(result.problems, 'text').replaceAll(file, 'aid.xml') };
}

const unitsIn = (into, audience) => Object.values(unitsOf(into, audience));
const only = (component) => {
  const { into } = imported(aid(component));
  expect(checkCatalogue(into).filter(({ severity }) => severity === 'error')).toEqual([]);
  return unitsIn(into)[1];
};
const addresses = (into) =>
  Object.fromEntries(
    unitsIn(into).map(({ title, shown, address }) => [[title, shown.date, shown.folder].join(), address]),
  );

describe('a description', () => {
  test('keeps emphasis, links, lists, chronologies and tables', () => {
    const { values } = only(
      c(
        'A <emph render="italic">Tale </emph>of <persname>Two</persname>',
        '',
        `<scopecontent><head>Contents:</head>
        <p>See <extref href="https://example.org/a (1)?b=1&amp;c">the
           <emph render="bold">list</emph></extref>, H<emph render="sub">2</emph>O<lb/>and <title render="doublequote">Tea</title>.
           <list type="ordered"><item>One<list><item>Half</item></list></item><item>Two</item></list></p>
        <p>- no list, {/no mark/} <![CDATA[<b>&amp;]]></p><p>臺灣
           總督府</p>
        <chronlist><chronitem><date>1901</date><eventgrp><event>Born</event><event>Named</event></eventgrp></chronitem></chronlist>
        <table><tgroup cols="2"><thead><row><entry>a</entry><entry>b</entry></row></thead><tbody><row><entry/><entry>x|y</entry></row></tbody></tgroup></table>
        </scopecontent>`,
      ),
    );
    expect(values.get('title')).toEqual(['A {/Tale/} of {#Two#}']);
    expect(values.get('scope')[0].replaceAll('\u2060', '·').split('\n\n')).toEqual([
      '## Contents',
      'See [the](https://example.org/a%20%281%29?b=1&c) {*[list](https://example.org/a%20%281%29?b=1&c)*}, H{~2~}O\nand “Tea”.',
      '#. One\n  - Half\n#. Two',
      '\\- no list, {·/no mark/·} <b>&amp;',
      '臺灣總督府',
      '1901 :: Born; Named',
      '| a | b |\n| --- | --- |\n|  | x\\|y |',
    ]);
  });

  test.each([
    [
      '<unitdate normal="1920/1925">1920-1925</unitdate><unitdate>1947</unitdate>',
      ['1920 – 1925', '1947'],
      [1920, 1947],
    ],
    ['<unitdate normal="1803/1804">an XII</unitdate>', ['an XII (1803 – 1804)'], [1803, 1804]],
    ['<unitdate>24 avril 1775-2 janvier 1782</unitdate>', ['24 avril 1775-2 janvier 1782'], [1775, 1782]],
    ['<unitdate normal="1950/1940">30 February 1931</unitdate>', ['30 February 1931'], [1931, 1931]],
    ['<unitdate>an XII-1936</unitdate>', ['an XII-1936'], []],
    ['<unitdate type="bulk">1930-1935</unitdate>', ['bulk 1930-1935'], [1930, 1935]],
    [
      '<unitdate normal="1895-04-17" calendar="lunar">光緒21年3月23日</unitdate>',
      ['光緒21年3月23日（1895/04/17）'],
      [1895, 1895],
    ],
    [
      '<unitdatestructured><daterange><fromdate standarddate="1901-05">May 1901</fromdate><todate>1903</todate></daterange></unitdatestructured>',
      ['May 1901-1903'],
      [1901, 1903],
    ],
  ])('keeps the wording of %s', (did, shown, years) => {
    const unit = only(c('T', did));
    expect(unit.shown.date).toEqual(shown);
    expect(Object.values(unit.span ?? {}).map((day) => Math.floor(day / 10000))).toEqual(years);
  });

  test('keeps containers in their pairs, names by their kinds, and captions through an export', () => {
    const boxes = (...pairs) =>
      pairs.map(([type, number]) => `<container type="${type}">${number}</container>`).join('');
    expect(only(c('T', boxes(['Box', 1], ['folder', 2]))).shown).toMatchObject({ box: ['1'], folder: ['2'] });
    const { into } = imported(
      aid(
        c(
          'T',
          `${boxes(['box', 1], ['folder', 2], ['box', 2], ['folder', 2])}<origination><corpname>Mill; Co.</corpname></origination>`,
          `<controlaccess><persname><part>Lin</part><part>Yu</part></persname><famname>Lin</famname></controlaccess>
          <daogrp><daoloc href="https://example.org/1.jpg" title="頁1"/><daoloc href="2.jpg"><daodesc><p>頁2</p></daodesc></daoloc></daogrp>`,
        ),
      ),
    );
    expect(unitsIn(into)[1].shown).toMatchObject({
      containers: ['Box 1', 'Folder 2', 'Box 2', 'Folder 2'],
      corporate_creators: ['Mill; Co.'],
      people: ['Lin, Yu'],
      families: ['Lin'],
    });
    const files = downloadsOf(into, 'public');
    expect(files['ead/x.xml']).toMatch(
      /<container type="Box"[^>]*>1<[^]*1\.jpg" xlink:title="頁1"[^]*part:href">2\.jpg<.*part:title">頁2</,
    );
    expect(files['ead3/x.xml']).toMatch(/linktitle="頁1"[^]*part:title">頁2</);
  });

  test('keeps what has no field, and the summary counts it', async () => {
    const cwd = scratch({
      'aid.xml': aid(c('T', '', '<legalstatus>Public record</legalstatus><x>Mine</x>', 'id="c1"').repeat(2)),
    });
    const { stdout } = await fondsite(['import', 'aid.xml', '--into', 'new'], { cwd });
    expect(stdout).toBe(`aid.xml: EAD 2002, 2 components → records/x
  Kept in colophon: 1 header
  Kept in further_description: 2 x, 2 legalstatus
  Kept in staff_only: 2 attributes
3 records created, 0 updated, 0 unchanged in new; 0 warnings.
`);
    expect(unitsIn(join(cwd, 'new'))[1]).toMatchObject({
      shown: { further_description: ['Mine\n\n## Legal status\n\nPublic record'] },
      kept: { 'c/@id': ['c1'] },
    });
  });
});

describe('addresses', () => {
  const folder = (title, number, id) => c(title, `<container type="folder">${number}</container>`, '', `id="c${id}"`);
  const coded = (title) => c(title, '<unitid>6 M 35</unitid>');
  const BEFORE = aid(
    c(
      'Series',
      '',
      folder('Letters', 1, 1) + folder('Letters', 2, 2) + '<c><did/></c>' + coded('1846') + coded('1851'),
    ),
  );
  const AFTER = aid(
    c('New') +
      c(
        'Series',
        '<unitdate>1900</unitdate>',
        folder('Diary', 0, 1) +
          folder('Letters', 1, 2) +
          coded('1840') +
          folder('Letters', 2, 3) +
          '<c><did/></c>' +
          coded('1846') +
          coded('1851'),
      ),
  );

  test.each(['the same catalogue', 'a new one'])('survive added siblings, in %s', (where) => {
    const { into } = imported(BEFORE);
    const { 'Series,,': series, ...before } = addresses(into);
    const again = imported(AFTER, where === 'a new one' ? {} : { into });
    expect(addresses(again.into)).toMatchObject({ ...before, 'Series,1900,': series });
    expect(
      unitsIn(again.into)
        .map(({ title }) => title)
        .join(),
    ).toBe('Papers,New,Series,Diary,Letters,1840,Letters,（無題名）,1846,1851'.replace('（無題名）', '[Untitled]'));
    expect(
      unitsIn(again.into)
        .filter(({ reference }) => reference)
        .map(({ reference }) => reference),
    ).toEqual(Array(3).fill('6 M 35'));
  });

  test('survive a corrected title, a new folder number, and a code that comes to be shared', () => {
    const { into } = imported(aid(folder('Lettres', 1, 1) + folder('Map', 2, 2) + coded('1846')));
    const before = unitsIn(into).map(({ address }) => address);
    const { created } = imported(aid(folder('Letters', 1, 1) + folder('Map', 3, 9) + coded('1840') + coded('1846')), {
      into,
    });
    expect(created.length).toBe(1);
    expect(
      unitsIn(into)
        .filter(({ title }) => title !== '1840')
        .map(({ address }) => address),
    ).toEqual(before);
  });

  test('a sibling added between two changes neither', () => {
    const { into } = imported(aid(c('Z') + c('A')));
    expect(imported(aid(c('Z') + c('M') + c('A')), { into })).toMatchObject({
      created: ['records/x/M.yaml'],
      updated: [],
    });
    expect(imported(aid(c('Z') + c('A')), { into }).messages).toContain(
      'The catalogue has records that this file lacks: records/x/M.yaml.',
    );
  });

  test('no name leads out of the catalogue, or is lost to the file system', () => {
    const names = [
      '../../../x',
      '/etc/x',
      'C:\\x',
      'index',
      'CON',
      '_hidden',
      '.git',
      'a.tmp',
      'A.TMP',
      'a.yaml',
      '長'.repeat(300),
    ];
    const components = names.flatMap((name) => [c(name, '', c('in')), c('T', `<unitid>${name}</unitid>`, c('in'))]);
    const { into } = imported(aid(components.join(''), { header: '<eadheader><eadid>../../y</eadid></eadheader>' }));
    expect(
      Object.keys(contents(dirname(into))).filter(
        (path) => !/^new\/(\.gitignore$|catalogue\.yaml|records\/y\/)/.test(path),
      ),
    ).toEqual([]);
    expect(checkCatalogue(into)).toEqual([]);
    expect(recordsOf(into).length).toEqual(names.length * 4 + 1);
  });
});

describe('audience="internal"', () => {
  const I = 'audience="internal"';
  const publicText = (into) =>
    Object.values(downloadsOf(into, 'public')).join('') +
    unitsIn(into, 'public')
      .map(({ record }) => record)
      .join();

  test('holds on any element and all beneath it, and everything is kept for staff', () => {
    const { into } = imported(
      aid(
        c(
          'Open',
          `<unitid ${I}>secret1</unitid><container ${I}>secret2</container>`,
          `<odd><p>Open <persname ${I}>secret3</persname></p><list><item ${I}>secret4</item></list></odd><dao ${I} href="secret5"/>`,
        ) +
          c('secret6', '', c('secret7', '', '', 'audience="external"'), I) +
          `<c><did ${I}><unittitle>secret8</unittitle></did><descgrp audience=" Internal"><odd audience="external"><p>secret9</p></odd></descgrp></c></dsc><dsc ${I}>${c('secret10')}`,
        { header: `<eadheader ${I}><eadid>secret11</eadid></eadheader>` },
      ),
    );
    expect(publicText(into)).not.toContain('secret');
    expect(unitsIn(into, 'public').map(({ title }) => title)).toEqual(['Papers', 'Open', '[Untitled]']);
    expect(
      new Set(
        Object.values(contents(into))
          .join()
          .match(/secret\d+/g),
      ).size,
    ).toBe(11);
  });

  test('takes back what an earlier import published', () => {
    const version = (mark) =>
      aid(
        c('One', '', `<odd ${mark}><p>secret1</p></odd>`) +
          c('secret2', '', '', mark) +
          `<c><did><unittitle ${mark}>secret3</unittitle></did></c><c><did><unitid ${mark}>secret4</unitid><unittitle>Four</unittitle></did></c>`,
      );
    const { into } = imported(version(''));
    expect(imported(version(I), { into }).created).toEqual([]);
    expect(Object.values(downloadsOf(into, 'public')).join('')).not.toContain('secret');
    imported(version(''), { into });
    expect(unitsIn(into, 'public').map(({ title }) => title)).not.toContain('secret2');
  });

  test('holds for a record that the file has moved beneath an internal one', () => {
    const item = c('secret', '<unitid>1</unitid>');
    const { into } = imported(aid(c('A', '', item) + c('B', '', '', I)));
    imported(aid(c('A') + c('B', '', item, I)), { into });
    expect(publicText(into)).not.toContain('secret');
  });
});

describe('a file', () => {
  const PLAIN = aid(c('許功蓋'));
  const declared = (encoding) => `<?xml version="1.0" encoding="${encoding}"?>\n`;
  const inBig5 = Buffer.from(PLAIN.replace('許功蓋', '\xB3\x5C\xA5\x5C\xBB\x5C'), 'latin1');

  test.each([
    ['with a prefix', PLAIN.replace(/<(\/?)/g, '<$1e:').replace('<e:ead>', '<e:ead xmlns:e="urn:isbn:1-931666-22-9">')],
    ['in Big5', Buffer.concat([Buffer.from(declared('Big5')), inBig5])],
    ['in UTF-16 with no mark', Buffer.from(declared('UTF-16') + PLAIN, 'utf16le')],
    ['saved as UTF-8 under its old declaration', `\uFEFF\n${declared('ISO-8859-1')}${PLAIN}`],
    [
      'with entities of its own',
      `<!DOCTYPE ead [<!-- don't --><!ENTITY a "功"><!ENTITY b '<unittitle>&#x8A31;&a;蓋</unittitle>'>]>${PLAIN.replace('<unittitle>許功蓋</unittitle>', '&b;')}`,
    ],
    ['in a harvest', `<OAI-PMH><metadata>${PLAIN}</metadata></OAI-PMH>`],
  ])('%s reads as the plain one', (_, content) => {
    expect(recordsOf(imported(content).into)).toEqual(recordsOf(imported(PLAIN).into));
  });

  test('has no DTD or entity fetched, from a server or a disk', async () => {
    const requests = [];
    const server = createServer((request, response) => {
      requests.push(request.url);
      response.end('fetched');
    }).listen(0, '127.0.0.1');
    onTestFinished(() => void server.close());
    await new Promise((resolve) => server.once('listening', resolve));
    const url = `http://127.0.0.1:${server.address().port}`;
    const doctype = `<!DOCTYPE ead SYSTEM "${url}/ead.dtd" [<!ENTITY % p SYSTEM "${url}/p">%p;<!ENTITY a SYSTEM "${url}/a"><!ENTITY b SYSTEM "other.txt">]>`;
    const cwd = scratch({ 'aid.xml': doctype + aid(c('&a; &b; &eacute;')), 'other.txt': 'fetched' });
    const { stderr } = await fondsite(['import', 'aid.xml', '--into', 'new'], { cwd });
    expect(requests).toEqual([]);
    expect(unitsIn(join(cwd, 'new'))[1].title).toBe('&a; &b; é');
    expect(stderr).toContain('The entity &a; stands for another file, which is never fetched.');
  });

  const laughs = Array.from({ length: 12 }, (_, at) => `<!ENTITY e${at + 1} "${`&e${at};`.repeat(10)}">`).join('');
  test.each([
    [
      `<!DOCTYPE ead [<!ENTITY e0 "ha">${laughs}]>\n${aid(c('&e12;'))}`,
      'aid.xml:2: error: The entity &e6; expands without end, or to millions of characters.',
    ],
    [`<!DOCTYPE ead [<!ENTITY a "&a;">]>${aid(c('&a;'))}`, 'The entity &a; expands without end'],
    [
      `<!DOCTYPE ead [<!ENTITY a "${'x'.repeat(90_000)}">]>${aid(c('&a;'.repeat(90_000)))}`,
      'The entity &a; expands without end',
    ],
    [`\n\n${PLAIN.slice(0, -30)}`, 'aid.xml:3: error: The file ends before </ead>; it seems to be cut short.'],
    [
      `\n${aid(c('Tea & salt'))}`,
      "aid.xml:2: error: This is not well-formed XML: char '&' is not expected.\n    Write & as &amp;.",
    ],
    [aid(`${'<c>'.repeat(500)}${'</c>'.repeat(500)}`), 'Elements are nested more than'],
    ['<!DOCTYPE html><p>Not found<br>', 'This is a web page, not EAD'],
    ['<collection xmlns="http://www.loc.gov/MARC21/slim"/>', 'This is MARCXML, not EAD'],
    ['<ead><eadheader/></ead>', 'The finding aid has no <archdesc>, so it describes nothing.'],
    ['%PDF-1.7', 'This is a PDF, not a table or a finding aid.'],
    [Buffer.concat([Buffer.from(declared('x-old')), inBig5]), 'The encoding "x-old" is not known.'],
  ])('is refused, and nothing is written (%#)', (content, message) => {
    const folder = scratch({ 'good.xml': PLAIN, 'aid.xml': content });
    const { problems } = importFiles(
      ['good.xml', 'aid.xml'].map((name) => join(folder, name)),
      { into: join(folder, 'new') },
    );
    expect(formatWorded(problems, 'text')).toContain(message);
    expect(existsSync(join(folder, 'new'))).toBe(false);
  });
});

test('EAD as a specification prints it goes into its scheme, by labels and numbers', () => {
  const level = (name, number, inner, rest = '') =>
    `<c><did><unitid label="${name} Number:">${number}</unitid>${rest}</did>${inner}</c>`;
  const item = level(
    'Item',
    '1',
    '<admininfo><userrestrict label="Use Limitary-file:">開放</userrestrict></admininfo>',
    '<unitid label="Item Name:">組織規程</unitid><container label="Box Number:">27</container>',
  );
  const xml = `<ead><archdesc level="record group"><did><unitid label="Record Group Number:">003</unitid></did>
    <admininfo><acqinfo label="Resource:">購置<corpname label="Origin:">某府</corpname></acqinfo></admininfo>
    <dsc>${level('Series', 0, level('Subseries', 12, level('Subject', 10, level('File Folder', 102, item))))}</dsc></archdesc></ead>`;
  const units = unitsOf(imported(xml, { scheme: 'executive-office' }).into);
  expect(units['003'].shown).toMatchObject({ acquisition: ['購置'], origin: ['某府'] });
  expect(units['00301210102001'].shown).toMatchObject({ title: ['組織規程'], box: ['27'], access: ['開放'] });
  expect(imported(aid(c('T')), { scheme: 'executive-office' }).messages).toContain('The 系列 (Series) has no number.');
});
