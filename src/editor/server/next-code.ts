// The reference code that a record is offered, in a scheme of any depth.
import type { CatalogueStore } from './session/catalogue-store.ts';
import { lineageOf, type Place, placesIn } from './session/place.ts';
import { bytesOf } from './session/files.ts';
import { childPlacesOf, isPlaceWithheld } from './rows.ts';
import { codeKeyIn } from './teamwork/taken-numbers.ts';
import { firstText } from '../../core/catalogue/value.ts';
import { following } from './numbering.ts';
import { isMadeUpCode } from '../../core/catalogue/address.ts';
import { parseBytes } from '../../commands/check/rules.ts';

/** Only one that its record states. A derived or made-up code may hold the words of a title. */
function statedCode({ root }: CatalogueStore, { unit, file, hasRecord }: Place): string | undefined {
  const code = unit && firstText(unit.values, 'identifier');
  if (!unit || code === undefined || !hasRecord || isMadeUpCode(code)) return undefined;
  const isStated = parseBytes(bytesOf(root, file))?.entries.some(
    ({ key }) => unit.level.targets.get(key)?.field.key === 'identifier',
  );
  return isStated ? code : undefined;
}

/** The first of `code` and those after it that no record has, had or is about to have. */
export function freeCodeFrom(
  store: CatalogueStore,
  parent: Place,
  code: string,
  planned: readonly string[] = [],
): string {
  const used = new Set(planned.map((one) => codeKeyIn(parent.id, one)));
  for (const { unit } of placesIn(lineageOf(parent)[1] ?? parent)) {
    const left = unit?.movedFrom.map((key) => key.slice(key.indexOf('/') + 1)) ?? [];
    for (const one of unit ? [unit.identifier, unit.address, firstText(unit.values, 'identifier') ?? '', ...left] : [])
      used.add(codeKeyIn(parent.id, one));
  }
  let free = code;
  while (used.has(codeKeyIn(parent.id, free)) || store.reserved().has(codeKeyIn(parent.id, free)))
    free = following(free);
  return free;
}

/** It follows the last sibling's. Undefined where the siblings state none. */
export function nextCodeUnder(
  store: CatalogueStore,
  parent: Place,
  planned: readonly string[] = [],
  ignored?: Place,
): string | undefined {
  const own = statedCode(store, parent);
  const siblings = childPlacesOf(parent).filter((child) => child !== ignored);
  if (siblings.length === 0) return own && freeCodeFrom(store, parent, `${own}/1`, planned);
  // A withheld record's code is followed only if it says no more than its parent's and a number.
  const mayFollow = (child: Place): boolean => {
    const code = child.unit?.identifier ?? '';
    const isPlain = own !== undefined && code.startsWith(own) && !/\p{L}/u.test(code.slice(own.length));
    return isPlain || !isPlaceWithheld(child) || isPlaceWithheld(parent);
  };
  const last = siblings.findLast(mayFollow);
  const code = last && statedCode(store, last);
  return code && freeCodeFrom(store, parent, following(code), planned);
}
