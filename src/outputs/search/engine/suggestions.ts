// Help with typing: the names and subjects that begin so, and a near spelling where nothing is found.
import { distance } from 'fastest-levenshtein';
import { tokenize } from '../../../core/text/tokens.ts';
import type { Heading } from '../format.ts';
import { findPhrase } from '../query/phrase.ts';
import { clausesOf } from '../query/terms.ts';
import { spellingOf } from '../query/word-forms.ts';
import type { Tables } from './tables.ts';

const MOST_HEADINGS = 8;
const MOST_CANDIDATES = 5;
const MOST_TERMS = 6;
/** A lexicon of so few files is searched whole, and a larger one under the word's first letter. */
const FEW_FILES = 6;

/** Those in which each of the typed words begins a word, the most used first. */
export async function headingsFor(typed: string, tables: Tables): Promise<Heading[]> {
  const phrases = typed
    .split(/[\s,]+/)
    .map((word) => ({ tokens: tokenize(word, tables.variants), isPrefix: true, exact: false }))
    .filter(({ tokens }) => tokens.length > 0);
  const first = phrases[0]?.tokens[0];
  if (!first) return [];
  const fitting = (await tables.headings(first.text)).filter(([name]) => {
    const tokens = tokenize(name, tables.variants);
    return phrases.every((phrase) => findPhrase(tokens, phrase).length > 0);
  });
  return [...new Map(fitting.sort((a, b) => b[1] - a[1]).map((heading) => [heading[0], heading])).values()].slice(
    0,
    MOST_HEADINGS,
  );
}

/** Two neighbours that changed places are one slip. */
function slipsBetween(a: string, b: string): number {
  const slips = distance(a, b);
  const at = slips === 2 ? [...a].findIndex((letter, place) => letter !== b[place]) : -1;
  return at >= 0 && a.slice(0, at) + a.charAt(at + 1) + a.charAt(at) + a.slice(at + 2) === b ? 1 : slips;
}

/** With their slips, the nearest first. Chinese has no words to look in, so it is compared with the headings. */
async function nearSpellings(term: string, tables: Tables): Promise<(readonly [word: string, slips: number])[]> {
  const [first] = tokenize(term, tables.variants);
  const folded = (text: string): string =>
    first?.isWord
      ? spellingOf(text)
      : tokenize(text, tables.variants)
          .map((token) => token.text)
          .join('');
  const typed = folded(term);
  if (!first || /\d/.test(typed) || typed.length < (first.isWord ? 4 : 3)) return [];
  const initial = tables.manifest.lexicon.length <= FEW_FILES ? '' : typed.charAt(0);
  const words = first.isWord
    ? (await tables.lexicon(initial, `${initial}\uFFFF`))
        .flat()
        .flatMap(([key, ...all]) => all.map((word) => word || key))
    : (await tables.headings(first.text)).map(([name]) => name);
  const most = first.isWord && typed.length >= 7 ? 2 : 1;
  return [...new Set(words)]
    .filter(({ length }) => Math.abs(length - typed.length) <= most + 2)
    .map((word) => [word, slipsBetween(typed, folded(word))] as const)
    .filter(([, slips]) => slips <= most)
    .sort((a, b) => a[1] - b[1] || a[0].length - b[0].length)
    .slice(0, MOST_CANDIDATES);
}

type Counter = (text: string) => Promise<number>;

/** Mends each term that finds nothing by itself. */
export async function respell(
  text: string,
  count: Counter,
  tables: Tables,
): Promise<{ text: string; count: number } | undefined> {
  const terms = clausesOf(text, false)
    .flat()
    .filter(({ excluded }) => !excluded);
  let mended = text;
  for (const word of terms.flatMap((term) => term.text.split(/\s+/)).slice(0, MOST_TERMS)) {
    if ((await count(word)) > 0) continue;
    const counted = (await nearSpellings(word, tables)).map(async ([near, slips]) => ({
      near,
      slips,
      hits: await count(near),
    }));
    const [best] = (await Promise.all(counted))
      .filter(({ hits }) => hits > 0)
      .sort((a, b) => a.slips - b.slips || b.hits - a.hits);
    if (!best) continue;
    const cased = /^\p{Lu}/u.test(word) ? best.near.replace(/^./u, (letter) => letter.toUpperCase()) : best.near;
    mended = mended.replace(word, () => cased);
  }
  const total = mended === text ? 0 : await count(mended);
  return total > 0 ? { text: mended, count: total } : undefined;
}
