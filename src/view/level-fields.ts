// Picks fields of a level once for the level, and not once for each of its units.
import { isGroup, showValue } from '../core/catalogue/value.ts';
import type { FieldRole } from '../core/schemes/scheme.ts';
import { groupBy } from '../core/text/group-by.ts';
import { rememberedWeakly } from '../core/text/remembered.ts';
import type { PublishedField, PublishedLevel, PublishedUnit } from './view.ts';

type FieldPicker = (level: PublishedLevel) => readonly PublishedField[];

export const fieldsWhere = (test: (field: PublishedField, level: PublishedLevel) => unknown): FieldPicker =>
  rememberedWeakly((level: PublishedLevel) => level.fields.filter((field) => test(field, level)));

const NONE: readonly PublishedField[] = [];
const byRole = rememberedWeakly((level: PublishedLevel) => groupBy(level.fields, ({ role }) => role));

export const fieldsWithRole = (level: PublishedLevel, role: FieldRole): readonly PublishedField[] =>
  byRole(level).get(role) ?? NONE;

export const isCreator = ({ dc, parts }: PublishedField): boolean => (dc ?? parts[0]?.dc) === 'creator';

export const creatorFields = fieldsWhere(isCreator);

/** The names in a field. A group is named by its first part. */
export function namesInField({ values }: PublishedUnit, { key }: PublishedField): string[] {
  return (
    values.get(key)?.map((value) => showValue((isGroup(value) && [...value.parts.values()][0]?.[0]) || value)) ?? []
  );
}

/** Whether the level's detailed display has this field of its own. */
export const isInDetail = ({ detail }: PublishedLevel, key: string): boolean =>
  detail.some((reference) => reference.key === key && !reference.level);
