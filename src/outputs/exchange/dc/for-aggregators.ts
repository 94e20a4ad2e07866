// What aggregators such as DPLA's hubs require of a record: a DCMI type, a rights URI and a thumbnail.
import { showValue } from '../../../core/catalogue/value.ts';
import { publicUrl, urlPath } from '../../../view/addresses.ts';
import { fieldsWhere } from '../../../view/level-fields.ts';
import { isOnline } from '../../../view/online.ts';
import { coverOf, hasPictures, IMAGES, thumbnailPath } from '../../../view/published-images.ts';
import { licenceOf, rightsAddressesOf } from '../../../view/repository-and-rights.ts';
import type { PublishedUnit, View } from '../../../view/view.ts';
import type { ExportContext } from '../export-context.ts';

/** By MARC's type of record, which a scheme may give a level. */
const TYPES_OF_RECORD: Readonly<Record<string, string>> = {
  ...{ a: 'Text', t: 'Text', c: 'Text', d: 'Text', e: 'Image', f: 'Image', k: 'Image' },
  ...{ g: 'MovingImage', i: 'Sound', j: 'Sound', m: 'Dataset', r: 'PhysicalObject' },
};
const GENRES: readonly (readonly [type: string, words: RegExp])[] = [
  ['MovingImage', /\b(?:video|motion pictures?|moving images?)|影片|錄影/i],
  ['Sound', /\b(?:sound|audio)|錄音/i],
  [
    'Image',
    /\b(?:photo|negatives?\b|slides?\b|drawing|posters?\b|postcard|maps?\b|prints\b|(?:still )?images?\b)|照片|相片|底片|地圖|写真/i,
  ],
  ['PhysicalObject', /\b(?:artifact|artefact|realia)|器物/i],
];

const genreFields = fieldsWhere(({ role, ead }) => role === 'type' || ead?.at(-1)?.element === 'genreform');

/** Most of an archive is text, so a unit that gives no other sign is taken for that. */
export function dcmiTypeOf(unit: PublishedUnit): string {
  const { parent, children, scans, level, values } = unit;
  if (!parent || (children.length > 0 && !scans?.files.length)) return 'Collection';
  const has = (kind: string): boolean => scans?.files.some((file) => file.kind === kind) ?? false;
  if (has('video')) return 'MovingImage';
  if (has('audio')) return 'Sound';
  const stated = TYPES_OF_RECORD[level.marc ?? ''];
  if (stated) return stated;
  const genres = genreFields(level).flatMap(({ key }) => values.get(key)?.map(showValue) ?? []);
  return GENRES.find(([, words]) => genres.some((genre) => words.test(genre)))?.[0] ?? 'Text';
}

/** The site's licence is for its digital copies. The official form of these addresses is `http`. */
export function rightsUriOf(view: View, unit: PublishedUnit): string | undefined {
  const [stated, second] = rightsAddressesOf(unit);
  const address = second === undefined ? (stated ?? (isOnline(unit) ? licenceOf(view, unit) : undefined)) : undefined;
  return address
    ?.replace(/^https?:\/\/(?:www\.)?/i, 'http://')
    .replace(/(rightsstatements\.org)\/(?:page|vocab)\/([\w-]+\/[\d.]*\d).*/i, '$1/vocab/$2/');
}

export function thumbnailUrlOf({ view, publishedImages }: ExportContext, unit: PublishedUnit): string | undefined {
  if (!(publishedImages ? coverOf(publishedImages, unit) : hasPictures(unit))) return undefined;
  const folder = publishedImages?.url?.startsWith('http')
    ? publishedImages.url
    : publicUrl(view.settings.base_url, IMAGES);
  return folder && folder + urlPath(thumbnailPath(unit));
}

/** For the key of whatever has these units' thumbnails. */
export const thumbnailsKey = (context: ExportContext, units: readonly PublishedUnit[]): unknown =>
  units.filter(({ scans }) => scans?.files.length).map((unit) => thumbnailUrlOf(context, unit));
