import { listOf, message, type Message } from '../../i18n/message.ts';
import { caseless } from '../../core/catalogue/address.ts';
import { Register } from '../../core/catalogue/authorities/register.ts';
import type { Catalogue } from '../../core/catalogue/catalogue.ts';
import type { Collection } from '../../core/catalogue/unit.ts';
import { hasErrors, reporter, type Fault, type Problem, type ProblemField } from '../../core/problems/problem.ts';
import type { Coded } from '../../gate/unit-codes.ts';
import type { SchemeLibrary } from '../../core/schemes/library.ts';
import { PlannedCollection, type PlannedUnit, type Placing } from './planned-unit.ts';
import type { SourceRow } from './readers/table.ts';
import type { DateOrder } from '../../core/dates/read-day.ts';

export interface PlanOptions {
  readonly sync?: boolean;
  readonly dateOrder?: DateOrder;
}

/** Everything that an import means to write, across all its tables. */
export class ImportPlan {
  readonly collections = new Map<string, PlannedCollection>();
  /** The rows that do not say which collection they belong to. */
  readonly looseRows = new Set<SourceRow>();
  readonly present: readonly Collection[];
  readonly register: Register;
  readonly library: SchemeLibrary;
  /** The collections in the files are to follow them. */
  readonly isSync: boolean;
  readonly dateOrder: DateOrder | undefined;
  readonly #problems: Problem[];

  constructor(
    catalogue: Catalogue | undefined,
    library: SchemeLibrary,
    problems: Problem[],
    options: PlanOptions = {},
  ) {
    this.isSync = options.sync ?? false;
    this.dateOrder = options.dateOrder ?? catalogue?.settings.date_order;
    this.library = library;
    this.present = catalogue?.collections ?? [];
    this.register = catalogue?.authorities ?? new Register([]);
    this.#problems = problems;
  }

  get hasErrors(): boolean {
    return hasErrors(this.#problems);
  }

  report({ file, number }: Pick<SourceRow, 'file' | 'number'>, fault: Fault, field?: ProblemField): void {
    reporter(this.#problems, file)(fault, number, field);
  }

  get plannedUnits(): PlannedUnit[] {
    return [...this.collections.values()].flatMap((plannedCollection) => [...plannedCollection.plannedUnits.values()]);
  }

  /** The planned unit of a unit that is in the catalogue. */
  plannedUnitOf({ slug, unit }: Coded): PlannedUnit | undefined {
    const { scheme, level, identifier } = unit;
    return this.collection({ scheme, level, identifier, name: slug }, (_, other) => other === slug).find(identifier);
  }

  /** Under a sync, puts a unit of the catalogue where its source has it. Gives whether it lies there now. */
  putUnder(plannedUnit: PlannedUnit, parent: PlannedUnit): boolean {
    if (plannedUnit.parent === parent) return true;
    const mayMove =
      this.isSync && plannedUnit.existing !== undefined && !plannedUnit.isMoved && plannedUnit.rows.length === 0;
    return mayMove && this.collections.get(parent.lineage[0]?.name ?? '')?.move(plannedUnit, parent) === true;
  }

  /** The collection with this top unit, begun under the slug `top.name` if there is none. */
  collection(
    top: Placing,
    isSame: (other: Pick<Placing, 'scheme' | 'identifier'>, slug: string) => boolean,
  ): PlannedCollection {
    for (const [slug, plannedCollection] of this.collections)
      if (isSame(plannedCollection.top, slug)) return plannedCollection;
    const found = this.present.find((collection) => isSame(collection.top, collection.slug));
    const taken = new Set([...this.present.map(({ slug }) => slug), ...this.collections.keys()].map(caseless));
    let slug = found?.slug ?? top.name;
    for (let copy = 2; !found && taken.has(caseless(slug)); copy++) slug = `${top.name}-${copy}`;
    const { scheme, level, identifier } = found?.top ?? top;
    const plannedCollection = new PlannedCollection({ scheme, level, identifier, name: slug, existing: found?.top });
    this.collections.set(slug, plannedCollection);
    return plannedCollection;
  }
}

const MOST_ROWS_NAMED = 12;

/** `row 5`, or `rows 5, 9 and 12`; a row of another file than `here` is named with it. */
export function rowsInWords(rows: readonly SourceRow[], here: string): Message {
  const distinct = new Map(rows.map(({ file, number }) => [`${number} ${file}`, { file, number }]));
  const names = [...distinct.values()].map((row) =>
    row.file === here ? String(row.number) : message('rows.ofFile', row),
  );
  if (names.length > MOST_ROWS_NAMED)
    return message('rows.many', { first: listOf(names.slice(0, 10)), more: names.length - 10 });
  if (names.length === 1) return message('rows.one', { row: names[0] });
  return message('rows.some', { first: listOf(names.slice(0, -1)), last: names.at(-1) });
}
