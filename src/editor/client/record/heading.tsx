// A record's breadcrumbs, title and access status, and its buttons.
import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import type { FormState, Opened } from '../../protocol.ts';
import { say, worded } from '../language.ts';
import { routeHref, mayLeave } from '../route.ts';
import { useSession } from '../session.ts';
import { areaOf, isStoreroomId } from '../parts.tsx';
import { DeleteDialog } from './delete-dialog.tsx';
import { MoveDialog } from './move-dialog.tsx';

/** A new record beside this one. */
export const besideHref = ({ row, trail, form }: FormState, copy?: string): string =>
  routeHref('new', {
    parent: row.id.replace(/\/[^/]*$/, ''),
    kind: form?.key.split('/')[trail.length === 0 ? 0 : 1],
    copy,
  });

export function RecordHeading({ draft, opened, isNew }: { draft: FormState; opened: Opened; isNew: boolean }): VNode {
  const { rights } = useSession();
  const [Shown, setShown] = useState<typeof DeleteDialog>();
  const { row, trail, form } = draft;
  const isStoreroom = isStoreroomId(row.id);
  const may = (right: 'add' | 'delete'): boolean => rights.includes(isStoreroom ? 'storeroom' : right);
  const show = (dialog: typeof DeleteDialog): void => void (mayLeave() && setShown(() => dialog));
  return (
    <header class="heading">
      <nav class="trail" aria-label={say('editor.above')}>
        {trail.map((one) => (
          <a href={routeHref(one.id)}>{one.title || [one.level && worded(one.level), one.identifier].join(' ')}</a>
        ))}
      </nav>
      <h1>{row.title || (isNew ? say('editor.newRecord', { level: form?.label }) : row.identifier)}</h1>
      <p class="facts">
        {form && <span class="tag">{worded(form.label)}</span>}
        <output class="code" data-identifier>
          {row.identifier}
        </output>
        <span class={isStoreroom || row.isWithheld ? 'tag withheld' : 'tag public'}>
          {isStoreroom ? say('editor.staff') : row.isWithheld ? say('editor.withheld') : say('editor.public')}
        </span>
        {draft.opens !== undefined && <span class="tag">{say('editor.opensOn', { opens: draft.opens })}</span>}
        {draft.hasOpenImages !== undefined && !row.isWithheld && (
          <span class={draft.hasOpenImages ? 'tag public' : 'tag withheld'}>
            {draft.hasOpenImages ? say('editor.imagesPublic') : say('editor.imagesWithheld')}
          </span>
        )}
      </p>
      {!isNew && (
        <div class="buttons">
          {may('add') && (
            <>
              {opened.below.map(({ kind, label }) => (
                <a class="button" href={routeHref('new', { parent: row.id, kind })}>
                  {say('editor.addLevel', { level: label })}
                </a>
              ))}
              <a class="button" href={besideHref(draft, row.id)}>
                {say('editor.copy')}
              </a>
            </>
          )}
          {may('delete') && trail.length > 0 && !isStoreroom && (
            <button onClick={() => show(MoveDialog)}>{say('editor.move')}</button>
          )}
          {may('delete') && <button onClick={() => show(DeleteDialog)}>{say('editor.delete')}</button>}
          {areaOf(row.id) === 'records' && row.children > 0 && (
            <a class="button" href={routeHref('bulk', { id: row.id })}>
              {say('editor.bulk.forBranch')}
            </a>
          )}
          {areaOf(row.id) === 'authorities' && rights.includes('authorities') && (
            <a class="button" href={routeHref('bulk/merge', { id: row.id })}>
              {say('editor.bulk.merge')}
            </a>
          )}
          <button onClick={() => print()}>{say('editor.print')}</button>
        </div>
      )}
      {Shown && <Shown row={opened.row} trail={trail} onClose={() => setShown(undefined)} />}
    </header>
  );
}
