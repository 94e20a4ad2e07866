// The order of an index: Chinese by strokes, and other scripts by their alphabets.
import { message, type Phrase } from '../../i18n/message.ts';
import { remembered } from './remembered.ts';

const STROKES = new Intl.Collator('zh-Hant-u-co-stroke', { numeric: true }).compare;
const MOST_STROKES = 48;

/** Without the brackets and quotation marks that a name may open with. */
const filing = (name: string): string => name.replace(/^[^\p{L}\p{N}]+/u, '');
const isChinese = (name: string): boolean => /^\p{sc=Han}/u.test(name);

/** Swedish has Å after Z, and Spanish Ñ after N. Chinese has an order of its own here. */
const alphabetOf = (language: string, sensitivity: 'base' | 'variant'): Intl.Collator['compare'] =>
  new Intl.Collator([/^zh\b/.test(language) ? 'en' : language, 'en'], { numeric: true, sensitivity }).compare;
const baseLetters = remembered((language: string) => alphabetOf(language, 'base'));

/** The catalogue's own script comes first. */
export function indexOrder(language: string): (a: string, b: string) => number {
  const chineseFirst = /^(zh|ja)\b/.test(language) ? -1 : 1;
  const letters = alphabetOf(language, 'variant');
  const known = new Map<string, readonly [filed: string, isChinese: boolean]>();
  const filed = (name: string): readonly [string, boolean] => {
    let form = known.get(name);
    if (!form) {
      form = [filing(name), isChinese(filing(name))];
      known.set(name, form);
    }
    return form;
  };
  return (first, second) => {
    const a = filed(first);
    const b = filed(second);
    return chineseFirst * (Number(a[1]) - Number(b[1])) || (a[1] ? STROKES : letters)(a[0], b[0]);
  };
}

let markers: readonly (readonly [strokes: number, marker: string])[] | undefined;

/** The collation has a marker before the characters of each number of strokes that it has. */
function strokesOf(character: string): number {
  markers ??= Array.from(
    { length: MOST_STROKES },
    (_, at) => [at + 1, `\uFDD0${String.fromCharCode(0x2801 + at)}`] as const,
  ).filter(([, marker]) => STROKES(marker, '龘龘') < 0);
  let low = 0;
  let high = markers.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (STROKES(markers[middle]?.[1] ?? '', character) <= 0) low = middle + 1;
    else high = middle;
  }
  return markers[low - 1]?.[0] ?? 0;
}

const strokeCounts = new Map<string, number>();

export interface Initial {
  /** Names its place in a page. */
  readonly id: string;
  readonly heading: Phrase;
}

/** What a name stands under: `7 畫`, or `B`. */
export function initialOf(name: string, language = 'en'): Initial {
  const [first = ''] = filing(name);
  if (!isChinese(first)) {
    if (!/\p{L}/u.test(first)) return { id: '0', heading: '#' };
    const plain = first.normalize('NFD').charAt(0);
    const isOwnLetter = /\p{sc=Latin}|\p{sc=Cyrillic}/u.test(first) && baseLetters(language)(plain, first) !== 0;
    const letter = (isOwnLetter ? first : plain).toUpperCase();
    return { id: letter, heading: letter };
  }
  // The collation lacks the rarest characters, and puts them last.
  if (STROKES(first, '龘') > 0) return { id: 'Rare', heading: message('index.rare') };
  const strokes = strokeCounts.get(first) ?? strokesOf(first);
  strokeCounts.set(first, strokes);
  return { id: String(strokes), heading: message('index.strokes', { strokes }) };
}
