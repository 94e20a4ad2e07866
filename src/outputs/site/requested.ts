// What a request slip says of a record. Its page carries this, so that the slip needs no index of its own.
import type { Label } from '../../i18n/label.ts';

/** A list that a reader gathered under an earlier release lacks the optional parts. */
export interface Requested {
  /** Its page, from the site's root. */
  readonly path: string;
  /** Its own code, or the nearest above it. */
  readonly reference: string;
  readonly title: string;
  /** The levels above it that tell it from others, and its dates. */
  readonly context: string;
  /** Where it is shelved, and on what terms it may be seen, each with the level that says so. */
  readonly notes: readonly (readonly [label: Label, text: string])[];
  readonly holder?: string;
  readonly collection?: string;
  readonly date?: string;
  /** All its containers, or where to look for them. */
  readonly containers?: Label;
  /** Its outermost containers, where they are settled. */
  readonly box?: Label;
  /** Those inside them. */
  readonly folder?: Label;
}
