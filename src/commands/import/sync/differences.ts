// What the catalogue has and its sources no longer do: whole units, and values.
import type { Unit } from '../../../core/catalogue/unit.ts';
import { isGroup, showValue, type Value } from '../../../core/catalogue/value.ts';
import type { Field } from '../../../core/schemes/scheme.ts';
import { isLinkable } from '../../../core/text/inline.ts';
import { CATALOGUING_FIELDS } from '../../../storage/history/cataloguing-record.ts';
import { firstRowUnder, type PlannedCollection, type PlannedUnit } from '../planned-unit.ts';

/** A sync keeps for staff what it takes from a field, under the field's name with this ending. */
export const BEFORE_SYNC = ' (before sync)';
/** The name under which a record says that a sync withheld it. */
export const WITHHELD_BY_SYNC = 'Withheld by sync';

/** Those with records of their own, for which and beneath which the files have nothing. */
export function absentUnits(plannedCollection: PlannedCollection): Unit[] {
  return plannedCollection.units.filter(({ identifier, hasRecord }) => {
    const plannedUnit = plannedCollection.plannedUnits.get(identifier);
    return hasRecord && !(plannedUnit && firstRowUnder(plannedUnit));
  });
}

/** It names a file in the scans folder. */
export function isLocalLink(value: Value): boolean {
  const href = isGroup(value) ? value.parts.get('href')?.[0] : value;
  return href !== undefined && !isLinkable(showValue(href));
}

/** Restrictions, and what only this catalogue knows of its scans. */
function staysInSync(field: Field, { scheme, level }: PlannedUnit): boolean {
  const { scans, rightToLeft } = level;
  const keys = [
    scheme.access.record?.field,
    scheme.access.images?.field,
    typeof rightToLeft === 'object' && rightToLeft.field,
  ]
    .concat([scans?.first, scans?.last, scans?.count, ...(scans?.also ?? [])].map((path) => path?.split('.')[0]))
    .concat(CATALOGUING_FIELDS, 'identifier', 'number', 'level');
  return field.staff || keys.includes(field.key);
}

/** The fields that the record has a value in, where its source has a place for one and leaves it empty. */
export function emptiedFields(plannedUnit: PlannedUnit): Field[] {
  const { existing, covered, cleared, presets, parent } = plannedUnit;
  return (existing?.level.fields ?? []).filter((field) => {
    const { key } = field;
    const values = existing?.values.get(key);
    if (!values || !covered.has(key) || plannedUnit.claimsFor(key).length > 0 || presets.has(key)) return false;
    const isSupplied =
      (field.inherit &&
        plannedUnit.lineage.some((above) => above !== plannedUnit && above.existing?.values.get(key) === values)) ||
      (field.derive ?? field.fixed) !== undefined ||
      values.every((value) => showValue(value) === field.default) ||
      (!parent && key === plannedUnit.level.title);
    const isScans = field.role === 'link' && values.every(isLocalLink);
    return (
      !isSupplied && !isScans && !staysInSync(field, plannedUnit) && ![...cleared.keys()].some((one) => one.key === key)
    );
  });
}
