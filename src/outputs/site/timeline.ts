// A life, its offices and its records on one axis of years. Positions are percentages of the axis.
import { isDate, isGroup, showValue } from '../../core/catalogue/value.ts';
import { yearOf } from '../../core/dates/archival-date.ts';
import type { IndexEntry } from '../../view/view.ts';

interface Stretch {
  readonly x: number;
  readonly width: number;
}

export interface Timeline {
  readonly ticks: readonly { readonly year: number; readonly x: number }[];
  /** The life has no name. */
  readonly periods: readonly (Stretch & { readonly name?: string; readonly years: string })[];
  readonly bars: readonly (Stretch & { readonly years: string; readonly count: number; readonly share: number })[];
}

const MOST_BARS = 60;
const MOST_TICKS = 6;

const stepFor = (years: number, most: number): number =>
  [1, 2, 5, 10, 20, 50, 100, 200].find((step) => years / step <= most) ?? 500;
const yearsText = (from: number, to: number): string => (from === to ? String(from) : `${from}–${to}`);

/** Undefined where there is too little to draw. */
export function timelineOf(entry: IndexEntry): Timeline | undefined {
  const { life, record, units } = entry;
  const dated = [...(record?.values.values() ?? [])]
    .flat()
    .filter(isGroup)
    .flatMap(({ parts }) => {
      const [name, ...rest] = [...parts.values()].flat();
      const { start = 0, end = 0 } = rest.find(isDate) ?? {};
      return name && yearOf(start || end)
        ? [{ name: showValue(name), from: yearOf(start || end), to: yearOf(end || start) }]
        : [];
    });
  const lived = life.start && life.end ? [{ name: undefined, from: yearOf(life.start), to: yearOf(life.end) }] : [];
  const periods = [...lived, ...dated.sort((a, b) => a.from - b.from)];
  const years = units.flatMap(({ span }) => (span ? yearOf(span.start) : []));
  const all = [...new Set([...years, ...periods.flatMap(({ from, to }) => [from, to])])];
  if (all.length < 2 || entry.index === 'works') return undefined;
  const low = Math.min(...all);
  const high = Math.max(...all) + 1;
  const tick = stepFor(high - low, MOST_TICKS);
  const first = Math.floor(low / tick) * tick;
  const last = Math.ceil(high / tick) * tick;
  const at = (year: number): number => Math.round(((year - first) / (last - first)) * 1000) / 10;
  const stretch = (from: number, to: number): Stretch => ({
    x: at(from),
    width: Math.round((at(Math.min(to + 1, last)) - at(from)) * 10) / 10,
  });
  const bin = stepFor(last - first, MOST_BARS);
  const counts = new Map<number, number>();
  for (const year of years)
    counts.set(year - ((year - first) % bin), (counts.get(year - ((year - first) % bin)) ?? 0) + 1);
  const most = Math.max(...counts.values());
  return {
    ticks: Array.from({ length: (last - first) / tick }, (_, step) => ({
      year: first + step * tick,
      x: at(first + step * tick),
    })),
    periods: periods.map(({ name, from, to }) => ({ name, years: yearsText(from, to), ...stretch(from, to) })),
    bars: [...counts]
      .sort(([a], [b]) => a - b)
      .map(([year, count]) => ({
        ...stretch(year, year + bin - 1),
        ...{ count, years: yearsText(year, year + bin - 1), share: Math.max(8, Math.round((count / most) * 100)) },
      })),
  };
}
