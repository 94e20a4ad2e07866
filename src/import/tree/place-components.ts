// Another system's tree, whose components may lack a reference code or share one, as a collection.
import { addressOf, caseless, shortHash } from '../../catalogue/address.ts';
import type { Unit } from '../../catalogue/unit.ts';
import { firstText, showValues } from '../../catalogue/value.ts';
import { warning } from '../../problems/problem.ts';
import type { Level, Scheme } from '../../schemes/scheme.ts';
import { withoutMarks } from '../../text/inline.ts';
import type { Branches, Draft } from '../draft.ts';
import type { Plan } from '../plan.ts';
import { markForStaff } from '../restrictions/planned-access.ts';
import { plainText } from '../settle.ts';
import { state } from './description.ts';
import { keyedChild, levelFor, textAt } from './keyed-places.ts';
import { matchComponents, matchUniqueComponents, traitsOf, type Component } from './match-components.ts';

const referenceOf = ({ description }: Component): string | undefined => textAt(description, 'identifier');
const everyOne = (component: Component): Component[] => [component, ...component.children.flatMap(everyOne)];

class ComponentPlacer {
  readonly #plan: Plan;
  readonly #branches: Branches;
  readonly #level: Level;
  readonly #uses = new Map<string | undefined, number>();
  readonly #copies = new Map<string, number>();
  /** The components that are known wherever they lie, since a move would otherwise make a second record of one. */
  readonly #known: ReadonlyMap<Component, Unit>;
  readonly #taken: Set<Unit>;

  constructor(plan: Plan, branches: Branches, top: Component) {
    [this.#plan, this.#branches, this.#level] = [plan, branches, levelFor(branches.top.scheme, undefined)];
    for (const reference of everyOne(top).map(referenceOf))
      this.#uses.set(reference, (this.#uses.get(reference) ?? 0) + 1);
    this.#known = matchUniqueComponents(
      top.children.flatMap(everyOne).filter((one) => this.#needsMatch(one)),
      branches.units.filter((unit) => unit !== branches.top.existing && !this.#goesByReference(unit)),
      this.#level,
    );
    this.#taken = new Set(this.#known.values());
  }

  #goesByReference({ identifier }: Unit): boolean {
    return this.#uses.get(identifier) === 1;
  }

  #needsMatch(component: Component): boolean {
    return !this.#branches.has(this.#uniqueReference(component) ?? '');
  }

