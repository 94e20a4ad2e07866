/** For each unit: 0 if it does not match, and otherwise how well. */
export type Scores = Float32Array;

/** What matches without being more relevant than anything else. */
export const PLAIN = 0.001;

export function both(a: Scores, b: Scores): Scores {
  return a.map((score, unit) => (score && b[unit] ? score + (b[unit] ?? 0) : 0));
}

export function either(a: Scores, b: Scores): Scores {
  return a.map((score, unit) => score + (b[unit] ?? 0));
}

export function neither(a: Scores): Scores {
  return a.map((score) => (score ? 0 : PLAIN));
}

/** Extends each match to the units beneath it. */
export function spread(scores: Scores, beneath: Uint32Array): Scores {
  let until = -1;
  return scores.map((score, unit) => {
    if (score) until = Math.max(until, unit + (beneath[unit] ?? 0));
    return score || (unit <= until ? PLAIN : 0);
  });
}
