// In a scheme of any depth: the units from a collection's top down to each row, by named steps or by reference codes.
import { basename, extname } from 'node:path';
import { addressOf, caseless, shortHash } from '../../../core/catalogue/address.ts';
import type { Unit } from '../../../core/catalogue/unit.ts';
import { firstText } from '../../../core/catalogue/value.ts';
import type { Level, Scheme } from '../../../core/schemes/scheme.ts';
import { gist } from '../columns/describe-row.ts';
import type { PlannedUnit, Placing } from '../planned-unit.ts';
import type { ImportPlan } from '../plan.ts';
import { parentCodes, segmentCount, shortened } from './reference-codes.ts';
import { isTopLevel, levelAs, type Outline, type PathStep } from './row-outline.ts';
import type { SourceRow, SourceTable } from '../readers/table.ts';

export const DEEPEST = 40;

const pathKey = (steps: readonly PathStep[]): string =>
  steps.map(({ title, identifier }) => gist(title ?? identifier ?? '')).join('\n');
const unitsFrom = (unit: Unit): Unit[] => [unit, ...unit.children.flatMap(unitsFrom)];
const slugOf = (name: string): string => addressOf(name).toLowerCase();

/** What a table says of who may see its rows. */
export interface Restricting {
  readonly columns: readonly number[];
  readonly formerColumns: readonly number[];
  readonly withholds: (row: SourceRow) => boolean;
}

export class Lineages {
  readonly #plan: ImportPlan;
  readonly #scheme: Scheme;
  readonly #own: Level;
  readonly #byCode = new Map<string, Outline>();
  /** The rows that describe a step of other rows' paths. */
  readonly #byPath = new Map<string, Outline>();
  /** For each code, the first of its rows that names the units above it. */
  readonly #placedByName = new Map<string, Outline>();
  readonly #parents: ReadonlyMap<string, string>;
  readonly #home: PathStep;
  readonly #rootsAreCollections: boolean;
  readonly #madeUp = new Set<string>();
  /** For each code in the catalogue, the top units of the collections that have it. */
  readonly #holders = new Map<string, string[]>();
  readonly #table: SourceTable;
  readonly #outlines: readonly Outline[];

