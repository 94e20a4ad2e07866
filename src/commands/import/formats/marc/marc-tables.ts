// MARCXML, as a table of units and tables of authorities.
import type { Kind } from '../../../../core/catalogue/authorities/kinds.ts';
import { fieldOf, type Field, type Level, type Scheme } from '../../../../core/schemes/scheme.ts';
import { isLinkable } from '../../../../core/text/inline.ts';
import { shippedTranslations } from '../../../../storage/read/messages.ts';
import { statedDate } from '../../hierarchy/components/stated-date.ts';
import type { SourceRow, SourceTable } from '../../readers/table.ts';
import { childrenOf, descendantsOf, type XmlElement } from '../../readers/xml/element.ts';
import { addTagging, fieldForAgent, type Agent } from '../agents.ts';
import { authorityTables, type AuthorityRow } from '../authority-rows.ts';
import { crosswalkOf } from '../ead/crosswalk.ts';
import { languageName } from '../ead/did-values.ts';
import { FieldValues } from '../peers/row-reader.ts';
import { MarcRecordReader, type MarcField } from './marc-record.ts';

const FORMAT = 'MARCXML';
const HEADERS = ['identifier', 'title', 'level', 'parent', 'collection.title', 'audience', 'MARC 001'];

/** Each tag with its public subfields, and the EAD path of the field that they fill. */
const CROSSWALK: Readonly<Record<string, readonly [codes: string, path: string]>> = {
  '300': ['3afbcge', 'did/physdesc/extent'],
  '340': ['abcde', 'phystech'],
  '351': ['ab', 'arrangement'],
  '500': ['a', 'odd'],
  '505': ['agrt', 'scopecontent'],
  '506': ['abcdf', 'accessrestrict'],
  '520': ['ab', 'scopecontent'],
  '524': ['a', 'prefercite'],
  '530': ['abcdu', 'altformavail'],
  '533': ['abcden', 'altformavail'],
  '535': ['a', 'originalsloc'],
  '540': ['abcdfu', 'userestrict'],
  '541': ['acd', 'acqinfo'],
  '544': ['3dane', 'relatedmaterial'],
  '545': ['ab', 'bioghist'],
  '546': ['ab', 'did/langmaterial'],
  '555': ['abcdu', 'otherfindaid'],
  '561': ['a', 'custodhist'],
  '581': ['a', 'bibliography'],
  '583': ['az', 'processinfo'],
  '584': ['ab', 'accruals'],
};
const TERMS: Readonly<Record<string, string>> = {
  '630': 'controlaccess/title',
  '650': 'controlaccess/subject',
  '651': 'controlaccess/geogname',
  '653': 'controlaccess/subject',
  '655': 'did/physdesc/genreform',
  '656': 'controlaccess/occupation',
  '657': 'controlaccess/function',
};
/** Their first indicator is 0 where they are private. */
const MAY_BE_PRIVATE = ['541', '542', '561', '583'];
const KINDS_BY_TAG: Readonly<Record<string, Kind>> = {
  '100': 'people',
  '110': 'bodies',
  '111': 'bodies',
  '150': 'subjects',
  '151': 'places',
};

const withoutAgency = (number: string): string => number.replace(/^\([^)]*\)/, '').trim();
const nameIn = (field: MarcField): string => field.phrase(field.tag.endsWith('00') ? 'abcdq' : 'abcdn');
const headingIn = (field: MarcField, name: string): string =>
  [name, ...field.texts('vxyz').map((part) => part.replace(/\.$/, ''))].filter(Boolean).join(' -- ');

function readAgent(field: MarcField, values: FieldValues): void {
  const { tag, indicators } = field;
  const personal = indicators.startsWith('3') ? 'famname' : 'persname';
  const agent: Agent = {
    name: headingIn(field, nameIn(field)),
    element: tag === '720' ? 'name' : tag.endsWith('00') ? personal : 'corpname',
    relation: tag.startsWith('6') ? 'subject' : 'creator',
    role: field.texts('4')[0] ?? field.phrase('e'),
    source: field.phrase('2'),
    id: field.texts('0')[0],
  };
  const target = fieldForAgent(values.level, agent);
  if (target && agent.name && values.add(target, agent.name)) addTagging(values, target, agent);
}

function readDates(record: MarcRecordReader, values: FieldValues): void {
  const [, type = '', first = '', last = ''] = /^.{6}([^b])(\d[\du]{3})(.{4})/.exec(record.control('008')) ?? [];
  const coded = /[ikmq]/.test(type) && /\d/.test(last) ? `${first}-${last.replace('9999', '')}` : first;
  const wording = record.first('245$f', '264$c', '260$c');
  const field = fieldOf(values.level, values.level.date);
  const alone = statedDate(wording || coded, undefined);
  values.add(field, alone.endsWith(' = ?') ? statedDate(wording, coded.replace('-', '~')) : alone);
  const bulk = record.first('245$g').replace(/^\(|\)$/g, '');
  if (bulk) values.add(field, statedDate(/bulk/i.test(bulk) ? bulk : `bulk ${bulk}`, undefined));
}

