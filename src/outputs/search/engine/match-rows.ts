// The keyword box and the rows of the advanced search.
import type { SearchField, Slot } from '../format.ts';
import { SearchFailure } from '../messages.ts';
import type { TermIndex } from '../pagefind/term-index.ts';
import { GENERAL_FIELDS } from '../query/general-fields.ts';
import { STEP, UNTIL, type Query, type QueryRow } from '../query/query.ts';
import { clausesOf } from '../query/terms.ts';
import { havingAny } from './facet-values.ts';
import { datesFor, matchDates, rangeOf } from './match-dates.ts';
import type { NumberedSlot } from './match-phrase.ts';
import { matchText, type Scope } from './match-text.ts';
import { both, carried, either, matchOf, neither, PLAIN, resultOf, spread, type Match, type Scores } from './scores.ts';
import type { Tables } from './tables.ts';

interface RowContext {
  readonly exact: boolean;
  /** There are other conditions, so a unit above may meet this one. */
  readonly mayCarry: boolean;
  readonly tables: Tables;
  readonly index: TermIndex;
}

const slotsWhere = (test: (slot: Slot) => boolean, { manifest }: Tables): NumberedSlot[] =>
  [...manifest.slots.entries()].filter(([, slot]) => test(slot));

async function carryingIn(
  slots: readonly NumberedSlot[],
  { mayCarry, tables }: RowContext,
): Promise<Scope['carrying']> {
  return mayCarry && slots.length > 0 ? { slots, beneath: (await tables.tree()).beneath } : undefined;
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

/** A group's id stands for its first part, so that a link still works after a field has gained parts. */
async function fieldNamed(id: string, tables: Tables): Promise<SearchField> {
  const fields = (await tables.form()).flatMap((group) => group.fields);
  const field =
    fields.find((candidate) => candidate.id === id) ??
    fields.find((candidate) => candidate.id.startsWith(`${id}.`) && candidate.isPart);
  if (!field) throw new SearchFailure('field');
  return field;
}

/** A single date stands for both ends. */
function endsOf(value: string): [from: string, to: string] {
  const [from = '', to = from] = value.split(UNTIL);
  return [from, to];
}

async function matchSchemeField(field: SearchField, value: string, context: RowContext): Promise<Match> {
  const { exact, tables, index } = context;
  const [level, id = field.id] = field.titleAt ?? [];
  const slots = slotsWhere((candidate) => candidate.id === id, tables);
  const [slot] = slots;
  const { beneath } = await tables.tree();
  const carrying = await carryingIn(level === undefined && slot?.[1].carries ? slots : [], context);
  let match: Match;
  if (field.kind === 'date') {
    const [range, dates] = await Promise.all([rangeOf(...endsOf(value)), slot && tables.dates(slot[0])]);
    match = matchOf(matchDates(range, dates ? [dates] : [], tables.manifest.units));
  } else if (field.kind === 'list' && slot) {
    match = matchOf(await matchChoice(value, slot, tables));
    if (carrying) match = carried(match, match.scores, beneath);
  } else match = await matchText(value, { slots, exact, carrying, isWhole: slot?.[1].isContainer }, index);
  if (level === undefined) return slot?.[1].spreads ? spread(resultOf(match), beneath) : match;
  const isAtLevel = await havingAny('level', [level], tables);
  return spread(
    resultOf(match).map((score, unit) => (isAtLevel[unit] ? score : 0)),
    beneath,
  );
}

async function matchField(id: string, value: string, context: RowContext): Promise<Match> {
  const { exact, tables, index } = context;
  if (id === 'date') {
    const [range, dates] = await Promise.all([rangeOf(...endsOf(value)), datesFor(...endsOf(value), tables)]);
    return matchOf(matchDates(range, dates, tables.manifest.units));
  }
  const general = GENERAL_FIELDS.get(id);
  if (!general) {
    const field = await fieldNamed(id, tables);
    return id.endsWith('.identifier')
      ? matchField('identifier', value, context)
      : matchSchemeField(field, value, context);
  }
  const scope = {
    exact,
    slots: slotsWhere(general.covers, tables),
    identifiers: general.hasIdentifiers ? tables : undefined,
    carrying: await carryingIn(general.carries ? slotsWhere(general.carries, tables) : [], context),
  };
  const match = await matchText(value, scope, index);
  return id === 'under' ? spread(resultOf(match), (await tables.tree()).beneath) : match;
}

/** The rows, and last the keyword box. */
function conditionsIn({ text, rows, allFields }: Query): QueryRow[] {
  return text.trim() === '' ? [...rows] : [...rows, { join: 'and', field: allFields ? 'any' : 'keyword', value: text }];
}

/** Whether the query asks for several things, so that a unit above may supply one. */
export function spansLevels(query: Query): boolean {
  const wanted = conditionsIn(query)
    .filter(({ join }) => join !== 'not')
    .flatMap(({ value }) => clausesOf(value, false))
    .filter((clause) => clause.some(({ excluded }) => !excluded));
  return !query.exact && wanted.length > 1;
}

/** The conditions are joined from the top down. */
export async function matchQuery(query: Query, tables: Tables, index: TermIndex): Promise<Scores> {
  const conditions = conditionsIn(query);
  if (conditions.length === 0) return new Float32Array(tables.manifest.units).fill(PLAIN);
  const { exact } = query;
  const mayCarry = spansLevels(query);
  const matches = conditions.map(async ({ join, field, value }) => {
    const match = await matchField(field, value, { exact, mayCarry: mayCarry && join !== 'not', tables, index });
    return join === 'not' ? neither(match) : match;
  });
  const joined = (await Promise.all(matches)).reduce((all, match, at) =>
    conditions[at]?.join === 'or' ? either(all, match) : both(all, match),
  );
  return resultOf(joined);
}
