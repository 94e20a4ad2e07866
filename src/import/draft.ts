// The units that an import will create or update, with all that the rows say of each.
import type { EmbargoKey } from '../catalogue/restrictions/embargo.ts';
import type { Unit } from '../catalogue/unit.ts';
import type { Field, Level, Scheme } from '../schemes/scheme.ts';
import type { Plain } from '../yaml/node.ts';
import type { Row } from './table.ts';

/** One row's word on one field. */
export interface Claim {
  readonly value: Plain;
  readonly row: Row;
  /** The row describes this unit, and does not merely lie beneath it. */
  readonly isOwn: boolean;
  readonly isWithheld: boolean;
  /** The scheme or an ancestor supplies the same, so a new record need not say it. */
  readonly isImplied?: boolean;
  /** It was edited from the record's present value, which therefore needs no keeping. */
  readonly isEdit?: boolean;
}

/** An empty value is an emptied cell, which lifts nothing. */
export interface EmbargoClaim {
  readonly key: EmbargoKey;
  readonly value: string;
  readonly row: Row;
}

export interface Placing {
  readonly scheme: Scheme;
  readonly level: Level;
  readonly identifier: string;
  /** Its file or folder, if it is new. */
  readonly name: string;
  readonly existing?: Unit;
}

export class Draft implements Placing {
  readonly scheme: Scheme;
  readonly level: Level;
  readonly identifier: string;
  readonly name: string;
  readonly existing?: Unit;
  readonly parent?: Draft;
  readonly children: Draft[] = [];
  readonly rows: Row[] = [];
  readonly claims = new Map<Field, Claim[]>();
  /** The fields that an existing record is to lose. */
  readonly cleared = new Map<Field, Claim>();
  readonly audiences: Claim[] = [];
  readonly embargoes: EmbargoClaim[] = [];
  /** The units that rows put it under, other than its parent. It stays where it is, and takes their restrictions. */
  readonly otherParents: (readonly [Draft, Row])[] = [];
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
  address: string | undefined;
  authorities: string | undefined;
  /** Its children, where the source says in what order they stand. */
  order: readonly Draft[] | undefined;

  constructor({ scheme, level, identifier, name, existing }: Placing, parent?: Draft) {
    [this.scheme, this.level, this.identifier, this.name, this.existing, this.parent] = [
      scheme,
      level,
      identifier,
      name,
      existing,
      parent,
    ];
    parent?.children.push(this);
  }

  get lineage(): Draft[] {
    return [...(this.parent?.lineage ?? []), this];
  }

  /** What goes under `staff_only` in a new record. */
  get kept(): Map<string, Plain> {
    return new Map(
      [...this.staffOnly].map(([name, texts]) => [name, texts.size === 1 ? [...texts].join('') : [...texts]]),
    );
  }

  claim(field: Field, claim: Claim): void {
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

export const firstRowUnder = ({ rows: [row], children: [child] }: Draft): Row | undefined =>
  row ?? (child && firstRowUnder(child));

/** One collection's drafts and present units, by identifier. */
export class Branches {
  readonly drafts = new Map<string, Draft>();
  readonly #existing = new Map<string, { unit: Unit; parent?: Unit }>();
  readonly top: Draft;

  constructor(top: Placing) {
    const note = (unit: Unit, parent?: Unit): void => {
      this.#existing.set(unit.identifier, { unit, parent });
      for (const child of unit.children) note(child, unit);
    };
    if (top.existing) note(top.existing);
    this.top = new Draft(top);
    this.drafts.set(top.identifier, this.top);
  }

  get units(): Unit[] {
    return [...this.#existing.values()].map(({ unit }) => unit);
  }

  existing(identifier: string): Unit | undefined {
    return this.#existing.get(identifier)?.unit;
  }

  has(identifier: string): boolean {
    return this.drafts.has(identifier) || this.#existing.has(identifier);
  }

  /** The draft of a unit that is already planned, or already in the catalogue. An import moves none. */
  find(identifier: string): Draft | undefined {
    const planned = this.drafts.get(identifier);
    const { unit, parent } = this.#existing.get(identifier) ?? {};
    if (planned || !unit || !parent) return planned;
    return this.add(
      { scheme: unit.scheme, level: unit.level, identifier, name: '', existing: unit },
      this.find(parent.identifier) ?? this.top,
    );
  }

  /** Takes back a new draft that has no children. */
  remove(draft: Draft): void {
    this.drafts.delete(draft.identifier);
    const { parent } = draft;
    parent?.children.splice(parent.children.indexOf(draft), 1);
    if (parent) parent.order &&= parent.order.filter((child) => child !== draft);
  }

  add(placing: Placing, parent: Draft): Draft {
    const draft = new Draft(placing, parent);
    this.drafts.set(placing.identifier, draft);
    return draft;
  }
}
