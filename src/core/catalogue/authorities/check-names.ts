// Whether each name in a record is settled, and each part that an authority should fill is filled.
import type { Span } from '../../dates/archival-date.ts';
import { error, warning, type ProblemSink } from '../../problems/problem.ts';
import { bothLanguages } from '../../text/label.ts';
import { suggest } from '../../text/nearest.ts';
import type { Unit } from '../unit.ts';
import { isGroup } from '../value.ts';
import { suppliedBy } from './fill.ts';
import { mentionsIn } from './mentions.ts';
import { datingOf, lifeOf, lifeYears, type Authority, type Register } from './register.ts';

function described({ unit }: Authority): string {
  const years = lifeYears(lifeOf(unit.values));
  return years === '' ? unit.identifier : `${unit.identifier} (${years})`;
}

/** `lineage` starts with the unit itself. */
export function checkNames(
  lineage: readonly [Unit, ...Unit[]],
  register: Register,
  lineOf: (key: string) => number,
  report: ProblemSink,
): void {
  const [unit] = lineage;
  const dating = (): Span | undefined => datingOf(lineage);
  const awaitsFilling = unit.level.fields.some(
    ({ key, parts }) => parts.length > 0 && unit.values.has(key) && parts.some(({ fromAuthority }) => fromAuthority),
  );
  if (register.all.length === 0 && unit.authorities.length === 0 && !awaitsFilling) return;
  const meant = new Map<unknown, Authority>();
  const said = new Set<string>();
  for (const { field, holder, value, name, kinds } of mentionsIn(unit.level.fields, unit.values)) {
    const candidates = register.candidates(name, kinds, unit.authorities, dating);
    for (const candidate of candidates) register.used.add(candidate);
    if (candidates[0] && candidates.length === 1 && holder === field.parts[0]) meant.set(value, candidates[0]);
    if (candidates.length < 2 || said.has(name)) continue;
    said.add(name);
    const cause = `"${name}" could be ${candidates.map(described).join(' or ')}, and the record's date does not settle which.`;
    report(
      warning(cause, `Name the one that is meant, with a line like "authorities: ${candidates[0]?.unit.identifier}".`),
      lineOf(field.key),
      bothLanguages(field.label),
    );
  }
  for (const id of unit.authorities.filter(
    (one) => !register.all.some((authority) => authority.unit.identifier === one),
  )) {
    const fix = `${suggest(
      id,
      register.all.map((authority) => authority.unit.identifier),
    )}Name a file under authorities/, without .yaml.`;
    report(error(`There is no authority "${id}".`, fix), lineOf('authorities'), 'authorities');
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
      const fault = warning(
        'The field is expected, and neither the record nor an authority gives it.',
        `Add "${part.key}: …", or give it in the name's authority record.`,
      );
      if (isEmpty) report(fault, lineOf(field.key), `${field.label.zh} › ${bothLanguages(part.label)}`);
    }
  }
}
