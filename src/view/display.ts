// A scheme's brief and detailed displays, filled for one unit.
import type { Value } from '../core/catalogue/value.ts';
import type { FieldReference } from '../core/schemes/field-reference.ts';
import { fieldOf } from '../core/schemes/scheme.ts';
import type { Label } from '../core/text/label.ts';
import type { PublishedField, PublishedUnit } from './view.ts';

export interface Shown {
  /** Tells one column from another within a level. */
  readonly id: string;
  readonly label: Label;
  readonly field: PublishedField;
  readonly values: readonly Value[];
  /** The unit itself, or the ancestor that the value belongs to. */
  readonly owner: PublishedUnit;
}

/** Undefined where the field is empty, withheld, or belongs to a level that the unit has no ancestor at. */
export function shown(unit: PublishedUnit, { level, key }: FieldReference): Shown | undefined {
  let owner: PublishedUnit | undefined = unit;
  while (level !== undefined && owner && owner.level.key !== level) owner = owner.parent;
  const values = owner?.values.get(key);
  const field = owner && values && fieldOf(owner.level, key);
  if (!owner || !values || !field) return undefined;
  const isAmbiguous = owner !== unit && fieldOf(unit.level, key)?.label.zh === field.label.zh;
  const { zh, en } = owner.level.label;
  const label = isAmbiguous ? { zh: `${zh}${field.label.zh}`, en: `${en}: ${field.label.en}` } : field.label;
  return { id: `${level ?? ''}.${key}`, label, field, values, owner };
}

export function briefDisplay(unit: PublishedUnit): Shown[] {
  return unit.level.brief.map((reference) => shown(unit, reference)).filter((one) => one !== undefined);
}

/** Whether this is the field that heads the unit, and so links to it. */
export function isHeading(unit: PublishedUnit, { owner, field }: Shown): boolean {
  return owner === unit && field.key === unit.level.title;
}
