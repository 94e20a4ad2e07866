// Adding, changing, moving and deleting a term, with the records that use it.
import { message, type Phrase } from '../../i18n/message.ts';
import type { Field } from '../../core/schemes/scheme.ts';
import { findTerm, heightOf, identityOf, pathTo, type Term } from '../../core/schemes/vocabulary.ts';
import type { EditorSession } from './session/editor-session.ts';
import { conflictAt, editOf, versionOf } from './session/files.ts';
import { placesIn, type Place } from './session/place.ts';
import type { CatalogueStore } from './session/catalogue-store.ts';
import { EditorError } from '../editor-error.ts';
import { placesWith } from './referrers.ts';
import { rewordings } from './rewording.ts';
import { VocabularyFile, termAsWritten, type TermChange } from './vocabularies.ts';

const DEEPEST = 3;

/** The way down to the term that a value names, if that leads through `path`. */
function wayThrough(name: string, path: readonly string[], text: string, { vocabulary }: Field): Term[] | undefined {
  const way = vocabulary?.name === name ? pathTo(vocabulary.terms, findTerm(vocabulary, text)) : [];
  return way.length > 0 && path.every((step, at) => way[at] && identityOf(way[at]) === step) ? way : undefined;
}

/** The records that use a term, or one beneath it. */
export function usersOf(store: CatalogueStore, name: string, path: readonly string[]): Place[] {
  const classed = placesIn(store.records).filter(
    ({ id, unit }) => unit?.level.names?.name === name && id.endsWith(`/${path.join('/')}`),
  );
  return [...classed, ...placesWith(store, (text, field) => wayThrough(name, path, text, field) !== undefined)];
}

function termFault(list: VocabularyFile, { path, becomes }: TermChange): Phrase | undefined {
  const old = path && list.termAt(path);
  const isFixed = path && list.entryAt(path) === undefined;
  const isRenaming = list.isCoded && becomes && [...becomes.under, becomes.code].join('\n') === path?.join('\n');
  if ((path && !old) || (isFixed && !isRenaming)) return message('editor.builtInTerm');
  if (!becomes) return undefined;
  const { under, code, term, en } = becomes;
  if (term === '' || /\||\n/.test(term + en)) return message('editor.badTerm');
  if (list.isCoded && !/^\w+$/.test(code)) return message('editor.badCode');
  const siblings = list.termAt(under)?.narrower;
  if (
    !siblings ||
    under.length + (old ? heightOf(old) : 1) > DEEPEST ||
    (path && path.every((step, at) => step === under[at]))
  )
    return message('editor.tooDeep');
  const twin = siblings.find((other) => other !== old && identityOf(other) === (list.isCoded ? code : term));
  return twin && message('editor.duplicateTerm', { twin: termAsWritten(twin) });
}

/** Records that name a renamed or moved term are changed with it. Gives the ticket that undoes it all. */
export function changeTerm(session: EditorSession, change: TermChange): string | undefined {
  session.refresh();
  const { name, path, becomes, version } = change;
  const list = new VocabularyFile(session.store, name);
  if (versionOf(list.bytes) !== version) throw conflictAt(list.file);
  const fault = termFault(list, change);
  if (fault) throw new EditorError(fault);
  const old = path && list.termAt(path);
  const respelt = (text: string, field: Field): string => {
    const way = path && wayThrough(name, path, text, field);
    if (!way || !becomes) return text;
    const above = becomes.under.flatMap((_, at) => list.termAt(becomes.under.slice(0, at + 1)) ?? []);
    const now = [
      ...above,
      { code: list.isCoded ? becomes.code : undefined, term: becomes.term },
      ...way.slice(path.length),
    ];
    const spelt = (terms: typeof now): string => terms.map(({ code, term }) => termAsWritten({ code, term })).join('-');
    if (spelt(now) === spelt(way)) return text;
    return text === way.at(-1)?.term ? (now.at(-1)?.term ?? text) : spelt(now);
  };
  const users = path && becomes ? usersOf(session.store, name, path).filter(({ hasRecord }) => hasRecord) : [];
  const followers = rewordings(session.store, users, respelt);
  const edits = [editOf(list.file, list.bytes, list.textWith(change)), ...followers];
  const action: Phrase = becomes ? message('editor.undoable.changedTerm') : message('editor.undoable.deletedTerm');
  const ticket = session.write(edits, old && message('editor.undoable.term', { action, name, term: old.term }));
  session.reload();
  return ticket;
}
