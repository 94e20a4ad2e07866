// One run of the editor: the catalogue, its user, and the one way in which changes are made.
import { Translator } from '../../../i18n/translator.ts';
import type { BilingualLabel } from '../../../i18n/label.ts';
import { message, type Phrase } from '../../../i18n/message.ts';
import type { Progress } from '../../../core/problems/progress.ts';
import type { CatalogueReading } from '../../../storage/read/catalogue.ts';
import { EditorError } from '../../editor-error.ts';
import { checkRecords } from './check-records.ts';
import { writeEdits, type FileEdit, versionOf } from './files.ts';
import { isAuthority, lineageOf, placesIn, type Place, isInStoreroom } from './place.ts';
import { CatalogueStore } from './catalogue-store.ts';
import { Trash } from './trash.ts';
import { User } from './user.ts';
import { resolve } from 'node:path';
import { existsSync, readFileSync, rmSync } from 'node:fs';
import { holds } from '../../../storage/paths.ts';
import { lazy } from '../../../core/text/lazy.ts';
import { reservedKeys } from '../teamwork/taken-numbers.ts';
import { unitPath } from '../../../storage/history/changed-files.ts';

export interface SessionOptions {
  readonly actor?: string;
  readonly scans?: string;
  readonly progress?: Progress;
}

type UndoDetails = Parameters<Trash['put']>[3];

export class EditorSession {
  readonly trash: Trash;
  readonly #options: SessionOptions;
  store: CatalogueStore;
  user: User;

  constructor(root: string, options: SessionOptions) {
    this.#options = options;
    this.trash = new Trash(root);
    this.store = new CatalogueStore(root, options.scans, options.progress);
    this.user = new User(this.store, options.actor);
    this.#forgetReserved();
  }

  #forgetReserved(): void {
    this.store.reserved = lazy(() => reservedKeys(this));
  }

  get scansFolder(): string {
    const { root, reading } = this.store;
    return reading.scans?.path ?? resolve(root, reading.catalogue.settings.scans ?? 'scans');
  }

  reload(): void {
    this.store = new CatalogueStore(this.store.root, this.#options.scans);
    this.user = new User(this.store, this.#options.actor);
    this.#forgetReserved();
  }

  /** Rereads what a text editor or git has changed, and returns whether anything had. */
  refresh(): boolean {
    const { isStale } = this.store.stamps;
    if (isStale) this.reload();
    else this.user = new User(this.store, this.#options.actor);
    this.#forgetReserved();
    return isStale;
  }

  /** The catalogue as it is on disk now, for what needs all of it at once. */
  wholeReading(): CatalogueReading {
    if (!this.refresh() && this.store.isEdited) this.reload();
    return this.store.reading;
  }

  #removedBy(edits: readonly FileEdit[]): Place[] {
    const files = new Set(edits.filter(({ after }) => !after).map(({ file }) => file));
    return placesIn(this.store.records).filter(({ file }) => files.has(file));
  }

  #inBoth(phrase: Phrase): BilingualLabel {
    const { translations } = this.store.reading.catalogue;
    return { zh: new Translator(translations, 'zh').text(phrase), en: new Translator(translations, 'en').text(phrase) };
  }

  /** With a label, it can be undone by the ticket that this gives. */
  write(edits: readonly FileEdit[], label?: Phrase, more?: UndoDetails): string | undefined {
    const refusal = this.user.refusal(edits);
    if (refusal) throw new EditorError(refusal);
    return this.writeUnchecked(edits, label, more);
  }

  /** The same, whatever the user's role. */
  writeUnchecked(edits: readonly FileEdit[], label?: Phrase, more?: UndoDetails): string | undefined {
    const above = label
      ? this.#removedBy(edits)
          .flatMap(lineageOf)
          .filter(({ hasRecord }) => hasRecord)
      : [];
    const leaving = new Set(edits.filter(({ after }) => !after).map(({ file }) => file));
    const ticket =
      label &&
      this.trash.put(
        this.#inBoth(label),
        edits,
        [...new Set(above.filter(({ file }) => !leaving.has(file)).map(({ id }) => id))],
        more,
      );
    try {
      writeEdits(this.store.root, edits);
    } catch (cause) {
      if (ticket !== undefined) this.trash.drop(ticket);
      throw cause;
    }
    this.store.stamps.noteOwn(edits.map(({ file }) => file));
    this.store.isEdited = true;
    this.store.hasEditedUnits ||= edits.some(({ file }) => file.startsWith('records/'));
    if (ticket !== undefined) this.#forgetReserved();
    return ticket;
  }

  /** Reads a place and all beneath it again, after a write. */
  reread(place: Place): void {
    const { store } = this;
    if (isAuthority(place)) return store.rereadAuthorities();
    if (isInStoreroom(place)) return store.rereadStoreroom();
    const places = placesIn(place);
    const { unitOf, problems } = checkRecords(store, places);
    const all = [...lineageOf(place).slice(1, -1), ...places];
    for (const one of all) one.unit = unitOf(one);
    store.noteProblems(all, problems);
  }

  /** Gives the ids of the places that it took away, each with the one that it put back for it, if any. */
  undo(ticket: string): Record<string, string | null> {
    const entry = this.trash.get(ticket);
    if (!entry) throw new EditorError(message('editor.undoExpired'));
    this.refresh();
    const edits = entry.edits.map(({ file, before, after }) => ({ file, before: after, after: before }));
    // Either would leave a record without the one above it, which may be what withholds it.
    const removed = new Set(this.#removedBy(edits));
    const standing = new Set(
      placesIn(this.store.records)
        .filter(({ hasRecord }) => hasRecord)
        .map(({ id }) => id),
    );
    const stranded = [...removed]
      .flatMap((place) => placesIn(place))
      .find((place) => place.hasRecord && !removed.has(place));
    if (stranded) throw new EditorError(message('editor.undoBlocked', { file: stranded.file }));
    const missing = entry.above.find((id) => !standing.has(id));
    if (missing !== undefined) throw new EditorError(message('editor.undoParentFirst', { missing }));
    // It may be undone by whoever could have done it.
    const refusal = this.user.refusal(edits) && this.user.refusal(entry.edits);
    if (refusal) throw new EditorError(refusal);
    this.writeUnchecked(edits);
    for (const { path, version } of entry.scans) {
      const scan = resolve(this.scansFolder, path);
      if (holds(this.scansFolder, scan) && existsSync(scan) && versionOf(readFileSync(scan)) === version) rmSync(scan);
    }
    const formerFiles = new Map(entry.moves);
    const gone = edits.filter(({ after }) => !after).map(({ file }) => file);
    this.noteMoves(
      gone.flatMap((file) => (formerFiles.has(file) ? [[formerFiles.get(file) ?? '', file] as const] : [])),
      gone,
    );
    this.trash.drop(ticket);
    this.reload();
    return Object.fromEntries(
      gone.map((file) => [unitPath(file), formerFiles.has(file) ? unitPath(formerFiles.get(file) ?? '') : null]),
    );
  }

  /** Remembers for the next commit where each file lay at the last one. `gone` are files that no longer exist. */
  noteMoves(moved: readonly (readonly [to: string, from: string])[], gone: readonly string[] = []): void {
    const { moves } = this.trash;
    const arrivals = moved.map(([to, from]) => [to, moves.get(from) ?? from] as const);
    for (const file of [...gone, ...moved.map(([, from]) => from)]) moves.delete(file);
    for (const [to, first] of arrivals) if (to !== first) moves.set(to, first);
    this.trash.moves = moves;
  }
}
