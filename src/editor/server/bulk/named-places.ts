// A command names a record as an archivist would: by its reference code, its collection, its name or its file.
import type { CatalogueStore } from '../session/catalogue-store.ts';
import { placesIn, type Place } from '../session/place.ts';
import { Refusal } from '../../../core/problems/refusal.ts';
import { message } from '../../../i18n/message.ts';
import { rowOf } from '../rows.ts';
import { unitNamer } from '../referrers.ts';
import { unitPath } from '../../../storage/history/changed-files.ts';

export function placeNamed(store: CatalogueStore, written: string, area: Place = store.records): Place {
  const path = unitPath(
    written.replaceAll('\\', '/').replace(/^.*?(?=\b(?:records|authorities|storeroom)\/)|\/$/g, ''),
  );
  const byPath = store.places.filter(({ id }) => id === path || id === `${area.id}/${path}`);
  const named = (place: Place): boolean => [place.unit?.identifier, rowOf(store, place).title].includes(written);
  const byCode = area === store.records ? unitNamer(store)(written, area) : placesIn(area).filter(named);
  const found = byCode.length > 0 ? byCode : byPath;
  const [first] = found;
  if (first && found.length === 1) return first;
  throw new Refusal(
    'call',
    message('refusal.recordNamed', { written, count: found.length, ids: found.map(({ id }) => id).join(', ') }),
  );
}
