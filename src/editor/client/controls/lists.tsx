// Code lists: closed, open, and in levels that depend on each other.
import type { VNode } from 'preact';
import { allTerms, pathTo, spelling, spellingsOf, type Term } from '../../../core/schemes/vocabulary.ts';
import { say, worded } from '../language.ts';
import { Combobox, type Naming, type Suggestion } from './combobox.tsx';

interface Props {
  readonly value: string;
  readonly naming: Naming;
  readonly onInput: (text: string) => void;
}

const withCode = ({ code, term }: Term): string => (code === undefined ? term : `${code} ${term}`);
const glossOf = ({ term, en, label }: Term): string | undefined => {
  const gloss = worded({ zh: term, en: en ?? term, ...label });
  return gloss === term ? undefined : gloss;
};

/** A value that the list lacks is shown too, so that it is never changed unseen. */
export function Select({
  value,
  naming,
  onInput,
  options,
}: Props & { options: readonly (readonly [value: string, label: string])[] }): VNode {
  const { placeholder = '', ...named } = naming;
  const all = [
    ['', placeholder],
    ...options,
    ...(value === '' || options.some(([one]) => one === value) ? [] : [[value, value]]),
  ];
  return (
    <select {...named} value={value} onChange={({ currentTarget }) => onInput(currentTarget.value)}>
      {all.map(([one, label]) => (
        <option key={one} value={one}>
          {label}
        </option>
      ))}
    </select>
  );
}

export function FlatList({ terms, isOpen, ...props }: Props & { terms: readonly Term[]; isOpen: boolean }): VNode {
  const labelOf = (term: Term): string => [withCode(term), glossOf(term)].filter(Boolean).join(' · ');
  if (!isOpen) return <Select {...props} options={terms.map((term) => [term.term, labelOf(term)])} />;
  const offers = (typed = ''): Suggestion[] =>
    terms
      .filter((term) => spelling(labelOf(term)).includes(spelling(typed)))
      .map((term) => ({ text: term.term, note: [term.code, glossOf(term)].filter(Boolean).join(' ') }));
  return <Combobox {...props} offers={offers} hasList />;
}

const pathsIn = (terms: readonly Term[], above: readonly Term[] = []): Term[][] =>
  terms.flatMap((term) => [[...above, term], ...pathsIn(term.narrower, [...above, term])]);

/** The term alone, where its word and its code each say where it stands. Otherwise its whole path. */
function writtenPath(terms: readonly Term[], path: readonly Term[]): string {
  const last = path.at(-1);
  const above = path.at(-2);
  const isPlain =
    allTerms(terms).filter(({ term }) => term === last?.term).length === 1 &&
    (last?.code ?? '').startsWith(above?.code ?? '');
  return last && isPlain ? last.term : path.map(withCode).join('-');
}

export function NestedList({ terms, value, naming, onInput }: Props & { terms: readonly Term[] }): VNode {
  const path = pathTo(terms, spellingsOf(terms).get(spelling(value)));
  const levels = [terms, ...path.map(({ narrower }) => narrower)].filter(({ length }) => length > 0);
  const offers = (typed = ''): Suggestion[] =>
    pathsIn(terms)
      .filter((one) => typed !== '' && spelling(one.slice(-1).map(withCode).join('')).includes(spelling(typed)))
      .map((one) => ({ text: writtenPath(terms, one), note: one.map(withCode).join(' › ') }));
  return (
    <span class="levels">
      {levels.map((choices, depth) => (
        <Select
          naming={{
            ...naming,
            placeholder: '',
            'aria-label': say('editor.listLevel', { name: naming['aria-label'], depth: depth + 1 }),
          }}
          value={path[depth] ? withCode(path[depth]) : ''}
          options={choices.map((term) => [withCode(term), withCode(term)])}
          onInput={(chosen) =>
            onInput(
              writtenPath(terms, [...path.slice(0, depth), ...choices.filter((term) => withCode(term) === chosen)]),
            )
          }
        />
      ))}
      <Combobox {...{ value, onInput, offers }} naming={{ ...naming, placeholder: say('editor.orTypeIt') }} />
    </span>
  );
}
