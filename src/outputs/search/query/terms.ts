// `租界 "new york" 漢口 OR 天津 -香港`: every term must be there, OR offers a choice, and a minus excludes.
import { NO_VARIANTS, tokenize } from '../../../core/text/tokens.ts';

export interface QueryTerm {
  readonly text: string;
  /** A quoted term's last word is whole; another's may be the beginning of a word. */
  readonly quoted: boolean;
  readonly excluded: boolean;
  /** It is an identifier that was typed with spaces. */
  readonly isCode?: boolean;
}

/** Every clause must hold; a clause holds if any of its terms does. */
export type Clauses = readonly (readonly QueryTerm[])[];

const STRICT_TERM = /([-－](?=\S))?(?:["“”＂]([^"“”＂]*)(?:["“”＂]|$)|[「『]([^「」『』]*)[」』](?!\S)|([^\s"“”＂]+))/g;
/** Title marks and the quotation marks of other languages hold a phrase too. */
const TERM =
  /([-－](?=\S))?(?:["“”＂„]([^"“”＂„]*)(?:["“”＂]|$)|[「『《〈«‹»‘'](?!['’]?\s*$)((?:[^「」『』《》〈〉«»‹›"'’]|(?<=\p{L})['’](?=\p{L}))+)[」』》〉»›«’'](?![\p{sc=Latin}\d])|([^\s"“”＂„「『《〈«‹]+))/gu;

const HAN = String.raw`[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}]`;
/** What parts two terms as a space does. `1,000` and `決議（一）` stay whole. */
const SEPARATOR = new RegExp(
  String.raw`[、；;。！!？?，…،؛」』》〉»]|(?<!\d),|,(?!\d)|(?<=${HAN})[:：/／+＋&＆·‧・•.．](?=${HAN}|$)|[(（【〔[]([^()（）【】〔〕[\]]{2,})[)）】〕\]]`,
  'u',
);

const piecesOf = (bare: string): string[] => bare.split(SEPARATOR).filter((piece?: string) => piece);

/** With `exact`, punctuation is part of the term that it touches. */
export function readTerms(text: string, exact = false): Clauses {
  const clauses: QueryTerm[][] = [];
  let offers = false;
  let negates = false;
  const found = [...text.matchAll(exact ? STRICT_TERM : TERM)];
  for (const [index, [, minus, quoted, bracketed, bare]] of found.entries()) {
    // An operator with nothing to work on is a word like any other.
    const operator = minus || index === found.length - 1 ? undefined : bare?.normalize('NFKC');
    if (operator === 'NOT') negates = true;
    else if ((operator === 'OR' || operator === '|') && clauses.length > 0) offers = true;
    else if (operator !== 'AND' || clauses.length === 0) {
      const texts =
        bare === undefined || exact ? [quoted ?? bracketed ?? bare ?? ''] : piecesOf(bare).flatMap(piecesOf);
      for (const piece of texts) {
        const term = { text: piece, quoted: bare === undefined, excluded: negates || minus !== undefined };
        if (offers) clauses.at(-1)?.push(term);
        else clauses.push([term]);
        offers = false;
      }
      if (texts.length > 0) negates = false;
    }
  }
  return clauses;
}

/** Without stray punctuation, which asks for nothing. */
export function clausesOf(text: string, exact: boolean): Clauses {
  return readTerms(text, exact)
    .map((clause) => clause.filter((term) => tokenize(term.text, NO_VARIANTS).length > 0))
    .filter((clause) => clause.length > 0);
}
