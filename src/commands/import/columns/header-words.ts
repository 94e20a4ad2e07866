// The dictionary of the words that headers are made of. `words/en.yaml` explains its keys.
import { readdirSync, readFileSync } from 'node:fs';
import { load } from 'js-yaml';
import { lazy } from '../../../core/text/lazy.ts';
import { folded } from '../restrictions/words.ts';

/** What a word may mean, each with its place in that meaning's list. Empty for a word that is not known. */
export type Senses = ReadonlyMap<string, number>;

const FOLDER = new URL('words/', import.meta.url);
const UNKNOWN: Senses = new Map();
const UNSPACED = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}ー]/u;
/** German and Dutch put these between the parts of a compound, or after a plural. */
const JOINTS = ['', 's', 'n', 'en'];
/** Shorter words are found by chance at the end of longer ones. */
const SHORTEST_ENDING = 5;
const LONGEST_PHRASE = 5;

const dictionary = lazy(() => {
  const words = new Map<string, Map<string, number>>();
  for (const name of readdirSync(FOLDER)) {
    const lists = load(readFileSync(new URL(name, FOLDER), 'utf8')) as Record<string, string>;
    for (const [sense, list] of Object.entries(lists)) {
      for (const [place, phrase] of list.split(',').entries()) {
        const word = folded(phrase).replaceAll(' ', '');
        const senses = words.get(word) ?? new Map<string, number>();
        words.set(word, senses.set(sense, Math.min(place, senses.get(sense) ?? place)));
      }
    }
  }
  return words;
});

/** The fewest known words that make up this one, with no letter left over. */
function compoundParts(word: string, known = new Map<string, string[] | undefined>()): string[] | undefined {
  if (dictionary().has(word)) return [word];
  if (known.has(word)) return known.get(word);
  let best: string[] | undefined;
  for (let cut = word.length - 1; cut >= 3; cut--) {
    if (!dictionary().has(word.slice(0, cut))) continue;
    for (const joint of JOINTS.filter((one) => word.startsWith(one, cut))) {
      const rest = word.slice(cut + joint.length);
      const tail =
        rest === '' ? [] : rest.length >= 3 || /^(id|no|nr)$/.test(rest) ? compoundParts(rest, known) : undefined;
      if (tail && (!best || tail.length + 1 < best.length)) best = [word.slice(0, cut), ...tail];
    }
  }
  known.set(word, best);
  return best;
}

/** `Poststempeldatum` ends in a known word, and `Geburtsgemeinde` begins with one that matters. */
function partlyKnown(word: string): string[] {
  for (let cut = 3; cut <= word.length - SHORTEST_ENDING; cut++) {
    if (dictionary().has(word.slice(cut))) return [...partlyKnown(word.slice(0, cut)), word.slice(cut)];
  }
  for (let cut = word.length - 1; cut >= SHORTEST_ENDING; cut--) {
    const senses = dictionary().get(word.slice(0, cut));
    if (senses?.has('private') || senses?.has('administrative')) return [word.slice(0, cut), word.slice(cut)];
  }
  return [word];
}

/** The cut that leaves the fewest characters unknown, and then has the fewest words. */
function unspacedParts(run: string): string[] {
  const best: { cost: number; parts: string[] }[] = [{ cost: 0, parts: [] }];
  for (let end = 1; end <= run.length; end++) {
    const ways = best.slice(0, end).map(({ cost, parts }, start) => {
      const part = run.slice(start, end);
      return { cost: cost + (dictionary().has(part) ? 1 : 1 + 3 * part.length), parts: [...parts, part] };
    });
    best.push(ways.reduce((one, other) => (other.cost < one.cost ? other : one)));
  }
  return best.at(-1)?.parts ?? [];
}

/** Joins the words that make a known phrase, the longest first. */
function withPhrases(pieces: readonly string[]): string[] {
  const joined: string[] = [];
  for (let at = 0; at < pieces.length;) {
    let length = Math.min(LONGEST_PHRASE, pieces.length - at);
    const phrase = (): string => pieces.slice(at, at + length).join('');
    while (length > 1 && !dictionary().has(phrase())) length--;
    joined.push(phrase());
    at += length;
  }
  return joined;
}

function piecesOf(text: string): string[] {
  const spaced = text.replace(/(?<=\p{Ll})(?=\p{Lu})|(?<=\p{Lu})(?=\p{Lu}\p{Ll}{2})/gu, ' ').replace(/#|№/g, ' no ');
  const runs = folded(spaced).match(new RegExp(`${UNSPACED.source}+|(?:(?!${UNSPACED.source})\\p{L})+`, 'gu')) ?? [];
  return withPhrases(runs).flatMap((run) =>
    UNSPACED.test(run) ? unspacedParts(run) : (compoundParts(run) ?? partlyKnown(run)),
  );
}

/** The senses of each word or phrase in the text. */
export const wordsIn = (text: string): Senses[] =>
  withPhrases(piecesOf(text)).map((word) => dictionary().get(word) ?? UNKNOWN);
