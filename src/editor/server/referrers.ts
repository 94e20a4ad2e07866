// Which records name a unit, an authority or a term.
import { mentionsIn } from '../../core/catalogue/authorities/mentions.ts';
import { datingOf } from '../../core/catalogue/authorities/register.ts';
import { isGroup, type Values } from '../../core/catalogue/value.ts';
import { unitFinder } from '../../gate/unit-codes.ts';
import type { Field } from '../../core/schemes/scheme.ts';
import { collectionOf, isAuthority, lineageOf, placesIn, type Place, isInStoreroom } from './session/place.ts';
import type { CatalogueStore } from './session/catalogue-store.ts';
import { codeKey } from '../../gate/storeroom/link-storeroom.ts';

type Test = (text: string, field: Field, place: Place) => boolean;

export function placesWith(store: CatalogueStore, test: Test): Place[] {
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
  return store.places.filter(
    (place) => place.hasRecord && place.unit && has(place, place.unit.level.fields, place.unit.values),
  );
}

/** Gives the places that a text in a record names, as the site takes it. */
export function unitNamer(store: CatalogueStore): (text: string, from: Place) => Place[] {
  const find = unitFinder(() =>
    placesIn(store.records).flatMap((place) =>
      place.unit ? { place, unit: place.unit, slug: collectionOf(place) } : [],
    ),
  );
  return (text, from) => find(text, collectionOf(from)).map(({ place }) => place);
}

/** The records outside a place that name it or anything beneath it. */
export function referrersOf(store: CatalogueStore, place: Place, namer = unitNamer(store)): Place[] {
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
          store.register.candidates(name, kinds, unit.authorities, dating).some((one) => one.unit.file === place.file),
        ))
    );
  };
  const found = isAuthority(place)
    ? store.places.filter(mentions)
    : isInStoreroom(place)
      ? placesWith(
          store,
          (text, { key }, from) =>
            isInStoreroom(from) &&
            ['location', 'containers'].includes(key) &&
            codeKey(text) === codeKey(place.unit?.identifier ?? ''),
        )
      : placesWith(
          store,
          (text, { role }, from) => role === 'unit' && namer(text, from).some((one) => within.has(one)),
        );
  return found.filter((other) => !within.has(other));
}
