// A form's fields: the level's own, and the keys that any record may have.
import type { Label } from '../../../i18n/label.ts';
import { recordKeyOf } from '../../../core/catalogue/record-keys.ts';
import { EMBARGO_KEYS, embargoKeyOf, EMBARGOES } from '../../../core/catalogue/restrictions/embargo.ts';
import { AUDIENCES } from '../../../core/catalogue/audience.ts';
import { AUDIENCE_LABELS, RECORD_KEY_LABELS, STAFF_ONLY_PARTS } from '../../../commands/changes/record-key-labels.ts';
import type { Field, Level, Target } from '../../../core/schemes/scheme.ts';
import { Targets } from '../../../core/schemes/targets.ts';
import { mergeVocabulary } from '../../../core/schemes/vocabulary.ts';

/** The fields of a record or a group, and the one that a written key names. */
export interface FieldSet {
  readonly fields: readonly Field[];
  readonly find: (written: string) => Target | undefined;
}

const plainField = (key: string, label: Label, more: Partial<Field> = {}): Field => ({
  ...{ key, label, type: 'text', repeatable: false, parts: [], aliases: [], also: [] },
  ...{
    required: false,
    recommended: false,
    unique: false,
    inherit: false,
    staff: false,
    open: false,
    bothCalendars: false,
  },
  ...more,
});

export const STAFF_ONLY_FIELD = plainField('staff_only', RECORD_KEY_LABELS.staff_only, {
  ...{ type: 'group', repeatable: true, staff: true },
  parts: [
    plainField('name', STAFF_ONLY_PARTS.name),
    plainField('text', STAFF_ONLY_PARTS.text, { type: 'note', repeatable: true }),
  ],
});
const AUDIENCE = plainField('audience', RECORD_KEY_LABELS.audience, {
  vocabulary: mergeVocabulary('audience', [
    { terms: AUDIENCES.map((term) => ({ term, label: AUDIENCE_LABELS[term] })) },
  ]),
});
const EMBARGO_FIELDS = EMBARGO_KEYS.map((key) => plainField(key, EMBARGOES[key].label, { example: 'yyyy-mm-dd' }));
const LAST = [
  plainField('position', RECORD_KEY_LABELS.position, { type: 'integer', unique: true }),
  plainField('authorities', RECORD_KEY_LABELS.authorities, { repeatable: true, separators: ',;，；、' }),
  STAFF_ONLY_FIELD,
];
export const KEEPING_FIELDS: readonly Field[] = [AUDIENCE, ...EMBARGO_FIELDS, ...LAST];

export function recordFields(level: Level): FieldSet {
  const embargoes = EMBARGO_FIELDS.filter(({ key }) => embargoKeyOf(key, level));
  return {
    fields: [AUDIENCE, ...embargoes, ...level.fields, ...LAST],
    find: (written) => {
      const key = recordKeyOf(written) ?? embargoKeyOf(written, level);
      const field = KEEPING_FIELDS.find((one) => one.key === key);
      return key ? field && { field, path: [] } : level.targets.get(written);
    },
  };
}

export function partFields({ parts }: Field): FieldSet {
  const targets = new Targets(parts);
  return { fields: parts, find: (written) => targets.get(written) };
}
