// What every host's configuration says, before it is put into that host's own syntax.
import { AUTHORITIES, RECORDS, urlPath } from '../../../view/addresses.ts';
import { harvestUrl } from '../../../view/downloads.ts';
import { IMAGES } from '../../../view/published-images.ts';
import type { View } from '../../../view/view.ts';
import { hrefOf } from '../../../outputs/site/links.ts';

export interface HostRules {
  /** The site's path on its host, with a slash at each end. Every address here is from the host's root. */
  readonly base: string;
  readonly headers: Readonly<Record<string, string>>;
  /** The folders that viewers on other sites read. */
  readonly shared: readonly string[];
  /** The folders in which a missing file may be a packed page. */
  readonly packed: readonly string[];
  readonly redirects: readonly (readonly [from: string, to: string])[];
  readonly answersOai: boolean;
}

const originOf = (url: string | undefined): string[] =>
  url?.startsWith('http')
    ? [
        url
          .split('/', 3)
          .join('/')
          .replace(/\{\w+\}/, '*'),
      ]
    : [];

/** What an archive's own HTML or code loads is not known, so a site that has any gets no policy. */
function policyOf({ frame, theme, tiles, staticFiles }: View, imagesUrl: string | undefined): string | undefined {
  if (frame.head || theme.code || theme.styles.length > 0 || staticFiles.some(({ path }) => /\.html?$/i.test(path)))
    return undefined;
  const images = originOf(imagesUrl);
  const sources = {
    'default-src': ["'none'"],
    'script-src': ["'self'", "'wasm-unsafe-eval'"],
    'style-src': ["'self'"],
    'img-src': ["'self'", ...images, ...originOf(tiles?.tiles)],
    'font-src': ["'self'"],
    'media-src': ["'self'", ...images],
    'connect-src': ["'self'", ...images],
    'worker-src': ["'self'"],
    'base-uri': ["'none'"],
    'frame-ancestors': ["'none'"],
  };
  return Object.entries(sources)
    .map(([name, allowed]) => [name, ...allowed].join(' '))
    .join('; ');
}

/** These characters mean nothing in any host's rules. Other old addresses still have their pages. */
const PLAIN_ADDRESS = /^[\w./%~-]+$/;
const PLAIN_TARGET = /^(?:https?:\/\/)?[\w./%~#?=&+-]+$/;

function redirectsOf({ redirects }: View, base: string): HostRules['redirects'] {
  const withQueries = new Set(redirects.filter(({ query }) => query !== '').map(({ path }) => path));
  return redirects
    .filter(({ path }) => !withQueries.has(path))
    .flatMap(({ path, destination }) => {
      const to = hrefOf({ root: base }, destination);
      const from = base + urlPath(path).replace(/\/index\.html$/, '');
      return (path.endsWith('/index.html') ? [from, `${from}/`] : [from]).map((address) => [address, to] as const);
    })
    .filter(([from, to]) => PLAIN_ADDRESS.test(from) && PLAIN_TARGET.test(to));
}

export function rulesFor(view: View, imagesUrl: string | undefined): HostRules {
  const base = new URL(view.settings.base_url ?? '/', 'http://localhost').pathname;
  const policy = policyOf(view, imagesUrl);
  const inSite = (folders: readonly string[]): string[] => folders.map((folder) => base + folder);
  return {
    base,
    // A cached page could outlive its record's restriction.
    headers: {
      'Cache-Control': 'no-cache',
      'X-Content-Type-Options': 'nosniff',
      ...(policy && { 'Content-Security-Policy': policy }),
    },
    shared: inSite(view.audience === 'public' ? ['iiif/', IMAGES] : []),
    packed: inSite(view.layout?.packsPages ? [RECORDS, AUTHORITIES] : []),
    redirects: redirectsOf(view, base),
    answersOai: harvestUrl(view) !== undefined,
  };
}
