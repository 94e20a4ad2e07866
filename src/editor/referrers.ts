// Which records name a unit, an authority or a term.
import { mentionsIn } from '../catalogue/authorities/mentions.ts';
import { datingOf } from '../catalogue/authorities/register.ts';
import { isGroup, type Values } from '../catalogue/value.ts';
import { unitFinder } from '../publish/unit-codes.ts';
import type { Field } from '../schemes/scheme.ts';
import { collectionOf, isAuthority, lineageOf, placesIn, type Place } from './desk/place.ts';
import type { Shelf } from './desk/shelf.ts';

type Test = (text: string, field: Field, place: Place) => boolean;

export function placesWith(shelf: Shelf, test: Test): Place[] {
  const has = (place: Place, fields: readonly Field[], values: Values): boolean =>
    fields.some((field) =>
      values
        .get(field.key)
        ?.some((value) =>
          isGroup(value)
            ? has(place, field.parts, value.parts)
            : typeof value === 'string' && test(value, field, place),
        ),
    );
  return shelf.places.filter(
    (place) => place.hasRecord && place.unit && has(place, place.unit.level.fields, place.unit.values),
  );
}

/** Gives the places that a text in a record names, as the site takes it. */
export function unitNamer(shelf: Shelf): (text: string, from: Place) => Place[] {
  const find = unitFinder(() =>
    placesIn(shelf.records).flatMap((place) =>
      place.unit ? { place, unit: place.unit, slug: collectionOf(place) } : [],
    ),
  );
  return (text, from) => find(text, collectionOf(from)).map(({ place }) => place);
}

/** The records outside a place that name it or anything beneath it. */
export function referrersOf(shelf: Shelf, place: Place, namer = unitNamer(shelf)): Place[] {
  const within = new Set(placesIn(place));
  const mentions = (other: Place): boolean => {
    const { unit } = other;
    const dating = (): ReturnType<typeof datingOf> =>
      datingOf(
        lineageOf(other)
          .flatMap((one) => one.unit ?? [])
          .reverse(),
      );
    return (
      unit !== undefined &&
      (unit.authorities.includes(place.unit?.identifier ?? '') ||
        mentionsIn(unit.level.fields, unit.values).some(({ name, kinds }) =>
          shelf.register.candidates(name, kinds, unit.authorities, dating).some((one) => one.unit.file === place.file),
        ))
    );
  };
  const found = isAuthority(place)
    ? shelf.places.filter(mentions)
    : placesWith(shelf, (text, { role }, from) => role === 'unit' && namer(text, from).some((one) => within.has(one)));
  return found.filter((other) => !within.has(other));
}
