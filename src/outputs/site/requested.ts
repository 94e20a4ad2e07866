// What a request slip says of a record. Its page carries this, so that the slip needs no index of its own.
import type { Label } from '../../i18n/label.ts';

export interface Requested {
  /** Its page, from the site's root. */
  readonly path: string;
  readonly reference: string;
  readonly title: string;
  /** Its collection and its dates. */
  readonly context: string;
  /** Where it is kept, and on what terms it may be seen. */
  readonly notes: readonly (readonly [label: Label, text: string])[];
}
