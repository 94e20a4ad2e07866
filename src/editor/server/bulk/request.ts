// The changes that can be made to many records at once.
import type { Phrase } from '../../../i18n/message.ts';
import type { Place } from '../session/place.ts';
import { z } from 'zod';

/** With no ids it is the whole catalogue. */
const selection = { ids: z.array(z.string()).readonly(), withBeneath: z.boolean() };

export const bulkRequest = z.discriminatedUnion('kind', [
  z.object({
    kind: z.literal('replace'),
    ...selection,
    old: z.string(),
    new: z.string(),
    field: z.string().optional(),
  }),
  /** An empty value removes the field. */
  z.object({ kind: z.literal('set'), ...selection, field: z.string(), value: z.string() }),
  z.object({ kind: z.literal('withhold'), ...selection }),
  z.object({ kind: z.literal('merge'), from: z.string(), into: z.string() }),
]);

export type BulkRequest = z.output<typeof bulkRequest>;

export interface BulkChange {
  readonly drafts: Map<Place, string>;
  readonly removed?: Place;
  readonly label: Phrase;
}
