// Takes a pending change back to what was last committed.
import type { EditorSession } from '../session/editor-session.ts';
import { bytesOf, conflictAt } from '../session/files.ts';
import { changesIn, gitRepositoryOf, pendingFiles } from './pending.ts';
import { message } from '../../../i18n/message.ts';
import { unitPath } from '../../../storage/history/changed-files.ts';

/**
 * Gives the ticket that undoes it. A record may be what withholds those beneath it, so one that goes takes them along,
 * and one that comes back brings those above it.
 */
export function discardChange(session: EditorSession, file: string): string | undefined {
  session.refresh();
  const repository = gitRepositoryOf(session);
  const changes = pendingFiles(session, repository).filter(({ canDiscard }) => canDiscard);
  const chosen = new Set(changes.filter((change) => change.file === file));
  if (chosen.size === 0) throw conflictAt(file);
  const isWithin = (inner: string | undefined, outer: string | undefined): boolean =>
    inner !== undefined && outer !== undefined && unitPath(inner).startsWith(`${unitPath(outer)}/`);
  const goes = (change: (typeof changes)[number]): string | undefined =>
    ['add', 'move'].includes(change.changeType) ? change.file : undefined;
  const returns = (change: (typeof changes)[number]): string | undefined =>
    change.changeType === 'delete' ? change.file : change.from;
  for (const one of chosen)
    for (const other of changes) {
      const isTied =
        isWithin(other.file, goes(one)) ||
        isWithin(returns(one), returns(other)) ||
        isWithin(returns(other), returns(one));
      if (isTied || other.file === one.from) chosen.add(other);
    }
  const formerNames = new Map(
    changesIn(repository).map(({ path, formerly }) => [
      repository.inCatalogue(path),
      formerly && repository.inCatalogue(formerly),
    ]),
  );
  const files = new Set(
    [...chosen]
      .flatMap((change) => [change.file, change.from, formerNames.get(change.file)])
      .filter((one) => one !== undefined),
  );
  const edits = [...files].map((one) => ({
    file: one,
    before: bytesOf(session.store.root, one),
    after: repository.fileAt('HEAD', one),
  }));
  // Whoever made a change may take it back, whatever their role.
  const ticket = session.writeUnchecked(edits, message('editor.undoable.discarded', { file }));
  session.trash.moves = new Map([...session.trash.moves].filter(([to]) => !files.has(to)));
  session.reload();
  return ticket;
}
