// A role may be kept from seeing some fields.
import type { Catalogue } from '../../core/catalogue/catalogue.ts';
import type { ScanClaim } from '../../core/catalogue/scans/claims.ts';
import type { Unit } from '../../core/catalogue/unit.ts';

export const withoutKeys = <Value>(
  values: Readonly<Record<string, Value>>,
  hidden: readonly string[],
): Record<string, Value> => Object.fromEntries(Object.entries(values).filter(([key]) => !hidden.includes(key)));

/** For a report or a summary. Its scans go too, where a hidden field names them. */
export function withoutFields(catalogue: Catalogue, hidden: readonly string[]): Catalogue {
  if (hidden.length === 0) return catalogue;
  const claims = new Map<Unit, readonly ScanClaim[]>();
  const copyOf = (unit: Unit): Unit => {
    const copy = {
      ...unit,
      values: new Map([...unit.values].filter(([key]) => !hidden.includes(key))),
      children: unit.children.map(copyOf),
    };
    const own = catalogue.claims.get(unit)?.filter(({ field }) => !hidden.includes(field.key));
    if (own?.length) claims.set(copy, own);
    return copy;
  };
  return {
    ...catalogue,
    claims,
    collections: catalogue.collections.map(({ slug, top }) => ({ slug, top: copyOf(top) })),
  };
}
