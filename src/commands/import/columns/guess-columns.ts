// Gives a meaning to the columns whose headers the scheme does not know. None that sounds private gets one.
import { certain } from '../../../core/text/certain.ts';
import { message, type Message } from '../../../i18n/message.ts';
import type { Level, Scheme } from '../../../core/schemes/scheme.ts';
import type { SourceTable } from '../readers/table.ts';
import { CellProfile, isNumber, isOpaque, looksPersonal } from './cell-profile.ts';
import { cellsAgree } from './cells-agree.ts';
import { Columns, meaningOf, type Guess, type Meaning } from './columns.ts';
import { restrictionOf } from './headers.ts';
import { choicesFor, KEYS, type Candidate, type ColumnChoice, type Key } from './key-columns.ts';
import { readHeader, unprefixed, type HeaderReading } from './read-header.ts';

export interface GuessContext {
  readonly scheme: Scheme;
  readonly own: Level;
  /** What the user has chosen. */
  readonly map: ReadonlyMap<string, string>;
  /** What another system's layout settles. */
  readonly settled: ReadonlyMap<number, Guess>;
  /** Whether the rows only add to records that have titles, so that no mere description may replace one. */
  readonly addsToTitled: (codeColumn: number, titleColumn: number) => boolean;
}

const FIRST = -0.5;
/** After all of the scheme's own names. */
const LATER = 2000;

const MEDIA_TYPE = /^(?:(?:image|audio|video|application|text)\/[\w.+-]+|jpe?g|tiff?|png|pdf)$/i;

/** A column's own header, and the one beneath or above it where the table has two. */
export function readingAt({ headers, secondHeaders }: SourceTable, column: number): HeaderReading {
  const first = readHeader(/^Column \d+$/.test(headers[column] ?? '') ? '' : (headers[column] ?? ''));
  const second = readHeader(secondHeaders?.[column] ?? '');
  if (first.isPrivate || second.isPrivate) return { senses: [], isPrivate: true, isUnknown: false };
  const senses = [...first.senses, ...second.senses].sort((a, b) => b.strength - a.strength);
  return { senses, isPrivate: false, isUnknown: first.isUnknown && second.isUnknown };
}

class Guesser {
  readonly guesses: Map<number, Guess>;
  readonly #table: SourceTable;
  readonly #context: GuessContext;
  readonly #candidates: readonly Candidate[];
  /** The targets that the user or another system's layout has given a column. */
  readonly #given: ReadonlySet<string>;
  readonly #chosen = new Map<Key, number>();

  constructor(table: SourceTable, context: GuessContext) {
    const { scheme, own, map, settled } = context;
    this.#table = table;
    this.#context = context;
    this.guesses = new Map(settled);
    const columns = new Columns(table, map, settled);
    const meanings = columns.at(scheme, own);
    const isFree = (header: string, column: number): boolean =>
      !map.has(header) &&
      !settled.has(column) &&
      !header.startsWith('_') &&
      !columns.switches.some((one) => one.column === column);
    this.#given = new Set(
      table.headers.flatMap((header, column) => (isFree(header, column) ? [] : this.#targetOf(meanings[column]))),
    );
    this.#candidates = table.headers.flatMap((header, column) => {
      const meaning = meanings[column];
      const isKnown = scheme.levels.some((level) => meaningOf(header, scheme, level));
      const named = isKnown
        ? { target: this.#targetOf(meaning), rank: meaning && 'rank' in meaning ? meaning.rank : 0 }
        : undefined;
      return isFree(header, column)
        ? [{ column, named, reading: readingAt(table, column), profile: new CellProfile(table, column) }]
        : [];
    });
  }

