// In a numbered scheme: the planned unit for a number beneath a known parent.
import { bothLanguages } from '../../../../i18n/label.ts';
import { identifierAt, numberFault, presetNumber, type Numbers } from '../../../../core/catalogue/placement.ts';
import { firstText } from '../../../../core/catalogue/value.ts';
import { error, type Fault } from '../../../../core/problems/problem.ts';
import { branchAt, paddedNumber, type Level, type Scheme } from '../../../../core/schemes/scheme.ts';
import type { PlannedCollection, PlannedUnit } from '../../planned-unit.ts';
import type { ImportPlan } from '../../plan.ts';

export function numberOf({ existing, presets, name }: PlannedUnit): string | undefined {
  return existing ? firstText(existing.values, 'number') : (presets.get('number') ?? name.split('/').at(-1));
}

export function numbersOf(plannedUnit: PlannedUnit): Numbers {
  const { scheme, lineage, level: own } = plannedUnit;
  const depth = scheme.numbered ? scheme.levels.findIndex(({ key }) => key === own.key) : -1;
  return new Map(
    scheme.levels.slice(0, depth + 1).map(({ key, none }) => {
      const holder = lineage.find(({ level }) => level.key === key);
      return [key, (holder ? numberOf(holder) : none) ?? ''];
    }),
  );
}

/** The levels that may stand directly beneath a unit: the next, and any that can be reached by skipping. */
export function levelsBeneath({ scheme, level }: PlannedUnit): Level[] {
  const below = scheme.levels.slice(scheme.levels.findIndex(({ key }) => key === level.key) + 1);
  return below.slice(0, below.findIndex(({ none }) => none === undefined) + 1 || undefined);
}

/** A number, with the zeros that a spreadsheet drops; or why it is none. */
function checked(level: Level, written: string | undefined): string | Fault {
  if (written === undefined) return error('component-without-number', { level: bothLanguages(level.label) });
  const number = paddedNumber(level, written);
  // It becomes the name of a file.
  const isSafe = /^[\p{L}\p{N}][\p{L}\p{N}_ .-]*$/u.test(number);
  return numberFault(level, number) ?? (isSafe ? number : error('component-bad-number', { number }));
}

/** The collection whose top unit, at `level`, has this number. */
export function numberedCollection(
  plan: ImportPlan,
  scheme: Scheme,
  level: Level,
  slug: string,
  number: string,
): PlannedCollection {
  const identifier = identifierAt(level, new Map([[level.key, number]]));
  const plannedCollection = plan.collection(
    { scheme, level, identifier, name: slug },
    (other) => other.scheme.collection === scheme.collection && other.identifier === identifier,
  );
  plannedCollection.top.presets.set('number', number);
  return plannedCollection;
}

export function numberedTop(
  plan: ImportPlan,
  scheme: Scheme,
  slug: string,
  written: string | undefined,
): PlannedCollection | Fault {
  const [level] = scheme.levels;
  const number = level && checked(level, written ?? presetNumber(level));
  if (!level || typeof number !== 'string') return number as Fault;
  return numberedCollection(plan, scheme, level, slug, number);
}

/** `level` is one of `levelsBeneath(parent)`. */
export function numberedChild(
  plan: ImportPlan,
  plannedCollection: PlannedCollection,
  parent: PlannedUnit,
  level: Level,
  written: string | undefined,
): PlannedUnit | Fault {
  const number = checked(level, written);
  if (typeof number !== 'string') return number;
  const scheme = plan.library.get(branchAt(level, number) ?? '') ?? parent.scheme;
  const beneath = levelsBeneath(parent);
  const skipped = beneath.slice(0, beneath.indexOf(level)).map(({ key, none = '' }) => [key, none] as const);
  const numbers = new Map([...numbersOf(parent), ...skipped, [level.key, number]]);
  const own = scheme.levels.find(({ key }) => key === level.key) ?? level;
  const identifier = identifierAt(own, numbers);
  const name = [...skipped.map(([, none]) => none), number].join('/');
  return plannedCollection.find(identifier) ?? plannedCollection.add({ scheme, level: own, identifier, name }, parent);
}
