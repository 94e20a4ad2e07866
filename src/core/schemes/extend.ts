import { ANY_LANGUAGE } from '../../i18n/label.ts';
import { FULL_LANGUAGES } from '../../i18n/languages.ts';
import type { SchemeSource } from './format.ts';

const isMapping = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

const LABEL_KEYS = ['label', 'title', 'footer', 'total', 'wording'];

/** A label that gives only further languages adds to the earlier one. Any other renames the thing. */
const isRenaming = (key: string, value: Record<string, unknown>): boolean =>
  LABEL_KEYS.includes(key) && [ANY_LANGUAGE, ...FULL_LANGUAGES].some((language) => typeof value[language] === 'string');

/** Mappings merge key by key, in the order of the first; anything else is replaced. */
export function overlay<Source extends object>(base: Source, addition: Source): Source {
  const merged: Record<string, unknown> = { ...(base as Record<string, unknown>) };
  const label: unknown = Reflect.get(addition, 'label');
  // A new label also replaces the `source_label` of the old one.
  if (isMapping(label) && isRenaming('label', label)) delete merged['source_label'];
  for (const [key, value] of Object.entries(addition)) {
    const earlier = Object.hasOwn(merged, key) ? merged[key] : undefined;
    merged[key] = isMapping(earlier) && isMapping(value) && !isRenaming(key, value) ? overlay(earlier, value) : value;
  }
  return merged as Source;
}

export function extendScheme(base: SchemeSource, addition: SchemeSource): SchemeSource {
  const merged = overlay(base, addition);
  // A field that an archive adds to a level would otherwise be stored and never shown.
  for (const [key, { fields = {}, detail }] of Object.entries(addition.levels ?? {})) {
    const before = base.levels?.[key];
    const after = merged.levels?.[key];
    if (detail || !before?.detail || !after) continue;
    after.detail = [...before.detail, ...Object.keys(fields).filter((field) => !before.fields?.[field])];
  }
  return merged;
}
