// The files of a built site, from its address or from its folder.
import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import type { ReadSiteFile } from '../../../core/text/gzipped-json.ts';

const TRIES = 3;
const PATIENCE = 60_000;

/** A bucket answers 403 for a missing file, and a private site sends its sign-in page. */
async function fetched(url: string, tries = TRIES): ReturnType<ReadSiteFile> {
  try {
    const response = await fetch(url, {
      headers: { 'cache-control': 'no-cache' },
      signal: AbortSignal.timeout(PATIENCE),
    });
    const bytes = new Uint8Array(await response.arrayBuffer());
    const isPage = response.ok && response.headers.get('content-type')?.startsWith('text/html');
    if (isPage || [401, 403, 404, 410].includes(response.status)) return undefined;
    if (response.ok) return bytes;
    throw new Error(`HTTP ${response.status}`);
  } catch (cause) {
    if (tries === 1) throw (cause as Error).cause ?? cause;
    await setTimeout(1000);
    return fetched(url, tries - 1);
  }
}

export const filesOfSite =
  (folder: string): ReadSiteFile =>
  (path) =>
    readFile(join(folder, path)).catch((cause: NodeJS.ErrnoException) => {
      if (cause.code !== 'ENOENT') throw cause;
      return undefined;
    });

/** The query gets past a host's cache, which may still have the deployment before the last. */
export const filesAt = (place: string): ReadSiteFile =>
  /^https?:\/\//i.test(place)
    ? (path) => fetched(`${place.replace(/\/?$/, '/')}${path}?${Date.now()}`)
    : filesOfSite(place);
