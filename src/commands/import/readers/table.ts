// A grid of cells as a table: its header, perhaps with a title above it, and its rows.
import { error, warning, type ProblemSink } from '../../../core/problems/problem.ts';
import type { Kind } from '../../../core/catalogue/authorities/kinds.ts';
import type { Plain } from '../../../core/yaml/node.ts';

export interface SourceRow {
  readonly file: string;
  /** As a spreadsheet program numbers it. In a finding aid it is a line, and there are no cells. */
  readonly number: number;
  readonly cells: readonly string[];
  /** The comments and links on its cells, which are kept for staff. */
  readonly remarks?: readonly (readonly [name: string, text: string])[];
  /** What several cells say together, by field. A date replaces its column's, and anything else is added to that. */
  readonly values?: ReadonlyMap<string, Plain>;
  /** The columns whose cells went into `values`, and need no keeping. */
  readonly spent?: ReadonlySet<number>;
}

export interface SourceTable {
  readonly file: string;
  /** No two are the same, and none is empty. */
  readonly headers: readonly string[];
  readonly headerRow: number;
  /** A template may name its columns in two rows. */
  readonly secondHeaders?: readonly string[];
  /** Its rows are authority records of this kind. */
  readonly kind?: Kind;
  /** It was made from XML, and its headers are targets already. */
  readonly format?: string;
  readonly rows: readonly SourceRow[];
}

export type Grid = readonly (readonly string[])[];
/** Whether the scheme or the user has a name for the header, or only its words are known. */
export type IsKnown = (header: string) => 'by name' | 'by words' | undefined;

export const withValue = (row: SourceRow, key: string, value: Plain): SourceRow => ({
  ...row,
  values: new Map(row.values).set(key, value),
});

export const ROWS_SAMPLED = 30;

const filled = (cells: readonly string[]): number => cells.filter((cell) => cell !== '').length;

export const lastFilled = (cells: readonly string[]): number => cells.findLastIndex(Boolean) + 1;

/** The header is the first row that is fairly full, or as wide with a known first name, unless a later one has more known names. */
export function findHeader(grid: Grid, isKnown: IsKnown): { header: number; known: number } {
  const rows = grid.slice(0, Math.max(0, grid.findIndex(filled)) + ROWS_SAMPLED);
  const fullest = rows.reduce((most, cells) => Math.max(most, filled(cells)), 0);
  const first = rows.findIndex(
    (cells) =>
      filled(cells) > fullest / 2 ||
      (cells.length > 1 && cells.length >= fullest && isKnown(cells[0] ?? '') === 'by name'),
  );
  const verdicts = rows.map((cells) => [...new Set(cells)].filter(Boolean).map(isKnown));
  const named = verdicts.map((row) => row.filter((one) => one === 'by name').length);
  const known = verdicts.map((row) => row.filter(Boolean).length);
  const best = (counts: readonly number[], least: number): number =>
    Math.max(...counts) > Math.max(1, least) ? counts.indexOf(Math.max(...counts)) : Math.max(0, first);
  const mostNamed = best(named, named[first] ?? 0);
  const byName = (known[first] ?? 0) >= (known[mostNamed] ?? 0) * 1.5 ? first : mostNamed;
  // A record's cells may be such words too, so they count only where no row has names.
  const header = (named[byName] ?? 0) < 2 && (known[byName] ?? 0) < 2 ? best(known, 0) : byName;
  return { header, known: known[header] ?? 0 };
}

export function uniqueHeaders(written: readonly string[], width: number): string[] {
  const headers: string[] = [];
  for (let column = 0; column < width; column++) {
    const name = written[column]?.replace(/\s+/g, ' ') || `Column ${column + 1}`;
    let unique = name;
    for (let copy = 2; headers.includes(unique); copy++) unique = `${name} (${copy})`;
    headers.push(unique);
  }
  return headers;
}

export function tableFrom(file: string, grid: Grid, header: number, report: ProblemSink): SourceTable | undefined {
  const written = grid[header] ?? [];
  const all = grid.map((cells, index) => ({ file, cells, number: index + 1 })).filter(({ cells }) => filled(cells) > 0);
  const rows = all.filter(
    ({ number, cells }) => number > header + 1 && (cells[0] !== written[0] || cells.join() !== written.join()),
  );
  if (rows.length === 0) {
    report(error('empty-table', { isEmpty: all.length === 0 }), 1);
    return undefined;
  }
  const above = grid[header - 1];
  const secondHeaders = above && filled(above) > 2 && filled(above) >= filled(written) * 0.8 ? above : undefined;
  for (const { number, cells } of all.filter((row) => row.number <= header && row.cells !== secondHeaders)) {
    report(warning('above-header', { cells: cells.filter(Boolean).join(' ') }), number);
  }
  const width = rows.reduce((widest, { cells }) => Math.max(widest, lastFilled(cells)), lastFilled(written));
  return { file, rows, headers: uniqueHeaders(written, width), headerRow: header + 1, secondHeaders };
}
