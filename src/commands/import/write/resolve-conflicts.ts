// Where rows disagree, one value is used and the others are kept for staff. One that withholds always wins.
import { message } from '../../../i18n/message.ts';
import { nameInFiles } from '../../../i18n/label.ts';
import { audienceFault } from '../../../core/catalogue/audience.ts';
import { EMBARGO_KEYS, embargoFault, openingDayOf } from '../../../core/catalogue/restrictions/embargo.ts';
import { ALWAYS } from '../../../core/catalogue/restrictions/restriction.ts';
import { warning } from '../../../core/problems/problem.ts';
import { isMarkedPublic } from '../../../gate/access.ts';
import type { Field } from '../../../core/schemes/scheme.ts';
import { contrast } from '../../../core/text/shorten.ts';
import type { Plain } from '../../../core/yaml/node.ts';
import { unspacedText } from '../columns/describe-row.ts';
import type { StatedValue, PlannedUnit, StatedEmbargo } from '../planned-unit.ts';
import { rowsInWords, type ImportPlan } from '../plan.ts';
import { closes } from '../restrictions/planned-access.ts';

export interface ResolvedValues {
  readonly values: ReadonlyMap<Field, StatedValue>;
  readonly audience?: StatedValue;
  /** At most one of each kind. */
  readonly embargoes: readonly StatedEmbargo[];
}

export function plainText(value: Plain): string {
  if (typeof value === 'string') return value;
  return Array.isArray(value)
    ? value.map(plainText).join('; ')
    : Object.entries(value)
        .map(([key, inner]) => `${key}: ${plainText(inner)}`)
        .join(', ');
}

export const otherValueName = (field: Field): string => `${nameInFiles(field.label)} (other value)`;

/** The claims by value, the strongest first. */
function ranked(
  claims: readonly StatedValue[],
  isClosing: (value: Plain) => boolean,
): [StatedValue, ...StatedValue[]][] {
  if (claims.length === 1 && claims[0]) return [[claims[0]]];
  const groups = new Map<string, [StatedValue, ...StatedValue[]]>();
  for (const claim of claims) {
    const key = JSON.stringify(claim.value);
    if (!groups.get(key)?.push(claim)) groups.set(key, [claim]);
  }
  const strength = (group: [StatedValue, ...StatedValue[]]): number[] => [
    Number(isClosing(group[0].value)),
    Number(group.some(({ isOwn }) => isOwn)),
    // A name that only a withheld row gives is not the one to publish.
    Number(group.some(({ isWithheld }) => !isWithheld)),
    group.length,
  ];
  const scored = [...groups.values()].map((group) => ({ group, strength: strength(group) }));
  scored.sort((a, b) => a.strength.map((mine, at) => (b.strength[at] ?? 0) - mine).find(Boolean) ?? 0);
  return scored.map(({ group }) => group);
}

function settleField(
  plannedUnit: PlannedUnit,
  field: Field,
  claims: readonly StatedValue[],
  plan: ImportPlan,
): StatedValue | undefined {
  const groups = ranked(claims, (value) => closes(plannedUnit, field, value));
  // What the scheme supplies stands, and need not be written.
  const given = field.fixed ?? (field.key === plannedUnit.level.title ? plannedUnit.listedName : undefined);
  const isGiven = ([{ value }]: [StatedValue, ...StatedValue[]]): boolean =>
    value === given || (field.fixed !== undefined && field.also.includes(plainText(value)));
  const winner = given === undefined ? groups[0] : groups.find(isGiven);
  const used = winner ? plainText(winner[0].value) : (given ?? '');
  for (const group of groups.filter((other) => other !== winner)) {
    const [{ value, row }] = group;
    plannedUnit.keep(otherValueName(field), plainText(value));
    if (unspacedText(plainText(value)) === unspacedText(used)) continue;
    const source = winner
      ? rowsInWords(
          winner.map((claim) => claim.row),
          row.file,
        )
      : message('import.scheme');
    const here = rowsInWords(
      group.map((claim) => claim.row),
      row.file,
    );
    const [other, kept] = contrast(plainText(value), used);
    plan.report(
      row,
      warning('rows-disagree', { identifier: plannedUnit.identifier, other, here, kept, source }),
      field,
    );
  }
  if (!winner || winner[0].value === given) return undefined;
  return winner.find(({ isOwn }) => isOwn) ?? winner.find(({ isWithheld }) => !isWithheld) ?? winner[0];
}

export const openingOf = ({ value }: Pick<StatedEmbargo, 'value'>): number =>
  value === '' ? ALWAYS : openingDayOf(value);

/** The one that lasts longest wins. */
function settleEmbargoes(plannedUnit: PlannedUnit, plan: ImportPlan): StatedEmbargo[] {
  return EMBARGO_KEYS.flatMap((key) => {
    const claims = plannedUnit.embargoes.filter((claim) => claim.key === key);
    const longest = claims.find((claim) => claims.every((other) => openingOf(other) <= openingOf(claim)));
    if (!longest) return [];
    for (const { value } of claims)
      if (value !== '' && value !== longest.value) plannedUnit.keep(`${key} (other value)`, value);
    const fault = longest.value === '' ? undefined : embargoFault(key, longest.value);
    if (fault) plan.report(longest.row, fault, key);
    return [longest];
  });
}

export function resolveConflicts(plannedUnit: PlannedUnit, plan: ImportPlan): ResolvedValues {
  plannedUnit.keepRemarks();
  const [first, second] = plannedUnit.rows;
  if (first && second) {
    plan.report(
      second,
      warning('identifier-repeated', {
        identifier: plannedUnit.identifier,
        rows: rowsInWords(plannedUnit.rows, second.file),
      }),
    );
  }
  const values = new Map<Field, StatedValue>();
  for (const field of plannedUnit.level.fields) {
    const claims = plannedUnit.claimsFor(field.key);
    const claim = claims.length > 0 ? settleField(plannedUnit, field, claims, plan) : undefined;
    if (claim) values.set(field, claim);
  }
  const [[audience] = [], ...others] = ranked(plannedUnit.audiences, (value) => !isMarkedPublic(plainText(value)));
  for (const [{ value }] of others) plannedUnit.keep('audience (other value)', plainText(value));
  const fault = audience && audienceFault(plainText(audience.value));
  if (audience && fault) plan.report(audience.row, fault, 'audience');
  return { values, audience, embargoes: plannedUnit.embargoes.length > 0 ? settleEmbargoes(plannedUnit, plan) : [] };
}
