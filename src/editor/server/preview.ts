// The page that the public will see, made by the gate and the renderer that a build uses.
import { isGroup, showValue } from '../../core/catalogue/value.ts';
import { withCataloguingRecord } from '../../storage/history/cataloguing-record.ts';
import { unitFolder } from '../../view/addresses.ts';
import { NO_IMAGES, type PublishedImages } from '../../view/published-images.ts';
import { publish } from '../../gate/publish.ts';
import { unitsInOrder, type PublishedUnit } from '../../view/view.ts';
import { Localizer } from '../../outputs/site/localize.ts';
import type { Render } from '../../outputs/site/request.ts';
import type { EditorSession } from './session/editor-session.ts';
import { checkRecords } from './session/check-records.ts';
import { isAuthority, type Place, isInStoreroom } from './session/place.ts';
import type { Drafted } from './edit-record.ts';
import { unitNamer } from './referrers.ts';
import type { Identity } from '../../outputs/site/identity.ts';
import { THUMBNAIL_SIDE, thumbnailUrl } from './scans.ts';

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

const MOST_PICTURES = 12;
const PICTURE_ADDRESS = /(?<=<img[^>]* src=")[^"]*\/preview-(\d+)\/[^"]*/g;

/** The public scans of a unit as thumbnails, each under an id that `PICTURE_ADDRESS` finds in the page. */
async function previewImages(
  session: EditorSession,
  unit: PublishedUnit | undefined,
): Promise<{ images: PublishedImages; urls: (string | undefined)[] }> {
  const files = unit?.scans?.files.filter(({ kind }) => kind === 'image').slice(0, MOST_PICTURES) ?? [];
  const urls = await Promise.all(files.map(({ master }) => thumbnailUrl(session, master)));
  const pages = files.map((file, at) => ({
    ...file,
    picture: urls[at] ? { id: `preview-${at}`, sizes: [[THUMBNAIL_SIDE, THUMBNAIL_SIDE]] as const } : undefined,
  }));
  return { urls, images: { ...NO_IMAGES, pageImages: new Map(unit && pages.length > 0 ? [[unit, pages]] : []) } };
}

/** Undefined if the public will see nothing. */
export async function preview(
  session: EditorSession,
  draft: Drafted,
  assets: PreviewAssets,
): Promise<string | undefined> {
  const { place, source } = draft;
  if (isInStoreroom(place)) return undefined;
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
  const { images, urls } = await previewImages(session, unit);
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
    publishedImages: images,
    page: 1,
  };
  if (isAuthority(place)) return entry && renderRoute('/authorities/entry/', { ...request, entry, path: entry.folder });
  const html = unit && (await renderRoute('/records/unit/', { ...request, unit, path: unitFolder(unit) }));
  return html?.replace(PICTURE_ADDRESS, (address, at: string) => urls[Number(at)] ?? address);
}
