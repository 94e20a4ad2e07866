// ArchivesSpace's spreadsheet of archival objects, by the field codes in its first row.
import { EAD_NOTES } from '../../../../core/schemes/ead-path.ts';
import { statedDate } from '../../hierarchy/components/stated-date.ts';
import { isYes } from '../../restrictions/words.ts';
import { addTagging, fieldForAgent, type Agent } from '../agents.ts';
import { crosswalkOf } from '../ead/crosswalk.ts';
import { containerText, dateQualifiersFrom, languageName } from '../ead/did-values.ts';
import { extentStatement } from '../ead/extents.ts';
import type { RowReader } from './row-reader.ts';

/** A group of columns is repeated with a number. Older templates have none on the first. */
const COPIES = [1, 2, 3, 4, 5, 6, 7, 8, 9];
const NOTES_IN_DID: Readonly<Record<string, string>> = {
  abstract: 'did/abstract',
  dimensions: 'did/physdesc/dimensions',
  langmaterial: 'did/langmaterial',
  materialspec: 'did/materialspec',
  physdesc: 'did/physdesc/extent',
  physfacet: 'did/physdesc/physfacet',
  physloc: 'did/physloc',
};
const AGENTS = { people: 'persname', families: 'famname', corporate_entities: 'corpname' } as const;
const SUBJECTS: Readonly<Record<string, string>> = {
  geographic: 'controlaccess/geogname',
  genre_form: 'did/physdesc/genreform',
  function: 'controlaccess/function',
  occupation: 'controlaccess/occupation',
  uniform_title: 'controlaccess/title',
};

const copyOf = (code: string, copy: number): string[] => [`${code}_${copy}`, ...(copy === 1 ? [code] : [])];

function readDate(row: RowReader, copy: number): void {
  const take = (code: string): string => row.take(...copyOf(code, copy));
  const ends = [take('begin'), take('end')].filter(Boolean);
  const isBulk = /^bulk/i.test(take('date_type'));
  const era = /^bce$/i.test(take('date_era')) ? ' BCE' : '';
  const expression = take('expression');
  const wording = expression || (isBulk || era ? ends.join('-') + era : '');
  const qualifiers = dateQualifiersFrom({
    datechar: take('dates_label'),
    certainty: take('date_certainty'),
    calendar: take('date_calendar'),
  });
  const worded = isBulk && wording !== '' && !/bulk/i.test(wording) ? `bulk ${wording}` : wording;
  row.put(crosswalkOf(row.level).at('did/unitdate'), statedDate(worded, era ? undefined : ends.join('~'), qualifiers));
}

function readExtent(row: RowReader, copy: number): void {
  const take = (code: string): string => row.take(...copyOf(code, copy));
  const amount = `${take('number')} ${take('extent_type')}`.trim();
  take('portion');
  const statement = extentStatement(amount, take('container_summary'), [take('physical_details'), take('dimensions')]);
  row.put(crosswalkOf(row.level).at('did/physdesc/extent'), statement);
}

/** Its columns are `type_1` and `indicator_1` for the box, and `type_1_2` for the box of a second copy. */
function readContainers(row: RowReader): void {
  const crosswalk = crosswalkOf(row.level);
  const suffixes = COPIES.flatMap((copy) => [1, 2, 3].map((depth) => (copy === 1 ? `_${depth}` : `_${depth}_${copy}`)));
  const typeAt = (suffix: string): string => row.peek(`type${suffix}`) || (suffix.startsWith('_1') ? 'Box' : '');
  const filled = suffixes.filter((suffix) => row.peek(`indicator${suffix}`));
  const general = crosswalk.at('did/container');
  const fields = filled.map((suffix) => crosswalk.at('did/container', { type: typeAt(suffix) }));
  const areApart = !fields.includes(general) && new Set(fields).size === fields.length;
  for (const [at, suffix] of filled.entries()) {
    const number = row.take(`indicator${suffix}`);
    row.take(`type${suffix}`);
    row.put(areApart ? fields[at] : general, areApart ? number : containerText(typeAt(suffix), number));
  }
}

function readNotes(row: RowReader): void {
  const crosswalk = crosswalkOf(row.level);
  for (const element of [...EAD_NOTES, ...Object.keys(NOTES_IN_DID)]) {
    for (const suffix of ['', '_2']) {
      const text = row.take(`n_${element}${suffix}`);
      const label = text && !(element in NOTES_IN_DID) ? row.take(`l_${element}${suffix}`) : '';
      row.put(crosswalk.at(NOTES_IN_DID[element] ?? element), label ? `## ${label}\n\n${text}` : text);
    }
  }
  const isRestricted = isYes(row.take('restrictions_flag')) && !row.peek('n_accessrestrict');
  row.put(crosswalk.at('accessrestrict'), isRestricted ? 'Restrictions apply.' : '');
}

function readAgents(row: RowReader, copy: number): void {
  for (const [group, element] of Object.entries(AGENTS)) {
    const take = (code: string): string => row.take(...copyOf(`${group}_agent_${code}`, copy));
    const stated = take('role').toLowerCase();
    const relation = stated === 'source' || stated === 'subject' ? stated : 'creator';
    const agent: Agent = { name: take('header'), element, relation, role: take('relator') };
    const field = fieldForAgent(row.level, agent);
    row.put(field, agent.name);
    if (field && agent.name) addTagging(row, field, agent);
  }
}

/** ArchivesSpace publishes a digital object, and each further file of it, only where the cell says so. */
function readDigitalObject(row: RowReader): void {
  const isPublished = isYes(row.peek('digital_object_publish', 'digital_object_link_publish'));
  const files = [
    ['rep_file_uri', 'digital_object_link'],
    ...(isYes(row.peek('nonrep_publish')) ? [['nonrep_file_uri']] : []),
  ];
  for (const [at, headers] of files.entries()) {
    const href = row.take(...headers);
    const title = row.take(...(at === 0 ? ['rep_caption', 'digital_object_title'] : ['nonrep_caption']));
    row.put(crosswalkOf(row.level).links, isPublished && href ? { href, ...(title && { title }) } : '');
  }
}

export function readArchivesSpaceRow(row: RowReader): void {
  const crosswalk = crosswalkOf(row.level);
  for (const copy of COPIES) {
    readDate(row, copy);
    readExtent(row, copy);
    readAgents(row, copy);
    row.put(crosswalk.at('did/langmaterial/language'), languageName(row.take(...copyOf('l_lang', copy))));
    const type = row.take(`subject_${copy}_type`).toLowerCase().replace(/\W+/g, '_');
    row.put(
      crosswalk.at(Object.hasOwn(SUBJECTS, type) ? (SUBJECTS[type] ?? '') : 'controlaccess/subject'),
      row.take(`subject_${copy}_term`),
    );
  }
  readContainers(row);
  readNotes(row);
  readDigitalObject(row);
}
