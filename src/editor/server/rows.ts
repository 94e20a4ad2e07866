// Places and problems as the page lists them.
import { inForm } from './form/advice.ts';
import { listOf } from '../../i18n/message.ts';
import { ALWAYS } from '../../core/catalogue/restrictions/restriction.ts';
import { showValues } from '../../core/catalogue/value.ts';
import { hasErrors, type Problem } from '../../core/problems/problem.ts';
import { accessAlong, type Access } from '../../gate/access.ts';
import { today } from '../../storage/read/clock.ts';
import type { Unit } from '../../core/catalogue/unit.ts';
import { shorten } from '../../core/text/shorten.ts';
import { lineageOf, type Place, isInStoreroom, isOfKind } from './session/place.ts';
import type { CatalogueStore } from './session/catalogue-store.ts';
import type { FormProblem, RecordRow } from '../protocol.ts';

/** What tells a container or a movement that has no name. */
const STOREROOM_TITLES = ['collection', 'number', 'reader', 'out'];

type UnitOf = (place: Place) => Unit | undefined;
const storedUnit: UnitOf = ({ unit }) => unit;

export const accessAt = (place: Place, unitOf = storedUnit): Access | undefined =>
  accessAlong(lineageOf(place).flatMap((one) => unitOf(one) ?? []));

export const isPlaceWithheld = (place: Place, unitOf = storedUnit): boolean =>
  (accessAt(place, unitOf)?.record ?? ALWAYS) > today();

/** A level that a scheme numbers as absent is no step in the tree. */
const isPassedOver = (place: Place, unitOf = storedUnit): boolean =>
  !isOfKind(place) &&
  !unitOf(place) &&
  !place.hasRecord &&
  place.parent !== undefined &&
  unitOf(lineageOf(place)[1] ?? place) !== undefined;

export function childPlacesOf(place: Place): Place[] {
  const children = place.children.flatMap((child) => (isPassedOver(child) ? childPlacesOf(child) : child));
  const position = ({ unit }: Place): number => unit?.position ?? Number.MAX_SAFE_INTEGER;
  return children.sort((a, b) => position(a) - position(b));
}

export function rowOf(store: CatalogueStore, place: Place, unitOf = storedUnit): RecordRow {
  const isKind = place.parent === store.authorities || place.parent === store.storeroom;
  const unit = isKind ? undefined : unitOf(place);
  const shown = (key: string | undefined): string => shorten(showValues(unit?.values.get(key ?? '') ?? []), 120);
  const problems = store.problems.get(place.file);
  const { schemes } = store.reading;
  const kinds =
    place.parent === store.authorities
      ? schemes.authorities
      : place.parent === store.storeroom
        ? schemes.storeroom
        : undefined;
  const kind = kinds?.levels.find(({ key }) => key === place.name);
  return {
    id: place.id,
    identifier: kind ? '' : (unit?.identifier ?? place.name),
    title:
      shown(unit?.level.title) || (isInStoreroom(place) ? STOREROOM_TITLES.map(shown).filter(Boolean).join(' · ') : ''),
    level: (kind ?? unit?.level)?.label,
    children: place.children.length,
    isWithheld: isPlaceWithheld(place, unitOf),
    severity: problems && (hasErrors(problems) ? 'error' : 'warning'),
  };
}

export const trailOf = (store: CatalogueStore, place: Place, unitOf = storedUnit): RecordRow[] =>
  lineageOf(place)
    .slice(1, -1)
    .filter((one) => !isPassedOver(one, unitOf))
    .map((one) => rowOf(store, one, unitOf));

export function remarkOf(problem: Problem): FormProblem {
  const { severity, file, line, field } = problem;
  const name = typeof field === 'object' ? listOf([field.group ?? [], [field.label]].flat(), ' › ') : field;
  const part = typeof field === 'object' && field.group ? field.label : undefined;
  return { severity, file, line, field: name, part, text: inForm(problem) };
}

/** Equal for one fault of one field, whatever line it is on. */
export const identityOfRemark = ({ field, text }: FormProblem): string => JSON.stringify([field, text]);
