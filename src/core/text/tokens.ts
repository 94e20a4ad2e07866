// Splits text into what search compares, for the index and for queries alike.
// `B29轟炸（一）` is the word `b29`, then the characters 轟 炸 ( 一 ).

export interface Token {
  /** A whole word without case or accents, or one character with its variants folded. */
  readonly text: string;
  /** The same, with variants left as written. */
  readonly form: string;
  readonly isWord: boolean;
  /** Where it stands in the text, in UTF-16 units. */
  readonly start: number;
  readonly end: number;
}

/** From each variant of a character to the one that stands for them all. */
export type Variants = ReadonlyMap<string, string>;

export const NO_VARIANTS: Variants = new Map();

type Kind = 'character' | 'letter' | 'space' | 'sign' | 'voicing';
type Piece = readonly [Kind, string];
type MutableToken = { -readonly [Key in keyof Token]: Token[Key] };

/** Scripts written without spaces; private-use characters for rare glyphs; the signs for zero and an illegible one. */
const CHARACTER = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}\p{sc=Bopomofo}\p{sc=Thai}\p{Co}ー〆○□]/u;
/** The marks of the scripts of South and South-East Asia are vowels and tones. Only the nukta is like an accent. */
const VOWEL_SIGN = /(?![\u093C\u09BC\u0A3C\u0ABC\u0B3C\u0CBC])(?=\p{M})[\u0900-\u109F\u1780-\u17FF]/u;
const withoutAccents = (letter: string): string =>
  letter.normalize('NFD').replace(/\p{M}/gu, (mark) => (VOWEL_SIGN.test(mark) ? mark : ''));
const PLAIN_LETTERS: Readonly<Record<string, string>> = {
  ß: 'ss',
  æ: 'ae',
  œ: 'oe',
  ø: 'o',
  ł: 'l',
  đ: 'd',
  ð: 'd',
  þ: 'th',
  ı: 'i',
  ς: 'σ',
};

const pieces = new Map<number, readonly Piece[]>();

function piecesOf(codePoint: number): readonly Piece[] {
  const found: Piece[] = [];
  for (const one of String.fromCodePoint(codePoint).normalize('NFKC')) {
    if (one === '\u3099' || one === '\u309A') found.push(['voicing', one]);
    else if (CHARACTER.test(one)) found.push(['character', one]);
    else if (/[\p{L}\p{N}]/u.test(one) || VOWEL_SIGN.test(one)) {
      const bare = withoutAccents(one.toLowerCase());
      found.push(['letter', PLAIN_LETTERS[bare] ?? bare]);
    } else if (/[\p{Z}\p{Cc}]/u.test(one)) found.push(['space', ' ']);
    // Accents, variation selectors and invisible joiners make no difference.
    else if (!/[\p{M}\p{Cf}]/u.test(one)) found.push(['sign', one]);
  }
  pieces.set(codePoint, found);
  return found;
}

/**
 * Punctuation counts where it touches a character, so 甲乙 does not find 甲，乙. Between words it does not, so
 * `smith john` finds `Smith, John`. A space counts only where nothing else parts two characters.
 */
export function tokenize(text: string, variants: Variants): Token[] {
  const tokens: MutableToken[] = [];
  let signs: MutableToken[] = [];
  let spaced = false;
  let previous: MutableToken | undefined;
  for (let start = 0, end: number; start < text.length; start = end) {
    const codePoint = text.codePointAt(start) ?? 0;
    end = start + (codePoint > 0xffff ? 2 : 1);
    for (const [kind, form] of pieces.get(codePoint) ?? piecesOf(codePoint)) {
      const adjoining = !spaced && signs.length === 0 ? previous : undefined;
      if (kind === 'space') spaced = true;
      else if (kind === 'sign') signs.push({ text: form, form, isWord: false, start, end });
      else if (kind === 'voicing') {
        const voiced = adjoining?.isWord === false ? (adjoining.form + form).normalize('NFC') : '';
        if (adjoining && voiced.length === 1) Object.assign(adjoining, { text: voiced, form: voiced, end });
      } else if (kind === 'letter' && adjoining?.isWord) {
        adjoining.text += form;
        adjoining.form = adjoining.text;
        adjoining.end = end;
      } else {
        const isWord = kind === 'letter';
        if (signs.length > 0) {
          if (!isWord || previous?.isWord === false) for (const sign of signs) tokens.push(sign);
          signs = [];
        } else if (spaced && !isWord && previous?.isWord === false) {
          tokens.push({ text: ' ', form: ' ', isWord, start: previous.end, end: start });
        }
        previous = { text: isWord ? form : (variants.get(form) ?? form), form, isWord, start, end };
        tokens.push(previous);
        spaced = false;
      }
    }
  }
  return previous?.isWord === false && signs.length > 0 ? tokens.concat(signs) : tokens;
}

/** Each class lists the forms of one character. The lowest code point stands for it. */
export function variantsOf(classes: readonly string[]): Variants {
  return new Map(
    classes.flatMap((forms) => {
      const lowest = String.fromCodePoint(Math.min(...[...forms].map((form) => form.codePointAt(0) ?? 0)));
      return [...forms].map((form) => [form, lowest] as const);
    }),
  );
}
