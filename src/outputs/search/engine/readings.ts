// The phrases that one term may mean: as it is typed, and in the other forms that the index has of its words.
import { tokenize, type Token } from '../../../core/text/tokens.ts';
import type { SpellingGroup } from '../format.ts';
import type { QueryPhrase } from '../query/phrase.ts';
import type { QueryTerm } from '../query/terms.ts';
import { beginningsOf, compoundsIn, keysOfTyped, spellingOf, writtenWord } from '../query/word-forms.ts';
import type { TextTables } from './text-tables.ts';

const MOST_READINGS = 48;

type Reading = Pick<QueryPhrase, 'tokens' | 'isPrefix'>;

const textOf = ({ tokens }: Reading): string => tokens.map(({ text }) => text).join(' ');

/** The words of the index that share a key with this one. */
async function indexedForms(word: string, tables: TextTables): Promise<string[]> {
  if (tables.manifest.lexicon.length === 0 || !/\p{L}/u.test(word)) return [];
  const found = keysOfTyped(word, await tables.stemmers()).map(async (key) => {
    const [, ...words] = (await tables.lexicon(key)).flat().find(([other]) => other === key) ?? [];
    return words.map((other) => other || key);
  });
  return (await Promise.all(found)).flat();
}

/** A phrase in quotes takes other spellings, and no other inflections. */
async function formsOf(run: Token[], { text, quoted }: QueryTerm, tables: TextTables): Promise<Reading[]> {
  const typed = { tokens: run, isPrefix: !quoted };
  if (!run[0]?.isWord) return [typed];
  const word = writtenWord(text, run);
  const forms = (await indexedForms(word, tables)).filter((form) => !quoted || spellingOf(form) === spellingOf(word));
  return [
    typed,
    ...beginningsOf(word).map((form) => ({ ...typed, tokens: tokenize(form, tables.variants) })),
    ...forms.map((form) => ({ tokens: tokenize(form, tables.variants), isPrefix: false })),
  ].filter(({ tokens }) => tokens.length > 0);
}

function respelled(reading: Reading, groups: readonly SpellingGroup[], tables: TextTables): Reading[] {
  const { tokens } = reading;
  let all = [tokens];
  for (let at = 0; at < tokens.length; at++) {
    const standsHere = (word: readonly string[]): boolean =>
      word.every((forms, offset) => forms.includes(tokens[at + offset]?.form ?? '\0'));
    for (const group of groups.filter((words) => words.some(standsHere))) {
      const others = group
        .filter((word) => !standsHere(word))
        .map((word) => tokenize(word.map(([first]) => first).join(''), tables.variants));
      all = all.flatMap((own) => [own, ...others.map((other) => own.toSpliced(at, other.length, ...other))]);
      all = all.slice(0, MOST_READINGS);
    }
  }
  return all.map((own) => ({ ...reading, tokens: own }));
}

/** Leaves out those that an earlier one finds anyway. */
function distinct(readings: readonly Reading[]): Reading[] {
  const finds = (earlier: Reading, later: Reading): boolean =>
    earlier.isPrefix && earlier.tokens.at(-1)?.isWord
      ? textOf(later).startsWith(textOf(earlier))
      : textOf(later) === textOf(earlier);
  return readings.filter((later, at) => !readings.slice(0, at).some((earlier) => finds(earlier, later)));
}

/** The first is as it is typed. There are none for a term that is only punctuation. */
export async function readingsOf(term: QueryTerm, exact: boolean, tables: TextTables): Promise<QueryPhrase[]> {
  const tokens = tokenize(term.text, tables.variants);
  if (tokens.length === 0) return [];
  if (exact) return [{ tokens, isPrefix: !term.quoted, exact }];
  const [groups, ...choices] = await Promise.all([
    tokens.some(({ isWord }) => !isWord) ? tables.spellings() : [],
    ...compoundsIn(term.text, tokens).map((run) => formsOf(run, term, tables)),
  ]);
  let readings: Reading[] = [{ tokens: [], isPrefix: false }];
  for (const [at, forms] of choices.entries()) {
    const isLast = at === choices.length - 1;
    const options = distinct(forms.map((form) => ({ ...form, isPrefix: isLast && form.isPrefix })));
    readings = readings
      .flatMap((start) => options.map((option) => ({ ...option, tokens: [...start.tokens, ...option.tokens] })))
      .slice(0, MOST_READINGS);
  }
  const all = readings.flatMap((reading) => respelled(reading, groups, tables)).slice(0, MOST_READINGS);
  return distinct(all).map((reading) => ({ ...reading, exact }));
}
