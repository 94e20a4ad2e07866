// The page that the public will see, made by the gate and the renderer that a build uses.
import { isGroup, showValue } from '../catalogue/value.ts';
import { withCataloguingRecord } from '../history/cataloguing-record.ts';
import { unitFolder } from '../publish/addresses.ts';
import { NO_ALBUM } from '../publish/album.ts';
import { publish } from '../publish/publish.ts';
import { unitsInOrder } from '../publish/view.ts';
import type { Render } from '../site/request.ts';
import type { Desk } from './desk/desk.ts';
import { examine } from './desk/examine.ts';
import { isAuthority, type Place } from './desk/place.ts';
import type { Drafted } from './drafting.ts';
import { unitNamer } from './referrers.ts';

const RENDERER = new URL('../site/compiled/server/entry.mjs', import.meta.url).href;
const MOST_BENEATH = 400;
export const PREVIEW_ROOT = '/preview/';

/** The gate hides a name that leads to a withheld record, so it must see those that this one names. */
function named({ shelf }: Desk, { place, examination }: Drafted): Place[] {
  const unit = examination.unitOf(place);
  const texts = (unit?.level.fields ?? [])
    .filter((field) => [field, ...field.parts].some(({ role }) => role === 'unit'))
    .flatMap(({ key }) => unit?.values.get(key) ?? [])
    .flatMap((value) => (isGroup(value) ? [...value.parts.values()].flat() : value));
  const namer = unitNamer(shelf);
  return texts
    .flatMap((text) => namer(showValue(text), place))
    .filter(({ id }) => !`${id}/`.startsWith(`${place.id}/`));
}

/** Undefined if the public will see nothing. Images are left out. */
export async function preview(desk: Desk, draft: Drafted, assets: string): Promise<string | undefined> {
  const { place, source } = draft;
  const beneath = (parent: Place, places: readonly Place[]): Place[] =>
    places.slice(0, MOST_BENEATH).flatMap((child) => {
      const copy = { ...child, parent };
      return [copy, ...beneath(copy, child.children)];
    });
  const { catalogue } = examine(
    desk.shelf,
    [place, ...beneath(place, place.children).slice(0, MOST_BENEATH), ...named(desk, draft)],
    new Map([[place, source]]),
  );
  const view = publish(withCataloguingRecord(desk.shelf.root, catalogue, 'public', []), 'public');
  const unit = unitsInOrder(view.collections).find(({ record }) => record === place.file);
  const entry = view.entries.find(({ record }) => record?.record === place.file);
  const { render } = (await import(RENDERER)) as { render: Render };
  const request = { view, root: PREVIEW_ROOT, assets, searchIndex: '', sizes: new Map(), album: NO_ALBUM, page: 1 };
  if (isAuthority(place)) return entry && render('/authorities/entry/', { ...request, entry, path: entry.folder });
  return unit && render('/records/unit/', { ...request, unit, path: unitFolder(unit) });
}
