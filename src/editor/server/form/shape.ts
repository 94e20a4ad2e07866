// A level as the page needs it to draw a form.
import { CATALOGUING_FIELDS } from '../../../storage/history/cataloguing-record.ts';
import type { Field, Level, Scheme } from '../../../core/schemes/scheme.ts';
import type { Form, FormField } from '../../protocol.ts';
import { KEEPING_FIELDS, recordFields } from './record-fields.ts';
import type { Term } from '../../../core/schemes/vocabulary.ts';

function formField(field: Field, isPart: boolean): FormField {
  const { key, label, type, role, repeatable, separators, under, required, staff, open, fixed, also, example, codeOf } =
    field;
  const isCataloguing = !isPart && CATALOGUING_FIELDS.includes(key);
  return {
    ...{ key, label, type, role, repeatable, separators, under, required, staff, fixed, also, example, codeOf },
    open: open || (field.vocabulary?.partial ?? false),
    default: field.default || undefined,
    terms: field.vocabulary && [...field.vocabulary.terms, ...also.map((term) => ({ term, narrower: [] }))],
    parts: field.parts.map((part) => formField(part, true)),
    isSupplied:
      field.inherit || [field.derive, codeOf, field.fromAuthority, field.gather].some((one) => one !== undefined),
    isUnique:
      field.unique ||
      field.derive !== undefined ||
      isCataloguing ||
      ['identifier', 'number'].includes(key) ||
      role === 'link' ||
      role === 'identifier',
    isLunar: field.bothCalendars,
    section: isCataloguing ? 'cataloguing' : KEEPING_FIELDS.includes(field) ? 'keeping' : 'description',
  };
}

/** `lists` has terms for fields that the scheme gives none. Any other word is taken too. */
export function formOf(
  scheme: Scheme,
  level: Level,
  isTop: boolean,
  lists: Readonly<Partial<Record<string, readonly Term[]>>>,
  omitted: readonly string[],
): Form {
  // A numbered unit's place gives its number and identifier. Only a top unit states its number.
  const placed = scheme.numbered ? ['identifier', ...(isTop ? [] : ['number'])] : [];
  const scans = [level.scans?.first, ...(level.scans?.also ?? [])].map((path) => path?.split('.')[0]);
  return {
    key: `${scheme.name}/${level.key}`,
    label: level.label,
    fields: recordFields(level)
      .fields.filter(({ key }) => !placed.includes(key) && !omitted.includes(key))
      .map((field) => formField(field, false))
      .map((field) =>
        lists[field.key]?.length && !field.terms ? { ...field, terms: lists[field.key], open: true } : field,
      )
      .map((field) => (scans.includes(field.key) ? { ...field, isUnique: true } : field)),
  };
}
