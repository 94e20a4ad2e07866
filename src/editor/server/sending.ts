// Sends changes for review, and merges what others have done.
import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import { inForm } from './form/advice.ts';
import { message, type Message } from '../../i18n/message.ts';
import { addressOf } from '../../core/catalogue/address.ts';
import { statedMoves } from '../../storage/history/file-history.ts';
import { gitEnvironment, type Repository } from '../../storage/history/repository.ts';
import { fileChange } from '../../commands/check/check-change.ts';
import type { EditorSession } from './session/editor-session.ts';
import { EditorError } from '../editor-error.ts';

import { changesIn, pending, gitRepositoryOf } from './pending.ts';

const NETWORK_PATIENCE = 120_000;

/** The editor goes on answering while git waits for the network. */
async function overNetwork({ top }: Repository, args: readonly string[], failure: Message): Promise<void> {
  try {
    await promisify(execFile)('git', args, { cwd: top, env: gitEnvironment(), timeout: NETWORK_PATIENCE });
  } catch (cause) {
    const said = String((cause as { stderr?: string }).stderr || cause)
      .replace(/\/\/[^/\s]*@/g, '//')
      .trim();
    throw new EditorError(message('editor.gitFailure', { failure, said }));
  }
}

function newBranch(repository: Repository, login: string): string {
  const stem = `catalogue/${addressOf(login).replaceAll('.', '-')}-${new Date().toISOString().slice(0, 16).replace(/\D/g, '')}`;
  let name = stem;
  for (let count = 2; repository.commitAt(`refs/heads/${name}`); count++) name = `${stem}-${count}`;
  return name;
}

/** Commits the catalogue's changes on a branch, and pushes it. After a push that failed, it only pushes. */
export async function submit(session: EditorSession, description: string): Promise<void> {
  session.refresh();
  const repository = gitRepositoryOf(session);
  const { member, rules, mainBranch, remote } = session.user;
  const changes = changesIn(repository);
  for (const change of changes) {
    const fault = member && rules.refusal(member, fileChange(repository, 'HEAD', change));
    if (fault) throw new EditorError(message('editor.refusedChange', { path: change.path, fault: inForm(fault) }));
  }
  if (changes.length > 0 && description.trim() === '') throw new EditorError(message('editor.noDescription'));
  if ((repository.branch ?? mainBranch) === mainBranch)
    repository.bytes(['switch', '--create', newBranch(repository, member?.login ?? 'edits')]);
  if (changes.length > 0) {
    const input = changes.flatMap(({ path, formerly }) => [path, formerly ?? []].flat()).join('\0');
    const fromInput = ['--pathspec-from-file=-', '--pathspec-file-nul'];
    const arrived = changes.filter(({ changeType }) => changeType !== 'delete').map(({ path }) => path);
    const moves = [...session.trash.moves].filter(([to]) => arrived.includes(repository.prefix + to));
    const body = statedMoves(moves.map(([to, from]) => [repository.prefix + from, repository.prefix + to]));
    if (arrived.length > 0) repository.bytes(['add', ...fromInput], { input: arrived.join('\0') });
    repository.bytes(
      ['commit', '--quiet', '--only', '--file', session.trash.note(`${description.trim()}\n\n${body}`), ...fromInput],
      { input },
    );
    session.trash.moves = new Map();
  }
  if (remote === '') throw new EditorError(message('editor.noRemote'));
  const failure = message('editor.pushFailed');
  await overNetwork(repository, ['fetch', '--prune', remote], failure);
  takeIn(repository, `refs/remotes/${remote}/${repository.branch}`);
  await overNetwork(repository, ['push', '--set-upstream', remote, 'HEAD'], failure);
  session.refresh();
}

/** Merges what a reviewer, or the main branch, has gained. After a conflict all is as it was. */
function takeIn(repository: Repository, ref: string): void {
  if (!repository.commitAt(ref) || repository.ask('merge', '--no-edit', '--ff', ref) !== undefined) return;
  repository.ask('merge', '--abort');
  throw new EditorError(message('editor.mergeFailed', { ref }));
}

/** Whether the main branch has all of this one's work, by a merge, a rebase or a squash. */
function isMerged(repository: Repository, main: string): boolean {
  const differing = (range: readonly string[]): string[] =>
    repository.list(['diff', '-z', '--name-only', '--no-renames', ...range, '--']);
  const apart = new Set(differing([main, 'HEAD']));
  return (
    repository.ask('cherry', main)?.includes('+') === false ||
    !differing([`${main}...HEAD`]).some((path) => apart.has(path))
  );
}

/** Merges what others have done. It stays on a branch whose request is still open, and returns whether it did. */
export async function takeLatest(session: EditorSession, leavesBranch = false): Promise<{ isOpen: boolean }> {
  const repository = gitRepositoryOf(session);
  const { mainBranch, remote } = session.user;
  const { count, unsent } = pending(session);
  if (count + unsent > 0) throw new EditorError(message('editor.sendFirst'));
  await overNetwork(repository, ['fetch', '--prune', remote], message('editor.fetchFailed'));
  const main = `refs/remotes/${remote}/${mainBranch}`;
  const own = `refs/remotes/${remote}/${repository.branch}`;
  const isOpen = !leavesBranch && repository.commitAt(own) !== undefined && !isMerged(repository, main);
  if (!isOpen) repository.bytes(['switch', mainBranch]);
  takeIn(repository, isOpen ? own : main);
  session.reload();
  return { isOpen };
}
