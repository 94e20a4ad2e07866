// Merges two changes to one file. What the two disagree on is put to the cataloguer, a field at a time.
import type { Plain } from '../../../core/yaml/node.ts';
import type { Repository } from '../../../storage/history/repository.ts';
import { mergeYaml, type Sides } from '../../../core/yaml/merge.ts';
import { readBlobs, type TreeEntry, storeBlob } from '../../../storage/history/trees.ts';
import { YAML_NAME } from '../../../storage/read/files.ts';
import { decodeText } from '../../../core/yaml/decode.ts';
import { digestOf } from '../../../view/digest.ts';
import { join } from 'node:path';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { shorten } from '../../../core/text/shorten.ts';
import { tmpdir } from 'node:os';

/** `key` is absent where the choice is of the whole file, as when one side deleted it. */
export interface Disagreement extends Sides<Plain> {
  /** It changes if either side does, so that an old choice is never applied to new words. */
  readonly id: string;
  readonly path: string;
  readonly key?: string;
}

export type Choice = 'mine' | 'theirs' | { readonly text: string };
export type Decide = (disagreement: Disagreement) => Choice;

const LONGEST_SHOWN = 20_000;
const TEXT = /\.(ya?ml|md|css|html|csv|txt)$/i;

/** Line by line, as git does it. */
function mergedLines(repository: Repository, texts: Sides<string>): string | undefined {
  const scratch = mkdtempSync(join(tmpdir(), 'fondsite-merge-'));
  try {
    const files = (['mine', 'base', 'theirs'] as const).map((side) => {
      writeFileSync(join(scratch, side), texts[side] ?? '');
      return join(scratch, side);
    });
    return repository.ask('merge-file', '--quiet', ...files) === undefined
      ? undefined
      : readFileSync(join(scratch, 'mine'), 'utf8');
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
}

/** Undefined if the file is to be absent. */
export function mergeFile(
  repository: Repository,
  path: string,
  entries: Sides<TreeEntry>,
  decide: Decide,
): TreeEntry | undefined {
  const { base, mine, theirs } = entries;
  if (mine?.blob === theirs?.blob || theirs?.blob === base?.blob) return mine;
  if (mine?.blob === base?.blob) return theirs;
  const textOfEntry = (entry: TreeEntry | undefined): string | undefined => {
    const [bytes] = entry && TEXT.test(path) ? readBlobs(repository, [entry.blob]) : [];
    return bytes && decodeText(bytes, () => {});
  };
  const texts = { base: textOfEntry(base), mine: textOfEntry(mine), theirs: textOfEntry(theirs) };
  if (mine && texts.mine !== undefined && texts.theirs !== undefined) {
    const decideKey = (key: string, values: Sides<Plain>): Plain | undefined => {
      const choice = decide({ ...values, path, key, id: digestOf(path, key, values.mine, values.theirs) });
      return typeof choice === 'string' ? values[choice] : choice.text.trim() || undefined;
    };
    const text = YAML_NAME.test(path) ? mergeYaml(texts, decideKey) : mergedLines(repository, texts);
    if (text !== undefined) return { mode: mine.mode, blob: storeBlob(repository, text) };
  }
  const shown = (side: 'mine' | 'theirs'): string | undefined =>
    entries[side] && shorten(texts[side] ?? path, LONGEST_SHOWN);
  const choice = decide({ path, mine: shown('mine'), theirs: shown('theirs'), id: digestOf(path, mine, theirs) });
  return choice === 'mine' ? mine : theirs;
}
