// The order in which a reader expects sibling codes: `2` before `10`, `IX` before `X`, `卷二` before `卷十`, `Z` before `AA`.
import { readNumeral } from './chinese-numerals.ts';

const ROMAN = /^(?=.)M{0,3}(C[MD]|D?C{0,3})(X[CL]|L?X{0,3})(I[XV]|V?I{0,3})$/i;
const ROMAN_DIGITS: Readonly<Record<string, number>> = { i: 1, v: 5, x: 10, l: 50, c: 100, d: 500, m: 1000 };
const CHINESE_NUMBER = '[〇一二三四五六七八九十百廿卅壹貳參肆伍陸柒捌玖拾]+';
/** Each of these counts in its own order. */
const SERIES = [
  '甲乙丙丁戊己庚辛壬癸',
  '子丑寅卯辰巳午未申酉戌亥',
  '上中下',
  '天地玄黃宇宙洪荒',
  'いろはにほへとちりぬるをわかよたれそつねならむ',
  'イロハニホヘトチリヌルヲワカヨタレソツネナラム',
]
  .map((series) => [...series])
  .concat([['bis', 'ter', 'quater', 'quinquies', 'sexies']]);
const PIECE = new RegExp(`\\d+|${CHINESE_NUMBER}|\\p{sc=Han}|[^\\P{L}\\p{sc=Han}]+`, 'gu');

function romanValue(numeral: string): number {
  const digits = [...numeral.toLowerCase()].map((letter) => ROMAN_DIGITS[letter] ?? 0);
  return digits.reduce((sum, digit, at) => sum + (digit < (digits[at + 1] ?? 0) ? -digit : digit), 0);
}

/** How to count the words that stand in one place of the codes, if they are all of one kind of numbering. */
function counterFor(words: readonly string[]): ((word: string) => number) | undefined {
  const all = (pattern: RegExp): boolean => words.every((word) => pattern.test(word));
  if (all(ROMAN) && (words.some(({ length }) => length > 1) || all(/^[ivx]$/i))) return romanValue;
  if (all(new RegExp(`^${CHINESE_NUMBER}$`))) return readNumeral;
  if (all(/^[A-Z]{1,2}$/) && words.includes('Z') && words.includes('AA')) return (word) => parseInt(word, 36);
  const series = SERIES.find((one) => words.every((word) => one.includes(word)));
  return series && ((word) => series.indexOf(word));
}

/** `isNumbered` says whether most of them have a number of any kind, and so an order of their own. */
export function codeOrder(codes: readonly string[]): {
  compare: (a: string, b: string) => number;
  isNumbered: boolean;
} {
  const pieces = new Map(codes.map((code) => [code, code.normalize('NFKC').match(PIECE) ?? []]));
  const words: Set<string>[] = [];
  for (const own of pieces.values()) {
    for (const [at, piece] of own.entries())
      words[at] = /^\d/.test(piece) ? (words[at] ?? new Set()) : (words[at] ?? new Set<string>()).add(piece);
  }
  const counters = words.map((some) => (some.size > 1 ? counterFor([...some]) : undefined));
  const keyOf = (own: readonly string[]): (number | string)[] =>
    own.map((piece, at) => (/^\d/.test(piece) ? Number(piece) : (counters[at]?.(piece) ?? piece)));
  const keys = new Map([...pieces].map(([code, own]) => [code, keyOf(own)]));
  const letters = new Intl.Collator('en', { sensitivity: 'accent' }).compare;
  const compare = (a: string, b: string): number => {
    const first = keys.get(a) ?? [];
    const second = keys.get(b) ?? [];
    for (const [at, one] of first.entries()) {
      const other = second[at];
      if (other === undefined) return 1;
      if (typeof one !== typeof other) return typeof one === 'number' ? -1 : 1;
      const difference = typeof one === 'number' ? one - Number(other) : letters(one, String(other));
      if (difference !== 0) return difference;
    }
    return first.length - second.length;
  };
  // In `p1_front` and `p1_back` the number tells nothing apart.
  const [model = []] = keys.values();
  const varies = (at: number): boolean => [...keys.values()].some((key) => key[at] !== model[at]);
  const varying = [...words.keys()].filter(varies);
  const counts = (piece: number | string | undefined): boolean => typeof piece === 'number' || piece?.length === 1;
  const numbered = [...keys.values()].filter((key) => varying.some((at) => counts(key[at])));
  return { compare, isNumbered: numbered.length * 2 > keys.size };
}
