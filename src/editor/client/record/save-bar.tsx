// The buttons that save a record, and the errors that block a save.
import type { VNode } from 'preact';
import { say } from '../language.ts';
import { Alert } from '../parts.tsx';
import type { RecordEditing } from './use-record-editing.ts';

export function SaveBar({ editing }: { editing: RecordEditing }): VNode {
  const { isNew, isUnsaved, checked, draft, remarks, outcome, save, takeNewer } = editing;
  const errors = remarks.filter(({ severity }) => severity === 'error').length;
  return (
    <footer class="save-bar">
      <Alert label={outcome.failure ?? checked.failure} />
      {outcome.isConflict && !isNew && <button onClick={() => void takeNewer()}>{say('editor.loadAndKeep')}</button>}
      <span class="hint" role="status">
        {[isUnsaved && say('editor.notSaved'), errors > 0 && say('editor.errorCount', { errors })]
          .filter(Boolean)
          .join(' · ')}
      </span>
      <button disabled={draft.refusal !== undefined} onClick={() => void save(true)}>
        {say('editor.saveAndNext')} <kbd aria-hidden="true">Ctrl ↵</kbd>
      </button>
      <button class="main" disabled={draft.refusal !== undefined} onClick={() => void save(false)}>
        {say('editor.save')} <kbd aria-hidden="true">Ctrl S</kbd>
      </button>
    </footer>
  );
}
