// A unit as a MARC 21 bibliographic record, before it is written as XML or in binary.
import { yearOf } from '../../../core/dates/archival-date.ts';
import { publicUrl, unitFolder, unitKey } from '../../../view/addresses.ts';
import { imageLinks } from '../../../view/published-images.ts';
import type { PublishedUnit } from '../../../view/view.ts';
import { withoutControls } from '../../../core/text/escape.ts';
import { languageOf, publisherOf, timestampOf, type ExportContext } from '../export-context.ts';
import { languageCode, languageCodeIn } from '../language-codes.ts';
import { dayMappedTo } from '../statements.ts';
import { dataField, dataFieldsOf, LOCAL_NOTE, type DataField, type Subfield } from './data-fields.ts';

export interface MarcRecord {
  /** Leader/05 to 09: status, type, level, type of control, and character coding. */
  readonly kind: string;
  readonly controlFields: readonly (readonly [tag: string, text: string])[];
  readonly dataFields: readonly DataField[];
}

function languageOfMaterial(unit: PublishedUnit | undefined): string {
  if (!unit) return 'und';
  const codes: (string | undefined)[] = [];
  for (const field of unit.level.fields) {
    if (field.ead?.at(-1)?.element !== 'language') continue;
    for (const value of unit.values.get(field.key) ?? []) codes.push(languageCodeIn(field, value));
  }
  return codes.length > 0 ? (codes.find(Boolean) ?? 'und') : languageOfMaterial(unit.parent);
}

function fixedFields(unit: PublishedUnit, entered: string, type: string): string {
  const [first, last] = [unit.span?.start, unit.span?.end].map((day) => day && String(yearOf(day)).padStart(4, '0'));
  const isSingle = first === last && unit.children.length === 0;
  const dates = !first ? 'nuuuuuuuu' : isSingle ? `s${first}    ` : `i${first}${last}`;
  // Mixed materials define only 23, the form of item. The other types' own positions are left uncoded.
  const material = type === 'p' ? ' '.repeat(17) : '|'.repeat(17);
  return `${entered.slice(2, 8)}${dates}xx ${material}${languageOfMaterial(unit)} d`;
}

function linkToParent({ parent }: PublishedUnit, agency: string | undefined): DataField[] {
  if (!parent) return [];
  const reference: Subfield[] = parent.reference === undefined ? [] : [['o', parent.reference]];
  const control = agency === undefined ? unitKey(parent) : `(${agency})${unitKey(parent)}`;
  return [dataField('773', [['t', parent.title], ...reference, ['w', control]])];
}

export function marcRecord(context: ExportContext, unit: PublishedUnit): MarcRecord {
  const { agency_code: agency, base_url: baseUrl, language: tag } = context.view.settings;
  const language = languageOf(context);
  const now = timestampOf(context).replace(/\D/g, '');
  const type = unit.level.marc ?? 'p';
  const url = publicUrl(baseUrl, unitFolder(unit));
  const source = agency ?? publisherOf(context);
  const dataFields = [
    dataField('040', [
      ['a', source],
      ['b', languageCode(tag.split('-')[0]) ?? 'und'],
      ['c', source],
    ]),
    ...dataFieldsOf(context.view, unit, language),
    ...(unit.internal ? [dataField(LOCAL_NOTE, [['a', context.view.wording.in(language).say('site.internal')]])] : []),
    ...linkToParent(unit, agency),
    ...imageLinks(context.view, unit).map(({ url: address, title, mediaType }) => ({
      ...dataField('856', [
        ['3', title],
        ['u', address],
        ['q', mediaType],
      ]),
      indicators: '41',
    })),
    ...(url === undefined ? [] : [{ ...dataField('856', [['u', url]]), indicators: '42' }]),
  ].sort((a, b) => (a.tag < b.tag ? -1 : a.tag > b.tag ? 1 : 0));
  const hasMainEntry = dataFields.some(({ tag }) => tag.startsWith('1'));
  for (const field of dataFields) {
    // MARC has no line breaks, and its own separators are control characters.
    for (const subfield of field.subfields)
      subfield[1] = withoutControls(
        /[\n\r\t]/.test(subfield[1]) ? subfield[1].replace(/\s*[\n\r\t]\s*/g, ' ') : subfield[1],
      );
    if (field.tag !== '245') continue;
    const article = tag.startsWith('en') ? /^(The|An?) /.exec(field.subfields[0]?.[1] ?? '')?.[0] : undefined;
    field.indicators = `${Number(hasMainEntry)}${article?.length ?? 0}`;
  }
  return {
    kind: `n${type}${unit.parent ? 'd' : 'c'}aa`,
    controlFields: [
      ['001', unitKey(unit)],
      ...(agency === undefined ? [] : [['003', agency] as const]),
      ['005', `${dayMappedTo(unit, '005')?.padEnd(14, '0') ?? now}.0`],
      ['008', fixedFields(unit, dayMappedTo(unit, '008/00-05') ?? now, type)],
    ],
    dataFields,
  };
}
