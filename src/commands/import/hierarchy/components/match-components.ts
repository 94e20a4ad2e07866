// Which record, if any, each component of another system's tree became in an earlier import.
import type { Unit } from '../../../../core/catalogue/unit.ts';
import { firstText, isDate, type Value } from '../../../../core/catalogue/value.ts';
import { fieldOf, type Level } from '../../../../core/schemes/scheme.ts';
import { groupBy } from '../../../../core/text/group-by.ts';
import type { Plain } from '../../../../core/yaml/node.ts';
import { canonicalValues, valuesFrom } from '../../canonical-value.ts';
import type { Description } from './description.ts';
import { readDates } from '../../../../core/dates/read-dates.ts';
import { splitQualifiers } from '../../../../core/dates/qualifiers.ts';
import { PlannedUnit } from '../../planned-unit.ts';
import { withoutRecordLinks } from '../../../../core/text/record-links.ts';

export interface Component {
  readonly description: Description;
  /** Its values with the internal ones among them, where there are any: an earlier import may have had those as public. */
  readonly wholeValues?: ReadonlyMap<string, Plain>;
  /** The other system's own id, and the name under which a record keeps it. */
  readonly source?: readonly [name: string, id: string];
  readonly children: readonly Component[];
  readonly onPlaced?: (plannedUnit: PlannedUnit) => void;
}

type Trait = 'reference' | 'title' | 'date' | 'containers' | 'source';
export type Traits = Readonly<Record<Trait, string>>;

const NONE = canonicalValues([]);

/** A record may have been written when less of its date was understood, so only what the source wrote counts. */
function asWorded(value: Value): readonly Value[] {
  if (typeof value === 'string') return [withoutRecordLinks(value)];
  if (!isDate(value) || value.wording === undefined) return [value];
  const [bare] = splitQualifiers(value.wording);
  const { dates } = readDates(bare, { isBasic: true });
  return dates.map((date) => (date.wording === undefined ? date : date.wording));
}

function traitsFrom(level: Level, valuesAt: (key: string) => readonly Value[], source: string | undefined): Traits {
  // Another program may store the same accent or space another way.
  const sense = (key: string): string => canonicalValues(valuesAt(key).flatMap(asWorded)).normalize('NFKC');
  const containers = level.fields
    .filter(({ ead }) => ead?.at(-1)?.element === 'container')
    .map(({ key }) => sense(key));
  return {
    reference: sense('identifier'),
    title: sense(level.title),
    date: sense(level.date),
    containers: containers.every((one) => one === NONE) ? NONE : containers.join(),
    source: source ?? NONE,
  };
}

export function traitsOf(level: Level, values: ReadonlyMap<string, Plain>, source?: string): Traits {
  const valuesAt = (key: string): readonly Value[] => {
    const field = fieldOf(level, key);
    return field && values.has(key) ? valuesFrom(field, values.get(key) ?? '') : [];
  };
  return traitsFrom(level, valuesAt, source);
}

/**
 * From the surest evidence to the weakest. The source's id comes late, because many systems number their components
 * afresh in each export. `needs` is a trait that must have a value.
 */
const PASSES: readonly { readonly traits: readonly Trait[]; readonly needs?: Trait }[] = [
  { traits: ['reference', 'title', 'date', 'containers', 'source'] },
  { traits: ['reference', 'title', 'date', 'containers'] },
  { traits: ['reference', 'title', 'date'] },
  { traits: ['reference', 'title'], needs: 'title' },
  { traits: ['title', 'date', 'containers'], needs: 'title' },
  { traits: ['reference', 'source'], needs: 'source' },
  { traits: ['reference', 'date', 'containers'], needs: 'containers' },
];

function grouped<Item>(
  items: Iterable<readonly [Item, Traits]>,
  { traits, needs }: (typeof PASSES)[number],
): Map<string, Item[]> {
  const groups = groupBy(items, ([, own]) =>
    needs && own[needs] === NONE ? undefined : traits.map((trait) => own[trait]).join('\n'),
  );
  return new Map([...groups].map(([signature, alike]) => [signature, alike.map(([item]) => item)]));
}

