// Shows what a change to many records would do, and then makes just that.
import type { VNode } from 'preact';
import type { BulkRequest } from '../../server/bulk/request.ts';
import { ask, useAnswer } from '../ask.ts';
import { FieldChanges, Openings } from '../changes.tsx';
import { say } from '../language.ts';
import { Alert, ProblemList, RowName, useRequest } from '../parts.tsx';
import { useSession } from '../session.ts';

export function BulkPreview({ request, onDone }: { request: BulkRequest; onDone: () => void }): VNode {
  const { revision, tell } = useSession();
  const { answer, failure, isWaiting } = useAnswer('planBulk', request, revision);
  const applying = useRequest();
  const plan = isWaiting ? undefined : answer;
  const apply = (): void =>
    applying.run(async () => {
      if (!plan) return;
      const { ticket } = await ask('bulk', { request, version: plan.version });
      onDone();
      tell({ text: say('editor.bulk.done', { count: plan.total }), ticket });
    });
  return (
    <>
      {!!plan?.total && (
        <>
          <ProblemList problems={plan.remarks} />
          <Openings opened={plan.opened} />
          <section class="sheet changes">
            <h2>{say('editor.preview')}</h2>
            {plan.removed && (
              <p class="change named">
                <span class="tag delete">{say('changes.removed')}</span>
                <RowName row={plan.removed} />
              </p>
            )}
            {plan.changed.map(({ title, identifier, fields }) => (
              <div class="change">
                <p class="named">
                  {title} <span class="code">{identifier}</span>
                </p>
                <FieldChanges fields={fields} />
              </div>
            ))}
          </section>
        </>
      )}
      <footer class="save-bar">
        <Alert label={applying.failure ?? failure ?? plan?.refusal} />
        <span class="hint" role="status">
          {isWaiting
            ? say('editor.working')
            : plan && say('editor.bulk.counts', { count: plan.total, closed: plan.closed })}
        </span>
        <button
          class="main"
          disabled={!plan?.total || !plan.version || !!plan.refusal || applying.isBusy}
          onClick={apply}
        >
          {say('editor.bulk.apply')}
        </button>
      </footer>
    </>
  );
}
