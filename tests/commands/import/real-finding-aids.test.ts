// Sixteen finding aids from other systems, read here by other code than the import's.
import { join } from 'node:path';
import { XMLParser } from 'fast-xml-parser';
import { decodeHTML } from 'entities';
import { readFileSync } from 'node:fs';
import { beforeAll, describe, expect, test } from 'vitest';
import { exportCatalogue, importFiles } from '../../../src/index.ts';
import { build } from '../../support/cli.ts';
import { lossesIn } from '../../support/ead-losses.ts';
import { recordsOf } from '../../support/exports.ts';
import { contents, read, REFERENCE, scratch } from '../../support/files.ts';
import { elementsOf, schemaErrors } from '../../support/xml.ts';

const FOLDER = join(REFERENCE ?? '', 'samples/ead');
const manifest = REFERENCE
  ? read(FOLDER, 'MANIFEST.tsv')
      .trim()
      .split('\n')
      .slice(1)
      .map((line) => line.split('\t'))
  : [];

/** Letters and digits alone, since spacing and punctuation are a page's own. */
const bare = (text) => text.toLowerCase().replace(/[^\p{L}\p{N}]+/gu, '');

const SHORTEST = 10;

/** Those of some thousand texts that a long one holds, in one pass. */
function foundIn(long, texts) {
  const byStart = Map.groupBy(texts, (text) => text.slice(0, SHORTEST));
  const found = new Set();
  for (let at = 0; at < long.length; at++)
    for (const text of byStart.get(long.slice(at, at + SHORTEST)) ?? []) if (long.startsWith(text, at)) found.add(text);
  return found;
}

function xmlOf(file) {
  const bytes = readFileSync(join(FOLDER, file));
  return bytes.toString(/iso-8859-1/i.test(bytes.toString('latin1', 0, 80)) ? 'latin1' : 'utf8');
}

/** Every run of text and every link in a file, with the element that holds it and whether it is internal. */
function textsIn(file) {
  const xml = xmlOf(file);
  const options = {
    preserveOrder: true,
    ignoreAttributes: false,
    attributeNamePrefix: '',
    removeNSPrefix: true,
    parseTagValue: false,
    processEntities: false,
    ignorePiTags: true,
  };
  const found = [];
  const visit = (nodes, path, isInternal) => {
    for (const node of nodes) {
      const name = Object.keys(node).find((key) => key !== ':@');
      const { audience, href } = node[':@'] ?? {};
      const hidden = isInternal || audience === 'internal';
      const text = name === '#text' ? node[name] : href;
      if (text !== undefined)
        found.push({ path, isLink: name !== '#text', isInternal: hidden, text: bare(decodeHTML(text)) });
      if (name !== '#text') visit(node[name], `${path}/${name}`, hidden);
    }
  };
  visit(new XMLParser(options).parse(xml), '', false);
  return found;
}

