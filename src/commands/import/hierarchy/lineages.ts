// In a scheme of any depth: the units from a collection's top down to each row, by named steps or by reference codes.
import { basename, extname } from 'node:path';
import { addressOf, caseless, shortHash } from '../../../core/catalogue/address.ts';
import type { Unit } from '../../../core/catalogue/unit.ts';
import type { Level, Scheme } from '../../../core/schemes/scheme.ts';
import type { PlannedUnit, Placing } from '../planned-unit.ts';
import type { ImportPlan } from '../plan.ts';
import { defaultCollectionFor, slugOf, type CollectionUnits } from './default-collection.ts';
import { parentCodes, segmentCount, shortened } from './reference-codes.ts';
import { pathKey, withCodes, type CodedOutline, type Restricting } from './row-codes.ts';
import { isTopLevel, levelAs, type Outline, type PathStep } from './row-outline.ts';
import type { SourceTable } from '../readers/table.ts';

export const DEEPEST = 40;

const unitsFrom = (unit: Unit): CollectionUnits => [unit, ...unit.children.flatMap(unitsFrom)];

export class Lineages {
  readonly #plan: ImportPlan;
  readonly #scheme: Scheme;
  readonly #own: Level;
  readonly #byCode = new Map<string, CodedOutline>();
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
  /** The table's file, without its extension. */
  readonly #name: string;
  readonly outlines: readonly CodedOutline[];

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
    this.#name = basename(table.file, extname(table.file));
    const present = plan.present.filter(({ top }) => !top.scheme.numbered).map(({ top }) => unitsFrom(top));
    for (const units of present)
      for (const { identifier } of units)
        this.#holders.set(identifier, [...(this.#holders.get(identifier) ?? []), units[0].identifier]);
    this.outlines = withCodes(outlines, restricting, this.#holders);
    for (const [at, { identifier }] of this.outlines.entries())
      if (outlines[at]?.identifier === undefined) this.#madeUp.add(identifier);
    this.#indexRows();
    this.#parents = parentCodes(this.outlines, scheme.levels, (code) => this.#madeUp.has(code));
    const described = {
      name: this.#name,
      outlines: this.outlines,
      byCode: this.#byCode,
      titleKey: own.title,
      withholds: restricting.withholds,
    };
    this.#home = { identifier: defaultCollectionFor(described, present), level: levelAs(scheme, 'collection') };
    this.#rootsAreCollections = this.#areRootsCollections();
  }

  /** Backwards, so that the first of several rows wins. */
  #indexRows(): void {
    for (const outline of this.outlines.toReversed()) {
      this.#byCode.set(outline.identifier, outline);
      if (outline.steps.length > 0) this.#placedByName.set(outline.identifier, outline);
      if (outline.title !== undefined && outline.level?.ead !== 'item')
        this.#byPath.set(pathKey([...outline.steps, { title: outline.title }]), outline);
    }
  }

  /** Whether each code that has no parent has children, and a row of its own unless it is the only one. */
  #areRootsCollections(): boolean {
    const roots = new Set(
      this.outlines
        .filter(({ steps }) => steps.length === 0)
        .map(({ identifier }) => this.#codesAbove(identifier)[0] ?? identifier),
    );
    const parents = new Set(this.#parents.values());
    return [...roots].every((root) => parents.has(root) && (roots.size === 1 || this.#byCode.has(root)));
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
  lineageOf(outline: CodedOutline): PathStep[] | undefined {
    const codes = [...this.#codesAbove(outline.identifier), outline.identifier];
    if (codes.length > DEEPEST) return undefined;
    // A row that repeats a code, perhaps only to restrict it, need not repeat the path.
    const fullest = outline.steps.length > 0 ? outline : (this.#placedByName.get(outline.identifier) ?? outline);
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
    return isTopLevel(named[0]?.level)
      ? lineage
      : (this.#intoExistingCollection(steps, codes[0] ?? '', lineage[0]) ?? lineage);
  }

  /** Steps whose first code, or a beginning of it, is already in the catalogue go into that collection. */
  #intoExistingCollection(steps: readonly PathStep[], code: string, top: PathStep | undefined): PathStep[] | undefined {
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
    if (top === this.#home) plannedCollection.top.presets.set(this.#own.title, this.#name);
    plannedCollection.top.isNamedAfterFile ||=
      plannedCollection.top.identifier === slugOf(this.#name) && !this.#byCode.has(plannedCollection.top.identifier);
    // Except in a sync, whatever is already there stays where it is, and nothing is made above it.
    const known = this.#plan.isSync
      ? 0
      : steps.findLastIndex(({ identifier = '' }) => plannedCollection.find(identifier));
    for (const [depth, step] of steps.entries()) {
      const parent = plannedUnits.at(-1) ?? plannedCollection.top;
      const found = plannedCollection.find(step.identifier ?? '');
      if (found) this.#plan.putUnder(found, parent);
      plannedUnits.push(
        found ?? (depth < known ? plannedCollection.top : plannedCollection.add(placing(step), parent)),
      );
    }
    return plannedUnits;
  }
}
