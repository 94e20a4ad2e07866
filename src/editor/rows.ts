// Places and problems as the page lists them.
import { ALWAYS } from '../catalogue/restrictions/restriction.ts';
import { showValues } from '../catalogue/value.ts';
import { hasErrors, type Problem } from '../problems/problem.ts';
import { accessAlong, type Access } from '../publish/access.ts';
import { today } from '../read/clock.ts';
import type { Unit } from '../catalogue/unit.ts';
import { shorten } from '../text/shorten.ts';
import { lineageOf, type Place } from './desk/place.ts';
import type { Shelf } from './desk/shelf.ts';
import { faultLabel } from './fault-label.ts';
import type { Remark, Row } from './protocol.ts';

type UnitOf = (place: Place) => Unit | undefined;
const shelved: UnitOf = ({ unit }) => unit;

export const accessAt = (place: Place, unitOf = shelved): Access | undefined =>
  accessAlong(lineageOf(place).flatMap((one) => unitOf(one) ?? []));

export const isWithheld = (place: Place, unitOf = shelved): boolean =>
  (accessAt(place, unitOf)?.record ?? ALWAYS) > today();

/** A level that a scheme numbers as absent is no step in the tree. */
const isPassedOver = (place: Place, unitOf = shelved): boolean =>
  !unitOf(place) &&
  !place.hasRecord &&
  place.parent !== undefined &&
  unitOf(lineageOf(place)[1] ?? place) !== undefined;

export function childrenOf(place: Place): Place[] {
  const children = place.children.flatMap((child) => (isPassedOver(child) ? childrenOf(child) : child));
  const position = ({ unit }: Place): number => unit?.position ?? Number.MAX_SAFE_INTEGER;
  return children.sort((a, b) => position(a) - position(b));
}

export function rowOf(shelf: Shelf, place: Place, unitOf = shelved): Row {
  const unit = unitOf(place);
  const shown = (key: string | undefined): string => shorten(showValues(unit?.values.get(key ?? '') ?? []), 120);
  const problems = shelf.problems.get(place.file);
  const kind =
    place.parent === shelf.authorities
      ? shelf.reading.schemes.authorities?.levels.find(({ key }) => key === place.name)
      : undefined;
  return {
    id: place.id,
    identifier: kind ? '' : (unit?.identifier ?? place.name),
    title: shown(unit?.level.title),
    level: (kind ?? unit?.level)?.label,
    children: place.children.length,
    isWithheld: isWithheld(place, unitOf),
    severity: problems && (hasErrors(problems) ? 'error' : 'warning'),
  };
}

export const trailOf = (shelf: Shelf, place: Place, unitOf = shelved): Row[] =>
  lineageOf(place)
    .slice(1, -1)
    .filter((one) => !isPassedOver(one, unitOf))
    .map((one) => rowOf(shelf, one, unitOf));

export function remarkOf(problem: Problem): Remark {
  const { severity, file, line, field } = problem;
  return { severity, file, line, field, text: faultLabel(problem) };
}
