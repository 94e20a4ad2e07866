// What a file in the scans folder is, by its name.

export type ScanKind = 'image' | 'audio' | 'video' | 'pdf';

/** The best master first. The last images cannot be read, and are here so that they are reported. */
const FORMATS: Readonly<Record<string, readonly [ScanKind, mediaType?: string]>> = {
  ...Object.fromEntries('tif tiff png jpg jpeg jp2 jls bmp gif webp heic'.split(' ').map((name) => [name, ['image']])),
  mp4: ['video', 'video/mp4'],
  m4v: ['video', 'video/mp4'],
  webm: ['video', 'video/webm'],
  ogv: ['video', 'video/ogg'],
  mp3: ['audio', 'audio/mpeg'],
  m4a: ['audio', 'audio/mp4'],
  ogg: ['audio', 'audio/ogg'],
  opus: ['audio', 'audio/ogg'],
  flac: ['audio', 'audio/flac'],
  wav: ['audio', 'audio/wav'],
  pdf: ['pdf', 'application/pdf'],
};
const EXTENSIONS = Object.keys(FORMATS);

export const extensionOf = (path: string): string => /\.(\w+)$/.exec(path)?.[1]?.toLowerCase() ?? '';

/** Negative for a file that is no scan. */
export const rankOf = (path: string): number => EXTENSIONS.indexOf(extensionOf(path));

export const kindOf = (path: string): ScanKind => FORMATS[extensionOf(path)]?.[0] ?? 'image';

export const mediaTypeOf = (path: string): string | undefined =>
  rankOf(path) < 0 ? undefined : FORMATS[extensionOf(path)]?.[1];

export const withoutExtension = (path: string): string => (rankOf(path) < 0 ? path : path.replace(/\.\w+$/, ''));
