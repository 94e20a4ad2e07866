import { z } from 'zod';
import { count, flag, mapping, shapeCode, text, texts, translated } from '../../yaml/shape.ts';

export const LICENCE_ADDRESS =
  /^https?:\/\/(creativecommons\.org\/(licenses|publicdomain)|rightsstatements\.org\/vocab)\/\S+$/;

const pixels = count.refine((size) => size >= 400 && size <= 30_000, shapeCode('shape.imageSize'));

const watermarkFormat = mapping({
  text: text.max(80, shapeCode('shape.watermarkLength')).optional(),
  logo: text.optional(),
  position: z.enum(['repeat', 'centre', 'corner']).default('repeat'),
  opacity: count.refine((percent) => percent >= 5 && percent <= 100, shapeCode('shape.opacity')).optional(),
}).refine(({ text: words, logo }) => (words === undefined) !== (logo === undefined), shapeCode('shape.watermarkKind'));

export const imagesFormat = mapping({
  watermark: z
    .preprocess((written) => (typeof written === 'string' ? { text: written } : written), watermarkFormat)
    .optional(),
  rights: text.optional(),
  licence: text.regex(LICENCE_ADDRESS, shapeCode('shape.licence')).optional(),
  reading_room: translated.optional(),
  reading_size: pixels.optional(),
  tiles_from: pixels.optional(),
  offline: texts.optional(),
  text: flag.optional(),
});

export type Watermark = z.output<typeof watermarkFormat>;
