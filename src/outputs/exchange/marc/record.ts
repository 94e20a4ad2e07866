// A unit as a MARC 21 bibliographic record, before it is written as XML or in binary.
import { yearOf } from '../../../core/dates/archival-date.ts';
import { unitKey } from '../../../view/addresses.ts';
import { imageLinks } from '../../../view/published-images.ts';
import type { PublishedUnit } from '../../../view/view.ts';
import { withoutControls } from '../../../core/text/escape.ts';
import { languageOf, publisherOf, datestampOf, type ExportContext } from '../export-context.ts';
import { languageCode, languageCodeIn } from '../language-codes.ts';
import { callNumberToAdd, dayMappedTo, statementsIn } from '../statements.ts';
import { dataField, dataFieldsOf, LOCAL_NOTE, type DataField, type Subfield } from './data-fields.ts';
import { tagFor } from '../../../view/tagging.ts';
import { conditionsToAdd } from '../../../view/context.ts';
import { fieldsWhere } from '../../../view/level-fields.ts';
import { permanentUrl, persistentIdOf } from '../../../view/persistent-ids.ts';
import { sharedByFormats } from '../shared-results.ts';

const languageFields = fieldsWhere(({ ead }) => ead?.at(-1)?.element === 'language');
const languageCodeFields = fieldsWhere(({ marc }) => marc === '041$a');

export interface MarcRecord {
  /** Leader/05 to 09: status, type, level, type of control, and character coding. */
  readonly kind: string;
  readonly controlFields: readonly (readonly [tag: string, text: string])[];
  readonly dataFields: readonly DataField[];
}

/** Its own, or else those of the nearest unit above that states any. */
function languagesOfMaterial(unit: PublishedUnit | undefined): string[] {
  if (!unit) return [];
  const codes: (string | undefined)[] = [];
  for (const field of languageFields(unit.level)) {
    for (const value of unit.values.get(field.key) ?? [])
      codes.push(languageCode(tagFor(unit, field.key, value)?.['langcode']) ?? languageCodeIn(field, value));
  }
  return codes.length > 0 ? codes.filter((code) => code !== undefined) : languagesOfMaterial(unit.parent);
}

/** 008 has room for one language. A numbered scheme's crosswalk says for itself whether it has an 041. */
function languageField(unit: PublishedUnit): DataField[] {
  const isMapped = unit.level.scheme.numbered || languageCodeFields(unit.level).length > 0;
  const codes = isMapped ? [] : [...new Set(languagesOfMaterial(unit))];
  return codes.length > 1
    ? [
        dataField(
          '041',
          codes.map((code) => ['a', code]),
        ),
      ]
    : [];
}

/** 008/06-14. It has no room for a year before the era, which 046 gives. */
function codedDates({ span, children }: PublishedUnit): string {
  if (!span) return 'nuuuuuuuu';
  if (span.start < 0) return 'b        ';
  const [first, last] = [span.start, span.end].map((day) => String(yearOf(day)).padStart(4, '0'));
  if (span.openAt) return span.openAt === 'end' ? `i${first}9999` : `iuuuu${last}`;
  return first === last && children.length === 0 ? `s${first}    ` : `i${first}${last}`;
}

function datesBeforeEra({ span }: PublishedUnit): DataField[] {
  if (!span || span.start > 0) return [];
  const first = yearOf(span.start);
  const last = yearOf(span.end);
  const ending: Subfield[] = first === last ? [] : [[last < 0 ? 'd' : 'e', String(Math.abs(last))]];
  return [dataField('046', [['a', first === last ? 's' : 'i'], ['b', String(-first)], ...ending])];
}

function fixedFields(unit: PublishedUnit, entered: string, type: string): string {
  const dates = codedDates(unit);
  // Mixed materials define only 23, the form of item. The other types' own positions are left uncoded.
  const material = type === 'p' ? ' '.repeat(17) : '|'.repeat(17);
  return `${entered.slice(2, 8)}${dates}xx ${material}${languagesOfMaterial(unit)[0] ?? 'und'} d`;
}

function linkToParent({ parent }: PublishedUnit, agency: string | undefined): DataField[] {
  if (!parent) return [];
  const reference: Subfield[] = parent.reference === undefined ? [] : [['o', parent.reference]];
  const control = agency === undefined ? unitKey(parent) : `(${agency})${unitKey(parent)}`;
  return [dataField('773', [['t', parent.title], ...reference, ['w', control]])];
}

/** A record stands alone in a library's catalogue. Subfield 3 names the level that a note was written for. */
function contextFields(context: ExportContext, unit: PublishedUnit): DataField[] {
  const words = context.view.wording.in(languageOf(context));
  const notes = conditionsToAdd(unit).flatMap(({ field, values, owner }) => {
    const [, tag, code] = /^(\d{3})\$(\w)$/.exec(field.marc ?? '') ?? [];
    const level = words.say('site.labelled', { label: owner.level.label, value: owner.title });
    const statements = values.flatMap((value) => statementsIn(field, value));
    return tag && code
      ? statements.map(({ text }) =>
          dataField(tag, [
            ['3', level],
            [code, text],
          ]),
        )
      : [];
  });
  const callNumber = unit.parent && !unit.level.scheme.numbered ? callNumberToAdd(unit, words) : undefined;
  return callNumber ? [...notes, dataField('852', [['j', callNumber]])] : notes;
}

const SOURCE_CODES = { ark: 'ark', doi: 'doi', handle: 'hdl', urn: 'urn', url: 'uri' } as const;

function persistentField({ view }: ExportContext, unit: PublishedUnit): DataField[] {
  const found = persistentIdOf(view, unit);
  return found
    ? [
        {
          ...dataField('024', [
            ['a', found.id],
            ['2', SOURCE_CODES[found.kind]],
          ]),
          indicators: '7 ',
        },
      ]
    : [];
}

function makeRecord(context: ExportContext, unit: PublishedUnit): MarcRecord {
  const { agency_code: agency, language: tag } = context.view.settings;
  const language = languageOf(context);
  const { created, changed, isKnown } = datestampOf(context, unit);
  const statedDay = isKnown ? undefined : dayMappedTo(unit, '005');
  const type = unit.level.marc ?? 'p';
  const url = permanentUrl(context.view, unit);
  const source = agency ?? publisherOf(context);
  const dataFields = [
    dataField('040', [
      ['a', source],
      ['b', languageCode(tag.split('-')[0]) ?? 'und'],
      ['c', source],
    ]),
    ...dataFieldsOf(context.view, unit, language),
    ...(unit.internal ? [dataField(LOCAL_NOTE, [['a', context.view.wording.in(language).say('site.internal')]])] : []),
    ...contextFields(context, unit),
    ...persistentField(context, unit),
    ...languageField(unit),
    ...datesBeforeEra(unit),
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
      ['005', `${statedDay?.padEnd(14, '0') ?? changed.replace(/\D/g, '')}.0`],
      ['008', fixedFields(unit, dayMappedTo(unit, '008/00-05') ?? created.replace(/\D/g, ''), type)],
    ],
    dataFields,
  };
}

export const marcRecord = sharedByFormats(makeRecord);
