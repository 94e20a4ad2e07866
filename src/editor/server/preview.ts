// The page that the public will see, made by the gate and the renderer that a build uses.
import { isGroup, showValue } from '../../core/catalogue/value.ts';
import { withCataloguingRecord } from '../../storage/history/cataloguing-record.ts';
import { unitFolder } from '../../view/addresses.ts';
import { NO_IMAGES } from '../../view/published-images.ts';
import { publish } from '../../gate/publish.ts';
import { unitsInOrder } from '../../view/view.ts';
import { Localizer } from '../../outputs/site/localize.ts';
import type { Render } from '../../outputs/site/request.ts';
import type { EditorSession } from './session/editor-session.ts';
import { checkRecords } from './session/check-records.ts';
import { isAuthority, type Place } from './session/place.ts';
import type { Drafted } from './edit-record.ts';
import { unitNamer } from './referrers.ts';
import type { Identity } from '../../outputs/site/identity.ts';

const RENDERER = new URL('../../outputs/site/compiled/server/entry.mjs', import.meta.url).href;
const MOST_BENEATH = 400;
export const PREVIEW_ROOT = '/preview/';

/** The styles that the editor serves to its preview. */
export interface PreviewAssets {
  readonly folder: string;
  readonly identity: Identity;
}

/** The gate hides a name that leads to a withheld record, so it must see those that this one names. */
function named({ store }: EditorSession, { place, recordsCheck }: Drafted): Place[] {
  const unit = recordsCheck.unitOf(place);
  const texts = (unit?.level.fields ?? [])
    .filter((field) => [field, ...field.parts].some(({ role }) => role === 'unit'))
    .flatMap(({ key }) => unit?.values.get(key) ?? [])
    .flatMap((value) => (isGroup(value) ? [...value.parts.values()].flat() : value));
  const namer = unitNamer(store);
  return texts
    .flatMap((text) => namer(showValue(text), place))
    .filter(({ id }) => !`${id}/`.startsWith(`${place.id}/`));
}

/** Undefined if the public will see nothing. Images are left out. */
export async function preview(
  session: EditorSession,
  draft: Drafted,
  assets: PreviewAssets,
): Promise<string | undefined> {
  const { place, source } = draft;
  const beneath = (parent: Place, places: readonly Place[]): Place[] =>
    places.slice(0, MOST_BENEATH).flatMap((child) => {
      const copy = { ...child, parent };
      return [copy, ...beneath(copy, child.children)];
    });
  const { catalogue } = checkRecords(
    session.store,
    [place, ...beneath(place, place.children).slice(0, MOST_BENEATH), ...named(session, draft)],
    new Map([[place, source]]),
  );
  const published = publish(withCataloguingRecord(session.store.root, catalogue, 'public', []), 'public');
  // Analytics must not learn of a draft.
  const view = { ...published, frame: { ...published.frame, head: undefined } };
  const unit = unitsInOrder(view.collections).find(({ record }) => record === place.file);
  const entry = view.entries.find(({ record }) => record?.record === place.file);
  const { renderRoute } = (await import(RENDERER)) as { renderRoute: Render };
  const request = {
    view,
    localizer: new Localizer(view, () => []),
    root: PREVIEW_ROOT,
    assets: assets.folder,
    identity: assets.identity,
    searchIndex: '',
    sizes: new Map(),
    sharedParts: new Map(),
    publishedImages: NO_IMAGES,
    page: 1,
  };
  if (isAuthority(place)) return entry && renderRoute('/authorities/entry/', { ...request, entry, path: entry.folder });
  return unit && renderRoute('/records/unit/', { ...request, unit, path: unitFolder(unit) });
}
