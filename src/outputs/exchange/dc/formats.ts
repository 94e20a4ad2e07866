// The two containers of a Dublin Core record. The OAI-PMH responder uses this too, so it needs nothing of Node.
import { DC_TARGETS } from '../../../core/schemes/dublin-core.ts';
import { openTag, schemaAt } from '../xml.ts';

export const OAI_DC = {
  prefix: 'oai_dc',
  namespace: 'http://www.openarchives.org/OAI/2.0/oai_dc/',
  schema: 'http://www.openarchives.org/OAI/2.0/oai_dc.xsd',
  root: 'dc',
};
/** The container in which OAI repositories usually give qualified Dublin Core. */
export const OAI_QDC = {
  prefix: 'oai_qdc',
  namespace: 'http://worldcat.org/xmlschemas/qdc-1.0/',
  schema: 'http://worldcat.org/xmlschemas/qdc/1.0/qdc-1.0.xsd',
  root: 'qualifieddc',
};
export type DcFormat = typeof OAI_DC;

export const DC_FORMATS = [OAI_DC, OAI_QDC];

const rootTag = (format: DcFormat): string =>
  openTag(`${format.prefix}:${format.root}`, {
    [`xmlns:${format.prefix}`]: format.namespace,
    'xmlns:dc': 'http://purl.org/dc/elements/1.1/',
    'xmlns:dcterms': format === OAI_QDC ? 'http://purl.org/dc/terms/' : undefined,
    ...schemaAt(format.namespace, format.schema),
  });
const ROOT_TAGS = new Map(DC_FORMATS.map((format) => [format, rootTag(format)]));

export const dcContainer = (format: DcFormat, lines: readonly string[]): string =>
  `${ROOT_TAGS.get(format)}\n${[...new Set(lines)].join('\n')}\n</${format.prefix}:${format.root}>`;

const REFINED = new Map(DC_TARGETS.map((target) => target.split('.').reverse() as [term: string, element: string]));

/** An element of qualified Dublin Core as the one of the 15 that it refines. */
export const asSimple = (line: string): string =>
  line.replace(/<(\/?)dcterms:(\w+)>/g, (_, slash: string, term: string) => `<${slash}dc:${REFINED.get(term)}>`);
