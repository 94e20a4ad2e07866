// What makes two written words one: `diaries` and `diary`, `co-operative` and `cooperative`, `Hawaiʻi` and `Hawaii`.
// The build files each word of the catalogue under its keys, and a query looks its own keys up.
import { NO_VARIANTS, tokenize, type Token } from '../../../core/text/tokens.ts';

export type Stemmer = (word: string) => string;

const JOINER = /^\p{M}*[-‐‑'’‘`´＇－]$/u;
const UNWRITTEN = /[ʹʺʻʼʽʾʿˈꞌـ]/g;
/** Arabic letters that Persian, Urdu or a careless typist writes otherwise. Hamza is dropped as an accent is. */
const ARABIC_FORMS: Readonly<Record<string, string>> = {
  ک: 'ك',
  ڪ: 'ك',
  ی: 'ي',
  ى: 'ي',
  ے: 'ي',
  ة: 'ه',
  ۀ: 'ه',
  ە: 'ه',
  ہ: 'ه',
  ٱ: 'ا',
};
const PERSIAN_FORMS: Readonly<Record<string, string>> = { ك: 'ک', ي: 'ی' };

/** The articles, which a query may have and a record lack. */
const ARTICLE = /^(?:[وف]?[بك]?ال|[وف]?لل|ה)/;
/** With the conjunctions and prepositions that Arabic and Hebrew write as part of the next word. */
const PREFIXES = /^(?:[وف]?(?:[بكل]|[بك]?ال|لل)?|ו?(?:כש|ש)?[בכלמ]?ה?)$/;
const LONGEST_PREFIX = 4;
const SHORTEST_STEM = 3;

const inArabicForms = (word: string): string =>
  word.replace(/[\u0600-\u06FF]/g, (letter) => {
    const isDigit = /[٠-٩۰-۹]/.test(letter);
    return isDigit ? String(letter.charCodeAt(0) % 16) : (ARABIC_FORMS[letter] ?? letter);
  });

/** Without case, accents, hyphens, apostrophes or differences of Arabic letters. */
export function spellingOf(written: string): string {
  if (/^[a-z]*$/.test(written)) return written;
  const closed = tokenize(written, NO_VARIANTS).reduce((word, { text }) => word + text, '');
  return inArabicForms(closed.replace(UNWRITTEN, ''));
}

/** The beginning of a word, as the records may have it. */
export function beginningsOf(written: string): string[] {
  const spelling = spellingOf(written);
  return [...new Set([spelling, spelling.replace(/[كي]/g, (letter) => PERSIAN_FORMS[letter] ?? letter)])];
}

/** Whether a hyphen or an apostrophe makes one word of two tokens. Two numbers stay apart. */
function areJoined(text: string, first: Token | undefined, second: Token | undefined): boolean {
  if (!first?.isWord || !second?.isWord || !JOINER.test(text.slice(first.end, second.start))) return false;
  return !/\d$/.test(first.text) || !/^\d/.test(second.text);
}

/** Cuts tokens into runs, each of which is a character, a word, or the parts of a compound. */
export function compoundsIn(text: string, tokens: readonly Token[]): Token[][] {
  const runs: Token[][] = [];
  tokens.forEach((token, at) => {
    if (areJoined(text, tokens[at - 1], token)) runs.at(-1)?.push(token);
    else runs.push([token]);
  });
  return runs;
}

/** With its accents, which a stemmer needs. */
export function writtenWord(text: string, run: readonly Token[]): string {
  const marks = /^\p{M}*/u.exec(text.slice(run.at(-1)?.end, (run.at(-1)?.end ?? 0) + 4))?.[0] ?? '';
  return (text.slice(run[0]?.start, run.at(-1)?.end) + marks).normalize('NFKC').toLowerCase();
}

function stemsOf(written: string, stemmers: readonly Stemmer[]): string[] {
  const spelling = spellingOf(written);
  const accented = written.replace(/[^\p{L}\p{M}\p{N}]/gu, '').replace(UNWRITTEN, '');
  const words = accented === spelling ? [spelling] : [spelling, accented];
  return stemmers.length === 0 ? [spelling] : stemmers.flatMap((stem) => words.map((word) => spellingOf(stem(word))));
}

function keysWithout(prefixes: readonly string[], written: string, stemmers: readonly Stemmer[]): string[] {
  const spelling = spellingOf(written);
  const bare = prefixes.map(({ length }) => spelling.slice(length)).filter(({ length }) => length >= SHORTEST_STEM);
  return [...new Set([written, ...bare].flatMap((word) => stemsOf(word, stemmers)))].filter((key) => key !== '');
}

/** Any first letter may be a prefix, so a record's word is filed under every reading. */
export function keysOfIndexed(written: string, stemmers: readonly Stemmer[]): string[] {
  const spelling = /[\u0590-\u06FF]/.test(written) ? spellingOf(written).slice(0, LONGEST_PREFIX) : '';
  const starts = [...spelling].map((_, at) => spelling.slice(0, at + 1));
  return keysWithout(
    starts.filter((start) => PREFIXES.test(start)),
    written,
    stemmers,
  );
}

export function keysOfTyped(written: string, stemmers: readonly Stemmer[]): string[] {
  return keysWithout(ARTICLE.exec(spellingOf(written)) ?? [], written, stemmers);
}

const LONGEST_WORD = 40;
/** Such as `B-29`. Longer ones are codes, of which a catalogue has thousands. */
const LONGEST_WITH_DIGITS = 6;

/** Adds the words of a text that may have other forms: each word, each compound, and each pair within a longer one. */
export function collectWords(text: string, tokens: readonly Token[], into: Set<string>): void {
  if (!tokens.some(({ isWord, text: word }) => isWord && /\D/.test(word))) return;
  const add = (run: readonly Token[]): void => {
    const word = writtenWord(text, run);
    const isWanted = /\d/.test(word)
      ? run.length > 1 && word.length <= LONGEST_WITH_DIGITS
      : word.length <= LONGEST_WORD;
    if (isWanted) into.add(word.replace(/\p{Cf}/gu, ''));
  };
  for (const run of compoundsIn(text, tokens)) {
    if (!run[0]?.isWord) continue;
    add(run);
    for (let at = 0; run.length > 1 && at < run.length; at++) {
      add(run.slice(at, at + 1));
      if (run.length > 2 && at > 0) add(run.slice(at - 1, at + 1));
    }
  }
}
