import { z } from 'zod';
import { count, mapping, text, texts, translated } from '../../yaml/shape.ts';

export const LICENCE_ADDRESS =
  /^https?:\/\/(creativecommons\.org\/(licenses|publicdomain)|rightsstatements\.org\/vocab)\/\S+$/;

const pixels = count.refine((size) => size >= 400 && size <= 30_000, 'It must be from 400 to 30000 pixels.');

const watermarkFormat = mapping({
  text: text.max(80, 'It must be at most 80 characters.').optional(),
  logo: text.optional(),
  position: z.enum(['repeat', 'centre', 'corner']).default('repeat'),
  opacity: count
    .refine((percent) => percent >= 5 && percent <= 100, 'It must be a percentage from 5 to 100.')
    .optional(),
}).refine(({ text: words, logo }) => (words === undefined) !== (logo === undefined), 'It needs either text or logo.');

export const imagesFormat = mapping({
  watermark: z
    .preprocess((written) => (typeof written === 'string' ? { text: written } : written), watermarkFormat)
    .optional(),
  rights: text.optional(),
  licence: text
    .regex(LICENCE_ADDRESS, 'It must be an address at creativecommons.org or rightsstatements.org/vocab.')
    .optional(),
  reading_room: translated.optional(),
  reading_size: pixels.optional(),
  tiles_from: pixels.optional(),
  offline: texts.optional(),
});

export type Watermark = z.output<typeof watermarkFormat>;
