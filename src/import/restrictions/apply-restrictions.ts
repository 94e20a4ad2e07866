// Once every row has been placed: sees that each restriction reaches the record that it is meant for.
import { NEVER } from '../../catalogue/restrictions/restriction.ts';
import type { Draft } from '../draft.ts';
import type { Plan } from '../plan.ts';
import type { Row } from '../table.ts';
import { restrictCopies } from './copies.ts';
import { closeLookalikes, reportLeftOpen } from './near-misses.ts';
import { plannedAccess, restrictUntil } from './planned-access.ts';
import { presentUnits } from './present-units.ts';
import { applyTakedowns } from './takedowns.ts';

/** An import moves no record, so one that a row puts elsewhere needs the restrictions of that place in its own file. */
function inheritFromOtherParents(drafts: readonly Draft[]): void {
  const moved = drafts.filter(({ otherParents }) => otherParents.length > 0);
  const inherit = (draft: Draft): boolean[] =>
    draft.otherParents.flatMap(([parent, row]) => {
      const { record, imagesAllowed, imagesEmbargo } = plannedAccess(parent);
      return [
        restrictUntil(draft, 'record', record, row),
        restrictUntil(draft, 'images', imagesAllowed === false ? NEVER : imagesEmbargo, row),
      ];
    });
  // The other parent may itself have been moved.
  while (moved.flatMap(inherit).includes(true));
}

/** `registerRows` are withheld for what their table is. */
export function applyRestrictions(plan: Plan, registerRows: ReadonlySet<Row>): void {
  const present = presentUnits(plan);
  inheritFromOtherParents(plan.drafts);
  closeLookalikes(plan, plan.drafts, present);
  applyTakedowns(plan, present, registerRows);
  restrictCopies(plan, present);
  inheritFromOtherParents(plan.drafts);
  reportLeftOpen(plan, plan.drafts, present);
}
