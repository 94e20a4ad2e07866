import { RECORDS } from '../../view/addresses.ts';
import type { View } from '../../view/view.ts';
import type { Label, Language } from '../../core/text/label.ts';

type Version = View['pages'][number];

/** A page with its translation. Each language gets its own version, or else the one that there is. */
export interface MarkdownPage {
  readonly address: string;
  readonly title: Label;
  readonly versions: Readonly<Record<Language, Version>>;
}

const known = new WeakMap<View, MarkdownPage[]>();

/** Every page's menu asks for them. */
export function markdownPages(view: View): readonly MarkdownPage[] {
  const pages = known.get(view) ?? paired(view);
  known.set(view, pages);
  return pages;
}

function paired({ pages }: View): MarkdownPage[] {
  const isFirst = (page: Version): boolean => pages.find(({ address }) => address === page.address) === page;
  const originals = pages.filter((page) => page.language === undefined);
  const ordered = [
    ...originals,
    ...pages.filter((page) => isFirst(page) && !originals.some(({ address }) => address === page.address)),
  ];
  return ordered.map((page) => {
    const version = (language: Language): Version =>
      pages.find((other) => other.address === page.address && other.language === language) ?? page;
    const zh = version('zh');
    const en = version('en');
    return { address: page.address, title: { zh: zh.title, en: en.title }, versions: { zh, en } };
  });
}

/** An archive's own page keeps its address, and the built-in one moves aside. */
export function freeAddress({ pages }: View, wanted: string): string {
  const isTaken = pages.some(({ address }) => `${address.toLowerCase()}/` === wanted);
  return isTaken ? `${RECORDS}${wanted.slice(0, -1)}.html` : wanted;
}
