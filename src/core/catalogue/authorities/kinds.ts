import type { FieldRole } from '../../schemes/scheme.ts';

/** The folders under `authorities/`, and the levels of the scheme `_authorities`. */
export const KINDS = ['people', 'bodies', 'places', 'subjects', 'works'] as const;
export type Kind = (typeof KINDS)[number];

/** Where a field's value is looked up, the likeliest first. An office can sign a document as a person does. */
export const KINDS_BY_ROLE: Readonly<Partial<Record<FieldRole, readonly Kind[]>>> = {
  person: ['people', 'bodies'],
  agent: ['people', 'bodies'],
  body: ['bodies'],
  place: ['places'],
  subject: ['subjects'],
  work: ['works'],
};

export const MARKED_KINDS: readonly Kind[] = ['people', 'bodies', 'places'];
