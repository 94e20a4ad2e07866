import { distance } from 'fastest-levenshtein';

/** The candidate that `typed` is most likely a slip for, if any is close. */
export function nearest(typed: string, candidates: Iterable<string>): string | undefined {
  const wanted = typed.normalize('NFKC').toLowerCase();
  let best: string | undefined;
  let bestShare = 0.51;
  for (const candidate of candidates) {
    const known = candidate.toLowerCase();
    const share = distance(wanted, known) / Math.max(wanted.length, known.length);
    if (share < bestShare) {
      best = candidate;
      bestShare = share;
    }
  }
  return best;
}

/** Opens a fix with the nearest candidate, or lists the candidates when they are few. */
export function suggest(typed: string, candidates: readonly string[]): string {
  const close = nearest(typed, candidates);
  if (close !== undefined) return `Did you mean "${close}"? `;
  return candidates.length > 0 && candidates.length <= 16 ? `The choices are: ${candidates.join(', ')}. ` : '';
}
