// What Fondsite writes in `altrender`, so that its own EAD goes back into the fields that it came from.
import type { Embargoes } from '../../../core/catalogue/restrictions/embargo.ts';
import { hash } from 'node:crypto';

/** Made up by the export, and in no record: a label, or a title or span that harvesters need. */
export const DERIVED = 'derived';
export const HEADING = 'heading';
/** On `emph`, where EAD allows no `persname`. */
export const NAME = 'persname';
export const STAFF_ONLY = 'staff_only';

export const FIELD = 'field:';
export const PART = 'part:';
const UNIT = 'fondsite:';

/** What a component's own attributes have no room for. */
export interface UnitMarks extends Embargoes {
  readonly scheme?: string;
  readonly level?: string;
  readonly key?: string;
  readonly address?: string;
  readonly audience?: string;
  readonly authorities?: string;
  /** The fields and parts that are marked internal because of an access rule or another record, and not by anyone's hand. */
  readonly gated?: string;
  /** The file holds one unit within its ancestors, and not the whole collection. */
  readonly extract?: string;
}

export function writeUnitMarks(marks: UnitMarks): string {
  const stated = Object.entries(marks).filter((entry): entry is [string, string] => entry[1] !== undefined);
  return UNIT + new URLSearchParams(stated).toString();
}

export function readUnitMarks(altrender: string | undefined): UnitMarks | undefined {
  return altrender?.startsWith(UNIT)
    ? Object.fromEntries(new URLSearchParams(altrender.slice(UNIT.length)))
    : undefined;
}

/** Harvesters make addresses from it, so it follows from the identifier alone. */
export const componentId = (identifier: string): string => `u${hash('sha256', identifier).slice(0, 16)}`;