describe.skipIf(!REFERENCE)('the real finding aids', () => {
  let root, imported, site;
  beforeAll(async () => {
    root = join(scratch(), 'catalogue');
    imported = importFiles(
      manifest.map(([file]) => join(FOLDER, file)),
      { into: root },
    );
    site = contents(await build(root, ['--no-record-files', '--base-url', 'https://example.org/']));
  });
  const slugOf = (file) => imported.findingAids.find((aid) => aid.file.endsWith(file)).collection;
  const pagesOf = (slug) =>
    Object.keys(site).filter((path) => path.startsWith(`records/${slug}/`) && path.endsWith('/index.html'));

  test('import with a warning only for each date that cannot be placed, and again with no change', () => {
    expect(imported.problems.map(({ code }) => code)).toEqual(Array(6).fill('date-not-placed'));
    expect(imported.findingAids.length).toBe(16);
    const again = importFiles(
      manifest.map(([file]) => join(FOLDER, file)),
      { into: root, dryRun: true },
    );
    expect(again).toMatchObject({ problems: imported.problems, created: [], updated: [] });
  });

  test('have a page for each public component', () => {
    for (const [file, , , , , , , components, internal] of manifest) {
      const open = components - internal;
      expect(pagesOf(slugOf(file)).length, file).toBe(open === 0 ? 0 : open + 1);
    }
  });

  test('keep their components in order', () => {
    const titles = (xml) =>
      elementsOf(xml)
        .filter(({ path }) => path.endsWith('/did/unittitle'))
        .map(({ text }) => bare(text));
    for (const file of ['nyu-voorhis.xml', 'ncsu-mc00353-ead3.xml', 'hoover-2013C4.xml'])
      expect(titles(site[`ead/${slugOf(file)}.xml`])).toEqual(titles(read(FOLDER, file)));
  });

  test('keep in their exports the attributes that say what a name or a date is', () => {
    const open = manifest.map(([file]) => file).filter((file) => pagesOf(slugOf(file)).length > 0);
    const losses = open.flatMap((file) => {
      const { version } = imported.findingAids.find((aid) => aid.file.endsWith(file));
      const source = xmlOf(file).replace(/<!DOCTYPE[^[>]*(\[[^]*?\])?\s*>/, '');
      return [...lossesIn(source, site[`${version === 'EAD3' ? 'ead3' : 'ead'}/${slugOf(file)}.xml`]).keys()];
    });
    const meaning =
      /(name|subject|genreform|language|unitdate)\/@(role|relator|authfilenumber|identifier|langcode|datechar)$/;
    expect(losses.filter((name) => meaning.test(name))).toEqual([]);
    expect(new Set(losses).size).toBeLessThan(267);
  });

  test('export as valid XML', async () => expect(await schemaErrors(site)).toBe(''));

  test('show every public text on their pages', () => {
    // Two withhold their whole collection, and the header goes with it.
    for (const [file] of manifest.filter(([name]) => pagesOf(slugOf(name)).length > 0)) {
      const slug = slugOf(file);
      const html = pagesOf(slug)
        .map((path) => site[path].match(/<section class="description">[^]*?<\/section>/)[0])
        .join('');
      const shown = bare(decodeHTML(html.replace(/<[^>]*>/g, '')));
      const links = bare(decodeHTML(html.match(/href="[^"]*"/g)?.join('') ?? ''));
      const exported = bare(site[`jsonl/${slug}.jsonl`] ?? '');
      // The headings of groups are published with the data, and are no part of a page.
      const isShown = ({ text, isLink, path }) =>
        shown.includes(text) || (isLink && links.includes(text)) || (/\/head$/.test(path) && exported.includes(text));
      expect
        .soft(
          textsIn(file)
            .filter((one) => !one.isInternal && !isShown(one))
            .map(({ path, text }) => `${path} ${text}`),
          file,
        )
        .toEqual([]);
    }
  });

  test('publish no internal text, and keep it all for staff', () => {
    const texts = manifest.flatMap(([file]) => textsIn(file));
    const internal = [...new Set(texts.filter(({ isInternal }) => isInternal).map(({ text }) => text))];
    const long = internal.filter((text) => text.length >= SHORTEST);
    const open = foundIn(texts.flatMap(({ isInternal, text }) => (isInternal ? [] : text)).join(''), long);
    const secrets = long.filter((text) => !open.has(text));
    const pieces = new Set(Object.values(site).flatMap((text) => text.split(/[<>]/)));
    const published = foundIn(bare([...pieces].map((piece) => decodeHTML(piece)).join('')), secrets);
    const stored = foundIn(bare(Object.values(contents(root)).join('')), secrets);
    expect(secrets.length).toBeGreaterThan(500);
    expect([...published]).toEqual([]);
    expect(secrets.filter((text) => !stored.has(text))).toEqual([]);
  });

  test.each(['ead', 'ead3'])('leave again as %s, and come back the same', (format) => {
    const { files } = exportCatalogue(root, { format, audience: 'staff', out: scratch() });
    const into = join(scratch(), 'again');
    expect(importFiles(files, { into }).problems).toEqual([]);
    const [before, after] = [root, into].map((folder) => recordsOf(folder));
    expect(after).toHaveLength(before.length);
    for (const [at, record] of before.entries()) expect(after[at]).toEqual(record);
  });
});
