// Dublin Core records in the two wrappers that OAI harvesters read: a ListRecords response, and a static repository.
import { languageKey } from '../../../i18n/languages.ts';
import { textIn } from '../../../i18n/label.ts';
import { publicUrl, unitKey, urlPath } from '../../../view/addresses.ts';
import { HARVEST_FILES } from '../../../view/downloads.ts';
import type { Pieces } from '../../../view/output-folder.ts';
import { unitsInOrder, type PublishedUnit } from '../../../view/view.ts';
import { collectionTimeOf, datestampOf, datestampsKey, languageOf, type ExportContext } from '../export-context.ts';
import { elementLines, OAI_NAMESPACE, OAI_ROOT } from '../oai-pmh/protocol.ts';
import { passagesOf } from '../passages.ts';
import { lastChanged } from '../statements.ts';
import { element, openTag, schemaAt, textElement, XML_DECLARATION } from '../xml.ts';
import { thumbnailsKey } from './for-aggregators.ts';
import { OAI_DC, type DcFormat } from './formats.ts';
import { dcXml } from './record.ts';

const STATIC = `${OAI_NAMESPACE}static-repository`;

/** The site's host, if it has the form that OAI asks of a repository's name. */
export function domainOf({ view }: ExportContext): string {
  const home = publicUrl(view.settings.base_url, '');
  const host = home === undefined ? '' : new URL(home).hostname;
  const domain = host.replace(/(^|\.)(?=\d)/g, '$1n');
  return /^[a-z][a-z\d-]*(\.[a-z][a-z\d-]*)+$/.test(domain) ? domain : 'fondsite.invalid';
}

export function oaiDayOf(context: ExportContext, unit: PublishedUnit): string {
  const datestamp = datestampOf(context, unit);
  return lastChanged(unit, datestamp) ?? datestamp.changed.slice(0, 10);
}

export const repositoryNameOf = (context: ExportContext): string =>
  textIn(context.view.settings.title, languageKey(context.view.settings.language), languageOf(context));

/** The protocol insists on an address, and every domain is meant to answer at this one. */
export const adminEmailOf = (context: ExportContext): string =>
  context.view.settings.contact ?? `webmaster@${domainOf(context)}`;

const inputsOfRun = (context: ExportContext, units: readonly PublishedUnit[]): unknown => [
  datestampsKey(context, units),
  thumbnailsKey(context, units),
];

/** `oai` is the prefix of OAI-PMH's elements, with its colon. */
function recordsXml(context: ExportContext, tops: readonly PublishedUnit[], format: DcFormat, oai: string): Pieces {
  const domain = domainOf(context);
  const recordXml = (_: ExportContext, unit: PublishedUnit): string => {
    const header =
      textElement(`${oai}identifier`, `oai:${domain}:${urlPath(unitKey(unit))}`) +
      textElement(`${oai}datestamp`, oaiDayOf(context, unit));
    const metadata = element(`${oai}metadata`, {}, `\n${dcXml(context, unit, format)}\n`);
    return `${element(`${oai}record`, {}, element(`${oai}header`, {}, header) + metadata)}\n`;
  };
  return passagesOf(context, tops, [format.prefix, oai], recordXml, inputsOfRun);
}

export function* oaiListRecords(context: ExportContext, tops: readonly PublishedUnit[], format: DcFormat): Pieces {
  const home = publicUrl(context.view.settings.base_url, '') ?? '';
  yield `${XML_DECLARATION}${openTag('OAI-PMH', OAI_ROOT)}\n`;
  yield `${textElement('responseDate', collectionTimeOf(context, tops))}\n`;
  yield `${textElement('request', home, { verb: 'ListRecords', metadataPrefix: format.prefix })}\n<ListRecords>\n`;
  yield* recordsXml(context, tops, format, '');
  yield '</ListRecords>\n</OAI-PMH>\n';
}

export function* staticRepository(context: ExportContext, tops: readonly PublishedUnit[]): Pieces {
  const { base_url: baseUrl } = context.view.settings;
  const units = unitsInOrder(tops);
  const lines = (entries: Readonly<Record<string, string | undefined>>): string => elementLines(entries, 'oai:');
  const identify = lines({
    repositoryName: repositoryNameOf(context),
    baseURL: publicUrl(baseUrl, HARVEST_FILES.oai),
    protocolVersion: '2.0',
    adminEmail: adminEmailOf(context),
    earliestDatestamp: units.map((unit) => oaiDayOf(context, unit)).reduce((a, b) => (a < b ? a : b)),
    deletedRecord: 'no',
    granularity: 'YYYY-MM-DD',
  });
  const format = lines({ metadataPrefix: OAI_DC.prefix, schema: OAI_DC.schema, metadataNamespace: OAI_DC.namespace });
  yield `${XML_DECLARATION}${openTag('Repository', { xmlns: STATIC, 'xmlns:oai': OAI_NAMESPACE, ...schemaAt(STATIC, `${STATIC}.xsd`) })}\n`;
  yield `${element('Identify', {}, identify)}\n`;
  yield `${element('ListMetadataFormats', {}, element('oai:metadataFormat', {}, format))}\n`;
  yield `${openTag('ListRecords', { metadataPrefix: OAI_DC.prefix })}\n`;
  yield* recordsXml(context, tops, OAI_DC, 'oai:');
  yield '</ListRecords>\n</Repository>\n';
}
