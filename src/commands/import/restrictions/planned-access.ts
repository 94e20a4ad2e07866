// What the gate will make of a unit once the import is written, and the ways in which an import restricts one.
import { message, type Message } from '../../../i18n/message.ts';
import { EMBARGOES, openingDayOf, type EmbargoKey } from '../../../core/catalogue/restrictions/embargo.ts';
import { NEVER, type Restricted } from '../../../core/catalogue/restrictions/restriction.ts';
import type { Unit } from '../../../core/catalogue/unit.ts';
import type { Value } from '../../../core/catalogue/value.ts';
import { isoDay, type Day } from '../../../core/dates/archival-date.ts';
import { accessOf, isMarkedPublic, type Access, type AccessTerms } from '../../../gate/access.ts';
import { today } from '../../../storage/read/clock.ts';
import { fieldOf, isOpenValue, type Field, type Level, type Scheme } from '../../../core/schemes/scheme.ts';
import type { Plain } from '../../../core/yaml/node.ts';
import type { PlannedUnit } from '../planned-unit.ts';
import type { SourceRow } from '../readers/table.ts';

/** Whether a value of this field would withhold the record or its images. */
export function closes(
  { scheme }: Pick<PlannedUnit, 'scheme'>,
  field: Field,
  value: Plain,
  governed: readonly Restricted[] = ['record', 'images'],
): boolean {
  const rules = governed.flatMap((what) => scheme.access[what] ?? []).filter((rule) => rule.field === field.key);
  return rules.some((rule) => [value].flat().some((one) => typeof one !== 'string' || !isOpenValue(rule, field, one)));
}

/** The scheme's field for this kind of restriction, with the last term of its list that closes. */
export function strictestTerm(scheme: Scheme, level: Level, what: Restricted): readonly [Field, string] | undefined {
  const field = fieldOf(level, scheme.access[what]?.field ?? '');
  const listed = field?.vocabulary?.terms.findLast(({ term }) => closes({ scheme }, field, term));
  return field && [field, listed?.term ?? 'Closed'];
}

/** An import lifts no restriction, so all that the rows and the present record say holds together. */
export function termsOf(plannedUnit: PlannedUnit, present: Unit | undefined): AccessTerms {
  const { scheme, level } = plannedUnit;
  const values = new Map<string, readonly Value[]>();
  for (const rule of [scheme.access.record, scheme.access.images]) {
    const field = rule && fieldOf(level, rule.field);
    if (!field) continue;
    const claims = plannedUnit.claimsFor(field.key);
    const stated = [...(present?.values.get(field.key) ?? []), ...claims.flatMap(({ value }) => value).map(String)];
    const supplied = field.fixed ?? field.default;
    if (stated.length > 0 || supplied) values.set(field.key, stated.length > 0 ? stated : [supplied ?? '']);
  }
  const audiences = [present?.audience, ...plannedUnit.audiences.map(({ value }) => String(value))];
  const embargoes = plannedUnit.embargoes
    .filter(({ value }) => value !== '')
    .map(({ key, value }) => ({ closes: EMBARGOES[key].closes, opens: openingDayOf(value), line: 1 }));
  const restrictions = [...(present?.restrictions ?? []), ...embargoes];
  return { scheme, level, values, restrictions, audience: audiences.find((one) => !isMarkedPublic(one)) };
}

export const plannedAccess = (plannedUnit: PlannedUnit): Access =>
  accessOf(termsOf(plannedUnit, plannedUnit.existing), plannedUnit.parent && plannedAccess(plannedUnit.parent));

/** By what this import says of the unit itself, and nothing else. */
export const statedAccess = (plannedUnit: PlannedUnit): Access => accessOf(termsOf(plannedUnit, undefined), undefined);

/** Whether the import or the catalogue withholds it today, or something above it. */
export const isWithheld = (plannedUnit: PlannedUnit): boolean => plannedAccess(plannedUnit).record > today();

export function markForStaff(plannedUnit: PlannedUnit, row: SourceRow): void {
  plannedUnit.audiences.push({ value: 'staff', row, isOwn: true, isWithheld: true });
}

/** Keeps the unit or its images closed until that day, unless they are already. Gives whether that changes anything. */
export function restrictUntil(plannedUnit: PlannedUnit, what: Restricted, opens: Day, row: SourceRow): boolean {
  if (opens <= today() || plannedAccess(plannedUnit)[what] >= opens) return false;
  const key: EmbargoKey = what === 'record' ? 'closed_until' : 'images_closed_until';
  const [field, term] = (what === 'images' && strictestTerm(plannedUnit.scheme, plannedUnit.level, what)) || [];
  if (opens !== NEVER) plannedUnit.embargoes.push({ key, value: isoDay(opens), row });
  else if (what === 'record') markForStaff(plannedUnit, row);
  else if (field && term) plannedUnit.claim(field, { value: term, row, isOwn: true, isWithheld: false });
  else return false;
  return true;
}

/** `marked for staff`, or `closed until 2030-01-01`. */
export const closedInWords = (opens: Day): Message =>
  opens === NEVER ? message('closure.forStaff') : message('closure.until', { day: isoDay(opens) });
