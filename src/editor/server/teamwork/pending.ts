// The changes that are saved and not yet sent for review.
import { CATALOGUE_FILE } from '../../../storage/catalogue-files.ts';
import { message } from '../../../i18n/message.ts';
import { changedFiles, type ChangedFile } from '../../../storage/history/changed-files.ts';
import type { Repository } from '../../../storage/history/repository.ts';
import { catalogueAt } from '../../../commands/changes/catalogue-at.ts';
import { bothViewsOf, type BothViews } from '../../../commands/changes/both-views.ts';
import { summarise, type Summary } from '../../../commands/changes/summary.ts';
import type { ChangeType } from '../../../core/staff/permit.ts';
import type { EditorSession } from '../session/editor-session.ts';
import { EditorError } from '../../editor-error.ts';
import type { RecordRow } from '../../protocol.ts';
import { requestLink } from './request-link.ts';
import { rowOf } from '../rows.ts';
import { isEditable } from '../session/files.ts';
import { withoutFields } from '../hidden-fields.ts';

const MOST_LISTED = 300;

export interface PendingFile {
  readonly changeType: ChangeType | 'move';
  readonly file: string;
  /** Where it lay before a move. */
  readonly from?: string;
  readonly row?: RecordRow;
  readonly canDiscard: boolean;
}

export interface PendingChanges {
  /** Absent if the catalogue is in no repository with a commit. */
  readonly branch?: string;
  readonly mainBranch: string;
  readonly count: number;
  readonly files: readonly PendingFile[];
  /** Commits that the remote lacks. */
  readonly unsent: number;
  readonly link?: string;
}

export function gitRepositoryOf({ user: { repository } }: EditorSession): Repository {
  if (repository?.commitAt('HEAD')) return repository;
  throw new EditorError(message('editor.noGit'));
}

export const changesIn = (repository: Repository): ChangedFile[] =>
  changedFiles(repository, 'HEAD').filter(({ path }) => CATALOGUE_FILE.test(repository.inCatalogue(path) ?? ''));

export const changedPaths = (changes: readonly ChangedFile[]): string[] =>
  changes.flatMap(({ path, formerly }) => [path, formerly ?? []].flat());

/** A record that left one file and arrived in another is one change. */
export function pendingFiles({ trash }: EditorSession, repository: Repository): Omit<PendingFile, 'row'>[] {
  const changes = new Map(
    changesIn(repository).map(({ path, changeType }) => [repository.inCatalogue(path) ?? path, changeType]),
  );
  const moves = new Map(
    [...trash.moves].filter(([to, from]) => changes.has(from) && changes.has(to) && changes.get(to) !== 'delete'),
  );
  const left = new Set(moves.values());
  return [...changes]
    .filter(([file, changeType]) => changeType !== 'delete' || !left.has(file))
    .map(([file, changeType]) => ({
      file,
      from: moves.get(file),
      changeType: moves.has(file) ? 'move' : changeType,
      canDiscard: isEditable(file),
    }));
}

export function pending(session: EditorSession): PendingChanges {
  const { repository, mainBranch, remote } = session.user;
  if (!repository?.commitAt('HEAD')) return { mainBranch, count: 0, files: [], unsent: 0 };
  const changes = pendingFiles(session, repository);
  const branch = repository.branch ?? 'HEAD';
  const places = new Map(session.store.places.map((place) => [place.file, place]));
  const unsent =
    remote === ''
      ? 0
      : Number(repository.ask('rev-list', '--count', '--no-merges', 'HEAD', '--not', `--remotes=${remote}`));
  const isSent = branch !== mainBranch && unsent === 0 && repository.commitAt(`refs/remotes/${remote}/${branch}`);
  return {
    ...{ branch, mainBranch, unsent, count: changes.length },
    files: changes.slice(0, MOST_LISTED).map((change) => {
      const place = places.get(change.file);
      return { ...change, row: place && rowOf(session.store, place) };
    }),
    link: isSent
      ? requestLink(
          session.store.reading.catalogue.settings,
          repository.ask('config', `remote.${remote}.url`) ?? '',
          branch,
          mainBranch,
        )
      : undefined,
  };
}

let committed: { key: string; views: BothViews } | undefined;

export function pendingSummary(session: EditorSession): Summary {
  const { catalogue, scans } = session.wholeReading();
  const repository = gitRepositoryOf(session);
  const { hidden } = session.user;
  const key = `${repository.commitAt('HEAD')} ${repository.prefix} ${hidden.join()}`;
  if (committed?.key !== key) {
    const earlier = catalogueAt(repository, 'HEAD', scans?.path);
    committed = { key, views: bothViewsOf(earlier && withoutFields(earlier, hidden)) };
  }
  return summarise(
    committed.views,
    bothViewsOf(withoutFields(catalogue, hidden)),
    changesIn(repository).map(({ path }) => repository.inCatalogue(path) ?? path),
  );
}
