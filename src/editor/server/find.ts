// Finding a record, and completing a name.
import { KINDS_BY_ROLE } from '../../core/catalogue/authorities/kinds.ts';
import { lifeOf, lifeYears, otherNamesOf } from '../../core/catalogue/authorities/register.ts';
import type { Unit } from '../../core/catalogue/unit.ts';
import { showValues } from '../../core/catalogue/value.ts';
import type { FieldRole } from '../../core/schemes/scheme.ts';
import { likeness } from '../../core/text/likeness.ts';
import { placesIn, type Place } from './session/place.ts';
import type { CatalogueStore } from './session/catalogue-store.ts';

interface Folded {
  readonly identifier: string;
  readonly title: string;
  readonly all: string;
}

const OFFERED = 12;
const folded = new WeakMap<Unit, Folded>();

/** The fields that are `hidden` are the same for as long as a unit is kept. */
export function foldedOf(unit: Unit, hidden: readonly string[] = []): Folded {
  let known = folded.get(unit);
  if (!known) {
    const { identifier, level, values, staffOnly, formerIdentifiers } = unit;
    // What the scheme supplies to every record tells none from another.
    const own = level.fields
      .filter(({ key, fixed }) => fixed === undefined && values.has(key) && !hidden.includes(key))
      .map(({ key }) => showValues(values.get(key) ?? []));
    const texts = [identifier, ...formerIdentifiers, ...own, ...staffOnly.flatMap(([, kept]) => kept)];
    known = {
      identifier: likeness(identifier),
      title: likeness(showValues(values.get(level.title) ?? [])),
      all: texts.map(likeness).join(' '),
    };
    folded.set(unit, known);
  }
  return known;
}

/** Those with every word, in any field. An identifier or a title that matches comes first. */
export function find(within: readonly Place[], text: string, hidden: readonly string[]): Place[] {
  const words = text.split(/\s+/).map(likeness).filter(Boolean);
  const whole = likeness(text);
  const ranks: Place[][] = [[], [], [], []];
  for (const place of words.length > 0 ? within.flatMap((top) => placesIn(top)) : []) {
    const { identifier = '', title = '', all = '' } = place.unit ? foldedOf(place.unit, hidden) : {};
    if (identifier.startsWith(whole)) ranks[identifier === whole ? 0 : 1]?.push(place);
    else if (words.every((word) => all.includes(word))) ranks[title.includes(whole) ? 2 : 3]?.push(place);
  }
  return ranks.flat();
}

export interface Completion {
  readonly text: string;
  readonly note: string;
  /** Its id, where the name alone would not say which authority is meant. */
  readonly authority?: string;
}

export function complete(
  { register, records }: CatalogueStore,
  text: string,
  role: FieldRole,
  hidden: readonly string[],
): Completion[] {
  if (role === 'unit')
    return find([records], text, hidden)
      .slice(0, OFFERED)
      .flatMap(({ unit }) =>
        unit ? { text: unit.identifier, note: showValues(unit.values.get(unit.level.title) ?? []) } : [],
      );
  const kinds = KINDS_BY_ROLE[role] ?? [];
  const typed = likeness(text);
  const bears = (name: string): boolean => likeness(name).includes(typed);
  const found = register.all.filter(
    ({ kind, name, unit }) =>
      kinds.includes(kind) && foldedOf(unit).all.includes(typed) && [name, ...otherNamesOf(unit.values)].some(bears),
  );
  const leads = (name: string): number => Number(likeness(name).startsWith(typed));
  return found
    .sort((a, b) => leads(b.name) - leads(a.name))
    .slice(0, OFFERED)
    .map(({ name, kind, unit }) => ({
      text: name,
      note: [lifeYears(lifeOf(unit.values)), ...otherNamesOf(unit.values)].filter(Boolean).join(' · '),
      authority: register.candidates(name, [kind], [], () => undefined).length > 1 ? unit.identifier : undefined,
    }));
}
