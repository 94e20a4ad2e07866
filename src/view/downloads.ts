// The files that a site offers beside its pages. Programs depend on these addresses, so they never change.
import { AUTHORITIES, publicUrl, RECORDS, unitFolder } from './addresses.ts';
import type { IndexEntry, PublishedUnit, View } from './view.ts';

interface Format {
  readonly label: string;
  readonly extension: string;
  readonly mediaType: string;
}

const xml = (label: string): Format => ({ label, extension: 'xml', mediaType: 'application/xml' });

/** One file for each collection, in a folder with the format's name. */
export const FORMATS = {
  ead: xml('EAD 2002'),
  ead3: xml('EAD3'),
  marcxml: xml('MARCXML'),
  marc: { label: 'MARC 21', extension: 'mrc', mediaType: 'application/marc' },
  dc: xml('Dublin Core'),
  dcterms: xml('DCMI Terms'),
  csv: { label: 'CSV', extension: 'csv', mediaType: 'text/csv' },
  xlsx: {
    label: 'Excel',
    extension: 'xlsx',
    mediaType: 'application/vnd.openxmlformats-officedocument.spreadsheetml.sheet',
  },
  jsonl: { label: 'JSON Lines', extension: 'jsonl', mediaType: 'application/jsonl' },
} as const satisfies Record<string, Format>;

export type FormatName = keyof typeof FORMATS;
export const FORMAT_NAMES = Object.keys(FORMATS) as FormatName[];

/** One file for each unit, beside its page. */
export const RECORD_FORMATS = ['ead', 'marcxml', 'dc'] as const;
export type RecordFormat = (typeof RECORD_FORMATS)[number];

export const collectionFile = (format: FormatName, collection: string): string =>
  `${format}/${collection}.${FORMATS[format].extension}`;

/** Five formats have one file name in the site. */
export const savedName = (format: FormatName, collection: string): string =>
  FORMATS[format].extension === 'xml' ? `${collection}-${format}.xml` : `${collection}.${FORMATS[format].extension}`;

export const recordFile = (format: RecordFormat, unit: PublishedUnit): string => `${unitFolder(unit)}${format}.xml`;

/** Only people and bodies that have an authority record have one. */
export function eacFile({ kind, record, folder }: IndexEntry): string | undefined {
  return record && (kind === 'people' || kind === 'bodies')
    ? `eac/${folder.slice(AUTHORITIES.length, -1)}.xml`
    : undefined;
}

export const DOWNLOADS = 'downloads/';

/** Written only for a public site that knows its whole URL. */
export const HARVEST_FILES = {
  oai: 'oai/static-repository.xml',
  resourceSync: 'resourcesync/capabilitylist.xml',
  sitemap: 'sitemap.xml',
} as const;

/** The site's whole URL, if it has files for harvesters. */
export const harvestUrl = ({ audience, settings }: View): string | undefined =>
  audience === 'public' ? publicUrl(settings.base_url, '') : undefined;

const RECORD_FILE = new RegExp(`^${RECORDS}.*/(?:${RECORD_FORMATS.join('|')})\\.xml$`, 's');

export const isRecordFile = (path: string): boolean => RECORD_FILE.test(path);

/** The media type of the file at this path, if it is one of those that the downloads page lists. */
export function exportTypeAt(path: string): string | undefined {
  if (path === HARVEST_FILES.oai) return FORMATS.dc.mediaType;
  if (path.startsWith(DOWNLOADS) && path.endsWith('.zip')) return 'application/zip';
  const folder = path.slice(0, path.indexOf('/'));
  const format = Object.hasOwn(FORMATS, folder) ? FORMATS[folder as FormatName] : undefined;
  if (format && path.endsWith('.gz')) return 'application/gzip';
  return format && path.endsWith(`.${format.extension}`) ? format.mediaType : undefined;
}

/** The same of any download. */
export const mediaTypeAt = (path: string): string | undefined =>
  isRecordFile(path) || /^eac\/.*\.xml$/s.test(path) ? FORMATS.ead.mediaType : exportTypeAt(path);

/** The size in bytes of each collection's file and each file for harvesters, by path. */
export type FileSizes = ReadonlyMap<string, number>;
