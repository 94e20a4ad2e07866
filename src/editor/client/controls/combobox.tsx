// A box that takes any text, and offers some.
import type { VNode } from 'preact';
import { useId, useState } from 'preact/hooks';

export interface Suggestion {
  readonly text: string;
  readonly note?: string;
}

/** What ties a box to its label and its messages. */
export interface Naming {
  readonly 'aria-label': string;
  readonly 'aria-describedby'?: string;
  readonly 'aria-invalid'?: boolean;
  readonly 'aria-required'?: boolean;
  readonly placeholder?: string;
}

interface Props<One extends Suggestion> {
  readonly value: string;
  readonly naming: Naming;
  /** `typed` is undefined when the whole list is wanted. */
  readonly offers: (typed: string | undefined) => readonly One[];
  readonly onInput: (text: string, offer?: One) => void;
  readonly hasList?: boolean;
}

export function Combobox<One extends Suggestion>({ value, naming, offers, onInput, hasList }: Props<One>): VNode {
  const id = useId();
  const [mode, setMode] = useState<'closed' | 'all' | 'typed'>('closed');
  const [active, setActive] = useState(-1);
  const shown = mode === 'closed' ? [] : offers(mode === 'all' ? undefined : value);
  const show = (next: typeof mode): void => {
    setMode(next);
    setActive(-1);
  };
  const pick = (offer: One): void => {
    onInput(offer.text, offer);
    show('closed');
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    // While an input method is at work, these keys are its own.
    if (event.isComposing) return;
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    const chosen = shown[active];
    if (step !== undefined) {
      if (mode === 'closed') setMode('all');
      const next = mode === 'closed' ? 0 : Math.max(0, Math.min(shown.length - 1, active + step));
      setActive(next);
      document.getElementById(`${id}-${next}`)?.scrollIntoView({ block: 'nearest' });
    } else if (chosen && ['Enter', 'Tab'].includes(event.key)) pick(chosen);
    else if (event.key === 'Escape' && shown.length > 0) show('closed');
    else return;
    if (event.key === 'Tab') return;
    event.preventDefault();
    event.stopPropagation();
  };
  return (
    <span class={hasList ? 'combobox listed' : 'combobox'}>
      <input
        {...naming}
        {...{ value, onKeyDown }}
        role="combobox"
        autocomplete="off"
        aria-autocomplete="list"
        aria-expanded={shown.length > 0}
        aria-controls={id}
        aria-activedescendant={shown[active] && `${id}-${active}`}
        onInput={({ currentTarget }) => {
          onInput(currentTarget.value);
          show('typed');
        }}
        onClick={() => hasList && show(mode === 'closed' ? 'all' : 'closed')}
        onBlur={() => show('closed')}
      />
      <ul
        id={id}
        role="listbox"
        tabIndex={-1}
        aria-label={naming['aria-label']}
        hidden={shown.length === 0}
        onMouseDown={(event) => event.preventDefault()}
      >
        {shown.map((offer, at) => (
          <li id={`${id}-${at}`} role="option" aria-selected={at === active} onClick={() => pick(offer)}>
            {offer.text} <span class="hint">{offer.note}</span>
          </li>
        ))}
      </ul>
    </span>
  );
}
