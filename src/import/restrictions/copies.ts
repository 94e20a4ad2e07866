// A record that was moved, renumbered or retitled is no longer found by its row, which then makes a copy of it.
// The copy must not publish what the record withholds, nor the record what the row now withholds.
import { NEVER } from '../../catalogue/restrictions/restriction.ts';
import { addressOf } from '../../catalogue/address.ts';
import type { Unit } from '../../catalogue/unit.ts';
import { showValue } from '../../catalogue/value.ts';
import { warning } from '../../problems/problem.ts';
import { today } from '../../read/clock.ts';
import type { Field } from '../../schemes/scheme.ts';
import { groupBy } from '../../text/group-by.ts';
import { looseCode } from '../../text/loose-code.ts';
import type { Claim, Draft } from '../draft.ts';
import type { Plan } from '../plan.ts';
import { senseOf, senseOfValues, valuesFrom } from '../sense.ts';
import type { Row } from '../table.ts';
import { bareText, KeptText } from './kept-text.ts';
import { closedInWords, closes, isWithheld, plannedAccess, restrictUntil } from './planned-access.ts';
import { titleIn, titleOf, type PresentUnit } from './present-units.ts';

const PLACING = ['identifier', 'number', 'level'];

function descriptionIn(draft: Draft): (readonly [Field, Claim])[] {
  return [...draft.claims].flatMap(([field, [claim]]) =>
    !claim || claim.isImplied || PLACING.includes(field.key) || field.derive || closes(draft, field, 'closed')
      ? []
      : [[field, claim] as const],
  );
}

const keptIn = ({ staffOnly }: Unit): string[] => staffOnly.flatMap(([, texts]) => texts.map(bareText));

/** Whether the record says all that the row does, in public or for staff. */
function saysAll(unit: Unit, description: readonly (readonly [Field, Claim])[]): boolean {
  const kept = keptIn(unit);
  const isKept = (field: Field, { value }: Claim): boolean =>
    valuesFrom(field, value).every((one) => kept.some((text) => text.includes(bareText(showValue(one)))));
  return description.every(
    ([field, claim]) =>
      senseOf(field, claim.value) === senseOfValues(unit.values.get(field.key)) || isKept(field, claim),
  );
}

/** The two have one title already. A title alone is no proof where the source gives the row a code of its own. */
function isCopy(draft: Draft, { slug, unit }: PresentUnit): boolean {
  const collection = draft.lineage[0]?.name;
  const hasLeftThere = unit.movedFrom.includes(`${collection}/${addressOf(draft.identifier)}`);
  const isSameCode = looseCode(unit.identifier) === looseCode(draft.identifier);
  if (hasLeftThere || (isSameCode && /\p{L}/u.test(draft.identifier))) return true;
  const description = descriptionIn(draft);
  const inWords = description.filter(([{ type, vocabulary }]) => (type === 'text' || type === 'note') && !vocabulary);
  const isNamedByPlace = slug === collection && (draft.isProvisional || draft.isKeyed || draft.scheme.numbered);
  return (isSameCode || isNamedByPlace || inWords.length > 1) && saysAll(unit, description);
}

function restrictCopy(draft: Draft, row: Row, { unit, access }: PresentUnit, plan: Plan): void {
  const kept = new KeptText(unit);
  const showsKeptText = descriptionIn(draft).some(([field, { value }]) => kept.isIn(field, value));
  const opens = showsKeptText ? NEVER : access.record;
  const areImagesClosed = restrictUntil(
    draft,
    'images',
    access.imagesAllowed === false ? NEVER : access.imagesEmbargo,
    row,
  );
  const isClosed = restrictUntil(draft, 'record', opens, row);
  if (!isClosed && !areImagesClosed) return;
  const outcome = isClosed ? `It is ${closedInWords(opens)}` : 'Its images are closed';
  const cause = `This makes a new record, ${draft.identifier}, that repeats what ${unit.file} withholds. ${outcome} too.`;
  plan.report(
    row,
    warning(cause, 'If it is the same unit, delete the new record. If not, remove the restriction from it.'),
  );
}

/** Without a code, a row that has moved under a withheld unit is known only by what it says. */
function restrictOriginal(draft: Draft, row: Row, original: PresentUnit, opens: number, plan: Plan): void {
  const isMoved = (draft.isProvisional || draft.isKeyed) && draft.lineage[0]?.name === original.slug;
  const target = isMoved && original.access.record < opens ? plan.draftOf(original) : undefined;
  if (!target || !restrictUntil(target, 'record', opens, row)) return;
  const cause = `This row is withheld, and ${original.unit.file} says the same, so that is ${closedInWords(opens)} too.`;
  plan.report(
    row,
    warning(cause, 'If it is the same unit, delete one of the two. If not, remove the restriction from it.'),
  );
}

export function restrictCopies(plan: Plan, present: readonly PresentUnit[]): void {
  const { drafts } = plan;
  // A copy that an earlier import made may be withheld only now.
  const mayBeCopy = (draft: Draft): boolean =>
    draft.rows.length > 0 && (!draft.existing || (draft.isProvisional && isWithheld(draft)));
  const made = present.length === 0 ? [] : drafts.filter(mayBeCopy);
  if (made.length === 0) return;
  const byTitle = groupBy(made, (draft) => titleIn(draft) || undefined);
  const described = new Set(
    drafts.filter(({ rows, claims }) => rows.length + claims.size > 0).map(({ existing }) => existing),
  );
  const stated = new Map(made.map((draft) => [draft, plannedAccess(draft).record]));
  const day = today();
  for (const original of present) {
    const { unit, access } = original;
    if (described.has(unit) || !unit.hasRecord) continue;
    const hasSecrets =
      access.record > day || access.imagesAllowed === false || access.imagesEmbargo > day || unit.staffOnly.length > 0;
    for (const title of new Set([titleOf(unit), ...keptIn(unit)]))
      for (const draft of byTitle.get(title) ?? []) {
        const [row] = draft.rows;
        const opens = stated.get(draft) ?? NEVER;
        if (!row || !(hasSecrets || opens > day) || !isCopy(draft, original)) continue;
        if (!draft.existing) restrictCopy(draft, row, original, plan);
        restrictOriginal(draft, row, original, opens, plan);
      }
  }
}
