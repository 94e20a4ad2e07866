import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import type { TermRow } from '../protocol.ts';
import { ask, useAnswer, type Answer } from './ask.ts';
import { say, t } from './language.ts';
import { Alert, Dialog, RowList } from './parts.tsx';
import { hrefOf } from './route.ts';
import { useSession } from './session.ts';

/** `model` fills the boxes. With `old`, that term is the one changed or deleted. */
interface Editing {
  readonly old?: TermRow;
  readonly model?: TermRow;
  readonly isDeletion?: boolean;
}

export function VocabularyList({ current }: { current: string }): VNode {
  const { answer = [] } = useAnswer('vocabularies', {}, useSession().revision);
  return (
    <nav class="sidebar" aria-label={t('代碼表', 'Vocabularies')}>
      <div class="tree">
        <ul class="rows">
          {answer.map(({ name, uses }) => (
            <li>
              <a href={hrefOf(`vocabularies/${name}`)} aria-current={name === current ? 'page' : undefined}>
                <span class="title">{uses.slice(0, 3).map(say).join(t('、', ', '))}</span>
                <span class="code">{name}</span>
              </a>
            </li>
          ))}
        </ul>
      </div>
    </nav>
  );
}

function TermDialog({
  name,
  list,
  editing,
  onClose,
}: {
  name: string;
  list: Answer<'vocabulary'>;
  editing: Editing;
  onClose: () => void;
}): VNode {
  const { old, model, isDeletion } = editing;
  const { tell } = useSession();
  const [becomes, setBecomes] = useState({
    under: model?.path.slice(0, -1) ?? [],
    code: model?.code ?? '',
    term: model?.term ?? '',
    en: model?.en ?? '',
  });
  const users = useAnswer('termUsers', old && { name, path: old.path });
  const onConfirm = async (): Promise<void> => {
    const { ticket } = await ask('changeTerm', {
      name,
      version: list.version,
      path: old?.path,
      becomes: isDeletion ? undefined : becomes,
    });
    tell({ text: isDeletion ? t('已刪除', 'Deleted') : t('已儲存', 'Saved'), ticket });
  };
  const box = (key: 'code' | 'term' | 'en', label: string): VNode => (
    <label>
      {label}
      <input
        value={becomes[key]}
        onInput={({ currentTarget }) => setBecomes({ ...becomes, [key]: currentTarget.value })}
      />
    </label>
  );
  return (
    <Dialog
      title={
        isDeletion
          ? t(`刪除「${old?.term}」`, `Delete "${old?.term}"`)
          : old
            ? t('修改詞彙', 'Change the term')
            : t('新增詞彙', 'Add a term')
      }
      verb={isDeletion ? t('刪除', 'Delete') : t('儲存', 'Save')}
      isGrave={isDeletion}
      isReady={!users.isWaiting}
      {...{ onConfirm, onClose }}
    >
      {!isDeletion && (
        <>
          {list.isCoded && box('code', t('代碼', 'Code'))}
          {box('term', t('詞彙', 'Term'))}
          {box('en', t('英文', 'In English'))}
          <label>
            {t('上層', 'Under')}
            <select
              value={JSON.stringify(becomes.under)}
              onChange={({ currentTarget }) => setBecomes({ ...becomes, under: JSON.parse(currentTarget.value) })}
            >
              <option value="[]">{t('（最上層）', '(top of the list)')}</option>
              {list.rows
                .filter(({ path }) => path.length < 3)
                .map(({ path, code, term }) => (
                  <option value={JSON.stringify(path)}>{`${'– '.repeat(path.length - 1)}${code ?? ''} ${term}`}</option>
                ))}
            </select>
          </label>
        </>
      )}
      {users.answer && (
        <>
          <p>
            {users.answer.total === 0
              ? t('沒有紀錄使用它。', 'No record uses it.')
              : isDeletion
                ? t('下列紀錄使用它，刪除後可能出現錯誤：', 'These records use it, and may then have errors:')
                : t(
                    '下列紀錄使用它。詞彙改寫時，它們會一併更新：',
                    'These records use it. If its word changes, they are updated too:',
                  )}
          </p>
          <RowList {...users.answer} />
        </>
      )}
    </Dialog>
  );
}

export function VocabularyScreen({ name }: { name: string }): VNode {
  const { rights, revision } = useSession();
  const { answer: list, failure } = useAnswer('vocabulary', name ? { name } : undefined, revision);
  const [editing, setEditing] = useState<Editing>();
  const mayEdit = rights.includes('vocabularies');
  const tool = (word: string, row: TermRow, chosen: Editing): VNode => (
    <button class="quiet" aria-label={`${word} ${row.term}`} onClick={() => setEditing(chosen)}>
      {word}
    </button>
  );
  return (
    <>
      <h1>{list?.uses.map(say).join(t('、', ', ')) ?? t('代碼表', 'Vocabularies')}</h1>
      <Alert label={failure} />
      <p class="screen-only">
        {t(
          '代碼表是表單中下拉選單的內容。著錄格式規定的詞不能刪除；本館可以自行增補。',
          "These are the forms' drop-down lists. A scheme's own terms cannot be deleted, and the archive may add to them.",
        )}
      </p>
      {list && (
        <>
          <div class="buttons">
            {mayEdit && <button onClick={() => setEditing({})}>{t('新增詞彙', 'Add a term')}</button>}
            <button onClick={() => print()}>{t('列印', 'Print')}</button>
          </div>
          <div class="sheet">
            <table>
              <tbody>
                {list.rows.map((row) => (
                  <tr key={row.path.join('/')}>
                    <th class={`depth-${row.path.length}`}>
                      <span class="code">{row.code}</span> {row.term} <span class="hint">{row.en}</span>
                    </th>
                    <td class="tools">
                      {mayEdit &&
                        (row.isOwn || list.isCoded) &&
                        tool(row.isOwn ? t('修改或移動', 'Change or move') : t('改名', 'Rename'), row, {
                          old: row,
                          model: row,
                        })}
                      {mayEdit && tool(t('複製', 'Copy'), row, { model: row })}
                      {mayEdit && row.isOwn && tool(t('刪除', 'Delete'), row, { old: row, isDeletion: true })}
                    </td>
                  </tr>
                ))}
              </tbody>
            </table>
          </div>
          {editing && <TermDialog {...{ name, list, editing }} onClose={() => setEditing(undefined)} />}
        </>
      )}
    </>
  );
}
