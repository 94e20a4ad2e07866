import { z } from 'zod';
import type { Label } from '../text/label.ts';
import { count, flag, mapping, text, translated } from '../yaml/shape.ts';
import { databasesFormat } from './authorities/databases.ts';
import { imagesFormat } from './scans/settings.ts';

export const SETTINGS_FILE = 'catalogue.yaml';
export const FORMAT_VERSION = 1;
export const CITATION_STYLES = ['APA', 'Chicago', '新史學'] as const;

const isWebAddress = (url: string): boolean => /^https?:\/\/[^\s?#]+$/i.test(url) && URL.canParse(url);
const withSlash = (path: string): string => (path.endsWith('/') ? path : `${path}/`);

/** A site's base, as a whole URL or as a path, with a slash at its end. Undefined if it is neither. */
export function readBaseUrl(written: string): string | undefined {
  if (isWebAddress(written)) return withSlash(new URL(written).href);
  return /^\/(?![/\\])[^\s?#]*$/.test(written) ? withSlash(new URL(written, 'http://localhost').pathname) : undefined;
}

export const settingsFormat = mapping({
  format: count.refine(
    (version) => version <= FORMAT_VERSION,
    `This release reads formats up to ${FORMAT_VERSION}; the catalogue needs a newer Fondsite.`,
  ),
  title: translated,
  institution: translated.optional(),
  description: translated.optional(),
  language: text
    .regex(/^[a-z]{2,3}(-[A-Za-z0-9]{2,8})*$/, 'It must be a language tag, like zh-Hant or en.')
    .default('zh-Hant'),
  base_url: text
    .refine(readBaseUrl, 'It must be a web address, like https://example.org/catalogue/.')
    .transform(readBaseUrl)
    .optional(),
  contact: text.regex(/^[^\s@]+@(?:[^\s@.]+\.)+[^\s@.]+$/, 'It must be an e-mail address.').optional(),
  agency_code: text.optional(),
  databases: databasesFormat.optional(),
  citation_style: z.enum(CITATION_STYLES).optional(),
  scans: text.optional(),
  images: imagesFormat.optional(),
  page_size: count.default(50),
  record_files: flag.default(true),
  repository: mapping({
    url: text.refine(isWebAddress, 'It must be the web address of the repository.'),
    branch: text.default('main'),
    folder: z.string().default(''),
    host: z.enum(['github', 'gitlab', 'gitea']).optional(),
  }).optional(),
});

export type Settings = Readonly<z.output<typeof settingsFormat>>;

export function defaultSettings(title: Label): Settings {
  return { format: FORMAT_VERSION, title, language: 'zh-Hant', page_size: 50, record_files: true };
}
