// The units that an import will create or update, with all that the rows say of each.
import type { EmbargoKey } from '../../core/catalogue/restrictions/embargo.ts';
import type { Unit } from '../../core/catalogue/unit.ts';
import type { Field, Level, Scheme } from '../../core/schemes/scheme.ts';
import type { Plain } from '../../core/yaml/node.ts';
import type { SourceRow } from './readers/table.ts';

/** The value that one row gives one field. */
export interface StatedValue {
  readonly value: Plain;
  readonly row: SourceRow;
  /** The row describes this unit, and does not merely lie beneath it. */
  readonly isOwn: boolean;
  readonly isWithheld: boolean;
  /** The scheme or an ancestor supplies the same, so a new record need not say it. */
  readonly isImplied?: boolean;
  /** It was edited from the record's present value, which therefore needs no keeping. */
  readonly isEdit?: boolean;
}

/** An empty value is an emptied cell, which lifts nothing. */
export interface StatedEmbargo {
  readonly key: EmbargoKey;
  readonly value: string;
  readonly row: SourceRow;
}

export interface Placing {
  readonly scheme: Scheme;
  readonly level: Level;
  readonly identifier: string;
  /** Its file or folder, if it is new. */
  readonly name: string;
  readonly existing?: Unit;
}

export class PlannedUnit implements Placing {
  readonly scheme: Scheme;
  readonly level: Level;
  readonly identifier: string;
  readonly name: string;
  readonly existing?: Unit;
  parent?: PlannedUnit;
  readonly children: PlannedUnit[] = [];
  readonly rows: SourceRow[] = [];
  readonly claims = new Map<Field, StatedValue[]>();
  /** The fields that an existing record is to lose. */
  readonly cleared = new Map<Field, StatedValue>();
  /** The keys of the fields that its source has a place for, so that lacking one says something. */
  readonly covered = new Set<string>();
  readonly audiences: StatedValue[] = [];
  readonly embargoes: StatedEmbargo[] = [];
  /** The units that rows put it under, other than its parent. It stays where it is, and takes their restrictions. */
  readonly otherParents: (readonly [PlannedUnit, SourceRow])[] = [];
  readonly staffOnly = new Map<string, Set<string>>();
  /** What is written only where neither a row nor the present record says otherwise. */
  readonly presets = new Map<string, string>();
  /** Its identifier was made up, and says nothing of its order. */
  isProvisional = false;
  /** What the classification table calls it. */
  listedName: string | undefined;
  /** Its identifier is a key of its own, and no reference code. */
  isKeyed = false;
  /** It is a collection that has its name from the file, which names none. */
  isNamedAfterFile = false;
  /** Its source keeps it from the public, perhaps for an ancestor's sake. */
  isInternal = false;
  /** A sync has put it under another parent than its record has. */
  isMoved = false;
  /** Addresses that now lead to it, as `collection/address`. */
  readonly formerPlaces: string[] = [];
  /** Its record is to go by the code that it is now given, and no longer by `identifier`. */
  isRecoded = false;
  address: string | undefined;
  authorities: string | undefined;
  /** Its children, where the source says in what order they stand. */
  order: readonly PlannedUnit[] | undefined;

  constructor({ scheme, level, identifier, name, existing }: Placing, parent?: PlannedUnit) {
    this.scheme = scheme;
    this.level = level;
    this.identifier = identifier;
    this.name = name;
    this.existing = existing;
    this.parent = parent;
    parent?.children.push(this);
  }

  get lineage(): PlannedUnit[] {
    return [...(this.parent?.lineage ?? []), this];
  }

  /** What goes under `staff_only` in a new record. */
  get kept(): Map<string, Plain> {
    return new Map(
      [...this.staffOnly].map(([name, texts]) => [name, texts.size === 1 ? [...texts].join('') : [...texts]]),
    );
  }

  /** By key, since each level has a `Field` of its own for it. */
  claimsFor(key: string): StatedValue[] {
    let found: StatedValue[] = [];
    for (const [field, claims] of this.claims) if (field.key === key) found = found.concat(claims);
    return found;
  }

  claim(field: Field, claim: StatedValue): void {
    const claims = this.claims.get(field);
    if (claims) claims.push(claim);
    else this.claims.set(field, [claim]);
  }

  keep(name: string, text: string): void {
    this.staffOnly.set(name, (this.staffOnly.get(name) ?? new Set<string>()).add(text));
  }

  keepRemarks(): void {
    for (const { remarks = [] } of this.rows) for (const [name, text] of remarks) this.keep(name, text);
  }
}

/** Its record's file has to move. */
export const isRelocated = ({ isMoved, parent }: PlannedUnit): boolean =>
  isMoved || (parent !== undefined && isRelocated(parent));

export const firstRowUnder = ({ rows: [row], children: [child] }: PlannedUnit): SourceRow | undefined =>
  row ?? (child && firstRowUnder(child));

/** One collection's planned units and present units, by identifier. */
export class PlannedCollection {
  readonly plannedUnits = new Map<string, PlannedUnit>();
  readonly #existing = new Map<string, { unit: Unit; parent?: Unit }>();
  readonly top: PlannedUnit;
  /** Whether its source is the whole collection, if the kind of file says. */
  isWhole: boolean | undefined;

  constructor(top: Placing) {
    const note = (unit: Unit, parent?: Unit): void => {
      this.#existing.set(unit.identifier, { unit, parent });
      for (const child of unit.children) note(child, unit);
    };
    if (top.existing) note(top.existing);
    this.top = new PlannedUnit(top);
    this.plannedUnits.set(top.identifier, this.top);
  }

  get units(): Unit[] {
    return [...this.#existing.values()].map(({ unit }) => unit);
  }

  existing(identifier: string): Unit | undefined {
    return this.#existing.get(identifier)?.unit;
  }

  has(identifier: string): boolean {
    return this.plannedUnits.has(identifier) || this.#existing.has(identifier);
  }

  /** The planned unit of a unit that is already planned, or already in the catalogue. */
  find(identifier: string): PlannedUnit | undefined {
    const planned = this.plannedUnits.get(identifier);
    const { unit, parent } = this.#existing.get(identifier) ?? {};
    if (planned || !unit || !parent) return planned;
    return this.add(
      { scheme: unit.scheme, level: unit.level, identifier, name: '', existing: unit },
      this.find(parent.identifier) ?? this.top,
    );
  }

  /** Gives whether it could: nothing can lie beneath itself. */
  move(plannedUnit: PlannedUnit, parent: PlannedUnit): boolean {
    if (!plannedUnit.parent || parent.lineage.includes(plannedUnit)) return false;
    this.remove(plannedUnit);
    this.plannedUnits.set(plannedUnit.identifier, plannedUnit);
    plannedUnit.parent = parent;
    plannedUnit.isMoved =
      plannedUnit.existing !== undefined && !parent.existing?.children.includes(plannedUnit.existing);
    parent.children.push(plannedUnit);
    return true;
  }

  /** Takes back a new planned unit that has no children. */
  remove(plannedUnit: PlannedUnit): void {
    this.plannedUnits.delete(plannedUnit.identifier);
    const { parent } = plannedUnit;
    parent?.children.splice(parent.children.indexOf(plannedUnit), 1);
    if (parent) parent.order &&= parent.order.filter((child) => child !== plannedUnit);
  }

  add(placing: Placing, parent: PlannedUnit): PlannedUnit {
    const plannedUnit = new PlannedUnit(placing, parent);
    this.plannedUnits.set(placing.identifier, plannedUnit);
    return plannedUnit;
  }
}
