// What is saved and not yet sent for review, with what would become public first.
import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { SUMMARY_WORDS as WORDS } from '../../commands/changes/summary-words.ts';
import type { Summary } from '../../commands/changes/summary.ts';
import { ask, useAnswer, type Answer } from './ask.ts';
import { say, t } from './language.ts';
import { Alert, RowName, useDeed } from './parts.tsx';
import { hrefOf } from './route.ts';
import { useSession } from './session.ts';

const MOST_FLAGGED = 200;

function Openings({ opened }: Summary): VNode {
  if (opened.length === 0) return <p class="hint">{say(WORDS.nothingOpened)}</p>;
  return (
    <section class="sheet flagged">
      <h2>
        {say(WORDS.opened)} ({opened.length})
      </h2>
      <ul>
        {opened.slice(0, MOST_FLAGGED).map(({ what, identifier, title, fields }) => (
          <li>
            <strong>{say(WORDS[what])}</strong> {title} <span class="code">{identifier}</span>{' '}
            {fields?.map(say).join(', ')}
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
  const words = { add: WORDS.added, change: WORDS.changed, delete: WORDS.removed };
  return (
    <section class="sheet changes">
      <h2>
        {say(WORDS.title)} ({pending.count})
      </h2>
      {pending.files.map(({ deed, file, row }) => (
        <div class="change">
          <p class="named">
            <span class={`tag ${deed}`}>{say(words[deed])}</span>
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
                <dt>{say(field)}</dt>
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
  const deed = useDeed();
  const run = (request: () => Promise<unknown>, text: string): void =>
    deed.run(() =>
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
    run(() => ask('submit', { message }).then(() => setMessage('')), t('已送出', 'Sent'));
  };
  const takeLatest = (leavesBranch: boolean): void => {
    if (
      leavesBranch &&
      !confirm(
        t(
          '尚未合併的異動會從編輯器中消失，直到請求合併為止。要離開嗎？',
          'What is not yet merged will be gone from the editor until it is. Leave?',
        ),
      )
    )
      return;
    const told = ({ isOpen }: Answer<'takeLatest'>): string =>
      isOpen
        ? t('請求尚未合併，你仍在原來的分支上。', 'The request is not merged yet, so you stay on its branch.')
        : t('目錄已是最新', 'The catalogue is up to date');
    deed.run(() => ask('takeLatest', { leavesBranch }).then((answer) => tell({ text: told(answer) })));
  };
  const toSend = pending ? pending.count + pending.unsent : 0;
  return (
    <div aria-busy={summary.isWaiting || deed.isBusy}>
      <h1>{t('待送審', 'Pending changes')}</h1>
      <Alert label={deed.failure ?? failure ?? summary.failure} />
      {pending && pending.branch === undefined && (
        <p class="remark warning">
          {t(
            '這個目錄還沒有放進 git。修改已存成檔案，但無法送審。',
            'The catalogue is not yet committed to git. Your changes are saved as files, but cannot be sent for review.',
          )}
        </p>
      )}
      {pending?.link && (
        <p class="sheet notice">
          {t(
            '異動已推送。最後一步是開立合併請求；已開立的請求會自動更新。',
            'The changes are pushed. The last step is to open the pull request; one that is open updates itself.',
          )}{' '}
          <a class="button main" href={pending.link} target="_blank" rel="noreferrer">
            {t('開立合併請求', 'Open the pull request')}
          </a>
        </p>
      )}
      {pending && pending.count > 0 && (
        <>
          {summary.answer && !summary.isWaiting ? (
            <Openings {...summary.answer} />
          ) : (
            <p class="hint" role="status">
              {t('正在比對哪些內容會公開…', 'Working out what becomes public…')}
            </p>
          )}
          <Files pending={pending} summary={summary.answer} />
        </>
      )}
      {pending && toSend > 0 && (
        <form class="sheet send" onSubmit={send}>
          {pending.count > 0 ? (
            <label>
              {t('用一句話說明這次的異動', 'Say in a line what these changes are')}
              <input required value={message} onInput={({ currentTarget }) => setMessage(currentTarget.value)} />
            </label>
          ) : (
            <p>{t('有已提交但尚未推送的異動。', 'Some changes are committed and not yet pushed.')}</p>
          )}
          <button class="main" disabled={deed.isBusy || summary.isWaiting}>
            {t('送出審核', 'Send for review')}
          </button>
        </form>
      )}
      {pending?.branch !== undefined && toSend === 0 && (
        <div class="sheet send">
          <p>
            {t('沒有待送審的異動。', 'Nothing is waiting to be sent. ')}
            {pending.branch !== pending.mainBranch &&
              t(
                `你在分支 ${pending.branch} 上。請求合併之後，再取得最新目錄。`,
                `You are on the branch ${pending.branch}. Once its request is merged, get the latest catalogue.`,
              )}
          </p>
          {pending.branch !== pending.mainBranch && (
            <button class="quiet" disabled={deed.isBusy} onClick={() => takeLatest(true)}>
              {t('離開這個分支', 'Leave this branch')}
            </button>
          )}
          <button disabled={deed.isBusy} onClick={() => takeLatest(false)}>
            {t('取得最新目錄', 'Get the latest catalogue')}
          </button>
        </div>
      )}
      {undoable.length > 0 && (
        <section class="sheet">
          <h2>{t('可復原的操作', 'Can be undone')}</h2>
          <table>
            <tbody>
              {undoable.map(({ ticket, label }) => (
                <tr>
                  <th>
                    {say(label)} <span class="hint">{new Date(Number(ticket)).toLocaleString('sv').slice(0, 16)}</span>
                  </th>
                  <td class="tools">
                    <button onClick={() => run(() => ask('undo', { ticket }), t('已復原', 'Undone'))}>
                      {t('復原', 'Undo')}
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
