// Puts a table's rows into a scheme whose levels are numbered.
import { fieldOf } from '../../../core/schemes/scheme.ts';
import { bothLanguages, nameInFiles } from '../../../i18n/label.ts';
import { shortHash } from '../../../core/catalogue/address.ts';
import { classify, identifierAt, presetNumber } from '../../../core/catalogue/placement.ts';
import { error, warning } from '../../../core/problems/problem.ts';
import { paddedNumber, type Scheme } from '../../../core/schemes/scheme.ts';
import { firstFilled, type Columns } from '../columns/columns.ts';
import { Describer } from '../columns/describe-row.ts';
import type { PlannedCollection, PlannedUnit } from '../planned-unit.ts';
import { Locator } from './locate-row.ts';
import type { ImportPlan } from '../plan.ts';
import type { Location } from './read-identifier.ts';
import type { SourceRow, SourceTable } from '../readers/table.ts';
import { numberedCollection, numberOf } from './components/numbered-places.ts';

/** Under this name a record remembers the row that it came from, when that row had no number. */
const ROW_MARK = 'Imported row';

class Placer {
  readonly #plan: ImportPlan;
  readonly #locator: Locator;
  readonly #describer: Describer;
  readonly #marks = new Map<PlannedCollection, Map<string, string>>();
  readonly #seen = new Map<string, number>();

  constructor(plan: ImportPlan, locator: Locator, describer: Describer) {
    this.#plan = plan;
    this.#locator = locator;
    this.#describer = describer;
  }

  #collection(row: SourceRow, { scheme, level, numbers }: Location): PlannedCollection {
    const [top = level] = scheme.levels;
    const number = numbers.get(top.key) ?? this.#locator.statedNumber(row, scheme, top) ?? presetNumber(top) ?? '';
    return numberedCollection(this.#plan, scheme, top, scheme.collection, number);
  }

