// Sends changes for review, and merges what others have done.
import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import { inForm } from '../form/advice.ts';
import { message, type Message, type Phrase } from '../../../i18n/message.ts';
import { addressOf } from '../../../core/catalogue/address.ts';
import { statedMoves } from '../../../storage/history/file-history.ts';
import { gitEnvironment, type Repository } from '../../../storage/history/repository.ts';
import { fileChange } from '../../../commands/check/check-change.ts';
import type { EditorSession } from '../session/editor-session.ts';
import { EditorError } from '../../editor-error.ts';

import { changesIn, pending, gitRepositoryOf, changedPaths } from './pending.ts';
import { BRANCH_PREFIX } from './taken-numbers.ts';
import { catchUp, type CatchUpOptions, type CaughtUp, type RequestState } from './catch-up.ts';
import type { FormProblem, RecordRow } from '../../protocol.ts';
import { MOST_LISTED } from '../deleting.ts';
import { fromPlain, type Plain } from '../../../core/yaml/node.ts';
import { changeTrailer } from './merged-work.ts';
import { listProblems } from '../problems.ts';
import { recordFields } from '../form/record-fields.ts';
import { rowOf } from '../rows.ts';
import { textsIn } from '../../../core/catalogue/record-keys.ts';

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

function newBranch(repository: Repository, remote: string, login: string): string {
  const stem = `${BRANCH_PREFIX}${addressOf(login).replaceAll('.', '-')}-${new Date().toISOString().slice(0, 16).replace(/\D/g, '')}`;
  let name = stem;
  const isTaken = (): boolean =>
    ['refs/heads', `refs/remotes/${remote}`].some((refs) => repository.commitAt(`${refs}/${name}`));
  for (let count = 2; isTaken(); count++) name = `${stem}-${count}`;
  return name;
}

/** Two values of one field, or two fates of one file, between which the cataloguer must choose. */
export interface Conflict {
  readonly id: string;
  readonly file: string;
  readonly row?: RecordRow;
  readonly field?: Phrase;
  /** Absent where that side removed it. */
  readonly mine?: string;
  readonly theirs?: string;
  /** Both are plain text, so that a third wording can be typed. */
  readonly isText: boolean;
}

/** If any of the last three is not empty, nothing was sent or taken in. */
export interface Exchange {
  readonly request: RequestState;
  readonly restored: readonly string[];
  readonly clashes: readonly RecordRow[];
  readonly conflicts: readonly Conflict[];
  readonly errors: readonly FormProblem[];
}

function exchangeOf({ store, user }: EditorSession, { request, restored, clashes, disagreements }: CaughtUp): Exchange {
  const places = new Map(store.places.map((place) => [place.file, place]));
  const inWords = (value: Plain | undefined): string | undefined =>
    typeof value === 'object' ? textsIn(fromPlain(value, 1)).join('\n') : value;
  const conflicts = disagreements.map(({ id, path, key, mine, theirs }): Conflict => {
    const file = user.repository?.inCatalogue(path) ?? path;
    const place = places.get(file);
    const field =
      key === undefined ? undefined : ((place?.unit && recordFields(place.unit.level).find(key)?.field.label) ?? key);
    // A whole file would show the fields that this role may not see.
    const shown = (value: Plain | undefined): string | undefined =>
      key === undefined && value !== undefined && user.hidden.length > 0 ? file : inWords(value);
    const isText = key !== undefined && typeof mine !== 'object' && typeof theirs !== 'object';
    return { id, file, field, isText, row: place && rowOf(store, place), mine: shown(mine), theirs: shown(theirs) };
  });
  return { request, restored, conflicts, errors: [], clashes: clashes.map((id) => rowOf(store, store.at(id))) };
}

const isHeldUp = ({ clashes, conflicts }: Exchange): boolean => clashes.length + conflicts.length > 0;

