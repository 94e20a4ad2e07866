import { XMLParser } from 'fast-xml-parser';
import { validateXML } from 'xmllint-wasm';
import { read, REFERENCE } from './files.ts';

/** What the official EAD 2002 schema finds wrong. */
export async function eadErrors(...documents) {
  const schema = read(REFERENCE, 'schemas/ead2002/ead.xsd').replace(
    /schemaLocation="[^"]*xlink[^"]*"/,
    'schemaLocation="xlink.xsd"',
  );
  const { valid, rawOutput } = await validateXML({
    xml: documents.map((contents, index) => ({ fileName: `${index}.xml`, contents })),
    schema: [{ fileName: 'ead.xsd', contents: schema }],
    preload: [{ fileName: 'xlink.xsd', contents: read(REFERENCE, 'schemas/ead2002/xlink.xsd') }],
    maxMemoryPages: 8192,
  });
  return valid ? '' : rawOutput;
}

/** Every element of a document, in order: its path, its attributes and all the text inside it. */
export function elementsOf(xml) {
  const options = {
    preserveOrder: true,
    ignoreAttributes: false,
    attributeNamePrefix: '',
    parseTagValue: false,
    trimValues: false,
  };
  const found = [];
  const visit = (nodes, path) =>
    nodes
      .map((node) => {
        const name = Object.keys(node).find((key) => key !== ':@');
        if (name === '#text') return node[name];
        const element = { path: `${path}/${name}`, ...node[':@'] };
        found.push(element);
        return (element.text = visit(node[name], element.path));
      })
      .join('');
  visit(new XMLParser(options).parse(xml, true), '');
  return found;
}
