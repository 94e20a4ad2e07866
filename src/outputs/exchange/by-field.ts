// Most fields of a large catalogue hold a default or a term from a short list, which need be written out only once.
import type { Value } from '../../core/catalogue/value.ts';
import type { PublishedField, PublishedUnit } from '../../view/view.ts';

const MOST_VALUES = 400;
const LONGEST_VALUE = 40;

/** Remembers `write`, whose result must follow from the field, its values and the authorities that they name. */
export function byField<Context, Written>(
  write: (context: Context, unit: PublishedUnit, field: PublishedField) => Written,
): typeof write {
  // Each view has its own field objects, so the cache never mixes two views.
  const known = new WeakMap<PublishedField, Map<Value, Written>>();
  return (context, unit, field) => {
    const values = unit.values.get(field.key);
    const only = values?.length === 1 ? values[0] : undefined;
    const isLong = typeof only === 'string' && only.length > LONGEST_VALUE;
    if (only === undefined || isLong || unit.names.some(({ key, entry }) => entry.record && key === field.key))
      return write(context, unit, field);
    let byValue = known.get(field);
    if (!byValue) {
      byValue = new Map();
      known.set(field, byValue);
    }
    let written = byValue.get(only);
    if (written === undefined) {
      written = write(context, unit, field);
      if (byValue.size < MOST_VALUES) byValue.set(only, written);
    }
    return written;
  };
}
