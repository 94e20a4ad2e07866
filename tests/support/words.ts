import { wordProblem } from '../../src/core/problems/worded.ts';
import { ENGLISH } from '../../src/i18n/english.ts';
import { Translator } from '../../src/i18n/translator.ts';
import { shippedTranslations } from '../../src/storage/read/messages.ts';

export const CHINESE = new Translator(shippedTranslations(), 'zh');

export const inEnglish = (phrase) => ENGLISH.text(phrase);
export const inChinese = (phrase) => CHINESE.text(phrase);

/** With the `cause` and `fix` that a program is given. */
export const worded = (problems) => problems.map((problem) => wordProblem(problem, ENGLISH));
