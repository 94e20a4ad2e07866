import { htmlTag, type FullLanguage } from '../../i18n/languages.ts';
import type { MessageCode, Params, Phrase, Translation } from '../../i18n/message.ts';
import * as en from '../../i18n/messages/en.ts';
import * as zh from '../../i18n/messages/zh-Hant.ts';
import { Translator } from '../../i18n/translator.ts';

interface CatalogueLanguage {
  readonly language: FullLanguage;
  /** Those that the archive has reworded. */
  readonly ownMessages: Readonly<Record<FullLanguage, Translation['messages']>>;
}

let words = new Translator({ en, zh }, navigator.language.startsWith('zh') ? 'zh' : 'en');
let lastCatalogue: CatalogueLanguage | undefined;

/** The user's own choice is kept, and overrules the catalogue's language. */
export function useLanguage(catalogue: CatalogueLanguage | undefined): string {
  const chosen = localStorage.getItem('language');
  const language = chosen === 'zh' || chosen === 'en' ? chosen : (catalogue?.language ?? words.language);
  if (language !== words.language || catalogue !== lastCatalogue) {
    const own = catalogue?.ownMessages;
    const translations = {
      en: { messages: { ...en.messages, ...own?.en } },
      zh: { messages: { ...zh.messages, ...own?.zh } },
    };
    words = new Translator(translations, language);
    lastCatalogue = catalogue;
  }
  document.documentElement.lang = htmlTag(language);
  return language;
}

export const say = (code: MessageCode, params?: Params): string => words.say(code, params);
export const worded = (phrase: Phrase): string => words.text(phrase);
