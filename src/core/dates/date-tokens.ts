// A written date, cut into numbers and known words: `ca. 12. März 1931` is about, 12, March, 1931.
import { isMessage } from '../../i18n/message.ts';
import { dayFrom, type Span } from './archival-date.ts';
import { NUMERAL, readNumeral } from '../text/chinese-numerals.ts';
import { DATE_WORDS, foldedDate, MONTH_NAMES, type DateWord } from './date-words.ts';
import { readDay, type DateOrder } from './read-day.ts';

export type DateToken =
  | { readonly is: DateWord }
  | { readonly is: 'number'; readonly value: number; readonly digits: number }
  | { readonly is: 'roman' | 'monthName'; readonly value: number }
  /** A date in digits, which needs no other word. */
  | { readonly is: 'span'; readonly span: Span };

const WORDS = new Map(
  Object.entries(DATE_WORDS).flatMap(([word, phrases]) =>
    phrases.split(', ').map((phrase) => [phrase, word as DateWord] as const),
  ),
);
const LONGEST_PHRASE = 3;
const MONTHS = MONTH_NAMES.map((names) => names.split(' '));
const ROMAN = 'i ii iii iv v vi vii viii ix x xi xii xiii xiv xv xvi xvii xviii xix xx xxi'.split(' ');
const UNSPACED = [...WORDS.keys()].filter((word) => !/[a-z]/.test(word)).sort((a, b) => b.length - a.length);

const TIME = /(?<=\d)(?:t|,? )\d\d?:\d\d(?::\d\d(?:\.\d+)?)? ?(?:[ap]m)? ?(?:z|utc|gmt|[-+]\d\d:?\d\d)?/g;
const IN_DIGITS = String.raw`\d{4}[-/.]\d\d?[-/.]\d\d?(?!\d)|\d\d?[-/.] ?\d\d?[-/.] ?\d{4}|\d{8}|\d\d?[/.]\d{4}|\d{4}/(?:0\d|1[0-2])(?= bce)`;
const UNSURE_DIGITS = String.raw`(?:1\d|20)(?:\d[-?xu_*]|[-?xu_*]{2})(?![\da-z])`;
const ORDINAL = String.raw`(?<!\d)\d\d?(?:st|nd|rd|th|ere|eme|er|re|ste|de|e|o|a|°)(?![a-z])`;
const PIECE = new RegExp(
  [IN_DIGITS, UNSURE_DIGITS, ORDINAL, '\\d+', '[a-z]+', ...UNSPACED, "[^\\s.,'’()[\\]?]"].join('|'),
  'gu',
);
const COUNTED = new RegExp(`(?<![公西紀纪])${NUMERAL}(?=[年月日世])`, 'g');

function prepared(text: string): string {
  return foldedDate(text)
    .replace(TIME, '')
    .replace(COUNTED, (numeral) => String(readNumeral(numeral)))
    .replace(/\bj\.? ?- ?c\b/g, 'j c')
    .replace(/\bt\/m\b/g, 't m')
    .replace(/(?<=\b(?:mid|early|late|pre|post))-(?=\d)|-(?=cent)/g, ' ')
    .replace(/\b(\d\d?)[-./ ] ?([ivx]+)[-./ ] ?(\d{4})/g, (whole, day: string, month: string, year: string) =>
      ROMAN.slice(0, 12).includes(month) ? `${year}-${ROMAN.indexOf(month) + 1}-${day}` : whole,
    )
    .replace(/\b(\d\d?)[-/]([a-z]{3,})[-/](\d{4})/g, '$1 $2 $3');
}

function monthNamed(word: string): number | undefined {
  const [only, second] = [...MONTHS.keys()].filter((at) => MONTHS[at]?.some((name) => name.startsWith(word)));
  return word.length >= 3 && only !== undefined && second === undefined ? only + 1 : undefined;
}

function digitsToken(piece: string, order: DateOrder | undefined): DateToken | undefined {
  if (/^\d{1,4}$/.test(piece)) return { is: 'number', value: Number(piece), digits: piece.length };
  if (/^\d{2,3}[-?xu_*]+$/.test(piece)) {
    const [start = 0, end = 0] = ['0', '9'].map((digit) => dayFrom(Number(piece.replace(/\D/g, digit))));
    return { is: 'span', span: { start, end } };
  }
  const day = readDay(piece.replace(/^(\d\d?)[/.](\d{4})$/, '$2-$1').replaceAll(' ', ''), order);
  return day === undefined || isMessage(day) ? undefined : { is: 'span', span: { start: day, end: day } };
}

/** `c` is "circa" before a year and "century" after a number. `s` is also a decade's ending, and "siglo". */
function letterToken(letter: string, previous: DateToken | undefined): DateToken {
  const followsNumber = previous?.is === 'number' || previous?.is === 'roman';
  if (letter === 'c') return { is: followsNumber ? 'century' : 'about' };
  return { is: previous?.is === 'number' && previous.value % 10 === 0 && previous.value > 20 ? 'decade' : 'century' };
}

function wordToken(piece: string, previous: DateToken | undefined): DateToken | undefined {
  if (/^[-–—−~〜/&]$/.test(piece)) return { is: 'to' };
  if (piece === 'c' || piece === 's') return letterToken(piece, previous);
  const roman = ROMAN.indexOf(piece.replace(/(?:eme|e|o)$/, '')) + 1;
  if (roman > 0) return { is: 'roman', value: roman };
  const month = monthNamed(piece);
  return month === undefined ? undefined : { is: 'monthName', value: month };
}

/** Undefined if the text has anything that is no part of a date. */
export function dateTokens(text: string, order?: DateOrder): DateToken[] | undefined {
  const isOrdinal = new RegExp(`^${ORDINAL}$`);
  const pieces = (prepared(text).match(PIECE) ?? []).map((piece) =>
    isOrdinal.test(piece) ? piece.replace(/\D/g, '') : piece,
  );
  const tokens: DateToken[] = [];
  for (let at = 0; at < pieces.length;) {
    let length = LONGEST_PHRASE;
    const phrase = (): string => pieces.slice(at, at + length).join(' ');
    while (length > 1 && !WORDS.has(phrase())) length--;
    const word = WORDS.get(phrase());
    const single = /^\d/.test(phrase()) ? digitsToken(phrase(), order) : wordToken(phrase(), tokens.at(-1));
    const token = word ? { is: word } : single;
    if (!token) return undefined;
    tokens.push(token);
    at += length;
  }
  return tokens;
}
