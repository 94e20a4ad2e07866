import { showDate, type ArchivalDate } from '../dates/archival-date.ts';
import { withoutMarks } from '../text/inline.ts';

/** Parts that repeat together, such as a signatory's name and title. */
export interface Group {
  readonly kind: 'group';
  readonly parts: Values;
  /** In a view: the parts that an authority supplied. */
  readonly filled?: readonly string[];
  /** In the staff view: the parts that the public does not see in this one group. */
  readonly internal?: readonly string[];
}

export type Value = string | ArchivalDate | Group;

/** By field key. A field with no value has no entry. */
export type Values = ReadonlyMap<string, readonly Value[]>;

export const isDate = (value: Value): value is ArchivalDate => typeof value !== 'string' && value.kind === 'date';
export const isGroup = (value: Value): value is Group => typeof value !== 'string' && value.kind === 'group';

export function firstText(values: Values, key: string): string | undefined {
  const value = values.get(key)?.[0];
  return typeof value === 'string' ? value : undefined;
}

/** The comma that suits the script of what it separates. */
export function commaFor(texts: readonly string[]): string {
  return texts.some((text) => /\p{Script=Han}/u.test(text)) ? '，' : ', ';
}

/** Several values on one line. */
export function showValues(values: readonly Value[]): string {
  if (values.length === 1) return showValue(values[0] ?? '');
  const texts = values.map(showValue);
  return texts.join(commaFor(texts) === '，' ? '；' : '; ');
}

/** A value as a reader sees it. */
export function showValue(value: Value): string {
  if (typeof value === 'string') return withoutMarks(value);
  if (value.kind === 'date') return withoutMarks(showDate(value));
  const parts = [...value.parts.values()].flat().map(showValue);
  return parts.join(commaFor(parts));
}
