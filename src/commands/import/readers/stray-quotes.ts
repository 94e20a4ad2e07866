// A quotation mark that was typed as a ditto mark, or never closed, opens a cell that runs on to the next such mark.
// The rows and cells between then vanish into it, and their restrictions with them.
import { error, type ProblemSink } from '../../../core/problems/problem.ts';

export interface RawRow {
  readonly cells: readonly string[];
  /** As the file has it, if it has a quotation mark. */
  readonly raw: string;
}

/** `A/12` and `B/3` have one shape. */
const shapeOf = (cell: string): string =>
  cell
    .replace(/\p{L}+/gu, 'a')
    .replace(/\p{N}+/gu, '9')
    .replace(/["\s]/g, '');

class QuoteCheck {
  readonly #delimiter: string;
  readonly #width: number;
  /** What the rows that stand on one line are like. */
  readonly #widths: ReadonlySet<number>;
  readonly #firstCells: ReadonlySet<string>;
  readonly #isRagged: boolean;
  readonly #wellFormed: RegExp;
  readonly #allQuoted: RegExp;
  readonly #wholeCell: RegExp;

  constructor(rows: readonly RawRow[], width: number, delimiter: string) {
    const simple = rows.filter(({ cells, raw }) => cells.length > 1 && !raw.trimEnd().includes('\n'));
    const sign = `\\u{${delimiter.codePointAt(0)?.toString(16)}}`;
    const quoted = ' *"[^"]*(?:""[^"]*)*" *';
    const cell = `(?:${quoted}|(?! *")[^${sign}\\n]*)`;
    this.#delimiter = delimiter;
    this.#width = width;
    this.#widths = new Set([width, ...simple.map(({ cells }) => cells.length)]);
    this.#firstCells = new Set(simple.map(({ cells: [first = ''] }) => shapeOf(first)));
    this.#isRagged = simple.some(({ cells, raw }) => cells.length < width && raw === '');
    this.#wellFormed = new RegExp(`^${cell}(?:${sign}${cell})*$`, 'u');
    this.#allQuoted = new RegExp(`^${quoted}(?:${sign}(?:${quoted})?)+$`, 'u');
    this.#wholeCell = new RegExp(`(?<=^|${sign})"[^"${sign}][^"]*(?<!${sign})"(?=${sign}|$)`, 'gu');
  }

  /** Whether each line would be a row like the others, were the marks only text. */
  #areRows(lines: readonly string[], { cells }: RawRow): boolean {
    const rows = lines.map((line) => line.replace(this.#wholeCell, 'x').split(this.#delimiter));
    const ownShape = shapeOf(rows[0]?.[0] ?? '');
    const hasCode = ([first = '']: readonly string[]): boolean =>
      /\d/.test(first) && first.length < 40 && (shapeOf(first) === ownShape || this.#firstCells.has(shapeOf(first)));
    const fits = (row: readonly string[]): boolean => this.#widths.has(row.length);
    const later = rows.slice(1);
    // The last line of a real cell holds only the rest of its row, so where rows may be short it proves nothing alone.
    if (this.#isRagged && later.every((row) => hasCode(row) && row.length > 1 && row.length <= this.#width))
      return true;
    if (!rows.every(fits)) return false;
    if (later.every(hasCode) || this.#delimiter === '\t') return true;
    // In prose a comma has a space after it, and a ditto mark stands alone in its cell.
    const inside = cells.filter((cell) => cell.includes('\n')).join('');
    const isProse = !inside.replaceAll(`${this.#delimiter} `, '').includes(this.#delimiter);
    const hasDitto =
      rows[0]?.some((cell) => cell.trim() === '"') === true && rows.at(-1)?.some((cell) => cell.trim() === '"');
    return hasDitto || (!isProse && rows.every((row) => row.length === this.#width) && this.#width > 2);
  }

  swallowsRows(row: RawRow): boolean {
    const text = row.raw.replace(/^\n+|\n+$/g, '');
    const lines = text.split('\n').filter((line) => line.trim() !== '');
    if (!lines.slice(1).some((line) => line.includes(this.#delimiter))) return false;
    return !this.#wellFormed.test(text) || (!this.#allQuoted.test(text) && this.#areRows(lines, row));
  }

  /** As two ditto marks in one row do. */
  swallowsCells({ cells, raw }: RawRow): boolean {
    if (cells.length >= this.#width || raw === '') return false;
    const pieces = raw.replace(/\n+$/, '').split(this.#delimiter);
    const hasDittos = pieces.filter((piece) => piece.trim() === '"').length > 1;
    return pieces.length > cells.length && (hasDittos || (pieces.length === this.#width && !this.#isRagged));
  }
}

/** `rows` are all those of the file, from its first line. */
export function reportStrayQuotes(
  rows: readonly RawRow[],
  header: number,
  delimiter: string,
  report: ProblemSink,
): boolean {
  const check = new QuoteCheck(rows.slice(header), rows[header]?.cells.length ?? 0, delimiter);
  const at = rows.findIndex((row, place) => place > header && (check.swallowsRows(row) || check.swallowsCells(row)));
  const row = rows[at];
  if (!row) return false;
  const more = row.raw.trim().split('\n').length - 1;
  report(error('stray-quote', { more: Math.max(more, 0) }), at + 1);
  return true;
}
