// The buttons that save a record, and what stands in their way.
import type { VNode } from 'preact';
import { t } from '../language.ts';
import { Alert } from '../parts.tsx';
import type { RecordEditing } from './use-record-editing.ts';

export function SaveBar({ editing }: { editing: RecordEditing }): VNode {
  const { isNew, isUnsaved, checked, draft, remarks, outcome, save, takeNewer } = editing;
  const errors = remarks.filter(({ severity }) => severity === 'error').length;
  return (
    <footer class="save-bar">
      <Alert label={outcome.failure ?? checked.failure} />
      {outcome.isConflict && !isNew && (
        <button onClick={() => void takeNewer()}>{t('載入新版，保留我的修改', 'Load it, and keep my changes')}</button>
      )}
      <span class="hint" role="status">
        {[isUnsaved && t('尚未儲存', 'Not saved'), errors > 0 && t(`${errors} 個錯誤`, `Errors: ${errors}`)]
          .filter(Boolean)
          .join(' · ')}
      </span>
      <button disabled={draft.refusal !== undefined} onClick={() => void save(true)}>
        {t('儲存並新增下一筆', 'Save and add the next')} <kbd aria-hidden="true">Ctrl ↵</kbd>
      </button>
      <button class="main" disabled={draft.refusal !== undefined} onClick={() => void save(false)}>
        {t('儲存', 'Save')} <kbd aria-hidden="true">Ctrl S</kbd>
      </button>
    </footer>
  );
}
