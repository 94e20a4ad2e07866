import type { Pieces } from '../../../view/output-folder.ts';
import type { PublishedUnit } from '../../../view/view.ts';
import { escapeMarkup } from '../../../core/text/escape.ts';
import { datestampsKey, type ExportContext } from '../export-context.ts';
import { passagesOf } from '../passages.ts';
import { sharedByFormats } from '../shared-results.ts';
import { openTag, schemaAt, textElement, XML_DECLARATION } from '../xml.ts';
import { leaderOf } from './binary.ts';
import type { DataField } from './data-fields.ts';
import { marcRecord } from './record.ts';

const NAMESPACE = 'http://www.loc.gov/MARC21/slim';
const ROOT = { xmlns: NAMESPACE, ...schemaAt(NAMESPACE, 'http://www.loc.gov/standards/marcxml/schema/MARC21slim.xsd') };

/** Tags, indicators and codes are letters, digits and blanks. */
function dataFieldXml({ tag, indicators, subfields }: DataField): string {
  let xml = `<datafield tag="${tag}" ind1="${indicators[0]}" ind2="${indicators[1]}">`;
  for (const [code, text] of subfields) xml += `<subfield code="${code}">${escapeMarkup(text)}</subfield>`;
  return `${xml}</datafield>`;
}

const fieldsXml = sharedByFormats((context: ExportContext, unit): string => {
  const record = marcRecord(context, unit);
  const fields = [
    textElement('leader', leaderOf(record)),
    ...record.controlFields.map(([tag, text]) => textElement('controlfield', text, { tag })),
    ...record.dataFields.map(dataFieldXml),
  ];
  return fields.join('\n');
});

const recordXml = (context: ExportContext, unit: PublishedUnit, opening: string): string =>
  `${opening}\n${fieldsXml(context, unit)}\n</record>\n`;

const DOCUMENT_OPENING = XML_DECLARATION + openTag('record', ROOT);

export const recordMarcxml = (context: ExportContext, unit: PublishedUnit): string =>
  recordXml(context, unit, DOCUMENT_OPENING);

export function* marcxml(context: ExportContext, tops: readonly PublishedUnit[]): Pieces {
  yield `${XML_DECLARATION}${openTag('collection', ROOT)}\n`;
  yield* passagesOf(context, tops, 'marcxml', (own, unit) => recordXml(own, unit, '<record>'), datestampsKey);
  yield '</collection>\n';
}
