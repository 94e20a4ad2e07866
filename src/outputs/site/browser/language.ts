// The language switch. `../localize.ts` says how a page carries its other languages.
import { otherTextAttribute, SITE_WORDS_GLOBAL, type SiteWords } from '../site-words.ts';
import { recall, remember } from './storage.ts';

const ATTRIBUTES = ['aria-label', 'placeholder', 'title', 'data-label'];
const page = document.documentElement;

export const siteWords = Reflect.get(self, SITE_WORDS_GLOBAL) as SiteWords;
const { languages } = siteWords;

/** An element's text or one of its attributes, in each language. */
interface Translatable {
  readonly element: HTMLElement;
  /** Empty for the text. */
  readonly attribute: string;
  readonly texts: readonly string[];
}

let translatables: Translatable[] | undefined;

const indexOf = (key: string | undefined): number => languages.findIndex((language) => language.key === key);

export const currentLanguageIndex = (): number => indexOf(page.dataset['language']);

/** The page must still be in its first language. */
function findTranslatables(): Translatable[] {
  const shared = new Map(siteWords.shared.map((texts) => [texts[0], texts]));
  return ['', ...ATTRIBUTES].flatMap((attribute) => {
    const names = languages.map((_, at) => otherTextAttribute(at, attribute)).slice(1);
    const selector = attribute
      ? `[${attribute}]:not([translate=no])`
      : ['data-t', ...names].map((name) => `[${name}]`).join();
    return [...document.querySelectorAll<HTMLElement>(selector)].flatMap((element) => {
      const text = (attribute ? element.getAttribute(attribute) : element.textContent) ?? '';
      const isInline = names.some((name) => element.hasAttribute(name));
      const texts = isInline ? [text, ...names.map((name) => element.getAttribute(name) ?? text)] : shared.get(text);
      return texts ? [{ element, attribute, texts }] : [];
    });
  });
}

function showLanguage(index: number): void {
  const language = languages[index];
  if (!language) return;
  page.dataset['language'] = language.key;
  // The body keeps the language of the records.
  page.lang = language.tag;
  page.dir = language.direction;
  for (const { element, attribute, texts } of translatables ?? []) {
    const text = texts[index] ?? '';
    if (attribute) element.setAttribute(attribute, text);
    else Object.assign(element, { textContent: text, lang: language.tag });
  }
  for (const version of document.querySelectorAll<HTMLElement>('[data-only]'))
    version.hidden = !version.dataset['only']?.split(' ').includes(language.key);
  document.dispatchEvent(new Event('languageswitch'));
}

/** Another site on the host may have had a language that this one lacks. */
export const wantsOtherLanguage = (): boolean => indexOf(recall('language')) > 0;

function choose(index: number): void {
  showLanguage(index);
  remember('language', page.dataset['language'] ?? '');
}

/** It names the other of two languages. */
function setUpButton(button: HTMLButtonElement): void {
  const otherIndex = (): number => 1 - currentLanguageIndex();
  const name = (): void => {
    const other = languages[otherIndex()];
    Object.assign(button, { textContent: other?.name, lang: other?.tag });
  };
  name();
  button.addEventListener('click', () => {
    choose(otherIndex());
    name();
  });
}

function setUpMenu(menu: HTMLSelectElement): void {
  menu.append(...languages.map(({ name, key, tag }) => Object.assign(new Option(name, key), { lang: tag })));
  menu.selectedIndex = currentLanguageIndex();
  menu.addEventListener('change', () => choose(menu.selectedIndex));
}

export function setUpLanguage(): void {
  const control = document.querySelector('[data-switch=language]');
  if (!control) return;
  // Now, before other scripts add elements whose words they keep themselves.
  translatables = findTranslatables();
  if (wantsOtherLanguage()) showLanguage(indexOf(recall('language')));
  if (control instanceof HTMLSelectElement) setUpMenu(control);
  else setUpButton(control as HTMLButtonElement);
}
