import { z } from 'zod';
import { fullLanguageFor, LANGUAGE_TAG, languageKey } from '../../i18n/languages.ts';
import type { Label } from '../../i18n/label.ts';
import { DATE_ORDERS } from '../dates/read-day.ts';
import { count, flag, languageTag, mapping, shapeCode, text, translated } from '../yaml/shape.ts';
import { databasesFormat } from './authorities/databases.ts';
import { imagesFormat } from './scans/settings.ts';
import { requestsFormat } from './request-settings.ts';
import { presentationKeys } from './presentation/format.ts';
import { resolversFormat } from './persistent-id.ts';
import { findingAidFormat } from '../schemes/finding-aid-format.ts';

export const FORMAT_VERSION = 1;
export const CITATION_STYLES = ['APA', 'Chicago', '新史學'] as const;

const isWebAddress = (url: string): boolean => /^https?:\/\/[^\s?#]+$/i.test(url) && URL.canParse(url);
const withSlash = (path: string): string => (path.endsWith('/') ? path : `${path}/`);

/** A site's base, as a whole URL or as a path, with a slash at its end. Undefined if it is neither. */
export function readBaseUrl(written: string): string | undefined {
  if (isWebAddress(written)) return withSlash(new URL(written).href);
  return /^\/(?![/\\])[^\s?#]*$/.test(written) ? withSlash(new URL(written, 'http://localhost').pathname) : undefined;
}

const languages = z
  .union([text.transform((line) => line.split(/\s*,\s*/)), z.array(text)])
  .pipe(z.array(languageTag).min(1, shapeCode('shape.empty')))
  .refine((tags) => new Set(tags.map(languageKey)).size === tags.length, shapeCode('shape.languageTwice'));

const writtenSettings = mapping({
  format: count.refine((version) => version <= FORMAT_VERSION, shapeCode('shape.newerFormat')),
  title: translated,
  institution: translated.optional(),
  description: translated.optional(),
  language: text.regex(LANGUAGE_TAG, shapeCode('shape.languageTag')).optional(),
  languages: languages.optional(),
  base_url: text.refine(readBaseUrl, shapeCode('shape.baseUrl')).transform(readBaseUrl).optional(),
  contact: text.regex(/^[^\s@]+@(?:[^\s@.]+\.)+[^\s@.]+$/, shapeCode('shape.email')).optional(),
  requests: requestsFormat.optional(),
  finding_aids: z.record(text, findingAidFormat).optional(),
  agency_code: text.optional(),
  databases: databasesFormat.optional(),
  citation_style: z.enum(CITATION_STYLES).optional(),
  date_order: z.enum(DATE_ORDERS).optional(),
  scans: text.optional(),
  images: imagesFormat.optional(),
  page_size: count.default(50),
  record_files: flag.default(true),
  pdf_limit: z.union([z.literal('0').transform(Number), count]).optional(),
  repository: mapping({
    url: text.refine(isWebAddress, shapeCode('shape.repositoryUrl')),
    branch: text.default('main'),
    folder: z.string().default(''),
    host: z.enum(['github', 'gitlab', 'gitea']).optional(),
  }).optional(),
  resolvers: resolversFormat.optional(),
  ...presentationKeys,
});

type OfRecords = Omit<z.output<typeof writtenSettings>, keyof typeof presentationKeys>;

/** The rest may name what is withheld, and so reaches outputs only through the gate. */
const withoutPresentation = (written: OfRecords): OfRecords =>
  Object.fromEntries(Object.entries(written).filter(([key]) => !(key in presentationKeys))) as OfRecords;

/** `language` is that of the records, and `languages` are those of the site's interface. */
export const settingsFormat = writtenSettings.transform((settings) => ({
  ...withoutPresentation(settings),
  language: settings.language ?? settings.languages?.[0] ?? 'zh-Hant',
}));

export type Settings = Readonly<z.output<typeof settingsFormat>>;

export function defaultSettings(title: Label): Settings {
  return { format: FORMAT_VERSION, title, language: 'zh-Hant', page_size: 50, record_files: true };
}

/** As keys, the default first. A catalogue that names none has Chinese and English. */
export function siteLanguages({ language, languages: named }: Settings): string[] {
  if (named) return named.map(languageKey);
  return fullLanguageFor(language) === 'zh' ? ['zh', 'en'] : ['en', 'zh'];
}
