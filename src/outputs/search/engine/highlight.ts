import { tokenize, type Token, type Variants } from '../../../core/text/tokens.ts';
import type { Marked } from '../messages.ts';
import { findPhrase, type QueryPhrase } from '../query/phrase.ts';

/** Cuts at a character's edge, never between the halves of one beyond the BMP. */
const edge = (text: string, at: number): number => (/[\uDC00-\uDFFF]/.test(text.charAt(at)) ? at - 1 : at);

/** From `at`, or from the next word if that lies inside one. */
function wordStart(text: string, at: number, before: number): number {
  const rest =
    at === 0 ? undefined : /^[\p{sc=Latin}\p{sc=Cyrillic}\p{sc=Greek}\d]*\s+/u.exec(text.slice(at - 1, before))?.[0];
  return edge(text, rest ? at - 1 + rest.length : at);
}

export type TextRange = readonly [start: number, end: number];

export function rangesAmong(tokens: readonly Token[], phrases: readonly QueryPhrase[]): TextRange[] {
  return phrases.flatMap((phrase) => findPhrase(tokens, phrase)).sort((a, b) => a[0] - b[0]);
}

export function highlight(text: string, phrases: readonly QueryPhrase[], variants: Variants, limit: number): Marked {
  const tokens = phrases.length > 0 ? tokenize(text, variants) : [];
  return markRanges(text, rangesAmong(tokens, phrases), limit);
}

/** A text longer than `limit` is cut to the stretch around its first match. The ranges are in order. */
export function markRanges(text: string, places: readonly TextRange[], limit: number): Marked {
  const [firstStart = 0, firstEnd = 0] = places[0] ?? [];
  const from = firstEnd <= limit ? 0 : wordStart(text, Math.max(0, firstStart - Math.floor(limit / 4)), firstStart);
  const to = edge(text, Math.max(from + limit, firstEnd));
  const pieces: string[] = [];
  let done = from;
  for (const [start, end] of places) {
    if (start >= to || end <= done) continue;
    const stop = Math.min(end, to);
    if (start <= done && pieces.length > 0) pieces.push(`${pieces.pop() ?? ''}${text.slice(done, stop)}`);
    else pieces.push(text.slice(done, start), text.slice(start, stop));
    done = stop;
  }
  pieces.push(text.slice(done, to) + (to < text.length ? '…' : ''));
  return from > 0 ? [`…${pieces[0] ?? ''}`, ...pieces.slice(1)] : pieces;
}
