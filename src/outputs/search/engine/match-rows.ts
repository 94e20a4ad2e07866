// The keyword box and the rows of the advanced search.
import type { Slot } from '../format.ts';
import { SearchFailure } from '../messages.ts';
import { readRange } from '../query/date-range.ts';
import { STEP, UNTIL, type Query, type QueryRow } from '../query/query.ts';
import type { NumberedSlot } from './match-phrase.ts';
import { matchText } from './match-text.ts';
import { both, either, neither, PLAIN, spread, type Scores } from './scores.ts';
import type { Dates, Tables } from './tables.ts';
import type { TermIndex } from '../pagefind/term-index.ts';

/** Fields that mean the same in every scheme. */
const GENERAL: ReadonlyMap<string, (slot: Slot) => boolean> = new Map<string, (slot: Slot) => boolean>([
  ['any', () => true],
  ['keyword', (slot) => slot.isKeyword],
  ['title', (slot) => slot.isTitle],
  ['under', (slot) => slot.isTitle],
  ['identifier', () => false],
  ['person', (slot) => slot.role === 'person'],
  ['place', (slot) => slot.role === 'place'],
  ['subject', (slot) => slot.role === 'subject'],
]);

export function matchDates(from: string, to: string, columns: readonly Dates[], tables: Tables): Scores {
  const range = readRange(from, to);
  if (!range) throw new SearchFailure('date');
  const scores = new Float32Array(tables.manifest.units);
  for (const { units, firsts, lasts } of columns) {
    units.forEach((unit, at) => {
      if ((firsts[at] ?? 0) <= range.end && (lasts[at] ?? 0) >= range.start) scores[unit] = PLAIN;
    });
  }
  return scores;
}

/** A choice in a list takes in every narrower term. */
async function matchChoice(value: string, [number, slot]: NumberedSlot, tables: Tables): Promise<Scores> {
  const chosen = value.split(STEP);
  const [lists, { units, values }] = await Promise.all([tables.lists(slot.isKeyword), tables.slot(number)]);
  const fits = (lists[number] ?? []).map(
    ([text, ...paths]) => text === value || paths.some((path) => chosen.every((step, depth) => path[depth] === step)),
  );
  const scores = new Float32Array(tables.manifest.units);
  values.forEach((listed, at) => {
    if (fits[listed]) scores[units[at] ?? 0] = PLAIN;
  });
  return scores;
}

async function matchField(
  { field: id, value }: QueryRow,
  exact: boolean,
  tables: Tables,
  index: TermIndex,
): Promise<Scores> {
  const all = [...tables.manifest.slots.entries()];
  // A single date stands for both ends.
  const [from = '', to = from] = value.split(UNTIL);
  if (id === 'date') return matchDates(from, to, await tables.mainDates(), tables);
  const general = GENERAL.get(id);
  if (general) {
    const identifiers = ['any', 'keyword', 'identifier'].includes(id);
    const scores = await matchText(
      value,
      { slots: all.filter(([, slot]) => general(slot)), identifiers, exact },
      tables,
      index,
    );
    return id === 'under' ? spread(scores, (await tables.tree()).beneath) : scores;
  }
  const fields = (await tables.form()).flatMap((group) => group.fields);
  // A group's id stands for its first part, so that a link still works after a field has gained parts.
  const field =
    fields.find((candidate) => candidate.id === id) ??
    fields.find((candidate) => candidate.id.startsWith(`${id}.`) && candidate.isPart);
  if (!field) throw new SearchFailure('field');
  if (id.endsWith('.identifier')) return matchField({ join: 'and', field: 'identifier', value }, exact, tables, index);
  const slot = all.find(([, candidate]) => candidate.id === field.id);
  let scores: Scores;
  if (field.kind === 'date') scores = matchDates(from, to, slot ? [await tables.dates(slot[0])] : [], tables);
  else if (field.kind === 'list' && slot) scores = await matchChoice(value, slot, tables);
  else scores = await matchText(value, { slots: slot ? [slot] : [], identifiers: false, exact }, tables, index);
  return slot?.[1].spreads ? spread(scores, (await tables.tree()).beneath) : scores;
}

/** The rows are joined from the top down, and the keyword box must hold as well. */
export async function matchQuery(
  { text, rows, allFields, exact }: Query,
  tables: Tables,
  index: TermIndex,
): Promise<Scores> {
  const box: QueryRow[] =
    text.trim() === '' ? [] : [{ join: 'and', field: allFields ? 'any' : 'keyword', value: text }];
  const matches = await Promise.all([...rows, ...box].map((row) => matchField(row, exact, tables, index)));
  let scores: Scores | undefined;
  for (const [at, match] of matches.entries()) {
    const join = rows[at]?.join ?? 'and';
    const own = join === 'not' ? neither(match) : match;
    scores = !scores ? own : join === 'or' ? either(scores, own) : both(scores, own);
  }
  return scores ?? new Float32Array(tables.manifest.units).fill(PLAIN);
}
