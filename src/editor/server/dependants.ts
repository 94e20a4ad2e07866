// What must change with a record's reference code or an authority's name: its old address, and whatever names it.
import {
  Register,
  type Authority,
  headingKey,
  locatorIn,
  otherNamesOf,
} from '../../core/catalogue/authorities/register.ts';
import type { CatalogueStore } from './session/catalogue-store.ts';
import { checkRecords, type Drafts, type RecordsCheck, registerWith } from './session/check-records.ts';
import type { Field } from '../../core/schemes/scheme.ts';
import { bytesOf, type FileEdit, editOf, textOf } from './session/files.ts';
import { KINDS_BY_ROLE, MARKED_KINDS } from '../../core/catalogue/authorities/kinds.ts';
import {
  collectionOf,
  type Place,
  isAuthority,
  isInStoreroom,
  isOfKind,
  placesIn,
  recordFileOf,
} from './session/place.ts';
import { toPlain, type PlainMap } from '../../core/yaml/node.ts';
import type { Unit } from '../../core/catalogue/unit.ts';
import { addressOf } from '../../core/catalogue/address.ts';
import { codeKey } from '../../gate/storeroom/link-storeroom.ts';
import { firstText } from '../../core/catalogue/value.ts';
import { hasRecordLinks, identifierIn, targetFor } from '../../core/text/record-links.ts';
import { isPlaceWithheld } from './rows.ts';
import { parseYaml } from '../../core/yaml/parse.ts';
import { patchYaml } from '../../core/yaml/patch.ts';
import { placesWith, referrersOf, unitNamer } from './referrers.ts';
import { recordKeyOf } from '../../core/catalogue/record-keys.ts';
import { reworded } from './rewording.ts';
import { unitKey } from '../../view/addresses.ts';

export type Reword = (text: string, field: Field, referrer: Place) => string;

const RECORD_LINKS = /(?<=\]\()record:[^\s()<>]+(?=\))/g;

export const textOfFile = (store: CatalogueStore, drafts: Drafts, place: Place): string =>
  drafts.get(place) ?? textOf(bytesOf(store.root, place.file));

/** Rewrites the codes and the links that name a unit which has a new code or collection. `pairs` has each one's new place. */
export function unitFollower(
  store: CatalogueStore,
  pairs: ReadonlyMap<Place, Place>,
  { unitOf }: RecordsCheck,
): Reword {
  const namer = unitNamer(store);
  const follow = (text: string, referrer: Place): string => {
    const [named, rival] = namer(text, referrer);
    // A code that several units have may mean another of them, so it stays as it was written.
    const now = named && !rival ? pairs.get(named) : undefined;
    const code = now && unitOf(now)?.identifier;
    if (!named || !now || code === undefined) return text;
    if (code === named.unit?.identifier && collectionOf(now) === collectionOf(named)) return text;
    return collectionOf(now) === collectionOf(pairs.get(referrer) ?? referrer) ? code : `${collectionOf(now)}/${code}`;
  };
  return (text, { role }, referrer) => {
    if (role === 'unit') return follow(text, referrer);
    if (!hasRecordLinks(text)) return text;
    return text.replace(RECORD_LINKS, (target) => {
      const code = follow(identifierIn(target), referrer);
      return code === identifierIn(target) ? target : targetFor(code, target.endsWith('#'));
    });
  };
}

/** Sets keys that every record may have, under the spelling that the file has for them. An empty list removes one. */
export function withRecordKeys(source: string, values: Readonly<Record<string, readonly string[]>>): string {
  const entries = parseYaml(source, () => {})?.entries ?? [];
  const record: PlainMap = Object.fromEntries(entries.map(({ key, value }) => [key, toPlain(value)]));
  const written = Object.entries(values).map(([name, list]): [string, string[]] => [
    entries.find(({ key }) => recordKeyOf(key) === name)?.key ?? name,
    [...list],
  ]);
  const all = Object.entries({ ...record, ...Object.fromEntries(written) });
  return patchYaml(
    source,
    Object.fromEntries(all.filter(([key]) => !written.some(([name, list]) => name === key && list.length === 0))),
  );
}

function followCodes(store: CatalogueStore, drafts: Map<Place, string>): void {
  const units = [...drafts.keys()].filter((place) => !isOfKind(place) && place.unit);
  if (units.length === 0) return;
  const drafted = checkRecords(store, units, drafts);
  const recoded = units.filter((place) =>
    (['identifier', 'address'] as const).some(
      (key) => (drafted.unitOf(place) ?? place.unit)?.[key] !== place.unit?.[key],
    ),
  );
  if (recoded.length === 0) return;
  // A record that states no code has one from its parent's.
  const places = [...new Set(recoded.flatMap((place) => placesIn(place)))];
  const after = checkRecords(store, places, drafts);
  const follow = unitFollower(store, new Map(places.map((place) => [place, place])), after);
  for (const place of placesWith(store, (text, field, referrer) => follow(text, field, referrer) !== text))
    drafts.set(
      place,
      reworded(place, textOfFile(store, drafts, place), (text, field) => follow(text, field, place)),
    );
  for (const place of places.filter((one) => one.hasRecord && !isPlaceWithheld(one))) {
    const [old, now] = [place.unit, after.unitOf(place)].map(
      (unit) => unit && unitKey({ collection: collectionOf(place), address: unit.address }),
    );
    if (old === undefined || now === undefined || old === now) continue;
    const left = [...new Set([...(place.unit?.movedFrom ?? []), old])].filter((key) => key !== now);
    drafts.set(place, withRecordKeys(textOfFile(store, drafts, place), { moved_from: left }));
  }
}

