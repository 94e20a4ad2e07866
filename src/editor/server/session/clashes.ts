// What a record has in common with another of its collection, which a check of the record alone cannot show.
import { DuplicateRecords } from '../../../core/catalogue/duplicate-records.ts';
import { Uniqueness } from '../../../core/catalogue/uniqueness.ts';
import type { Unit } from '../../../core/catalogue/unit.ts';
import { showValue } from '../../../core/catalogue/value.ts';
import { reporter, type Problem, type ProblemSink } from '../../../core/problems/problem.ts';
import { likeness } from '../../../core/text/likeness.ts';
import type { RecordsCheck } from './check-records.ts';
import { lineageOf, placesIn, type Place, isOfKind } from './place.ts';

const clashKeys = new WeakMap<Unit, readonly string[]>();

/** Keys by which units that may clash are found: two that clash always share one. */
export function clashKeysOf(unit: Unit): readonly string[] {
  if (!clashKeys.has(unit)) {
    const { level, values, identifier, address } = unit;
    const telling = level.fields.filter(({ key, unique }) => unique || key === level.title);
    clashKeys.set(
      unit,
      [identifier, address, ...telling.flatMap(({ key }) => values.get(key) ?? []).map(showValue)].map(likeness),
    );
  }
  return clashKeys.get(unit) ?? [];
}

/** The faults that only the rest of the collection can show: a second use of an identifier, or a duplicate. */
export function clashes(place: Place, { unitOf }: RecordsCheck, ignored?: ReadonlySet<Place>): Problem[] {
  const unit = unitOf(place);
  const top = lineageOf(place)[1];
  if (!unit || !top || isOfKind(place)) return [];
  const own = new Set(clashKeysOf(unit));
  const problems: Problem[] = [];
  const uniqueness = new Uniqueness();
  const duplicates = new DuplicateRecords();
  const check = (one: Place, described: Unit, above: Unit | undefined, report: ProblemSink): void => {
    uniqueness.check(described, () => 1, report);
    if (one.children.length === 0) duplicates.check(described, above, report);
  };
  for (const other of placesIn(top)) {
    if (
      other.unit &&
      other.id !== place.id &&
      !ignored?.has(other) &&
      clashKeysOf(other.unit).some((clue) => own.has(clue))
    )
      check(other, other.unit, other.parent?.unit, () => {});
  }
  check(place, unit, place.parent && unitOf(place.parent), reporter(problems, place.file));
  return problems;
}
