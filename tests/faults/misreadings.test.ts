// Files that could be read as something that they do not say, and records that could not be written.
import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { readCsv } from '../../src/commands/import/readers/csv.ts';
import { checkCatalogue } from '../../src/index.ts';
import { linkNamed } from '../../src/view/view.ts';
import { build, fondsite } from '../support/cli.ts';
import { catalogue, contents, scratch } from '../support/files.ts';
import { after, bring, tryImport, zipped } from '../support/imports.ts';
import { colourAt, pagesIn } from '../support/scans.ts';
import { general, unitsOf } from '../support/units.ts';

const SETTINGS = { seed: Number(process.env.FONDSITE_SEED ?? 1), numRuns: Number(process.env.FONDSITE_RUNS ?? 1000) };

describe('a stray quotation mark', () => {
  function readTable(text) {
    const faults = [];
    const table = readCsv(
      't.csv',
      Buffer.from(text),
      (name) => name === 'id',
      (fault, line) => faults.push({ ...fault, line }),
    );
    return { rows: table?.rows.map(({ cells }) => cells), faults };
  }

  test.each([
    [
      'ditto marks',
      'id\ttitle\tby\taudience\nA\tTop\tSmith\tpublic\nA/1\tLetters\t"\tpublic\nA/2\tzz\tJones\tstaff\nA/3\tMaps\t"\tpublic\n',
      3,
    ],
    ['an open quotation and an inch mark', 'id,title,note\n1,"Letters,a\n2,zz,b\n3,Print 12",c\n', 2],
    ['an open quotation and a quoted cell', 'id,title,note\n1,a,b\n2,"Letters,a\n3,"Smith, J",b\n', 3],
    ['two ditto marks in a row', 'id,title,by,place,audience\n1,a,b,c,\n2,zz,",",staff\n', 3],
    ['rows that leave out their last cells', 'id,title,by,audience\n1,a,b\n2,c,"\n3,zz\n4,d,"\n', 3],
  ])('is refused with its row: %s', (_, text, line) => {
    expect(readTable(text).faults).toMatchObject([{ severity: 'error', line, code: 'stray-quote' }]);
  });

  const words = (...pieces) =>
    fc.array(fc.constantFrom(...pieces), { minLength: 1, maxLength: 6 }).map((some) => some.join('').trim());
  const grid = (cell) =>
    fc
      .integer({ min: 1, max: 4 })
      .chain((width) =>
        fc.array(fc.array(cell, { minLength: width, maxLength: width }), { minLength: 2, maxLength: 7 }),
      );
  const lines = (rows, delimiter) =>
    [['id', ...rows[0].map((_, at) => `c${at}`)], ...rows.map((cells, at) => [`A/${at}`, ...cells])]
      .map((cells) => `${cells.join(delimiter)}\n`)
      .join('');

  test('never loses a row in silence, wherever it stands', () => {
    const cell = fc.oneof(
      { weight: 4, arbitrary: words('map', ' ', '12') },
      { weight: 1, arbitrary: fc.constantFrom('"', '"Old', '12"') },
    );
    fc.assert(
      fc.property(grid(cell), fc.constantFrom(',', '\t', ';'), (rows, delimiter) => {
        const read = readTable(lines(rows, delimiter));
        if (read.faults.length === 0) expect(read.rows.map(([code]) => code)).toEqual(rows.map((_, at) => `A/${at}`));
      }),
      SETTINGS,
    );
  });

  test('is not what a quoted note of several lines is', () => {
    const quoted = (cell) => (/[",\n]/.test(cell) ? `"${cell.replaceAll('"', '""')}"` : cell);
    fc.assert(
      fc.property(grid(words('Smith, J', ' and ', '.\n', '\n\n', 'x"y', 'a, b, c', '甲，乙')), (rows) => {
        const read = readTable(
          lines(
            rows.map((cells) => cells.map(quoted)),
            ',',
          ),
        );
        expect(read).toEqual({ faults: [], rows: rows.map((cells, at) => [`A/${at}`, ...cells]) });
      }),
      SETTINGS,
    );
  });
});

describe('a date in a workbook', () => {
  function dateOf(stored, format, { book = '', font = '', type = 'n' } = {}) {
    const text = (word) => `<c t="inlineStr"><is><t>${word}</t></is></c>`;
    const own = typeof format === 'string' ? `<numFmt numFmtId="164" formatCode='${format}'/>` : '';
    const { units, messages } = after(
      zipped({
        'xl/workbook.xml': `<workbook>${book}<sheet name="a" r:id="s"/></workbook>`,
        'xl/_rels/workbook.xml.rels':
          '<R><Relationship Id="s" Type="x/s" Target="s.xml"/><Relationship Id="f" Type="x/styles" Target="f.xml"/></R>',
        'xl/f.xml': `<s>${own}<font><name val="${font}"/></font><cellXfs><xf/><xf numFmtId="${own ? 164 : format}"/></cellXfs></s>`,
        'xl/s.xml': `<worksheet><row>${['id', 'title', 'Made'].map(text).join('')}</row><row>${text('1')}${text('a')}<c s="1" t="${type}"><v>${stored}</v></c></row></worksheet>`,
      }),
    );
    return units['1'].kept['Made'][0] + (messages === '' ? '' : ' !');
  }
  const CALC = { book: '<fileVersion appName="Calc"/>' };

  test.each([
    [-1718, CALC, '1895-04-17'],
    [-18109, CALC, '1850-06-01'],
    [-212, {}, '1899-06-01'],
    [16, CALC, '1900-01-15'],
    [15, {}, '1900-01-15'],
    [60, CALC, '1900-02-28'],
    [61, {}, '1900-03-01'],
    [-115859, CALC, '1582-10-04'],
    [-146026, CALC, '1500-03-01'],
    [-3180, { book: '<workbookPr date1904="1"/>' }, '1895-04-17'],
  ])('counted as %i (%j) is %s', (serial, options, date) => {
    expect(dateOf(serial, 14, options)).toBe(date);
  });

  test.each([
    [31, '', '1931-03-13'],
    [57, '宋体', '1931-03'],
    [57, '新細明體', '1931-03-13'],
    [57, 'ＭＳ Ｐゴシック', '1931-03-13'],
    [55, 'ＭＳ Ｐゴシック', '1931-03'],
    [58, '游ゴシック', '1931-03-13'],
    [58, '等线', '3月13日 !'],
    [56, 'ＭＳ Ｐゴシック', '3月13日 !'],
    [57, 'Arial', '1931-03 !'],
    ['[$-404]e"年"m"月"', '', '1931-03'],
    ['[$-411]ggge"年"', '', '1931'],
  ])('in the format %s, with the font %s, is %s, and warns where marked', (format, font, date) => {
    expect(dateOf(11395, format, { font })).toBe(date);
  });

  test.each([
    ['yyyy', '1895'],
    [17, '1895-04'],
    [0, '1895-04-17'],
  ])('of the type d has the precision of the format %s', (format, date) => {
    expect(dateOf('1895-04-17T00:00:00Z', format, { type: 'd' })).toBe(date);
  });
});

/** An uncompressed grey TIFF of these images, each as width, height, shade and NewSubfileType. */
function tiff(images) {
  const pieces = [Buffer.from([0x49, 0x49, 42, 0, 8, 0, 0, 0])];
  let offset = 8;
  for (const [at, [width, height, shade, type]] of images.entries()) {
    const start = offset + 2 + 9 * 12 + 4;
    const tags = {
      254: type,
      256: width,
      257: height,
      258: 8,
      259: 1,
      262: 1,
      273: start,
      278: height,
      279: width * height,
    };
    const directory = Buffer.alloc(start - offset);
    directory.writeUInt16LE(9);
    for (const [place, [tag, value]] of Object.entries(tags).entries()) {
      directory.writeUInt32LE(Number(tag) + (4 << 16), 2 + place * 12);
      directory.writeUInt32LE(1, 6 + place * 12);
      directory.writeUInt32LE(value, 10 + place * 12);
    }
    offset = start + width * height;
    directory.writeUInt32LE(at === images.length - 1 ? 0 : offset, directory.length - 4);
    pieces.push(directory, Buffer.alloc(width * height, shade));
  }
  return Buffer.concat(pieces);
}

test("a TIFF's thumbnail is no page, and a small page is one", async () => {
  const files = {
    marked: [
      [800, 600, 0, 0],
      [500, 376, 128, 1],
      [800, 600, 255, 2],
    ],
    first: [
      [160, 120, 128, 1],
      [800, 600, 0, 0],
    ],
    unmarked: [
      [800, 600, 0, 0],
      [160, 120, 128, 0],
    ],
    slip: [
      [800, 600, 0, 0],
      [100, 200, 255, 0],
    ],
  };
  const root = catalogue(
    Object.fromEntries(
      Object.entries(files).flatMap(([name, images]) => [
        [`scans/${name}.tif`, tiff(images)],
        [`records/${name}/index.yaml`, `title: a\ndigital_objects: ${name}.tif\n`],
      ]),
    ),
  );
  const site = await build(root);
  const shadesOf = (name) => Promise.all(pagesIn(site, name).map(async (page) => (await colourAt(page))[0]));
  expect(await Promise.all(Object.keys(files).map(shadesOf))).toEqual([[0, 255], [0], [0], [0, 255]]);
});

test('a Git LFS pointer in place of a scan stops the check and the build, and says so', async () => {
  const pointer = `version https://git-lfs.github.com/spec/v1\noid sha256:${'0'.repeat(64)}\nsize 12345\n`;
  const root = catalogue(
    general('title: a\ndigital_objects: [a.tif, b.mp3]\n', { 'scans/a.tif': pointer, 'scans/b.mp3': pointer }),
  );
  const out = join(scratch(), 'site');
  for (const args of [
    ['check', root],
    ['images', root],
    ['build', root, '--out', out],
  ]) {
    const { status, stdout, stderr } = await fondsite(args);
    expect(status).toBe(1);
    expect(stdout + stderr).toEqual(expect.stringMatching(/a.tif:1: error: This is a Git LFS pointer.* 1 more scan/));
  }
  expect(existsSync(out)).toBe(false);
  expect(tryImport(root, pointer).messages).toContain('This is a Git LFS pointer');
});

describe('an import', () => {
  const longestPath = (root) => Math.max(...Object.keys(contents(root)).map(({ length }) => length));

  test('writes nothing if a record could not be read back', () => {
    const into = join(scratch(), 'new/catalogue');
    const { messages } = tryImport(into, `id,title,description\nA,Top,\nA/1,x,${'word '.repeat(1.8e6)}\n`);
    expect(messages).toContain('t.csv:3: error: The record records/A/A-1.yaml would have 9 MB');
    expect(readdirSync(join(into, '../..'))).toEqual([]);
  });

  test('keeps every path within 150 characters, and every title whole', () => {
    const name = (at) => `Correspondence with the Ministry on the return of the leased territory ${at}`;
    const path = (last) => [1, 2, 3, 4, 5, 6, last].map(name).join('/');
    const table = `path,title\n${[7, 8, 9].flatMap((last) => [1, 2].map((item) => `${path(last)},${name(`${last}-${item}`)}\n`)).join('')}`;
    const { into, units } = after(table);
    expect(longestPath(into)).toBeLessThanOrEqual(150);
    expect(Object.values(units).map(({ title }) => title)).toEqual(
      [1, 2, 3, 4, 5, 6, 7, '7-1', '7-2', 8, '8-1', '8-2', 9, '9-1', '9-2'].map(name),
    );
    expect(tryImport(into, table)).toMatchObject({ created: [], updated: [] });
  });

  test('keeps the order of units whose long codes are shortened', () => {
    const stem = 'GB-0000-PAPERS-OF-THE-HARBOUR-OFFICE';
    const codes = ['', '/1', '/1/1', '/1/1/1', '/1/1/1/2', '/1/1/1/10'].map((rest) => stem + rest);
    const { into, units } = after(
      `id,title\n${codes
        .toReversed()
        .map((code) => `${code},a\n`)
        .join('')}`,
    );
    expect(longestPath(into)).toBeLessThanOrEqual(150);
    expect(Object.keys(units).filter((code) => code.startsWith(stem))).toEqual(codes);
  });

  test('does so in a deep finding aid, and refuses one too deep for any names', () => {
    const nested = (depth) =>
      `<ead><archdesc><did><unitid>E</unitid></did>${'<c><did><unittitle>General correspondence</unittitle></did>'.repeat(depth)}${'</c>'.repeat(depth)}</archdesc></ead>`;
    const into = catalogue({});
    bring(into, nested(30));
    expect(longestPath(into)).toBeLessThanOrEqual(150);
    expect(checkCatalogue(into).filter(({ severity }) => severity === 'error')).toEqual([]);
    expect(Object.keys(unitsOf(into)).length).toBe(31);
    expect(tryImport(catalogue({}), nested(120)).messages).toContain('which Windows cannot hold');
  });
});

test('each of thousands of name marks in one note finds its link without reading the others', () => {
  const names = Array.from({ length: 3000 }, (_, at) => `Name ${at}`);
  const root = catalogue(
    general(`identifier: A1\ntitle: T\nscope: |\n${names.map((name) => `  {#${name}#} wrote.\n`).join('')}`),
  );
  const unit = unitsOf(root, 'public').A1;
  let reads = 0;
  const counted = new Proxy(unit.names, {
    get(links, key) {
      reads++;
      return links[key];
    },
  });
  const found = names.map((name) => linkNamed({ ...unit, names: counted }, name, ({ isMarked }) => isMarked).name);
  expect(found).toEqual(names);
  expect(reads).toBeLessThan(names.length * 10);
});
