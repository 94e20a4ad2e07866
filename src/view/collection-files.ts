// The files in which a site offers each collection, under its layout.
import { certain } from '../core/text/certain.ts';
import { remembered, rememberedWeakly } from '../core/text/remembered.ts';
import { collectionFile, DOWNLOADS, FORMAT_NAMES, savedName, type FormatName } from './downloads.ts';
import { compressedSizeOf } from './text-size.ts';
import { LONGEST_RUN } from './unit-ranges.ts';
import { unitsInOrder, type PublishedUnit, type View } from './view.ts';

/** In gzipped bytes, as estimated. Exports are ten to twenty times that before they are gzipped. */
const LARGEST_PLAIN = 100_000;
const LARGEST_PART = 24_000_000;

export const COLLECTIONS_PER_PAGE = 50;
export const BUNDLED_FORMATS = FORMAT_NAMES.filter((format) => format !== 'ead');

export interface CollectionFile {
  readonly format: FormatName | 'bundle';
  readonly path: string;
  /** The name under which a browser saves it. */
  readonly savedAs: string;
  readonly isGzipped?: boolean;
  readonly part?: readonly [index: number, of: number];
}

function sizeOf(top: PublishedUnit): { bytes: number; runs: number } {
  const units = unitsInOrder([top]);
  return {
    bytes: units.reduce((sum, unit) => sum + compressedSizeOf(unit), 0),
    runs: Math.ceil(units.length / LONGEST_RUN),
  };
}

function filesIn({ layout }: View, top: PublishedUnit): CollectionFile[] {
  const { collection } = top;
  const whole = (format: FormatName): CollectionFile => ({
    format,
    path: collectionFile(format, collection),
    savedAs: savedName(format, collection),
  });
  if (!layout?.compressesExports) return FORMAT_NAMES.map(whole);
  const { bytes, runs } = sizeOf(top);
  const split = (file: CollectionFile, copies: number): CollectionFile[] => {
    const of = Math.min(runs, Math.ceil((bytes * copies) / LARGEST_PART));
    const ending = /\.\w+(?:\.gz)?$/;
    if (of === 1) return [file];
    return Array.from({ length: of }, (_, at) => ({
      ...file,
      path: file.path.replace(ending, `/part-${at + 1}$&`),
      savedAs: file.savedAs.replace(ending, `-part-${at + 1}$&`),
      part: [at + 1, of],
    }));
  };
  const apart = (layout.otherFormats === 'apart' ? FORMAT_NAMES : ['ead' as const]).map(whole).flatMap((file) => {
    // A workbook is compressed already.
    if (bytes <= LARGEST_PLAIN || file.format === 'xlsx') return split(file, 1);
    return split({ ...file, path: `${file.path}.gz`, savedAs: `${file.savedAs}.gz`, isGzipped: true }, 1);
  });
  if (layout.otherFormats !== 'bundled') return apart;
  const bundle = { format: 'bundle', path: `${DOWNLOADS}${collection}.zip`, savedAs: `${collection}.zip` } as const;
  return [...apart, ...split(bundle, BUNDLED_FORMATS.length)];
}

const filesByTop = rememberedWeakly((view: View) => remembered((top: PublishedUnit) => filesIn(view, top)));

export const filesOf = (view: View, top: PublishedUnit): readonly CollectionFile[] => filesByTop(view)(top);

export const fileOf = (view: View, top: PublishedUnit, format: FormatName, part = 1): CollectionFile =>
  filesOf(view, top).filter((file) => file.format === format)[part - 1] ??
  certain(
    filesOf(view, top).filter((file) => file.format === 'bundle')[part - 1],
    'a bundle for a format that has no file',
  );

const places = rememberedWeakly(
  ({ collections }: View) => new Map(collections.map(({ collection }, at) => [collection, at])),
);

/** The page of downloads that lists a unit's collection. */
export const downloadsPageOf = (view: View, { collection }: PublishedUnit): number =>
  1 + Math.floor(certain(places(view).get(collection), 'a place for each collection') / COLLECTIONS_PER_PAGE);
