import type { Fault } from '../problems/problem.ts';
import { archiveName } from '../publish/holder.ts';
import type { Site } from '../publish/output-folder.ts';
import type { PublishedUnit, View } from '../publish/view.ts';
import { interfaceLanguage, type Language } from '../text/label.ts';

/** What every format is written from. */
export interface Edition {
  readonly view: View;
  /** For the formats that must say when they were made. */
  readonly time: Date;
  /** Told of a unit that a format cannot hold whole. */
  readonly warn: (unit: PublishedUnit, fault: Fault) => void;
  /** Gives a passage that an earlier build wrote. */
  readonly recall?: Site['recall'];
}

export const languageOf = ({ view }: Edition): Language => interfaceLanguage(view.settings.language);

export const publisherOf = ({ view }: Edition): string => archiveName(view.settings);

let last: { time: Date; text: string } | undefined;

/** `2024-05-01T00:00:00Z`. */
export function timestampOf({ time }: Edition): string {
  // It is asked for every record.
  if (last?.time !== time) last = { time, text: `${time.toISOString().slice(0, 19)}Z` };
  return last.text;
}
