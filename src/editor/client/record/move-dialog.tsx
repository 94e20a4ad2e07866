// Says what a move will do before it does it.
import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import type { RecordRow } from '../../protocol.ts';
import { ask, useAnswer } from '../ask.ts';
import { RecordPicker } from '../controls/record-picker.tsx';
import { say } from '../language.ts';
import { Alert, areaOf, Dialog, RowName } from '../parts.tsx';
import { go, routeHref } from '../route.ts';
import { useSession } from '../session.ts';
import type { RecordDialogProps } from './delete-dialog.tsx';
import { Steps } from './steps.tsx';

/** `others` go to the same parent. */
export function MoveDialog({ row, trail, others = [], onClose }: RecordDialogProps & { others?: RecordRow[] }): VNode {
  const { tell } = useSession();
  const area = areaOf(row.id);
  const [picked, setPicked] = useState<RecordRow | null>();
  const [names, setNames] = useState<readonly (string | null)[]>([]);
  const [code, setCode] = useState('');
  const kinds = useAnswer('children', area === 'authorities' ? { id: area } : undefined).answer?.rows;
  const parent = picked === null ? undefined : (picked ?? trail.at(-1))?.id;
  const request =
    parent === undefined
      ? undefined
      : { id: row.id, others: others.map(({ id }) => id), parent, code: code.trim() || undefined };
  const { answer: plan, failure, isWaiting } = useAnswer('planMove', request && { ...request, names }, 0, 80);
  const onConfirm = async (): Promise<void> => {
    if (!request || !plan) return;
    const { id, ticket } = await ask('move', { ...request, names: plan.steps.map(({ name }) => name) });
    go(routeHref(id));
    tell({ text: say('editor.movedTo', { identifier: plan.row.identifier }), ticket });
  };
  // An untouched dialog would only renumber the record where it is.
  const isAsked = Boolean(picked) || names.length > 0 || code.trim() !== '';
  const isReady = isAsked && request !== undefined && !!plan && !isWaiting && !plan.refusal && !plan.remarks.length;
  const offeredCode = plan?.offeredCode;
  return (
    <Dialog title={say('editor.moveTheRecord')} verb={say('editor.move')} {...{ isReady, onConfirm, onClose }}>
      <p class="named">
        <RowName row={row} /> {others.length > 0 && say('editor.andMore', { total: others.length })}
      </p>
      <RecordPicker
        naming={{ 'aria-label': say('editor.newParent'), placeholder: say('editor.chooseParent') }}
        {...{ within: area, usual: trail, only: kinds }}
        onPick={(one) => {
          setPicked(one);
          setNames([]);
        }}
      />
      {picked === null && <p class="hint">{say('editor.noSuchParent')}</p>}
      {plan && request && (
        <>
          <Steps steps={plan.steps} names={names} onInput={setNames} />
          {offeredCode !== undefined && (
            <div class="send">
              <label>
                {say('editor.newCode')}
                <input
                  value={code}
                  placeholder={say('editor.keepsCode', { identifier: row.identifier })}
                  onInput={({ currentTarget }) => setCode(currentTarget.value)}
                />
              </label>
              {offeredCode !== '' && offeredCode !== code && (
                <button type="button" onClick={() => setCode(offeredCode)}>
                  {say('editor.useCode', { code: offeredCode })}
                </button>
              )}
            </div>
          )}
          <p>
            {[...plan.trail.map((one) => one.title || one.identifier), ''].join(' › ')}
            <strong>{plan.moves.map(({ to }) => to.identifier).join(', ')}</strong>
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
