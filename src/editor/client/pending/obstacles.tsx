// What must be settled before work is sent or taken in: taken numbers, conflicts and errors.
import type { VNode } from 'preact';
import type { Choice } from '../../server/teamwork/merge-files.ts';
import type { Conflict, Exchange } from '../../server/teamwork/sending.ts';
import { say, worded } from '../language.ts';
import { ProblemList, RowList, RowName } from '../parts.tsx';

export type Choices = Readonly<Record<string, Choice>>;

interface Props {
  readonly exchange: Exchange;
  readonly choices: Choices;
  readonly isBusy: boolean;
  readonly onChoose: (choices: Choices) => void;
  readonly onRenumber: () => void;
  readonly onGoOn: (despiteErrors?: boolean) => void;
}

function ConflictChoice({
  conflict: { id, file, row, field, mine, theirs, isText },
  choice,
  onChoose,
}: {
  conflict: Conflict;
  choice?: Choice;
  onChoose: (choice: Choice) => void;
}): VNode {
  const sides = [
    ['mine', say('editor.conflict.mine'), mine],
    ['theirs', say('editor.conflict.theirs'), theirs],
  ] as const;
  const typed = typeof choice === 'object' ? choice.text : undefined;
  return (
    <fieldset class="conflict">
      <legend class="named">
        {row ? <RowName row={row} /> : file} {field && `· ${worded(field)}`}
      </legend>
      {sides.map(([side, word, value]) => (
        <label>
          <input type="radio" name={id} checked={choice === side} onChange={() => onChoose(side)} />
          <span class="hint">{word}</span>
          {value === undefined ? <em>{say('changes.removed')}</em> : <span class="text">{value}</span>}
        </label>
      ))}
      {isText && (
        <label>
          <input type="radio" name={id} checked={typed !== undefined} onChange={() => onChoose({ text: mine ?? '' })} />
          <span class="hint">{say('editor.conflict.other')}</span>
          {typed !== undefined && (
            <textarea
              aria-label={field && worded(field)}
              value={typed}
              onInput={({ currentTarget }) => onChoose({ text: currentTarget.value })}
            />
          )}
        </label>
      )}
    </fieldset>
  );
}

export function Obstacles({ exchange, choices, isBusy, onChoose, onRenumber, onGoOn }: Props): VNode | null {
  const { clashes, conflicts, errors } = exchange;
  if (clashes.length > 0)
    return (
      <section class="sheet flagged obstacle" role="alert">
        <h2>{say('editor.clash.title')}</h2>
        <p>{say('editor.clash.lead')}</p>
        <RowList rows={clashes} />
        <button class="main" disabled={isBusy} onClick={onRenumber}>
          {say('editor.clash.renumber')}
        </button>
      </section>
    );
  if (conflicts.length > 0)
    return (
      <section class="sheet flagged obstacle">
        <h2>{say('editor.conflict.title')}</h2>
        <p role="alert">{say('editor.conflict.lead')}</p>
        {conflicts.map((conflict) => (
          <ConflictChoice
            key={conflict.id}
            conflict={conflict}
            choice={choices[conflict.id]}
            onChoose={(choice) => onChoose({ ...choices, [conflict.id]: choice })}
          />
        ))}
        <button class="main" disabled={isBusy || conflicts.some(({ id }) => !choices[id])} onClick={() => onGoOn()}>
          {say('editor.conflict.goOn')}
        </button>
      </section>
    );
  if (errors.length === 0) return null;
  return (
    <section class="sheet flagged obstacle" role="alert">
      <h2>{say('editor.errorsHold.title')}</h2>
      <p>{say('editor.errorsHold.lead')}</p>
      <ProblemList problems={errors} />
      <button disabled={isBusy} onClick={() => onGoOn(true)}>
        {say('editor.errorsHold.sendAnyway')}
      </button>
    </section>
  );
}
