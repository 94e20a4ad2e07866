// What a finding aid said of some words in a field: that they are a name, its role, its authority.
import { firstText, isGroup, showValue, type Value } from '../core/catalogue/value.ts';
import type { PublishedField, PublishedUnit } from './view.ts';

/** The parts of a field with the role `tagging`. `field` is the key of the field that has `text`. */
export type Tag = Readonly<Record<string, string | undefined>> & { readonly text: string };

const NONE: readonly Tag[] = [];

export const taggingField = ({ level }: Pick<PublishedUnit, 'level'>): PublishedField | undefined =>
  level.fields.find(({ role }) => role === 'tagging');

export function tagOf(value: Value): Tag {
  const parts = isGroup(value) ? [...value.parts.keys()].map((key) => [key, firstText(value.parts, key)]) : [];
  const tag = Object.fromEntries(parts) as Tag;
  return { ...tag, text: showValue(tag.text ?? '') };
}

export const tagsIn = (unit: PublishedUnit, key: string): readonly Tag[] =>
  unit.tags?.filter(({ field }) => field === key) ?? NONE;

/** The tag of a whole value. */
export const tagFor = (unit: PublishedUnit, key: string, value: Value): Tag | undefined =>
  unit.tags && tagsIn(unit, key).find(({ text }) => text === showValue(value));
