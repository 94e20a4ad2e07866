// One run of the editor: the catalogue, its user, and the one way in which changes are made.
import { Translator } from '../../../i18n/translator.ts';
import type { BilingualLabel } from '../../../i18n/label.ts';
import { message, type Phrase } from '../../../i18n/message.ts';
import type { Progress } from '../../../core/problems/progress.ts';
import type { CatalogueReading } from '../../../storage/read/catalogue.ts';
import { EditorError } from '../../editor-error.ts';
import { checkRecords } from './check-records.ts';
import { writeEdits, type FileEdit } from './files.ts';
import { isAuthority, lineageOf, placesIn, type Place } from './place.ts';
import { CatalogueStore } from './catalogue-store.ts';
import { Trash } from './trash.ts';
import { User } from './user.ts';

export interface SessionOptions {
  readonly actor?: string;
  readonly scans?: string;
  readonly progress?: Progress;
}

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
  }

  reload(): void {
    this.store = new CatalogueStore(this.store.root, this.#options.scans);
    this.user = new User(this.store, this.#options.actor);
  }

  /** Rereads what a text editor or git has changed, and returns whether anything had. */
  refresh(): boolean {
    const { isStale } = this.store.stamps;
    if (isStale) this.reload();
    else this.user = new User(this.store, this.#options.actor);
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
  write(edits: readonly FileEdit[], label?: Phrase): string | undefined {
    const refusal = this.user.refusal(edits);
    if (refusal) throw new EditorError(refusal);
    const above = label
      ? this.#removedBy(edits)
          .flatMap(lineageOf)
          .filter(({ hasRecord }) => hasRecord)
      : [];
    const leaving = new Set(edits.filter(({ after }) => !after).map(({ file }) => file));
    const ticket =
      label &&
      this.trash.put(this.#inBoth(label), edits, [
        ...new Set(above.filter(({ file }) => !leaving.has(file)).map(({ id }) => id)),
      ]);
    try {
      writeEdits(this.store.root, edits);
    } catch (cause) {
      if (ticket !== undefined) this.trash.drop(ticket);
      throw cause;
    }
    this.store.stamps.noteOwn(edits.map(({ file }) => file));
    this.store.isEdited = true;
    return ticket;
  }

  /** Reads a place and all beneath it again, after a write. */
  reread(place: Place): void {
    const { store } = this;
    if (isAuthority(place)) return store.rereadAuthorities();
    const places = placesIn(place);
    const { unitOf, problems } = checkRecords(store, places);
    const all = [...lineageOf(place).slice(1, -1), ...places];
    for (const one of all) one.unit = unitOf(one);
    store.noteProblems(all, problems);
  }

  undo(ticket: string): void {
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
    this.write(edits);
    this.trash.moves = new Map(
      [...this.trash.moves].filter(([file]) => !edits.some((edit) => edit.file === file && !edit.after)),
    );
    this.trash.drop(ticket);
    this.reload();
  }
}
