import { messages } from './messages/en.ts';
import { Translator } from './translator.ts';

/** For what is always in English: an exception's message, and what programs are given. */
export const ENGLISH = new Translator({ en: { messages } }, 'en');
