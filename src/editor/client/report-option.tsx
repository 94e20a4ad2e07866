// One limit or choice of a report, drawn from what the report says of it.
import type { VNode } from 'preact';
import type { ReportOption } from '../../outputs/reports/offers.ts';
import type { Range } from '../../outputs/reports/request.ts';
import { Select } from './controls/lists.tsx';
import { say, t } from './language.ts';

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
        {say(label)}
      </label>
    );
  if (type === 'choice') {
    const options = choices.map((choice) => [choice.value, say(choice.label)] as const);
    return (
      <label>
        {say(label)}
        <Select
          {...{ options }}
          naming={{ 'aria-label': say(label) }}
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
          {say(label)} {chosen.length > 0 && `(${chosen.length})`}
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
              {say(choice.label)}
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
        <summary>{say(label)}</summary>
        <div class="options">
          {choices.map(({ value: key, label: level }) => (
            <div>
              {say(level)}
              <span class="range">
                {(['from', 'to'] as const).map((end) => {
                  const word = end === 'from' ? t('起', 'from') : t('迄', 'to');
                  return (
                    <input
                      aria-label={`${say(level)} ${word}`}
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
      {say(label)}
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
