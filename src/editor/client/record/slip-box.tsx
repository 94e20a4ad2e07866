// Fills a new movement from a reader's request. The pasted text is not kept, since it has their name.
import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import type { Item } from '../../protocol.ts';
import { ask } from '../ask.ts';
import { say } from '../language.ts';
import { Alert, useRequest } from '../parts.tsx';

export function SlipBox({ onInput }: { onInput: (key: string, items: readonly Item[]) => void }): VNode {
  const [text, setText] = useState('');
  const [count, setCount] = useState<number>();
  const { failure, run } = useRequest();
  const read = (): void =>
    run(async () => {
      const { records, ticket } = await ask('readSlip', { text });
      setCount(records.length);
      if (ticket !== undefined) onInput('reader', [ticket]);
      if (records.length === 0) return;
      onInput('records', records);
      setText('');
    });
  return (
    <div class="sheet send">
      <label>
        {say('editor.slip.paste')}
        <textarea class="note" value={text} onInput={({ currentTarget }) => setText(currentTarget.value)} />
      </label>
      <button disabled={text.trim() === ''} onClick={read}>
        {say('editor.slip.read')}
      </button>
      <p class="hint wide" role="status">
        {count === undefined ? say('editor.slip.hint') : say('editor.slip.found', { count })}
      </p>
      <Alert label={failure} />
    </div>
  );
}
