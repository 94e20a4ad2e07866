// Which text goes into which of Pagefind's indexes. A shard holds a run of units, so an edit makes only its own again.
import { cutByHash } from '../../../view/unit-ranges.ts';
import { firstAtLeast } from '../columns.ts';
import type { TextSlot } from './slots.ts';

/** In characters. Every shard adds to a query's requests, and Pagefind holds about 150 bytes for each word of one. */
const SMALLEST_LIMIT = 350_000;
const LARGEST_LIMIT = 7_000_000;
/** Between those, its share of all the text: about eight for quick rebuilds, or four where queries are heavy already. */
const shareOf = (size: number): number => size * (size > 8_000_000 ? 0.3 : 0.13);

/** The values of each slot that has any there. */
export type PlannedShard = readonly { readonly slot: TextSlot; readonly texts: readonly string[] }[];

const sizeOf = (slots: readonly TextSlot[]): number =>
  slots.reduce((sum, { texts }) => texts.reduce((inner, { length }) => inner + length, sum), 0);

export function shardLimit(slots: readonly TextSlot[]): number {
  // Rounded to steps, so that an edit seldom changes the limit.
  const share = 2 ** (Math.ceil(Math.log2(1 + shareOf(sizeOf(slots))) * 4) / 4);
  return Number(process.env['FONDSITE_SHARD_WORDS']) || Math.min(LARGEST_LIMIT, Math.max(SMALLEST_LIMIT, share));
}

/** Keyword fields have shards of their own, since most queries need no others. `names` has one for each unit. */
export function planShards(names: readonly string[], all: readonly TextSlot[], limit: number): PlannedShard[] {
  return [true, false].flatMap((isKeyword) => {
    const slots = all.filter((slot) => slot.isKeyword === isKeyword);
    const weights = new Uint32Array(names.length);
    for (const slot of slots)
      slot.units.forEach((unit, at) => {
        weights[unit] = (weights[unit] ?? 0) + (slot.texts[at]?.length ?? 0);
      });
    return cutByHash(names, limit, weights)
      .map(([from, to]) =>
        slots
          .map((slot) => ({
            slot,
            texts: slot.texts.slice(firstAtLeast(slot.units, from), firstAtLeast(slot.units, to)),
          }))
          .filter(({ texts }) => texts.length > 0),
      )
      .filter((shard) => shard.length > 0);
  });
}
