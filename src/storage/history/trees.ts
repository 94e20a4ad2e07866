// Git's trees, read and made without touching the user's files or index.
import type { Repository } from './repository.ts';
import { join } from 'node:path';
import { mkdtempSync, rmSync } from 'node:fs';
import { movesStatedIn } from './file-history.ts';
import { tmpdir } from 'node:os';

export interface TreeEntry {
  readonly mode: string;
  readonly blob: string;
}

export interface TreeChange {
  readonly before?: TreeEntry;
  readonly after?: TreeEntry;
}

const entryOf = (mode = '', blob = ''): TreeEntry | undefined => (/^0+$/.test(blob) ? undefined : { mode, blob });

/** By each path from the top of the repository. */
export function treeChanges(repository: Repository, from: string, to: string): Map<string, TreeChange> {
  const words = repository.list(['diff-tree', '-r', '-z', '--raw', '--no-renames', '--no-abbrev', from, to, '--']);
  const changes = new Map<string, TreeChange>();
  for (let at = 0; at < words.length; at += 2) {
    const [oldMode, newMode, oldBlob, newBlob] = words[at]?.slice(1).split(' ') ?? [];
    changes.set(words[at + 1] ?? '', { before: entryOf(oldMode, oldBlob), after: entryOf(newMode, newBlob) });
  }
  return changes;
}

function editedTree(repository: Repository, start: string, edit: (env: NodeJS.ProcessEnv) => unknown): string {
  const scratch = mkdtempSync(join(tmpdir(), 'fondsite-index-'));
  try {
    const env = { GIT_INDEX_FILE: join(scratch, 'index') };
    repository.bytes(['read-tree', start], { env });
    edit(env);
    return String(repository.bytes(['write-tree'], { env })).trim();
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
}

/** A path with no entry is removed. */
export function treeWith(
  repository: Repository,
  start: string,
  entries: ReadonlyMap<string, TreeEntry | undefined>,
): string {
  const nothing = '0'.repeat(repository.commitAt('HEAD')?.length ?? 40);
  const input = [...entries]
    .map(([path, entry]) => `${entry?.mode ?? 0} ${entry?.blob ?? nothing}\t${path}\0`)
    .join('');
  return editedTree(repository, start, (env) =>
    repository.bytes(['update-index', '-z', '--index-info'], { env, input }),
  );
}

/** Takes these paths into an index as they are on disk, whether they are there or not. */
export const stagePaths = (repository: Repository, paths: readonly string[], env?: NodeJS.ProcessEnv): unknown =>
  repository.bytes(['update-index', '--add', '--remove', '-z', '--stdin'], {
    env,
    input: paths.map((path) => `${path}\0`).join(''),
  });

/** The last commit's tree, with these paths as they are on disk. */
export const treeOnDisk = (repository: Repository, paths: readonly string[]): string =>
  editedTree(repository, 'HEAD', (env) => stagePaths(repository, paths, env));

export const storeBlob = (repository: Repository, input: string): string =>
  String(repository.bytes(['hash-object', '-w', '--no-filters', '--stdin'], { input })).trim();

/** In the order of the ids, from one run of git. */
export function readBlobs(repository: Repository, ids: readonly string[]): Buffer[] {
  if (ids.length === 0) return [];
  const all = repository.bytes(['cat-file', '--batch=%(objectsize)'], { input: `${ids.join('\n')}\n` });
  let at = 0;
  return ids.map(() => {
    const start = all.indexOf('\n', at) + 1;
    const end = start + Number(all.toString('latin1', at, start));
    at = end + 1;
    return all.subarray(start, end);
  });
}

/** Where the commits of a range say that each file went, by its first name. `later` has moves that came after them. */
export function movesIn(
  repository: Repository,
  range: string,
  later: ReadonlyMap<string, string> = new Map(),
): Map<string, string> {
  const bodies = repository.list([
    'log',
    '-z',
    '--reverse',
    '--topo-order',
    '--no-show-signature',
    '--format=%B',
    range,
    '--',
  ]);
  const firstNames = new Map<string, string>();
  for (const moves of [...bodies.map(movesStatedIn), later]) {
    const arrivals = [...moves].map(([from, to]) => [to, firstNames.get(from) ?? from] as const);
    for (const from of moves.keys()) firstNames.delete(from);
    for (const [to, first] of arrivals) firstNames.set(to, first);
  }
  return new Map([...firstNames].flatMap(([to, first]) => (to === first ? [] : [[first, to]])));
}
