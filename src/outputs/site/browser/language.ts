import { LANGUAGE_TAGS, type Language } from '../../../core/text/label.ts';
import { recall, remember } from './storage.ts';

const ATTRIBUTES = ['aria-label', 'placeholder', 'title', 'data-label'];
const page = document.documentElement;

export const currentLanguage = (): Language => (page.dataset['language'] === 'en' ? 'en' : 'zh');

/** Trades every label for the one that it carries in `data-other`. */
function swap(): void {
  const language = currentLanguage() === 'zh' ? 'en' : 'zh';
  page.dataset['language'] = language;
  // The body keeps the language of the records.
  page.lang = LANGUAGE_TAGS[language];
  for (const element of document.querySelectorAll<HTMLElement>('[data-other]')) {
    const shown = element.textContent ?? '';
    element.textContent = element.dataset['other'] ?? '';
    element.dataset['other'] = shown;
    element.lang = page.lang;
  }
  for (const name of ATTRIBUTES) {
    for (const element of document.querySelectorAll(`[data-other-${name}]`)) {
      const other = element.getAttribute(`data-other-${name}`) ?? '';
      element.setAttribute(`data-other-${name}`, element.getAttribute(name) ?? '');
      element.setAttribute(name, other);
    }
  }
  document.dispatchEvent(new Event('languageswitch'));
}

export const wantsOtherLanguage = (): boolean => (recall('language') ?? currentLanguage()) !== currentLanguage();

export function setUpLanguage(): void {
  if (wantsOtherLanguage()) swap();
  document.querySelector('[data-switch=language]')?.addEventListener('click', () => {
    swap();
    remember('language', currentLanguage());
  });
}
