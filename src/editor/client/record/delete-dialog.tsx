// Says what a deletion will do before it does it.
import type { VNode } from 'preact';
import type { RecordRow } from '../../protocol.ts';
import { ask, useAnswer } from '../ask.ts';
import { say } from '../language.ts';
import { Alert, areaOf, Dialog, RowList, RowName } from '../parts.tsx';
import { go, routeHref } from '../route.ts';
import { useSession } from '../session.ts';

export interface RecordDialogProps {
  readonly row: RecordRow;
  readonly trail: readonly RecordRow[];
  readonly onClose: () => void;
}

export function DeleteDialog({ row, trail, onClose }: RecordDialogProps): VNode {
  const { tell } = useSession();
  const { answer: plan, failure } = useAnswer('planDeletion', { id: row.id });
  const onConfirm = async (): Promise<void> => {
    const { ticket } = await ask('delete', { id: row.id, records: plan?.records ?? 0 });
    // A folder with no record of its own goes with its last child.
    const standing = await Promise.all(
      trail.map(({ id }) =>
        ask('children', { id }).then(
          () => id,
          () => undefined,
        ),
      ),
    );
    go(routeHref(standing.findLast(Boolean) ?? areaOf(row.id)));
    tell({ text: say('editor.deletedRecord', { identifier: row.identifier }), ticket });
  };
  return (
    <Dialog
      title={say('editor.deleteTheRecord')}
      verb={say('editor.delete')}
      isGrave
      isReady={plan !== undefined && !plan.refusal}
      {...{ onConfirm, onClose }}
    >
      <p class="named">
        <RowName row={row} />
      </p>
      {plan && plan.records > 1 && <p class="alert">{say('editor.deleteCount', { records: plan.records })}</p>}
      {plan && <p>{plan.referrerCount === 0 ? say('editor.noReferrers') : say('editor.referrers')}</p>}
      {!!plan?.broken && <p class="alert">{say('editor.brokenReferrers', { broken: plan.broken })}</p>}
      {plan && <RowList rows={plan.referrers} total={plan.referrerCount} />}
      <p class="hint">{say('editor.undoHint')}</p>
      <Alert label={failure ?? plan?.refusal} />
    </Dialog>
  );
}
