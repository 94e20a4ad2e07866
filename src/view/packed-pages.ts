// Which pages lie in packs, under a layout that has them. The rest stay plain files, for crawlers.
import { rememberedWeakly } from '../core/text/remembered.ts';
import { AUTHORITIES, RECORDS, unitFolder } from './addresses.ts';
import type { View } from './view.ts';

const MOST_PLAIN_BRANCHES = 2000;

/** Every collection's own page, and as many whole levels of branches as there is room for. */
const upperPages = rememberedWeakly(({ collections }: View): ReadonlySet<string> => {
  const units = [...collections];
  for (let level = collections; level.length > 0;) {
    level = level.flatMap(({ children }) => children.filter((child) => child.children.length > 0));
    if (units.length + level.length > MOST_PLAIN_BRANCHES) break;
    units.push(...level);
  }
  return new Set(units.map((unit) => `${unitFolder(unit)}index.html`));
});

const IN_RECORDS = new RegExp(`^${RECORDS}[^/]+/(?:[^/]+/)?(?:index\\.html|page-\\d+\\.html|tree-\\d+\\.json)$`);
const ENTRY_PAGE = new RegExp(`^${AUTHORITIES}[^/]+/[^/]+/.*\\.html$`);

export const isPacked = (view: View, path: string): boolean =>
  view.layout?.packsPages === true && (IN_RECORDS.test(path) ? !upperPages(view).has(path) : ENTRY_PAGE.test(path));
