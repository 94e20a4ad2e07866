// The tables that Pagefind has no place for: the tree, identifiers and dates.
import { unitKey } from '../../../view/addresses.ts';
import { countBeneath, type PublishedUnit, type View } from '../../../view/view.ts';
import { flatMapped } from '../../../core/text/flat-mapped.ts';
import { naturalOrder } from '../../../core/text/natural-order.ts';
import { encodeLines, signedSteps, steps } from '../columns.ts';
import { FILES, type SearchChoice } from '../format.ts';
import { bareIdentifier } from '../pagefind/words.ts';
import type { IndexFiles } from './index-files.ts';
import type { FilledSlot } from './slots.ts';
import { dayFrom, reachOf, yearOf } from '../../../core/dates/archival-date.ts';
import { shorten } from '../../../core/text/shorten.ts';
import { inAnyLanguage } from '../../../i18n/label.ts';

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
function writeDays(slot: number, { spans }: FilledSlot, files: IndexFiles): void {
  const reaches = spans.map(({ span }) => reachOf(span));
  files.columns(FILES.dates(slot), [
    steps(spans.map(({ unit }) => unit)),
    signedSteps(reaches.map(({ start }) => yearOf(start))),
    reaches.map(({ start }) => start - dayFrom(yearOf(start))),
    reaches.map(({ start, end }) => end - start),
  ]);
}

/** The histogram and a range of whole years need only the years, which are a seventh of the size. */
export function writeDates(slots: readonly FilledSlot[], files: IndexFiles): void {
  slots.forEach((slot, number) => slot.dates && writeDays(number, slot, files));
  const main = flatMapped(slots, ({ dates, spans }) => (dates === 'main' ? spans : [])).sort((a, b) => a.unit - b.unit);
  const reaches = main.map(({ span }) => reachOf(span));
  files.columns(FILES.years, [
    steps(main.map(({ unit }) => unit)),
    signedSteps(reaches.map(({ start }) => yearOf(start))),
    reaches.map(({ start, end }) => yearOf(end) - yearOf(start)),
  ]);
}

const MOST_BRANCHES = 8000;

/** The units that hold others, as deep as a reader's browser can list them. */
export function writeBranches({ collections }: View, files: IndexFiles): void {
  const holding = (units: readonly PublishedUnit[]): PublishedUnit[] =>
    units.filter(({ children }) => children.length > 0);
  let depth = 0;
  let row = holding(collections);
  for (let count = row.length; row.length > 0 && (depth === 0 || count <= MOST_BRANCHES); count += row.length) {
    depth++;
    row = row.flatMap(({ children }) => holding(children));
  }
  const choicesOf = (units: readonly PublishedUnit[], left: number): SearchChoice[] =>
    holding(left > 0 ? units : []).map((unit) => ({
      term: unitKey(unit),
      label: inAnyLanguage(shorten(unit.title, 80)),
      narrower: choicesOf(unit.children, left - 1),
    }));
  files.json(FILES.branches, choicesOf(collections, depth));
}
