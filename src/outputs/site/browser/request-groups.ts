// A request list in the order in which staff fetch it: by holder, collection and box.
import { groupBy } from '../../../core/text/group-by.ts';
import { say, worded } from '../../../view/browser-words.ts';
import type { Requested } from '../requested.ts';

export interface RequestGroup {
  readonly heading: string;
  readonly items: readonly Requested[];
}

const boxOf = ({ box }: Requested): string => (box ? worded(box) : '');

/** Holders and collections stay in the order in which the reader first chose them. */
export function groupsOf(list: readonly Requested[]): RequestGroup[] {
  const { compare } = new Intl.Collator(undefined, { numeric: true });
  const collections = [...groupBy(list, ({ holder = '' }) => holder).values()].flatMap((held) => [
    ...groupBy(held, ({ path }) => path.split('/')[1] ?? '').values(),
  ]);
  return collections.flatMap((chosen) =>
    [...groupBy(chosen, boxOf)]
      .sort(([a], [b]) => compare(a, b))
      .map(([box, items]) => ({
        heading: [items[0]?.holder, items[0]?.collection, box].filter(Boolean).join(' · '),
        items,
      })),
  );
}

export const callNumberIn = ({ reference, containers }: Requested): string =>
  [reference, containers && worded(containers)].filter(Boolean).join(say('list.comma'));

export const notesIn = ({ notes }: Requested): string[] =>
  notes.map(([label, text]) => say('site.labelled', { label, value: text }));
