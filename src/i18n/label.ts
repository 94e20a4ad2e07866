// A name that a catalogue or a scheme gives in one or more languages.
import type { FullLanguage } from './languages.ts';

/** By the keys of `languageKey`. It has at least one text. */
export type Label = Readonly<Partial<Record<string, string>>>;

/** The key of a text that was given with no language, and so serves all. */
export const ANY_LANGUAGE = 'und';

export const inAnyLanguage = (text: string): Label => ({ [ANY_LANGUAGE]: text });

export const namesIn = (label: Label): string[] => Object.values(label).filter((text) => text !== undefined);

/** For files and exports. What a reader sees goes through a `Translator`, which follows the site's order. */
export function textIn(label: Label, language: string, fallback = 'en'): string {
  const text = label[language] ?? label[ANY_LANGUAGE] ?? label[fallback] ?? namesIn(label)[0];
  if (text === undefined) throw new Error('A label has no text.');
  return text;
}

/** The name that a record's file may use in place of the key. */
export const nameInFiles = (label: Label): string => textIn(label, 'zh');

/** An English message names a field as its file may have it too: `卷名 (File Folder Name)`. */
export function bothLanguages(label: Label): Label {
  const { zh, en } = bilingual(label);
  return zh === en ? label : { ...label, en: `${zh} (${en})` };
}

/** A label as programs get it. */
export type BilingualLabel = Readonly<Record<FullLanguage, string>>;

export const bilingual = (label: Label): BilingualLabel => ({ zh: textIn(label, 'zh'), en: textIn(label, 'en') });
