// Where Git LFS has not fetched a file, a few lines of text stand in its place.
import { readFileSync, statSync } from 'node:fs';
import { error, type Fault } from '../../core/problems/problem.ts';

const LARGEST_POINTER = 1024;
const POINTER = /^version https:\/\/(git-lfs|hawser)\.github\.com\/spec\//;

export const lfsPointerFault = (others = 0): Fault => error('lfs-pointer', { others });

export const isLfsPointer = (bytes: Uint8Array): boolean =>
  bytes.length < LARGEST_POINTER && POINTER.test(Buffer.from(bytes).toString('latin1'));

/** A file that cannot be read is reported by whatever needs its content. */
export function holdsLfsPointer(path: string): boolean {
  try {
    return statSync(path).size < LARGEST_POINTER && isLfsPointer(readFileSync(path));
  } catch {
    return false;
  }
}
