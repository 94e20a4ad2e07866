// A record that was moved, renumbered or retitled is no longer found by its row, which then makes a copy of it.
// The copy must not publish what the record withholds, nor the record what the row now withholds.
import { NEVER } from '../../../core/catalogue/restrictions/restriction.ts';
import { addressOf } from '../../../core/catalogue/address.ts';
import type { Unit } from '../../../core/catalogue/unit.ts';
import { showValue } from '../../../core/catalogue/value.ts';
import { warning } from '../../../core/problems/problem.ts';
import { today } from '../../../storage/read/clock.ts';
import type { Field } from '../../../core/schemes/scheme.ts';
import { groupBy } from '../../../core/text/group-by.ts';
import { looseCode } from '../../../core/text/loose-code.ts';
import type { StatedValue, PlannedUnit } from '../planned-unit.ts';
import type { ImportPlan } from '../plan.ts';
import { canonicalValue, canonicalValues, valuesFrom } from '../canonical-value.ts';
import type { SourceRow } from '../readers/table.ts';
import { bareText, KeptText } from './kept-text.ts';
import { closedInWords, closes, isWithheld, plannedAccess, restrictUntil } from './planned-access.ts';
import { titleIn, titleKeyOf, type PresentUnit } from './present-units.ts';

const PLACING = ['identifier', 'number', 'level'];

function descriptionIn(plannedUnit: PlannedUnit): (readonly [Field, StatedValue])[] {
  return [...plannedUnit.claims].flatMap(([field, [claim]]) =>
    !claim || claim.isImplied || PLACING.includes(field.key) || field.derive || closes(plannedUnit, field, 'closed')
      ? []
      : [[field, claim] as const],
  );
}

const keptIn = ({ staffOnly }: Unit): string[] => staffOnly.flatMap(([, texts]) => texts.map(bareText));

/** Whether the record says all that the row does, in public or for staff. */
function saysAll(unit: Unit, description: readonly (readonly [Field, StatedValue])[]): boolean {
  const kept = keptIn(unit);
  const isKept = (field: Field, { value }: StatedValue): boolean =>
    valuesFrom(field, value).every((one) => kept.some((text) => text.includes(bareText(showValue(one)))));
  return description.every(
    ([field, claim]) =>
      canonicalValue(field, claim.value) === canonicalValues(unit.values.get(field.key)) || isKept(field, claim),
  );
}

/** The two have one title already. A title alone is no proof where the source gives the row a code of its own. */
function isCopy(plannedUnit: PlannedUnit, { slug, unit }: PresentUnit): boolean {
  const collection = plannedUnit.lineage[0]?.name;
  const hasLeftThere = unit.movedFrom.includes(`${collection}/${addressOf(plannedUnit.identifier)}`);
  const isSameCode = looseCode(unit.identifier) === looseCode(plannedUnit.identifier);
  if (hasLeftThere || (isSameCode && /\p{L}/u.test(plannedUnit.identifier))) return true;
  const description = descriptionIn(plannedUnit);
  const inWords = description.filter(([{ type, vocabulary }]) => (type === 'text' || type === 'note') && !vocabulary);
  const isNamedByPlace =
    slug === collection && (plannedUnit.isProvisional || plannedUnit.isKeyed || plannedUnit.scheme.numbered);
  return (isSameCode || isNamedByPlace || inWords.length > 1) && saysAll(unit, description);
}

function restrictCopy(plannedUnit: PlannedUnit, row: SourceRow, { unit, access }: PresentUnit, plan: ImportPlan): void {
  const kept = new KeptText(unit);
  const showsKeptText = descriptionIn(plannedUnit).some(([field, { value }]) => kept.isIn(field, value));
  const opens = showsKeptText ? NEVER : access.record;
  const areImagesClosed = restrictUntil(
    plannedUnit,
    'images',
    access.imagesAllowed === false ? NEVER : access.imagesEmbargo,
    row,
  );
  const isClosed = restrictUntil(plannedUnit, 'record', opens, row);
  if (!isClosed && !areImagesClosed) return;
  plan.report(
    row,
    warning('copy-of-withheld', {
      identifier: plannedUnit.identifier,
      file: unit.file,
      isClosed,
      closure: closedInWords(opens),
    }),
  );
}

/** Without a code, a row that has moved under a withheld unit is known only by what it says. */
function restrictOriginal(
  plannedUnit: PlannedUnit,
  row: SourceRow,
  original: PresentUnit,
  opens: number,
  plan: ImportPlan,
): void {
  const isMoved = (plannedUnit.isProvisional || plannedUnit.isKeyed) && plannedUnit.lineage[0]?.name === original.slug;
  const target = isMoved && original.access.record < opens ? plan.plannedUnitOf(original) : undefined;
  if (!target || !restrictUntil(target, 'record', opens, row)) return;
  plan.report(row, warning('withheld-copy', { file: original.unit.file, closure: closedInWords(opens) }));
}

export function restrictCopies(plan: ImportPlan, present: readonly PresentUnit[]): void {
  const { plannedUnits } = plan;
  // A copy that an earlier import made may be withheld only now.
  const mayBeCopy = (plannedUnit: PlannedUnit): boolean =>
    plannedUnit.rows.length > 0 && (!plannedUnit.existing || (plannedUnit.isProvisional && isWithheld(plannedUnit)));
  const made = present.length === 0 ? [] : plannedUnits.filter(mayBeCopy);
  if (made.length === 0) return;
  const byTitle = groupBy(made, (plannedUnit) => titleIn(plannedUnit) || undefined);
  const described = new Set(
    plannedUnits.filter(({ rows, claims }) => rows.length + claims.size > 0).map(({ existing }) => existing),
  );
  const stated = new Map(made.map((plannedUnit) => [plannedUnit, plannedAccess(plannedUnit).record]));
  const day = today();
  for (const original of present) {
    const { unit, access } = original;
    if (described.has(unit) || !unit.hasRecord) continue;
    const hasSecrets =
      access.record > day || access.imagesAllowed === false || access.imagesEmbargo > day || unit.staffOnly.length > 0;
    for (const title of new Set([titleKeyOf(unit), ...keptIn(unit)]))
      for (const plannedUnit of byTitle.get(title) ?? []) {
        const [row] = plannedUnit.rows;
        const opens = stated.get(plannedUnit) ?? NEVER;
        if (!row || !(hasSecrets || opens > day) || !isCopy(plannedUnit, original)) continue;
        if (!plannedUnit.existing) restrictCopy(plannedUnit, row, original, plan);
        restrictOriginal(plannedUnit, row, original, opens, plan);
      }
  }
}
