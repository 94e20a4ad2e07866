// What one source says of one unit, where the source already knows its own tree.
import { classify } from '../../../../core/catalogue/placement.ts';
import { EMBARGO_KEYS, type Embargoes } from '../../../../core/catalogue/restrictions/embargo.ts';
import { NEVER } from '../../../../core/catalogue/restrictions/restriction.ts';
import { splitValues } from '../../../../core/catalogue/split-values.ts';
import { fieldOf, type Field } from '../../../../core/schemes/scheme.ts';
import { fillTemplate } from '../../../../core/text/template.ts';
import type { Plain } from '../../../../core/yaml/node.ts';
import type { PlannedUnit } from '../../planned-unit.ts';
import { isWithheld, restrictUntil } from '../../restrictions/planned-access.ts';
import { canonicalValue, canonicalValues } from '../../canonical-value.ts';
import type { SourceRow } from '../../readers/table.ts';
import { numbersOf } from './numbered-places.ts';

export interface Description {
  readonly row: SourceRow;
  /** By field key. An empty text takes a record's value away. */
  readonly values: Map<string, Plain>;
  /** For staff, by name. */
  readonly kept: (readonly [name: string, text: string])[];
  /** The audience that the source states for this unit itself. */
  audience?: string;
  readonly embargoes?: Embargoes;
  /** The ids of the authorities that it means. */
  readonly authorities?: string;
  /** The source keeps it from the public, whatever the reason. */
  isInternal: boolean;
  /** It came from Fondsite, and so repeats what the scheme and the ancestors supply. */
  readonly isExported?: boolean;
  /** It was edited from the record as that now stands, so its changes are meant and the old values need no keeping. */
  readonly isEdit?: boolean;
  /** The keys of which the edited export showed only a part, so that an edit cannot speak for the rest. */
  readonly partial?: ReadonlySet<string>;
  /** The keys of the fields that the source has a place for. */
  readonly covered?: readonly string[];
}

/** Values as a record would hold them, in a list wherever one text would be split. */
export function asWritten(field: Field, values: readonly Plain[]): Plain {
  const [only = ''] = values;
  const wouldSplit =
    typeof only === 'string' && field.repeatable && field.type !== 'date' && splitValues(only, field).length > 1;
  return values.length > 1 || wouldSplit ? [...values] : only;
}

function inheritedSense(plannedUnit: PlannedUnit | undefined, field: Field): string | undefined {
  if (!plannedUnit) return undefined;
  const [claim] = plannedUnit.claimsFor(field.key);
  const present = plannedUnit.existing?.values.get(field.key);
  return claim
    ? canonicalValue(field, claim.value)
    : present
      ? canonicalValues(present)
      : inheritedSense(plannedUnit.parent, field);
}

/** Whether a record that left the value out would get it all the same. */
function isSupplied(plannedUnit: PlannedUnit, field: Field, value: Plain): boolean {
  const { scheme, level, identifier } = plannedUnit;
  const isNamed = field.key === level.title && level.names !== undefined;
  if (!isNamed && !field.inherit && (field.derive ?? field.fixed ?? field.default) === undefined) return false;
  const numbers = numbersOf(plannedUnit);
  const given =
    (isNamed ? classify(scheme, level, numbers).name : undefined) ??
    (field.derive &&
      fillTemplate(field.derive, (place) =>
        place === 'identifier' && scheme.numbered ? identifier : numbers.get(place),
      ));
  if (field.derive && given === undefined) return false;
  const inherited = given === undefined && field.inherit ? inheritedSense(plannedUnit.parent, field) : undefined;
  return (
    canonicalValue(field, value) === (inherited ?? canonicalValue(field, given ?? field.fixed ?? field.default ?? ''))
  );
}

export function state(plannedUnit: PlannedUnit, description: Description): void {
  const { row, values, kept, audience, isInternal, isExported = false, isEdit, partial } = description;
  const claim = { row, isOwn: true, isWithheld: false, isEdit };
  for (const [key, value] of values) {
    const field = fieldOf(plannedUnit.level, key);
    if (!field || (plannedUnit.scheme.numbered && (key === 'number' || key === 'identifier'))) continue;
    const own = { ...claim, value, isEdit: isEdit && !partial?.has(key) };
    if (value === '') plannedUnit.cleared.set(field, own);
    else plannedUnit.claim(field, { ...own, isImplied: isExported && isSupplied(plannedUnit, field, value) });
  }
  for (const key of description.covered ?? []) plannedUnit.covered.add(key);
  for (const [name, text] of kept) if (text !== '') plannedUnit.keep(name, text);
  if (audience !== undefined) plannedUnit.audiences.push({ ...claim, value: audience });
  for (const key of EMBARGO_KEYS) {
    const value = description.embargoes?.[key];
    if (value !== undefined) plannedUnit.embargoes.push({ key, value, row });
  }
  // Fondsite's own export marks what an embargo withholds, and that must not outlast the embargo.
  if (isInternal && !(isExported && isWithheld(plannedUnit))) restrictUntil(plannedUnit, 'record', NEVER, row);
  // A public export lacks the ids of withheld authorities, so only an edit takes one away.
  const staying = isEdit && !partial?.has('authorities') ? [] : (plannedUnit.existing?.authorities ?? []);
  const named = description.authorities?.split(/\s*;\s*/);
  plannedUnit.authorities ??= named && [...new Set([...staying, ...named])].filter(Boolean).join('; ');
  plannedUnit.isInternal ||= isInternal;
  plannedUnit.rows.push(row);
}