function valuesOf(record: MarcRecordReader, level: Level): FieldValues {
  const values = new FieldValues(level);
  const crosswalk = crosswalkOf(level);
  const byMarc = (place: string): Field | undefined => level.fields.find(({ marc }) => marc === place);
  readDates(record, values);
  for (const field of record.fields.filter(
    ({ tag, indicators }) => !MAY_BE_PRIVATE.includes(tag) || !indicators.startsWith('0'),
  )) {
    const { tag, indicators } = field;
    const [codes = '', path] = CROSSWALK[tag] ?? [];
    const note =
      path === undefined
        ? undefined
        : crosswalk.at(tag === '520' && indicators.startsWith('3') ? 'did/abstract' : path);
    const term = crosswalk.at(TERMS[tag] ?? '');
    if (note) values.add(note, field.texts(codes).join(' '));
    else if (term) values.add(term, headingIn(field, field.phrase('a')));
    else if (/^([167](00|10|11)|720)$/.test(tag)) readAgent(field, values);
    else if (tag === '246') values.add(byMarc('246$a'), field.phrase('ab'));
    else if (tag === '260' || tag === '264') values.add(byMarc('264$b'), field.phrase('b'));
    else if (tag === '852') values.add(crosswalk.within('did/repository'), field.phrase('a'));
    else if (tag === '856' && crosswalk.links) {
      const [title] = field.texts('y3z');
      for (const href of field.texts('u')) values.add(crosswalk.links, { href, ...(title && { title }) });
    }
  }
  const codes = [record.control('008').slice(35, 38), ...record.all(/^041$/).flatMap((field) => field.texts('a'))];
  for (const code of codes.filter((one) => /^(?!und|mul|zxx)[a-z]{3}$/.test(one)))
    values.add(crosswalk.at('did/langmaterial/language'), languageName(code));
  return values;
}

/** Deleted at its source, or marked so by Fondsite's own staff export. */
function isWithdrawn(record: MarcRecordReader): boolean {
  const marks = Object.values(shippedTranslations()).map(({ messages }) => messages['site.internal']);
  return (
    record.leader.charAt(5) === 'd' || record.all(/^590$/).some(({ rest }) => marks.includes(rest.slice('$a '.length)))
  );
}

function rowOf(file: string, record: MarcRecordReader, level: Level, numbers: ReadonlySet<string>): SourceRow {
  const number = record.control('001').trim();
  const host = withoutAgency(record.first('773$w'));
  const identifier = record.first('099$a', '852$j', '090$ab') || number;
  const title = record.first('245$abnp') || record.first('245$k');
  const written = record.first('351$c') || (record.leader.charAt(7) === 'c' ? 'collection' : '');
  const placing = numbers.has(host) ? [host, ''] : ['', record.first('773$t')];
  const cells = [identifier, title, written, ...placing, isWithdrawn(record) ? 'staff' : '', number];
  const values = valuesOf(record, level).written;
  return { file, number: record.line, cells, values, remarks: record.remarks };
}

function authorityOf(record: MarcRecordReader): AuthorityRow[] {
  const [heading] = record.all(/^1/);
  const kind = KINDS_BY_TAG[heading?.tag ?? ''];
  if (!heading || !kind) return [];
  const name = headingIn(heading, nameIn(heading));
  const links = record.all(/^024$/).flatMap((field) => field.texts('01a').filter(isLinkable));
  const values = {
    other_names: record.all(/^4/).map((field) => ({ name: headingIn(field, nameIn(field)) })),
    note: record
      .all(/^(678|680)$/)
      .map((field) => field.texts('iab').join(' '))
      .join('\n\n'),
    links,
  };
  const born = record.first('046$f', '046$s');
  const died = record.first('046$g', '046$t');
  const date = born || died || kind !== 'people' ? '' : statedDate(heading.phrase('d'), undefined);
  return [
    {
      number: record.line,
      kind,
      identifier: record.control('001').trim(),
      name,
      born,
      died,
      date,
      values,
      isInternal: isWithdrawn(record),
      remarks: record.remarks,
    },
  ];
}

/** Empty if the file has no MARC record. */
export function marcTables(file: string, root: XmlElement, scheme: Scheme): SourceTable[] {
  const level = scheme.levels.at(-1);
  const records = [root, ...descendantsOf(root)]
    .filter((element) => element.name === 'record' && childrenOf(element, 'datafield').length > 0)
    .map((element) => new MarcRecordReader(element));
  const isAuthority = ({ leader }: MarcRecordReader): boolean => leader.charAt(6) === 'z';
  const units = records.filter((record) => !isAuthority(record));
  const numbers = new Set(units.map((record) => record.control('001').trim()).filter(Boolean));
  const rows = level ? units.map((record) => rowOf(file, record, level, numbers)) : [];
  return [
    ...(rows.length > 0 ? [{ file, format: FORMAT, headers: HEADERS, headerRow: 1, rows }] : []),
    ...authorityTables(file, FORMAT, records.filter(isAuthority).flatMap(authorityOf)),
  ];
}
