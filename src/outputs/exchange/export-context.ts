import { fullLanguageFor, type FullLanguage } from '../../i18n/languages.ts';
import type { Fault } from '../../core/problems/problem.ts';
import { archiveName } from '../../view/repository-and-rights.ts';
import type { Site } from '../../view/output-folder.ts';
import type { IndexEntry, PublishedUnit, View } from '../../view/view.ts';
import type { Datestamp, Datestamps } from '../../view/datestamps.ts';
import type { PublishedImages } from '../../view/published-images.ts';
import type { SharedResults } from './shared-results.ts';

/** What every format is written from. */
export interface ExportContext {
  readonly view: View;
  /** For the formats that must say when they were made. */
  readonly time: Date;
  /** Told of a unit that a format cannot hold whole. */
  readonly warn: (unit: PublishedUnit, fault: Fault) => void;
  /** Gives a passage that an earlier build wrote. */
  readonly recall?: Site['recall'];
  /** Set where several formats are written side by side. */
  readonly shared?: SharedResults;
  /** Without them, every record is new at `time`. */
  readonly datestamps?: Datestamps;
  /** Only a build has made any. */
  readonly publishedImages?: PublishedImages;
  /** Set where a collection is split among files: which of them is written, from 1. */
  readonly part?: readonly [index: number, of: number];
}

export const languageOf = ({ view }: ExportContext): FullLanguage => fullLanguageFor(view.settings.language);

export const publisherOf = ({ view }: ExportContext): string => archiveName(view.settings);

let last: { time: Date; text: string } | undefined;

/** `2024-05-01T00:00:00Z`. */
export function timestampOf({ time }: ExportContext): string {
  // It is asked for every record.
  if (last?.time !== time) last = { time, text: `${time.toISOString().slice(0, 19)}Z` };
  return last.text;
}

export function datestampOf(context: ExportContext, record: PublishedUnit | IndexEntry): Datestamp {
  const now = timestampOf(context);
  return context.datestamps?.records.get(record) ?? { created: now, changed: now, isKnown: false };
}

/** The time that a file of these collections states. */
export const collectionTimeOf = (context: ExportContext, tops: readonly PublishedUnit[]): string =>
  tops
    .map(({ collection }) => context.datestamps?.collections.get(collection) ?? timestampOf(context))
    .reduce((a, b) => (a > b ? a : b), '');

/** For the key of whatever states the datestamps of these units. */
export const datestampsKey = (context: ExportContext, units: readonly PublishedUnit[]): unknown =>
  context.datestamps ? units.map((unit) => datestampOf(context, unit)) : timestampOf(context);
