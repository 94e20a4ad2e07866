// Where rows disagree, one value is used and the others are kept for staff. One that withholds always wins.
import { audienceFault } from '../catalogue/audience.ts';
import { EMBARGO_KEYS, embargoFault, openingDayOf } from '../catalogue/restrictions/embargo.ts';
import { ALWAYS } from '../catalogue/restrictions/restriction.ts';
import { warning } from '../problems/problem.ts';
import { isMarkedPublic } from '../publish/access.ts';
import type { Field } from '../schemes/scheme.ts';
import { bothLanguages } from '../text/label.ts';
import { contrast } from '../text/shorten.ts';
import type { Plain } from '../yaml/node.ts';
import { gist } from './describe.ts';
import type { Claim, Draft, EmbargoClaim } from './draft.ts';
import { rowList, type Plan } from './plan.ts';
import { closes } from './restrictions/planned-access.ts';

export interface Settled {
  readonly values: ReadonlyMap<Field, Claim>;
  readonly audience?: Claim;
  /** At most one of each kind. */
  readonly embargoes: readonly EmbargoClaim[];
}

export function plainText(value: Plain): string {
  if (typeof value === 'string') return value;
  return Array.isArray(value)
    ? value.map(plainText).join('; ')
    : Object.entries(value)
        .map(([key, inner]) => `${key}: ${plainText(inner)}`)
        .join(', ');
}

export const otherValueName = (field: Field): string => `${field.label.zh} (other value)`;

/** The claims by value, the strongest first. */
function ranked(claims: readonly Claim[], isClosing: (value: Plain) => boolean): [Claim, ...Claim[]][] {
  const groups = new Map<string, [Claim, ...Claim[]]>();
  for (const claim of claims) {
    const key = JSON.stringify(claim.value);
    if (!groups.get(key)?.push(claim)) groups.set(key, [claim]);
  }
  const strength = (group: [Claim, ...Claim[]]): number[] => [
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

function settleField(draft: Draft, field: Field, claims: readonly Claim[], plan: Plan): Claim | undefined {
  const groups = ranked(claims, (value) => closes(draft, field, value));
  // What the scheme supplies stands, and need not be written.
  const given = field.fixed ?? (field.key === draft.level.title ? draft.listedName : undefined);
  const isGiven = ([{ value }]: [Claim, ...Claim[]]): boolean =>
    value === given || (field.fixed !== undefined && field.also.includes(plainText(value)));
  const winner = given === undefined ? groups[0] : groups.find(isGiven);
  const used = winner ? plainText(winner[0].value) : (given ?? '');
  for (const group of groups.filter((other) => other !== winner)) {
    const [{ value, row }] = group;
    draft.keep(otherValueName(field), plainText(value));
    if (gist(plainText(value)) === gist(used)) continue;
    const source = winner
      ? rowList(
          winner.map((claim) => claim.row),
          row.file,
        )
      : 'the scheme';
    const here = rowList(
      group.map((claim) => claim.row),
      row.file,
    );
    const [other, kept] = contrast(plainText(value), used);
    const cause = `For ${draft.identifier}, "${other}" in ${here} disagrees with "${kept}" in ${source}.`;
    plan.report(
      row,
      warning(`${cause} The latter is used, and the former kept for staff.`, 'If that is wrong, correct the record.'),
      bothLanguages(field.label),
    );
  }
  if (!winner || winner[0].value === given) return undefined;
  return winner.find(({ isOwn }) => isOwn) ?? winner.find(({ isWithheld }) => !isWithheld) ?? winner[0];
}

export const openingOf = ({ value }: Pick<EmbargoClaim, 'value'>): number =>
  value === '' ? ALWAYS : openingDayOf(value);

/** The one that lasts longest wins. */
function settleEmbargoes(draft: Draft, plan: Plan): EmbargoClaim[] {
  return EMBARGO_KEYS.flatMap((key) => {
    const claims = draft.embargoes.filter((claim) => claim.key === key);
    const longest = claims.find((claim) => claims.every((other) => openingOf(other) <= openingOf(claim)));
    if (!longest) return [];
    for (const { value } of claims)
      if (value !== '' && value !== longest.value) draft.keep(`${key} (other value)`, value);
    const fault = longest.value === '' ? undefined : embargoFault(key, longest.value);
    if (fault) plan.report(longest.row, fault, key);
    return [longest];
  });
}

export function settle(draft: Draft, plan: Plan): Settled {
  draft.keepRemarks();
  const [first, second] = draft.rows;
  if (first && second) {
    const cause = `The identifier ${draft.identifier} is in ${rowList(draft.rows, second.file)}, which become one record.`;
    plan.report(second, warning(cause, 'If they are different units, give each its own identifier.'));
  }
  const values = new Map<Field, Claim>();
  for (const field of draft.level.fields) {
    const claims = [...draft.claims].flatMap(([{ key }, all]) => (key === field.key ? all : []));
    const claim = claims.length > 0 ? settleField(draft, field, claims, plan) : undefined;
    if (claim) values.set(field, claim);
  }
  const [[audience] = [], ...others] = ranked(draft.audiences, (value) => !isMarkedPublic(plainText(value)));
  for (const [{ value }] of others) draft.keep('audience (other value)', plainText(value));
  const fault = audience && audienceFault(plainText(audience.value));
  if (audience && fault) plan.report(audience.row, fault, 'audience');
  return { values, audience, embargoes: draft.embargoes.length > 0 ? settleEmbargoes(draft, plan) : [] };
}
