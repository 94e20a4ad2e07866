// Finds the finding aids that say something of each other's records, and so must be planned together.
import { caseless } from '../../../core/catalogue/address.ts';
import { groupBy } from '../../../core/text/group-by.ts';
import { looseCode } from '../../../core/text/loose-code.ts';
import { shortened } from '../hierarchy/reference-codes.ts';
import type { ImportPlan } from '../plan.ts';
import type { PlannedCollection, PlannedUnit } from '../planned-unit.ts';
import { isWithheld } from '../restrictions/planned-access.ts';
import { takedownCodeOf, isDistinctive } from '../restrictions/takedowns.ts';
import { absentUnits } from '../sync/differences.ts';

/** As much of a planned collection as tells whether another concerns it. */
export interface CollectionOutline {
  readonly slug: string;
  readonly files: readonly string[];
  /** Loose, of its public units. */
  readonly codes: readonly string[];
  /** Loose. A source with nothing public in it may be meant to withhold another's units by these. */
  readonly takedowns: readonly string[];
  readonly closedCodes: readonly string[];
  /** The codes that its new units would lie under, to judge by their own. */
  readonly parentCodes: readonly string[];
  /** In a sync: it loses units, or gains some, which may be the same ones. */
  readonly loses: boolean;
  readonly gains: boolean;
}

const distinct = <Item>(items: readonly Item[]): Item[] => [...new Set(items)];

function parentCodeOf({ existing, isKeyed, rows, identifier }: PlannedUnit): string[] {
  if (existing || (isKeyed && rows.length > 0)) return [];
  const code = rows.length > 0 ? shortened(identifier) : identifier;
  return code === undefined || /^\d+$/.test(code) ? [] : [code];
}

function outlineOf(collection: PlannedCollection, isSync: boolean, batch: readonly string[]): CollectionOutline {
  const { top } = collection;
  const units = [...collection.plannedUnits.values()];
  const closed = new Set(units.filter(isWithheld));
  const open = units.filter((unit) => !closed.has(unit));
  const codesOf = (some: Iterable<PlannedUnit>): string[] => [...some].flatMap((unit) => takedownCodeOf(unit) ?? []);
  const isTakedown = closed.size > 0 && open.every((unit) => unit === top || unit.rows.length === 0);
  const files = distinct(units.flatMap(({ rows }) => rows.map(({ file }) => file))).filter((file) =>
    batch.includes(file),
  );
  return {
    slug: caseless(top.name),
    files: files.length > 0 ? files : batch,
    codes: distinct([top.identifier, ...codesOf(open)].map(looseCode)),
    takedowns: isTakedown ? [top.identifier, ...codesOf(closed).filter(isDistinctive)].map(looseCode) : [],
    closedCodes: [...closed].map(({ identifier }) => identifier),
    parentCodes: distinct(units.flatMap(parentCodeOf)),
    loses: isSync && top.existing !== undefined && absentUnits(collection).length > 0,
    gains: isSync && units.some(({ existing }) => !existing),
  };
}

export const collectionOutlinesOf = (plan: ImportPlan, batch: readonly string[]): CollectionOutline[] =>
  [...plan.collections.values()].map((collection) => outlineOf(collection, plan.isSync, batch));

/** The files that concern a collection of another batch. It errs on the side of naming too many. */
export function relatedFiles(batches: readonly (readonly CollectionOutline[])[]): Set<string> {
  const all = batches.flatMap((outlines, batch) => outlines.map((outline) => ({ ...outline, batch })));
  const related = new Set<string>();
  const relate = (outlines: typeof all): void => {
    if (outlines.some(({ batch }) => batch !== outlines[0]?.batch))
      for (const file of outlines.flatMap(({ files }) => files)) related.add(file);
  };
  for (const same of groupBy(all, ({ slug }) => slug).values()) relate(same);
  if (all.some(({ loses }) => loses)) relate(all.filter(({ loses, gains }) => loses || gains));
  const withCodes = (
    codesOf: (outline: CollectionOutline) => readonly string[],
  ): { outline: (typeof all)[number]; code: string }[] =>
    all.flatMap((outline) => codesOf(outline).map((code) => ({ outline, code })));
  const takedowns = groupBy(
    withCodes((one) => one.takedowns),
    ({ code }) => code,
  );
  const closed = groupBy(
    withCodes((one) => one.closedCodes),
    ({ code }) => looseCode(code),
  );
  for (const outline of all) {
    for (const code of takedowns.size > 0 ? outline.codes : [])
      for (const other of takedowns.get(code) ?? []) relate([outline, other.outline]);
    for (const code of closed.size > 0 ? outline.parentCodes : [])
      for (const other of closed.get(looseCode(code)) ?? []) if (other.code !== code) relate([outline, other.outline]);
  }
  return related;
}
