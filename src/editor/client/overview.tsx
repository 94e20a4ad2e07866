// The screens that list: collections, the kinds of authority and of storeroom record, and problems.
import type { VNode } from 'preact';
import { useAnswer } from './ask.ts';
import { say, worded } from './language.ts';
import { Alert, areaOf, isStoreroomId, ProblemList, RowList } from './parts.tsx';
import { go, routeHref } from './route.ts';
import { useSession } from './session.ts';

export function Collections(): VNode {
  const { title, rights, schemes, revision, historyNotice } = useSession();
  const { answer } = useAnswer('children', { id: 'records' }, revision);
  const begin = (event: SubmitEvent & { currentTarget: HTMLFormElement }): void => {
    event.preventDefault();
    go(routeHref('new', { parent: 'records', kind: String(new FormData(event.currentTarget).get('scheme')) }));
  };
  return (
    <>
      <h1>{worded(title)}</h1>
      <p>{say('editor.recordsLead')}</p>
      {historyNotice && <p class="remark warning">{worded(historyNotice)}</p>}
      {answer && answer.total > 0 && (
        <div class="sheet">
          <RowList {...answer} />
        </div>
      )}
      {rights.includes('add') && (
        <form class="buttons" onSubmit={begin}>
          <select name="scheme" aria-label={say('editor.scheme')}>
            {schemes.map(({ name, label }) => (
              <option value={name}>{worded(label)}</option>
            ))}
          </select>
          <button>{say('editor.addACollection')}</button>
          <a class="button" href={routeHref('import')}>
            {say('editor.importAFile')}
          </a>
        </form>
      )}
    </>
  );
}

export function Kinds({ id }: { id: string }): VNode {
  const { rights, revision } = useSession();
  const isStoreroom = isStoreroomId(id);
  const kinds = useAnswer('children', { id: areaOf(id) }, revision).answer?.rows ?? [];
  return (
    <>
      <h1>{isStoreroom ? say('editor.storeroom') : say('editor.authorities')}</h1>
      <p>{isStoreroom ? say('editor.storeroomLead') : say('editor.authoritiesLead')}</p>
      <div class="sheet">
        <table>
          <tbody>
            {kinds.map(
              (kind) =>
                kind.level && (
                  <tr class={kind.id === id ? 'current' : undefined}>
                    <th>
                      <a href={routeHref(kind.id)}>{worded(kind.level)}</a>
                    </th>
                    <td>{kind.children}</td>
                    <td class="tools">
                      {rights.includes(isStoreroom ? 'storeroom' : 'authorities') && (
                        <a class="button" href={routeHref('new', { parent: kind.id })}>
                          {say('editor.addLevel', { level: kind.level })}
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
      <h1>{say('editor.problems')}</h1>
      <Alert label={failure} />
      <p role="status">
        {!answer
          ? say('editor.checking')
          : answer.total === 0
            ? say('editor.noProblems')
            : say('editor.problemsLead', { total: answer.total })}
      </p>
      <ProblemList problems={answer?.remarks ?? []} />
    </>
  );
}
