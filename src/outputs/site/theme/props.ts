// What an archive's own Astro files are given, as `fondsite/theme`. All of it comes from the published view.

/** A text in each of the site's languages. `Text.astro` shows the reader's, and so follows the language switch. */
export interface Translated {
  /** In the site's first language. */
  readonly text: string;
  readonly translations: Readonly<Partial<Record<string, string>>>;
}

/** Every `href` and `src` is relative to the page. */
export interface Link {
  readonly label: Translated;
  readonly href: string;
  readonly isCurrent: boolean;
}

export interface Image {
  readonly src: string;
  readonly width: number;
  readonly height: number;
}

export interface SiteProps {
  readonly title: Translated;
  readonly institution?: Translated;
  readonly description?: Translated;
  readonly languages: readonly string[];
  readonly audience: 'public' | 'staff';
  /** From this page to the site's root, such as `../../`. */
  readonly root: string;
  readonly logo?: Image;
  readonly menu: readonly Link[];
  readonly footerLinks: readonly Link[];
}

export interface PageProps {
  /** From the site's root, such as `records/harbour/`. The home page's is empty. */
  readonly path: string;
  /** If the site knows where it is served. */
  readonly url?: string;
}

export interface RecordField {
  readonly key: string;
  readonly label: Translated;
  readonly values: readonly string[];
}

export interface RecordProps {
  /** `collection/address`, which names it in the whole catalogue. */
  readonly key: string;
  readonly href: string;
  readonly title: string;
  readonly reference?: string;
  readonly level: { readonly key: string; readonly label: Translated };
  readonly dates: string;
  readonly summary?: string;
  /** By their keys in the scheme, if they have a value. */
  readonly fields: Readonly<Partial<Record<string, RecordField>>>;
  readonly image?: Image;
  /** Its persistent identifier's, or else its page's if the site knows that. */
  readonly permanentUrl?: string;
  readonly coordinates?: { readonly latitude: number; readonly longitude: number };
  readonly recordsBeneath: number;
  /** From its collection down to its parent. */
  readonly ancestors: readonly Pick<RecordProps, 'key' | 'href' | 'title' | 'reference'>[];
}

/** Of `Head`, `Header`, `Footer` and `Hero`. They have a record on a record's page. */
export interface FrameProps {
  readonly site: SiteProps;
  readonly page: PageProps;
  readonly record?: RecordProps;
}

/** Of the cards, and of the parts of a record's page. */
export interface RecordComponentProps extends FrameProps {
  readonly record: RecordProps;
}

export interface CatalogueProps {
  readonly collections: readonly RecordProps[];
  /** Each before its children. With a key, that record and all beneath it. */
  records(key?: string): RecordProps[];
  children(key: string): RecordProps[];
  /** By its key or its reference code. */
  find(id: string): RecordProps | undefined;
}

/** Of a page in `theme/pages/`, beside those that its `getStaticPaths` gives. */
export interface OwnPageProps extends Omit<FrameProps, 'record'> {
  readonly catalogue: CatalogueProps;
}
