// Another system's tree, whose components may lack a reference code or share one, as a collection.
import { addressOf, caseless, shortHash } from '../../../../core/catalogue/address.ts';
import type { Unit } from '../../../../core/catalogue/unit.ts';
import { firstText, showValues } from '../../../../core/catalogue/value.ts';
import { warning } from '../../../../core/problems/problem.ts';
import type { Level, Scheme } from '../../../../core/schemes/scheme.ts';
import { withoutMarks } from '../../../../core/text/inline.ts';
import type { PlannedCollection, PlannedUnit } from '../../planned-unit.ts';
import type { ImportPlan } from '../../plan.ts';
import { markForStaff } from '../../restrictions/planned-access.ts';
import { plainText } from '../../write/resolve-conflicts.ts';
import { state } from './description.ts';
import { keyedChild, levelFor, textAt } from './keyed-places.ts';
import { matchBySource, matchComponents, matchUniqueComponents, traitsOf, type Component } from './match-components.ts';
import { canonicalValues } from '../../canonical-value.ts';
import { datesForKey } from './stated-date.ts';

const referenceOf = ({ description }: Component): string | undefined => textAt(description, 'identifier');
const everyOne = (component: Component): Component[] => [component, ...component.children.flatMap(everyOne)];

class ComponentPlacer {
  readonly #plan: ImportPlan;
  readonly #plannedCollection: PlannedCollection;
  readonly #level: Level;
  readonly #uses = new Map<string | undefined, number>();
  readonly #copies = new Map<string, number>();
  /** The components that are known wherever they lie, since a move would otherwise make a second record of one. */
  readonly #known: Map<Component, Unit>;
  readonly #taken: Set<Unit>;

  constructor(plan: ImportPlan, plannedCollection: PlannedCollection, top: Component) {
    this.#plan = plan;
    this.#plannedCollection = plannedCollection;
    this.#level = levelFor(plannedCollection.top.scheme, undefined);
    for (const reference of everyOne(top).map(referenceOf))
      this.#uses.set(reference, (this.#uses.get(reference) ?? 0) + 1);
    const components = top.children.flatMap(everyOne);
    const units = plannedCollection.units.filter((unit) => unit !== plannedCollection.top.existing);
    this.#known = matchBySource(components, units, this.#level);
    this.#taken = new Set(this.#known.values());
    const unique = matchUniqueComponents(
      components.filter((one) => this.#needsMatch(one)),
      units.filter((unit) => !this.#goesByReference(unit) && !this.#taken.has(unit)),
      this.#level,
    );
    for (const [component, unit] of unique) this.#known.set(component, unit);
    for (const unit of unique.values()) this.#taken.add(unit);
  }

  #goesByReference({ identifier }: Unit): boolean {
    return this.#uses.get(identifier) === 1;
  }

  #needsMatch(component: Component): boolean {
    return !this.#known.has(component) && !this.#plannedCollection.has(this.#uniqueReference(component) ?? '');
  }

