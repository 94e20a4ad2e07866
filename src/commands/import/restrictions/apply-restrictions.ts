// Once every row has been placed: sees that each restriction reaches the record that it is meant for.
import { NEVER } from '../../../core/catalogue/restrictions/restriction.ts';
import type { PlannedUnit } from '../planned-unit.ts';
import type { ImportPlan } from '../plan.ts';
import type { SourceRow } from '../readers/table.ts';
import { restrictCopies } from './copies.ts';
import { closeLookalikes, reportLeftOpen } from './near-misses.ts';
import { plannedAccess, restrictUntil } from './planned-access.ts';
import { presentUnits } from './present-units.ts';
import { applyTakedowns } from './takedowns.ts';

/** An import moves no record, so one that a row puts elsewhere needs the restrictions of that place in its own file. */
function inheritFromOtherParents(plannedUnits: readonly PlannedUnit[]): void {
  const moved = plannedUnits.filter(({ otherParents }) => otherParents.length > 0);
  const inherit = (plannedUnit: PlannedUnit): boolean[] =>
    plannedUnit.otherParents.flatMap(([parent, row]) => {
      const { record, imagesAllowed, imagesEmbargo } = plannedAccess(parent);
      return [
        restrictUntil(plannedUnit, 'record', record, row),
        restrictUntil(plannedUnit, 'images', imagesAllowed === false ? NEVER : imagesEmbargo, row),
      ];
    });
  // The other parent may itself have been moved.
  while (moved.flatMap(inherit).includes(true));
}

/** `registerRows` are withheld for what their table is. */
export function applyRestrictions(plan: ImportPlan, registerRows: ReadonlySet<SourceRow>): void {
  const present = presentUnits(plan);
  inheritFromOtherParents(plan.plannedUnits);
  closeLookalikes(plan, plan.plannedUnits, present);
  applyTakedowns(plan, present, registerRows);
  restrictCopies(plan, present);
  inheritFromOtherParents(plan.plannedUnits);
  reportLeftOpen(plan, plan.plannedUnits, present);
}
