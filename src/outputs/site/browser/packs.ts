// Loaded only by a site whose pages are in packs.
import type { ReadSiteFile } from '../../../core/text/gzipped-json.ts';
import { PACK_INDEX, readPacked } from '../packs/read-packs.ts';
import { siteRoot } from './site-root.ts';

export const readFromHost: ReadSiteFile = async (path) => {
  // Only the index keeps its name when it changes, and a stale one would name packs that are gone.
  const response = await fetch(new URL(path, siteRoot()), { cache: path === PACK_INDEX ? 'no-cache' : 'default' });
  return response.ok ? new Uint8Array(await response.arrayBuffer()) : undefined;
};

/** The text of the file that would be at this URL. */
export function fetchPacked(url: string): Promise<string | undefined> {
  const path = new URL(url, location.href).pathname.slice(siteRoot().pathname.length);
  return readPacked(readFromHost, decodeURIComponent(path));
}
