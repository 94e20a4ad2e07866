import type { Phrase } from '../../i18n/message.ts';
import type { Translator } from '../../i18n/translator.ts';

/** `列印日期：2002/4/4`. */
export const labelled = (label: Phrase, value: string, words: Translator): string =>
  words.say('site.labelled', { label, value });
