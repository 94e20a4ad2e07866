// The baseline for images: the same files from a plain loop, one master on each core, with no cache and no checksums.
import { linkSync, mkdirSync, readdirSync, writeFileSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import sharp, { type OverlayOptions } from 'sharp';

const [scans = '', mark = '', out = ''] = process.argv.slice(2);
const XMP = '<x:xmpmeta xmlns:x="adobe:ns:meta/"></x:xmpmeta>';
const overlays = new Map<number, Promise<OverlayOptions>>();

async function overlay(width: number): Promise<OverlayOptions> {
  const gap = Math.round(width * 0.07);
  const { data, info } = await sharp(mark)
    .resize(Math.round(width * 0.28))
    .linear([1, 1, 1, 0.22], [0, 0, 0, 0])
    .extend({ top: gap, bottom: gap, left: gap, right: gap, background: '#0000' })
    .raw()
    .toBuffer({ resolveWithObject: true });
  return { input: data, raw: info, tile: true };
}

async function overlayFor(width: number): Promise<OverlayOptions[]> {
  const made = overlays.get(width) ?? overlay(width);
  overlays.set(width, made);
  return [await made];
}

async function derive(name: string): Promise<void> {
  const master = join(scans, name);
  const folder = join(out, name.replace('.', '-'));
  const { width, height } = await sharp(master).metadata();
  const longest = Math.max(width, height);
  mkdirSync(folder, { recursive: true });
  if (longest > 4000) {
    const marked = sharp(master, { limitInputPixels: false }).composite(await overlayFor(width));
    await marked.removeAlpha().withXmp(XMP).jpeg({ quality: 80 }).tile({ layout: 'iiif3', size: 512 }).toFile(folder);
  }
  const { data, info } = await sharp(master, { limitInputPixels: false })
    .resize(2000, 2000, { fit: 'inside' })
    .composite(await overlayFor(Math.round((width * 2000) / longest)))
    .removeAlpha()
    .raw()
    .toBuffer({ resolveWithObject: true });
  for (const side of [320, 1000, 2000]) {
    const image = sharp(data, { raw: { width: info.width, height: info.height, channels: info.channels } }).resize(
      side,
      side,
      { fit: 'inside' },
    );
    writeFileSync(join(folder, `${side}.jpg`), await image.withXmp(XMP).jpeg({ quality: 80 }).toBuffer());
  }
  linkSync(join(folder, '2000.jpg'), join(folder, 'max.jpg'));
}

const waiting = readdirSync(scans).sort();
await Promise.all(
  Array.from({ length: availableParallelism() }, async () => {
    for (let name = waiting.shift(); name !== undefined; name = waiting.shift()) await derive(name);
  }),
);
