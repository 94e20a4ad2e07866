// The changes that can be made to many records at once.
import type { VNode } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import type { RecordRow } from '../../protocol.ts';
import type { BulkRequest } from '../../server/bulk/request.ts';
import { useAnswer } from '../ask.ts';
import { Select } from '../controls/lists.tsx';
import { RecordPicker } from '../controls/record-picker.tsx';
import { say, worded } from '../language.ts';
import { RowName } from '../parts.tsx';
import { MoveDialog } from '../record/move-dialog.tsx';
import { go, routeHref } from '../route.ts';
import { BulkPreview } from './bulk-preview.tsx';
import { SelectionBar, type Selected } from './selection.tsx';

const KINDS = ['replace', 'set', 'withhold', 'move'] as const;

const useRow = (id: string | undefined): RecordRow | undefined =>
  useAnswer('open', id === undefined ? undefined : { target: { id } }).answer?.row;

export function MergeScreen({ id }: { id: string }): VNode {
  const from = useRow(id);
  const [into, setInto] = useState<RecordRow | null>();
  return (
    <div class="with-bar">
      <h1>{say('editor.bulk.merge')}</h1>
      <p>{say('editor.bulk.mergeLead')}</p>
      <div class="sheet selection">
        <p class="named">{from && <RowName row={from} />}</p>
        <RecordPicker
          naming={{ 'aria-label': say('editor.bulk.mergeInto'), placeholder: say('editor.bulk.mergeInto') }}
          within="authorities"
          onPick={setInto}
        />
      </div>
      {into && (
        <BulkPreview request={{ kind: 'merge', from: id, into: into.id }} onDone={() => go(routeHref(into.id))} />
      )}
    </div>
  );
}

export function BulkScreen({ id }: { id?: string }): VNode {
  const branch = useRow(id);
  const fields = useAnswer('fields', {}).answer ?? [];
  const [kind, setKind] = useState<(typeof KINDS)[number]>('replace');
  const [selected, setSelected] = useState<Selected>({ rows: [], withBeneath: id !== undefined });
  const [typed, setTyped] = useState({ field: '', old: '', value: '' });
  const [previewed, setPreviewed] = useState<string>();
  useEffect(() => branch && setSelected({ rows: [branch], withBeneath: true }), [branch]);

  const { field, old, value } = typed;
  const [first, ...others] = selected.rows;
  const scope = { ids: selected.rows.map((row) => row.id), withBeneath: selected.withBeneath };
  const requests: Record<typeof kind, BulkRequest | undefined> = {
    replace: old === '' ? undefined : { kind: 'replace', ...scope, old, new: value, field: field || undefined },
    set: first && field !== '' ? { kind: 'set', ...scope, field, value } : undefined,
    withhold: first && { kind: 'withhold', ...scope },
    move: undefined,
  };
  const request = requests[kind];
  const wanted = JSON.stringify([kind, scope, typed]);
  const close = (): void => setPreviewed(undefined);
  const box = (key: 'old' | 'value', label: string): VNode => (
    <label>
      {label}
      <input value={typed[key]} onInput={({ currentTarget }) => setTyped({ ...typed, [key]: currentTarget.value })} />
    </label>
  );
  const preview = (event: Event): void => {
    event.preventDefault();
    setPreviewed(wanted);
  };
  const isReady = (kind === 'move' ? first : request) !== undefined && (id === undefined || branch !== undefined);
  return (
    <div class="with-bar">
      <h1>{say('editor.bulk.title')}</h1>
      <SelectionBar selected={selected} onSelect={setSelected} />
      <div class="tabs" role="group" aria-label={say('editor.bulk.title')}>
        {KINDS.map((one) => (
          <button aria-pressed={kind === one} onClick={() => setKind(one)}>
            {say(`editor.bulk.${one}`)}
          </button>
        ))}
      </div>
      <form class="sheet options" onSubmit={preview}>
        {['replace', 'set'].includes(kind) && (
          <label>
            {say('editor.bulk.field')}
            <Select
              naming={{
                'aria-label': say('editor.bulk.field'),
                placeholder: kind === 'replace' ? say('editor.bulk.anyField') : '',
              }}
              value={field}
              options={fields.map(({ key, label }) => [key, worded(label)])}
              onInput={(key) => setTyped({ ...typed, field: key })}
            />
          </label>
        )}
        {kind === 'replace' && box('old', say('editor.bulk.oldText'))}
        {kind === 'replace' && box('value', say('editor.bulk.newText'))}
        {kind === 'set' && box('value', say('editor.bulk.value'))}
        {kind !== 'replace' && !first && <p class="hint wide">{say('editor.bulk.selectFirst')}</p>}
        <div class="buttons wide">
          <button disabled={!isReady}>{say('editor.preview')}</button>
        </div>
      </form>
      {previewed === wanted && request && <BulkPreview request={request} onDone={close} />}
      {previewed === wanted && kind === 'move' && first && (
        <MoveDialog row={first} others={others} trail={[]} onClose={close} />
      )}
    </div>
  );
}
