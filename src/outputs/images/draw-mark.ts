// The archive's text or logo as one PNG in the cache, which every image's watermark is scaled from.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { SETTINGS_FILE } from '../../core/catalogue/folders.ts';
import { Refusal } from '../../core/problems/refusal.ts';
import { message, type Phrase } from '../../i18n/message.ts';
import type { Watermark } from '../../core/catalogue/scans/settings.ts';
import { reporter, warning, type Fault, type Problem } from '../../core/problems/problem.ts';
import { keyFor, type ImageCache } from './cache.ts';
import { box, draw } from './lettering.ts';
import { MARK_FILE, type Made, type DrawnWatermark } from './recipe.ts';

const OPACITIES = { corner: 70, centre: 30, repeat: 22 } as const;
const TYPE_SIZE = 160;

export const undrawnFault = (characters: string, place: Phrase): Fault =>
  warning('missing-glyphs-in-image', { characters, place });

/** White with a dark edge, so that it shows on paper and on a dark photograph alike. */
async function drawText(text: string, file: string): Promise<Made> {
  const { default: sharp } = await import('sharp');
  const lines = text.split('\n');
  const style = {
    flexDirection: 'column',
    alignItems: 'center',
    margin: TYPE_SIZE / 2,
    fontSize: TYPE_SIZE,
    color: 'white',
  };
  const { svg, undrawn } = await draw(
    box(
      style,
      lines.map((line) => box({ whiteSpace: 'nowrap' }, line)),
    ),
    (Math.max(...lines.map((line) => [...line].length)) + 2) * TYPE_SIZE * 1.2,
    (lines.length + 1) * TYPE_SIZE * 1.5,
  );
  const edged = svg.replace(
    /<path fill="white"[^>]*>/g,
    (path) => path.replace(' ', ' stroke="#111" stroke-width="12" stroke-linejoin="round" ') + path,
  );
  await sharp(Buffer.from(edged)).trim().png().toFile(file);
  return { undrawn };
}

async function drawLogo(logo: Buffer, name: string, file: string): Promise<Made> {
  const { default: sharp } = await import('sharp');
  const image = sharp(logo).autoOrient().resize(1600, 1600, { fit: 'inside' }).toColourspace('srgb').ensureAlpha();
  const png = await image
    .png()
    .toBuffer()
    .catch((cause: unknown) => {
      throw new Refusal('input', message('refusal.badLogo', { name }), { cause });
    });
  writeFileSync(file, png);
  return {};
}

export async function drawMark(
  root: string,
  watermark: Watermark,
  cache: ImageCache,
  problems: Problem[],
): Promise<DrawnWatermark> {
  const { text = '', logo, position, opacity = OPACITIES[position] } = watermark;
  const bytes = logo === undefined ? undefined : readFileSync(join(root, logo));
  const { key, undrawn } = await cache.obtain(keyFor('mark', text, bytes?.toString('base64')), (folder) =>
    bytes ? drawLogo(bytes, logo ?? '', join(folder, MARK_FILE)) : drawText(text, join(folder, MARK_FILE)),
  );
  if (undrawn !== undefined)
    reporter(problems, SETTINGS_FILE)(undrawnFault(undrawn, message('scan.watermark')), 1, 'images.watermark');
  return { key, position, opacity };
}
