import type { VNode } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { say } from '../language.ts';
import type { FieldRole } from '../../../core/schemes/scheme.ts';
import { useAnswer } from '../ask.ts';
import { Combobox, type Naming } from './combobox.tsx';

interface Props {
  readonly value: string;
  readonly naming: Naming;
  readonly onInput: (text: string) => void;
}

/** It grows with its text. A one-line input would drop the line breaks of a value that has any. */
export function TextBox({
  value,
  naming,
  onInput,
  isNote,
  canMark,
}: Props & { isNote?: boolean; canMark?: boolean }): VNode {
  const box = useRef<HTMLTextAreaElement>(null);
  useLayoutEffect(() => {
    if (!box.current || CSS.supports('field-sizing', 'content')) return;
    box.current.style.height = 'auto';
    box.current.style.height = `${box.current.scrollHeight + 2}px`;
  }, [value]);
  const mark = (): void => {
    if (!box.current) return;
    const { selectionStart: start, selectionEnd: end } = box.current;
    box.current.setRangeText(`{#${box.current.value.slice(start, end)}#}`, start, end, 'end');
    if (start === end) box.current.setSelectionRange(start + 2, start + 2);
    box.current.focus();
    onInput(box.current.value);
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    if (!canMark || !event.ctrlKey || event.code !== 'KeyM') return;
    event.preventDefault();
    mark();
  };
  return (
    <span class="text-box">
      <textarea
        {...naming}
        {...{ value, onKeyDown }}
        ref={box}
        rows={isNote ? 3 : 1}
        class={isNote ? 'note' : undefined}
        onInput={({ currentTarget }) => onInput(currentTarget.value)}
      />
      {canMark && (
        <button
          type="button"
          class="mark"
          tabIndex={-1}
          title="Ctrl+M"
          onMouseDown={(event) => event.preventDefault()}
          onClick={mark}
        >
          {say('editor.markName')}
        </button>
      )}
    </span>
  );
}

export function NameBox({
  role,
  onInput,
  onAuthority,
  ...props
}: Props & { role: FieldRole; onAuthority: (id: string) => void }): VNode {
  const [isUsed, setUsed] = useState(false);
  const { answer = [] } = useAnswer('complete', isUsed ? { text: props.value, role } : undefined, 0, 60);
  return (
    <span onFocusIn={() => setUsed(true)}>
      <Combobox
        {...props}
        offers={() => answer}
        onInput={(text, offer) => {
          onInput(text);
          if (offer?.authority !== undefined) onAuthority(offer.authority);
        }}
      />
    </span>
  );
}
