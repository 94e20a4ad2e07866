// Lists from which a reader picks the collection, series and so on to search in.
import { say, worded } from '../../../view/browser-words.ts';
import type { SearchChoice } from '../format.ts';
import { h, type Child } from './elements.ts';

function pathTo(key: string, choices: readonly SearchChoice[]): SearchChoice[] {
  for (const choice of choices) {
    const below = choice.term === key ? [] : pathTo(key, choice.narrower);
    if (choice.term === key || below.length > 0) return [choice, ...below];
  }
  return [];
}

export function branchChooser(
  collections: readonly SearchChoice[],
  within: string,
  onChoice: (key: string) => void,
): Child {
  if (collections.length === 0) return undefined;
  const path = pathTo(within, collections);
  // A link may limit the search to a branch that is deeper than the lists go.
  const unlisted = within !== '' && path.length === 0 && h('option', { value: within, selected: true }, within);
  const lists = [collections, ...path.map(({ narrower }) => narrower)].filter(({ length }) => length > 0);
  const selects = lists.map((choices, depth) => {
    const select: HTMLSelectElement = h(
      'select',
      {
        'aria-label': `${say('search.within')} ${depth + 1}`,
        'data-focus': `branch ${depth}`,
        change: () => onChoice(select.value),
      },
      h('option', { value: path[depth - 1]?.term ?? '' }, say('search.any')),
      unlisted,
      ...choices.map((choice) =>
        h('option', { value: choice.term, selected: choice === path[depth] }, worded(choice.label ?? choice.term)),
      ),
    );
    return select;
  });
  return h('div', { class: 'branch' }, h('span', {}, say('search.within')), h('div', { class: 'value' }, ...selects));
}
