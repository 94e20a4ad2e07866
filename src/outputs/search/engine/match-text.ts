// What a reader typed in one box, against some slots and perhaps the identifiers.
import { tokenize } from '../../../core/text/tokens.ts';
import type { QueryPhrase } from '../query/phrase.ts';
import { readTerms, type QueryTerm } from '../query/terms.ts';
import { bareIdentifier } from '../pagefind/words.ts';
import { matchPhrase, type NumberedSlot } from './match-phrase.ts';
import { both, either, neither, type Scores } from './scores.ts';
import type { Tables } from './tables.ts';
import type { TermIndex } from '../pagefind/term-index.ts';

/** Far above any score for text, so that a record comes first for its identifier. */
const WHOLE_IDENTIFIER = 4000;
const IDENTIFIER_BEGINNING = 500;

export interface Scope {
  readonly slots: readonly NumberedSlot[];
  readonly identifiers: boolean;
  readonly exact: boolean;
}

export function phraseOf({ text, quoted }: QueryTerm, exact: boolean, tables: Tables): QueryPhrase {
  return { tokens: tokenize(text, tables.variants), isPrefix: !quoted, exact };
}

async function matchIdentifier(text: string, whole: boolean, tables: Tables): Promise<Scores | undefined> {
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
async function preferAsTyped(scores: Scores, text: string, tables: Tables): Promise<void> {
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

async function matchTerm(term: QueryTerm, scope: Scope, tables: Tables, index: TermIndex): Promise<Scores> {
  const [text, identifier] = await Promise.all([
    matchPhrase(phraseOf(term, scope.exact, tables), scope.slots, tables, index),
    scope.identifiers ? matchIdentifier(term.text, term.quoted, tables) : undefined,
  ]);
  const scores = identifier ? either(text, identifier) : text;
  return term.excluded ? neither(scores) : scores;
}

export async function matchText(text: string, scope: Scope, tables: Tables, index: TermIndex): Promise<Scores> {
  // Stray punctuation between terms asks for nothing.
  const clauses = readTerms(text)
    .map((clause) => clause.filter((term) => phraseOf(term, false, tables).tokens.length > 0))
    .filter((clause) => clause.length > 0);
  if (clauses.length === 0) return new Float32Array(tables.manifest.units);
  const isPlain = clauses.every(([term, other]) => !other && !term?.excluded && !term?.quoted);
  const [spaced, ...matches] = await Promise.all([
    // The spaces may be an identifier's own separators.
    scope.identifiers && isPlain && clauses.length > 1 ? matchIdentifier(text, false, tables) : undefined,
    ...clauses.map(async (clause) =>
      (await Promise.all(clause.map((term) => matchTerm(term, scope, tables, index)))).reduce(either),
    ),
  ]);
  const scores = spaced ? either(matches.reduce(both), spaced) : matches.reduce(both);
  if (scope.identifiers && isPlain) await preferAsTyped(scores, text, tables);
  return scores;
}
