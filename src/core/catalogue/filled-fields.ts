import type { Value, Values } from './value.ts';

const byKey = new WeakMap<object, ReadonlyMap<string, unknown>>();

/** Visits the fields that have values. A level has several times more fields than a record fills. */
export function eachFilled<Field extends { readonly key: string }>(
  fields: readonly Field[],
  values: Values,
  visit: (field: Field, own: readonly Value[]) => void,
): void {
  let known = byKey.get(fields) as ReadonlyMap<string, Field> | undefined;
  if (!known) {
    known = new Map(fields.map((field) => [field.key, field]));
    byKey.set(fields, known);
  }
  values.forEach((own, key) => {
    const field = known.get(key);
    if (field) visit(field, own);
  });
}
