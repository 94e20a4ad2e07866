/** For each unit: 0 if it does not match, and otherwise how well. */
export type Scores = Float32Array;

/** What matches without being more relevant than anything else. */
export const PLAIN = 0.001;

/** The units that meet some conditions, by themselves or with the help of the units above them. */
export interface Match {
  /** How well each meets those that it meets by itself. */
  readonly scores: Scores;
  readonly flags: Uint8Array;
}

/** All hold without help. */
const ALONE = 1;
/** All hold, here or above. */
const HOLDS = 2;
/** At least one holds in the unit's own description. */
const OWN = 4;
/** Above any sum of scores. */
const ALONE_FIRST = 20_000;

function markBeneath(flags: Uint8Array, sources: ArrayLike<number>, beneath: Uint32Array, mark: number): void {
  for (let unit = 0; unit < flags.length; unit++) {
    if (!sources[unit]) continue;
    const last = unit + (beneath[unit] ?? 0);
    while (unit < last) {
      unit++;
      flags[unit] = (flags[unit] ?? 0) | mark;
    }
  }
}

export function matchOf(scores: Scores): Match {
  const flags = new Uint8Array(scores.length);
  for (let unit = 0; unit < flags.length; unit++) if (scores[unit]) flags[unit] = ALONE | HOLDS | OWN;
  return { scores, flags };
}

/** The condition also holds beneath the sources, for units that meet another one by themselves. */
export function carried(match: Match, sources: ArrayLike<number>, beneath: Uint32Array): Match {
  markBeneath(match.flags, sources, beneath, HOLDS);
  return match;
}

/** The condition holds for all beneath a unit that meets it. */
export function spread(scores: Scores, beneath: Uint32Array): Match {
  const match = matchOf(scores);
  markBeneath(match.flags, scores, beneath, ALONE | HOLDS);
  return match;
}

export function both(a: Match, b: Match): Match {
  const scores = new Float32Array(a.scores.length);
  const flags = new Uint8Array(scores.length);
  for (let unit = 0; unit < flags.length; unit++) {
    const first = a.flags[unit] ?? 0;
    const second = b.flags[unit] ?? 0;
    if (!(first & second & HOLDS)) continue;
    flags[unit] = (first & second) | ((first | second) & OWN);
    scores[unit] = (a.scores[unit] ?? 0) + (b.scores[unit] ?? 0);
  }
  return { scores, flags };
}

export function sum(a: Scores, b: Scores): Scores {
  const scores = new Float32Array(a.length);
  for (let unit = 0; unit < scores.length; unit++) scores[unit] = (a[unit] ?? 0) + (b[unit] ?? 0);
  return scores;
}

export function either(a: Match, b: Match): Match {
  const flags = new Uint8Array(a.flags.length);
  for (let unit = 0; unit < flags.length; unit++) flags[unit] = (a.flags[unit] ?? 0) | (b.flags[unit] ?? 0);
  return { scores: sum(a.scores, b.scores), flags };
}

export function neither(a: Match): Match {
  const flags = new Uint8Array(a.flags.length);
  for (let unit = 0; unit < flags.length; unit++) if (!((a.flags[unit] ?? 0) & ALONE)) flags[unit] = ALONE | HOLDS;
  return { scores: new Float32Array(flags.length), flags };
}

/** Those that match alone come before those that need the units above. */
export function resultOf({ scores, flags }: Match): Scores {
  const isHelped = flags.includes(HOLDS | OWN);
  const results = new Float32Array(scores.length);
  for (let unit = 0; unit < results.length; unit++) {
    const flag = flags[unit] ?? 0;
    if (flag & (ALONE | OWN)) results[unit] = (scores[unit] || PLAIN) + (isHelped && flag & ALONE ? ALONE_FIRST : 0);
  }
  return results;
}
