// Who holds a unit, and what is said of the rights in it.
import { textIn } from '../i18n/label.ts';
import { fullLanguageFor, languageKey } from '../i18n/languages.ts';
import { LICENCE_ADDRESS } from '../core/catalogue/scans/settings.ts';
import { showValue, type Value } from '../core/catalogue/value.ts';
import type { FieldRole } from '../core/schemes/scheme.ts';
import { readLine } from '../core/text/inline.ts';
import { shorten } from '../core/text/shorten.ts';
import type { PublishedUnit, View } from './view.ts';
import { fieldsWithRole } from './level-fields.ts';
import { rememberedWeakly } from '../core/text/remembered.ts';
import { rightsLabel } from './rights-labels.ts';

/** The unit's own, or else that of the nearest unit above. */
function nearestValues(unit: PublishedUnit | undefined, role: FieldRole): readonly Value[] | undefined {
  if (!unit) return undefined;
  const field = fieldsWithRole(unit.level, role).find((one) => !one.internal && unit.values.has(one.key));
  return field ? unit.values.get(field.key) : nearestValues(unit.parent, role);
}

function nearest(unit: PublishedUnit, role: FieldRole): string | undefined {
  const value = nearestValues(unit, role)?.[0];
  return value && showValue(value);
}

export const repositoryOf = (unit: PublishedUnit): string | undefined => nearest(unit, 'repository');

export const archiveName = ({ institution, title, language }: View['settings']): string =>
  textIn(institution ?? title, languageKey(language), fullLanguageFor(language));

/**
 * The address of the licence under which a unit's images stand. A statement in the record or above it beats the site's
 * licence, and gives one only if it is such an address and no more.
 */
export function licenceOf({ settings }: View, unit: PublishedUnit): string | undefined {
  const statement = nearestValues(unit, 'rights');
  if (!statement) return settings.images?.licence;
  const [only] = statement;
  const pieces = statement.length === 1 && typeof only === 'string' ? readLine(only) : [];
  const worded = pieces.filter(({ text }) => /[\p{L}\p{N}]/u.test(text));
  const href = worded.length === 1 ? worded[0]?.href : undefined;
  return href !== undefined && LICENCE_ADDRESS.test(href) ? href : undefined;
}

const addressesIn = rememberedWeakly((statement: readonly Value[]): string[] => {
  const pieces = statement.flatMap((value) =>
    typeof value === 'string' && value.includes('//') ? value.split('\n').flatMap((line) => readLine(line)) : [],
  );
  return [...new Set(pieces.flatMap(({ href }) => (href !== undefined && rightsLabel(href) ? href : [])))];
});

/** The standard statements and licences that a unit's rights name, whatever else they say. */
export function rightsAddressesOf(unit: PublishedUnit): readonly string[] {
  const statement = nearestValues(unit, 'rights');
  return statement ? addressesIn(statement) : [];
}

/** Where nobody has stated any, the holder's name at least gives the credit. */
export function rightsOf({ settings }: View, unit: PublishedUnit): string {
  return shorten(
    nearest(unit, 'rights') ?? settings.images?.rights ?? repositoryOf(unit) ?? archiveName(settings),
    1000,
  );
}
