// One limit or choice of a report, drawn from what the report says of it.
import type { VNode } from 'preact';
import type { ReportOption } from '../../outputs/reports/offers.ts';
import type { Range } from '../../outputs/reports/request.ts';
import { Select } from './controls/lists.tsx';
import { say, worded } from './language.ts';

interface Props {
  readonly option: ReportOption;
  readonly value: unknown;
  readonly onInput: (value: unknown) => void;
}

export function Option({ option: { label, type, choices = [] }, value, onInput }: Props): VNode {
  if (type === 'flag')
    return (
      <label class="check">
        <input
          type="checkbox"
          checked={value === true}
          onChange={({ currentTarget }) => onInput(currentTarget.checked)}
        />{' '}
        {worded(label)}
      </label>
    );
  if (type === 'choice') {
    const options = choices.map((choice) => [choice.value, worded(choice.label)] as const);
    return (
      <label>
        {worded(label)}
        <Select
          {...{ options }}
          naming={{ 'aria-label': worded(label) }}
          value={String(value ?? '')}
          onInput={(text) => onInput(text || undefined)}
        />
      </label>
    );
  }
  if (type === 'choices') {
    const chosen = (value ?? []) as string[];
    return (
      <details class="wide">
        <summary>
          {worded(label)} {chosen.length > 0 && `(${chosen.length})`}
        </summary>
        <div class="options">
          {choices.map((choice) => (
            <label class="check">
              <input
                type="checkbox"
                checked={chosen.includes(choice.value)}
                onChange={({ currentTarget }) =>
                  onInput(
                    currentTarget.checked ? [...chosen, choice.value] : chosen.filter((one) => one !== choice.value),
                  )
                }
              />{' '}
              {worded(choice.label)}
            </label>
          ))}
        </div>
      </details>
    );
  }
  if (type === 'ranges') {
    const ranges = (value ?? {}) as Record<string, Range>;
    return (
      <details class="wide">
        <summary>{worded(label)}</summary>
        <div class="options">
          {choices.map(({ value: key, label: level }) => (
            <div>
              {worded(level)}
              <span class="range">
                {(['from', 'to'] as const).map((end) => {
                  const word = end === 'from' ? say('editor.rangeFrom') : say('editor.rangeTo');
                  return (
                    <input
                      aria-label={`${worded(level)} ${word}`}
                      placeholder={word}
                      value={ranges[key]?.[end] ?? ''}
                      onInput={({ currentTarget }) =>
                        onInput({ ...ranges, [key]: { ...ranges[key], [end]: currentTarget.value } })
                      }
                    />
                  );
                })}
              </span>
            </div>
          ))}
        </div>
      </details>
    );
  }
  return (
    <label>
      {worded(label)}
      <input
        value={String(value ?? '')}
        placeholder={type === 'date' ? 'yyyymmdd' : undefined}
        onInput={({ currentTarget }) =>
          onInput(
            type === 'number' ? Number(currentTarget.value.normalize('NFKC').replace(/\D/g, '')) : currentTarget.value,
          )
        }
      />
    </label>
  );
}
