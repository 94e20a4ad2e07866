// The language of the command line: English, unless --lang or FONDSITE_LANG asks for Chinese.
// The locale is not consulted, since scripts read what commands print.
import { ENGLISH } from '../i18n/english.ts';
import { fullLanguageFor } from '../i18n/languages.ts';
import type { MessageCode, Params, Phrase } from '../i18n/message.ts';
import { Translator } from '../i18n/translator.ts';
import { readTranslations, shippedTranslations } from '../storage/read/messages.ts';

let words = ENGLISH;

/** Help is put into words before the arguments are parsed, so they are searched here. */
export function chooseLanguage(args: readonly string[]): void {
  const options = args.includes('--') ? args.slice(0, args.indexOf('--')) : args;
  const stated = options.map((arg, at) => (arg === '--lang' ? options[at + 1] : /^--lang=(.*)/.exec(arg)?.[1]));
  const tag = stated.findLast(Boolean) ?? process.env['FONDSITE_LANG'] ?? 'en';
  words = fullLanguageFor(tag.replace('_', '-')) === 'en' ? ENGLISH : new Translator(shippedTranslations(), 'zh');
}

export const isInEnglish = (): boolean => words.language === 'en';

/** With the messages that the catalogue in `root` rewords. Its faults are reported when it is read. */
export const wordsFor = (root: string, language = words.language): Translator =>
  new Translator(readTranslations(root, []), language);

export const say = (code: MessageCode, params?: Params): string => words.say(code, params);
export const worded = (phrase: Phrase): string => words.text(phrase);
