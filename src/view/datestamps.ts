// When the public form of each record last changed, as far as the deployed sites remember.
import type { IndexEntry, PublishedUnit } from './view.ts';

/** In milliseconds. An address may say something of a record that is now restricted, so it is not listed for ever. */
export const DELETIONS_KEPT_FOR = 400 * 86_400_000;

/** Both as `2024-05-01T00:00:00Z`. */
export interface Datestamp {
  readonly created: string;
  readonly changed: string;
  /** False while the record is as it was in the first site that had datestamps. */
  readonly isKnown: boolean;
}

export interface Datestamps {
  readonly records: ReadonlyMap<PublishedUnit | IndexEntry, Datestamp>;
  /** By slug: the last change or deletion in a collection. */
  readonly collections: ReadonlyMap<string, string>;
}
