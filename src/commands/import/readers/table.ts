// A grid of cells as a table: its header, perhaps with a title above it, and its rows.
import { error, warning, type ProblemSink } from '../../../core/problems/problem.ts';

export interface SourceRow {
  readonly file: string;
  /** As a spreadsheet program numbers it. In a finding aid it is a line, and there are no cells. */
  readonly number: number;
  readonly cells: readonly string[];
  /** The comments and links on its cells, which are kept for staff. */
  readonly remarks?: readonly (readonly [name: string, text: string])[];
}

export interface SourceTable {
  readonly file: string;
  /** No two are the same, and none is empty. */
  readonly headers: readonly string[];
  readonly headerRow: number;
  readonly rows: readonly SourceRow[];
}

export type Grid = readonly (readonly string[])[];
export type IsKnown = (header: string) => boolean;

export const ROWS_SAMPLED = 30;

// What to do about a file that is no table.

const filled = (cells: readonly string[]): number => cells.filter((cell) => cell !== '').length;

export const lastFilled = (cells: readonly string[]): number => cells.findLastIndex(Boolean) + 1;

/** The header is the first row that is fairly full, or as wide with a known first name, unless a later one has more known names. */
export function findHeader(grid: Grid, isKnown: IsKnown): { header: number; known: number } {
  const rows = grid.slice(0, Math.max(0, grid.findIndex(filled)) + ROWS_SAMPLED);
  const fullest = rows.reduce((most, cells) => Math.max(most, filled(cells)), 0);
  const first = rows.findIndex(
    (cells) => filled(cells) > fullest / 2 || (cells.length > 1 && cells.length >= fullest && isKnown(cells[0] ?? '')),
  );
  const known = rows.map((cells) => new Set(cells.filter((cell) => cell !== '' && isKnown(cell))).size);
  const best = known.reduce((most, count) => Math.max(most, count), 0);
  const header = best > Math.max(1, known[first] ?? 0) ? known.indexOf(best) : Math.max(0, first);
  return { header, known: known[header] ?? 0 };
}

function uniqueHeaders(written: readonly string[], width: number): string[] {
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
  for (const { number, cells } of all.filter((row) => row.number <= header)) {
    report(warning('above-header', { cells: cells.filter(Boolean).join(' ') }), number);
  }
  const width = rows.reduce((widest, { cells }) => Math.max(widest, lastFilled(cells)), lastFilled(written));
  return { file, rows, headers: uniqueHeaders(written, width), headerRow: header + 1 };
}
