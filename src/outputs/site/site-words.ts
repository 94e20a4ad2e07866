// What the build tells the script of every page about the site's languages. It stands at the top of `site.js`.

export const TREE_CODES = ['tree.earlier', 'tree.later', 'tree.retry', 'tree.all'] as const;

export interface SiteLanguage {
  readonly key: string;
  readonly tag: string;
  readonly name: string;
  readonly direction: 'ltr' | 'rtl';
}

/** Each list of texts has one for each language. */
export interface SiteWords {
  readonly languages: readonly SiteLanguage[];
  /** In the order of `TREE_CODES`. */
  readonly tree: readonly (readonly string[])[];
  readonly shared: readonly (readonly string[])[];
}

export const SITE_WORDS_GLOBAL = 'fondsiteWords';

/** `data-other` holds an element's text in the second language, and `data-other-3-title` its title in the third. */
export const otherTextAttribute = (languageIndex: number, attribute: string): string =>
  `data-other${languageIndex > 1 ? `-${languageIndex + 1}` : ''}${attribute && `-${attribute}`}`;
