// Checks that each name in a record means one authority, and that the parts which it should fill are filled.
import { suggest } from '../../problems/suggest.ts';
import { anyOf } from '../../../i18n/message.ts';
import type { Span } from '../../dates/archival-date.ts';
import { error, warning, type ProblemSink } from '../../problems/problem.ts';
import type { Unit } from '../unit.ts';
import { isGroup } from '../value.ts';
import { suppliedBy } from './fill.ts';
import { mentionsIn } from './mentions.ts';
import { datingOf, lifeOf, lifeYears, type Authority, type Register } from './register.ts';
import type { Level } from '../../schemes/scheme.ts';
import { rememberedWeakly } from '../../text/remembered.ts';

function described({ unit }: Authority): string {
  const years = lifeYears(lifeOf(unit.values));
  return years === '' ? unit.identifier : `${unit.identifier} (${years})`;
}

const filledFromAuthorities = rememberedWeakly(({ fields }: Level) =>
  fields.filter(({ parts }) => parts.some(({ fromAuthority }) => fromAuthority)),
);

/** `lineage` starts with the unit itself. */
export function checkNames(
  lineage: readonly [Unit, ...Unit[]],
  register: Register,
  lineOf: (key: string) => number,
  report: ProblemSink,
): void {
  const [unit] = lineage;
  const dating = (): Span | undefined => datingOf(lineage);
  const awaitsFilling = filledFromAuthorities(unit.level).some(({ key }) => unit.values.has(key));
  if (register.all.length === 0 && unit.authorities.length === 0 && !awaitsFilling) return;
  const meant = new Map<unknown, Authority>();
  const said = new Set<string>();
  for (const { field, holder, value, name, kinds } of mentionsIn(unit.level.fields, unit.values)) {
    const candidates = register.candidates(name, kinds, unit.authorities, dating);
    for (const candidate of candidates) register.used.add(candidate);
    if (candidates[0] && candidates.length === 1 && holder === field.parts[0]) meant.set(value, candidates[0]);
    if (candidates.length < 2 || said.has(name)) continue;
    said.add(name);
    report(
      warning('ambiguous-name', {
        name,
        candidates: anyOf(candidates.map(described)),
        identifier: candidates[0]?.unit.identifier,
      }),
      lineOf(field.key),
      field,
    );
  }
  for (const id of unit.authorities.filter(
    (one) => !register.all.some((authority) => authority.unit.identifier === one),
  )) {
    report(
      error('unknown-authority', {
        id,
        suggestion: suggest(
          id,
          register.all.map((authority) => authority.unit.identifier),
        ),
      }),
      lineOf('authorities'),
      'authorities',
    );
  }
  for (const field of awaitsFilling ? unit.level.fields : []) {
    for (const part of field.parts.filter(
      ({ fromAuthority, required, recommended }) => fromAuthority && (required || recommended),
    )) {
      const isEmpty = (unit.values.get(field.key) ?? []).some(
        (value) =>
          isGroup(value) &&
          !value.parts.has(part.key) &&
          !suppliedBy(meant.get(value)?.unit.values.get(part.fromAuthority ?? ''), dating()),
      );
      const fault = warning('missing-from-authority', { key: part.key });
      if (isEmpty) report(fault, lineOf(field.key), { key: field.key, label: part.label, group: field.label });
    }
  }
}
