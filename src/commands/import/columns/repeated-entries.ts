import { matchKeys } from '../../../core/catalogue/match-keys.ts';
import type { Field, Target } from '../../../core/schemes/scheme.ts';
import type { YamlEntry } from '../../../core/yaml/node.ts';

/** The entries that give a field again, under another name. Nothing reads them, so a rewrite could lose them unseen. */
export function repeatedEntries(
  entries: readonly YamlEntry[],
  find: (key: string) => Target | undefined,
  { key }: Field,
): YamlEntry[] {
  // Entries can share a line, so each gets its index as its line number.
  const own = entries.filter((entry) => find(entry.key)?.field.key === key);
  const repeated = new Set<number>();
  const numbered = own.map((entry, line) => ({ ...entry, line }));
  matchKeys(
    numbered,
    find,
    () => {},
    (_, line) => void repeated.add(line),
  );
  return own.filter((_, at) => repeated.has(at));
}
