// The archive's own pages, menu and home page, after the gate. It is plain data: units are named by their keys.
import type { Label } from '../i18n/label.ts';
import type { Phrase } from '../i18n/message.ts';
import type { Page } from '../core/catalogue/catalogue.ts';
import type { EmbedOptions } from '../core/catalogue/presentation/embeds.ts';
import type { SectionKind, TileServer } from '../core/catalogue/presentation/format.ts';
import type { OldAddress, StaticFile } from '../core/catalogue/presentation/presentation.ts';
import type { Theme, ThemeFile } from '../core/catalogue/presentation/theme.ts';

/** A path from the site's root with any parameters or fragment, or an address elsewhere. */
export type Destination = { readonly path: string; readonly suffix?: string } | { readonly url: string };

export interface Embed extends EmbedOptions {
  /** A map or a timeline shows them with all that lies beneath. With none, it shows the whole catalogue. */
  readonly keys: readonly string[];
}

export interface PublishedPage extends Pick<
  Page,
  'file' | 'address' | 'language' | 'title' | 'description' | 'order' | 'markdown'
> {
  /** The pictures and documents that it links to: the link as written, and the file's content. */
  readonly attachments: ReadonlyMap<string, Uint8Array>;
  /** Where its links to pages and records lead, by the link as written. */
  readonly links: ReadonlyMap<string, Destination>;
  /** Its links to what this view lacks. Only their words are shown. */
  readonly withheldLinks: readonly string[];
  /** By the index of their markers. One that is left out is absent. */
  readonly embeds: ReadonlyMap<number, Embed>;
}

export interface MenuLink {
  readonly destination: Destination;
  /** Without one it leads to a Markdown page, and has that page's title. */
  readonly label?: Phrase;
}

export interface HomeSection {
  readonly kind: SectionKind;
  readonly title?: Label;
  readonly text?: readonly PublishedPage[];
  readonly picture?: ThemeFile;
  readonly caption?: Label;
  readonly alt?: Label;
  readonly keys: readonly string[];
}

/** What every page has around it. */
export interface Frame {
  readonly menu: readonly MenuLink[];
  readonly footerText: readonly PublishedPage[];
  readonly footerLinks: readonly MenuLink[];
  readonly notice: readonly PublishedPage[];
  readonly head?: string;
}

export interface PublishedContent {
  readonly pages: readonly PublishedPage[];
  readonly frame: Frame;
  readonly home: readonly HomeSection[];
  readonly theme: Theme;
  readonly tiles?: TileServer;
  readonly redirects: readonly (OldAddress & { readonly destination: Destination })[];
  readonly staticFiles: readonly StaticFile[];
}

/** The pages, and the texts that stand in the settings. */
export const allTexts = ({ pages, frame, home }: PublishedContent): PublishedPage[] => [
  ...pages,
  ...frame.notice,
  ...frame.footerText,
  ...home.flatMap(({ text = [] }) => text),
];
