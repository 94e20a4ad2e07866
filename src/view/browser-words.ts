// The words of a page that a script draws. The build puts them into that page, in each of the site's languages.
import type { MessageCode, Params, Phrase, Translations } from '../i18n/message.ts';
import { Translator } from '../i18n/translator.ts';

export const MESSAGES_ELEMENT = 'messages';

let translator: Translator | undefined;

export const currentLanguage = (): string => document.documentElement.dataset['language'] ?? 'en';

function currentTranslator(): Translator {
  if (translator?.language === currentLanguage()) return translator;
  const translations = JSON.parse(document.getElementById(MESSAGES_ELEMENT)?.textContent ?? '{}') as Translations;
  translator = new Translator(translations, currentLanguage(), Object.keys(translations));
  return translator;
}

export const say = (code: MessageCode, params?: Params): string => currentTranslator().say(code, params);
export const worded = (phrase: Phrase): string => currentTranslator().text(phrase);
