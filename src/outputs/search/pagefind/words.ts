// The words that Pagefind is given, one for each token, and the words that a query asks it for.
// They are plain ASCII, so Pagefind neither splits nor stems them. No word is the beginning of another, so its
// fallback to a shorter word can never bring a false hit.
import { NO_VARIANTS, tokenize, type Token } from '../../../core/text/tokens.ts';

/** Takes a position and is not indexed. It parts two values, so that no phrase runs across them. */
export const GAP = '.';
/** For a page of nothing but gaps, which Pagefind would not count. No word of a query starts with its letter. */
export const FILLER = 'yy';
const ALONE = 'z';

const codes = new Map<string, string>();

function characterCode(character: string): string {
  let code = codes.get(character);
  if (code === undefined) {
    const point = character.codePointAt(0) ?? 0;
    code = point < 0xa000 ? point.toString(36).padStart(3, '0') : `w${point.toString(36).padStart(4, '0')}`;
    codes.set(character, code);
  }
  return code;
}

const wordStem = (word: string): string => `x${word.replace(/[^a-y\d]/gu, (letter) => `z1${characterCode(letter)}`)}`;

/** A character is indexed with the next if either is common, so that no query has to load all of 之 to find 之江. */
function isPair(first: Token | undefined, second: Token | undefined, common: ReadonlySet<string>): boolean {
  return first?.isWord === false && second?.isWord === false && (common.has(first.text) || common.has(second.text));
}

export function indexWord(token: Token, next: Token | undefined, common: ReadonlySet<string>): string {
  if (token.isWord) return `${wordStem(token.text)}z0`;
  return characterCode(token.text) + (next && isPair(token, next, common) ? characterCode(next.text) : ALONE);
}

export interface Probe {
  /** A whole word, or the beginning of several. */
  readonly word: string;
  readonly offset: number;
}

/** The fewest words that, at their offsets, prove the phrase. */
export function probesFor(tokens: readonly Token[], isPrefix: boolean, common: ReadonlySet<string>): Probe[] {
  const probes: Probe[] = [];
  for (let offset = 0; offset < tokens.length; offset++) {
    const before = tokens[offset - 1];
    const token = tokens[offset];
    const next = tokens[offset + 1];
    if (!token) break;
    if (next || (token.isWord && !isPrefix)) probes.push({ word: indexWord(token, next, common), offset });
    else if (before && isPair(before, token, common))
      probes.push({ word: indexWord(before, token, common), offset: offset - 1 });
    else probes.push({ word: token.isWord ? wordStem(token.text) : characterCode(token.text), offset });
    if (isPair(token, next, common)) offset++;
  }
  return probes;
}

/** An identifier without its separators or case: `MS 12/3` is `ms123`. */
export function bareIdentifier(text: string): string {
  if (/^[\w ./-]*$/.test(text)) return text.toLowerCase().replace(/[^a-z\d]/g, '');
  return tokenize(text, NO_VARIANTS)
    .map(({ form }) => form)
    .join('')
    .replace(/[^\p{L}\p{N}\p{Co}]/gu, '');
}
