// Identifiers, which match without their separators.
import { bareIdentifier } from '../pagefind/words.ts';
import type { Clauses, QueryTerm } from '../query/terms.ts';
import type { Scores } from './scores.ts';
import type { Tables } from './tables.ts';

/** Far above any score for text, so that a record comes first for its identifier. */
export const WHOLE_IDENTIFIER = 4000;
const IDENTIFIER_BEGINNING = 500;
const MOST_CODE_PARTS = 8;

export async function matchIdentifier(text: string, whole: boolean, tables: Tables): Promise<Scores | undefined> {
  const wanted = bareIdentifier(text);
  const { units, initials } = tables.manifest;
  if (wanted === '' || !initials.includes([...wanted][0] ?? '')) return undefined;
  const [identifiers, { formerUnits }] = await Promise.all([tables.identifiers(), tables.identifierOrder()]);
  const scores = new Float32Array(units);
  identifiers.forEach((identifier, line) => {
    if (whole ? identifier !== wanted : !identifier.startsWith(wanted)) return;
    const unit = line < units ? line : (formerUnits[line - units] ?? 0);
    const score = identifier === wanted ? WHOLE_IDENTIFIER : IDENTIFIER_BEGINNING;
    // A unit's present identifier outranks another's former one.
    scores[unit] = Math.max(scores[unit] ?? 0, line < units ? score : score / 2);
  });
  return scores;
}

/** `MS 1/11` and `MS 11/1` are the same without separators, so the one that is written as typed goes first. */
export async function preferAsTyped(scores: Scores, text: string, tables: Tables): Promise<void> {
  const whole: number[] = [];
  scores.forEach((score, unit) => score >= WHOLE_IDENTIFIER && whole.push(unit));
  const shape = (identifier: string): string =>
    identifier
      .normalize('NFKC')
      .toLowerCase()
      .trim()
      .split(/[^\p{L}\p{N}]+/u)
      .join(' ');
  for (const unit of whole.length > 1 ? whole.slice(0, 10) : []) {
    const [{ identifier }] = await tables.summary(unit);
    if (shape(identifier) === shape(text)) scores[unit] = (scores[unit] ?? 0) + WHOLE_IDENTIFIER;
  }
}

/** A term that stands alone, with no quotes and no minus. */
export const isPlainClause = ([term, other]: readonly QueryTerm[]): boolean =>
  !other && !term?.excluded && !term?.quoted;

/** Makes one term of several that spell a record's identifier, as `MS C 271` does. */
export async function joinCodes(clauses: Clauses, tables: Tables): Promise<Clauses> {
  const joined: (readonly QueryTerm[])[] = [];
  const codeAt = async (start: number): Promise<string[] | undefined> => {
    for (let end = Math.min(clauses.length, start + MOST_CODE_PARTS); end > start + 1; end--) {
      const run = clauses.slice(start, end);
      const parts = run.flat().map(({ text }) => text);
      const code = bareIdentifier(parts.join(' '));
      const mayBeCode =
        run.every(isPlainClause) && /\d/.test(code) && tables.manifest.initials.includes(code.charAt(0));
      if (mayBeCode && (await tables.identifiers()).includes(code)) return parts;
    }
    return undefined;
  };
  for (let at = 0; at < clauses.length;) {
    const parts = await codeAt(at);
    joined.push(
      parts ? [{ text: parts.join(' '), quoted: false, excluded: false, isCode: true }] : (clauses[at] ?? []),
    );
    at += parts?.length ?? 1;
  }
  return joined;
}
