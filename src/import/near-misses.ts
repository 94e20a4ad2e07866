// A restriction can miss its record: by another spelling of a name, or because an earlier import made another record.
import type { Unit } from '../catalogue/unit.ts';
import { showValues } from '../catalogue/value.ts';
import { warning } from '../problems/problem.ts';
import { isPublicRecord } from '../publish/access.ts';
import { looseCode } from '../publish/unit-codes.ts';
import { groupBy } from '../text/group-by.ts';
import { withoutMarks } from '../text/inline.ts';
import { nameKey } from '../text/name-key.ts';
import { firstRowUnder, type Draft } from './draft.ts';
import type { Plan } from './plan.ts';
import { shortened } from './reference-codes.ts';
import { plainText } from './settle.ts';
import { isWithheld } from './tree/description.ts';

const titleOf = ({ values, level }: Unit): string => nameKey(showValues(values.get(level.title) ?? []));

function titleIn({ claims, level, existing }: Draft): string {
  const claim = [...claims].find(([{ key }]) => key === level.title)?.[1][0];
  return claim ? nameKey(withoutMarks(plainText(claim.value))) : existing ? titleOf(existing) : '';
}

function presentUnits(plan: Plan): { open: Set<Unit>; closed: Unit[] } {
  const [open, closed] = [new Set<Unit>(), [] as Unit[]];
  const visit = (unit: Unit, isAboveOpen: boolean): void => {
    const isOpen = isAboveOpen && isPublicRecord(unit);
    if (isOpen) open.add(unit);
    else closed.push(unit);
    for (const child of unit.children) visit(child, isOpen);
  };
  for (const { top } of plan.present) visit(top, true);
  return { open, closed };
}

/** A new unit that would lie in a withheld one, but for the spelling of a code or a name, is withheld too. */
function closeLookalikes(plan: Plan, drafts: readonly Draft[], closed: readonly Unit[]): void {
  const made = drafts.filter(({ existing, scheme }) => !existing && !scheme.numbered);
  const codes = new Map(
    [...closed, ...drafts.filter(isWithheld)].map(({ identifier }) => [looseCode(identifier), identifier]),
  );
  if (codes.size === 0) return;
  const namesUnder = new Map<Draft | undefined, Map<string, string>>();
  for (const draft of made) {
    const { parent, identifier } = draft;
    const names =
      namesUnder.get(parent) ??
      new Map([
        ...(parent?.existing?.children ?? [])
          .filter((unit) => !isPublicRecord(unit))
          .map((unit) => [titleOf(unit), unit.identifier] as const),
        ...(parent?.children ?? []).filter(isWithheld).map((other) => [titleIn(other), other.identifier] as const),
      ]);
    namesUnder.set(parent, names);
    // Any collection may have a bare number.
    const isDescribed = draft.rows.length > 0;
    const code = isDescribed ? shortened(identifier) : identifier;
    const byCode = code === undefined || /^\d+$/.test(code) ? undefined : codes.get(looseCode(code));
    // A row that spells its parent's code exactly, and lies elsewhere, was put there on purpose.
    if (isDescribed && (byCode === code || draft.isKeyed)) continue;
    const model = byCode ?? (isDescribed || titleIn(draft) === '' ? undefined : names.get(titleIn(draft)));
    const row = firstRowUnder(draft);
    if (model === undefined || !row || isWithheld(draft)) continue;
    draft.audiences.push({ value: 'staff', row, isOwn: true, isWithheld: true });
    const cause = `This row seems to belong in ${model}, which is withheld but spelt otherwise, so ${identifier} is marked for staff too.`;
    plan.report(row, warning(cause, 'If it does, move the record there. If not, remove its "audience".'));
  }
}

function reportLeftOpen(plan: Plan, drafts: readonly Draft[], open: ReadonlySet<Unit>): void {
  const closing = new Set(drafts.filter((draft) => (!draft.existing || open.has(draft.existing)) && isWithheld(draft)));
  if (closing.size === 0 || open.size === 0) return;
  const described = new Set(drafts.filter(({ rows }) => rows.length > 0).map(({ existing }) => existing));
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

/** To be called once every row has been placed. */
export function catchNearMisses(plan: Plan): void {
  const drafts = [...plan.collections.values()].flatMap((branches) => [...branches.drafts.values()]);
  const { open, closed } = presentUnits(plan);
  closeLookalikes(plan, drafts, closed);
  reportLeftOpen(plan, drafts, open);
}
