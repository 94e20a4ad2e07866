// A page is written in the catalogue's language, and carries the other in `data-other` attributes,
// which `browser/preferences.ts` swaps in. So a reader can switch, and no page exists twice.
import { interfaceLanguage, type Label, type Language } from '../text/label.ts';
import type { PageRequest } from './request.ts';

export function languagesOf({ view }: PageRequest): readonly [first: Language, other: Language] {
  return interfaceLanguage(view.settings.language) === 'zh' ? ['zh', 'en'] : ['en', 'zh'];
}

/** An attribute such as `aria-label`, in both languages. */
export function spoken(request: PageRequest, name: string, label: Label): Record<string, string> {
  const [first, other] = languagesOf(request);
  return { [name]: label[first], [`data-other-${name}`]: label[other] };
}
