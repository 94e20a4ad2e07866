// The tables that Pagefind has no place for: the tree, identifiers and dates.
import { unitKey } from '../../../view/addresses.ts';
import { countBeneath, type PublishedUnit } from '../../../view/view.ts';
import { flatMapped } from '../../../core/text/flat-mapped.ts';
import { naturalOrder } from '../../../core/text/natural-order.ts';
import { encodeLines, steps } from '../columns.ts';
import { FILES } from '../format.ts';
import { bareIdentifier } from '../pagefind/words.ts';
import type { IndexFiles } from './index-files.ts';
import type { FilledSlot } from './slots.ts';
import { dayFrom, FIRST_YEAR, reachOf, yearOf } from '../../../core/dates/archival-date.ts';

export function writeTree(units: readonly PublishedUnit[], files: IndexFiles): void {
  const beneath = units.map(countBeneath);
  files.columns(FILES.tree, [beneath, units.map(({ level }) => Number(level.searchable))]);
  files.bytes(FILES.keys, encodeLines(units.map(unitKey)));
}

/** Gives the first characters of the identifiers. */
export function writeIdentifiers(units: readonly PublishedUnit[], files: IndexFiles): string {
  const bare = units.map(({ reference = '', formerIdentifiers }) =>
    [reference, ...formerIdentifiers].map(bareIdentifier),
  );
  const formerUnits = flatMapped([...bare.keys()], (unit) => bare[unit]?.slice(1).map(() => unit) ?? []);
  // Each unit's own, in order; then the former ones, whose units are listed with the sort order.
  const lines = [...bare.map(([own = '']) => own), ...flatMapped(bare, (all) => all.slice(1))];
  files.bytes(FILES.identifiers, encodeLines(lines));
  const sortKey = (unit: number): string => units[unit]?.reference ?? '\uFFFF';
  const sorted = [...units.keys()].sort((a, b) => naturalOrder(sortKey(a), sortKey(b)));
  files.columns(FILES.identifierOrder, [steps(sorted), steps(formerUnits)]);
  return [...new Set(lines.map(([first = '']) => first))].sort().join('');
}

/** A partial date counts as all the days that it could be. Years stand apart from days, which compresses better. */
export function writeDates(slot: number, { spans }: FilledSlot, files: IndexFiles): void {
  const reaches = spans.map(({ span }) => reachOf(span));
  files.columns(FILES.dates(slot), [
    steps(spans.map(({ unit }) => unit)),
    reaches.map(({ start }) => yearOf(start) - FIRST_YEAR),
    reaches.map(({ start }) => start - dayFrom(yearOf(start))),
    reaches.map(({ start, end }) => end - start),
  ]);
}
