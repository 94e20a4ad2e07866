// Who made and last changed every file, from one run of `git log`.
import type { Author } from '../../core/staff/staff.ts';
import type { Repository } from './repository.ts';

export interface Authorship {
  readonly author: Author;
  /** `yyyymmdd`, where the author was. */
  readonly day: number;
}

export interface FileHistory {
  readonly created: Authorship;
  /** From the first to the last. */
  readonly changes: readonly Authorship[];
}

/** By path in the catalogue, in composed Unicode. */
export type History = ReadonlyMap<string, FileHistory>;

const ALL_STATED = 'No other record moved.';
// A squash indents the messages that it gathers.
const MOVED = /^[ \t]*Moved: (.+) => (.+)$/gm;

/** Git guesses at a rename by likeness, and records are short and alike, so a commit may state its moves. */
export const statedMoves = (moves: readonly (readonly [from: string, to: string])[]): string =>
  [...moves.map(([from, to]) => `Moved: ${from} => ${to}`), ALL_STATED].join('\n');

/** The moves that a commit's message states, by each file's old name. */
export const movesStatedIn = (body: string): Map<string, string> =>
  new Map([...body.matchAll(MOVED)].map(([, from = '', to = '']) => [from, to]));

// Each switch overrules a setting of the user's. A mail map is left out, since a request could bring its own.
const LOG = [
  ...['log', '--reverse', '--date-order', '--root', '--name-status', '-z', '-M', '-l3000', '--encoding=UTF-8'],
  ...['--no-mailmap', '--no-show-signature', '--no-relative', '--no-notes', '--no-color', '--no-ext-diff'],
  ...['--date=format:%Y%m%d', '--format=commit%x00%an%x00%ae%x00%ad%x00%b'],
];

class Replay {
  readonly files = new Map<string, { created: Authorship; changes: Authorship[] }>();
  /** A file can be changed under its old name on a branch that began before it moved. */
  readonly #movedAway = new Map<string, { created: Authorship; changes: Authorship[] }>();

  /** By each file's new name, its old one. */
  #sources(body: string, changes: readonly (readonly string[])[]): Map<string, string> {
    const sources = new Map<string, string>();
    const touched = new Set(changes.flat());
    const isGuessed = !body.includes(ALL_STATED);
    for (const [status, from = '', to] of changes)
      if (to !== undefined && (isGuessed || status === 'R100')) sources.set(to, from);
    for (const [, from = '', to = ''] of body.matchAll(MOVED))
      if (touched.has(from) && touched.has(to)) sources.set(to, from);
    return sources;
  }

  commit(authorship: Authorship, body: string, changes: readonly (readonly string[])[]): void {
    const sources = this.#sources(body, changes);
    const moved = new Map([...sources.values()].map((from) => [from, this.files.get(from)]));
    for (const [status = '', path = ''] of changes) if (/^[DR]/.test(status)) this.files.delete(path);
    for (const [status = '', path = '', to = path] of changes.filter(([kind]) => kind !== 'D')) {
      const from = sources.get(to);
      const isChange = from === undefined && /^[MT]/.test(status) && !moved.has(to);
      const known =
        from === undefined ? (this.files.get(to) ?? (isChange ? this.#movedAway.get(to) : undefined)) : moved.get(from);
      // A file whose record has moved away holds a new one.
      if (!known || (from === undefined && moved.has(to))) this.files.set(to, { created: authorship, changes: [] });
      else if (from !== undefined) {
        this.files.set(to, known);
        this.#movedAway.set(from, known);
      }
      if (known && (isChange || (from !== undefined && status !== 'R100'))) known.changes.push(authorship);
    }
  }
}

function replayLog(repository: Repository, commit: string): History {
  const words = repository.list([...LOG, commit, '--']).map((word) => word.normalize('NFC'));
  const replay = new Replay();
  for (let at = 0; at < words.length;) {
    const [, name = '', email = '', day, body = ''] = words.slice(at, at + 5);
    at += 5;
    const changes: string[][] = [];
    for (let status = words[at]?.trim(); status !== undefined && status !== 'commit'; status = words[at]?.trim()) {
      const paths = /^[RC]/.test(status) ? 2 : 1;
      changes.push([status, ...words.slice(at + 1, at + 1 + paths)]);
      at += 1 + paths;
    }
    replay.commit({ author: { name, email }, day: Number(day) }, body, changes);
  }
  const history = new Map<string, FileHistory>();
  for (const [path, acts] of replay.files) {
    const file = repository.inCatalogue(path);
    if (file !== undefined) history.set(file, acts);
  }
  return history;
}

let last: { key: string; history: History } | undefined;

/** Empty in a repository with no commit yet. */
export function historyAt(repository: Repository, ref: string): History {
  const commit = repository.commitAt(ref);
  if (commit === undefined) return new Map();
  const key = `${commit} ${repository.prefix}`;
  if (last?.key !== key) last = { key, history: replayLog(repository, commit) };
  return last.history;
}
