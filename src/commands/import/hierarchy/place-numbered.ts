// Puts a table's rows into a scheme whose levels are numbered.
import { shortHash } from '../../../core/catalogue/address.ts';
import { classify, identifierAt, presetNumber } from '../../../core/catalogue/placement.ts';
import { error, warning } from '../../../core/problems/problem.ts';
import { paddedNumber, type Scheme } from '../../../core/schemes/scheme.ts';
import { bothLanguages } from '../../../core/text/label.ts';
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
  #draftAt(row: SourceRow, location: Location, plannedCollection: PlannedCollection): PlannedUnit {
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
    const cause = `The row does not say which ${bothLanguages(level.label)} it belongs to`;
    const fix = `Add a column "${level.fields.find(({ key }) => key === 'number')?.label.zh}".`;
    this.#plan.report(
      row,
      number === undefined ? error(`${cause}.`, fix) : warning(`${cause}, so ${number} is assumed.`, fix),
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
      const cause = `The row says ${stated}, but ${plannedUnit.identifier} lies in ${actual}. The row's number is kept for staff.`;
      this.#plan.report(row, warning(cause, 'Correct the number or the identifier.'), bothLanguages(above.label));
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
    const plannedUnit = this.#draftAt(row, location, this.#collection(row, location));
    if (isUnread) {
      const cause = `The identifier does not fit the scheme, so the row's numbers make it ${plannedUnit.identifier}. The row's own is kept for staff.`;
      this.#plan.report(row, warning(cause, 'Correct it in the table.'));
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
        plannedUnit = this.#draftAt(row, { scheme, level, numbers }, plannedCollection);
    }
    if (!plannedUnit)
      return this.#plan.report(
        row,
        error('The row has no identifier, and no number is free beside it.', 'Give it one.'),
      );
    plannedUnit.keep(ROW_MARK, mark);
    const written = firstFilled(row.cells, this.#locator.identifierColumns);
    const cause =
      written === undefined
        ? 'The row has no identifier'
        : `"${written}" does not fit the scheme, and is kept for staff`;
    const fix = 'To give it its own, move and rename its record.';
    this.#plan.report(
      row,
      warning(`${cause}. It gets ${plannedUnit.identifier}, a free number beside the rows near it.`, fix),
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
    const cause =
      written === undefined
        ? 'The row has neither an identifier nor all its level numbers.'
        : `"${written}" is not an identifier of ${schemes[0]?.name}.`;
    return plan.report(
      first.row,
      error(cause, 'Name the right column with --map, or leave out --scheme to take the table as it is.'),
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
