// A record's trail, name and standing, and what can be done to it as a whole.
import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import type { FormState, Opened } from '../../protocol.ts';
import { say, t } from '../language.ts';
import { hrefOf, mayLeave } from '../route.ts';
import { useSession } from '../session.ts';
import { DeleteDialog, MoveDialog } from './dialogs.tsx';

/** A new record beside this one. */
export const besideHref = ({ row, trail, form }: FormState, copy?: string): string =>
  hrefOf('new', {
    parent: row.id.replace(/\/[^/]*$/, ''),
    kind: form?.key.split('/')[trail.length === 0 ? 0 : 1],
    copy,
  });

export function RecordHeading({ draft, opened, isNew }: { draft: FormState; opened: Opened; isNew: boolean }): VNode {
  const { rights } = useSession();
  const [Shown, setShown] = useState<typeof MoveDialog>();
  const { row, trail, form } = draft;
  const show = (dialog: typeof MoveDialog): void => void (mayLeave() && setShown(() => dialog));
  return (
    <header class="heading">
      <nav class="trail" aria-label={t('上層', 'Above')}>
        {trail.map((one) => (
          <a href={hrefOf(one.id)}>{one.title || [one.level && say(one.level), one.identifier].join(' ')}</a>
        ))}
      </nav>
      <h1>{row.title || (isNew ? t(`新增${form ? say(form.label) : ''}`, `New record`) : row.identifier)}</h1>
      <p class="facts">
        {form && <span class="tag">{say(form.label)}</span>}
        <output class="code" data-identifier>
          {row.identifier}
        </output>
        <span class={row.isWithheld ? 'tag withheld' : 'tag public'}>
          {row.isWithheld ? t('不公開', 'Withheld') : t('公開', 'Public')}
        </span>
        {draft.opens !== undefined && <span class="tag">{t(`${draft.opens} 開放`, `Opens on ${draft.opens}`)}</span>}
        {draft.hasOpenImages !== undefined && !row.isWithheld && (
          <span class={draft.hasOpenImages ? 'tag public' : 'tag withheld'}>
            {draft.hasOpenImages ? t('影像公開', 'Images public') : t('影像不公開', 'Images withheld')}
          </span>
        )}
      </p>
      {!isNew && (
        <div class="buttons">
          {rights.includes('add') && (
            <>
              {opened.below.map(({ kind, label }) => (
                <a class="button" href={hrefOf('new', { parent: row.id, kind })}>
                  {t(`新增${label.zh}`, `Add: ${label.en}`)}
                </a>
              ))}
              <a class="button" href={besideHref(draft, row.id)}>
                {t('複製', 'Copy')}
              </a>
            </>
          )}
          {rights.includes('delete') && trail.length > 0 && (
            <button onClick={() => show(MoveDialog)}>{t('移動', 'Move')}</button>
          )}
          {rights.includes('delete') && <button onClick={() => show(DeleteDialog)}>{t('刪除', 'Delete')}</button>}
          <button onClick={() => print()}>{t('列印', 'Print')}</button>
        </div>
      )}
      {Shown && <Shown row={opened.row} trail={trail} onClose={() => setShown(undefined)} />}
    </header>
  );
}
