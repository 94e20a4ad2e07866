// How much of a branch the main branch has, whether it came by a merge, a rebase or a squash.
import type { Repository } from '../../../storage/history/repository.ts';
import { mergeFile } from './merge-files.ts';
import { randomUUID } from 'node:crypto';
import { treeChanges } from '../../../storage/history/trees.ts';

const TRAILER = 'Fondsite-Change';
const MOST_COMPARED = 30;

/** A line for a commit's message, which most hosts keep when they squash it. */
export const changeTrailer = (branch: string): string => `${TRAILER}: ${branch} ${randomUUID()}`;

const linesOf = (said = ''): string[] => said.split('\n').filter(Boolean);

function isNamedIn(repository: Repository, commit: string, main: string): boolean {
  const trailer = new RegExp(`^${TRAILER}: .+$`, 'm').exec(
    repository.ask('log', '-1', '--no-show-signature', '--format=%B', commit) ?? '',
  )?.[0];
  return (
    trailer !== undefined &&
    Boolean(repository.ask('rev-list', '-1', '--fixed-strings', `--grep=${trailer}`, main, `^${commit}`))
  );
}

/**
 * Whether some commit of the main branch has all that was changed up to `commit`. If the branch `isGone`, a reviewer
 * may have corrected it unseen, and then it is enough that one commit of the same author changed the same files.
 */
function isContainedIn(repository: Repository, commit: string, main: string, isGone: boolean): boolean {
  const fork = repository.ask('merge-base', commit, main);
  const own = [...(fork === undefined ? [] : treeChanges(repository, fork, commit))];
  const [first] = own;
  if (!first || fork === undefined) return false;
  const authorOf = (one: string): string | undefined =>
    repository.ask('log', '-1', '--no-show-signature', '--format=%ae', one);
  const touching = linesOf(
    repository.ask('rev-list', '--reverse', '--first-parent', `${fork}..${main}`, '--', first[0]),
  );
  return [...touching.slice(0, MOST_COMPARED), main].some((candidate) => {
    const landed = treeChanges(repository, fork, candidate);
    if (!own.every(([path]) => landed.has(path))) return false;
    if (isGone && candidate !== main && authorOf(candidate) === authorOf(commit)) return true;
    return own.every(([path, { before, after }]) => {
      const theirs = landed.get(path)?.after;
      return mergeFile(repository, path, { base: before, mine: after, theirs }, () => 'mine')?.blob === theirs?.blob;
    });
  });
}

/** The newest commit of the present branch whose work the main branch has. Undefined if it has none. */
export function lastMerged(repository: Repository, branch: string, main: string, isGone: boolean): string | undefined {
  const head = repository.commitAt('HEAD') ?? '';
  const unmerged = linesOf(repository.ask('rev-list', '--first-parent', `${main}..HEAD`));
  const named = linesOf(
    repository.ask('rev-list', '--first-parent', '--fixed-strings', `--grep=${TRAILER}: ${branch} `, 'HEAD'),
  );
  const merged = [...new Set([head, ...unmerged, ...named])]
    .slice(0, MOST_COMPARED)
    .find(
      (commit) =>
        repository.isAncestor(commit, main) ||
        isNamedIn(repository, commit, main) ||
        isContainedIn(repository, commit, main, isGone),
    );
  // What came after it may only have taken in the work of others.
  const isAll =
    merged !== undefined && repository.ask('rev-list', '--first-parent', '--no-merges', `${merged}..HEAD`) === '';
  return isAll ? head : merged;
}
