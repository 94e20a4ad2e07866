// A restriction can miss its record: by another spelling of a name, or because an earlier import made another record.
import type { Unit } from '../../../core/catalogue/unit.ts';
import { warning } from '../../../core/problems/problem.ts';
import { today } from '../../../storage/read/clock.ts';
import { groupBy } from '../../../core/text/group-by.ts';
import { looseCode } from '../../../core/text/loose-code.ts';
import { firstRowUnder, type PlannedUnit } from '../planned-unit.ts';
import type { ImportPlan } from '../plan.ts';
import { shortened } from '../hierarchy/reference-codes.ts';
import { closedInWords, isWithheld, plannedAccess, restrictUntil } from './planned-access.ts';
import { titleIn, titleKeyOf, type PresentUnit } from './present-units.ts';

/** A withheld unit's identifier, and the day on which it opens. */
type Closed = readonly [identifier: string, opens: number];

const closedDraft = (plannedUnit: PlannedUnit): Closed => [plannedUnit.identifier, plannedAccess(plannedUnit).record];

/** A new unit that would lie in a withheld one, but for the spelling of a code or a name, is withheld too. */
export function closeLookalikes(
  plan: ImportPlan,
  plannedUnits: readonly PlannedUnit[],
  present: readonly PresentUnit[],
): void {
  const made = plannedUnits.filter(({ existing, scheme }) => !existing && !scheme.numbered);
  if (made.length === 0) return;
  const day = today();
  const closed = new Map(
    present
      .filter(({ access }) => access.record > day)
      .map(({ unit, access }): [Unit, Closed] => [unit, [unit.identifier, access.record]]),
  );
  const codes = new Map(
    [...closed.values(), ...plannedUnits.filter(isWithheld).map(closedDraft)].map((one) => [looseCode(one[0]), one]),
  );
  if (codes.size === 0) return;
  const namesUnder = new Map<PlannedUnit | undefined, Map<string, Closed | undefined>>();
  for (const plannedUnit of made) {
    const { parent, identifier } = plannedUnit;
    const names =
      namesUnder.get(parent) ??
      new Map([
        ...(parent?.existing?.children ?? [])
          .filter((unit) => closed.has(unit))
          .map((unit) => [titleKeyOf(unit), closed.get(unit)] as const),
        ...(parent?.children ?? []).filter(isWithheld).map((other) => [titleIn(other), closedDraft(other)] as const),
      ]);
    namesUnder.set(parent, names);
    // Any collection may have a bare number.
    const isDescribed = plannedUnit.rows.length > 0;
    const code = isDescribed ? shortened(identifier) : identifier;
    const byCode = code === undefined || /^\d+$/.test(code) ? undefined : codes.get(looseCode(code));
    // A row that spells its parent's code exactly, and lies elsewhere, was put there on purpose.
    if (isDescribed && (byCode?.[0] === code || plannedUnit.isKeyed)) continue;
    const model = byCode ?? (isDescribed || titleIn(plannedUnit) === '' ? undefined : names.get(titleIn(plannedUnit)));
    const row = firstRowUnder(plannedUnit);
    if (model === undefined || !row || !restrictUntil(plannedUnit, 'record', model[1], row)) continue;
    plan.report(
      row,
      warning('near-withheld-parent', { parent: model[0], identifier, closure: closedInWords(model[1]) }),
    );
  }
}

export function reportLeftOpen(
  plan: ImportPlan,
  plannedUnits: readonly PlannedUnit[],
  present: readonly PresentUnit[],
): void {
  const day = today();
  const open = new Set(present.filter(({ access }) => access.record <= day).map(({ unit }) => unit));
  if (open.size === 0) return;
  const closing = new Set(
    plannedUnits.filter(
      (plannedUnit) => (!plannedUnit.existing || open.has(plannedUnit.existing)) && isWithheld(plannedUnit),
    ),
  );
  if (closing.size === 0) return;
  const described = new Set(
    plannedUnits
      .filter((plannedUnit) => plannedUnit.rows.length > 0 || closing.has(plannedUnit))
      .map(({ existing }) => existing),
  );
  const others = [...open].filter((unit) => unit.hasRecord && !described.has(unit));
  const byCode = groupBy(others, ({ identifier }) => looseCode(identifier));
  const parents = new Map([...open].flatMap((unit) => unit.children.map((child) => [child, unit] as const)));
  const byTitle = groupBy(others, (unit) => `${parents.get(unit)?.file} ${titleKeyOf(unit)}`);
  for (const plannedUnit of closing) {
    const [row] = plannedUnit.rows;
    const title = titleIn(plannedUnit);
    if (plannedUnit.existing || !row) continue;
    const twin =
      byCode.get(looseCode(plannedUnit.identifier))?.find((unit) => title === '' || title === titleKeyOf(unit)) ??
      (title === '' ? undefined : byTitle.get(`${plannedUnit.parent?.existing?.file} ${title}`)?.[0]);
    if (!twin) continue;
    plan.report(row, warning('public-twin', { identifier: plannedUnit.identifier, file: twin.file }));
  }
  for (const plannedUnit of plannedUnits) {
    const { existing, children, rows } = plannedUnit;
    if (!existing?.hasRecord || !open.has(existing) || closing.has(plannedUnit) || rows.length > 0) continue;
    const closed = children.filter((child) => closing.has(child));
    const gone = new Set(closed.map((child) => child.existing));
    const row = closed.find((child) => child.existing)?.rows[0];
    const holdsOpen =
      existing.children.some((unit) => open.has(unit) && !gone.has(unit)) || !children.every(isWithheld);
    if (!row || holdsOpen) continue;
    plan.report(row, warning('public-empty-parent', { file: existing.file }));
  }
}