  #uniqueReference(component: Component): string | undefined {
    const reference = referenceOf(component);
    const holder = this.#plannedCollection.existing(reference ?? '');
    // After a renumbering, the record that has the code may be another component's.
    const isFree = reference !== this.#plannedCollection.top.identifier && !(holder && this.#taken.has(holder));
    return this.#uses.get(reference) === 1 && isFree ? reference : undefined;
  }

  /** From what the component and its ancestors are called, and never from its place among its siblings. */
  #keyOf(component: Component, lineage: string): string {
    const { values } = component.description;
    const { title, containers } = traitsOf(this.#level, values);
    const date = canonicalValues(
      [values.get(this.#level.date) ?? []].flat().map(plainText).filter(Boolean).flatMap(datesForKey),
    );
    const reference = referenceOf(component);
    const keyFrom = (seed: string): string =>
      `${reference === undefined ? 'c' : addressOf(reference).slice(0, 40)}-${shortHash(seed.normalize('NFKC'))}`;
    const named = [lineage, reference, title].join('\n');
    const whole = [lineage, reference, title, date, containers].join('\n');
    // A unit's dates and containers widen when it gains a child.
    let key = keyFrom(component.children.length > 0 ? named : whole);
    // A record keeps its key when it is moved in the catalogue.
    const moved = this.#plannedCollection.existing(key);
    if (moved && !this.#taken.has(moved)) {
      this.#taken.add(moved);
      return key;
    }
    while (this.#plannedCollection.has(key)) {
      this.#copies.set(whole, (this.#copies.get(whole) ?? 0) + 1);
      key = keyFrom(`${whole}\n${this.#copies.get(whole)}`);
    }
    return key;
  }

  place(component: Component, plannedUnit: PlannedUnit, lineage: string): void {
    const { description, children } = component;
    state(plannedUnit, description);
    component.onPlaced?.(plannedUnit);
    const reference = plannedUnit.existing && firstText(plannedUnit.existing.values, 'identifier');
    if (description.values.get('identifier') === '' && reference === plannedUnit.identifier) {
      markForStaff(plannedUnit, description.row);
      this.#plan.report(description.row, warning('code-now-internal', { file: plannedUnit.existing?.file }));
    }
    const [title, whole] = [description.values, component.wholeValues].map((values) => values?.get(this.#level.title));
    const named = whole && addressOf([...withoutMarks(plainText(whole))].slice(0, 12).join(''));
    if (named && title !== whole && plannedUnit.existing?.file.includes(named)) {
      this.#plan.report(description.row, warning('title-now-internal', { file: plannedUnit.existing.file }));
    }
    const matches = matchComponents(
      children.filter((child) => this.#needsMatch(child)),
      plannedUnit.existing?.children.filter((unit) => !this.#goesByReference(unit) && !this.#taken.has(unit)) ?? [],
      this.#level,
    );
    for (const unit of matches.values()) this.#taken.add(unit);
    const placed = children.map((child) => {
      const match = this.#known.get(child) ?? matches.get(child);
      const identifier = match?.identifier ?? this.#uniqueReference(child) ?? this.#keyOf(child, lineage);
      return [child, keyedChild(this.#plannedCollection, plannedUnit, identifier, child.description)] as const;
    });
    for (const [, own] of placed) this.#plan.putUnder(own, plannedUnit);
    plannedUnit.order = placed.map(([, own]) => own).filter(({ parent }) => parent === plannedUnit);
    for (const [child, own] of placed) {
      if (own.parent !== plannedUnit) {
        own.otherParents.push([plannedUnit, child.description.row]);
        this.#plan.report(
          child.description.row,
          warning('component-moved', {
            identifier: own.identifier,
            present: own.parent?.identifier,
            stated: plannedUnit.identifier,
          }),
        );
      }
      this.place(child, own, `${lineage}\n${referenceOf(child) ?? textAt(child.description, this.#level.title)}`);
    }
  }
}

/** Two files may have one id, or none, so a collection is the same only if its top unit or its children are. */
function isSameCollection(top: Component, unit: Unit): boolean {
  const titleOf = ({ values, level }: Unit): string => showValues(values.get(level.title) ?? []);
  const titleIn = ({ description }: Component): string | undefined => textAt(description, unit.level.title);
  const reference = textAt({ values: new Map(top.wholeValues ?? top.description.values) }, 'identifier');
  const present = firstText(unit.values, 'identifier');
  if (reference !== undefined && present !== undefined && referenceOf(top) !== undefined) return reference === present;
  const titles = new Set(unit.children.map(titleOf));
  return (
    titleIn(top) === titleOf(unit) ||
    top.children.filter((child) => titles.has(titleIn(child) ?? '')).length * 2 > titles.size
  );
}

/** `name` is what the source calls the collection, and gives its slug. */
export function placeComponents(plan: ImportPlan, scheme: Scheme, name: string, top: Component): PlannedCollection {
  const slug = addressOf([...name.toLowerCase().replace(/\.xml$/, '')].slice(0, 60).join(''));
  const reference = referenceOf(top);
  const level = levelFor(scheme, textAt(top.description, 'level'));
  const isSame = ({ slug: other, top: unit }: ImportPlan['present'][number]): boolean =>
    !unit.scheme.numbered &&
    (caseless(other).replace(/-\d+$/, '') === caseless(slug) ||
      caseless(other) === caseless(slug) ||
      (unit.identifier === reference &&
        showValues(unit.values.get(level.title) ?? []) === textAt(top.description, level.title))) &&
    isSameCollection(top, unit);
  const earlier = plan.present.find(isSame)?.slug;
  const plannedCollection = plan.collection(
    { scheme, level, identifier: reference ?? slug, name: slug },
    (_, other) => other === earlier,
  );
  plannedCollection.top.isKeyed = reference === undefined;
  new ComponentPlacer(plan, plannedCollection, top).place(top, plannedCollection.top, '');
  plannedCollection.isWhole = true;
  return plannedCollection;
}
