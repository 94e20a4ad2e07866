// The types and roles that a scheme may give a field.

export const FIELD_TYPES = ['text', 'note', 'integer', 'date', 'numbers', 'group'] as const;
export const ROLES = [
  'person',
  'body',
  'agent',
  'place',
  'subject',
  'work',
  'unit',
  'type',
  'identifier',
  'persistent',
  'repository',
  'link',
  'rights',
  'transcription',
  'header',
  'coordinates',
  'labelled',
  'tagging',
] as const;

/** How a field holds for the units beneath: as a warning, as a note on access, from every level above, or from the nearest. */
export const CONTEXTS = ['warning', 'access', 'all', 'nearest'] as const;

/** Why an original leaves the storeroom. */
export const PURPOSES = ['reader', 'exhibition', 'copying', 'conservation'] as const;
export type Purpose = (typeof PURPOSES)[number];