  constructor(
    plan: ImportPlan,
    scheme: Scheme,
    own: Level,
    table: SourceTable,
    outlines: readonly Outline[],
    restricting: Restricting,
  ) {
    this.#plan = plan;
    this.#scheme = scheme;
    this.#own = own;
    this.#table = table;
    const present = plan.present.filter(({ top }) => !top.scheme.numbered).map(({ top }) => unitsFrom(top));
    const known = this.#holders;
    for (const [top, ...units] of present) {
      for (const { identifier } of top ? [top, ...units] : [])
        known.set(identifier, [...(known.get(identifier) ?? []), top?.identifier ?? '']);
    }
    // Restricting a row must not change its code. A catalogue may have codes that were made from those cells too.
    const held = (all: readonly Outline[]): number => all.filter(({ identifier = '' }) => known.has(identifier)).length;
    const stable = this.#identified(outlines, restricting.columns);
    const others =
      known.size > 0 ? [restricting.formerColumns, []].map((ignored) => this.#identified(outlines, ignored)) : [];
    this.#outlines = others.reduce((best, other) => (held(other) > held(best) ? other : best), stable);
    for (const [at, { identifier = '' }] of this.#outlines.entries())
      if (outlines[at]?.identifier === undefined) this.#madeUp.add(identifier);
    for (const outline of this.#outlines.toReversed()) {
      this.#byCode.set(outline.identifier ?? '', outline);
      if (outline.steps.length > 0) this.#placedByName.set(outline.identifier ?? '', outline);
      if (outline.title !== undefined && outline.level?.ead !== 'item')
        this.#byPath.set(pathKey([...outline.steps, { title: outline.title }]), outline);
    }
    this.#parents = parentCodes(this.#outlines, scheme.levels, (code) => this.#madeUp.has(code));
    const name = basename(table.file, extname(table.file));
    // A table that was saved again under another name still belongs to its collection.
    const isSame = ({ identifier, values }: Unit): boolean =>
      this.#byCode.has(identifier) && this.#byCode.get(identifier)?.title === firstText(values, own.title);
    // A list of restrictions may give a row that withholds another title, or give no titles at all.
    const openRows = new Map(
      this.#outlines.filter(({ row }) => !restricting.withholds(row)).map((one) => [one.identifier, one]),
    );
    const isOpenAndSame = (unit: Unit): boolean =>
      openRows.has(unit.identifier) && (isSame(unit) || openRows.get(unit.identifier)?.title === undefined);
    const hasOpenRows = (units: Unit[]): boolean =>
      openRows.size < outlines.length && units.filter(isOpenAndSame).length * 2 > openRows.size;
    const isNamesake = ([top]: Unit[]): boolean => top?.identifier === slugOf(name);
    const [earlier] =
      present.find(isNamesake) ??
      present.find((units) => units.filter(isSame).length * 2 > outlines.length) ??
      present.find(hasOpenRows) ??
      [];
    this.#home = { identifier: earlier?.identifier ?? slugOf(name), level: levelAs(scheme, 'collection') };
    const roots = new Set(
      this.#outlines
        .filter(({ steps }) => steps.length === 0)
        .map(({ identifier = '' }) => this.#codesAbove(identifier)[0] ?? identifier),
    );
    const holders = new Set(this.#parents.values());
    this.#rootsAreCollections = [...roots].every(
      (root) => holders.has(root) && (roots.size === 1 || this.#byCode.has(root)),
    );
  }

  get outlines(): readonly Outline[] {
    return this.#outlines;
  }

  /** The same row gets the same code in every import, wherever it stands in the table. */
  #identified(outlines: readonly Outline[], ignored: readonly number[]): Outline[] {
    const given = new Set<string>();
    const cellsOf = ({ row }: Outline): string =>
      row.cells.filter((cell, at) => cell && !ignored.includes(at)).join('\n');
    const seedOf = (outline: Outline): string =>
      `${pathKey(outline.steps)}\n${outline.parent ?? ''}\n${outline.title ?? cellsOf(outline)}`;
    const rowCounts = new Map<string, number>();
    for (const seed of outlines.filter(({ identifier }) => identifier === undefined).map(seedOf))
      rowCounts.set(seed, (rowCounts.get(seed) ?? 0) + 1);
    const copies = new Map<string, number>();
    return outlines.map((outline) => {
      if (outline.identifier !== undefined) return outline;
      const seed = seedOf(outline);
      // Rows with one title are told apart by the rest of their cells, and then by their order.
      const whole = `${seed}\n${cellsOf(outline)}`;
      const copy = (copies.get(whole) ?? 0) + 1;
      copies.set(whole, copy);
      const byTitle = `r-${shortHash(seed)}`;
      const byCells = `r-${shortHash(`${whole}\n${copy}`)}`;
      // A row that was imported while its title was its own keeps that code.
      const hasTitle = rowCounts.get(seed) === 1 || (this.#holders.has(byTitle) && !given.has(byTitle));
      const identifier = hasTitle && !this.#holders.has(byCells) ? byTitle : byCells;
      given.add(identifier);
      return { ...outline, identifier };
    });
  }

  isMadeUp(code: string): boolean {
    return this.#madeUp.has(code);
  }

  #codesAbove(code: string): string[] {
    const codes: string[] = [];
    for (
      let above = this.#parents.get(code);
      above !== undefined && codes.length <= DEEPEST;
      above = this.#parents.get(above)
    )
      codes.unshift(above);
    return codes;
  }

  #stepsByName({ steps }: Outline): PathStep[] {
    return steps.map((step, depth) => {
      const key = pathKey(steps.slice(0, depth + 1));
      const identifier = step.identifier ?? this.#byPath.get(key)?.identifier;
      if (identifier !== undefined) return { ...step, identifier };
      if (depth === 0 && isTopLevel(step.level)) return { ...step, identifier: slugOf(step.title ?? '') };
      const madeUp = `s-${shortHash(key)}`;
      this.#madeUp.add(madeUp);
      return { ...step, identifier: madeUp };
    });
  }

  /** From the collection's top unit down to the row's own. Undefined if the parents go round in a circle. */
  lineageOf(outline: Outline): PathStep[] | undefined {
    const codes = [...this.#codesAbove(outline.identifier ?? ''), outline.identifier ?? ''];
    if (codes.length > DEEPEST) return undefined;
    // A row that repeats a code, perhaps only to restrict it, need not repeat the path.
    const fullest = outline.steps.length > 0 ? outline : (this.#placedByName.get(outline.identifier ?? '') ?? outline);
    const root = codes.length > 1 ? this.#byCode.get(codes[0] ?? '') : fullest;
    const named = this.#stepsByName(root ?? outline).filter(({ identifier = '' }) => !codes.includes(identifier));
    const steps = [
      ...named,
      ...codes.map((identifier) => ({
        identifier,
        level: this.#byCode.get(identifier)?.level,
        title: identifier === outline.identifier ? outline.ownStep?.title : undefined,
      })),
    ];
    const standsAlone =
      named.length > 0
        ? isTopLevel(named[0]?.level)
        : isTopLevel(root?.level) || (this.#rootsAreCollections && this.#parents.size > 0);
    const lineage = standsAlone ? steps : [this.#home, ...steps];
    return isTopLevel(named[0]?.level) ? lineage : (this.#graft(steps, codes[0] ?? '', lineage[0]) ?? lineage);
  }

  /** Steps whose first code, or a beginning of it, is already in the catalogue go into that collection. */
  #graft(steps: readonly PathStep[], code: string, top: PathStep | undefined): PathStep[] | undefined {
    // Any table may have a bare number, or a title that makes the same code.
    if (this.isMadeUp(code) || (this.#byCode.has(code) && segmentCount(code) < 2)) return undefined;
    const above: PathStep[] = [];
    let known: string | undefined = code;
    while (known !== undefined && !this.#holders.has(known)) {
      known = steps[0]?.identifier === code ? shortened(known) : undefined;
      if (known !== undefined) above.unshift({ identifier: known });
    }
    const holders = this.#holders.get(known ?? '') ?? [];
    const holder = holders.find((identifier) => identifier === top?.identifier) ?? holders[0];
    if (holder === undefined) return undefined;
    return [{ identifier: holder }, ...[...above, ...steps].filter(({ identifier }) => identifier !== holder)];
  }

  /** The planned units of a lineage, made where they are missing. */
  plannedUnitsOf([top = this.#home, ...steps]: readonly PathStep[]): PlannedUnit[] {
    const placing = ({ identifier = '', title }: PathStep): Placing => {
      const name = addressOf(
        this.isMadeUp(identifier) ? (title ?? this.#byCode.get(identifier)?.title ?? identifier) : identifier,
      );
      return { scheme: this.#scheme, level: this.#own, identifier, name };
    };
    const first = placing(top);
    const plannedCollection = this.#plan.collection(
      { ...first, name: this.isMadeUp(first.identifier) ? first.name.toLowerCase() : first.name },
      (other, slug) =>
        !other.scheme.numbered &&
        (other.identifier === first.identifier ||
          (first.identifier === slugOf(slug) && caseless(slug) === first.identifier)),
    );
    const plannedUnits = [plannedCollection.top];
    const name = basename(this.#table.file, extname(this.#table.file));
    if (top === this.#home) plannedCollection.top.presets.set(this.#own.title, name);
    plannedCollection.top.isNamedAfterFile ||=
      plannedCollection.top.identifier === slugOf(name) && !this.#byCode.has(plannedCollection.top.identifier);
    // Whatever is already there stays where it is, and nothing is made above it.
    const known = steps.findLastIndex(({ identifier = '' }) => plannedCollection.find(identifier));
    for (const [depth, step] of steps.entries()) {
      const found = plannedCollection.find(step.identifier ?? '');
      plannedUnits.push(
        found ??
          (depth < known
            ? plannedCollection.top
            : plannedCollection.add(placing(step), plannedUnits.at(-1) ?? plannedCollection.top)),
      );
    }
    return plannedUnits;
  }
}
