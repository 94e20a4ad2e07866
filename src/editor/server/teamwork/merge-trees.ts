// Merges two states of a catalogue. A record is followed through a move, and none loses the record above it.
import { mergeFile, type Decide } from './merge-files.ts';
import type { Repository } from '../../../storage/history/repository.ts';
import { treeChanges, type TreeEntry, treeWith } from '../../../storage/history/trees.ts';
import { YAML_NAME } from '../../../storage/read/files.ts';
import { certain } from '../../../core/text/certain.ts';
import { recordStem, unitPath } from '../../../storage/history/changed-files.ts';

export interface TreeSide {
  readonly tree: string;
  /** By each file's path in the base. */
  readonly moves: ReadonlyMap<string, string>;
}

export interface MergedTree {
  readonly tree: string;
  /** Both changed some file. */
  readonly overlaps: boolean;
  /** Deleted by one side, and kept because the other has worked beneath them. */
  readonly restored: readonly string[];
}

interface Fate {
  readonly path: string;
  /** Absent if it was deleted. */
  readonly entry?: TreeEntry;
  readonly before: TreeEntry;
}

/** What one side did: to each file of the base that it touched, and what it added. */
interface Work {
  readonly fates: ReadonlyMap<string, Fate>;
  readonly added: ReadonlyMap<string, TreeEntry>;
}

function workOf(repository: Repository, base: string, { tree, moves: stated }: TreeSide): Work {
  const changes = treeChanges(repository, base, tree);
  const moves = new Map([...stated].filter(([from, to]) => changes.get(from)?.before && changes.get(to)?.after));
  const arrivals = new Set(moves.values());
  const fates = new Map<string, Fate>();
  const added = new Map<string, TreeEntry>();
  for (const [path, { before, after }] of changes) {
    const to = moves.get(path);
    if (before)
      fates.set(path, {
        before,
        path: to ?? path,
        entry: to === undefined ? (arrivals.has(path) ? undefined : after) : changes.get(to)?.after,
      });
    if (after && !arrivals.has(path) && (!before || to !== undefined)) added.set(path, after);
  }
  return { fates, added };
}

const isBeneath = (path: string, record: string): boolean =>
  /(^|\/)records\//.test(record) && YAML_NAME.test(record) && unitPath(path).startsWith(`${unitPath(record)}/`);

/** Where a file goes that was put beneath a record which the other side has moved. */
function followingParent(path: string, { fates }: Work): string {
  const [moved] = [...fates]
    .filter(([from, fate]) => fate.path !== from && isBeneath(path, from) && path.startsWith(`${recordStem(from)}/`))
    .sort(([a], [b]) => recordStem(b).length - recordStem(a).length);
  return moved ? recordStem(moved[1].path) + path.slice(recordStem(moved[0]).length) : path;
}

export function mergeTrees(
  repository: Repository,
  base: string,
  sides: Record<'mine' | 'theirs', TreeSide>,
  decide: Decide,
): MergedTree {
  const mine = workOf(repository, base, sides.mine);
  const theirs = workOf(repository, base, sides.theirs);
  const touched = new Set([...mine.fates.keys(), ...theirs.fates.keys()]);
  const result = new Map<string, TreeEntry | undefined>([...touched].map((path) => [path, undefined]));
  const deleted = new Map<string, TreeEntry>();
  let overlaps = false;
  /** `other` is the side that did not put it there. */
  const placed: { path: string; other: Work }[] = [];
  const place = (path: string, entry: TreeEntry, side: Work): void => {
    const rival = result.get(path);
    overlaps ||= rival !== undefined;
    const entries = side === mine ? { mine: entry, theirs: rival } : { mine: rival, theirs: entry };
    result.set(path, rival ? mergeFile(repository, path, entries, decide) : entry);
    placed.push({ path, other: side === mine ? theirs : mine });
  };
  for (const from of touched) {
    const [own, other] = [mine, theirs].map(({ fates }) => fates.get(from));
    const { before } = certain(own ?? other, 'a fate for each file that was touched');
    overlaps ||= own !== undefined && other !== undefined;
    const mover = [mine, theirs].find(({ fates }) => (fates.get(from)?.path ?? from) !== from);
    const path = mover ? followingParent(mover.fates.get(from)?.path ?? from, mover === mine ? theirs : mine) : from;
    const entry = mergeFile(
      repository,
      path,
      { base: before, mine: own ? own.entry : before, theirs: other ? other.entry : before },
      decide,
    );
    if (entry) place(path, entry, mover ?? (own?.entry ? mine : theirs));
    else deleted.set(from, before);
  }
  for (const [path, entry] of theirs.added) place(followingParent(path, mine), entry, theirs);
  for (const [path, entry] of mine.added) place(followingParent(path, theirs), entry, mine);
  // The record above may be what withholds it.
  const restored = [...deleted].filter(
    ([record]) =>
      !result.get(record) && placed.some(({ path, other }) => other.fates.has(record) && isBeneath(path, record)),
  );
  for (const [record, entry] of restored) result.set(record, entry);
  return { tree: treeWith(repository, base, result), overlaps, restored: restored.map(([record]) => record) };
}
