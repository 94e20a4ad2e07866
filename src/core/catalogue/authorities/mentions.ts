// The names, places, subjects and works that a unit's values mention.
import type { FieldDescription } from '../../schemes/scheme.ts';
import { withoutMarks } from '../../text/inline.ts';
import { splitAtNames } from '../../text/name-marks.ts';
import { eachFilled } from '../filled-fields.ts';
import { isGroup, type Value, type Values } from '../value.ts';
import { KINDS_BY_ROLE, MARKED_KINDS, type Kind } from './kinds.ts';

export interface Mention<Field> {
  /** The unit's field, and within it the field or part that holds the name. */
  readonly field: Field;
  readonly holder: Field;
  /** The field's value that it is, or stands in. */
  readonly value: Value;
  readonly name: string;
  readonly kinds: readonly Kind[];
  /** It is a `{#…#}` in running text, and not a value of its own. */
  readonly isMarked: boolean;
}

const NO_NAME = /^[[(（]?(不詳|不明|未詳|佚名|無|殘|unknown|anonymous|n\/a|[?□-]+)[\])）]?$/i;

interface WithParts<Field> extends FieldDescription {
  readonly parts: readonly Field[];
}

/** A group's role is that of its first part. */
export function mentionsIn<Field extends WithParts<Field>>(fields: readonly Field[], values: Values): Mention<Field>[] {
  const mentions: Mention<Field>[] = [];
  const note = (field: Field, holder: Field, value: Value, text: Value): void => {
    if (typeof text !== 'string') return;
    const role = holder.role ?? (holder === field.parts[0] ? field.role : undefined);
    const kinds = role && KINDS_BY_ROLE[role];
    const hasMarks = text.includes('{#');
    if (!kinds && !hasMarks) return;
    const marked = hasMarks
      ? splitAtNames(text)
          .filter(({ isName }) => isName)
          .map((name) => withoutMarks(name.text).trim())
      : [];
    const name = kinds && withoutMarks(text);
    if (kinds && name && !NO_NAME.test(name))
      mentions.push({ field, holder, value, name, kinds, isMarked: marked[0] === name });
    for (const inner of marked)
      if (inner !== name && inner !== '')
        mentions.push({ field, holder, value, name: inner, kinds: MARKED_KINDS, isMarked: true });
  };
  eachFilled(fields, values, (field, own) => {
    for (const value of own) {
      if (!isGroup(value)) note(field, field, value, value);
      else
        for (const part of field.parts)
          for (const text of value.parts.get(part.key) ?? []) note(field, part, value, text);
    }
  });
  return mentions;
}
