// A person or a corporate body as EAC-CPF 2.0.
import { isDate, isGroup, showValue, showValues, type Group, type Value } from '../../../core/catalogue/value.ts';
import { isoSpan, yearOf } from '../../../core/dates/archival-date.ts';
import { publicUrl, unitFolder } from '../../../view/addresses.ts';
import type { IndexEntry, PublishedField, PublishedUnit } from '../../../view/view.ts';
import { fieldOf } from '../../../core/schemes/scheme.ts';
import { plainLine } from '../../../core/text/inline.ts';
import { languageOf, publisherOf, datestampOf, type ExportContext } from '../export-context.ts';
import { statementsIn } from '../statements.ts';
import { element, strictUri, textElement, XML_DECLARATION, type Attributes } from '../xml.ts';

/** A name that signs thousands of documents would make a file that nothing opens; its page lists them all. */
const MOST_RELATIONS = 1000;
/** These have elements of their own. Any other field is a note. */
const PLACED = [
  'identifier',
  'level',
  'name',
  'other_names',
  'born',
  'died',
  'date',
  'offices',
  'broader',
  'references',
  'links',
];

const wrapped = (name: string, children: readonly string[], attributes: Attributes = {}): string =>
  children.some(Boolean) ? element(name, attributes, `\n${children.filter(Boolean).join('\n')}\n`) : '';

const audienceOf = (marked: { internal: boolean } | undefined): Attributes => ({
  audience: marked?.internal ? 'internal' : undefined,
});

const dayXml = (name: string, day: number | undefined, wording?: string): string =>
  day || wording
    ? textElement(name, wording ?? isoSpan({ start: day ?? 0, end: day ?? 0 }), {
        standardDate: day && yearOf(day) !== 0 ? isoSpan({ start: day, end: day }) : undefined,
      })
    : '';

function datesXml(value: Value | undefined): string {
  if (!value || !isDate(value)) return '';
  if (value.start === value.end) return dayXml('date', value.start, value.wording);
  const range = element('dateRange', {}, dayXml('fromDate', value.start) + dayXml('toDate', value.end));
  return value.wording === undefined ? range : element('dateSet', {}, textElement('date', value.wording) + range);
}

/** The parts of a group that the public sees, or all for staff, in which case the element says so. */
function groupsOf({ level, values }: PublishedUnit, key: string): { group: Group; audience: Attributes }[] {
  const field = fieldOf(level, key);
  const isInternal = (group: Group): boolean =>
    field?.internal === true || (field?.parts.some((part) => part.internal && group.parts.has(part.key)) ?? false);
  return (values.get(key) ?? [])
    .filter(isGroup)
    .map((group) => ({ group, audience: audienceOf({ internal: isInternal(group) }) }));
}

function identityXml({ kind, name, links }: IndexEntry, record: PublishedUnit): string {
  const others = groupsOf(record, 'other_names').map(({ group: { parts }, audience }) =>
    element(
      'nameEntry',
      { status: 'alternative', localType: showValues(parts.get('kind') ?? []) || undefined, ...audience },
      textElement('part', showValues(parts.get('name') ?? []) || '?'),
    ),
  );
  const ids = links.flatMap(({ url, written }) =>
    written === undefined
      ? []
      : textElement('identityId', written, { valueURI: strictUri(url), ...audienceOf(fieldOf(record.level, 'links')) }),
  );
  return wrapped('identity', [
    element('entityType', { value: kind === 'people' ? 'person' : 'corporateBody' }, ''),
    element('nameEntry', { status: 'authorized', preferredForm: 'true' }, textElement('part', name)),
    ...others,
    ...ids,
  ]);
}

function descriptionXml(context: ExportContext, { life }: IndexEntry, record: PublishedUnit): string {
  const { level, values } = record;
  const wording = (key: string): string | undefined => values.get(key)?.find(isDate)?.wording;
  const range = dayXml('fromDate', life.start, wording('born')) + dayXml('toDate', life.end, wording('died'));
  const dating = ['born', 'died', 'date'].map((key) => (values.has(key) ? fieldOf(level, key) : undefined));
  const offices = groupsOf(record, 'offices').map(({ group: { parts }, audience }) =>
    element(
      'occupation',
      audience,
      textElement('term', showValues(parts.get('title') ?? []) || '?') + datesXml(parts.get('date')?.[0]),
    ),
  );
  const noteXml = (field: PublishedField): string => {
    const statements = (values.get(field.key) ?? []).flatMap((value) => statementsIn(field, value));
    const paragraphs = statements.flatMap(({ text, field: holder }) =>
      text.split(/\n+/).map((line) => textElement('p', line, audienceOf(holder))),
    );
    return paragraphs.length === 0
      ? ''
      : wrapped('biogHist', [textElement('head', field.label[languageOf(context)]), ...paragraphs], audienceOf(field));
  };
  return wrapped('description', [
    wrapped('occupations', offices),
    wrapped(
      'existDates',
      [range === '' ? dayXml('date', undefined, wording('date')) : element('dateRange', {}, range)],
      audienceOf(dating.find((field) => field?.internal)),
    ),
    ...level.fields.filter(({ key }) => !PLACED.includes(key)).map(noteXml),
  ]);
}

function relationsXml({ view }: ExportContext, { broader, units }: IndexEntry): string {
  const relation = (
    targetType: string,
    name: string,
    path: string,
    type: string,
    marked?: { internal: boolean },
    code?: string,
  ): string => {
    const target = element(
      'targetEntity',
      { targetType, valueURI: publicUrl(view.settings.base_url, path) },
      textElement('part', name) + textElement('part', code, { localType: 'identifier' }),
    );
    return element('relation', audienceOf(marked), target + textElement('relationType', type));
  };
  return wrapped('relations', [
    broader ? relation('corporateBody', broader.name, broader.folder, 'is part of', broader.record) : '',
    ...units
      .slice(0, MOST_RELATIONS)
      .map((unit) => relation('resource', unit.title, unitFolder(unit), 'is associated with', unit, unit.reference)),
  ]);
}

export function eacCpf(context: ExportContext, entry: IndexEntry, record: PublishedUnit): string {
  const time = datestampOf(context, entry).changed;
  const event =
    textElement('agent', 'Fondsite', { agentType: 'machine' }) +
    textElement('eventDateTime', time, { standardDateTime: time });
  const sources = (record.values.get('references') ?? []).map(showValue).map((name) => {
    const citation = record.names.find((link) => link.name === name)?.entry.citation;
    return element(
      'source',
      audienceOf(fieldOf(record.level, 'references')),
      textElement('reference', citation ? plainLine(citation) : name),
    );
  });
  const control = [
    textElement('recordId', `${entry.kind}/${record.identifier}`),
    element(
      'maintenanceAgency',
      {},
      textElement('agencyCode', context.view.settings.agency_code) + textElement('agencyName', publisherOf(context)),
    ),
    element('maintenanceHistory', {}, element('maintenanceEvent', { maintenanceEventType: 'derived' }, event)),
    wrapped('sources', sources),
  ];
  const parts = [
    wrapped('control', control, { maintenanceStatus: 'derived' }),
    wrapped('cpfDescription', [
      identityXml(entry, record),
      descriptionXml(context, entry, record),
      relationsXml(context, entry),
    ]),
  ];
  return `${XML_DECLARATION}${wrapped('eac', parts, { xmlns: 'https://archivists.org/ns/eac/v2', ...audienceOf(record) })}\n`;
}
