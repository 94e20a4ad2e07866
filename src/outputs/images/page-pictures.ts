// The files that Markdown pages link to. Pictures lose what the camera wrote in them: the place, the time, the owner.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { message } from '../../i18n/message.ts';
import { reporter, warning } from '../../core/problems/problem.ts';
import { attachmentPath } from '../../view/attachment-path.ts';
import type { Site } from '../../view/output-folder.ts';
import type { View } from '../../view/view.ts';
import { keyFor } from './cache.ts';
import type { ImageWork } from './make-images.ts';
import { MOST_PIXELS, type Made } from './recipe.ts';
import { allTexts } from '../../view/content.ts';

const PICTURE = /\.(png|jpe?g|gif|webp|avif)$/i;
const METADATA = /exif|xmp|photoshop|II\*.|MM.\*/is;
const FILE = 'picture';
const QUALITY = 90;

/** Upright, in its own format and with its colour profile, and with nothing else. */
async function rewrite(content: Uint8Array, folder: string): Promise<Made> {
  const { default: sharp } = await import('sharp');
  let bytes: Uint8Array;
  try {
    const image = sharp(content, { animated: true, failOn: 'error', limitInputPixels: MOST_PIXELS });
    const { format, isPalette } = await image.metadata();
    const options = format === 'png' ? { palette: isPalette } : { quality: QUALITY };
    bytes = await image
      .autoOrient()
      .keepIccProfile()
      .toFormat(format === 'heif' ? 'avif' : format, options)
      .toBuffer();
  } catch {
    if (METADATA.test(Buffer.from(content).toString('latin1'))) return { fault: message('scan.corrupt') };
    bytes = content;
  }
  writeFileSync(join(folder, FILE), bytes);
  return {};
}

export async function writeAttachments(view: View, { cache, problems }: ImageWork, site: Site): Promise<void> {
  const written = new Set<string>();
  for (const { file, attachments } of allTexts(view))
    for (const [href, content] of attachments) {
      const path = attachmentPath(href, content);
      if (written.has(path)) continue;
      written.add(path);
      if (!PICTURE.test(href)) {
        site.write(path, content);
        continue;
      }
      cache.prepare();
      const { key, fault } = await cache.obtain(keyFor(FILE, path), (folder) => rewrite(content, folder));
      if (fault === undefined) site.place(path, join(cache.folderOf(key), FILE));
      else reporter(problems, file)(warning('undecodable-picture', { href }), 1);
    }
}
