// The places and reference codes that colleagues have used, and this copy of the catalogue does not have yet.
import type { CatalogueStore } from '../session/catalogue-store.ts';
import type { EditorSession } from '../session/editor-session.ts';
import { GENERAL_SCHEME } from '../../../core/schemes/scheme.ts';
import type { Repository } from '../../../storage/history/repository.ts';
import { YAML_NAME } from '../../../storage/read/files.ts';
import { addressOf, caseless } from '../../../core/catalogue/address.ts';
import { groupBy } from '../../../core/text/group-by.ts';
import { parseBytes } from '../../../commands/check/rules.ts';
import { readBlobs, treeChanges, movesIn } from '../../../storage/history/trees.ts';
import { recordStem, unitPath } from '../../../storage/history/changed-files.ts';

export const BRANCH_PREFIX = 'catalogue/';

export interface AddedRecord {
  /** As a place's. */
  readonly id: string;
  readonly blob: string;
  /** Its stated reference code, after its collection. */
  readonly code?: string;
}

export const codeKeyIn = (id: string, code: string): string => `${id.split('/')[1]} ${caseless(addressOf(code))}`;

export function statedCodeKey(
  { reading }: CatalogueStore,
  id: string,
  bytes: Uint8Array | undefined,
): string | undefined {
  const level = reading.schemes.get(GENERAL_SCHEME)?.levels.at(-1);
  const stated = parseBytes(bytes)?.entries.find(
    ({ key }) => level?.targets.get(key)?.field.key === 'identifier',
  )?.value;
  return stated?.kind === 'text' && stated.text !== '' ? codeKeyIn(id, stated.text) : undefined;
}

/** The records and movements that `to` has and `from` lacks. A collection, or a folder that only gained its record, is none. */
export function addedRecords(store: CatalogueStore, repository: Repository, from: string, to: string): AddedRecord[] {
  const added = [...treeChanges(repository, from, to)].flatMap(([path, { before, after }]) => {
    const file = repository.inCatalogue(path) ?? '';
    const id = unitPath(file);
    if (before || !after || !YAML_NAME.test(file) || !/^(records\/[^/]+|storeroom\/movements)\/./.test(id)) return [];
    const wasFolder =
      /\/index\.ya?ml$/i.test(file) && repository.ask('cat-file', '-e', `${from}:${recordStem(path)}`) !== undefined;
    return wasFolder ? [] : [{ id, blob: after.blob }];
  });
  const contents = readBlobs(
    repository,
    added.map(({ blob }) => blob),
  );
  return added.map((record, at) => ({ ...record, code: statedCodeKey(store, record.id, contents[at]) }));
}

/** A record that was added and then moved still holds its first number, as its old address and its scan number. */
function takenRecords(store: CatalogueStore, repository: Repository, from: string, to: string): AddedRecord[] {
  const left = [...movesIn(repository, `${from}..${to}`).keys()]
    .filter((path) => repository.ask('cat-file', '-e', `${from}:${path}`) === undefined)
    .map((path) => ({ id: unitPath(repository.inCatalogue(path) ?? ''), blob: '' }));
  return [...addedRecords(store, repository, from, to), ...left];
}

/** What the main branch has gained since `since`, and what other open requests add, as they were last fetched. */
export function addedByOthers(
  { store, user }: EditorSession,
  since?: string,
): Record<'accepted' | 'proposed', AddedRecord[]> {
  const { repository, remote, mainBranch } = user;
  const main = `refs/remotes/${remote}/${mainBranch}`;
  const fork = repository?.ask('merge-base', 'HEAD', main);
  if (!repository || fork === undefined) return { accepted: [], proposed: [] };
  const branches = (pattern: string, ...more: string[]): string[] =>
    (repository.ask('for-each-ref', '--format=%(refname)', ...more, `${pattern}${BRANCH_PREFIX}`) ?? '')
      .split('\n')
      .filter(Boolean)
      .map((ref) => ref.slice(pattern.length));
  const own = new Set(branches('refs/heads/'));
  const others = branches(`refs/remotes/${remote}/`, `--no-merged=${main}`).filter((branch) => !own.has(branch));
  const proposed = others.flatMap((branch) => {
    const ref = `refs/remotes/${remote}/${branch}`;
    const start = repository.ask('merge-base', ref, main);
    return start === undefined ? [] : takenRecords(store, repository, start, ref);
  });
  return { accepted: takenRecords(store, repository, since ?? fork, main), proposed };
}

/** The ids of those of `mine` that have another's place or code. A record beneath one of them moves with it. */
export function clashingIds(mine: readonly AddedRecord[], theirs: readonly AddedRecord[]): string[] {
  const byKey = groupBy(
    theirs.flatMap((record) => [caseless(record.id), record.code].map((key) => ({ key, record }))),
    ({ key }) => key,
  );
  const ids = mine
    .filter(({ id, code, blob }) =>
      [caseless(id), code ?? ''].some((key) =>
        byKey.get(key)?.some(({ record }) => record.blob !== blob || record.id !== id),
      ),
    )
    .map(({ id }) => id);
  const all = new Set(ids);
  return ids.filter((id) => !id.split('/').some((_, at, steps) => all.has(steps.slice(0, at).join('/'))));
}

/** The ids and code keys that a new record is not offered: those of colleagues, and those that an undo would need again. */
export function reservedKeys(session: EditorSession): Set<string> {
  const { accepted, proposed } = addedByOthers(session);
  const undoable = session.trash
    .removedFiles()
    .map(({ file, before }) => ({ id: unitPath(file), code: statedCodeKey(session.store, file, before) }));
  return new Set(
    [...accepted, ...proposed, ...undoable].flatMap(({ id, code }) => [
      caseless(id),
      ...(code === undefined ? [] : [code]),
    ]),
  );
}
