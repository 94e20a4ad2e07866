// What is saved and not yet sent for review, with what would become public first.
import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { message } from '../../i18n/message.ts';
import type { Summary } from '../../commands/changes/summary.ts';
import { ask, useAnswer, type Answer } from './ask.ts';
import { say, worded } from './language.ts';
import { Alert, RowName, useRequest } from './parts.tsx';
import { hrefOf } from './route.ts';
import { useSession } from './session.ts';

const MOST_FLAGGED = 200;

function Openings({ opened }: Summary): VNode {
  if (opened.length === 0) return <p class="hint">{say('changes.nothingOpened')}</p>;
  return (
    <section class="sheet flagged">
      <h2>
        {say('changes.opened')} ({opened.length})
      </h2>
      <ul>
        {opened.slice(0, MOST_FLAGGED).map(({ what, identifier, title, fields }) => (
          <li>
            <strong>{say(`changes.${what}`)}</strong> {title} <span class="code">{identifier}</span>{' '}
            {fields?.map(worded).join(', ')}
          </li>
        ))}
      </ul>
    </section>
  );
}

function Files({ pending, summary }: { pending: Answer<'pending'>; summary?: Summary }): VNode {
  const records = new Map(
    (summary ? [...summary.removed, ...summary.added, ...summary.changed] : []).map((record) => [record.file, record]),
  );
  const words = {
    add: message('changes.added'),
    change: message('changes.changed'),
    delete: message('changes.removed'),
  };
  return (
    <section class="sheet changes">
      <h2>
        {say('changes.title')} ({pending.count})
      </h2>
      {pending.files.map(({ changeType, file, row }) => (
        <div class="change">
          <p class="named">
            <span class={`tag ${changeType}`}>{worded(words[changeType])}</span>
            {row ? (
              <a href={hrefOf(row.id)}>
                <RowName row={row} />
              </a>
            ) : (
              <>
                {records.get(file)?.title} <span class="code">{file}</span>
              </>
            )}
          </p>
          <dl>
            {records.get(file)?.fields.map(({ field, before, after }) => (
              <>
                <dt>{worded(field)}</dt>
                <dd>
                  {before && <del>{before}</del>} {after && <ins>{after}</ins>}
                </dd>
              </>
            ))}
          </dl>
        </div>
      ))}
    </section>
  );
}

export function PendingScreen(): VNode {
  const { revision, tell } = useSession();
  const { answer: pending, failure } = useAnswer('pending', {}, revision);
  const summary = useAnswer('summary', pending?.count ? {} : undefined, revision, 50);
  const { answer: undoable = [] } = useAnswer('undoable', {}, revision);
  const [message, setMessage] = useState('');
  const sending = useRequest();
  const run = (request: () => Promise<unknown>, text: string): void =>
    sending.run(() =>
      request().then(
        () => tell({ text }),
        (cause: unknown) => {
          tell();
          return Promise.reject(cause);
        },
      ),
    );
  const send = (event: Event): void => {
    event.preventDefault();
    run(() => ask('submit', { message }).then(() => setMessage('')), say('editor.sent'));
  };
  const takeLatest = (leavesBranch: boolean): void => {
    if (leavesBranch && !confirm(say('editor.leaveBranchQuestion'))) return;
    const told = ({ isOpen }: Answer<'takeLatest'>): string =>
      isOpen ? say('editor.notMergedYet') : say('editor.upToDate');
    sending.run(() => ask('takeLatest', { leavesBranch }).then((answer) => tell({ text: told(answer) })));
  };
  const toSend = pending ? pending.count + pending.unsent : 0;
  return (
    <div aria-busy={summary.isWaiting || sending.isBusy}>
      <h1>{say('editor.pendingChanges')}</h1>
      <Alert label={sending.failure ?? failure ?? summary.failure} />
      {pending && pending.branch === undefined && <p class="remark warning">{say('editor.noGitLead')}</p>}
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
          <Files pending={pending} summary={summary.answer} />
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
      {pending?.branch !== undefined && toSend === 0 && (
        <div class="sheet send">
          <p>
            {say('editor.nothingPending')}
            {pending.branch !== pending.mainBranch && say('editor.onBranch', { branch: pending.branch })}
          </p>
          {pending.branch !== pending.mainBranch && (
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
                    <button onClick={() => run(() => ask('undo', { ticket }), say('editor.undone'))}>
                      {say('editor.undo')}
                    </button>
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
