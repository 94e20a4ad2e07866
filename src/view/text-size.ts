// How much a unit says, from which the sizes of files are estimated before they are written.
import { isGroup, type Value } from '../core/catalogue/value.ts';
import type { PublishedUnit } from './view.ts';

const DATE_BYTES = 24;

export function bytesIn(values: readonly Value[]): number {
  let bytes = 0;
  for (const value of values) {
    if (typeof value === 'string') bytes += Buffer.byteLength(value);
    else if (isGroup(value)) for (const part of value.parts.values()) bytes += bytesIn(part);
    else bytes += DATE_BYTES;
  }
  return bytes;
}

export function textSizeOf({ values }: PublishedUnit): number {
  let bytes = 0;
  for (const own of values.values()) bytes += bytesIn(own);
  return bytes;
}

/** A generous guess at its share of one gzipped export. */
export const compressedSizeOf = (unit: PublishedUnit): number => 120 + 0.7 * textSizeOf(unit);
