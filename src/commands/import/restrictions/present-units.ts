// The units that the catalogue has before the import, each with its collection and its access.
import type { Unit } from '../../../core/catalogue/unit.ts';
import { showValues } from '../../../core/catalogue/value.ts';
import { eachAccess, type Access } from '../../../gate/access.ts';
import type { Coded } from '../../../gate/unit-codes.ts';
import { withoutMarks } from '../../../core/text/inline.ts';
import { nameKey } from '../../../core/text/name-key.ts';
import type { PlannedUnit } from '../planned-unit.ts';
import type { ImportPlan } from '../plan.ts';
import { plainText } from '../write/resolve-conflicts.ts';

export interface PresentUnit extends Coded {
  readonly top: Unit;
  readonly access: Access;
}

export function presentUnits(plan: ImportPlan): PresentUnit[] {
  const units: PresentUnit[] = [];
  for (const collection of plan.present)
    eachAccess([collection], (unit, access) => units.push({ ...collection, unit, access }));
  return units;
}

export const titleKeyOf = ({ values, level }: Unit): string => nameKey(showValues(values.get(level.title) ?? []));

/** The first value that a row gives the field. */
export function claimedText({ claims }: PlannedUnit, key: string): string | undefined {
  const claim = [...claims].find(([field]) => field.key === key)?.[1][0];
  return claim && withoutMarks(plainText(claim.value));
}

export function titleIn(plannedUnit: PlannedUnit): string {
  const claimed = claimedText(plannedUnit, plannedUnit.level.title);
  return claimed === undefined ? (plannedUnit.existing ? titleKeyOf(plannedUnit.existing) : '') : nameKey(claimed);
}
