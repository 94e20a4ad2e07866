// `租界 "new york" 漢口 OR 天津 -香港`: every term must be there, OR offers a choice, and a minus excludes.

export interface QueryTerm {
  readonly text: string;
  /** A quoted term's last word is whole; another's may be the beginning of a word. */
  readonly quoted: boolean;
  readonly excluded: boolean;
}

/** Every clause must hold; a clause holds if any of its terms does. */
export type Clauses = readonly (readonly QueryTerm[])[];

const TERM = /([-－](?=\S))?(?:["“”＂]([^"“”＂]*)(?:["“”＂]|$)|[「『]([^「」『』]*)[」』](?!\S)|([^\s"“”＂]+))/g;

export function readTerms(text: string): Clauses {
  const clauses: QueryTerm[][] = [];
  let offers = false;
  let negates = false;
  const found = [...text.matchAll(TERM)];
  for (const [index, [, minus, quoted, bracketed, bare]] of found.entries()) {
    // An operator with nothing to work on is a word like any other.
    const operator = minus || index === found.length - 1 ? undefined : bare?.normalize('NFKC');
    if (operator === 'NOT') negates = true;
    else if ((operator === 'OR' || operator === '|') && clauses.length > 0) offers = true;
    else if (operator !== 'AND' || clauses.length === 0) {
      const term = {
        text: quoted ?? bracketed ?? bare ?? '',
        quoted: bare === undefined,
        excluded: negates || minus !== undefined,
      };
      if (offers) clauses.at(-1)?.push(term);
      else clauses.push([term]);
      offers = false;
      negates = false;
    }
  }
  return clauses;
}
