// The watermark, sized for one image.
import sharp, { type OverlayOptions } from 'sharp';
import type { Size } from '../../view/published-images.ts';
import type { DrawnWatermark } from './recipe.ts';

/** The share of an image's width and height that one mark may take, and its margin as a share of the shorter side. */
const LAYOUTS = {
  corner: { across: 0.3, down: 0.1, margin: 0.02, gravity: 'southeast' },
  centre: { across: 0.6, down: 0.4, margin: 0, gravity: 'centre' },
  repeat: { across: 0.28, down: 0.2, margin: 0.08, gravity: 'centre' },
} as const;
const CLEAR = { r: 0, g: 0, b: 0, alpha: 0 };
/** Pages from one scanner differ by a few pixels, and share an overlay. */
const rounded = (side: number): number => (side < 256 ? side : side - (side % 64));
const MOST_KEPT = 8;

const overlays = new Map<string, OverlayOptions>();

/** `file` is the mark as a PNG. */
export async function overlayFor(
  file: string,
  { position, opacity }: DrawnWatermark,
  size: Size,
): Promise<OverlayOptions> {
  const width = rounded(size[0]);
  const height = rounded(size[1]);
  const key = [file, position, opacity, width, height].join();
  const known = overlays.get(key);
  if (known) return known;
  const { across, down, margin, gravity } = LAYOUTS[position];
  const gap = Math.floor(Math.min(width, height) * margin);
  const { data, info } = await sharp(file)
    .resize(Math.ceil(width * across), Math.ceil(height * down), { fit: 'inside' })
    .extend({ top: gap, bottom: gap, left: gap, right: gap, background: CLEAR })
    .raw()
    .toBuffer({ resolveWithObject: true });
  for (let alpha = 3; alpha < data.length; alpha += 4) data[alpha] = ((data[alpha] ?? 0) * opacity) / 100;
  const raw = { width: info.width, height: info.height, channels: 4 } as const;
  const overlay = { input: data, raw, gravity, tile: position === 'repeat' };
  if (overlays.size >= MOST_KEPT) overlays.clear();
  if (data.length < 8_000_000) overlays.set(key, overlay);
  return overlay;
}