const namesOf = ({ name, unit }: Authority): string[] => [name, ...otherNamesOf(unit.values)];

/** The address that an authority leaves, if the public had it. One that only withheld records name is withheld too. */
export function addressLeftBy(store: CatalogueStore, place: Place): string[] {
  const referrers = referrersOf(store, place).filter((one) => !isOfKind(one));
  const wasPublic =
    !isPlaceWithheld(place) && (referrers.length === 0 || referrers.some((one) => !isPlaceWithheld(one)));
  return wasPublic && place.unit ? [`${collectionOf(place)}/${addressOf(place.unit.identifier)}`] : [];
}

/** Makes the records that mean the authority at `place` mean `now`, which `register` has. */
export function followAuthority(
  store: CatalogueStore,
  place: Place,
  now: Authority,
  register: Register,
  drafts: Map<Place, string>,
): void {
  const old = store.register.all.find(({ unit }) => unit.file === place.file);
  if (!old) return;
  const kept = new Set(namesOf(now).map(headingKey));
  const lost = new Set(
    namesOf(old)
      .map(headingKey)
      .filter((key) => !kept.has(key)),
  );
  if (lost.size === 0 && old.unit.identifier === now.unit.identifier) return;
  const renamed = (text: string): string => {
    const locator = old.kind === 'works' ? locatorIn(text, old.name) : '';
    const [name = ''] =
      locator === '' ? [text] : (/^.+?(?=\s*[,，:：]\s*$)/s.exec(text.slice(0, -locator.length)) ?? []);
    return lost.has(headingKey(name)) ? now.name + text.slice(name.length) : text;
  };
  const reword = (text: string, { role, vocabulary }: Field): string => {
    const isNamed = role !== undefined && !vocabulary && KINDS_BY_ROLE[role]?.includes(old.kind);
    const marked = MARKED_KINDS.includes(old.kind) ? text.replace(/(?<=\{#).+?(?=#\})/g, renamed) : text;
    return isNamed ? renamed(marked) : marked;
  };
  const isShared = namesOf(now).some((name) => register.candidates(name, [now.kind], [], () => undefined).length > 1);
  for (const referrer of referrersOf(store, place)) {
    const before = textOfFile(store, drafts, referrer);
    const chosen = referrer.unit?.authorities ?? [];
    const others = chosen.filter((id) => id !== old.unit.identifier);
    const ids = others.length < chosen.length || isShared ? [...new Set([...others, now.unit.identifier])] : chosen;
    const text = reworded(referrer, before, reword);
    const after =
      ids.length === chosen.length && ids.every((id) => chosen.includes(id))
        ? text
        : withRecordKeys(text, { authorities: ids });
    if (after !== before) drafts.set(referrer, after);
  }
}

function followNames(store: CatalogueStore, drafts: Map<Place, string>): void {
  const places = [...drafts.keys()].filter((place) => isAuthority(place) && place.unit);
  const register = places.length > 0 ? registerWith(store, drafts, []) : store.register;
  for (const place of places) {
    const now = register.all.find(({ unit }) => unit.file === place.file);
    if (!now) continue;
    followAuthority(store, place, now, register, drafts);
    if (addressOf(now.unit.identifier) === addressOf(place.unit?.identifier ?? '')) continue;
    const left = [...now.unit.movedFrom, ...addressLeftBy(store, place)].filter(
      (key) => key !== `${now.kind}/${addressOf(now.unit.identifier)}`,
    );
    drafts.set(place, withRecordKeys(textOfFile(store, drafts, place), { moved_from: left }));
  }
}

/** A location or a container is named by its code, and a container by its barcode too. */
function followStoreroom(store: CatalogueStore, drafts: Map<Place, string>): void {
  for (const place of [...drafts.keys()].filter((one) => isInStoreroom(one) && one.unit)) {
    const key = { locations: 'location', containers: 'containers' }[collectionOf(place)];
    const codesOf = (unit: Unit | undefined): string[] =>
      unit ? [unit.identifier, firstText(unit.values, 'barcode') ?? unit.identifier] : [];
    const now = key === undefined ? [] : codesOf(checkRecords(store, [place], drafts).unitOf(place));
    const [id] = now;
    const lost = codesOf(place.unit)
      .map(codeKey)
      .filter((code) => !now.map(codeKey).includes(code));
    if (id === undefined || lost.length === 0) continue;
    const reword = (text: string, field: Field): string =>
      field.key === key && lost.includes(codeKey(text)) ? id : text;
    for (const referrer of placesWith(store, (text, field, one) => isInStoreroom(one) && reword(text, field) !== text))
      drafts.set(referrer, reworded(referrer, textOfFile(store, drafts, referrer), reword));
  }
}

/** The drafts, and those of all the records that must change with them. Each place must be the store's own. */
export function withDependants(store: CatalogueStore, written: Drafts): Map<Place, string> {
  const drafts = new Map(written);
  followCodes(store, drafts);
  followNames(store, drafts);
  followStoreroom(store, drafts);
  return drafts;
}

export const editsFor = ({ root }: CatalogueStore, drafts: Drafts): FileEdit[] =>
  [...drafts]
    .map(([place, text]) => editOf(recordFileOf(place), bytesOf(root, recordFileOf(place)), text))
    .filter(({ before, after }) => before !== after);
