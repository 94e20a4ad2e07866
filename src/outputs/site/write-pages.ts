import { message } from '../../i18n/message.ts';
import type { Progress } from '../../core/problems/progress.ts';
import { inventoryFile, RECORDS, unitFolder } from '../../view/addresses.ts';
import type { PublishedImages } from '../../view/published-images.ts';
import { HARVEST_FILES, type FileSizes } from '../../view/downloads.ts';
import { lazy } from '../../core/text/lazy.ts';
import type { Site } from '../../view/output-folder.ts';
import { countBeneath, unitsInOrder, type PublishedUnit, type View } from '../../view/view.ts';
import { shorten } from '../../core/text/shorten.ts';
import { writeAssets, writeHashed } from './assets.ts';
import { commonPhrases } from './common-phrases.ts';
import { Localizer } from './localize.ts';
import { PageKeys } from './page-keys.ts';
import { onPage, pageFile, pagesFor, treeFile, type TreePage } from './paging.ts';
import type { CompiledPages, PageRequest } from './request.ts';
import { writeGeneralPages } from './write-general-pages.ts';
import { writeIndexes, type WritePage } from './write-indexes.ts';
import { writeRedirects, writeOldAddresses, writeEntryRedirects } from './write-redirects.ts';
import { inventoryPages } from './inventory.ts';
import { showSpan } from '../../core/dates/archival-date.ts';
import { COLLECTION_LIST, type ListedCollection } from './collection-list.ts';
import { themeAssets } from './identity.ts';
import { mapAssets } from './browse/map-assets.ts';
import { writeBrowsing } from './browse/write-browse.ts';
import { hasMap } from '../../view/positions.ts';
import { rootOf } from './links.ts';
import { Overrides, withStylesInHead, type CompiledTheme } from './theme/overrides.ts';
import { COLLECTIONS_PER_PAGE, filesOf } from '../../view/collection-files.ts';

const RENDERER = new URL('./compiled/server/entry.mjs', import.meta.url).href;

function treePage(unit: PublishedUnit, page: number, size: number): TreePage {
  return {
    pages: pagesFor(unit.children.length, size),
    units: onPage(unit.children, page, size).map((child) => [
      child.address,
      shorten(child.title, 60),
      child.children.length,
    ]),
  };
}

function listed(top: PublishedUnit): ListedCollection {
  const { collection, title, reference = '', span } = top;
  const records = 1 + countBeneath(top);
  return [collection, shorten(title, 120), reference, span ? showSpan(span) : '', span?.start ?? null, records];
}

const downloadsOn = (view: View, page = 1): string[] => [
  ...onPage(view.collections, page, COLLECTIONS_PER_PAGE).flatMap((top) => filesOf(view, top).map(({ path }) => path)),
  HARVEST_FILES.oai,
];

const NO_SIZES: FileSizes = new Map();

interface Sources {
  readonly publishedImages: PublishedImages;
  /** Gives the index's folder, once it is written. */
  readonly searchIndex: () => Promise<string>;
  readonly compiledTheme?: CompiledTheme;
  /** The URL of the compiled pages. */
  readonly renderer?: string;
}

/** Offers every page of the site. The downloads must have been offered before. */
export async function writePages(
  view: View,
  site: Site,
  { publishedImages, searchIndex, compiledTheme, renderer = RENDERER }: Sources,
  progress: Progress,
): Promise<void> {
  const compiled = (await import(renderer)) as CompiledPages;
  const size = view.settings.page_size;
  const localizer = new Localizer(view, () => commonPhrases(view));
  const theme = await themeAssets(view.theme);
  const assets = writeAssets(site, localizer.forBrowser(), theme, view.layout?.packsPages);
  const overrides = compiledTheme && new Overrides(compiledTheme, compiled);
  const shared = {
    ...{ view, localizer, assets, publishedImages, overrides, identity: theme.identity },
    mapAssets: hasMap(view) ? writeHashed(site, mapAssets(view)) : undefined,
    sharedParts: new Map(),
  };
  const keys = lazy(() => new PageKeys(view, publishedImages, assets, compiledTheme?.digests));
  const keyFor = ({
    entry,
    index,
    unit,
    inventory,
    points,
    page = 1,
  }: Partial<PageRequest>): (() => string) | undefined =>
    (entry && (() => keys().entry(entry))) ??
    (index && (() => keys().index(index, page))) ??
    (points && (() => keys().map(points, shared.mapAssets))) ??
    (unit && inventory && (() => keys().inventory(unit, inventory))) ??
    (unit && (() => keys().unit(unit, page)));
  const requestFor = (path: string): PageRequest => ({
    ...shared,
    path,
    page: 1,
    root: rootOf(path),
    searchIndex: '',
    sizes: NO_SIZES,
  });
  const offer: WritePage = async (route, path, particulars = {}) =>
    site.offer(path.endsWith('.html') ? path : `${path}index.html`, keyFor(particulars), async () => {
      const request = Object.assign(requestFor(path), particulars, {
        searchIndex: route === '/search/' ? await searchIndex() : '',
        sizes: route === '/downloads/' ? await site.sizes(downloadsOn(view, particulars.page)) : NO_SIZES,
      });
      const html = await compiled.renderRoute(route, request);
      return [overrides ? withStylesInHead(html) : html];
    });
  // These wait for work that goes on in other threads.
  const last: Parameters<WritePage>[] = [];
  const write: WritePage = async (...page) =>
    page[0] === '/search/' || page[0] === '/downloads/' ? void last.push(page) : offer(...page);

  await writeGeneralPages(view, write);
  await site.offer(RECORDS + COLLECTION_LIST, undefined, () => [JSON.stringify(view.collections.map(listed))]);
  await writeIndexes(view, site, write);
  await writeBrowsing(view, site, write);
  await overrides?.writeOwnFiles(site, requestFor);

  const units = unitsInOrder(view.collections);
  for (const [index, unit] of units.entries()) {
    for (let page = 1; page <= pagesFor(unit.children.length, size); page++) {
      await offer('/records/unit/', unitFolder(unit) + pageFile(page), { unit, page });
      if (unit.children.length > 0)
        await site.offer(unitFolder(unit) + treeFile(page), keyFor({ unit, page }), () => [
          JSON.stringify(treePage(unit, page, size)),
        ]);
    }
    progress(message('progress.writingPages'), index + 1, units.length);
  }
  for (const top of view.collections) {
    for (const [at, inventory] of inventoryPages(top).entries())
      await offer('/records/inventory/', inventoryFile(top, at + 1), { unit: top, inventory, page: at + 1 });
  }
  writeRedirects(view, units, site);
  writeEntryRedirects(view, site);
  writeOldAddresses(view, assets, site);
  for (const page of last) await offer(...page);
  if (view.audience === 'staff') site.write('robots.txt', 'User-agent: *\nDisallow: /\n');
}
