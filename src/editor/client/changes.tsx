// What a change does, as Pending and every preview show it.
import { diffArrays } from 'diff';
import type { VNode } from 'preact';
import type { FieldChange, Opening } from '../../commands/changes/summary.ts';
import { say, worded } from './language.ts';

const MOST_FLAGGED = 200;
/** Past this many differences, the old text and the new are easier to read whole. */
const MOST_EDITS = 200;

const segmenter = new Intl.Segmenter(undefined, { granularity: 'word' });
const wordsIn = (text: string): string[] => [...segmenter.segment(text)].map(({ segment }) => segment);

function WordChanges({ before, after }: FieldChange): VNode {
  const pieces = diffArrays(wordsIn(before), wordsIn(after), { maxEditLength: MOST_EDITS }) ?? [
    { removed: true, added: false, value: [before] },
    { removed: false, added: true, value: [after] },
  ];
  return (
    <dd>
      {pieces.map(({ removed, added, value }) => {
        const text = value.join('');
        return removed ? <del>{text}</del> : added ? <ins>{text}</ins> : text;
      })}
    </dd>
  );
}

export const FieldChanges = ({ fields }: { fields: readonly FieldChange[] }): VNode => (
  <dl>
    {fields.map((change) => (
      <>
        <dt>{worded(change.field)}</dt>
        <WordChanges {...change} />
      </>
    ))}
  </dl>
);

export function Openings({ opened }: { opened: readonly Opening[] }): VNode {
  if (opened.length === 0) return <p class="hint">{say('changes.nothingOpened')}</p>;
  return (
    <section class="sheet flagged">
      <h2>
        {say('changes.opened')} ({opened.length})
      </h2>
      <ul>
        {opened.slice(0, MOST_FLAGGED).map(({ what, identifier, title, fields }) => (
          <li>
            <strong>{say(`changes.${what}`)}</strong> {title} <span class="code">{identifier}</span>{' '}
            {fields?.map(worded).join(', ')}
          </li>
        ))}
      </ul>
    </section>
  );
}
