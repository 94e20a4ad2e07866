// MARC 21 in ISO 2709, which counts a field's bytes in four digits and a record's in five.
import { warning } from '../../../core/problems/problem.ts';
import type { Pieces } from '../../../view/output-folder.ts';
import type { PublishedUnit } from '../../../view/view.ts';
import { shorten } from '../../../core/text/shorten.ts';
import { datestampsKey, type ExportContext } from '../export-context.ts';
import { passagesOf } from '../passages.ts';
import { dataField, LOCAL_NOTE, type DataField, type Subfield } from './data-fields.ts';
import { marcRecord, type MarcRecord } from './record.ts';

const SUBFIELD = '\x1F';
const FIELD_END = '\x1E';
const RECORD_END = '\x1D';
const LONGEST_FIELD = 9999;
const LONGEST_RECORD = 99_999;
/** In characters, of which each takes at most four bytes. */
const LONGEST_PIECE = 2400;
const LEADER = 24;
const DIRECTORY_ENTRY = 12;
const ABRIDGED = 'This record is abridged. The catalogue and its MARCXML have the whole description.';

type Encoded = readonly [tag: string, text: string, bytes: number];

const digits = (number: number, width: number): string => String(number).padStart(width, '0');
const encoded = (tag: string, text: string): Encoded => [tag, text + FIELD_END, Buffer.byteLength(text) + 1];

function encodeField({ tag, indicators, subfields }: DataField): Encoded {
  let text = indicators;
  let bytes = indicators.length + 1;
  for (const [code, content] of subfields) {
    text += SUBFIELD + code + content;
    bytes += 1 + code.length + Buffer.byteLength(content);
  }
  return [tag, text + FIELD_END, bytes];
}

function encodeFields({ controlFields, dataFields }: MarcRecord): Encoded[] {
  return [...controlFields.map(([tag, text]) => encoded(tag, text)), ...dataFields.map(encodeField)];
}

const baseOf = (fields: readonly Encoded[]): number => LEADER + fields.length * DIRECTORY_ENTRY + 1;
const lengthOf = (fields: readonly Encoded[]): number =>
  fields.reduce((sum, [, , bytes]) => sum + bytes, baseOf(fields) + 1);

/** Minimal level, and no ISBD punctuation. A length that does not fit, as MARCXML allows, is zeros. */
export function leaderOf(record: MarcRecord, fields = encodeFields(record)): string {
  const [length, base] = [lengthOf(fields), baseOf(fields)].map((count) =>
    digits(count > LONGEST_RECORD ? 0 : count, 5),
  );
  return `${length}${record.kind}22${base}7  4500`;
}

/** A field that is too long goes on in further ones, cut between words where it has any. */
function continued(field: DataField): DataField[] {
  if (encodeField(field)[2] <= LONGEST_FIELD) return [field];
  const pieces = field.subfields.flatMap(([code, text]) =>
    (text.match(new RegExp(`.{1,${LONGEST_PIECE}}(?= |$)|.{1,${LONGEST_PIECE}}`, 'gsu')) ?? []).map(
      (piece): Subfield => [code, piece.trim()],
    ),
  );
  const label = pieces[0]?.[0] === '3' && pieces[0][1].length < 40 ? pieces.splice(0, 1) : [];
  const isUnrepeatable = field.tag === '245' || field.tag.startsWith('1');
  return pieces.map((piece, at) =>
    at > 0 && isUnrepeatable ? dataField('500', [['a', piece[1]]]) : { ...field, subfields: [...label, piece] },
  );
}

/** Leaves out the longest notes and access points until the record fits. */
function abridged(record: MarcRecord, dataFields: readonly DataField[]): MarcRecord {
  const kept = new Set([...dataFields, dataField(LOCAL_NOTE, [['a', ABRIDGED]])]);
  let excess = lengthOf(encodeFields({ ...record, dataFields: [...kept] })) - LONGEST_RECORD;
  const spare = dataFields
    .filter(({ tag }) => !['040', '245', '773'].includes(tag))
    .map((field) => ({ field, bytes: encodeField(field)[2] }));
  for (const { field, bytes } of spare.reverse().sort((a, b) => (b.bytes >> 10) - (a.bytes >> 10))) {
    if (excess <= 0) break;
    kept.delete(field);
    excess -= bytes + DIRECTORY_ENTRY;
  }
  return { ...record, dataFields: [...kept].sort((a, b) => Number(a.tag) - Number(b.tag)) };
}

function recordBytes(context: ExportContext, unit: PublishedUnit): string {
  const whole = marcRecord(context, unit);
  let fields = encodeFields(whole);
  if (fields.some(([, , bytes]) => bytes > LONGEST_FIELD) || lengthOf(fields) > LONGEST_RECORD) {
    const dataFields = whole.dataFields.flatMap(continued).sort((a, b) => Number(a.tag) - Number(b.tag));
    fields = encodeFields({ ...whole, dataFields });
    if (lengthOf(fields) > LONGEST_RECORD) {
      context.warn(unit, warning('marc-abridged', { title: shorten(unit.title, 40) }));
      fields = encodeFields(abridged(whole, dataFields));
    }
  }
  let start = 0;
  const directory = fields.map(([tag, , bytes]) => {
    const entry = tag + digits(bytes, 4) + digits(start, 5);
    start += bytes;
    return entry;
  });
  return (
    leaderOf(whole, fields) + directory.join('') + FIELD_END + fields.map(([, text]) => text).join('') + RECORD_END
  );
}

export const binaryMarc = (context: ExportContext, tops: readonly PublishedUnit[]): Pieces =>
  passagesOf(context, tops, 'marc', recordBytes, datestampsKey);
