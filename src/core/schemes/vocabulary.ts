// A code list, flat or up to three levels deep: 03 外交 › 03003 租界收回.
import { namesIn, type Label } from '../../i18n/label.ts';
import type { TermSource, VocabularySource } from './format.ts';

export interface Term {
  readonly code?: string;
  readonly term: string;
  readonly en?: string;
  /** Its name in other languages. */
  readonly label?: Label;
  readonly narrower: Term[];
}

export interface Vocabulary {
  readonly name: string;
  /** The published list is known to have gaps, so a term that it lacks is only a warning. */
  readonly partial: boolean;
  readonly terms: readonly Term[];
  /** Every way of writing a term at any depth: its word, its code, both, or its path. */
  readonly spellings: ReadonlyMap<string, Term>;
}

/** Equal for two ways of writing one term. */
export const spelling = (text: string): string =>
  text
    .normalize('NFKC')
    .replace(/[\s\-–—>›/]/g, '')
    .toLowerCase();

/** What tells a term from those beside it. */
export const identityOf = ({ code, term }: Pick<Term, 'code' | 'term'>): string => code ?? term;

/** From `03 外交 | Foreign affairs`. */
export function readTerm(written: string, coded: boolean): Omit<Term, 'narrower'> {
  const [, code, name = written] = (coded && /^(\w+) +(.+)$/.exec(written)) || [];
  const [term = name, en] = name.split(' | ');
  return { code, term, en };
}

function addTerms(into: Term[], sources: readonly TermSource[], coded: boolean): void {
  const present = new Map(into.map((term, index) => [identityOf(term), index]));
  for (const source of sources) {
    const { term: written, label: added, terms = [] } = typeof source === 'string' ? { term: source } : source;
    const { code, term, en } = readTerm(written, coded);
    const index = present.get(identityOf({ code, term })) ?? into.length;
    const earlier = into[index];
    const label = added ? { ...earlier?.label, ...added } : earlier?.label;
    const merged: Term = { code, term, en: en ?? earlier?.en, label, narrower: earlier?.narrower ?? [] };
    into[index] = merged;
    present.set(identityOf(merged), index);
    addTerms(merged.narrower, terms, coded);
  }
}

function addSpellings(into: Map<string, Term>, terms: readonly Term[], above: readonly [string, string]): void {
  for (const term of terms) {
    const withCode = (term.code ?? '') + term.term;
    const paths = [above[0] + term.term, above[1] + withCode] as const;
    for (const written of [term.term, term.code, withCode, term.en, ...paths]) {
      if (written !== undefined && !into.has(spelling(written))) into.set(spelling(written), term);
    }
    for (const name of namesIn(term.label ?? {})) if (!into.has(spelling(name))) into.set(spelling(name), term);
    addSpellings(into, term.narrower, paths);
  }
}

export function spellingsOf(terms: readonly Term[]): Vocabulary['spellings'] {
  const spellings = new Map<string, Term>();
  addSpellings(spellings, terms, ['', '']);
  return spellings;
}

/** Later sources add to earlier ones, and rename the terms whose codes they repeat. */
export function mergeVocabulary(name: string, sources: readonly VocabularySource[]): Vocabulary {
  const terms: Term[] = [];
  let coded = false;
  let partial = false;
  for (const source of sources) {
    coded = source.coded ?? coded;
    partial = source.partial ?? partial;
    addTerms(terms, source.terms, coded);
  }
  return { name, partial, terms, spellings: spellingsOf(terms) };
}

export function findTerm(vocabulary: Vocabulary, written: string): Term | undefined {
  return vocabulary.spellings.get(written) ?? vocabulary.spellings.get(spelling(written));
}

export function findAmong(terms: readonly Term[], written: string): Term | undefined {
  const wanted = spelling(written);
  return terms.find(({ code, term }) =>
    [term, code, (code ?? '') + term].some((known) => known && spelling(known) === wanted),
  );
}

export function allTerms(terms: readonly Term[]): Term[] {
  return terms.flatMap((term) => [term, ...allTerms(term.narrower)]);
}

/** From the top of the list down to a term. Empty if the list lacks it. */
export function pathTo(terms: readonly Term[], wanted: Term | undefined): Term[] {
  for (const term of terms) {
    const below = term === wanted ? [] : pathTo(term.narrower, wanted);
    if (term === wanted || below.length > 0) return [term, ...below];
  }
  return [];
}

/** How many levels a term and those beneath it take. */
export const heightOf = ({ narrower }: Term): number => 1 + Math.max(0, ...narrower.map(heightOf));
