// A tag repeats its words, so it goes when they do: from the record, or from this view of it.
import { showValues } from '../core/catalogue/value.ts';
import { remembered } from '../core/text/remembered.ts';
import { taggingField, tagOf } from '../view/tagging.ts';
import type { DraftUnit } from '../view/view.ts';

const unspaced = (text: string): string => text.replace(/\s/g, '');
const keys = new WeakMap<DraftUnit['level'], string>();

/** Staff keep the others in the field, where they can be mended. */
export function passTags(unit: DraftUnit, forStaff: boolean): void {
  const key = keys.get(unit.level) ?? taggingField(unit)?.key ?? '';
  keys.set(unit.level, key);
  const written = unit.values.get(key);
  if (!written) return;
  const textOf = remembered((field: string) =>
    field === key ? '' : unspaced(showValues(unit.values.get(field) ?? [])),
  );
  const kept = written.filter((value) => {
    const { field = '', text } = tagOf(value);
    return text !== '' && textOf(field).includes(unspaced(text));
  });
  unit.tags = kept.map(tagOf);
  if (forStaff || kept.length === written.length) return;
  const values = new Map(unit.values).set(key, kept);
  if (kept.length === 0) values.delete(key);
  unit.values = values;
}
