import type { FormatName, RecordFormat } from '../../view/downloads.ts';
import type { Pieces } from '../../view/output-folder.ts';
import type { PublishedUnit } from '../../view/view.ts';
import { oaiListRecords, staticRepository } from './dc/oai.ts';
import { OAI_DC, OAI_QDC } from './dc/formats.ts';
import { recordDc } from './dc/record.ts';
import { findingAid, recordEad } from './ead/finding-aid.ts';
import type { ExportContext } from './export-context.ts';
import { binaryMarc } from './marc/binary.ts';
import { marcxml, recordMarcxml } from './marc/marcxml.ts';
import { csv } from './tables/csv.ts';
import { jsonLines } from './tables/json-lines.ts';
import { xlsx } from './tables/xlsx.ts';

export type Tops = readonly [PublishedUnit, ...PublishedUnit[]];

/** Each writes one file. A finding aid holds one collection, and the others any number. */
export const WRITERS: Readonly<Record<FormatName | 'oai', (context: ExportContext, tops: Tops) => Pieces>> = {
  ead: (context, [top]) => findingAid(context, top, 2002),
  ead3: (context, [top]) => findingAid(context, top, 3),
  marcxml,
  marc: binaryMarc,
  dc: (context, tops) => oaiListRecords(context, tops, OAI_DC),
  dcterms: (context, tops) => oaiListRecords(context, tops, OAI_QDC),
  csv,
  xlsx,
  jsonl: jsonLines,
  oai: staticRepository,
};

export const RECORD_WRITERS: Readonly<Record<RecordFormat, (context: ExportContext, unit: PublishedUnit) => string>> = {
  ead: recordEad,
  marcxml: recordMarcxml,
  dc: recordDc,
};
