// The figures behind the charts of the holdings.
import { widen, yearOf, type Span } from '../../core/dates/archival-date.ts';
import type { PublishedUnit } from '../../view/view.ts';
import { isDigitised, isOnline } from '../../view/online.ts';

export const COPIES = ['online', 'offline', 'original'] as const;
type Copy = (typeof COPIES)[number];

export type Tally = Record<Copy | 'records', number>;

export interface Decade {
  readonly year: number;
  readonly count: number;
  /** Empty decades before it are left out. */
  readonly isAfterGap: boolean;
}

export interface HoldingsFigures {
  /** The largest first. */
  readonly collections: readonly (Tally & { readonly top: PublishedUnit })[];
  readonly decades: readonly Decade[];
  readonly undated: number;
  readonly span?: Span;
}

const MOST_EMPTY_DECADES = 2;

/** The scans of a file are those of its items too. */
function copyOf(unit: PublishedUnit, above: Copy): Copy {
  if (isOnline(unit)) return 'online';
  return isDigitised(unit) ? 'offline' : above;
}

function decadesOf(counts: ReadonlyMap<number, number>): Decade[] {
  const years = [...counts.keys()].sort((a, b) => a - b);
  return years.flatMap((year, at) => {
    const empty = (year - (years[at - 1] ?? year - 10)) / 10 - 1;
    const isAfterGap = empty > MOST_EMPTY_DECADES;
    const before = Array.from({ length: isAfterGap ? 0 : empty }, (_, step) => year - (empty - step) * 10);
    return [...before, year].map((one) => ({ year: one, count: counts.get(one) ?? 0, isAfterGap }));
  });
}

export function sumOf(tallies: readonly Tally[]): Tally {
  const sum = (key: keyof Tally): number => tallies.reduce((total, tally) => total + tally[key], 0);
  return { records: sum('records'), online: sum('online'), offline: sum('offline'), original: sum('original') };
}

/** Never rounds a small share to 0%, or a large one to 100%. */
export function percentage(part: number, whole: number): string {
  const share = whole === 0 ? 0 : Math.round((100 * part) / whole);
  return share === 0 && part > 0 ? '<1%' : share === 100 && part < whole ? '>99%' : `${share}%`;
}

/** Only units with no children are counted, so that nothing is counted twice. */
export function holdingsFigures(tops: readonly PublishedUnit[]): HoldingsFigures {
  const counts = new Map<number, number>();
  let undated = 0;
  const collections = tops.map((top) => {
    const tally = { top, ...sumOf([]) };
    const visit = (unit: PublishedUnit, above: Copy): void => {
      // A picture on a collection's own page is no copy of what it holds.
      const copy = unit === top && unit.children.length > 0 ? above : copyOf(unit, above);
      for (const child of unit.children) visit(child, copy);
      if (unit.children.length > 0) return;
      tally.records++;
      tally[copy]++;
      const decade = unit.span && Math.floor(yearOf(unit.span.start) / 10) * 10;
      if (decade === undefined) undated++;
      else counts.set(decade, (counts.get(decade) ?? 0) + 1);
    };
    visit(top, 'original');
    return tally;
  });
  return {
    collections: collections.sort((a, b) => b.records - a.records),
    decades: decadesOf(counts),
    span: tops.map(({ span }) => span).reduce(widen, undefined),
    undated,
  };
}
