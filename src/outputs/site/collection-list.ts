// All the collections in one small file, which the list of them filters and sorts in the browser.

export const COLLECTION_LIST = 'collections.json';

export type ListedCollection = readonly [
  slug: string,
  title: string,
  reference: string,
  dates: string,
  /** Its first day, if it has one. */
  start: number | null,
  records: number,
];
