// What a reader typed in one box, against some slots and perhaps the identifiers.
import type { TermIndex } from '../pagefind/term-index.ts';
import { clausesOf, type Clauses, type QueryTerm } from '../query/terms.ts';
import { isPlainClause, joinCodes, matchIdentifier, preferAsTyped, WHOLE_IDENTIFIER } from './match-identifier.ts';
import { matchReadings, type NumberedSlot } from './match-phrase.ts';
import { readingsOf } from './readings.ts';
import { both, carried, either, matchOf, neither, sum, type Match } from './scores.ts';
import type { Tables } from './tables.ts';

export interface Scope {
  readonly slots: readonly NumberedSlot[];
  readonly exact: boolean;
  /** Given where identifiers are searched too. */
  readonly identifiers?: Tables;
  /** The slots in which a unit's match also serves the units beneath it. */
  readonly carrying?: { readonly slots: readonly NumberedSlot[]; readonly beneath: Uint32Array };
  /** No term is only the beginning of a word. */
  readonly isWhole?: boolean;
}

async function matchTerm(typed: QueryTerm, scope: Scope, index: TermIndex): Promise<Match> {
  const term = scope.isWhole ? { ...typed, quoted: true } : typed;
  const carrying = term.excluded ? undefined : scope.carrying;
  const [{ scores, sources }, named] = await Promise.all([
    readingsOf(term.isCode ? { ...term, quoted: true } : term, scope.exact, index.tables).then((readings) =>
      matchReadings(readings, scope.slots, carrying?.slots ?? [], index),
    ),
    scope.identifiers && matchIdentifier(term.text, term.quoted, scope.identifiers),
  ]);
  const match = matchOf(named ? sum(scores, named) : scores);
  if (!carrying) return term.excluded ? neither(match) : match;
  // The units beneath are called by this code.
  if (term.isCode)
    named?.forEach((score, unit) => {
      if (score >= WHOLE_IDENTIFIER) sources[unit] = 1;
    });
  return carried(match, sources, carrying.beneath);
}

async function matchClauses(clauses: Clauses, scope: Scope, index: TermIndex): Promise<Match> {
  const matches = clauses.map(async (clause) =>
    (await Promise.all(clause.map((term) => matchTerm(term, scope, index)))).reduce(either),
  );
  return (await Promise.all(matches)).reduce(both);
}

export async function matchText(text: string, scope: Scope, index: TermIndex): Promise<Match> {
  const typed = clausesOf(text, scope.exact);
  if (typed.length === 0) return matchOf(new Float32Array(index.tables.manifest.units));
  const { identifiers } = scope;
  if (!identifiers) return matchClauses(typed, scope, index);
  const isPlain = typed.every(isPlainClause);
  const clauses = scope.exact ? typed : await joinCodes(typed, identifiers);
  const [found, spaced] = await Promise.all([
    matchClauses(clauses, scope, index),
    // The spaces may be the separators of an identifier's beginning.
    isPlain && clauses.length > 1 ? matchIdentifier(text, false, identifiers) : undefined,
  ]);
  const match = spaced ? either(found, matchOf(spaced)) : found;
  if (isPlain) await preferAsTyped(match.scores, text, identifiers);
  return match;
}
