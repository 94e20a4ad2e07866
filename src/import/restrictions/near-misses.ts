// A restriction can miss its record: by another spelling of a name, or because an earlier import made another record.
import type { Unit } from '../../catalogue/unit.ts';
import { warning } from '../../problems/problem.ts';
import { today } from '../../read/clock.ts';
import { groupBy } from '../../text/group-by.ts';
import { looseCode } from '../../text/loose-code.ts';
import { firstRowUnder, type Draft } from '../draft.ts';
import type { Plan } from '../plan.ts';
import { shortened } from '../reference-codes.ts';
import { closedInWords, isWithheld, plannedAccess, restrictUntil } from './planned-access.ts';
import { titleIn, titleOf, type PresentUnit } from './present-units.ts';

/** A withheld unit's identifier, and the day on which it opens. */
type Closed = readonly [identifier: string, opens: number];

const closedDraft = (draft: Draft): Closed => [draft.identifier, plannedAccess(draft).record];

/** A new unit that would lie in a withheld one, but for the spelling of a code or a name, is withheld too. */
export function closeLookalikes(plan: Plan, drafts: readonly Draft[], present: readonly PresentUnit[]): void {
  const made = drafts.filter(({ existing, scheme }) => !existing && !scheme.numbered);
  if (made.length === 0) return;
  const day = today();
  const closed = new Map(
    present
      .filter(({ access }) => access.record > day)
      .map(({ unit, access }): [Unit, Closed] => [unit, [unit.identifier, access.record]]),
  );
  const codes = new Map(
    [...closed.values(), ...drafts.filter(isWithheld).map(closedDraft)].map((one) => [looseCode(one[0]), one]),
  );
  if (codes.size === 0) return;
  const namesUnder = new Map<Draft | undefined, Map<string, Closed | undefined>>();
  for (const draft of made) {
    const { parent, identifier } = draft;
    const names =
      namesUnder.get(parent) ??
      new Map([
        ...(parent?.existing?.children ?? [])
          .filter((unit) => closed.has(unit))
          .map((unit) => [titleOf(unit), closed.get(unit)] as const),
        ...(parent?.children ?? []).filter(isWithheld).map((other) => [titleIn(other), closedDraft(other)] as const),
      ]);
    namesUnder.set(parent, names);
    // Any collection may have a bare number.
    const isDescribed = draft.rows.length > 0;
    const code = isDescribed ? shortened(identifier) : identifier;
    const byCode = code === undefined || /^\d+$/.test(code) ? undefined : codes.get(looseCode(code));
    // A row that spells its parent's code exactly, and lies elsewhere, was put there on purpose.
    if (isDescribed && (byCode?.[0] === code || draft.isKeyed)) continue;
    const model = byCode ?? (isDescribed || titleIn(draft) === '' ? undefined : names.get(titleIn(draft)));
    const row = firstRowUnder(draft);
    if (model === undefined || !row || !restrictUntil(draft, 'record', model[1], row)) continue;
    const cause = `This row seems to belong in ${model[0]}, which is withheld but spelt otherwise, so ${identifier} is ${closedInWords(model[1])} too.`;
    plan.report(row, warning(cause, 'If it does, move the record there. If not, remove the restriction from it.'));
  }
}

export function reportLeftOpen(plan: Plan, drafts: readonly Draft[], present: readonly PresentUnit[]): void {
  const day = today();
  const open = new Set(present.filter(({ access }) => access.record <= day).map(({ unit }) => unit));
  if (open.size === 0) return;
  const closing = new Set(drafts.filter((draft) => (!draft.existing || open.has(draft.existing)) && isWithheld(draft)));
  if (closing.size === 0) return;
  const described = new Set(
    drafts.filter((draft) => draft.rows.length > 0 || closing.has(draft)).map(({ existing }) => existing),
  );
  const others = [...open].filter((unit) => unit.hasRecord && !described.has(unit));
  const byCode = groupBy(others, ({ identifier }) => looseCode(identifier));
  const parents = new Map([...open].flatMap((unit) => unit.children.map((child) => [child, unit] as const)));
  const byTitle = groupBy(others, (unit) => `${parents.get(unit)?.file} ${titleOf(unit)}`);
  for (const draft of closing) {
    const [[row], title] = [draft.rows, titleIn(draft)];
    if (draft.existing || !row) continue;
    const twin =
      byCode.get(looseCode(draft.identifier))?.find((unit) => title === '' || title === titleOf(unit)) ??
      (title === '' ? undefined : byTitle.get(`${draft.parent?.existing?.file} ${title}`)?.[0]);
    if (!twin) continue;
    const cause = `This makes a new record for staff, ${draft.identifier}, but ${twin.file} looks like the same unit and stays public.`;
    plan.report(row, warning(cause, 'If it is the same, write "audience: staff" in it, and delete the new record.'));
  }
  for (const draft of drafts) {
    const { existing, children, rows } = draft;
    if (!existing?.hasRecord || !open.has(existing) || closing.has(draft) || rows.length > 0) continue;
    const closed = children.filter((child) => closing.has(child));
    const gone = new Set(closed.map((child) => child.existing));
    const row = closed.find((child) => child.existing)?.rows[0];
    const holdsOpen =
      existing.children.some((unit) => open.has(unit) && !gone.has(unit)) || !children.every(isWithheld);
    if (!row || holdsOpen) continue;
    const cause = `Everything in ${existing.file} is now withheld, but that record itself stays public.`;
    plan.report(row, warning(cause, 'To withhold it too, write "audience: staff" in it.'));
  }
}
