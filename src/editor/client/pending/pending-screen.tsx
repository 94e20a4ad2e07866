// What is saved and not yet sent for review, with what would become public first.
import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { ask, useAnswer } from '../ask.ts';
import { Openings } from '../changes.tsx';
import { say, worded } from '../language.ts';
import { Alert } from '../parts.tsx';
import { useSession } from '../session.ts';
import { Obstacles } from './obstacles.tsx';
import { PendingFiles } from './pending-files.tsx';
import { useExchange } from './use-exchange.ts';

export function PendingScreen(): VNode {
  const { revision, tell } = useSession();
  const { answer: pending, failure } = useAnswer('pending', {}, revision);
  const summary = useAnswer('summary', pending?.count ? {} : undefined, revision, 50);
  const { answer: undoable = [] } = useAnswer('undoable', {}, revision);
  const [message, setMessage] = useState('');
  const sending = useExchange(() => setMessage(''));
  const { exchange } = sending;
  const send = (event: Event): void => {
    event.preventDefault();
    sending.begin({ message });
  };
  const takeLatest = (leavesBranch: boolean): void => {
    if (!leavesBranch || confirm(say('editor.leaveBranchQuestion'))) sending.begin({ leavesBranch });
  };
  const discard = (file: string): void =>
    sending.run(async () => tell({ ...(await ask('discard', { file })), text: say('editor.discarded') }));
  const undo = (ticket: string): void =>
    sending.run(async () => {
      await ask('undo', { ticket });
      tell({ text: say('editor.undone') });
    });
  const toSend = pending ? pending.count + pending.unsent : 0;
  return (
    <div aria-busy={summary.isWaiting || sending.isBusy}>
      <h1>{say('editor.pendingChanges')}</h1>
      <Alert label={sending.failure ?? failure ?? summary.failure} />
      {pending && pending.branch === undefined && <p class="remark warning">{say('editor.noGitLead')}</p>}
      {exchange && <Obstacles {...sending} exchange={exchange} />}
      {exchange?.restored.map((file) => (
        <p class="remark warning">{say('editor.restoredParent', { file })}</p>
      ))}
      {pending?.link && (
        <p class="sheet notice">
          {say('editor.pushed')}{' '}
          <a class="button main" href={pending.link} target="_blank" rel="noreferrer">
            {say('editor.openThePullRequest')}
          </a>
        </p>
      )}
      {pending && pending.count > 0 && (
        <>
          {summary.answer && !summary.isWaiting ? (
            <Openings {...summary.answer} />
          ) : (
            <p class="hint" role="status">
              {say('editor.comparing')}
            </p>
          )}
          <PendingFiles pending={pending} summary={summary.answer} onDiscard={discard} />
        </>
      )}
      {pending && toSend > 0 && (
        <form class="sheet send" onSubmit={send}>
          {pending.count > 0 ? (
            <label>
              {say('editor.describeChanges')}
              <input required value={message} onInput={({ currentTarget }) => setMessage(currentTarget.value)} />
            </label>
          ) : (
            <p>{say('editor.unpushed')}</p>
          )}
          <button class="main" disabled={sending.isBusy || summary.isWaiting}>
            {say('editor.sendForReview')}
          </button>
        </form>
      )}
      {pending?.branch !== undefined && (
        <div class="sheet send">
          <p>
            {toSend === 0 ? say('editor.nothingPending') : say('editor.latestKeepsPending')}
            {pending.branch !== pending.mainBranch && say('editor.onBranch', { branch: pending.branch })}
          </p>
          {pending.branch !== pending.mainBranch && toSend === 0 && (
            <button class="quiet" disabled={sending.isBusy} onClick={() => takeLatest(true)}>
              {say('editor.leaveThisBranch')}
            </button>
          )}
          <button disabled={sending.isBusy} onClick={() => takeLatest(false)}>
            {say('editor.getTheLatestCatalogue')}
          </button>
        </div>
      )}
      {undoable.length > 0 && (
        <section class="sheet">
          <h2>{say('editor.canBeUndone')}</h2>
          <table>
            <tbody>
              {undoable.map(({ ticket, label }) => (
                <tr>
                  <th>
                    {worded(label)}{' '}
                    <span class="hint">{new Date(Number(ticket)).toLocaleString('sv').slice(0, 16)}</span>
                  </th>
                  <td class="tools">
                    <button onClick={() => undo(ticket)}>{say('editor.undo')}</button>
                  </td>
                </tr>
              ))}
            </tbody>
          </table>
        </section>
      )}
    </div>
  );
}
