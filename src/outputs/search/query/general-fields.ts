// The fields of the advanced search that mean the same in every scheme.
import type { MessageCode } from '../../../i18n/message.ts';
import type { Slot } from '../format.ts';

interface GeneralField {
  readonly label: MessageCode;
  readonly covers: (slot: Slot) => boolean;
  /** The slots whose matches may serve the units beneath. */
  readonly carries?: (slot: Slot) => boolean;
  readonly hasIdentifiers?: boolean;
}

const isTitle = (slot: Slot): boolean => slot.isTitle;

const withRole = (role: 'person' | 'place' | 'subject'): GeneralField => ({
  label: `search.facet.${role}`,
  covers: (slot) => slot.role === role,
  carries: (slot) => slot.role === role && slot.carries,
});

export const GENERAL_FIELDS: ReadonlyMap<string, GeneralField> = new Map<string, GeneralField>([
  [
    'keyword',
    { label: 'search.keywordFields', covers: (slot) => slot.isKeyword, carries: isTitle, hasIdentifiers: true },
  ],
  ['any', { label: 'search.anyField', covers: () => true, carries: isTitle, hasIdentifiers: true }],
  ['title', { label: 'site.title', covers: isTitle, carries: isTitle }],
  ['under', { label: 'search.titleOrAbove', covers: isTitle }],
  ['identifier', { label: 'search.identifier', covers: () => false, hasIdentifiers: true }],
  ['person', withRole('person')],
  ['place', withRole('place')],
  ['subject', withRole('subject')],
  ['date', { label: 'search.date', covers: (slot) => slot.dates === 'main' }],
]);
