import { message, type Phrase } from '../../i18n/message.ts';
import type { EditorSession } from './session/editor-session.ts';
import { bytesOf, type FileEdit } from './session/files.ts';
import { isAuthority, placesIn, type Place, isInStoreroom, isOfKind } from './session/place.ts';
import { EditorError } from '../editor-error.ts';
import type { RecordRow } from '../protocol.ts';
import { referrersOf } from './referrers.ts';
import { rowOf } from './rows.ts';

export const MOST_LISTED = 50;

export interface Deletion {
  readonly records: number;
  readonly referrers: readonly RecordRow[];
  readonly referrerCount: number;
  /** How many of them name an authority by its id, and so will have an error. */
  readonly broken: number;
  readonly refusal?: Phrase;
}

export const removals = ({ store }: EditorSession, place: Place): FileEdit[] =>
  placesIn(place)
    .filter(({ hasRecord }) => hasRecord)
    .map(({ file }) => ({ file, before: bytesOf(store.root, file) }));

export function planDeletion(session: EditorSession, id: string): Deletion {
  session.refresh();
  const place = session.store.at(id);
  const edits = removals(session, place);
  const referrers = referrersOf(session.store, place);
  return {
    records: edits.length,
    referrers: referrers.slice(0, MOST_LISTED).map((one) => rowOf(session.store, one)),
    broken: isAuthority(place)
      ? referrers.filter(({ unit }) => unit?.authorities.includes(place.unit?.identifier ?? '')).length
      : 0,
    referrerCount: referrers.length,
    refusal: session.user.refusal(edits),
  };
}

/** Deletes a record and all beneath it, which must be as many as the user was told. Gives the ticket that undoes it. */
export function deleteRecord(session: EditorSession, id: string, records: number): string | undefined {
  session.refresh();
  const place = session.store.at(id);
  const edits = removals(session, place);
  if (edits.length !== records || id.split('/').length < (isOfKind(place) ? 3 : 2))
    throw new EditorError(message('editor.changedBeneath'));
  const { identifier, title } = rowOf(session.store, place);
  const ticket = session.write(edits, message('editor.undoable.deleted', { identifier, title }));
  session.store.discard(place);
  if (isAuthority(place)) session.store.rereadAuthorities();
  if (isInStoreroom(place)) session.store.rereadStoreroom();
  return ticket;
}
