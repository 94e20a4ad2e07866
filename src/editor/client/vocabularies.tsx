import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import type { TermRow } from '../protocol.ts';
import { ask, useAnswer, type Answer } from './ask.ts';
import { say, worded } from './language.ts';
import { Alert, Dialog, RowList } from './parts.tsx';
import { routeHref } from './route.ts';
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
    <nav class="sidebar" aria-label={say('editor.vocabularies')}>
      <div class="tree">
        <ul class="rows">
          {answer.map(({ name, uses }) => (
            <li>
              <a href={routeHref(`vocabularies/${name}`)} aria-current={name === current ? 'page' : undefined}>
                <span class="title">{uses.slice(0, 3).map(worded).join(say('list.comma'))}</span>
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
    tell({ text: isDeletion ? say('editor.deleted') : say('editor.saved'), ticket });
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
          ? say('editor.deleteTerm', { term: old?.term })
          : old
            ? say('editor.changeTheTerm')
            : say('editor.addATerm')
      }
      verb={isDeletion ? say('editor.delete') : say('editor.save')}
      isGrave={isDeletion}
      isReady={!users.isWaiting}
      {...{ onConfirm, onClose }}
    >
      {!isDeletion && (
        <>
          {list.isCoded && box('code', say('editor.code'))}
          {box('term', say('editor.term'))}
          {box('en', say('editor.inEnglish'))}
          <label>
            {say('editor.under')}
            <select
              value={JSON.stringify(becomes.under)}
              onChange={({ currentTarget }) => setBecomes({ ...becomes, under: JSON.parse(currentTarget.value) })}
            >
              <option value="[]">{say('editor.topOfTheList')}</option>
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
              ? say('editor.termUnused')
              : isDeletion
                ? say('editor.termUsersOnDelete')
                : say('editor.termUsersOnChange')}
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
      <h1>{list?.uses.map(worded).join(say('list.comma')) ?? say('editor.vocabularies')}</h1>
      <Alert label={failure} />
      <p class="screen-only">{say('editor.vocabulariesLead')}</p>
      {list && (
        <>
          <div class="buttons">
            {mayEdit && <button onClick={() => setEditing({})}>{say('editor.addATerm')}</button>}
            <button onClick={() => print()}>{say('editor.print')}</button>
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
                        tool(row.isOwn ? say('editor.changeOrMove') : say('editor.rename'), row, {
                          old: row,
                          model: row,
                        })}
                      {mayEdit && tool(say('editor.copy'), row, { model: row })}
                      {mayEdit && row.isOwn && tool(say('editor.delete'), row, { old: row, isDeletion: true })}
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
