// The divisions of a collection that get a row in its table of holdings.
import { firstText } from '../../../core/catalogue/value.ts';
import { ancestorsOf, type PublishedUnit } from '../../../view/view.ts';
import type { Term } from '../../../core/schemes/vocabulary.ts';
import { naturalOrder } from '../../../core/text/natural-order.ts';
import type { ReportJob } from '../job.ts';
import { givenRanges, isAmong } from '../limits/numbers.ts';
import { isLevelCalled } from '../names.ts';
import { isAtLevel, type Part } from '../parts.ts';

export interface Division {
  readonly unit?: PublishedUnit;
  readonly name: string;
  /** Its column. */
  readonly depth: number;
  readonly inner: readonly Division[];
}

const DEEPEST = 3;

const numberOf = (unit: PublishedUnit): string | undefined => firstText(unit.values, 'number');

/** The classes that the classification table has beneath a unit, at the first level that gets rows. */
function classesUnder(parent: PublishedUnit, { scheme, report }: Part<'holdings'>): readonly Term[] {
  const namesAt = (key: string | undefined): unknown => scheme.levels.find((level) => level.key === key)?.names?.name;
  const { names } = scheme.levels.find(({ key }) => key === report.by[0]) ?? {};
  return [...ancestorsOf(parent), parent]
    .filter(({ level }) => namesAt(level.key) === names?.name)
    .reduce((terms, unit) => terms.find(({ code }) => code === numberOf(unit))?.narrower ?? [], names?.terms ?? []);
}

function withEmptyClasses(
  found: Division[],
  parent: PublishedUnit,
  part: Part<'holdings'>,
  job: ReportJob,
): Division[] {
  const level = part.scheme.levels.find(({ key }) => key === part.report.by[0]);
  const { from, to } = job.request;
  // A class with no records has no identifier to compare.
  if (!level || (from ?? to) !== undefined) return found;
  const ranges = givenRanges(job.request).filter(([name]) => isLevelCalled(level, name));
  const empty = classesUnder(parent, part)
    .filter(({ code, term }) => !found.some(({ unit, name }) => (unit && numberOf(unit) === code) || name === term))
    .filter(({ code = '' }) => (level.branches.get(code) ?? part.scheme.name) === part.scheme.name)
    .filter(({ code }) => ranges.every(([, range]) => isAmong(code, range)));
  return [
    ...found.map((division) => ({ division, code: division.unit && numberOf(division.unit) })),
    ...empty.map(({ code, term }) => ({ division: { name: term, depth: 0, inner: [] }, code })),
  ]
    .sort((a, b) => naturalOrder(a.code ?? '~', b.code ?? '~'))
    .map(({ division }) => division);
}

export function divisionsOf(part: Part<'holdings'>, tops: readonly PublishedUnit[], job: ReportJob): Division[] {
  const { by, columns, hasEmptyClasses } = part.report;
  const counted = columns.flatMap(({ content }) => (content.is === 'count' ? [content.level] : []));
  /** Where the scheme names no levels, whatever holds others and is not itself counted is a division. */
  const depthOf = (unit: PublishedUnit, depth: number): number => {
    if (by.length > 0) return unit.level.scheme.name === part.scheme.name ? by.indexOf(unit.level.key) : -1;
    if (!unit.parent) return tops.length > 1 ? 0 : -1;
    return depth < DEEPEST && unit.children.length > 0 && !counted.some((level) => isAtLevel(unit, level)) ? depth : -1;
  };
  const among = (units: readonly PublishedUnit[], depth: number): Division[] =>
    units.filter(job.selection.holds).flatMap((unit): Division[] => {
      const own = depthOf(unit, depth);
      if (own >= 0) return [{ unit, name: unit.title, depth: own, inner: among(unit.children, own + 1) }];
      const found = among(unit.children, depth);
      const isParent = depth === 0 && found.length > 0 && found.every((division) => division.unit?.parent === unit);
      return hasEmptyClasses && isParent ? withEmptyClasses(found, unit, part, job) : found;
    });
  return among(tops, 0);
}
