// Brings this copy up to date with what has been fetched. It is all worked out in git's object store first, so the
// files change only once every disagreement is settled.
import type { Choice, Decide, Disagreement } from './merge-files.ts';
import { EditorError } from '../../editor-error.ts';
import type { EditorSession } from '../session/editor-session.ts';
import { mergeTrees, type MergedTree } from './merge-trees.ts';
import type { Repository } from '../../../storage/history/repository.ts';
import { User } from '../session/user.ts';
import { addedByOthers, addedRecords, clashingIds } from './taken-numbers.ts';
import { certain } from '../../../core/text/certain.ts';
import { changedPaths, changesIn, gitRepositoryOf } from './pending.ts';
import { lastMerged } from './merged-work.ts';
import { message } from '../../../i18n/message.ts';
import { movesIn, stagePaths, treeOnDisk } from '../../../storage/history/trees.ts';
import { withUnstatedMoves } from './unstated-moves.ts';

/** What became of the request that was last sent. */
export type RequestState = 'none' | 'open' | 'merged' | 'closed';

export interface CatchUpOptions {
  readonly choices?: Readonly<Record<string, Choice>>;
  /** Its request stays as it is, and new work starts from the main branch. */
  readonly leavesBranch?: boolean;
  /** Numbers in other open requests count as taken too. */
  readonly isSending?: boolean;
}

export interface CaughtUp {
  readonly request: RequestState;
  /** If there is any of these two, nothing was changed. */
  readonly clashes: readonly string[];
  readonly disagreements: readonly Disagreement[];
  readonly overlaps: boolean;
  readonly restored: readonly string[];
}

/** With `since`, work starts anew from the main branch, and takes along what was done after that commit. */
function standingOf(
  repository: Repository,
  { mainBranch, remote }: User,
  leavesBranch: boolean,
): { request: RequestState; since?: string } {
  const main = `refs/remotes/${remote}/${mainBranch}`;
  const { branch = mainBranch } = repository;
  const head = repository.commitAt('HEAD');
  if (branch === mainBranch) return { request: 'none', since: repository.isAncestor('HEAD', main) ? head : undefined };
  if (leavesBranch) return { request: 'none', since: head };
  const wasPushed = repository.ask('config', `branch.${branch}.merge`) === `refs/heads/${branch}`;
  const isGone = wasPushed && !repository.commitAt(`refs/remotes/${remote}/${branch}`);
  const since = lastMerged(repository, branch, main, isGone);
  if (since !== undefined) return { request: 'merged', since };
  return isGone ? { request: 'closed', since: repository.ask('merge-base', 'HEAD', main) } : { request: 'open' };
}

function mergeCommit(repository: Repository, tree: string, parents: readonly string[]): string {
  const signed = repository.ask('config', '--bool', 'commit.gpgsign') === 'true' ? ['-S'] : [];
  const from = parents.flatMap((parent) => ['-p', parent]);
  return String(
    repository.bytes(['commit-tree', ...signed, ...from, '-m', 'Take in the latest catalogue', tree]),
  ).trim();
}

function checkOut(repository: Repository, paths: readonly string[], from: string, to: string): void {
  try {
    stagePaths(repository, paths);
    repository.ask('update-index', '-q', '--refresh');
    repository.bytes(['read-tree', '-m', '-u', from, to]);
  } catch (cause) {
    repository.ask('reset', '--quiet');
    throw new EditorError(
      message('editor.gitFailure', { failure: message('editor.mergeFailed'), said: (cause as Error).message }),
    );
  }
}

export function catchUp(
  session: EditorSession,
  { choices = {}, leavesBranch = false, isSending = false }: CatchUpOptions,
): CaughtUp {
  const { user, trash, store } = session;
  const repository = gitRepositoryOf(session);
  const [main, own] = [user.mainBranch, repository.branch].map((branch) =>
    repository.commitAt(`refs/remotes/${user.remote}/${branch}`),
  );
  const nothing = { clashes: [], disagreements: [], overlaps: false, restored: [] };
  const fork = main && repository.ask('merge-base', 'HEAD', main);
  if (main === undefined || fork === undefined) return { ...nothing, request: 'none' };
  const { request, since } = standingOf(repository, user, leavesBranch);
  const paths = changedPaths(changesIn(repository));
  const onDisk = treeOnDisk(repository, paths);

  const { accepted, proposed } = addedByOthers(session, since);
  const isSent = request === 'open' && own !== undefined;
  const mine = addedRecords(store, repository, since ?? fork, onDisk);
  const sent = new Set(isSent ? addedRecords(store, repository, fork, own).map(({ id }) => id) : []);
  const unsent = isSending ? mine.filter(({ id }) => !sent.has(id)) : [];
  const clashes = [...new Set([...clashingIds(mine, accepted), ...clashingIds(unsent, proposed)])];
  if (clashes.length > 0) return { ...nothing, request, clashes };

  const disagreements: Disagreement[] = [];
  const decide: Decide = (disagreement) => {
    if (!choices[disagreement.id]) disagreements.push(disagreement);
    return choices[disagreement.id] ?? 'theirs';
  };
  const pendingMoves = new Map(
    [...trash.moves].map(([to, from]) => [repository.prefix + from, repository.prefix + to]),
  );
  const start = certain(repository.commitAt('HEAD'), 'a commit');
  const merges: MergedTree[] = [];
  let head = start;
  let tree = onDisk;
  let carried = pendingMoves;
  for (const commit of since === undefined && isSent ? [own, main] : [main]) {
    const base = since ?? certain(repository.ask('merge-base', head, commit), 'a common commit');
    if (base === commit && since === undefined) continue;
    const stated = movesIn(repository, `${base}..${commit}`);
    const theirs = { tree: commit, moves: withUnstatedMoves(session, repository, [base, commit], stated) };
    const moves = movesIn(repository, `${base}..${start}`, pendingMoves);
    const merged = mergeTrees(repository, base, { mine: { tree, moves }, theirs }, decide);
    if (disagreements.length > 0) return { ...nothing, request, disagreements };
    merges.push(merged);
    tree = merged.tree;
    if (since !== undefined) carried = moves;
    if (since !== undefined || base === head) head = commit;
    else {
      // The commit takes their side. Where the cataloguer chose otherwise, that is a change for the reviewer to see.
      const committed = { tree: head, moves: movesIn(repository, `${base}..${start}`) };
      head = mergeCommit(repository, mergeTrees(repository, base, { mine: committed, theirs }, () => 'theirs').tree, [
        head,
        commit,
      ]);
    }
  }

  const localMain = `refs/heads/${user.mainBranch}`;
  if (since !== undefined && repository.ask('rev-list', '-1', localMain, `^${start}`, `^${main}`))
    throw new EditorError(message('editor.mergeFailed'));
  if (head !== start || since !== undefined) {
    checkOut(repository, paths, onDisk, tree);
    repository.bytes(['update-ref', '-m', 'fondsite edit', since === undefined ? 'HEAD' : localMain, head]);
    if (since !== undefined) repository.bytes(['symbolic-ref', 'HEAD', localMain]);
    repository.bytes(['reset', '--quiet']);
    trash.moves = new Map(
      [...carried].map(([from, to]) => [repository.inCatalogue(to) ?? to, repository.inCatalogue(from) ?? from]),
    );
  }
  return {
    ...nothing,
    request,
    overlaps: merges.some(({ overlaps }) => overlaps),
    restored: merges.flatMap(({ restored }) => restored),
  };
}
