// The saved changes, each of which can be discarded.
import type { VNode } from 'preact';
import type { FieldChange, Summary } from '../../../commands/changes/summary.ts';
import type { PendingFile } from '../../server/teamwork/pending.ts';
import type { Answer } from '../ask.ts';
import { FieldChanges } from '../changes.tsx';
import { say } from '../language.ts';
import { RowName } from '../parts.tsx';
import { routeHref } from '../route.ts';

interface Props {
  readonly pending: Answer<'pending'>;
  readonly summary?: Summary;
  readonly onDiscard: (file: string) => void;
}

const CHANGE_WORDS = {
  add: 'changes.added',
  change: 'changes.changed',
  delete: 'changes.removed',
  move: 'editor.moved',
} as const;

/** A record that left one file with some fields, and arrived in another with some. */
function differences(left: readonly FieldChange[], arrived: readonly FieldChange[]): FieldChange[] {
  const labels = new Map([...left, ...arrived].map(({ field }) => [field.en, field]));
  return [...labels.values()]
    .map((field) => ({
      field,
      before: left.find((one) => one.field.en === field.en)?.before ?? '',
      after: arrived.find((one) => one.field.en === field.en)?.after ?? '',
    }))
    .filter(({ before, after }) => before !== after);
}

export function PendingFiles({ pending, summary, onDiscard }: Props): VNode {
  const { removed = [], added = [], changed = [] } = summary ?? {};
  const records = new Map([...removed, ...added, ...changed].map((record) => [record.file, record]));
  const formerOf = ({ from }: PendingFile): Summary['removed'][number] | undefined =>
    removed.find(({ file }) => file === from);
  return (
    <section class="sheet changes">
      <h2>
        {say('changes.title')} ({pending.count})
      </h2>
      {pending.files.map((change) => {
        const { changeType, file, from, row, canDiscard } = change;
        const former = formerOf(change);
        const fields = records.get(file)?.fields ?? [];
        return (
          <div class="change" key={file}>
            {canDiscard && (
              <button class="quiet" onClick={() => onDiscard(file)}>
                {say('editor.discard')}
              </button>
            )}
            <p class="named">
              <span class={`tag ${changeType}`}>{say(CHANGE_WORDS[changeType])}</span>
              {row ? (
                <a href={routeHref(row.id)}>
                  <RowName row={row} />
                </a>
              ) : (
                <>
                  {records.get(file)?.title} <span class="code">{file}</span>
                </>
              )}
            </p>
            {from !== undefined && <p class="hint">{say('editor.movedFrom', { from })}</p>}
            <FieldChanges fields={former ? differences(former.fields, fields) : fields} />
          </div>
        );
      })}
    </section>
  );
}
