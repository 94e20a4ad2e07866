// A CSV file as people save it: any usual encoding and separator, perhaps with a title above the header.
import { CsvError, parse } from 'csv-parse/sync';
import { error, warning, type Report } from '../problems/problem.ts';
import { decodeText } from '../read/decode.ts';

export interface Row {
  readonly file: string;
  /** As a spreadsheet program numbers it. */
  readonly number: number;
  readonly cells: readonly string[];
}

export interface Table {
  readonly file: string;
  /** No two are the same, and none is empty. */
  readonly headers: readonly string[];
  readonly headerRow: number;
  readonly rows: readonly Row[];
}

const SEPARATORS = [',', '\t', ';', '|'];
const ROWS_SAMPLED = 30;
const AS_CSV = 'Save it from your spreadsheet program as "CSV UTF-8".';

function split(text: string, delimiter: string, to?: number): string[][] {
  return parse(text, {
    delimiter,
    to,
    // A sample is for finding the separator; its faults are reported when the whole is read.
    skip_records_with_error: to !== undefined,
    relax_column_count: true,
    relax_quotes: true,
    record_delimiter: '\n',
    ltrim: delimiter !== '\t',
  });
}

/** `="001"` is how some systems keep a leading zero from Excel. */
const cleaned = (cell: string): string =>
  cell
    .trim()
    .replace(/^="(.*)"$/s, '$1')
    .trim();

const filled = (cells: readonly string[]): number => cells.filter((cell) => cell.trim() !== '').length;

const lastFilled = (cells: readonly string[]): number => cells.findLastIndex(Boolean) + 1;

interface Layout {
  readonly delimiter: string;
  readonly header: number;
  readonly merit: number;
}

/** The header is the first row that is fairly full, or as wide with a known first name, unless a later one has more known names. */
function layoutWith(text: string, delimiter: string, isKnown: (header: string) => boolean): Layout {
  const rows = split(text, delimiter, ROWS_SAMPLED);
  const fullest = Math.max(...rows.map(filled));
  const first = rows.findIndex(
    (cells) =>
      filled(cells) > fullest / 2 || (cells.length > 1 && cells.length >= fullest && isKnown(cleaned(cells[0] ?? ''))),
  );
  const known = rows.map((cells) => new Set(cells.map(cleaned).filter((cell) => cell !== '' && isKnown(cell))).size);
  const best = Math.max(...known);
  const header = best > Math.max(1, known[first] ?? 0) ? known.indexOf(best) : first;
  const width = rows[header]?.length ?? 0;
  const even = rows.filter((cells) => cells.length === width).length;
  return { delimiter, header, merit: (known[header] ?? 0) * 1000 + (width > 1 ? even + width / 100 : 0) };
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

function refuse(report: Report, cause: string, fix: string, line = 1): undefined {
  report(error(cause, fix), line);
  return undefined;
}

/** A cell in the wrong column could be published, so a row of the wrong width stops the import. */
function checkWidths(
  rows: readonly Row[],
  width: number,
  delimiter: string,
  endsInLineBreak: boolean,
  report: Report,
): void {
  const fix = `Put quotes around a cell that holds "${delimiter}", or add a header.`;
  for (const { number } of rows.filter(({ cells }) => lastFilled(cells) > width)) {
    report(error('The row has more cells than the header, so its values may be in the wrong columns.', fix), number);
  }
  // Some programs leave out every row's empty last cells. Only a short last row among whole ones is suspect.
  const short = rows.find(({ cells }) => cells.length < width);
  if (short && short === rows.at(-1) && rows.length > 1 && !endsInLineBreak) {
    report(
      error('The last row ends early; the file seems to be cut short.', 'Save or download it again.'),
      short.number,
    );
  }
}

export function readTable(
  file: string,
  bytes: Uint8Array,
  isKnown: (header: string) => boolean,
  report: Report,
  encoding?: string,
): Table | undefined {
  const signature = String.fromCharCode(...bytes.subarray(0, 4));
  if (['PK\x03\x04', '\xD0\xCF\x11\xE0', '%PDF'].includes(signature))
    return refuse(report, 'This is a workbook or a document, not CSV.', AS_CSV);
  const decoded = decodeText(bytes, report, encoding)
    ?.replace(/\r+\n|\r/g, '\n')
    .replace(/\cZ\s*$/, '');
  if (decoded === undefined) return undefined;
  if (/^\s*(<[?!a-z]|\[\s*\{|\{\s*")/i.test(decoded) || decoded.split('\0', 20).length === 20)
    return refuse(report, 'This is not a table.', AS_CSV);
  const declared = /^"?sep=(.)"?\n/i.exec(decoded);
  const text = declared ? decoded.slice(declared[0].length) : decoded;
  const [layout] = (declared?.[1] ? [declared[1]] : SEPARATORS)
    .map((one) => layoutWith(text, one, isKnown))
    .sort((a, b) => b.merit - a.merit);
  const { delimiter = ',', header = 0 } = layout ?? {};
  let grid: string[][];
  try {
    grid = split(text, delimiter).map((cells) => cells.map(cleaned));
  } catch (cause) {
    if (!(cause instanceof CsvError)) throw cause;
    const fix = 'Close the quotation mark. If the file was cut short, save it again.';
    return refuse(report, 'A quoted cell in this row never ends.', fix, Number(cause['records']) + 1);
  }
  const written = grid[header] ?? [];
  const all = grid.map((cells, index) => ({ file, cells, number: index + 1 })).filter(({ cells }) => filled(cells) > 0);
  const rows = all.filter(({ number, cells }) => number > header + 1 && cells.join() !== written.join());
  if (rows.length === 0)
    return refuse(report, 'The table has no rows under its header.', 'Check that this is the right file.');
  for (const { number, cells } of all.filter((row) => row.number <= header)) {
    report(
      warning(
        `"${cells.filter(Boolean).join(' ')}" stands above the header, and is not imported.`,
        'If it is a record, move it below the header.',
      ),
      number,
    );
  }
  checkWidths(rows, written.length, delimiter, text.endsWith('\n'), report);
  const width = rows.reduce((widest, { cells }) => Math.max(widest, lastFilled(cells)), lastFilled(written));
  return { file, rows, headers: uniqueHeaders(written, width), headerRow: header + 1 };
}
