// Finds the units that hold one term in any of some slots.
import { tokenize } from '../../../core/text/tokens.ts';
import { firstAtLeast } from '../columns.ts';
import type { Slot } from '../format.ts';
import { findPhrase, type QueryPhrase } from '../query/phrase.ts';
import { probesFor } from '../pagefind/words.ts';
import type { Scores } from './scores.ts';
import type { TextTables } from './text-tables.ts';
import type { TermIndex } from '../pagefind/term-index.ts';

export type NumberedSlot = readonly [number, Slot];

/** Keeps the starts that have a position `offset` further on, or with `wanted` false those that lack one. Both lists are sorted. */
function filterStarts(starts: Uint32Array, positions: Uint32Array, offset: number, wanted: boolean): Uint32Array {
  let at = 0;
  return starts.filter((start) => {
    while (at < positions.length && (positions[at] ?? 0) < start + offset) at++;
    return (positions[at] === start + offset) === wanted;
  });
}

async function keepExactForms(starts: Uint32Array, { tokens }: QueryPhrase, tables: TextTables): Promise<Uint32Array> {
  for (const [offset, { text, form, isWord }] of tokens.entries()) {
    if (isWord || starts.length === 0 || !tables.variants.has(form)) continue;
    const [usual, ...rare] = tables.manifest.variants.find((forms) => forms.includes(form)) ?? '';
    const places = await tables.rareForms(text);
    for (const other of form === usual ? rare : [form])
      starts = filterStarts(starts, places.get(other) ?? new Uint32Array(), offset, other === form);
  }
  return starts;
}

async function phraseStarts(
  phrase: QueryPhrase,
  slots: readonly NumberedSlot[],
  index: TermIndex,
): Promise<Uint32Array> {
  const { tables } = index;
  const ranges = slots.flatMap(([, { words }]) => words ?? []);
  const probes = probesFor(phrase.tokens, phrase.isPrefix, new Set(tables.manifest.common));
  const [first = new Uint32Array(), ...others] = await Promise.all(
    probes.map(({ word }) => index.positions(word, ranges)),
  );
  const starts = others.reduce(
    (kept, positions, probe) => filterStarts(kept, positions, probes[probe + 1]?.offset ?? 0, true),
    first,
  );
  return phrase.exact ? keepExactForms(starts, phrase, tables) : starts;
}

/** A title counts most, then a name or a subject. A value that is little more than the phrase counts extra. */
function scoreOf({ isTitle, role, isKeyword }: Slot, share: number): number {
  return (isTitle ? 6 : role && role !== 'type' ? 4 : isKeyword ? 2 : 1) + Math.min(share, 1);
}

type Credit = (unit: number, score: number) => void;

async function creditText(
  [number, slot]: NumberedSlot,
  starts: Uint32Array,
  length: number,
  tables: TextTables,
  credit: Credit,
): Promise<void> {
  const stretches = slot.words ?? [];
  const inside = stretches.map(([from, to]) => starts.subarray(firstAtLeast(starts, from), firstAtLeast(starts, to)));
  if (inside.every((found) => found.length === 0)) return;
  const { units, values: lengths } = await tables.slot(number);
  // The table of lengths runs on from one stretch to the next.
  let value = 0;
  let end = lengths[0] ?? 0;
  let before = 0;
  for (const [at, [from, to]] of stretches.entries()) {
    for (const start of inside[at] ?? []) {
      while (before + start - from >= end) end += lengths[++value] ?? Infinity;
      credit(units[value] ?? 0, scoreOf(slot, length / ((lengths[value] ?? 1) - 1)));
    }
    before += to - from;
  }
}

async function creditListed(
  [number, slot]: NumberedSlot,
  phrase: QueryPhrase,
  tables: TextTables,
  credit: Credit,
): Promise<void> {
  const worth = ((await tables.lists(slot.isKeyword))[number] ?? []).map(([text]) => {
    const tokens = tokenize(text, tables.variants);
    return findPhrase(tokens, phrase).length > 0 ? scoreOf(slot, phrase.tokens.length / tokens.length) : 0;
  });
  if (!worth.some(Boolean)) return;
  const { units, values } = await tables.slot(number);
  values.forEach((value, at) => worth[value] && credit(units[at] ?? 0, worth[value]));
}

/** Another form of a word counts a little less than the one that was typed. */
const OTHER_FORM = 0.85;

export interface FoundTerm {
  readonly scores: Scores;
  /** The units that hold it in a slot of `carrying`. */
  readonly sources: Uint8Array;
}

export async function matchReadings(
  readings: readonly QueryPhrase[],
  searched: readonly NumberedSlot[],
  carrying: readonly NumberedSlot[],
  index: TermIndex,
): Promise<FoundTerm> {
  const { tables } = index;
  const scores = new Float32Array(tables.manifest.units);
  const sources = new Uint8Array(carrying.length > 0 ? scores.length : 0);
  const slots = [...new Map([...searched, ...carrying])];
  const creditFor = ([number]: NumberedSlot, share: number): Credit => {
    const weight = searched.some(([other]) => other === number) ? share : 0;
    const carries = carrying.some(([other]) => other === number);
    return (unit, score) => {
      // The best match decides, so the order in which the files arrive cannot change the ranking.
      scores[unit] = Math.max(scores[unit] ?? 0, score * weight);
      if (carries) sources[unit] = 1;
    };
  };
  const work = readings.flatMap((phrase, at) => {
    const share = at === 0 ? 1 : OTHER_FORM;
    const starts = phraseStarts(phrase, slots, index);
    return [
      starts,
      ...slots.map(async (slot) =>
        slot[1].words
          ? creditText(slot, await starts, phrase.tokens.length, tables, creditFor(slot, share))
          : creditListed(slot, phrase, tables, creditFor(slot, share)),
      ),
    ];
  });
  await Promise.all(work);
  return { scores, sources };
}
