// EAC-CPF, in its first form and in 2.0, as authority records.
import { writeProse } from '../../../core/text/prose.ts';
import type { Plain } from '../../../core/yaml/node.ts';
import { isLinkable } from '../../../core/text/inline.ts';
import { statedDate } from '../hierarchy/components/stated-date.ts';
import type { SourceTable } from '../readers/table.ts';
import { childrenOf, descendantsOf, type XmlElement } from '../readers/xml/element.ts';
import { authorityTables, type AuthorityRow } from './authority-rows.ts';
import { blocksOf } from './ead/block-content.ts';
import { isInternal } from './ead/components.ts';
import { noteOf, publicPart } from './ead/foreign-description.ts';
import { wordsOf } from './ead/inline-content.ts';

const NOTES = new Map([
  ['bioghist', ''],
  ['places', 'Places'],
  ['place', 'Places'],
  ['legalstatuses', 'Legal status'],
  ['legalstatus', 'Legal status'],
  ['functions', 'Functions'],
  ['function', 'Functions'],
  ['mandates', 'Mandates'],
  ['mandate', 'Mandates'],
  ['languagesused', 'Languages'],
  ['languageused', 'Languages'],
  ['structureorgenealogy', 'Structure or genealogy'],
  ['generalcontext', 'General context'],
]);

const within = (element: XmlElement | undefined, ...names: string[]): XmlElement[] =>
  element ? descendantsOf(element).filter(({ name }) => names.includes(name)) : [];

function dateOf(element: XmlElement | undefined): string {
  const wording = element ? wordsOf(element) : '';
  const digits = element?.attributes['standarddate'];
  return statedDate(wording === digits ? '' : wording, digits);
}

function datesOf(holder: XmlElement | undefined): { born: string; died: string; date: string } {
  const [born, died, date] = ['fromdate', 'todate', 'date'].map((name) => dateOf(within(holder, name)[0]));
  return { born: born ?? '', died: died ?? '', date: born || died ? '' : (date ?? '') };
}

function officeIn(occupation: XmlElement): Plain[] {
  const title = wordsOf(childrenOf(occupation, 'term'));
  const { born, died, date } = datesOf(occupation);
  const dates: Plain = born || died ? { ...(born && { start: born }), ...(died && { end: died }) } : date;
  return title ? [{ title, ...(dates && { date: dates }) }] : [];
}

const nameIn = (entry: XmlElement): string =>
  childrenOf(entry, 'part')
    .map(wordsOf)
    .filter(Boolean)
    .reduce((name, part) => (name === '' ? part : `${name.replace(/,$/, '')}, ${part}`), '');

const isAuthorised = (entry: XmlElement): boolean =>
  entry.attributes['status'] === 'authorized' ||
  entry.attributes['preferredform'] === 'true' ||
  childrenOf(entry, 'authorizedform', 'preferredform').length > 0;

function noteIn(element: XmlElement): string {
  const heading = NOTES.get(element.name);
  const isProse = element.name === 'bioghist' || childrenOf(element, 'p').length > 0;
  const text = isProse ? writeProse(blocksOf(element, 'foreign')) : wordsOf(element);
  return heading && text ? `## ${heading}\n\n${text}` : text;
}

function recordOf(whole: XmlElement): AuthorityRow {
  const remarks: (readonly [string, string])[] = [];
  const [cpf] = within(whole, 'cpfdescription');
  const isHidden = [whole, ...within(whole, 'cpfdescription', 'identity')].some(isInternal);
  const record = isHidden ? whole : publicPart(whole, remarks);
  const [type] = within(cpf, 'entitytype');
  const kind = /^corporate/i.test(type?.attributes['value'] ?? (type ? wordsOf(type) : '')) ? 'bodies' : 'people';
  const entries = within(record, 'nameentry');
  const main = entries.find(isAuthorised) ?? entries[0];
  const described = within(record, 'description').flatMap((description) => childrenOf(description));
  const occupations = kind === 'people' ? within(record, 'occupation') : [];
  const ids = within(record, 'entityid', 'identityid').map((id) => ({
    text: wordsOf(id),
    url: id.attributes['valueuri'] ?? wordsOf(id),
  }));
  const isPlaced = ({ name }: XmlElement): boolean =>
    NOTES.has(name) || name === 'existdates' || (occupations.length > 0 && /^occupations?$/.test(name));
  const others = [
    ...described.filter((element) => !isPlaced(element)),
    ...within(record, 'relations', 'sources', 'maintenancehistory'),
  ];
  remarks.push(...others.map((element) => [element.name, noteOf(element)] as const));
  remarks.push(...ids.filter(({ url }) => !isLinkable(url)).map(({ text }) => ['entityId', text] as const));
  return {
    number: whole.line,
    kind,
    // Fondsite's own export puts the kind before the id.
    identifier: wordsOf(within(record, 'recordid').slice(0, 1)).replace(`${kind}/`, ''),
    name: main ? nameIn(main) : '',
    ...datesOf(within(record, 'existdates')[0]),
    isInternal: isHidden,
    remarks: remarks.filter(([, text]) => text !== ''),
    values: {
      other_names: entries
        .filter((entry) => entry !== main)
        .map((entry) => {
          const type = entry.attributes['localtype'];
          return { name: nameIn(entry), ...(type && { kind: type }) };
        }),
      offices: occupations.flatMap(officeIn),
      note: described
        .filter(({ name }) => NOTES.has(name))
        .map(noteIn)
        .filter(Boolean)
        .join('\n\n'),
      links: ids.filter(({ url }) => isLinkable(url)).map(({ text, url }) => (/^[a-z]+:\S/.test(text) ? text : url)),
    },
  };
}

/** Empty if the file has no such record. A harvested file may hold several. */
export function eacTables(file: string, root: XmlElement): SourceTable[] {
  const records = [root, ...descendantsOf(root)].filter(({ name }) => name === 'eac' || name === 'eac-cpf');
  return authorityTables(file, 'EAC-CPF', records.map(recordOf));
}
