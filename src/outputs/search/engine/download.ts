// Every file of the index is gzip, whose checksum tells a whole file from a cut one or a host's error page.
import { SearchFailure } from '../messages.ts';

/** The browser may have cached the bad answer. */
const failed = new Set<string>();
const nativeFetch = globalThis.fetch.bind(globalThis);

export async function download(url: URL | string): Promise<Uint8Array<ArrayBuffer>> {
  try {
    const response = await nativeFetch(url, { cache: failed.has(String(url)) ? 'reload' : 'default' });
    if (!response.ok || !response.body) throw new Error(`${response.status} for ${response.url}`);
    const isPlain = /\.json(\?|$)/.test(String(url));
    const body = isPlain ? response.body : response.body.pipeThrough(new DecompressionStream('gzip'));
    return new Uint8Array(await new Response(body).arrayBuffer());
  } catch (cause) {
    failed.add(String(url));
    throw new SearchFailure('load', { cause });
  }
}

export const asText = (bytes: Uint8Array): string => new TextDecoder().decode(bytes);
export const asJson = <Content>(bytes: Uint8Array): Content => JSON.parse(asText(bytes)) as Content;

let imports = 0;

/** A browser remembers a module that failed to load, so each attempt has an address of its own. */
export function importScript<Module>(url: URL): Promise<Module> {
  return (import(`${url.href}#${imports++}`) as Promise<Module>).catch((cause: unknown) => {
    throw new SearchFailure('load', { cause });
  });
}

/** Throws if the index has gone from the server, as it does when the site is rebuilt. */
export async function confirmPresent(stamp: URL): Promise<void> {
  const response = await nativeFetch(stamp, { cache: 'no-store' }).catch((cause: unknown) => {
    throw new SearchFailure('load', { cause });
  });
  const [first] = new Uint8Array(await response.arrayBuffer());
  if (response.status >= 500) throw new SearchFailure('load');
  if (!response.ok || first !== 0x1f) throw new SearchFailure('replaced');
}
