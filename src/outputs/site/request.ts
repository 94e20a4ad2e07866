// What the build hands to Astro for one page.
import type { PublishedImages } from '../../view/published-images.ts';
import type { FileSizes } from '../../view/downloads.ts';
import type { IndexEntry, PublishedUnit, View } from '../../view/view.ts';
import type { Localizer } from './localize.ts';
import type { Index } from './index-pages.ts';
import type { InventoryPage } from './inventory.ts';
import type { Identity } from './identity.ts';
import type { MapPoint } from './browse/scopes.ts';
import type { Overrides } from './theme/overrides.ts';

export interface PageRequest {
  readonly view: View;
  readonly localizer: Localizer;
  /** The HTML of `Shared.astro`, for one view. */
  readonly sharedParts: Map<string, string | Promise<string>>;
  /** The page's address from the site's root. */
  readonly path: string;
  /** From the page back to the root. Links are relative, so the site works under any path. */
  readonly root: string;
  /** The folder of the styles and scripts, from the root. */
  readonly assets: string;
  /** The same of the map's, if the site has one. */
  readonly mapAssets?: string;
  readonly identity?: Identity;
  readonly overrides?: Overrides;
  /** The same of the search index, which only the search page is given. */
  readonly searchIndex: string;
  /** Only the downloads page is given any. */
  readonly sizes: FileSizes;
  readonly publishedImages: PublishedImages;
  readonly unit?: PublishedUnit;
  /** With its collection's top unit as `unit`. */
  readonly inventory?: InventoryPage;
  readonly entry?: IndexEntry;
  readonly index?: Index;
  /** Those that a page of the map lists. */
  readonly points?: { readonly shown: readonly MapPoint[]; readonly total: number };
  /** What a page of the theme gives the layout. The last two are HTML. */
  readonly ownPage?: Readonly<Partial<Record<'title' | 'summary' | 'head' | 'body', string>>>;
  /** The page of children or collections that is listed. */
  readonly page: number;
}

export type Route =
  | '/'
  | '/search/'
  | '/downloads/'
  | '/not-found/'
  | '/page/'
  | '/records/'
  | '/records/unit/'
  | '/records/inventory/'
  | '/calendar/'
  | '/holdings/'
  | '/request/'
  | '/map/'
  | '/timeline/'
  | '/own/'
  | `/authorities/${'' | 'list/' | 'marked/' | 'entry/'}`;

export type Render = (route: Route, request: PageRequest) => Promise<string>;

/** What `renderer.ts` exports. */
export interface CompiledPages {
  readonly renderRoute: Render;
  readonly renderCard: (
    name: 'RecordCard' | 'CollectionCard',
    unit: PublishedUnit,
    request: PageRequest,
  ) => Promise<string>;
}

declare global {
  // Astro types `Astro.locals` through this namespace.
  // eslint-disable-next-line @typescript-eslint/no-namespace
  namespace App {
    interface Locals {
      request: PageRequest;
    }
  }
}
