// What narrows the matches: the branch, the chosen facet values, and the range of dates.
import { FACETS, type Facet } from '../format.ts';
import { SearchFailure } from '../messages.ts';
import { hasRange, type Query } from '../query/query.ts';
import { havingAny } from './facet-values.ts';
import { datesFor, datingUnits, matchDates, rangeOf } from './match-dates.ts';
import type { Scores } from './scores.ts';
import type { Tables } from './tables.ts';

/** The unit at the head of the branch, or undefined for the whole catalogue. */
export async function branchOf({ within }: Query, tables: Tables): Promise<number | undefined> {
  if (within === '') return undefined;
  const unit = (await tables.keys()).indexOf(within);
  if (unit < 0) throw new SearchFailure('branch');
  return unit;
}

async function inRange({ from, to, parentDates }: Query, tables: Tables): Promise<Scores> {
  const [range, dates, dating] = await Promise.all([
    rangeOf(from, to),
    datesFor(from, to, tables),
    parentDates && datingUnits(tables),
  ]);
  const fitting = matchDates(range, dates, tables.manifest.units);
  return dating ? fitting.map((_, unit) => fitting[dating[unit] ?? -1] ?? 0) : fitting;
}

/** A facet's own choices are left out when its values are counted, so that a reader can add another. */
export async function filter(
  matches: Promise<Scores>,
  query: Query,
  tables: Tables,
  except?: Facet | 'dates',
): Promise<Scores> {
  const [found, { beneath, searchable }, branch, ...masks] = await Promise.all([
    matches,
    tables.tree(),
    branchOf(query, tables),
    ...(except !== 'dates' && hasRange(query) ? [inRange(query, tables)] : []),
    ...FACETS.flatMap((facet) =>
      facet !== except && query.facets[facet]?.length ? [havingAny(facet, query.facets[facet], tables)] : [],
    ),
  ]);
  const scores = found.slice();
  // A level that is not searchable may still have documents.
  for (const mask of query.documents ? masks : [searchable, ...masks]) {
    for (let unit = 0; unit < scores.length; unit++) if (!mask[unit]) scores[unit] = 0;
  }
  return branch === undefined ? scores : scores.fill(0, 0, branch).fill(0, branch + (beneath[branch] ?? 0) + 1);
}
