// What narrows the matches: the branch, the chosen facet values, and the range of dates.
import { FACETS, type Facet, type FacetValue } from '../format.ts';
import { SearchFailure, type Results } from '../messages.ts';
import type { Query } from '../query/query.ts';
import { matchDates } from './match-rows.ts';
import type { Scores } from './scores.ts';
import type { Tables } from './tables.ts';

export const facetValueText = (value: FacetValue): string => (typeof value === 'string' ? value : value[0]);

/** The unit at the head of the branch, or undefined for the whole catalogue. */
export async function branchOf({ within }: Query, tables: Tables): Promise<number | undefined> {
  if (within === '') return undefined;
  const unit = (await tables.keys()).indexOf(within);
  if (unit < 0) throw new SearchFailure('branch');
  return unit;
}

async function havingAny(facet: Facet, chosen: readonly string[], tables: Tables): Promise<Uint8Array> {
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

/** A facet's own choices are left out when its values are counted, so that a reader can add another. */
export async function filter(
  matches: Promise<Scores>,
  query: Query,
  tables: Tables,
  except?: Facet | 'dates',
): Promise<Scores> {
  const hasRange = except !== 'dates' && query.from + query.to !== '';
  const [found, { beneath, searchable }, branch, dates, ...masks] = await Promise.all([
    matches,
    tables.tree(),
    branchOf(query, tables),
    hasRange ? tables.mainDates() : undefined,
    ...FACETS.flatMap((facet) =>
      facet !== except && query.facets[facet]?.length ? [havingAny(facet, query.facets[facet], tables)] : [],
    ),
  ]);
  const scores = found.slice();
  for (const mask of [searchable, ...masks, ...(dates ? [matchDates(query.from, query.to, dates, tables)] : [])]) {
    for (let unit = 0; unit < scores.length; unit++) if (!mask[unit]) scores[unit] = 0;
  }
  return branch === undefined ? scores : scores.fill(0, 0, branch).fill(0, branch + (beneath[branch] ?? 0) + 1);
}
