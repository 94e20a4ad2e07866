// Follows a link in a page, a menu or a redirect, to learn whether this view has what it leads to.
import { caseless } from '../../core/catalogue/address.ts';
import type { Catalogue } from '../../core/catalogue/catalogue.ts';
import { readPageName } from '../../core/catalogue/page-name.ts';
import { BUILT_FOLDERS, BUILT_PAGES } from '../../core/catalogue/presentation/site-paths.ts';
import { routeOfPage } from '../../core/catalogue/presentation/theme.ts';
import { warning, type Fault } from '../../core/problems/problem.ts';
import { RECORD_LINK } from '../../core/text/inline.ts';
import { lazy } from '../../core/text/lazy.ts';
import { identifierIn } from '../../core/text/record-links.ts';
import { AUTHORITIES, RECORDS, unitFolder } from '../../view/addresses.ts';
import type { Destination } from '../../view/content.ts';
import { hasMap, hasTimeline } from '../../view/positions.ts';
import { INDEXES } from '../../view/view.ts';
import type { FoundRecord, RecordFinder } from './record-finder.ts';

export interface LinkTarget {
  readonly destination: Destination;
  /** Of a record. */
  readonly title?: string;
}

const ELSEWHERE = /^(?:https?:\/\/|mailto:|tel:)/i;
const ORIGIN = 'http://localhost/';
/** What lies beside the page of a record or an entry. */
const FILE_OF_PAGE = /(?:^|\/)[^/]*\.(?:html|xml|pdf|json|csv|txt)$/;
const SITE_FILES = ['', '404.html', 'sitemap.xml', 'robots.txt'];

const folderOf = (path: string): string => path.replace(/(?:^|\/)index\.html$|\/$/, '');

function decoded(path: string): string {
  try {
    return decodeURIComponent(path);
  } catch {
    return path;
  }
}

export class LinkTargets {
  readonly #catalogue: Catalogue;
  readonly #finder: RecordFinder;
  readonly #isWithheld: (file: string) => boolean;
  readonly #otherPaths: () => ReadonlySet<string>;

  constructor(catalogue: Catalogue, finder: RecordFinder, isWithheld: (file: string) => boolean) {
    this.#catalogue = catalogue;
    this.#finder = finder;
    this.#isWithheld = isWithheld;
    const { staticFiles, redirects } = catalogue.presentation;
    this.#otherPaths = lazy(() => new Set([...SITE_FILES, ...[...staticFiles, ...redirects].map(({ path }) => folderOf(path))]));
  }

  #toRecord(found: FoundRecord | Fault, suffix = '', file = ''): LinkTarget | Fault {
    if ('severity' in found) return found;
    return { destination: { path: unitFolder(found.published) + file, suffix }, title: found.published.title };
  }

  #isThemePage(address: string): boolean {
    const routes = this.#catalogue.presentation.theme.code?.pages.map(routeOfPage) ?? [];
    return routes.some((route) => (route.includes('[') ? address.startsWith(route.replace(/\[.*/, '')) : route === address));
  }

  #isIndexPage(address: string): boolean {
    const folder = `${address.replace(FILE_OF_PAGE, '')}/`;
    const isGeneral = ['', 'marked/', ...INDEXES.map((index) => `${index}/`)].includes(folder.slice(AUTHORITIES.length));
    return isGeneral || this.#finder.records().entries.some((entry) => entry.folder === folder);
  }

  #isBuilt(address: string): boolean {
    const [top = ''] = address.split('/');
    if (address === 'map') return hasMap(this.#finder.records());
    if (address === 'timeline') return hasTimeline(this.#finder.records());
    if (`${top}/` === AUTHORITIES) return this.#isIndexPage(address);
    return BUILT_PAGES.includes(address) || [...BUILT_FOLDERS, 'assets', 'images'].includes(top);
  }

  #inSite(href: string, path: string, suffix: string): LinkTarget | Fault {
    const address = folderOf(path);
    const key = address.slice(RECORDS.length).replace(FILE_OF_PAGE, '');
    if (path.startsWith(RECORDS) && key !== '') {
      const file = address.slice(RECORDS.length + key.length + 1);
      return this.#toRecord(this.#finder.at(key), suffix, file);
    }
    const page = this.#catalogue.pages.find((one) => address !== '' && caseless(one.address) === caseless(address));
    if (page && !this.#isWithheld(page.file)) return { destination: { path: `${page.address}/`, suffix } };
    const exists = this.#otherPaths().has(address) || this.#isThemePage(address) || this.#isBuilt(address);
    if (exists) return { destination: { path, suffix } };
    return warning(page ? 'link-to-withheld' : 'link-to-nowhere', { href });
  }

  /** `from` is the address of the page that has the link. Undefined for one that is not for this site to follow. */
  ofLink(href: string, from = ''): LinkTarget | Fault | undefined {
    if (href.startsWith(RECORD_LINK)) return this.#toRecord(this.#finder.named(identifierIn(href)));
    const { base_url: base = '/' } = this.#catalogue.settings;
    const local = base.startsWith('http') && href.startsWith(base) ? `/${href.slice(base.length)}` : href;
    if (/^[^/?#]*:|^[\s\\#]|^\/[/\\]|^$/.test(local)) return undefined;
    const url = new URL(local, ORIGIN + encodeURI(from && `${from}/`));
    const target = this.#inSite(href, decoded(url.pathname.slice(1)), url.search + url.hash);
    // The archive's host may serve more than this site.
    return local !== href && 'code' in target && target.code === 'link-to-nowhere' ? undefined : target;
  }

  /** What the settings name: as a link does, or by a page's file or a bare reference code. */
  ofSetting(written: string): LinkTarget | Fault {
    if (ELSEWHERE.test(written)) return this.ofLink(written) ?? { destination: { url: written } };
    const { address } = readPageName(`pages/${written.replace(/^\/?pages\//, '')}`, this.#catalogue.settings);
    const asLink = this.ofLink(/\.md$/i.test(written) ? `/${address}` : written);
    const isFound = asLink !== undefined && !('code' in asLink && asLink.code === 'link-to-nowhere');
    if (isFound) return asLink;
    const asRecord = /^\/|\.md$/i.test(written) ? undefined : this.#finder.named(written);
    const isRecord = asRecord !== undefined && !('code' in asRecord && asRecord.code === 'unknown-record');
    return isRecord ? this.#toRecord(asRecord) : warning('link-to-nowhere', { href: written });
  }
}