  /** With `title` and `date` for whichever fields the level has for those. */
  #targetOf(meaning: Meaning | undefined): string {
    if (meaning?.kind !== 'field') return meaning?.kind ?? 'staff_only';
    const { title, date } = this.#context.own;
    const { key } = meaning.field;
    return [meaning.level?.key, key === title ? 'title' : key === date ? 'date' : key, ...meaning.path]
      .filter(Boolean)
      .join('.');
  }

  #set(column: number, target: string, reason: Message, rank = LATER): void {
    const { scheme, own } = this.#context;
    const name = target.replace(/^date\b/, own.date);
    if (meaningOf(name, scheme, own)) this.guesses.set(column, { target: name, rank, reason });
  }

  get #open(): Candidate[] {
    const chosen = [...this.#chosen.values()];
    return this.#candidates.filter(({ column }) => !this.guesses.has(column) && !chosen.includes(column));
  }

  #has(target: string): boolean {
    const isNamed = this.#open.some(({ named }) => named?.target === target);
    return isNamed || this.#given.has(target) || [...this.guesses.values()].some((guess) => guess.target === target);
  }

  /** `o:is_public`, `field_published`, or such a header in the second row. */
  restrictions(): void {
    const { headers, secondHeaders } = this.#table;
    for (const { column, named } of this.#open) {
      const purpose = restrictionOf(unprefixed(headers[column] ?? '')) ?? restrictionOf(secondHeaders?.[column] ?? '');
      if (purpose && !named) this.#set(column, purpose, message('column.reason.header'));
    }
  }

  /** Beside `Date modified` and another date, `Date created` is when a database made its record. */
  recordDates(): void {
    const isCreated = ({ column }: Candidate): boolean =>
      /^date.?created( \(\d\))?$/i.test(this.#table.headers[column] ?? '');
    const hasModified = this.#table.headers.some((header) => /^date.?modified$/i.test(header));
    const hasOther = this.#open.some((one) => !isCreated(one) && one.reading.senses[0]?.target === 'date');
    for (const { column } of hasModified && hasOther ? this.#open.filter(isCreated) : [])
      this.#set(column, 'staff_only', message('column.reason.recordDate'));
  }

  #mayBe(key: Key, { named, reading }: Candidate): boolean {
    if (!named || named.target === key || named.target === `${key}.start`) return true;
    // A list may have only a description or a subject to call its items by.
    return (
      key === 'title' &&
      !named.target.includes('.') &&
      !this.#context.scheme.numbered &&
      reading.senses.some(({ target }) => target === key)
    );
  }

  #choices(key: Key, isForeign: boolean): ColumnChoice[] {
    const candidates = this.#open.filter((one) => this.#mayBe(key, one));
    const choices = choicesFor(key, candidates, !this.#context.scheme.numbered && (isForeign || key === 'title'));
    const [best] = choices;
    const code = this.#chosen.get('identifier');
    if (key !== 'title' || !best || best.evidence === 'name' || best.score > 0.65) return choices;
    const isUpdate = code !== undefined && this.#context.addsToTitled(code, best.column);
    return isUpdate || this.#has('file.title') ? [] : choices;
  }

  #furtherTitles(winner: ColumnChoice, others: readonly ColumnChoice[]): void {
    for (const { column } of others.filter(
      (one) => one !== winner && one.evidence === 'words' && one.isWhole && one.score > 0.65,
    )) {
      const agrees = this.#table.rows.every(
        ({ cells }) => !cells[column] || !cells[winner.column] || cells[column] === cells[winner.column],
      );
      this.#set(column, agrees ? 'title' : 'other_titles', message('column.reason.header'));
    }
  }

  /** `image/jpeg` is no type of material. */
  mediaTypes(): void {
    for (const { column, named, reading, profile } of this.#open) {
      const isType = (named?.target ?? reading.senses[0]?.target) === 'type';
      if (isType && profile.share((cell) => MEDIA_TYPE.test(cell)) > 0.8)
        this.#set(column, 'further_columns', message('column.reason.cells'));
    }
  }

  /** As a reign date is, with a column for each of its parts. */
  #isInBoxes(key: Key): boolean {
    return this.#candidates.some(
      ({ named }) => named?.target.startsWith(`${key}.`) && !/^date\.(start|end)$/.test(named.target),
    );
  }

  keys(): void {
    const isForeign =
      this.#candidates.filter(({ named, reading }) => !named && reading.isUnknown).length * 2 >
        this.#table.headers.length &&
      !this.#given.has('title') &&
      choicesFor('title', this.#open, false).length === 0;
    for (const key of KEYS.filter((one) => !this.#given.has(one) && !this.#isInBoxes(one))) {
      const [best, ...others] = this.#choices(key, isForeign);
      if (!best) continue;
      this.#choose(key, best, others);
    }
  }

  #candidateAt({ column }: ColumnChoice): Candidate {
    return certain(
      this.#candidates.find((one) => one.column === column),
      'a candidate for each choice',
    );
  }

  #choose(key: Key, best: ColumnChoice, others: readonly ColumnChoice[]): void {
    const { numbered } = this.#context.scheme;
    const rankOf = (choice: ColumnChoice): number => this.#candidateAt(choice).named?.rank ?? LATER;
    const named = [best, ...others].filter(({ evidence }) => evidence === 'name').sort((a, b) => rankOf(a) - rankOf(b));
    const [usual] = named;
    // One of the scheme's names gives way to a later one only if that is plainly better.
    const margin = best.evidence === 'name' ? 1.25 : 1;
    const winner = usual && (numbered || usual.score * margin >= best.score) ? usual : best;
    this.#chosen.set(key, winner.column);
    if (winner !== usual)
      this.#set(winner.column, winner.target, message('column.reason.key', { key, evidence: winner.evidence }), FIRST);
    if (numbered || key === 'date') return;
    if (key === 'title') this.#furtherTitles(winner, others);
    const leavesGaps = this.#candidateAt(winner).profile.filled < 1;
    for (const loser of named.filter((one) => one !== winner && !leavesGaps)) {
      const { profile } = this.#candidateAt(loser);
      const isWorthShowing = loser === usual && profile.share((cell) => isNumber(cell) || isOpaque(cell)) < 0.5;
      const other = key === 'title' ? 'other_titles' : 'other_identifiers';
      if (loser === usual || key === 'identifier')
        this.#set(loser.column, isWorthShowing ? other : 'staff_only', message('column.reason.outranked'));
    }
  }

  #hasStart(): boolean {
    return this.#has('date.start') || this.#candidates.some(({ named }) => named?.target === 'date.start');
  }

  /** The other end of the date, and further dates that fill its gaps. */
  furtherDates(): void {
    for (const { column, reading, profile, named } of this.#chosen.has('date') ? this.#open : []) {
      const sense = reading.senses.find(({ target }) => /^date\b/.test(target));
      if (named || !sense) continue;
      // The archivist's wording is shown, and a start and an end only place it.
      const isWording = sense.target === 'date' && sense.isWhole && !sense.isMaybe && this.#hasStart();
      if (profile.dates() < (isWording ? 0.3 : 0.7)) continue;
      const chosen = this.#chosen.get('date') ?? -1;
      const first = this.guesses.get(chosen);
      const main = this.#candidates.find((one) => one.column === chosen);
      if (sense.target !== 'date.end' && profile.areRecent && !main?.profile.areRecent) continue;
      if (sense.target === 'date.end' && sense.isWhole && first && !this.#has('date.start'))
        this.#set(chosen, 'date.start', first.reason, first.rank);
      const isWanted = sense.target === 'date.end' ? this.#hasStart() : sense.isWhole;
      if (isWanted) this.#set(column, sense.target, message('column.reason.cells'), isWording ? FIRST : LATER);
    }
  }

  #takesAnother(target: string): boolean {
    const meaning = meaningOf(target, this.#context.scheme, this.#context.own);
    return (
      meaning?.kind === 'field' &&
      meaning.path.length === 0 &&
      (meaning.field.repeatable || meaning.field.type === 'note')
    );
  }

  /** Only a header whose every word is known is trusted to publish its column. */
  others(): void {
    const surroundings = { scheme: this.#context.scheme, headers: this.#table.headers, candidates: this.#candidates };
    const strength = ({ reading }: Candidate): number => reading.senses[0]?.strength ?? 0;
    for (const candidate of this.#open.filter(({ named }) => !named).sort((a, b) => strength(b) - strength(a))) {
      const { column, reading, profile } = candidate;
      const senses = reading.senses.filter(
        ({ target, isWhole }) => isWhole && !/^(identifier|title|date)\b/.test(target),
      );
      const sense = senses.find(
        (one) => (!this.#has(one.target) || this.#takesAnother(one.target)) && cellsAgree(one, candidate, surroundings),
      );
      if (!sense || profile.filled === 0 || profile.share(looksPersonal) >= 0.2) continue;
      // A bare count says nothing without its header.
      const isCount = sense.target === 'extent' && profile.share(isNumber) > 0.5;
      this.#set(column, isCount ? 'further_columns' : sense.target, message('column.reason.header'));
    }
  }
}

/** By column. In a numbered scheme only the title, code and date are guessed. */
export function guessColumns(table: SourceTable, context: GuessContext): Map<number, Guess> {
  const guesser = new Guesser(table, context);
  guesser.restrictions();
  guesser.recordDates();
  guesser.keys();
  guesser.furtherDates();
  if (context.scheme.numbered) return guesser.guesses;
  guesser.mediaTypes();
  guesser.others();
  return guesser.guesses;
}
