// Import lists what a finding aid says of itself under English terms, which readers get in their language.
import type { MessageCode } from '../../i18n/message.ts';

interface HeaderTerm {
  /** Records hold this word, so it stays when its message is reworded. */
  readonly term: string;
  readonly code: MessageCode;
  /** The elements of EAD 2002 and EAD3 that it stands for. */
  readonly elements: readonly string[];
}

export const OTHER_HEADER_TERM = 'Note';

export const HEADER_TERMS: readonly HeaderTerm[] = [
  { term: 'Identifier', code: 'site.header.identifier', elements: ['eadid', 'recordid', 'otherrecordid'] },
  { term: 'Title', code: 'site.header.title', elements: ['titleproper', 'subtitle'] },
  { term: 'Author', code: 'site.header.author', elements: ['author'] },
  { term: 'Sponsor', code: 'site.header.sponsor', elements: ['sponsor'] },
  { term: 'Edition', code: 'site.header.edition', elements: ['editionstmt', 'edition'] },
  { term: 'Publisher', code: 'site.header.publisher', elements: ['publisher'] },
  { term: 'Address', code: 'site.header.address', elements: ['address'] },
  { term: 'Date', code: 'site.header.date', elements: ['date'] },
  { term: 'Number', code: 'site.header.number', elements: ['num'] },
  { term: 'Series', code: 'site.header.series', elements: ['seriesstmt', 'bibseries'] },
  { term: 'Encoding', code: 'site.header.encoding', elements: ['creation'] },
  { term: 'Language', code: 'site.header.language', elements: ['langusage', 'languagedeclaration'] },
  {
    term: 'Rules',
    code: 'site.header.rules',
    elements: ['descrules', 'conventiondeclaration', 'localtypedeclaration'],
  },
  { term: 'Rights', code: 'site.header.rights', elements: ['rightsdeclaration'] },
  { term: 'Revision', code: 'site.header.revision', elements: ['change', 'maintenanceevent'] },
  { term: 'Maintained by', code: 'site.header.maintainer', elements: ['maintenanceagency'] },
  { term: 'Also at', code: 'site.header.alsoAt', elements: ['representation'] },
  { term: 'Source', code: 'site.header.source', elements: ['source'] },
  { term: OTHER_HEADER_TERM, code: 'site.header.note', elements: [] },
];
