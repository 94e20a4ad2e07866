// A unit's children are listed a page at a time, so that no page grows with the catalogue.

export const pagesFor = (count: number, size: number): number => Math.max(1, Math.ceil(count / size));

export const onPage = <Item>(items: readonly Item[], page: number, size: number): Item[] =>
  items.slice((page - 1) * size, page * size);

/** Within the unit's folder. */
export const pageFile = (page: number): string => (page === 1 ? '' : `page-${page}.html`);
/** `first` is a folder, or the file of a page that has moved aside. */
export const pageFileBeside = (first: string, page: number): string =>
  page > 1 && first.endsWith('.html') ? first.replace(/\.html$/, `-${page}.html`) : first + pageFile(page);
export const treeFile = (page: number): string => `tree-${page}.json`;

/** The tree opens a list of so few children by itself. A longer one would push the page's unit out of sight. */
export const SHORT_LIST = 12;

/** All that the tree needs to know of a count. The true one would change every page beneath when a unit is added. */
export const roughCount = (children: number): number => Math.min(children, SHORT_LIST + 1);

/** A page of children, as the tree loads it. */
export interface TreePage {
  readonly pages: number;
  /** Each child's address in its collection, its title, and how many children it has. */
  readonly units: readonly (readonly [address: string, title: string, children: number])[];
}
