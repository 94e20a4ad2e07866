// A slot with few distinct values, such as a code list, is searched by scanning those values, not through Pagefind.
import { certain } from '../../../core/text/certain.ts';
import { findTerm, type Term } from '../../../core/schemes/vocabulary.ts';
import type { Listed } from '../format.ts';
import type { FilledSlot } from './slots.ts';

const MOST_VALUES = 1200;
const MOST_CHARACTERS = 12_000;
/** Free text is listed only if it repeats this often. */
const REPEATS = 8;

export interface SlotList {
  readonly values: readonly Listed[];
  /** For each of the slot's values, its place in `values`. */
  readonly indices: readonly number[];
}

/** Every path to a term of this name: one term can stand under two codes. */
function pathsTo(name: string, terms: readonly Term[]): string[][] {
  return terms.flatMap(({ term, narrower }) => [
    ...(term === name ? [[term]] : []),
    ...pathsTo(name, narrower).map((path) => [term, ...path]),
  ]);
}

function listed(text: string, above: readonly string[] | undefined, { field }: FilledSlot): Listed {
  const { vocabulary } = field;
  if (!vocabulary) return [text];
  if (above) return [text, [...above, text]];
  const name = findTerm(vocabulary, text)?.term ?? text;
  if (vocabulary.terms.some(({ term }) => term === name)) return [text, [name]];
  const paths = pathsTo(name, vocabulary.terms);
  return [text, ...(paths.length > 0 ? paths : [[text]])];
}

export function slotListOf(slot: FilledSlot): SlotList | undefined {
  const { texts, above, field } = slot;
  const places = new Map<string, number>();
  const firsts: number[] = [];
  const indices: number[] = [];
  let characters = 0;
  for (const [index, text] of texts.entries()) {
    const identity = field.under ? JSON.stringify([above[index], text]) : text;
    if (!places.has(identity)) {
      places.set(identity, firsts.push(index) - 1);
      characters += text.length;
      if (firsts.length > MOST_VALUES || characters > MOST_CHARACTERS) return undefined;
    }
    indices.push(certain(places.get(identity), 'a place for each value'));
  }
  if (!field.vocabulary && texts.length < firsts.length * REPEATS) return undefined;
  return {
    indices,
    values: firsts.map((index) => listed(certain(texts[index], 'a text for each value'), above[index], slot)),
  };
}
