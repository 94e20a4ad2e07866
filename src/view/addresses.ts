// Where things lie in a built site, from its root. Programs depend on these, so they never change.
import type { PublishedUnit } from './view.ts';

export const RECORDS = 'records/';
export const SEARCH = 'search/';
/** Names the folder of the search index, for pages that must not change with every build. */
export const CURRENT_INDEX = `${SEARCH}current.json`;
export const AUTHORITIES = 'authorities/';
export const CALENDAR = 'calendar/';
export const HOLDINGS = 'holdings/';
export const REQUESTS = 'request/';
export const MAP = 'map/';
export const TIMELINE = 'timeline/';
/** What maps and timelines load. */
export const BROWSE_DATA = 'browse-data/';
export const MARKED_NAMES = `${AUTHORITIES}marked/`;
export const MARKED_NAMES_CSV = `${AUTHORITIES}marked-names.csv`;

/** Names a unit within the whole catalogue: `national-government/001064520001`. */
export function unitKey({ collection, address }: Pick<PublishedUnit, 'collection' | 'address'>): string {
  return address === '' ? collection : `${collection}/${address}`;
}

export const unitFolder = (unit: Pick<PublishedUnit, 'collection' | 'address'>): string =>
  `${RECORDS}${unitKey(unit)}/`;

/** A path in the site as part of a URL. */
export function urlPath(path: string): string {
  return /^[\w./-]*$/.test(path) ? path : encodeURIComponent(path).replaceAll('%2F', '/');
}

/** The whole URL of a path, if the site knows where it is served. */
export function publicUrl(baseUrl: string | undefined, path: string): string | undefined {
  return baseUrl?.startsWith('http') ? baseUrl + urlPath(path) : undefined;
}

/** An archive's own page keeps its address, and the built-in one moves aside. */
export function freeAddress(
  { pages }: { readonly pages: readonly { readonly address: string }[] },
  wanted: string,
): string {
  const isTaken = pages.some(({ address }) => `${address.toLowerCase()}/` === wanted);
  return isTaken ? `${RECORDS}${wanted.slice(0, -1)}.html` : wanted;
}

export const inventoryName = (page: number): string => (page === 1 ? 'inventory.html' : `inventory-${page}.html`);

export const inventoryFile = ({ collection }: PublishedUnit, page = 1): string =>
  unitFolder({ collection, address: '' }) + inventoryName(page);
