import type { Level, Scheme } from '../schemes/scheme.ts';
import type { Embargoes } from './restrictions/embargo.ts';
import type { Restriction } from './restrictions/restriction.ts';
import type { Values } from './value.ts';

/** `who` is empty for someone whom the staff file does not list. */
export interface Update {
  readonly who: string;
  readonly day: number;
}

/** A unit of description, checked and with all that can be derived. It still holds what is restricted. */
export interface Unit {
  readonly scheme: Scheme;
  readonly level: Level;
  readonly identifier: string;
  readonly formerIdentifiers: readonly string[];
  /** Its folder under the collection's address; empty for the top unit. */
  readonly address: string;
  /** Where it lay before, as `collection/address`. */
  readonly movedFrom: readonly string[];
  /** Its record, or its folder if it has none. */
  readonly file: string;
  readonly hasRecord: boolean;
  readonly values: Values;
  /** The record's own `audience`, as written. */
  readonly audience?: string;
  readonly embargoes?: Embargoes;
  /** What closes it or its images, apart from `audience` and the scheme's access fields. */
  readonly restrictions: readonly Restriction[];
  /** Only once the cataloguing record has been filled in from git. */
  readonly updates?: readonly Update[];
  readonly position?: number;
  /** The ids of the authorities that it means, where a name could be several. */
  readonly authorities: readonly string[];
  /** What the record keeps under `staff_only`. */
  readonly staffOnly: readonly (readonly [name: string, values: readonly string[]])[];
  readonly children: Unit[];
}

export interface Collection {
  readonly slug: string;
  readonly top: Unit;
}
