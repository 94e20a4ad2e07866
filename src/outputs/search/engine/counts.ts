// Exact counts of the results by facet value, by branch and by year.
import { yearOf } from '../../../core/dates/archival-date.ts';
import type { Facet, FacetValue } from '../format.ts';
import type { YearBar, Counts, FacetRequest, Undated } from '../messages.ts';
import { facetValueText } from './facet-values.ts';
import { datingUnits } from './match-dates.ts';
import { findPhrase } from '../query/phrase.ts';
import { tokenize } from '../../../core/text/tokens.ts';
import { namesIn } from '../../../i18n/label.ts';
import { loadSummary } from './hits.ts';
import type { Scores } from './scores.ts';
import { knownPart, type Tables } from './tables.ts';

const MOST_BARS = 30;
const BAR_YEARS = [1, 2, 5, 10, 25, 50, 100, 250, 500];

export async function countFacet(
  scores: Scores,
  facet: Facet,
  chosen: readonly string[],
  { limit, sought }: FacetRequest,
  tables: Tables,
): Promise<Counts> {
  const [values, members] = await tables.facet(facet);
  const phrase = { tokens: tokenize(sought, tables.variants), isPrefix: true, exact: false };
  const fits = (value: FacetValue): boolean =>
    phrase.tokens.length === 0 ||
    (typeof value === 'string' ? [value] : namesIn(value[1])).some(
      (name) => findPhrase(tokenize(name, tables.variants), phrase).length > 0,
    );
  const counted: { at: number; count: number; isChosen: boolean }[] = [];
  values.forEach((value, at) => {
    let count = 0;
    for (const unit of members[at] ?? []) if (scores[unit]) count++;
    const isChosen = chosen.includes(facetValueText(value));
    if ((count > 0 && fits(value)) || isChosen) counted.push({ at, count, isChosen });
  });
  counted.sort((a, b) => b.count - a.count || a.at - b.at);
  const top = counted
    .filter(({ isChosen }, place) => place < limit || isChosen)
    .map(({ at, count }) => {
      const value = values[at] ?? '';
      return { value: facetValueText(value), name: typeof value === 'string' ? value : value[1], count };
    });
  return { top, more: top.length < counted.length };
}

/** The children of `head` that hold others. Where the results all lie in one, that one's children instead. */
export async function countBranches(
  scores: Scores,
  head: number | undefined,
  limit: number,
  tables: Tables,
): Promise<Counts> {
  const { beneath } = await tables.tree();
  const end = head === undefined ? scores.length : head + (beneath[head] ?? 0) + 1;
  const counted: { unit: number; count: number }[] = [];
  let total = 0;
  for (let unit = (head ?? -1) + 1; unit < end;) {
    const child = unit;
    const next = unit + (beneath[unit] ?? 0) + 1;
    let count = 0;
    for (; unit < next; unit++) if (scores[unit]) count++;
    total += count;
    if (count > 0 && beneath[child]) counted.push({ unit: child, count });
  }
  const [only] = counted;
  if (only?.count === total) return countBranches(scores, only.unit, limit, tables);
  // The collections have a facet of their own.
  if (head === undefined) return { top: [], more: false };
  const top = await Promise.all(
    counted
      .sort((a, b) => b.count - a.count || a.unit - b.unit)
      .slice(0, limit)
      .map(async ({ unit, count }) => {
        const { key, title } = (await loadSummary(unit, tables)).summary;
        return { value: key, name: title, count };
      }),
  );
  return { top, more: counted.length > limit };
}

/** Of the matches that have no date: how many the range hides, and how many have a dated unit above them. */
export async function countUndated(matches: Scores, results: Scores, tables: Tables): Promise<Undated> {
  const dating = await datingUnits(tables);
  let hidden = 0;
  let datedAbove = 0;
  for (let unit = 0; unit < matches.length; unit++) {
    if (!matches[unit] || dating[unit] === unit) continue;
    if (!results[unit]) hidden++;
    if (dating[unit] !== -1) datedAbove++;
  }
  return { hidden, datedAbove };
}

/** A bar counts the results that choosing it would leave. */
export async function countYears(scores: Scores, parentDates: boolean, tables: Tables): Promise<YearBar[]> {
  const [{ units, firsts, lasts }, dating] = await Promise.all([tables.years(), parentDates && datingUnits(tables)]);
  // How many results each unit's dates stand for.
  const weights = new Uint32Array(scores.length);
  for (let unit = 0; unit < scores.length; unit++) {
    const owner = dating ? (dating[unit] ?? -1) : unit;
    if (scores[unit] && owner >= 0) weights[owner] = (weights[owner] ?? 0) + 1;
  }
  const eachDate = (visit: (unit: number, first: number, last: number) => void): void =>
    units.forEach((unit, at) => weights[unit] && visit(unit, firsts[at] ?? 0, lasts[at] ?? 0));
  let least = Infinity;
  let most = -Infinity;
  eachDate((_, first, last) => {
    const { start, end } = knownPart(first, last);
    least = Math.min(least, yearOf(start));
    most = Math.max(most, yearOf(end));
  });
  if (least > most) return [];
  const width = BAR_YEARS.find((years) => Math.floor(most / years) - Math.floor(least / years) < MOST_BARS) ?? 1000;
  const barOf = (year: number): number => Math.floor(year / width) - Math.floor(least / width);
  const counts = new Uint32Array(barOf(most) + 1);
  // A unit's dates lie together, so this keeps it from being counted twice in one bar.
  const latestCounted = new Int32Array(counts.length).fill(-1);
  eachDate((unit, first, last) => {
    const lastBar = barOf(Math.min(most, yearOf(last)));
    for (let bar = barOf(Math.max(least, yearOf(first))); bar <= lastBar; bar++) {
      if (latestCounted[bar] !== unit) counts[bar] = (counts[bar] ?? 0) + (weights[unit] ?? 0);
      latestCounted[bar] = unit;
    }
  });
  const start = Math.floor(least / width) * width;
  // There is no year 0.
  const bars = [...counts].map((count, bar) => ({
    from: start + bar * width || 1,
    to: start + (bar + 1) * width - 1,
    count,
  }));
  return bars.filter(({ to }) => to !== 0);
}
