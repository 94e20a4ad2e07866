// Finds a file in the packs from its path. The 404 page, the tree and the Cloudflare function all use this.
import { readNamedJson, type ReadSiteFile } from '../../../core/text/gzipped-json.ts';
import { BROWSE_DATA } from '../../../view/addresses.ts';

export const PACKS = `${BROWSE_DATA}packs/`;
export const PACK_INDEX = `${PACKS}index.json`;

/** The index lists smaller lists, and those list the packs. Both are in the order of their keys. */
export type PackList = readonly (readonly [firstKey: string, file: string])[];
export type Pack = Readonly<Record<string, string>>;

/** A page loads several of the tree's small files, so those have packs of their own. */
export const packKey = (path: string): string => (path.endsWith('.json') ? `~${path}` : path);

async function follow<Content>(
  read: ReadSiteFile,
  list: PackList | undefined,
  key: string,
): Promise<Content | undefined> {
  const entry = list?.findLast(([first]) => first <= key);
  return entry && readNamedJson<Content>(read, PACKS + entry[1]);
}

export async function readPacked(read: ReadSiteFile, path: string): Promise<string | undefined> {
  const key = packKey(path);
  const list = await follow<PackList>(read, await readNamedJson<PackList>(read, PACK_INDEX), key);
  const pack = await follow<Pack>(read, list, key);
  return pack && Object.hasOwn(pack, key) ? pack[key] : undefined;
}

/** What a host would do at this address, from the site's root, if the packs were files. */
export async function pageAtAddress(
  read: ReadSiteFile,
  address: string,
): Promise<{ html: string; lacksSlash: boolean } | undefined> {
  let path: string;
  try {
    path = decodeURIComponent(address);
  } catch {
    return undefined;
  }
  const lacksSlash = !/(?:\/|\.html)$/.test(path);
  const html = await readPacked(read, path.endsWith('.html') ? path : path.replace(/\/?$/, '/index.html'));
  return html === undefined ? undefined : { html, lacksSlash };
}
