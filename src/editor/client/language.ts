import { LANGUAGE_TAGS, type Label, type Language } from '../../core/text/label.ts';

let current: Language = navigator.language.startsWith('zh') ? 'zh' : 'en';

/** The user's own choice is kept, and overrules the catalogue's language. */
export function useLanguage(catalogues: Language | undefined): Language {
  const chosen = localStorage.getItem('language');
  current = chosen === 'zh' || chosen === 'en' ? chosen : (catalogues ?? current);
  document.documentElement.lang = LANGUAGE_TAGS[current];
  return current;
}

export const say = (label: Label): string => label[current];
/** Both wordings stand together, so that neither can be left out. */
export const t = (zh: string, en: string): string => say({ zh, en });