async function fetchAndCatchUp(
  session: EditorSession,
  options: CatchUpOptions,
): Promise<Exchange & Pick<CaughtUp, 'overlaps'>> {
  await overNetwork(gitRepositoryOf(session), ['fetch', '--prune', session.user.remote], message('editor.fetchFailed'));
  session.refresh();
  const caughtUp = catchUp(session, options);
  const exchange = exchangeOf(session, caughtUp);
  session.refresh();
  return { ...exchange, overlaps: caughtUp.overlaps };
}

function commitChanges({ user, trash }: EditorSession, repository: Repository, description: string): void {
  const changes = changesIn(repository);
  const { branch = user.mainBranch } = repository;
  const own = branch === user.mainBranch ? newBranch(repository, user.remote, user.member?.login ?? 'edits') : branch;
  if (own !== branch) repository.bytes(['switch', '--create', own]);
  if (changes.length === 0) return;
  const fromInput = ['--pathspec-from-file=-', '--pathspec-file-nul'];
  const arrived = changes.filter(({ changeType }) => changeType !== 'delete').map(({ path }) => path);
  const moves = [...trash.moves].filter(([to]) => arrived.includes(repository.prefix + to));
  const body = statedMoves(moves.map(([to, from]) => [repository.prefix + from, repository.prefix + to]));
  if (arrived.length > 0) repository.bytes(['add', ...fromInput], { input: arrived.join('\0') });
  const note = trash.note(`${description}\n\n${body}\n\n${changeTrailer(own)}`);
  repository.bytes(['commit', '--quiet', '--only', '--file', note, ...fromInput], {
    input: changedPaths(changes).join('\0'),
  });
  trash.moves = new Map();
}

export interface Submission extends Pick<CatchUpOptions, 'choices'> {
  readonly message: string;
  readonly despiteErrors?: boolean;
}

/** Takes in the work of others, commits the catalogue's changes on a branch, and pushes it. */
export async function submit(
  session: EditorSession,
  { message: written, choices, despiteErrors }: Submission,
): Promise<Exchange> {
  session.refresh();
  const repository = gitRepositoryOf(session);
  const { member, rules, remote, mainBranch } = session.user;
  const changes = changesIn(repository);
  for (const change of changes) {
    const fault = member && rules.refusal(member, fileChange(repository, 'HEAD', change));
    if (fault) throw new EditorError(message('editor.refusedChange', { path: change.path, fault: inForm(fault) }));
  }
  const description = written.trim();
  if (changes.length > 0 && description === '') throw new EditorError(message('editor.noDescription'));
  if (remote === '') {
    commitChanges(session, repository, description);
    throw new EditorError(message('editor.noRemote'));
  }
  const lastDescription = repository.ask(
    'log',
    '-1',
    '--no-merges',
    '--first-parent',
    '--no-show-signature',
    '--format=%s',
  );
  const exchange = await fetchAndCatchUp(session, { choices, isSending: true });
  if (isHeldUp(exchange)) return exchange;
  const errors = despiteErrors ? [] : listProblems(session).remarks.filter(({ severity }) => severity === 'error');
  if (errors.length > 0) return { ...exchange, errors: errors.slice(0, MOST_LISTED) };
  // All of it may have turned out to be in the main branch already.
  const { branch, count, unsent } = pending(session);
  if (branch === mainBranch && count + unsent === 0) return exchange;
  commitChanges(session, repository, description || (lastDescription ?? ''));
  await overNetwork(repository, ['push', '--set-upstream', remote, 'HEAD'], message('editor.pushFailed'));
  session.refresh();
  return exchange;
}

/** Takes in what others have done, and keeps what is pending. It stays on a branch whose request is still open. */
export async function takeLatest(
  session: EditorSession,
  options: Omit<CatchUpOptions, 'isSending'>,
): Promise<Exchange> {
  const { unsent } = pending(session);
  if (options.leavesBranch && unsent > 0) throw new EditorError(message('editor.sendFirst'));
  const exchange = await fetchAndCatchUp(session, options);
  // A request that changes the same lines as the main branch cannot be merged until it has this.
  if (exchange.request === 'open' && exchange.overlaps && unsent === 0)
    await overNetwork(gitRepositoryOf(session), ['push', session.user.remote, 'HEAD'], message('editor.pushFailed'));
  return exchange;
}
