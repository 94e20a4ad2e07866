import type { Label } from '../../i18n/label.ts';
import { groupBy } from '../../core/text/group-by.ts';
import { closestKeys } from '../../i18n/languages.ts';
import { RECORDS } from '../../view/addresses.ts';
import type { View } from '../../view/view.ts';
import { rememberedWeakly } from '../../core/text/remembered.ts';

type Version = View['pages'][number];

/** A page with its translations. */
export interface MarkdownPage {
  readonly address: string;
  readonly title: Label;
  /** Each with the site's languages that show it. The default language's comes first. */
  readonly versions: readonly { readonly version: Version; readonly languages: readonly string[] }[];
}

/** Every page's menu asks for them. */
export const markdownPages = rememberedWeakly(paired);

/** The reader's own language; or else the original; or else the first of the site's languages that has one. */
function versionFor(language: string, all: readonly Version[], languages: readonly string[]): Version | undefined {
  const keys = all.flatMap((version) => version.language ?? []);
  const writtenIn = (wanted: string): Version | undefined => {
    const [closest] = closestKeys(keys, wanted);
    return closest === undefined ? undefined : all.find((version) => version.language === closest);
  };
  const original = all.find((version) => version.language === undefined);
  return writtenIn(language) ?? original ?? languages.map(writtenIn).find(Boolean);
}

function paired({ pages, wording: { languages } }: View): readonly MarkdownPage[] {
  const isFirst = (page: Version): boolean => pages.find(({ address }) => address === page.address) === page;
  const originals = pages.filter((page) => page.language === undefined);
  const ordered = [
    ...originals,
    ...pages.filter((page) => isFirst(page) && !originals.some(({ address }) => address === page.address)),
  ];
  return ordered.map((page) => {
    const all = pages.filter(({ address }) => address === page.address);
    const chosen = (language: string): Version => versionFor(language, all, languages) ?? page;
    return {
      address: page.address,
      title: Object.fromEntries(languages.map((language) => [language, chosen(language).title])),
      versions: [...groupBy(languages, chosen)].map(([version, showing]) => ({ version, languages: showing })),
    };
  });
}

/** An archive's own page keeps its address, and the built-in one moves aside. */
export function freeAddress({ pages }: View, wanted: string): string {
  const isTaken = pages.some(({ address }) => `${address.toLowerCase()}/` === wanted);
  return isTaken ? `${RECORDS}${wanted.slice(0, -1)}.html` : wanted;
}
