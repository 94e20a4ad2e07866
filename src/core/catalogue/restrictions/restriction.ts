import type { Day } from '../../dates/archival-date.ts';

/** The opening day of what was never closed, and of what is closed for good. */
export const ALWAYS: Day = 0;
export const NEVER: Day = Infinity;

export type Restricted = 'record' | 'images';

/** An embargo, or a restriction that stands in the wrong place. It holds for the unit and all beneath it. */
export interface Restriction {
  readonly closes: Restricted;
  /** The first day on which it no longer holds. */
  readonly opens: Day;
  readonly line: number;
}
