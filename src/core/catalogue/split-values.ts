import type { FieldDescription } from '../schemes/scheme.ts';
import { findTerm } from '../schemes/vocabulary.ts';

/** Exports from web systems leave HTML entities in names. Their semicolons are no separators. */
const ENTITY = /&(?:amp;)*(?:amp|lt|gt|quot|nbsp|#\d+);$/;
const LONGEST_ENTITY = 40;
const OPENING = '(（[「『《';
const CLOSING = ')）]」』》';

/** Splits `蔣中正,宋子文` at the field's separators, but not inside brackets or a listed term. */
export function splitValues(text: string, field: FieldDescription): string[] {
  const { separators, vocabulary } = field;
  if (!separators || (vocabulary && findTerm(vocabulary, text))) return [text];
  const pieces: string[] = [];
  let depth = 0;
  let from = 0;
  for (let index = 0; index < text.length; index++) {
    const character = text.charAt(index);
    if (OPENING.includes(character)) depth++;
    else if (CLOSING.includes(character)) depth = Math.max(0, depth - 1);
    else if (
      depth === 0 &&
      (separators.includes(character) || character === '\n') &&
      !ENTITY.test(text.slice(Math.max(from, index - LONGEST_ENTITY), index + 1))
    ) {
      pieces.push(text.slice(from, index));
      from = index + 1;
    }
  }
  return [...pieces, text.slice(from)].map((piece) => piece.trim()).filter(Boolean);
}
