// AtoM's template for authority records, ISAAR(CPF).
import { nameKey } from '../../../../core/text/name-key.ts';
import type { SourceTable } from '../../readers/table.ts';
import { withholds } from '../../restrictions/cell-restrictions.ts';
import { folded } from '../../restrictions/words.ts';
import { restrictionOf } from '../../columns/headers.ts';
import { authorityTables, type AuthorityRow } from '../authority-rows.ts';

/** AtoM shows these on the record's page. */
const NOTES = {
  history: '',
  places: 'Places',
  legalStatus: 'Legal status',
  functions: 'Functions, occupations and activities',
  mandates: 'Mandates',
  internalStructures: 'Internal structures or genealogy',
  generalContext: 'General context',
};
const OTHER_NAMES = { parallelFormsOfName: 'parallel', standardizedFormsOfName: 'standardised', otherFormsOfName: '' };
const PLACED = ['authorizedFormOfName', 'typeOfEntity', 'datesOfExistence', 'descriptionIdentifier'];
const PERSON_OR_FAMILY = /^(?:perso|pesso|famil|individu|個人|个人|家族|개인)/;

/** Undefined if it is another kind of table. */
export function atomAuthorityTables({ file, headers, rows }: SourceTable): SourceTable[] | undefined {
  const keys = headers.map(nameKey);
  if (!keys.includes('authorizedformofname') || !keys.includes('typeofentity')) return undefined;
  const used = [...PLACED, ...Object.keys(NOTES), ...Object.keys(OTHER_NAMES)].map(nameKey);
  const records = rows.map(({ number, cells, remarks = [] }): AuthorityRow => {
    const cell = (header: string): string => (cells[keys.indexOf(nameKey(header))] ?? '').replace(/^NULL$/, '');
    const notes = Object.entries(NOTES).flatMap(([header, heading]) =>
      cell(header) ? [heading && `## ${heading}`, cell(header)] : [],
    );
    const otherNames = Object.entries(OTHER_NAMES).flatMap(([header, kind]) =>
      cell(header)
        .split('|')
        .filter(Boolean)
        .map((name) => ({ name: name.trim(), ...(kind && { kind }) })),
    );
    const kept = headers.flatMap((header, at) =>
      cells[at] && !used.includes(keys[at] ?? '') ? [[header, cells[at]] as const] : [],
    );
    const type = folded(cell('typeOfEntity'));
    return {
      number,
      kind:
        type === '' || (PERSON_OR_FAMILY.test(type) && !/morale|coletiva|colectiva|juridica/.test(type))
          ? 'people'
          : 'bodies',
      identifier: cell('descriptionIdentifier'),
      name: cell('authorizedFormOfName'),
      date: cell('datesOfExistence'),
      isInternal: headers.some((header, at) => withholds(restrictionOf(header) ?? '', cells[at] ?? '')),
      values: { note: notes.filter(Boolean).join('\n\n'), other_names: otherNames },
      remarks: [...kept, ...remarks],
    };
  });
  return authorityTables(file, 'AtoM', records);
}
