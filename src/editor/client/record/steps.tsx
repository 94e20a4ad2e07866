// The numbers that place a record, each with its name from the classification table.
import type { VNode } from 'preact';
import { worded } from '../language.ts';
import type { NumberingStep } from '../../protocol.ts';
import { Combobox } from '../controls/combobox.tsx';

type Names = readonly (string | null)[];

export function Steps({
  steps,
  names,
  onInput,
}: {
  steps: readonly NumberingStep[];
  names: Names;
  onInput: (names: Names) => void;
}): VNode {
  return (
    <div class={steps.length > 1 || steps[0]?.choices.length ? 'steps' : 'steps single'}>
      {steps.map(({ label, name, title, choices }, at) => (
        <div class="step">
          <span class="hint" aria-hidden="true">
            {worded(label)}
          </span>
          <Combobox
            naming={{ 'aria-label': worded(label), placeholder: name }}
            value={names[at] ?? name}
            hasList={choices.length > 0}
            offers={(typed = '') =>
              choices
                .filter((one) => `${one.name}${one.title}`.includes(typed))
                .map((one) => ({ text: one.name, note: one.title }))
            }
            // The numbers below depend on this one, so they are offered anew.
            onInput={(text) => onInput([...steps.slice(0, at).map((step, above) => names[above] ?? step.name), text])}
          />
          <output>{title}</output>
        </div>
      ))}
    </div>
  );
}
