// `https://old.example.org/index.php?id=7` is served from `index.php/index.html`, which then looks at the parameters.
import type { OldAddress } from './presentation.ts';

/** No system could store a file with one of these in its name. */
const UNSTORABLE = /[\p{Cc}\\<>"|?*]|(?:^|\/)\.|[^/]{200}/u;

function decoded(path: string): string | undefined {
  try {
    return decodeURIComponent(path);
  } catch {
    return undefined;
  }
}

/** Undefined if no static host could serve it. A whole URL loses the path at which the site itself lies. */
export function readOldAddress(written: string, baseUrl = '/'): OldAddress | undefined {
  const isWhole = /^https?:\/\//i.test(written);
  if (!URL.canParse(written, 'http://localhost') || (!isWhole && /^[^/?#]*:/.test(written))) return undefined;
  const url = new URL(written, 'http://localhost');
  const base = new URL(baseUrl, 'http://localhost').pathname;
  const fromRoot = isWhole && url.pathname.startsWith(base) ? url.pathname.slice(base.length) : url.pathname;
  const address = decoded(fromRoot)?.split('/').filter(Boolean).join('/');
  if (address === undefined || UNSTORABLE.test(address) || url.hash !== '') return undefined;
  url.searchParams.sort();
  const path = /\.html?$/i.test(address) ? address : [address, 'index.html'].filter(Boolean).join('/');
  return { path, query: url.searchParams.toString() };
}
