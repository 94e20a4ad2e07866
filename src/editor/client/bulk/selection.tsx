// Which records a change is for: all, or those that are ticked among what a search finds.
import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import type { RecordRow } from '../../protocol.ts';
import { useAnswer } from '../ask.ts';
import { say } from '../language.ts';
import { RowName } from '../parts.tsx';

export interface Selected {
  readonly rows: readonly RecordRow[];
  readonly withBeneath: boolean;
}

export function SelectionBar({
  selected,
  onSelect,
}: {
  selected: Selected;
  onSelect: (selected: Selected) => void;
}): VNode {
  const { rows, withBeneath } = selected;
  const [text, setText] = useState('');
  const { answer } = useAnswer('find', text.trim() ? { text, within: 'records' } : undefined, 0, 120);
  const found = answer?.rows ?? [];
  const isIn = (list: readonly RecordRow[], { id }: RecordRow): boolean => list.some((row) => row.id === id);
  const unticked = found.filter((row) => !isIn(rows, row));
  const toggle = (row: RecordRow): void =>
    onSelect({ withBeneath, rows: isIn(rows, row) ? rows.filter(({ id }) => id !== row.id) : [...rows, row] });
  const words = say('editor.bulk.findRecords');
  return (
    <section class="sheet selection">
      <h2>
        {rows.length > 0 ? say('editor.bulk.selected', { count: rows.length }) : say('editor.bulk.wholeCatalogue')}
      </h2>
      <input
        {...{ type: 'search', value: text, placeholder: words, 'aria-label': words }}
        onInput={({ currentTarget }) => setText(currentTarget.value)}
      />
      <div class="ticks">
        {[...rows.filter((row) => !isIn(found, row)), ...found].map((row) => (
          <label class="check" key={row.id}>
            <input type="checkbox" checked={isIn(rows, row)} onChange={() => toggle(row)} /> <RowName row={row} />
          </label>
        ))}
      </div>
      <div class="buttons">
        {rows.length > 0 && (
          <label class="check">
            <input
              type="checkbox"
              checked={withBeneath}
              onChange={() => onSelect({ rows, withBeneath: !withBeneath })}
            />{' '}
            {say('editor.bulk.withBeneath')}
          </label>
        )}
        {unticked.length > 1 && (
          <button class="quiet" onClick={() => onSelect({ withBeneath, rows: [...rows, ...unticked] })}>
            {say('editor.bulk.tickAll', { count: found.length })}
          </button>
        )}
      </div>
    </section>
  );
}
