// The rules of access. When in doubt, it is not public.
import { readAudience } from '../core/catalogue/audience.ts';
import { ALWAYS, NEVER, type Restricted } from '../core/catalogue/restrictions/restriction.ts';
import type { ScanRun } from '../core/catalogue/scans/numbers.ts';
import type { Collection, Unit } from '../core/catalogue/unit.ts';
import { firstText, type Group } from '../core/catalogue/value.ts';
import type { Day } from '../core/dates/archival-date.ts';
import { fieldOf, isOpenValue, type AccessRule, type FieldDescription, type ScanRule } from '../core/schemes/scheme.ts';

/** What decides a unit's access. An import asks with what a record is about to say. */
export type AccessTerms = Pick<Unit, 'scheme' | 'level' | 'values' | 'audience' | 'restrictions'>;

/** The first day on which the public may see a unit, and its images: `ALWAYS`, a date, or `NEVER`. */
export interface Access extends Readonly<Record<Restricted, Day>> {
  /** What the nearest access field at or above it says of images. One refusal is final. */
  readonly imagesAllowed: boolean | undefined;
  /** The end of the longest restriction on images at or above it, apart from that field. */
  readonly imagesEmbargo: Day;
}

export function isMarkedPublic(audience: string | undefined): boolean {
  return audience === undefined || readAudience(audience) === 'public';
}

/** Undefined if the unit says nothing. One closing value among several closes. */
function allowedBy(rule: AccessRule | undefined, { level, values }: AccessTerms): boolean | undefined {
  const field = rule && fieldOf(level, rule.field);
  return field && values.get(field.key)?.every((value) => typeof value === 'string' && isOpenValue(rule, field, value));
}

function isRecordAllowed(unit: AccessTerms): boolean {
  const { scheme, level, audience } = unit;
  const rule = scheme.access.record;
  if (!isMarkedPublic(audience)) return false;
  if (!rule) return true;
  // A missing value closes, except on the upper levels of a numbered scheme, which only hold what is described below.
  const lowest = scheme.levels.findLast((other) => fieldOf(other, rule.field));
  return allowedBy(rule, unit) ?? (scheme.numbered && level !== lowest);
}

function lastOpening({ restrictions }: AccessTerms, what: Restricted, above: Day): Day {
  return restrictions.reduce((day, { closes, opens }) => (closes === what ? Math.max(day, opens) : day), above);
}

/** The one rule of withholding: a unit is as closed as it says, or as the unit above it is. */
export function accessOf(unit: AccessTerms, above: Access | undefined): Access {
  const { images: rule } = unit.scheme.access;
  const imagesAllowed = above?.imagesAllowed === false ? false : (allowedBy(rule, unit) ?? above?.imagesAllowed);
  const imagesEmbargo = lastOpening(unit, 'images', above?.imagesEmbargo ?? ALWAYS);
  // A missing value closes, unless the scheme says otherwise.
  const mayShowImages = imagesAllowed ?? (rule === undefined || rule.unstated === 'open');
  return {
    record: isRecordAllowed(unit) ? lastOpening(unit, 'record', above?.record ?? ALWAYS) : NEVER,
    images: mayShowImages ? imagesEmbargo : NEVER,
    imagesAllowed,
    imagesEmbargo,
  };
}

/** Of the last unit, given all those from the top down to it. */
export const accessAlong = (lineage: readonly AccessTerms[]): Access | undefined =>
  lineage.reduce<Access | undefined>((above, unit) => accessOf(unit, above), undefined);

/** Visits every unit before its children. */
export function eachAccess(collections: readonly Collection[], visit: (unit: Unit, access: Access) => void): void {
  const descend = (unit: Unit, above: Access | undefined): void => {
    const access = accessOf(unit, above);
    visit(unit, access);
    for (const child of unit.children) descend(child, access);
  };
  for (const { top } of collections) descend(top, undefined);
}

export function isPublicScan(rule: ScanRule, { about }: Pick<ScanRun, 'about'>): boolean {
  return Object.entries(rule.publicWhen ?? {}).every(([key, value]) => about && firstText(about, key) === value);
}

/** The parts that this group's other parts keep from the public, such as an abstract whose author has not consented. */
export function closedParts({ parts }: { readonly parts: readonly FieldDescription[] }, group: Group): string[] {
  const isClosed = ({ publicWhen = {} }: FieldDescription): boolean =>
    Object.entries(publicWhen).some(
      ([key, wanted]) => group.parts.get(key)?.every((value) => value === wanted) !== true,
    );
  return parts.filter((part) => group.parts.has(part.key) && isClosed(part)).map(({ key }) => key);
}
