// How a term of a code list reads in each language. The record's own word always stays in sight.
import type { Settings } from '../core/catalogue/settings.ts';
import type { Term } from '../core/schemes/vocabulary.ts';
import { languageKey } from '../i18n/languages.ts';
import type { Label } from '../i18n/label.ts';
import type { View } from './view.ts';

/** Undefined if it reads the same in all. */
export function termLabel({ settings, wording }: View, term: Term | undefined, written: string): Label | undefined {
  if (!term || (term.en === undefined && !term.label)) return undefined;
  const glosses: Label = { ...asWritten(settings, written), ...(term.en && { en: term.en }), ...term.label };
  const texts = wording.translators.map((words) => {
    const gloss = words.text(glosses);
    return [words.language, gloss === written ? written : words.say('site.glossed', { gloss, term: written })] as const;
  });
  return texts.some(([, text]) => text !== written) ? Object.fromEntries(texts) : undefined;
}

/** The terms of the built-in lists are Chinese, whatever the catalogue's language. */
const asWritten = ({ language }: Settings, written: string): Label => ({
  zh: written,
  [languageKey(language)]: written,
});
