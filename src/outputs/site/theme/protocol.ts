// What passes between the site's pages and a theme that Astro has compiled.
import type { CatalogueProps } from './props.ts';

/** The route of the page that renders a component by itself. */
export const COMPONENT_ROUTE = '/fondsite-component/';
/** Stands for the way to the theme's assets, which differs from page to page. */
export const ASSETS_PLACEHOLDER = 'https://assets.fondsite.invalid';
export const ASSETS_FOLDER = 'theme';
/** Between what Astro put into the head and what the file itself rendered. */
export const CONTENT_MARK = '<!--fondsite-content-->';

export interface StaticPath {
  readonly params: Readonly<Record<string, string | number | undefined>>;
  readonly props?: object;
}

/** `Astro.locals.fondsite`, through which the components of `fondsite/components/` reach the site's own. */
export interface ThemeLocals {
  readonly props: object;
  /** Gives HTML. */
  readonly renderDefault: (name: string, props: Record<string, unknown>) => Promise<string>;
  /** Astro itself would print the error, and answer with a page of its own. */
  readonly fail: (cause: unknown) => void;
}

export interface ThemeServer {
  /** `route` is the pattern of the page's file, such as `/people/[name]`. */
  render(route: string, url: string, locals: ThemeLocals): Promise<string>;
  staticPaths(page: string, catalogue: CatalogueProps): Promise<readonly StaticPath[] | undefined>;
  stylesOf(route: string): string[];
}
