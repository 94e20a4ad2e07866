// What a unit's page shows of its scans, and so need not repeat in its description.
import { firstText, isGroup } from '../../core/catalogue/value.ts';
import { publicUrl } from '../../view/addresses.ts';
import {
  CARD_SIZE,
  coverOf,
  imagesUrl,
  sizePath,
  type PageImage,
  type Picture,
  type Size,
} from '../../view/published-images.ts';
import { shown, type Shown } from '../../view/display.ts';
import { ancestorsOf, type PublishedUnit } from '../../view/view.ts';
import type { PageRequest } from './request.ts';
import { fieldsWithRole } from '../../view/level-fields.ts';

export const pagesOf = ({ publishedImages }: PageRequest, unit: PublishedUnit): PageImage[] =>
  publishedImages.pageImages.get(unit)?.filter(({ kind }) => kind === 'image') ?? [];

export const pictureUrl = ({ publishedImages, root }: PageRequest, picture: Picture, size: Size): string =>
  imagesUrl(publishedImages, root) + sizePath(picture, size);

/** For an `img` that is larger than a thumbnail. */
export const sourcesOf = (request: PageRequest, picture: Picture, sizes: string): Record<string, string> => ({
  src: pictureUrl(request, picture, picture.sizes[0]),
  srcset: picture.sizes.map((size) => `${pictureUrl(request, picture, size)} ${size[0]}w`).join(', '),
  sizes,
});

export function transcriptionOf(request: PageRequest, unit: PublishedUnit): Shown | undefined {
  const [field] = fieldsWithRole(unit.level, 'transcription');
  return field && pagesOf(request, unit).length > 0 ? shown(unit, { key: field.key }) : undefined;
}

export function besideReader(request: PageRequest, row: Shown): Shown[] {
  const { field, owner } = row;
  const files = owner === request.unit ? (owner.scans?.files ?? []) : [];
  if (files.length === 0) return [row];
  if (transcriptionOf(request, owner)?.field === field) return [];
  const values = row.values.filter(
    (value) =>
      field.role !== 'link' ||
      !isGroup(value) ||
      [...value.parts.keys()].some((key) => key !== 'href' && key !== 'title') ||
      !files.some(({ link }) => link === firstText(value.parts, 'href')),
  );
  return values.length > 0 ? [{ ...row, values }] : [];
}

/** The page's own card; or else its first picture; or else the nearest card above. */
export function cardOf({ publishedImages, unit, view }: PageRequest): { url: string; size: Size } | undefined {
  const home = publicUrl(view.settings.base_url, '');
  if (home === undefined || publishedImages.cards.size === 0) return undefined;
  const cover = unit && !publishedImages.cards.has(unit) ? coverOf(publishedImages, unit) : undefined;
  if (cover) {
    const size = cover.sizes[1] ?? cover.sizes[0];
    return { url: imagesUrl(publishedImages, home) + sizePath(cover, size), size };
  }
  const nearest = (unit ? [...ancestorsOf(unit), unit] : []).findLast((one) => publishedImages.cards.has(one));
  return { url: home + publishedImages.cards.get(nearest), size: CARD_SIZE };
}
