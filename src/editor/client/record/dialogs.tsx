// Deleting and moving: each says what it will do before it does it.
import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import type { RecordRow } from '../../protocol.ts';
import { ask, useAnswer } from '../ask.ts';
import { Combobox } from '../controls/combobox.tsx';
import { say, worded } from '../language.ts';
import { Alert, Dialog, RowList, RowName } from '../parts.tsx';
import { go, hrefOf } from '../route.ts';
import { useSession } from '../session.ts';
import { Steps } from './steps.tsx';

interface Props {
  readonly row: RecordRow;
  readonly trail: readonly RecordRow[];
  readonly onClose: () => void;
}

const areaOf = ({ id }: RecordRow): string => id.split('/')[0] ?? '';

export function DeleteDialog({ row, trail, onClose }: Props): VNode {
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
    go(hrefOf(standing.findLast(Boolean) ?? areaOf(row)));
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

export function MoveDialog({ row, trail, onClose }: Props): VNode {
  const { tell } = useSession();
  const [destination, setDestination] = useState({
    parent: trail.at(-1)?.id ?? '',
    names: [] as readonly (string | null)[],
  });
  const [sought, setSought] = useState('');
  const found = useAnswer('find', { text: sought, within: areaOf(row) }, 0, 80).answer?.rows ?? [];
  const kinds = useAnswer('children', areaOf(row) === 'authorities' ? { id: areaOf(row) } : undefined).answer?.rows;
  const { answer: plan, failure, isWaiting } = useAnswer('planMove', { id: row.id, ...destination }, 0, 80);
  const onConfirm = async (): Promise<void> => {
    const { id, ticket } = await ask('move', {
      id: row.id,
      parent: destination.parent,
      names: plan?.steps.map(({ name }) => name) ?? [],
    });
    go(hrefOf(id));
    tell({ text: say('editor.moved'), ticket });
  };
  const isReady = plan !== undefined && !isWaiting && !plan.refusal && plan.remarks.length === 0;
  return (
    <Dialog title={say('editor.moveTheRecord')} verb={say('editor.move')} {...{ isReady, onConfirm, onClose }}>
      <p class="named">
        <RowName row={row} />
      </p>
      <Combobox
        naming={{
          'aria-label': say('editor.newParent'),
          placeholder: say('editor.chooseParent'),
        }}
        value={sought}
        hasList
        offers={(typed) =>
          (kinds ?? (typed ? found : trail)).map((one) => ({
            text: `${one.identifier} ${one.title || (one.level ? worded(one.level) : '')}`.trim(),
            note: one.level && worded(one.level),
            id: one.id,
          }))
        }
        onInput={(text, offer) => {
          setSought(text);
          if (offer) setDestination({ parent: offer.id, names: [] });
        }}
      />
      {plan && (
        <>
          <Steps
            steps={plan.steps}
            names={destination.names}
            onInput={(names) => setDestination({ ...destination, names })}
          />
          <p>
            {[...plan.trail.map((one) => one.title || one.identifier), ''].join(' › ')}
            <strong>{plan.row.identifier}</strong>
          </p>
          <p class="hint">{say('editor.moveSummary', { records: plan.records, followers: plan.followers })}</p>
          {plan.opened.map((one) => (
            <p class="alert">
              {say('changes.opened')}: {one.identifier} {one.title}{' '}
              {one.what === 'images' && `(${say('changes.images')})`}
            </p>
          ))}
          {plan.remarks.map(({ text }) => (
            <Alert label={text} />
          ))}
        </>
      )}
      <Alert label={failure ?? plan?.refusal} />
    </Dialog>
  );
}
