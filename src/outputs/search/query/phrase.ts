import type { Token } from '../../../core/text/tokens.ts';

/** A term, ready to compare. */
export interface QueryPhrase {
  readonly tokens: readonly Token[];
  readonly isPrefix: boolean;
  readonly exact: boolean;
}

/** Where a phrase stands in a text, as offsets into that text. */
export function findPhrase(
  text: readonly Token[],
  { tokens, isPrefix, exact }: QueryPhrase,
): [start: number, end: number][] {
  const same = (wanted: Token, found: Token | undefined, isLast: boolean): boolean => {
    if (found?.isWord !== wanted.isWord) return false;
    if (wanted.isWord && isLast && isPrefix) return found.text.startsWith(wanted.text);
    return exact ? found.form === wanted.form : found.text === wanted.text;
  };
  const places: [number, number][] = [];
  for (let at = 0; tokens.length > 0 && at + tokens.length <= text.length; at++) {
    if (!tokens.every((token, offset) => same(token, text[at + offset], offset === tokens.length - 1))) continue;
    places.push([text[at]?.start ?? 0, text[at + tokens.length - 1]?.end ?? 0]);
  }
  return places;
}
