// The screens that list: collections, the authorities of a kind, and problems.
import type { VNode } from 'preact';
import { useAnswer } from './ask.ts';
import { say, t } from './language.ts';
import { Alert, RowList } from './parts.tsx';
import { go, hrefOf } from './route.ts';
import { useSession } from './session.ts';

export function Collections(): VNode {
  const { title, rights, schemes, revision, historyNotice } = useSession();
  const { answer } = useAnswer('children', { id: 'records' }, revision);
  const begin = (event: SubmitEvent & { currentTarget: HTMLFormElement }): void => {
    event.preventDefault();
    go(hrefOf('new', { parent: 'records', kind: String(new FormData(event.currentTarget).get('scheme')) }));
  };
  return (
    <>
      <h1>{say(title)}</h1>
      <p>
        {t(
          '選一個全宗，或在側欄找一筆紀錄（Ctrl+K）。儲存的修改要到「待送審」送出，經核閱後才會上線。',
          'Choose a collection, or find a record at the side (Ctrl+K). What you save goes live once you have sent it from Pending and it has been reviewed.',
        )}
      </p>
      {historyNotice && <p class="remark warning">{say(historyNotice)}</p>}
      {answer && answer.total > 0 && (
        <div class="sheet">
          <RowList {...answer} />
        </div>
      )}
      {rights.includes('add') && (
        <form class="buttons" onSubmit={begin}>
          <select name="scheme" aria-label={t('著錄格式', 'Scheme')}>
            {schemes.map(({ name, label }) => (
              <option value={name}>{say(label)}</option>
            ))}
          </select>
          <button>{t('新增全宗', 'Add a collection')}</button>
        </form>
      )}
    </>
  );
}

export function Authorities({ id }: { id: string }): VNode {
  const { rights, revision } = useSession();
  const kinds = useAnswer('children', { id: 'authorities' }, revision).answer?.rows ?? [];
  return (
    <>
      <h1>{t('權威紀錄', 'Authorities')}</h1>
      <p>
        {t(
          '人物、團體、地名、主題與參考文獻。著錄時輸入的名稱會由這裡補全。',
          'People, bodies, places, subjects and publications. Names in records are completed from them.',
        )}
      </p>
      <div class="sheet">
        <table>
          <tbody>
            {kinds.map(
              (kind) =>
                kind.level && (
                  <tr class={kind.id === id ? 'current' : undefined}>
                    <th>
                      <a href={hrefOf(kind.id)}>{say(kind.level)}</a>
                    </th>
                    <td>{kind.children}</td>
                    <td class="tools">
                      {rights.includes('authorities') && (
                        <a class="button" href={hrefOf('new', { parent: kind.id })}>
                          {t(`新增${kind.level.zh}`, `Add: ${kind.level.en}`)}
                        </a>
                      )}
                    </td>
                  </tr>
                ),
            )}
          </tbody>
        </table>
      </div>
    </>
  );
}

export function Problems(): VNode {
  const { answer, failure } = useAnswer('problems', {}, useSession().revision);
  return (
    <>
      <h1>{t('問題', 'Problems')}</h1>
      <Alert label={failure} />
      <p role="status">
        {!answer
          ? t('檢查中…', 'Checking…')
          : answer.total === 0
            ? t('整個目錄都沒有問題。', 'The whole catalogue has no problem.')
            : t(
                `共 ${answer.total} 項。有錯誤時網站不會更新；提醒則不影響。`,
                `${answer.total} in all. An error stops the site from being built, and a warning does not.`,
              )}
      </p>
      {answer?.remarks.map(({ severity, id, file, line, field, text }) => (
        <p class={`remark ${severity}`}>
          {id === undefined ? `${file}:${line}` : <a href={hrefOf(id)}>{file}</a>}
          <br />
          {field && `${field}: `}
          {say(text)}
        </p>
      ))}
    </>
  );
}
