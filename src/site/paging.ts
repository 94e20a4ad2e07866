// A unit's children are listed a page at a time, so that no page grows with the catalogue.

export const pagesFor = (count: number, size: number): number => Math.max(1, Math.ceil(count / size));

export const onPage = <Item>(items: readonly Item[], page: number, size: number): Item[] =>
  items.slice((page - 1) * size, page * size);

/** Within the unit's folder. */
export const pageFile = (page: number): string => (page === 1 ? '' : `page-${page}.html`);
export const treeFile = (page: number): string => `tree-${page}.json`;

/** A page of children, as the tree loads it. */
export interface TreePage {
  readonly pages: number;
  /** Each child's address in its collection, its title, and how many children it has. */
  readonly units: readonly (readonly [address: string, title: string, children: number])[];
}
