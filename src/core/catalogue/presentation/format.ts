// The keys of `catalogue.yaml` that give a site its look, its menu and its home page.
import { z } from 'zod';
import { count, flag, mapping, shapeCode, text, texts, translated } from '../../yaml/shape.ts';

/** `#` starts a comment in YAML, so an unquoted colour arrives empty. */
const colour = z
  .string()
  .trim()
  .regex(/^#?([\da-f]{3}){1,2}$/i, shapeCode('shape.colour'))
  .transform((written) => written.toLowerCase().replace(/^#?/, '#'));

const theme = mapping({
  logo: text,
  icon: text,
  accent: colour,
  masthead: z.enum(['dark', 'light']),
  show_title: flag,
  fonts: mapping({ text: texts, headings: texts }).partial(),
}).partial();

const link = z.union([
  text.transform((target) => ({ link: target, label: undefined })),
  mapping({ link: text, label: translated.optional() }),
]);

const title = translated.optional();
const picture = { picture: text, caption: translated.optional(), alt: translated.optional() };

export const SECTION_KINDS = [
  'search',
  'text',
  'picture',
  'featured',
  'collections',
  'pictures',
  'exhibits',
  'map',
  'timeline',
] as const;
export type SectionKind = (typeof SECTION_KINDS)[number];

const records = z.union([text.transform((line) => line.split(/\s*[,，、]\s*/)), z.array(text)]);
const nothing = z.literal('').transform(() => undefined);
/** `- search:` with nothing after it is the section as it comes. */
const searchOptions = z.preprocess((written) => (written === '' ? {} : written), mapping(picture).partial());

const fullSection = mapping({
  search: searchOptions,
  text: z.preprocess((written) => (written === '' ? undefined : written), translated.optional()),
  picture: text,
  featured: records,
  collections: z.preprocess((written) => (written === '' ? [] : written), records),
  pictures: nothing,
  exhibits: nothing,
  map: nothing,
  timeline: nothing,
  title,
  caption: picture.caption,
  alt: picture.alt,
})
  .partial()
  .refine((written) => SECTION_KINDS.filter((kind) => kind in written).length === 1, shapeCode('shape.homeSection'));

/** A section is its kind alone, or its kind with what it shows. */
const section = z.union([text.transform((kind): unknown => ({ [kind]: '' })).pipe(fullSection), fullSection]);

const isTileAddress = (url: string): boolean =>
  /^(https?:\/\/|\/(?!\/))\S+$/.test(url) && ['{z}', '{x}'].every((part) => url.includes(part)) && /\{-?y\}/.test(url);

const map = mapping({
  tiles: text.refine(isTileAddress, shapeCode('shape.tiles')),
  attribution: text,
  max_zoom: count.default(18),
});

const redirects = z.union([z.record(text, text), z.array(mapping({ from: text, to: text }))]);

export const presentationKeys = {
  theme: theme.optional(),
  menu: z.array(link).optional(),
  footer: z
    .union([
      text.transform((words) => ({ text: translated.parse(words), links: undefined })),
      mapping({ text: translated, links: z.array(link) }).partial(),
    ])
    .optional(),
  notice: translated.optional(),
  home: z.array(section).optional(),
  map: map.optional(),
  redirects: redirects.optional(),
};

export const presentationFormat = z.object(presentationKeys);
export type WrittenPresentation = z.output<typeof presentationFormat>;
export type TileServer = z.output<typeof map>;
