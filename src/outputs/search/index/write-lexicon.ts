// The words of an index under their keys, in order and in small files, so that a query loads one for each of its words.
import { cutByHash } from '../../../view/unit-ranges.ts';
import { FILES, type LexiconFile } from '../format.ts';
import { keysOfIndexed, type Stemmer } from '../query/word-forms.ts';
import type { IndexFiles } from './index-files.ts';

const KEYS_PER_FILE = 2000;

/** Gives the first key of each file. */
export function writeLexicon(words: ReadonlySet<string>, stemmers: readonly Stemmer[], files: IndexFiles): string[] {
  const byKey = new Map<string, string[]>();
  for (const word of [...words].sort()) {
    for (const key of keysOfIndexed(word, stemmers)) {
      const entry = word === key ? '' : word;
      if (!byKey.get(key)?.push(entry)) byKey.set(key, [entry]);
    }
  }
  const keys = [...byKey.keys()].sort();
  return cutByHash(keys, KEYS_PER_FILE).map(([from, to], number) => {
    const entries: LexiconFile = keys.slice(from, to).map((key) => [key, ...(byKey.get(key) ?? [])]);
    files.json(FILES.lexicon(number), entries);
    return keys[from] ?? '';
  });
}
