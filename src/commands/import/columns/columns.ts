// What each column of a table means for a row at a given level.
import type { Message } from '../../../i18n/message.ts';
import { fieldOf, type Level, type Scheme, type Target } from '../../../core/schemes/scheme.ts';
import { namesOf } from '../../../core/schemes/targets.ts';
import { nameKey } from '../../../core/text/name-key.ts';
import { purposeOf, restrictionOf, type ColumnPurpose } from './headers.ts';
import { switchesOf, type Switch } from '../restrictions/switches.ts';
import type { SourceTable } from '../readers/table.ts';

export type Meaning =
  /** A field of the row's own unit, or of its ancestor at `level`. Of two columns for one field, the lower rank wins. */
  | ({ readonly kind: 'field'; readonly level?: Level; readonly rank: number } & Target)
  | { readonly kind: Exclude<ColumnPurpose, 'title' | 'start' | 'end'>; readonly rank: number }
  | { readonly kind: 'staff_only' };

/** A meaning that neither the scheme's names nor the user gave. */
export interface Guess {
  /** As a mapping file would name it. */
  readonly target: string;
  readonly rank: number;
  readonly reason: Message;
}

const STAFF_ONLY: Meaning = { kind: 'staff_only' };
const LAST = 1000;

function fieldMeaning(target: Target, name: string, level?: Level): Meaning {
  const rank = namesOf(target.field).indexOf(nameKey(name));
  return { kind: 'field', ...target, level, rank: rank < 0 ? LAST : rank };
}

function general(name: string, own: Level): Meaning | undefined {
  const found = purposeOf(name);
  if (!found) return undefined;
  const { purpose, rank } = found;
  if (purpose !== 'title' && purpose !== 'start' && purpose !== 'end') return { kind: purpose, rank };
  const field = fieldOf(own, purpose === 'title' ? own.title : own.date);
  return field && { kind: 'field', field, path: purpose === 'title' ? [] : [purpose], rank: LAST };
}

/** `series.title`, as a mapping file may say. */
function qualified(name: string, scheme: Scheme, own: Level): Meaning | undefined {
  const [, key, rest = ''] = /^(\w+)\.(.+)$/.exec(name) ?? [];
  const level = scheme.levels.find((candidate) => candidate.key === key);
  const target = level?.targets.get(rest);
  if (!level || !target) return undefined;
  if (!scheme.numbered)
    return [level.title, 'identifier'].includes(target.field.key) ? fieldMeaning(target, rest, level) : undefined;
  if (scheme.levels.indexOf(level) > scheme.levels.indexOf(own)) return undefined;
  return fieldMeaning(target, rest, level === own ? undefined : level);
}

function ancestral(name: string, scheme: Scheme, own: Level): Meaning | undefined {
  for (const level of scheme.numbered ? scheme.levels.slice(0, scheme.levels.indexOf(own)).reverse() : []) {
    const target = level.targets.get(name);
    if (target) return fieldMeaning(target, name, level);
  }
  for (const level of scheme.levels) {
    for (const [key, headers] of [
      [level.title, level.columns.title],
      ['identifier', level.columns.number],
    ] as const) {
      const rank = headers?.map(nameKey).indexOf(nameKey(name)) ?? -1;
      const field = fieldOf(level, key);
      if (field && rank >= 0) return { kind: 'field', field, path: [], level, rank };
    }
  }
  return undefined;
}

/** `人名 (2)` without its number. Only the end is searched, since a cell of any length may be tried as a header. */
const withoutCount = (name: string): string => name.slice(0, -8) + name.slice(-8).replace(/[^\p{L}\d]*\d+\W*$/u, '');

/** `name` is the header, or what a mapping file puts in its place. Undefined if it means nothing at this level. */
export function meaningOf(name: string, scheme: Scheme, own: Level): Meaning | undefined {
  // A leading underscore is how programs mark columns of their own.
  if (name === 'staff_only' || (name.startsWith('_') && !restrictionOf(name))) return STAFF_ONLY;
  const target = own.targets.get(name);
  const numbered = own.targets.get(withoutCount(name));
  const purpose = general(name, own);
  return (
    qualified(name, scheme, own) ??
    (target && fieldMeaning(target, name)) ??
    (purposeOf(name)?.purpose === 'title' ? purpose : undefined) ??
    ancestral(name, scheme, own) ??
    // A field of a lower level is not mistaken for a general header.
    (scheme.levels.some((level) => level.targets.get(name)) ? undefined : purpose) ??
    (numbered?.field.repeatable && numbered.path.length === 0 ? fieldMeaning(numbered, name) : undefined)
  );
}

export class Columns {
  readonly headers: readonly string[];
  /** As a reader may see them: a column with no header has that of the second row. */
  readonly headings: readonly string[];
  readonly #names: readonly string[];
  readonly #mapped: readonly boolean[];
  readonly guesses: ReadonlyMap<number, Guess>;
  readonly switches: readonly Switch[];
  readonly #meanings = new Map<Level, readonly Meaning[]>();

  /** `map` overrules what the headers seem to mean. */
  constructor(table: SourceTable, map: ReadonlyMap<string, string>, guesses: ReadonlyMap<number, Guess> = new Map()) {
    const { headers } = table;
    this.headers = headers;
    this.headings = headers.map((header, at) => (/^Column \d+$/.test(header) && table.secondHeaders?.[at]) || header);
    this.guesses = guesses;
    this.switches = switchesOf(table);
    const isSwitch = (column: number): boolean => this.switches.some((one) => one.column === column);
    this.#names = headers.map(
      (header, column) =>
        map.get(header) ?? (isSwitch(column) ? 'staff_only' : (guesses.get(column)?.target ?? header)),
    );
    this.#mapped = headers.map((header) => map.has(header));
  }

  /** Whether a mapping sends the column to staff. */
  isWithdrawn(column: number): boolean {
    return this.#mapped[column] === true && this.#names[column] === 'staff_only';
  }

  /** Whether its meaning comes from a mapping or a guess, and not from a name that it shares with other columns. */
  isChosen(column: number): boolean {
    return this.#mapped[column] === true || this.guesses.has(column);
  }

  at(scheme: Scheme, level: Level): readonly Meaning[] {
    const meanings =
      this.#meanings.get(level) ??
      this.#names.map((name, column) => {
        const meaning = meaningOf(name, scheme, level) ?? STAFF_ONLY;
        const isUsable = !scheme.numbered || (meaning.kind !== 'path' && meaning.kind !== 'parent');
        const rank = this.#mapped[column] ? -1 : this.guesses.get(column)?.rank;
        if (!isUsable || meaning.kind === 'staff_only') return STAFF_ONLY;
        return rank === undefined ? meaning : { ...meaning, rank };
      });
    this.#meanings.set(level, meanings);
    return meanings;
  }

  /** The columns that pass `test` at this level, the best first. */
  find(scheme: Scheme, level: Level, test: (meaning: Meaning) => boolean): number[] {
    const meanings = this.at(scheme, level);
    const rank = (column: number): number => {
      const meaning = meanings[column];
      return meaning && 'rank' in meaning ? meaning.rank : LAST;
    };
    return [...meanings.keys()]
      .filter((column) => meanings[column] && test(meanings[column]))
      .sort((a, b) => rank(a) - rank(b));
  }
}

export const isField =
  (key: string, level?: Level) =>
  (meaning: Meaning): boolean =>
    meaning.kind === 'field' && meaning.field.key === key && meaning.level === level;

export const firstFilled = (cells: readonly string[], columns: readonly number[]): string | undefined =>
  columns.map((column) => cells[column]).find(Boolean);