  #uniqueReference(component: Component): string | undefined {
    const reference = referenceOf(component);
    return this.#uses.get(reference) === 1 && reference !== this.#branches.top.identifier ? reference : undefined;
  }

  /** A record keeps its key when it is moved in the catalogue. */
  #isMovedRecord(key: string): boolean {
    const unit = this.#branches.existing(key);
    if (!unit || this.#taken.has(unit)) return false;
    this.#taken.add(unit);
    return true;
  }

  /** From what the component and its ancestors are called, and never from its place among its siblings. */
  #keyOf(component: Component, lineage: string): string {
    const { title, date, containers } = traitsOf(this.#level, component.description.values);
    const reference = referenceOf(component);
    const keyFrom = (seed: string): string =>
      `${reference === undefined ? 'c' : addressOf(reference).slice(0, 40)}-${shortHash(seed.normalize('NFKC'))}`;
    const [named, whole] = [
      [lineage, reference, title].join('\n'),
      [lineage, reference, title, date, containers].join('\n'),
    ];
    // A unit's dates and containers widen when it gains a child.
    let key = keyFrom(component.children.length > 0 ? named : whole);
    if (this.#isMovedRecord(key)) return key;
    while (this.#branches.has(key)) {
      this.#copies.set(whole, (this.#copies.get(whole) ?? 0) + 1);
      key = keyFrom(`${whole}\n${this.#copies.get(whole)}`);
    }
    return key;
  }

  place(component: Component, draft: Draft, lineage: string): void {
    const { description, children } = component;
    state(draft, description);
    const reference = draft.existing && firstText(draft.existing.values, 'identifier');
    if (description.values.get('identifier') === '' && reference === draft.identifier) {
      markForStaff(draft, description.row);
      const cause = `The reference code of ${draft.existing?.file} is now internal, and is in its address, so the record is marked for staff.`;
      this.#plan.report(
        description.row,
        warning(cause, 'To publish it, give it a "unit_key" and remove its identifier.'),
      );
    }
    const [title, whole] = [description.values, component.wholeValues].map((values) => values?.get(this.#level.title));
    const named = whole && addressOf([...withoutMarks(plainText(whole))].slice(0, 12).join(''));
    if (named && title !== whole && draft.existing?.file.includes(named)) {
      const cause = `The title is now internal, but is in the name of ${draft.existing.file}, which a link to the repository shows.`;
      this.#plan.report(description.row, warning(cause, 'Rename the file or folder. The address stays.'));
    }
    const matches = matchComponents(
      children.filter((child) => this.#needsMatch(child) && !this.#known.has(child)),
      draft.existing?.children.filter((unit) => !this.#goesByReference(unit) && !this.#taken.has(unit)) ?? [],
      this.#level,
    );
    for (const unit of matches.values()) this.#taken.add(unit);
    const placed = children.map((child) => {
      const match = this.#known.get(child) ?? matches.get(child);
      const identifier = match?.identifier ?? this.#uniqueReference(child) ?? this.#keyOf(child, lineage);
      return [child, keyedChild(this.#branches, draft, identifier, child.description)] as const;
    });
    draft.order = placed.map(([, own]) => own).filter(({ parent }) => parent === draft);
    for (const [child, own] of placed) {
      if (own.parent !== draft) {
        own.otherParents.push([draft, child.description.row]);
        const cause = `${own.identifier} lies under ${own.parent?.identifier} in the catalogue, and under ${draft.identifier} here. An import moves no record.`;
        this.#plan.report(child.description.row, warning(cause, 'If the file is right, move the record.'));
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

export function warnOfAbsent(plan: Plan, branches: Branches): void {
  const absent = branches.units.filter(
    ({ identifier, hasRecord }) => hasRecord && !branches.drafts.get(identifier)?.rows.length,
  );
  const [row] = branches.top.rows;
  if (!row || !absent[0]) return;
  const files =
    absent
      .slice(0, 5)
      .map(({ file }) => file)
      .join(', ') + (absent.length > 5 ? ` and ${absent.length - 5} more` : '');
  plan.report(
    row,
    warning(
      `The catalogue has records that this file lacks: ${files}. They are left as they are.`,
      'If they were withdrawn, delete them.',
    ),
  );
}

/** `name` is what the source calls the collection, and gives its slug. */
export function placeComponents(plan: Plan, scheme: Scheme, name: string, top: Component): Branches {
  const slug = addressOf([...name.toLowerCase().replace(/\.xml$/, '')].slice(0, 60).join(''));
  const reference = referenceOf(top);
  const level = levelFor(scheme, textAt(top.description, 'level'));
  const isSame = ({ slug: other, top: unit }: Plan['present'][number]): boolean =>
    !unit.scheme.numbered &&
    (caseless(other).replace(/-\d+$/, '') === caseless(slug) ||
      caseless(other) === caseless(slug) ||
      (unit.identifier === reference &&
        showValues(unit.values.get(level.title) ?? []) === textAt(top.description, level.title))) &&
    isSameCollection(top, unit);
  const earlier = plan.present.find(isSame)?.slug;
  const branches = plan.collection(
    { scheme, level, identifier: reference ?? slug, name: slug },
    (_, other) => other === earlier,
  );
  branches.top.isKeyed = reference === undefined;
  new ComponentPlacer(plan, branches, top).place(top, branches.top, '');
  warnOfAbsent(plan, branches);
  return branches;
}
