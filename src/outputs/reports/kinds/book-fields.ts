// What a finding aid says of a unit, beyond its reference, title and dates.
import { listOf, message } from '../../../i18n/message.ts';
import type { Translator } from '../../../i18n/translator.ts';
import { showValues } from '../../../core/catalogue/value.ts';
import type { PublishedField, PublishedLevel, PublishedUnit } from '../../../view/view.ts';
import { ACCESS_POINT_ROLES } from '../../../core/schemes/scheme.ts';
import { levelCount } from '../../../view/counts.ts';
import { fieldText } from '../field-text.ts';
import { fieldsCalled } from '../names.ts';
import { labelled } from '../words.ts';
import { rememberedWeakly } from '../../../core/text/remembered.ts';

/** Where a unit is kept, and whether it may be seen. */
const FOR_ORDERING = /^(did\/container|did\/physloc|accessrestrict)/;

const eadOf = ({ ead = [] }: PublishedField): string => ead.map(({ element }) => element).join('/');

/** It says what the unit is about, which needs no label. */
export const isSummary = (field: PublishedField): boolean =>
  !field.internal && /^(scopecontent|did\/abstract)/.test(eadOf(field));

/** An extent or a shelf may be written as a note, and is still only a fact. */
export const isProse = (field: PublishedField): boolean =>
  field.type === 'note' && (isSummary(field) || !eadOf(field).startsWith('did/'));

const isInHeading = ({ level }: PublishedUnit, { key }: PublishedField): boolean =>
  [level.title, level.date, 'identifier', 'number', 'level'].includes(key);

const detailFields = rememberedWeakly((level: PublishedLevel): PublishedField[] => {
  const keys = level.detail.flatMap((reference) => (reference.level === undefined ? [reference.key] : []));
  return fieldsCalled(level, keys);
});

/** The fields of its detailed display that have values. */
export const detailOf = (unit: PublishedUnit): PublishedField[] =>
  detailFields(unit.level).filter((field) => unit.values.has(field.key) && !isInHeading(unit, field));

/** An inventory has its notes, names and whereabouts, unless others are named, and omits what the parent has said. */
export function inventoryFields(unit: PublishedUnit, named: readonly string[] | undefined): PublishedField[] {
  if (named)
    return fieldsCalled(unit.level, named).filter((field) => unit.values.has(field.key) && !isInHeading(unit, field));
  return detailOf(unit).filter((field) => {
    const { key, type, role = '' } = field;
    const isWanted = type === 'note' || ACCESS_POINT_ROLES.includes(role) || FOR_ORDERING.test(eadOf(field));
    const isRepeated = showValues(unit.values.get(key) ?? []) === showValues(unit.parent?.values.get(key) ?? []);
    return isWanted && role !== 'transcription' && !isRepeated && !unit.gathered.includes(key);
  });
}

export const fieldHeadingOf = ({ label, internal }: PublishedField, words: Translator): string =>
  words.text(label) + (internal ? words.say('report.withheld') : '');

export function statementOf(unit: PublishedUnit, field: PublishedField, words: Translator): string {
  const values = unit.values.get(field.key) ?? [];
  const text = field.type === 'note' ? fieldText(field, values, words) : showValues(values);
  return isSummary(field) ? text : labelled(fieldHeadingOf(field, words), text, words);
}

/** `4 系列，11 卷`. */
export function holdingsInWords({ holdings }: PublishedUnit, words: Translator): string {
  const counts = holdings.map(([{ label }, count]) => levelCount(label, count));
  return words.text(listOf(counts, message('citation.separator')));
}
