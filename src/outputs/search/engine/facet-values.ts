import { FACETS, type Facet, type FacetValue } from '../format.ts';
import type { Results } from '../messages.ts';
import type { Query } from '../query/query.ts';
import type { Tables } from './tables.ts';

export const facetValueText = (value: FacetValue): string => (typeof value === 'string' ? value : value[0]);

export async function havingAny(facet: Facet, chosen: readonly string[], tables: Tables): Promise<Uint8Array> {
  const [values, members] = await tables.facet(facet);
  const mask = new Uint8Array(tables.manifest.units);
  values.forEach(
    (value, at) =>
      chosen.includes(facetValueText(value)) &&
      members[at]?.forEach((unit) => {
        mask[unit] = 1;
      }),
  );
  return mask;
}

export async function chosenNames({ facets }: Query, tables: Tables): Promise<Results['chosen']> {
  const entries = FACETS.filter((facet) => facets[facet]?.length).map(async (facet) => {
    const [values] = await tables.facet(facet);
    const named = values
      .filter((value) => typeof value !== 'string')
      .filter(([value]) => facets[facet]?.includes(value));
    return [facet, Object.fromEntries(named)] as const;
  });
  return Object.fromEntries(await Promise.all(entries));
}
