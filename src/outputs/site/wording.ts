// A page is written in the catalogue's language, and carries the other in `data-other` attributes,
// which `browser/language.ts` swaps in. So a reader can switch, and no page exists twice.
import { interfaceLanguage, type Label, type Language } from '../../core/text/label.ts';
import type { PageRequest } from './request.ts';

type Languages = readonly [first: Language, other: Language];

const ORDERS: Readonly<Record<Language, Languages>> = { zh: ['zh', 'en'], en: ['en', 'zh'] };
let last: readonly [tag: string, Languages] | undefined;

/** It is asked for every label of every page. */
export function languagesOf({ view: { settings } }: PageRequest): Languages {
  if (last?.[0] !== settings.language) last = [settings.language, ORDERS[interfaceLanguage(settings.language)]];
  return last[1];
}

const otherNames: Record<string, string> = {};

/** An attribute such as `aria-label`, in both languages. */
export function localizedAttribute(request: PageRequest, name: string, label: Label): Record<string, string> {
  const languages = languagesOf(request);
  const attributes: Record<string, string> = {};
  attributes[name] = label[languages[0]];
  otherNames[name] ??= `data-other-${name}`;
  attributes[otherNames[name]] = label[languages[1]];
  return attributes;
}
