// `pages/visit/hours.fr.md` is the French version of the page at `visit/hours`.
import { isSameLanguage, LANGUAGE_TAG, languageKey, localeOf } from '../../i18n/languages.ts';
import { addressOf } from './address.ts';
import type { Settings } from './settings.ts';

export interface PageName {
  readonly address: string;
  readonly language?: string;
  /** The file's own name, without its language and extension. */
  readonly stem: string;
}

let languageNames: Intl.DisplayNames | undefined;

/** Without `languages`, `about.fr.md` is a page of its own, whose address must not change. */
function namesLanguage(suffix: string, { languages }: Settings): boolean {
  if (!languages) return /^(zh|en)$/i.test(suffix);
  const key = languageKey(suffix);
  if (!LANGUAGE_TAG.test(key) || !localeOf(key)) return false;
  if (languages.some((tag) => isSameLanguage(languageKey(tag), key))) return true;
  // Most words of three letters are some language's code, as in `rules.new.md`.
  languageNames ??= new Intl.DisplayNames('en', { type: 'language', fallback: 'none' });
  return /^[a-z]{2}\b/.test(key) && languageNames.of(key) !== undefined;
}

export function readPageName(file: string, settings: Settings): PageName {
  const path = file.replace(/\.md$/i, '');
  const [, before = path, suffix = ''] = /^(.*)\.([\w-]+)$/.exec(path) ?? [];
  const isTranslation = namesLanguage(suffix, settings);
  const steps = (isTranslation ? before : path).split('/').slice(1);
  const folders = steps.at(-1) === 'index' ? steps.slice(0, -1) : steps;
  return {
    address: folders.map(addressOf).join('/'),
    language: isTranslation ? languageKey(suffix) : undefined,
    stem: steps.at(-1) ?? '',
  };
}
