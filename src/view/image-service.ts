import { largestOf, TILE_SIZE, type Picture } from './published-images.ts';

/** A picture's `info.json`, in level 0 of the IIIF Image API 3. `url` is that of its folder. */
export function imageService(picture: Picture, url: string): Record<string, unknown> {
  const [width, height] = picture.tiled ?? largestOf(picture);
  const levels = Math.ceil(Math.log2(Math.max(width, height) / TILE_SIZE)) + 1;
  const [maxWidth, maxHeight] = largestOf(picture).map((side) => Math.max(side, TILE_SIZE));
  return {
    '@context': 'http://iiif.io/api/image/3/context.json',
    id: url,
    type: 'ImageService3',
    protocol: 'http://iiif.io/api/image',
    profile: 'level0',
    width,
    height,
    // OpenSeadragon would take a tiled image's sizes for the sizes of its levels.
    ...(picture.tiled
      ? {
          ...{ maxWidth, maxHeight },
          tiles: [{ width: TILE_SIZE, scaleFactors: Array.from({ length: levels }, (_, level) => 2 ** level) }],
        }
      : { sizes: picture.sizes.map(([across, down]) => ({ width: across, height: down })) }),
  };
}
