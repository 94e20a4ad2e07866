// A report is made in parts: one for each collection, and for each scheme where two share a collection.
import { unitsInOrder, type PublishedScheme, type PublishedUnit, type View } from '../../view/view.ts';
import { LOWEST, type Definition, type ReportDefinition, type ReportKind } from '../../core/schemes/report.ts';
import { fieldOf } from '../../core/schemes/scheme.ts';
import { groupBy } from '../../core/text/group-by.ts';
import { rememberedWeakly } from '../../core/text/remembered.ts';

export interface Part<Kind extends ReportKind = ReportKind> {
  readonly top: PublishedUnit;
  readonly scheme: PublishedScheme;
  readonly report: Definition<Kind>;
  /** Those that follow the scheme, each before its children. */
  readonly units: readonly PublishedUnit[];
}

export const hasField = ({ levels }: PublishedScheme, key: string): boolean =>
  levels.some((level) => fieldOf(level, key));

/** A report about a field that this view lacks would have nothing to say. */
function isPossible(scheme: PublishedScheme, report: ReportDefinition, audience: View['audience']): boolean {
  if (report.kind === 'opening') return audience === 'staff';
  if (report.kind === 'form') return hasField(scheme, report.group);
  return report.kind !== 'work' || hasField(scheme, 'catalogued');
}

function findParts({ collections, schemes, audience }: View): readonly Part[] {
  return collections.flatMap((top) =>
    [...groupBy(unitsInOrder([top]), ({ level }) => level.scheme.name)].flatMap(([name, units]) => {
      const scheme = schemes.find((one) => one.name === name);
      if (!scheme) return [];
      return scheme.reports
        .filter((report) => isPossible(scheme, report, audience))
        .map((report) => ({ top, scheme, report, units }));
    }),
  );
}

/** A build makes a report for each of many collections. */
export const partsOf = rememberedWeakly(findParts);

export function isAtLevel({ level, children, parent }: PublishedUnit, key: string): boolean {
  return level.key === key || (key === LOWEST && children.length === 0 && parent !== undefined);
}

/** The unit itself, or its ancestor at that level. */
export function unitAt(unit: PublishedUnit | undefined, key: string): PublishedUnit | undefined {
  return !unit || unit.level.key === key ? unit : unitAt(unit.parent, key);
}

/** Then `since` and `until` are days of opening, and not of cataloguing. */
export const isAboutOpening = (parts: readonly Part[]): boolean =>
  parts.some(({ report }) => report.kind === 'opening');