const traitsOfUnit = (level: Level, { values }: Unit, source?: string): Traits =>
  traitsFrom(level, (key) => values.get(key) ?? [], source);

/**
 * Matches by the other system's own id, wherever either lies. Many systems number their components afresh in each
 * export, so the title must agree too, unless the id is too long to be a count.
 */
export function matchBySource(
  components: readonly Component[],
  units: readonly Unit[],
  level: Level,
): Map<Component, Unit> {
  const sourceName = components.find(({ source }) => source)?.source?.[0];
  const idOf = ({ staffOnly }: Unit): string | undefined => staffOnly.find(([name]) => name === sourceName)?.[1].at(-1);
  const present = groupBy(units, idOf);
  const pairs = [...groupBy(components, ({ source }) => source?.[1])].flatMap(([id, [component, twin]]) => {
    const [unit, other] = present.get(id) ?? [];
    if (!component || !unit || twin || other) return [];
    return [
      { id, component, unit, given: traitsOf(level, component.description.values), had: traitsOfUnit(level, unit) },
    ];
  });
  // Siblings often share a title, so a count that has shifted by one could still agree in that.
  const titles = groupBy(pairs, ({ had }) => had.title);
  const isSame = ({ id, given, had }: (typeof pairs)[number]): boolean => {
    const isDistinct =
      titles.get(had.title)?.length === 1 ||
      (['reference', 'date', 'containers'] as const).every((trait) => given[trait] === had[trait]);
    return (
      /[\da-f]{24}|[\da-f]{8}-[\da-f]{4}-/i.test(id) || (given.title === had.title && had.title !== NONE && isDistinct)
    );
  };
  return new Map(pairs.filter(isSame).map(({ component, unit }) => [component, unit]));
}

/** Matches the components whose traits are unique among all components and all records, wherever either lies. */
export function matchUniqueComponents(
  components: readonly Component[],
  units: readonly Unit[],
  level: Level,
): Map<Component, Unit> {
  const matches = new Map<Component, Unit>();
  if (units.length === 0) return matches;
  const pass = { traits: ['reference', 'title', 'date', 'containers'], needs: 'title' } as const;
  const present = grouped(
    units.map((unit) => [unit, traitsOfUnit(level, unit)] as const),
    pass,
  );
  const given = grouped(
    components.map((one) => [one, traitsOf(level, one.description.values)] as const),
    pass,
  );
  for (const [signature, [component, ...others]] of given) {
    const [unit, ...twins] = present.get(signature) ?? [];
    if (component && unit && others.length + twins.length === 0) matches.set(component, unit);
  }
  return matches;
}

export function matchComponents(
  components: readonly Component[],
  units: readonly Unit[],
  level: Level,
): Map<Component, Unit> {
  const matches = new Map<Component, Unit>();
  if (units.length === 0) return matches;
  const sourceName = components.find(({ source }) => source)?.source?.[0];
  const free = new Map(
    units.map((unit) => {
      const source = unit.staffOnly.find(([name]) => name === sourceName)?.[1].at(-1);
      return [unit, traitsOfUnit(level, unit, source)];
    }),
  );
  const readings = [
    components.map((one) => [one, traitsOf(level, one.description.values, one.source?.[1])] as const),
    components.flatMap((one) =>
      one.wholeValues ? [[one, traitsOf(level, one.wholeValues, one.source?.[1])] as const] : [],
    ),
  ];
  for (const pass of PASSES) {
    for (const reading of readings) {
      // A unit that goes by its reference code cannot take another.
      const candidates = [...free].filter(
        ([unit]) => pass.traits.includes('reference') || firstText(unit.values, 'identifier') !== unit.identifier,
      );
      const present = grouped(candidates, pass);
      for (const [signature, alike] of grouped(
        reading.filter(([one]) => !matches.has(one)),
        pass,
      )) {
        const twins = present.get(signature) ?? [];
        const areTwins = pass.traits.length >= 4;
        // Those that cannot be told apart at all are paired in order.
        if (!areTwins && (alike.length > 1 || twins.length > 1)) continue;
        for (const [at, unit] of twins.entries()) {
          const component = alike[at];
          if (component && free.delete(unit)) matches.set(component, unit);
        }
      }
    }
  }
  return matches;
}
