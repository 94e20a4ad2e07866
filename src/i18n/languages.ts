// Language tags: how they are compared, written in a page, and named.

export const LANGUAGE_TAG = /^[a-z]{2,3}(-[A-Za-z0-9]{2,8})*$/;

/** The languages that have every message. The editor, the reports and the exports are in one of them. */
export const FULL_LANGUAGES = ['zh', 'en'] as const;
export type FullLanguage = (typeof FULL_LANGUAGES)[number];

/** The one that suits a catalogue written in `tag`. */
export const fullLanguageFor = (tag: string): FullLanguage => (/^zh\b/i.test(tag) ? 'zh' : 'en');

/** Every page asks about the same few tags, and `Intl.Locale` is slow. */
const baseNames = new Map<string, string>();
const scripts = new Map<string, string | undefined>();

/** One spelling for each language. Catalogues write `zh` for Traditional Chinese, so that is its key. */
export function languageKey(tag: string): string {
  const written = tag.replaceAll('_', '-');
  if (/^zh-(hans|cn|sg)\b/i.test(written)) return 'zh-Hans';
  if (/^zh\b/i.test(written)) return 'zh';
  const baseName = baseNames.get(written) ?? localeOf(written)?.baseName ?? written.toLowerCase();
  baseNames.set(written, baseName);
  return baseName;
}

/** For `lang` attributes and `Intl`, to which a bare `zh` is Simplified. */
export const htmlTag = (key: string): string => (key === 'zh' ? 'zh-Hant' : key);

/** Undefined if the tag is not well formed. */
export function localeOf(key: string): Intl.Locale | undefined {
  try {
    return new Intl.Locale(htmlTag(key));
  } catch {
    return undefined;
  }
}

export const baseLanguage = (key: string): string => key.replace(/-.*/, '');

function scriptOf(key: string): string | undefined {
  if (!scripts.has(key)) scripts.set(key, localeOf(key)?.maximize().script);
  return scripts.get(key);
}

/** True of `fr` and `fr-CA`, and of `zh` and `zh-Hans`. */
export const isSameLanguage = (a: string, b: string): boolean => baseLanguage(a) === baseLanguage(b);

/** True of `fr` and `fr-CA`, but not of `zh` and `zh-Hans`. */
export const isWrittenAlike = (a: string, b: string): boolean =>
  a === b || (isSameLanguage(a, b) && scriptOf(a) === scriptOf(b));

/** Those of `keys` that a reader of `wanted` can read, the closest first. */
export function closestKeys(keys: readonly string[], wanted: string): string[] {
  const distance = (key: string): number => Number(key !== wanted) + Number(!isWrittenAlike(key, wanted));
  return keys.filter((key) => isSameLanguage(key, wanted)).sort((a, b) => distance(a) - distance(b));
}

const RIGHT_TO_LEFT_SCRIPTS = ['Adlm', 'Arab', 'Hebr', 'Mand', 'Nkoo', 'Rohg', 'Samr', 'Syrc', 'Thaa'];

export const isRightToLeft = (key: string): boolean => RIGHT_TO_LEFT_SCRIPTS.includes(scriptOf(key) ?? '');

/** Each language's name for itself, with its script or region only where that tells two apart. */
export function endonyms(keys: readonly string[]): string[] {
  return keys.map((key) => {
    const hasRelative = keys.some((other) => other !== key && isSameLanguage(other, key));
    const names = new Intl.DisplayNames([htmlTag(key), 'en'], { type: 'language' });
    const name = names.of(hasRelative ? htmlTag(key) : baseLanguage(key)) ?? key;
    return name.replace(/^\p{sc=Latin}|^\p{sc=Cyrillic}/u, (initial) => initial.toUpperCase());
  });
}
