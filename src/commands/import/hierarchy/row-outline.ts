// In a scheme of any depth: what a row says of itself and of the units above it.
import { levelNamed } from '../../../core/catalogue/placement.ts';
import type { Level, Scheme } from '../../../core/schemes/scheme.ts';
import { firstFilled, isField, type Columns } from '../columns/columns.ts';
import { unspacedText } from '../columns/describe-row.ts';
import type { SourceRow } from '../readers/table.ts';

/** An ancestor, as a row names it. */
export interface PathStep {
  readonly title?: string;
  readonly identifier?: string;
  readonly level?: Level;
}

export interface Outline {
  readonly row: SourceRow;
  identifier?: string;
  /** Its code, where other rows have that too. */
  reference?: string;
  readonly title?: string;
  readonly parent?: string;
  level?: Level;
  /** From 1, where the table numbers how deep each row lies under those above it. */
  readonly depth?: number;
  /** The step by which the row names its own unit, perhaps with other spacing or marks than its title. */
  ownStep?: PathStep;
  /** From the top down. */
  readonly steps: PathStep[];
}

/** What systems write for a level that a path skips. */
const SKIPPED = /^[-–—∅]?$/;

const DEPTH = /^[1-9]\d?$/;

export function splitPath(path: string): string[] {
  return path
    .split(/[>›»]/.test(path) ? /[>›»]/ : /[/\\|／]/)
    .map((name) => name.trim())
    .filter((name) => !SKIPPED.test(name));
}

/** The scheme's level that EAD has this name for. */
export const levelAs = (scheme: Scheme, ead: string): Level | undefined =>
  scheme.levels.find((level) => level.ead === ead);

export const isTopLevel = (level: Level | undefined): boolean =>
  ['collection', 'fonds', 'recordgrp'].includes(level?.ead ?? '');

export class Outliner {
  readonly #scheme: Scheme;
  readonly #own: Readonly<Record<'identifier' | 'title' | 'level' | 'parent' | 'path', number[]>>;
  readonly #above: readonly { level: Level; titles: number[]; identifiers: number[] }[];

  readonly #depth: number | undefined;
  /** Where the parent column names rows by another column than their code: those rows' codes. */
  readonly #parentCodes: ReadonlyMap<string, string>;

  constructor(scheme: Scheme, own: Level, columns: Columns, rows: readonly SourceRow[], followsKeys = false) {
    const find = (key: string, level?: Level): number[] => columns.find(scheme, own, isField(key, level));
    const [parent, path] = (['parent', 'path'] as const).map((kind) =>
      columns.find(scheme, own, (meaning) => meaning.kind === kind),
    );
    // ArchivesSpace's "hierarchy" is a depth, and no path.
    this.#depth = path?.find(
      (column) =>
        /^hierarch/i.test(columns.headers[column] ?? '') &&
        rows.filter(({ cells }) => DEPTH.test(cells[column] ?? '')).length * 2 > rows.length,
    );
    this.#scheme = scheme;
    this.#own = {
      identifier: find('identifier'),
      title: find(own.title),
      level: find('level'),
      parent: parent ?? [],
      path: path?.filter((column) => column !== this.#depth) ?? [],
    };
    this.#above = scheme.levels
      .map((level) => ({ level, titles: find(level.title, level), identifiers: find('identifier', level) }))
      .filter(({ titles, identifiers }) => titles.length + identifiers.length > 0);
    this.#parentCodes = followsKeys ? this.#codesByKey(rows, columns.headers.length) : new Map();
  }

  get isOutline(): boolean {
    return this.#depth !== undefined;
  }

  get codeColumns(): readonly number[] {
    return this.#own.identifier;
  }

  #codesByKey(rows: readonly SourceRow[], width: number): Map<string, string> {
    const { identifier, parent } = this.#own;
    const named = new Set(rows.flatMap(({ cells }) => firstFilled(cells, parent) ?? []));
    const countIn = (columns: readonly number[]): number =>
      named.size === 0
        ? 0
        : new Set(rows.map(({ cells }) => firstFilled(cells, columns) ?? '').filter((key) => named.has(key))).size;
    const isKey = (column: number): boolean => {
      const keys = rows.flatMap(({ cells }) => cells[column] || []);
      return new Set(keys).size === keys.length;
    };
    const others = Array.from({ length: width }, (_, column) => column).filter((column) => !parent.includes(column));
    const key = others.find(
      (column) => countIn([column]) > Math.max(countIn(identifier), named.size / 2) && isKey(column),
    );
    if (key === undefined) return new Map();
    // A row with no code of its own goes by its key, or nothing could name it.
    if (!identifier.includes(key)) identifier.push(key);
    return new Map(rows.map(({ cells }) => [cells[key] ?? '', firstFilled(cells, identifier) ?? '']));
  }

  /** The sets of columns that place a row. In each, the first that is filled counts. */
  get placing(): { columns: readonly number[]; isPath: boolean }[] {
    const { identifier, parent, path } = this.#own;
    const sets = [identifier, parent, path, ...this.#above.flatMap(({ titles, identifiers }) => [titles, identifiers])];
    return sets.filter((columns) => columns.length > 0).map((columns) => ({ columns, isPath: columns === path }));
  }

  outline(row: SourceRow): Outline {
    const cell = (columns: readonly number[]): string | undefined => firstFilled(row.cells, columns);
    const named = this.#above
      .map(({ level, titles, identifiers }) => ({ level, title: cell(titles), identifier: cell(identifiers) }))
      .filter(({ title = '', identifier = '' }) => !SKIPPED.test(title) || !SKIPPED.test(identifier));
    const path = splitPath(cell(this.#own.path) ?? '');
    const isOnPath = ({ title }: PathStep): boolean =>
      path.some((name) => unspacedText(name) === unspacedText(title ?? ''));
    const isFile = (step: PathStep): boolean => step.level?.ead === 'file';
    const tops: PathStep[] = named.filter((step) => isTopLevel(step.level));
    const last = tops.at(-1);
    // The path starts with the fonds, unless another column names a different one.
    if (
      path.length > 0 &&
      (!last || last.title === undefined || unspacedText(last.title) === unspacedText(path[0] ?? ''))
    ) {
      tops.splice(-1, 1, {
        level: last?.level ?? levelAs(this.#scheme, 'fonds'),
        identifier: last?.identifier,
        title: path.shift(),
      });
    }
    const middle = path.map((title, depth) => ({
      title,
      level: levelAs(this.#scheme, depth === 0 ? 'series' : 'subseries'),
    }));
    const lower = named.filter((step) => !isTopLevel(step.level) && (isFile(step) || !isOnPath(step)));
    const endsInFile = lower.some(
      (step) => isFile(step) && unspacedText(step.title ?? '') === unspacedText(path.at(-1) ?? ''),
    );
    const oneLine = (text: string | undefined): string | undefined => text?.replace(/\s*\n\s*/g, ' ');
    const title = cell(this.#own.title);
    const steps = [...tops, ...(endsInFile ? middle.slice(0, -1) : middle), ...lower];
    return {
      row,
      steps,
      depth: Number(DEPTH.exec(row.cells[this.#depth ?? -1] ?? '')?.[0]) || undefined,
      identifier: oneLine(cell(this.#own.identifier)),
      parent: oneLine(this.#parentCodes.get(cell(this.#own.parent) ?? '\n') ?? cell(this.#own.parent)),
      level: levelNamed(this.#scheme, cell(this.#own.level)),
      // A list of files may have no title but the file's name.
      title: this.#own.title.length === 0 && steps.some(isFile) ? steps.find(isFile)?.title : title,
    };
  }
}
