import { readdirSync } from 'node:fs';
import { basename, join } from 'node:path';
import { XMLParser } from 'fast-xml-parser';
import { validateXML } from 'xmllint-wasm';
import { read, REFERENCE } from './files.ts';
import { ead3Faults } from './ead3-rules.ts';

/** For each kind of file in a site, its official schema. */
const SCHEMAS = [
  [/(^ead\/.*|\/ead)\.xml$/, 'ead.xsd'],
  [/^ead3\//, 'ead3.xsd'],
  [/^marcxml\/|\/marcxml\.xml$/, 'MARC21slim.xsd'],
  [/^dc\//, 'oai-pmh-dc.xsd'],
  [/\/dc\.xml$/, 'oai_dc.xsd'],
  [/^oai\//, 'oai-static-dc.xsd'],
  [/^eac\//, 'eac.xsd'],
  [/^sitemap/, 'sitemap.xsd', 'siteindex.xsd'],
  [/resourcesync/, 'resourcesync-urlset.xsd', 'resourcesync-index.xsd'],
];

/** All side by side, with each import pointing at its neighbour. */
function schemaFiles() {
  return readdirSync(join(REFERENCE, 'schemas'), { recursive: true })
    .filter((path) => path.endsWith('.xsd'))
    .map((path) => ({
      fileName: basename(path),
      contents: read(REFERENCE, 'schemas', path).replace(
        /(<(?:\w+:)?(?:import|include|redefine)\b[^>]*schemaLocation=")[^"]*\//g,
        '$1',
      ),
    }));
}

/** What the official schemas find wrong with some files, which are given by their paths in a site. */
export async function schemaErrors(files) {
  const bySchema = Map.groupBy(
    Object.entries(files),
    ([path, text]) => SCHEMAS.find(([pattern]) => pattern.test(path))?.[text.includes('<sitemapindex') ? 2 : 1],
  );
  bySchema.delete(undefined);
  if (bySchema.size === 0) throw new Error('There is nothing to validate.');
  const schemas = schemaFiles();
  let errors = '';
  for (const [name, documents] of bySchema) {
    const { valid, rawOutput } = await validateXML({
      xml: documents.map(([path, contents]) => ({ fileName: `x-${path.replace(/[^\w.]/g, '-')}`, contents })),
      schema: schemas.filter(({ fileName }) => fileName === name),
      preload: schemas.filter(({ fileName }) => fileName !== name),
      maxMemoryPages: 16384,
    });
    if (!valid) errors += rawOutput.replace(/.* validates\n/g, '').slice(0, 3000);
  }
  for (const [path, text] of bySchema.get('ead3.xsd') ?? [])
    for (const fault of ead3Faults(elementsOf(text))) errors += `${path}: ${fault}\n`;
  return errors;
}

/** Every element of a document, in order: its path, its attributes and all the text inside it. */
export function elementsOf(xml) {
  const options = {
    preserveOrder: true,
    ignoreAttributes: false,
    attributeNamePrefix: '',
    parseTagValue: false,
    trimValues: false,
    htmlEntities: true,
    processEntities: { maxTotalExpansions: Infinity },
  };
  const found = [];
  const visit = (nodes, path) =>
    nodes
      .map((node) => {
        const name = Object.keys(node).find((key) => key !== ':@');
        if (name === '#text') return node[name];
        const element = { ...node[':@'], path: `${path}/${name}` };
        found.push(element);
        element.text = visit(node[name], element.path);
        return element.text;
      })
      .join('');
  visit(new XMLParser(options).parse(xml, true), '');
  return found;
}
