// Compares what a form holds with what is on the disk.
import type { FormValues, Opened } from '../../protocol.ts';

export const isSameValue = (a: unknown, b: unknown): boolean => JSON.stringify(a) === JSON.stringify(b);

const linesOf = (source: string): string[] => source.split(/\r?\n/).filter((line) => line.trim() !== '');

/** What another writer has changed that a save would replace. `source` is what was typed as YAML, if anything was. */
export function replacedBySaving(older: Opened, newer: Opened, changes: FormValues, source?: string): FormValues {
  // A file that was edited as text is saved whole, and so replaces all that they changed.
  const atStake = Object.keys(source === undefined ? changes : { ...older.values, ...newer.values });
  const theirs = atStake
    .filter((key) => !isSameValue(newer.values[key], older.values[key]))
    .map((key) => [key, newer.values[key] ?? []]);
  // That includes what no field shows, such as a comment.
  const known = new Set([older.source, source ?? newer.source].flatMap(linesOf));
  const lines = linesOf(newer.source).filter((line) => !known.has(line));
  return { ...Object.fromEntries(theirs), ...(lines.length > 0 && { YAML: lines }) };
}
