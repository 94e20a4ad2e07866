// What a move does to the paths and the lines of the records that it moves.
import { recordKeyOf } from '../../core/catalogue/record-keys.ts';
import type { Unit } from '../../core/catalogue/unit.ts';
import { firstText } from '../../core/catalogue/value.ts';
import { unitKey } from '../../view/addresses.ts';
import { fieldOf } from '../../core/schemes/scheme.ts';
import { toPlain, type Plain } from '../../core/yaml/node.ts';
import { parseYaml } from '../../core/yaml/parse.ts';
import { patchYaml } from '../../core/yaml/patch.ts';
import { type RecordsCheck } from './session/check-records.ts';
import { collectionOf, placeUnder, pathWithoutExtension, type Place } from './session/place.ts';
import { isPlaceWithheld } from './rows.ts';
import { recordFields } from './form/record-fields.ts';
import { reworded } from './rewording.ts';
import { sourceWith } from './form/write-values.ts';

const keyOf = (place: Place, { address }: Unit): string => unitKey({ collection: collectionOf(place), address });

/** Each old place with its new one. */
export function shifted(from: Place, to: Place, into = new Map<Place, Place>()): Map<Place, Place> {
  to.children = from.children.map((child) => {
    const inside = child.file.slice(
      child.file.startsWith(`${pathWithoutExtension(from)}/`)
        ? pathWithoutExtension(from).length
        : child.file.lastIndexOf(`/${child.name}`),
    );
    return placeUnder(to, child.name, pathWithoutExtension(to) + inside, child.hasRecord);
  });
  into.set(from, to);
  for (const [at, child] of from.children.entries()) shifted(child, to.children[at] ?? to, into);
  return into;
}

/** Without the lines that repeat its old place, and with those that carry over what the old place gave it. */
export function relocated(from: Place, source: string, isTop: boolean, carried: Record<string, Plain>): string {
  const { unit } = from;
  const isOfPlace = (key: string): boolean =>
    (isTop && recordKeyOf(key) === 'position') ||
    (recordKeyOf(key) === 'moved_from' && 'moved_from' in carried) ||
    (unit?.scheme.numbered === true &&
      unit.scheme.levels.some(({ targets }) => ['number', 'identifier'].includes(targets.get(key)?.field.key ?? '')));
  const entries = (parseYaml(source, () => {})?.entries ?? []).filter(({ key }) => !isOfPlace(key));
  return patchYaml(source, {
    ...Object.fromEntries(entries.map(({ key, value }) => [key, toPlain(value)])),
    ...carried,
  });
}

/** With `code` in place of the moved record's own, also at the start of the codes that those beneath it state. */
export function recoded(place: Place, source: string, top: Place, code: string | undefined): string {
  const old = top.unit?.identifier;
  if (!code?.trim() || old === undefined || !place.unit || place.unit.scheme.numbered) return source;
  if (place === top) return sourceWith(source, recordFields(place.unit.level), { identifier: [code] });
  const isBeneath = (text: string): boolean => text.startsWith(old) && /^[^\p{L}\p{N}]/u.test(text.slice(old.length));
  return reworded(place, source, (text, { key }) =>
    key === 'identifier' && isBeneath(text) ? code.trim() + text.slice(old.length) : text,
  );
}

/** A record that `isNew` leaves no address, and keeps its scan number only if it has scans. */
export function carriedOver(
  from: Place,
  to: Place,
  before: RecordsCheck,
  after: RecordsCheck,
  isNew: boolean,
): Record<string, Plain> {
  const old = before.unitOf(from);
  const now = after.unitOf(to);
  if (!old || !now) return {};
  const carried: Record<string, Plain> = {};
  // An address that was never public would tell where something is withheld.
  const left =
    isNew || keyOf(from, old) === keyOf(to, now) || isPlaceWithheld(from) || !from.hasRecord ? [] : [keyOf(from, old)];
  if (left.length > 0) carried['moved_from'] = [...old.movedFrom, ...left].filter((key) => key !== keyOf(to, now));
  const scan = fieldOf(old.level, old.level.scans?.first ?? '')?.key ?? '';
  const number = firstText(old.values, scan);
  const keepsNumber = !isNew || before.catalogue.claims.has(old);
  if (keepsNumber && number !== undefined && number !== firstText(now.values, scan)) carried[scan] = number;
  return carried;
}
