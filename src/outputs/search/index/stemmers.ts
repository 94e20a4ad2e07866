// The stemmers of a catalogue's languages. The build and the reader's browser run the same files.
import { readFileSync } from 'node:fs';
import { SEARCH } from '../../../view/addresses.ts';
import type { OutputFolder } from '../../../view/output-folder.ts';
import type { View } from '../../../view/view.ts';
import type { Stemmer } from '../query/word-forms.ts';
import { contentHashOf } from './index-files.ts';
import { baseLanguage } from '../../../i18n/languages.ts';

/** By language, with the names that the package `@orama/stemmers` gives them. */
export const STEMMERS: Readonly<Record<string, string>> = {
  ar: 'arabic',
  bg: 'bulgarian',
  da: 'danish',
  de: 'german',
  el: 'greek',
  en: 'english',
  es: 'spanish',
  fi: 'finnish',
  fr: 'french',
  ga: 'irish',
  hu: 'hungarian',
  hy: 'armenian',
  id: 'indonesian',
  it: 'italian',
  lt: 'lithuanian',
  nb: 'norwegian',
  ne: 'nepali',
  nl: 'dutch',
  no: 'norwegian',
  pt: 'portuguese',
  ro: 'romanian',
  ru: 'russian',
  sr: 'serbian',
  sv: 'swedish',
  ta: 'tamil',
  tr: 'turkish',
  uk: 'ukrainian',
};

/** The path holds from src/ as from lib/. */
const FOLDER = new URL('../../../../lib/outputs/search/stemmers/', import.meta.url);

export interface WrittenStemmers {
  readonly stemmers: readonly Stemmer[];
  /** From the search page. */
  readonly files: readonly string[];
}

export async function writeStemmers({ settings, wording }: View, site: OutputFolder): Promise<WrittenStemmers> {
  const languages = [settings.language, ...wording.languages].map((tag) => baseLanguage(tag.toLowerCase()));
  const names = [...new Set(languages.flatMap((language) => STEMMERS[language] ?? []))];
  const stemmers: Stemmer[] = [];
  const files: string[] = [];
  for (const name of names) {
    const url = new URL(`${name}.js`, FOLDER);
    const source = readFileSync(url);
    const file = `stemmers/${name}.${contentHashOf(source)}.js`;
    site.write(SEARCH + file, source);
    files.push(file);
    stemmers.push(((await import(url.href)) as { stemmer: Stemmer }).stemmer);
  }
  return { stemmers, files };
}
