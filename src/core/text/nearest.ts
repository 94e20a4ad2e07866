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
