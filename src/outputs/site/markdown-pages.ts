import type { Label } from '../../i18n/label.ts';
import { groupBy } from '../../core/text/group-by.ts';
import { closestKeys } from '../../i18n/languages.ts';
import type { View } from '../../view/view.ts';
import { rememberedWeakly } from '../../core/text/remembered.ts';

type Version = View['pages'][number];

/** A page with its translations. */
export interface MarkdownPage {
  readonly address: string;
  readonly title: Label;
  readonly description?: Label;
  /** Each with the site's languages that show it. The default language's comes first. */
  readonly versions: readonly { readonly version: Version; readonly languages: readonly string[] }[];
}

/** Every page's menu asks for them. */
export const markdownPages = rememberedWeakly((view: View) => paired(view));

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

function paired({ pages, wording: { languages } }: Pick<View, 'pages' | 'wording'>): readonly MarkdownPage[] {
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
      description: all.some(({ description }) => description)
        ? Object.fromEntries(languages.map((language) => [language, chosen(language).description ?? '']))
        : undefined,
      versions: [...groupBy(languages, chosen)].map(([version, showing]) => ({ version, languages: showing })),
    };
  });
}

/** A text of the settings, such as the notice, in the form of a page. */
export const asMarkdownPage = (pages: readonly Version[], { wording }: View): MarkdownPage | undefined =>
  paired({ pages, wording })[0];

export const pageAt = (view: View, address: string): MarkdownPage | undefined =>
  markdownPages(view).find((page) => page.address === address);

const showsRecords = ({ versions }: MarkdownPage): boolean =>
  versions.some(({ version }) => [...version.embeds.values()].some(({ keys }) => keys.length > 0));

/** The pages in the folder of the page at `address`, or if there are none, all other pages that show records. */
export function exhibitsFor(view: View, address: string): MarkdownPage[] {
  const others = markdownPages(view).filter((page) => page.address !== '' && page.address !== address);
  const beneath = others.filter((page) => page.address.replace(/\/[^/]*$/, '') === address);
  return beneath.length > 0 ? beneath : others.filter(showsRecords);
}
