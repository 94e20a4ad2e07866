import type { EmbedKind } from '../../core/catalogue/presentation/embeds.ts';
import { certain } from '../../core/text/certain.ts';
import type { PublishedPage } from '../../view/content.ts';
import { thumbnailOf, type Picture } from '../../view/published-images.ts';
import type { PublishedUnit, View } from '../../view/view.ts';
import type { MarkdownPage } from './markdown-pages.ts';
import { pagesOf } from './reader.ts';
import type { PageRequest } from './request.ts';

export const embeddedUnits = ({ embedded }: View, keys: readonly string[]): PublishedUnit[] =>
  keys.map((key) => certain(embedded.get(key), 'a unit for each key of an embed'));

export const kindsIn = (texts: readonly PublishedPage[]): EmbedKind[] =>
  texts.flatMap(({ embeds }) => [...embeds.values()].map(({ kind }) => kind));

/** The first picture that it shows. */
export function coverOfExhibit(request: PageRequest, { versions }: MarkdownPage): Picture | undefined {
  const embeds = versions.flatMap(({ version }) => [...version.embeds.values()]);
  const pictures = embeds.flatMap(({ keys, page }) =>
    embeddedUnits(request.view, keys).map(
      (unit) => pagesOf(request, unit)[page - 1]?.picture ?? thumbnailOf(request.publishedImages, unit),
    ),
  );
  return pictures.find(Boolean);
}
