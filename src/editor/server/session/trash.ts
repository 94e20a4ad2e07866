// What a deletion or a move replaced, kept beside the catalogue and out of git, so that it can be undone in a later run too.
import { existsSync, lstatSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { z } from 'zod';
import type { BilingualLabel } from '../../../i18n/label.ts';
import { message } from '../../../i18n/message.ts';
import { applyChanges } from '../../../storage/apply-changes.ts';
import { EditorError } from '../../editor-error.ts';
import type { FileEdit } from './files.ts';

const FOLDER = '.trash';
const MOVES = 'moves.json';
const KEPT = 100;

const bytes = z
  .base64()
  .transform((text) => Buffer.from(text, 'base64'))
  .optional();
const movesFormat = z.array(z.tuple([z.string(), z.string()]));
const entryFormat = z.object({
  // In words, since a later release may have other codes.
  label: z.object({ zh: z.string(), en: z.string() }),
  /** The ids of the records that stood above those taken away. */
  above: z.array(z.string()),
  edits: z.array(z.object({ file: z.string(), before: bytes, after: bytes })),
  /** Scans that were added. They are copies of the user's own files, and too large to keep. */
  scans: z.array(z.object({ path: z.string(), version: z.string() })).default([]),
  /** By each moved file's new name, its old one. */
  moves: movesFormat.default([]),
});

export type TrashEntry = z.output<typeof entryFormat>;

export class Trash {
  readonly #folder: string;

  constructor(root: string) {
    this.#folder = join(root, FOLDER);
  }

  /** The times of the entries, the latest first. */
  get #tickets(): string[] {
    return (existsSync(this.#folder) ? readdirSync(this.#folder) : [])
      .flatMap((name) => /^\d+(?=\.json$)/.exec(name) ?? [])
      .sort()
      .reverse();
  }

  #write(name: string, text: string): string {
    if (lstatSync(this.#folder, { throwIfNoEntry: false })?.isSymbolicLink())
      throw new EditorError(message('editor.symbolicLink', { folder: FOLDER }));
    applyChanges(this.#folder, [
      { file: '.gitignore', text: '*\n' },
      { file: name, text },
    ]);
    return resolve(this.#folder, name);
  }

  /** A commit's message as a file, since a list of moves can be too long for a command line. Gives its path. */
  note(message: string): string {
    return this.#write('message.txt', message);
  }

  /** By each file's present name, the name that it had at the last commit. */
  get moves(): Map<string, string> {
    try {
      return new Map(movesFormat.parse(JSON.parse(readFileSync(join(this.#folder, MOVES), 'utf8'))));
    } catch {
      return new Map();
    }
  }

  set moves(moves: ReadonlyMap<string, string>) {
    this.#write(MOVES, JSON.stringify([...moves]));
  }

  put(
    label: BilingualLabel,
    edits: readonly FileEdit[],
    above: readonly string[],
    more: Partial<Pick<TrashEntry, 'scans' | 'moves'>> = {},
  ): string {
    const tickets = this.#tickets;
    const ticket = String(Math.max(Date.now(), Number(tickets[0] ?? 0) + 1));
    const coded = (side?: Uint8Array): string | undefined => side && Buffer.from(side).toString('base64');
    const entry = {
      ...more,
      label,
      above,
      edits: edits.map(({ file, before, after }) => ({ file, before: coded(before), after: coded(after) })),
    };
    this.#write(`${ticket}.json`, JSON.stringify(entry));
    for (const old of tickets.slice(KEPT)) this.drop(old);
    return ticket;
  }

  get(ticket: string): TrashEntry | undefined {
    try {
      return this.#tickets.includes(ticket)
        ? entryFormat.parse(JSON.parse(readFileSync(join(this.#folder, `${ticket}.json`), 'utf8')))
        : undefined;
    } catch {
      return undefined;
    }
  }

  drop(ticket: string): void {
    rmSync(join(this.#folder, `${ticket}.json`), { force: true });
  }

  /** Those that an undo would put back. */
  removedFiles(): FileEdit[] {
    return this.#tickets.flatMap((ticket) => this.get(ticket)?.edits.filter(({ after }) => !after) ?? []);
  }

  list(): { ticket: string; label: BilingualLabel }[] {
    return this.#tickets.flatMap((ticket) => {
      const entry = this.get(ticket);
      return entry ? [{ ticket, label: entry.label }] : [];
    });
  }
}