  /** The planned unit at a location, with any ancestors that are missing. */
  #plannedUnitAt(row: SourceRow, location: Location, plannedCollection: PlannedCollection): PlannedUnit {
    const { scheme, level: own } = location;
    const numbers = new Map(location.numbers);
    const levels = scheme.levels.slice(0, scheme.levels.indexOf(own) + 1);
    // A unit that is already there settles the levels that the identifier leaves out.
    const known = levels.findLastIndex((level) => plannedCollection.find(identifierAt(level, numbers)));
    let plannedUnit =
      (levels[known] && plannedCollection.find(identifierAt(levels[known], numbers))) ?? plannedCollection.top;
    numbers.set(plannedCollection.top.level.key, plannedCollection.top.presets.get('number') ?? '');
    let skipped = '';
    for (const level of levels.slice(Math.max(known, 0) + 1)) {
      const number =
        numbers.get(level.key) ?? this.#locator.statedNumber(row, scheme, level) ?? this.#assume(row, location, level);
      numbers.set(level.key, number);
      const identifier = identifierAt(level, numbers);
      if (number === level.none && level !== own) skipped += `${number}/`;
      else {
        plannedUnit =
          plannedCollection.find(identifier) ??
          plannedCollection.add({ scheme, level, identifier, name: skipped + number }, plannedUnit);
        const { name } = classify(scheme, level, numbers);
        if (name !== undefined) plannedUnit.listedName = name;
        skipped = '';
      }
    }
    return plannedUnit;
  }

  #assume(row: SourceRow, location: Location, level: Location['level']): string {
    const number = this.#locator.assumedNumber(row, location, level);
    const column = nameInFiles(fieldOf(level, 'number')?.label ?? level.label);
    this.#plan.report(
      row,
      number === undefined
        ? error('level-number-missing', { level: bothLanguages(level.label), column: column })
        : warning('level-number-assumed', { level: bothLanguages(level.label), number, column: column }),
    );
    return number ?? '';
  }

  #describe(row: SourceRow, plannedUnit: PlannedUnit, { scheme, level }: Location, isProvisional: boolean): void {
    const used = new Set(
      isProvisional ? [] : this.#locator.identifierColumns.filter((column) => row.cells[column]).slice(0, 1),
    );
    for (const above of scheme.levels.slice(0, scheme.levels.indexOf(level) + 1)) {
      const columns = this.#locator.numberColumns(scheme, above);
      const stated = this.#locator.statedNumber(row, scheme, above);
      const owner = plannedUnit.lineage.find((ancestor) => ancestor.level.key === above.key);
      const actual = owner ? numberOf(owner) : above.none;
      for (const column of columns) used.add(column);
      if (stated === undefined || stated === actual) continue;
      for (const column of columns) this.#describer.keep(plannedUnit, row, column);
      this.#plan.report(
        row,
        warning('number-disagrees', { stated, identifier: plannedUnit.identifier, actual }),
        above,
      );
    }
    for (const column of this.#locator.identifierColumns.filter((other) => !used.has(other))) {
      this.#describer.keep(plannedUnit, row, column);
      used.add(column);
    }
    this.#describer.describe(plannedUnit, row, level, used);
  }

  place(row: SourceRow, location: Location): void {
    const isUnread =
      firstFilled(row.cells, this.#locator.identifierColumns) !== undefined && !this.#locator.byIdentifier(row);
    const plannedUnit = this.#plannedUnitAt(row, location, this.#collection(row, location));
    if (isUnread) {
      this.#plan.report(row, warning('identifier-from-numbers', { identifier: plannedUnit.identifier }));
    }
    this.#describe(row, plannedUnit, location, isUnread);
  }

  /** Gives a row the highest free number beside `near`, where it is plain that it is not a real one. */
  placeProvisionally(row: SourceRow, near: Location): void {
    const { scheme } = near;
    const level = scheme.levels.at(-1) ?? near.level;
    const plannedCollection = this.#collection(row, near);
    const content = shortHash(row.cells.filter(Boolean).join('\n'));
    this.#seen.set(content, (this.#seen.get(content) ?? 0) + 1);
    const mark = `${content}-${this.#seen.get(content)}`;
    const marks =
      this.#marks.get(plannedCollection) ??
      new Map(
        plannedCollection.units.flatMap((unit) =>
          unit.staffOnly
            .filter(([name]) => name === ROW_MARK)
            .map(([, [text = '']]) => [text, unit.identifier] as const),
        ),
      );
    this.#marks.set(plannedCollection, marks);
    const numbers = new Map(near.numbers);
    for (const { key, none } of scheme.levels) if (none !== undefined && !numbers.has(key)) numbers.set(key, none);
    let plannedUnit = plannedCollection.find(marks.get(mark) ?? '');
    for (let number = 10 ** (level.digits ?? 6) - 1; !plannedUnit && number > 0; number--) {
      numbers.set(level.key, paddedNumber(level, String(number)));
      if (!plannedCollection.find(identifierAt(level, numbers)))
        plannedUnit = this.#plannedUnitAt(row, { scheme, level, numbers }, plannedCollection);
    }
    if (!plannedUnit) return this.#plan.report(row, error('no-free-number'));
    plannedUnit.keep(ROW_MARK, mark);
    const written = firstFilled(row.cells, this.#locator.identifierColumns);
    this.#plan.report(
      row,
      warning('free-number-taken', { isMissing: written === undefined, written, identifier: plannedUnit.identifier }),
    );
    this.#describe(row, plannedUnit, { scheme, level, numbers }, true);
  }
}

export function placeNumbered(
  table: SourceTable,
  columns: Columns,
  schemes: readonly Scheme[],
  plan: ImportPlan,
): void {
  const locator = new Locator(schemes, columns);
  const describer = new Describer(plan, columns);
  const placer = new Placer(plan, locator, describer);
  const located = table.rows.map((row) => {
    const byIdentifier = locator.byIdentifier(row);
    const location = byIdentifier ?? locator.byNumbers(row);
    return { row, location, lacksNumber: !location || (!byIdentifier && locator.describesLowest(row, location)) };
  });
  const holdsLowest = (location: Location | undefined): boolean =>
    location !== undefined &&
    location.scheme.levels
      .slice(location.scheme.levels.indexOf(location.level) + 1, -1)
      .every(({ none }) => none !== undefined);
  let near = located.find(({ location }) => holdsLowest(location))?.location;
  const misfits = located.filter(({ row, location }) => !location && firstFilled(row.cells, locator.identifierColumns));
  const first = misfits[0] ?? located.find(({ lacksNumber }) => lacksNumber);
  if (first && (!near || misfits.length > located.length / 2)) {
    const written = firstFilled(first.row.cells, locator.identifierColumns);
    return plan.report(
      first.row,
      error('row-unplaced', { isMissing: written === undefined, written, name: schemes[0]?.name }),
    );
  }
  // Real numbers are taken before any is made up.
  for (const { row, location, lacksNumber } of located) if (location && !lacksNumber) placer.place(row, location);
  for (const { row, location, lacksNumber } of located) {
    if (holdsLowest(location)) near = location;
    if (lacksNumber && near) placer.placeProvisionally(row, near);
  }
  describer.reportDisagreements();
}
