export type Language = 'zh' | 'en';

/** A name in both languages of the interface. */
export type Label = Readonly<Record<Language, string>>;

export function sameInBoth(text: string): Label {
  return { zh: text, en: text };
}

/** For messages, which do not know their reader: `卷名 (File Folder Name)`. */
export function bothLanguages(label: Label): string {
  return label.zh === label.en ? label.zh : `${label.zh} (${label.en})`;
}

/** The interface language that suits a catalogue written in `tag`. */
export function interfaceLanguage(tag: string): Language {
  return /^zh\b/i.test(tag) ? 'zh' : 'en';
}

export const LANGUAGE_TAGS: Label = { zh: 'zh-Hant', en: 'en' };
