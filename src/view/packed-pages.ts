// Which pages lie in packs, under a layout that has them. The rest stay plain files, for crawlers.
import { rememberedWeakly } from '../core/text/remembered.ts';
import { AUTHORITIES, RECORDS, unitFolder } from './addresses.ts';
import type { View } from './view.ts';
import { upperBranches } from './upper-branches.ts';

const MOST_PLAIN_BRANCHES = 2000;

/** Every collection's own page, and as many whole levels of branches as there is room for. */
const upperPages = rememberedWeakly(({ collections }: View): ReadonlySet<string> => {
  const units = collections.concat(upperBranches(collections, MOST_PLAIN_BRANCHES - collections.length));
  return new Set(units.map((unit) => `${unitFolder(unit)}index.html`));
});

const IN_RECORDS = new RegExp(`^${RECORDS}[^/]+/(?:[^/]+/)?(?:index\\.html|page-\\d+\\.html|tree-\\d+\\.json)$`);
const ENTRY_PAGE = new RegExp(`^${AUTHORITIES}[^/]+/[^/]+/.*\\.html$`);

export const isPacked = (view: View, path: string): boolean =>
  view.layout?.packsPages === true && (IN_RECORDS.test(path) ? !upperPages(view).has(path) : ENTRY_PAGE.test(path));
