// The text of each unit's documents, a few pages to a file, for the viewer and for the passages of a search.
import { unitKey } from '../../../view/addresses.ts';
import { fileOfPage, PAGES_PER_FILE, textFile } from '../../../view/document-text.ts';
import type { Site } from '../../../view/output-folder.ts';
import type { PublishedImages } from '../../../view/published-images.ts';

export async function writeTextFiles({ texts }: PublishedImages, site: Site): Promise<void> {
  for (const [unit, { key, pages, boxesOf }] of texts) {
    for (let first = 0; first < pages.length; first += PAGES_PER_FILE) {
      const own = pages.slice(first, first + PAGES_PER_FILE);
      const pathOf = (kind: 'text' | 'boxes'): string => textFile(unitKey(unit), kind, fileOfPage(first));
      await site.offer(
        pathOf('text'),
        () => key,
        () => [JSON.stringify(own)],
      );
      if (own.some(({ media }) => media === undefined))
        await site.offer(
          pathOf('boxes'),
          () => key,
          () => [JSON.stringify(own.map((_, at) => boxesOf(first + at)))],
        );
    }
  }
}
