// The units that the catalogue has before the import, each with its collection and its access.
import type { Unit } from '../../catalogue/unit.ts';
import { showValues } from '../../catalogue/value.ts';
import { eachAccess, type Access } from '../../publish/access.ts';
import type { Coded } from '../../publish/unit-codes.ts';
import { withoutMarks } from '../../text/inline.ts';
import { nameKey } from '../../text/name-key.ts';
import type { Draft } from '../draft.ts';
import type { Plan } from '../plan.ts';
import { plainText } from '../settle.ts';

export interface PresentUnit extends Coded {
  readonly top: Unit;
  readonly access: Access;
}

export function presentUnits(plan: Plan): PresentUnit[] {
  const units: PresentUnit[] = [];
  for (const collection of plan.present)
    eachAccess([collection], (unit, access) => units.push({ ...collection, unit, access }));
  return units;
}

export const titleOf = ({ values, level }: Unit): string => nameKey(showValues(values.get(level.title) ?? []));

/** The first value that a row gives the field. */
export function claimedText({ claims }: Draft, key: string): string | undefined {
  const claim = [...claims].find(([field]) => field.key === key)?.[1][0];
  return claim && withoutMarks(plainText(claim.value));
}

export function titleIn(draft: Draft): string {
  const claimed = claimedText(draft, draft.level.title);
  return claimed === undefined ? (draft.existing ? titleOf(draft.existing) : '') : nameKey(claimed);
}
