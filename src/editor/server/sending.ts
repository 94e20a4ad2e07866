// Sending changes for review, and taking in what others have done.
import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import { addressOf } from '../../core/catalogue/address.ts';
import { statedMoves } from '../../storage/history/file-history.ts';
import { gitEnvironment, type Repository } from '../../storage/history/repository.ts';
import { fileChange } from '../../commands/check/check-change.ts';
import type { EditorSession } from './session/editor-session.ts';
import { faultLabel } from './fault-label.ts';
import { EditorError } from '../editor-error.ts';

import { changesIn, pending, gitRepositoryOf } from './pending.ts';

const NETWORK_PATIENCE = 120_000;

/** The editor goes on answering while git waits for the network. */
async function overNetwork(
  { top }: Repository,
  args: readonly string[],
  failure: { zh: string; en: string },
): Promise<void> {
  try {
    await promisify(execFile)('git', args, { cwd: top, env: gitEnvironment(), timeout: NETWORK_PATIENCE });
  } catch (cause) {
    const said = String((cause as { stderr?: string }).stderr || cause)
      .replace(/\/\/[^/\s]*@/g, '//')
      .trim();
    throw new EditorError({ zh: `${failure.zh}\n${said}`, en: `${failure.en}\n${said}` });
  }
}

function newBranch(repository: Repository, login: string): string {
  const stem = `catalogue/${addressOf(login).replaceAll('.', '-')}-${new Date().toISOString().slice(0, 16).replace(/\D/g, '')}`;
  let name = stem;
  for (let count = 2; repository.commitAt(`refs/heads/${name}`); count++) name = `${stem}-${count}`;
  return name;
}

/** Commits the catalogue's changes on a branch, and pushes it. After a push that failed, it only pushes. */
export async function submit(session: EditorSession, message: string): Promise<void> {
  session.refresh();
  const repository = gitRepositoryOf(session);
  const { member, rules, mainBranch, remote } = session.user;
  const changes = changesIn(repository);
  for (const change of changes) {
    const fault = member && rules.refusal(member, fileChange(repository, 'HEAD', change));
    if (fault)
      throw new EditorError({
        zh: `${change.path}：${faultLabel(fault).zh}`,
        en: `${change.path}: ${faultLabel(fault).en}`,
      });
  }
  if (changes.length > 0 && message.trim() === '')
    throw new EditorError({ zh: '請用一句話說明這次的異動。', en: 'Say in a line what these changes are.' });
  if ((repository.branch ?? mainBranch) === mainBranch)
    repository.bytes(['switch', '--create', newBranch(repository, member?.login ?? 'edits')]);
  if (changes.length > 0) {
    const input = changes.flatMap(({ path, formerly }) => [path, formerly ?? []].flat()).join('\0');
    const fromInput = ['--pathspec-from-file=-', '--pathspec-file-nul'];
    const arrived = changes.filter(({ deed }) => deed !== 'delete').map(({ path }) => path);
    const moves = [...session.trash.moves].filter(([to]) => arrived.includes(repository.prefix + to));
    const body = statedMoves(moves.map(([to, from]) => [repository.prefix + from, repository.prefix + to]));
    if (arrived.length > 0) repository.bytes(['add', ...fromInput], { input: arrived.join('\0') });
    repository.bytes(
      ['commit', '--quiet', '--only', '--file', session.trash.note(`${message.trim()}\n\n${body}`), ...fromInput],
      { input },
    );
    session.trash.moves = new Map();
  }
  if (remote === '')
    throw new EditorError({
      zh: '異動已提交，但這個儲存庫沒有可推送的遠端。',
      en: 'The changes are committed, but this repository has no remote to push to.',
    });
  const failure = {
    zh: '異動已提交，但無法推送。請檢查網路與 git 的登入設定，再送一次。',
    en: 'The changes are committed, but could not be pushed. Check the network and how git signs in, and send again.',
  };
  await overNetwork(repository, ['fetch', '--prune', remote], failure);
  takeIn(repository, `refs/remotes/${remote}/${repository.branch}`);
  await overNetwork(repository, ['push', '--set-upstream', remote, 'HEAD'], failure);
  session.refresh();
}

/** Merges what a reviewer, or the main branch, has gained. After a conflict all is as it was. */
function takeIn(repository: Repository, ref: string): void {
  if (!repository.commitAt(ref) || repository.ask('merge', '--no-edit', '--ff', ref) !== undefined) return;
  repository.ask('merge', '--abort');
  throw new EditorError({
    zh: `別人改了相同的地方，無法自動合併 ${ref}。你的異動都已提交，請管理者用 git 協助合併。`,
    en: `Someone changed the same lines, so ${ref} cannot be merged. Your changes are committed: ask an administrator to merge them with git.`,
  });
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

/** Takes in what others have done. It stays on a branch whose request is still open, and says whether it did. */
export async function takeLatest(session: EditorSession, leavesBranch = false): Promise<{ isOpen: boolean }> {
  const repository = gitRepositoryOf(session);
  const { mainBranch, remote } = session.user;
  const { count, unsent } = pending(session);
  if (count + unsent > 0)
    throw new EditorError({ zh: '請先送出尚未送審的異動。', en: 'Send the pending changes first.' });
  await overNetwork(repository, ['fetch', '--prune', remote], {
    zh: '無法取得最新的目錄。',
    en: 'The latest catalogue could not be fetched.',
  });
  const main = `refs/remotes/${remote}/${mainBranch}`;
  const own = `refs/remotes/${remote}/${repository.branch}`;
  const isOpen = !leavesBranch && repository.commitAt(own) !== undefined && !isMerged(repository, main);
  if (!isOpen) repository.bytes(['switch', mainBranch]);
  takeIn(repository, isOpen ? own : main);
  session.reload();
  return { isOpen };
}
