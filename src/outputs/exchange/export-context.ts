import { fullLanguageFor, type FullLanguage } from '../../i18n/languages.ts';
import type { Fault } from '../../core/problems/problem.ts';
import { archiveName } from '../../view/repository-and-rights.ts';
import type { Site } from '../../view/output-folder.ts';
import type { PublishedUnit, View } from '../../view/view.ts';

/** What every format is written from. */
export interface ExportContext {
  readonly view: View;
  /** For the formats that must say when they were made. */
  readonly time: Date;
  /** Told of a unit that a format cannot hold whole. */
  readonly warn: (unit: PublishedUnit, fault: Fault) => void;
  /** Gives a passage that an earlier build wrote. */
  readonly recall?: Site['recall'];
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
