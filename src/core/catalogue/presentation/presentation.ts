// What an archive has made of its site, as it was read. The gate passes it like the records.
import type { Label } from '../../../i18n/label.ts';
import type { FileLocation } from '../../problems/problem.ts';
import type { Page } from '../catalogue.ts';
import type { SectionKind, TileServer } from './format.ts';
import type { Theme, ThemeFile } from './theme.ts';

/** `target` is a page, a record, a path in the site or a web address. */
export interface WrittenLink extends FileLocation {
  readonly target: string;
  readonly label?: Label;
}

export interface WrittenSection extends FileLocation {
  readonly kind: SectionKind;
  readonly title?: Label;
  /** In each of its languages. Without it, a text is that of `pages/index.md`. */
  readonly text?: readonly Page[];
  readonly picture?: ThemeFile;
  readonly caption?: Label;
  readonly alt?: Label;
  readonly records: readonly string[];
}

/** An address of an earlier system. */
export interface OldAddress {
  /** The file of the site that a host serves for it. */
  readonly path: string;
  /** Its parameters in a fixed order, or empty. */
  readonly query: string;
}

export type WrittenRedirect = OldAddress & WrittenLink;

export interface StaticFile {
  /** From the site's root. */
  readonly path: string;
  readonly source: string;
  /** It changes when the file does. */
  readonly stamp: string;
}

export interface Presentation {
  readonly theme: Theme;
  readonly menu?: readonly WrittenLink[];
  readonly footerText: readonly Page[];
  readonly footerLinks: readonly WrittenLink[];
  readonly notice: readonly Page[];
  readonly home?: readonly WrittenSection[];
  readonly tiles?: TileServer;
  readonly redirects: readonly WrittenRedirect[];
  readonly staticFiles: readonly StaticFile[];
}

export const NO_PRESENTATION: Presentation = {
  theme: { showsTitle: true, fonts: { text: [], headings: [] }, styles: [] },
  menu: [],
  footerText: [],
  footerLinks: [],
  notice: [],
  redirects: [],
  staticFiles: [],
};
