// A scheme's brief and detailed displays, filled for one unit.
import { message, type Phrase } from '../i18n/message.ts';
import { nameInFiles } from '../i18n/label.ts';
import { isGroup, showValues, type Value } from '../core/catalogue/value.ts';
import type { FieldReference } from '../core/schemes/field-reference.ts';
import { fieldOf } from '../core/schemes/scheme.ts';
import type { PublishedField, PublishedUnit } from './view.ts';
import { containerFields, type Whereabouts } from './containers.ts';

export interface Shown {
  /** Tells one column from another within a level. */
  readonly id: string;
  readonly label: Phrase;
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
  const own = owner === unit ? undefined : fieldOf(unit.level, key);
  const isAmbiguous = own !== undefined && nameInFiles(own.label) === nameInFiles(field.label);
  const label = isAmbiguous
    ? message('site.fieldOfLevel', { level: owner.level.label, field: field.label })
    : field.label;
  return { id: `${level ?? ''}.${key}`, label, field, values, owner };
}

/** What stands in a brief display for its fields for containers. */
export function briefWhereabouts(unit: PublishedUnit): Whereabouts | undefined {
  const { level, whereabouts } = unit;
  const isListed =
    whereabouts && containerFields(level).some((field) => level.brief.some(({ key }) => key === field.key));
  return isListed ? whereabouts : undefined;
}

export function briefDisplay(unit: PublishedUnit): Shown[] {
  const entries = unit.level.brief.map((reference) => shown(unit, reference)).filter((one) => one !== undefined);
  return unit.whereabouts ? entries.filter(({ field }) => !containerFields(unit.level).includes(field)) : entries;
}

/** Whether this is the field that heads the unit, and so links to it. */
export function isHeading(unit: PublishedUnit, { owner, field }: Shown): boolean {
  return owner === unit && field.key === unit.level.title;
}

/** A field with the role `labelled` has a row for each of its values, whose first part is the row's label. */
export function underOwnHeadings(row: Shown): Shown[] {
  const [heading, text] = row.field.parts;
  if (!heading || !text) return [row];
  return row.values.filter(isGroup).map(({ parts }) => ({
    ...row,
    label: showValues(parts.get(heading.key) ?? []) || row.label,
    field: { ...text, internal: row.field.internal || text.internal },
    values: parts.get(text.key) ?? [],
  }));
}
