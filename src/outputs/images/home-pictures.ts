// The pictures of the home page, in a width for phones and one for desks.
import { join } from 'node:path';
import { digestOf } from '../../view/digest.ts';
import { withPicture } from '../../view/look/logo.ts';
import type { Site } from '../../view/output-folder.ts';
import type { HomePicture } from '../../view/published-images.ts';
import type { View } from '../../view/view.ts';
import { keyFor } from './cache.ts';
import type { ImageWork } from './make-images.ts';

const WIDTHS = [800, 1920];
const FILE = 'picture.webp';

export async function writeHomePictures(
  { home }: View,
  { cache }: ImageWork,
  site: Site,
): Promise<Map<string, HomePicture>> {
  const pictures = new Map<string, HomePicture>();
  for (const picture of home.flatMap((section) => section.picture ?? [])) {
    const { width, height } = await withPicture(picture, async (image) => (await image.metadata()).autoOrient);
    const sources: HomePicture['sources'][number][] = [];
    cache.prepare();
    for (const wanted of new Set(WIDTHS.map((most) => Math.min(most, width)))) {
      const { key } = await cache.obtain(keyFor(FILE, digestOf(picture.content), wanted), async (draft) => {
        await withPicture(picture, (image) => image.resize(wanted).webp({ quality: 80 }).toFile(join(draft, FILE)));
        return {};
      });
      const path = `assets/${key}/${FILE}`;
      const isPlaced = [...pictures.values()].some((other) => other.sources.some((source) => source.path === path));
      if (!isPlaced) site.place(path, join(cache.folderOf(key), FILE));
      sources.push({ path, width: wanted });
    }
    pictures.set(picture.file, { width, height, sources });
  }
  return pictures;
}
