// A CSV file as people save it: in any usual encoding, with any usual separator.
import { CsvError, parse } from 'csv-parse/sync';
import { error, type Fault, type ProblemSink } from '../../../core/problems/problem.ts';
import { decodeText } from '../../../core/yaml/decode.ts';
import { unguarded } from '../../../core/text/csv-line.ts';
import { reportStrayQuotes, type RawRow } from './stray-quotes.ts';
import {
  findHeader,
  lastFilled,
  ROWS_SAMPLED,
  tableFrom,
  type IsKnown,
  type SourceRow,
  type SourceTable,
} from './table.ts';

const SEPARATORS = [',', '\t', ';', '|'];

/** `="001"` and `'001` are how systems keep a leading zero from Excel. */
const cleaned = (cell: string): string => unguarded(cell.trim().replace(/^="(.*)"$/s, '$1')).trim();

function split(text: string, delimiter: string, to?: number): RawRow[] {
  const rows = parse(text, {
    delimiter,
    to,
    raw: true,
    // A sample is for finding the separator; its faults are reported when the whole is read.
    skip_records_with_error: to !== undefined,
    relax_column_count: true,
    relax_quotes: true,
    record_delimiter: '\n',
    ltrim: delimiter !== '\t',
  }) as unknown as { record: string[]; raw: string }[];
  // Only a row with a quotation mark needs its text again, and a large table should not be held twice.
  return rows.map(({ record, raw }) => ({ cells: record.map(cleaned), raw: raw.includes('"') ? raw : '' }));
}

function layoutWith(
  text: string,
  delimiter: string,
  isKnown: IsKnown,
): { delimiter: string; header: number; merit: number } {
  const rows = split(text, delimiter, ROWS_SAMPLED).map(({ cells }) => cells);
  const { header, known } = findHeader(rows, isKnown);
  const width = rows[header]?.length ?? 0;
  const even = rows.filter((cells) => cells.length === width).length;
  return { delimiter, header, merit: known * 1000 + (width > 1 ? even + width / 100 : 0) };
}

function refuse(report: ProblemSink, fault: Fault, line = 1): undefined {
  report(fault, line);
  return undefined;
}

/** A cell in the wrong column could be published, so a row of the wrong width stops the import. */
function checkWidths(
  rows: readonly SourceRow[],
  width: number,
  delimiter: string,
  endsInLineBreak: boolean,
  report: ProblemSink,
): void {
  for (const { number } of rows.filter(({ cells }) => lastFilled(cells) > width)) {
    report(error('too-many-cells', { delimiter }), number);
  }
  // Some programs leave out every row's empty last cells. Only a short last row among whole ones is suspect.
  const short = rows.find(({ cells }) => cells.length < width);
  if (short && short === rows.at(-1) && rows.length > 1 && !endsInLineBreak) {
    report(error('table-cut-short'), short.number);
  }
}

export function readCsv(
  file: string,
  bytes: Uint8Array,
  isKnown: IsKnown,
  report: ProblemSink,
  encoding?: string,
): SourceTable | undefined {
  const decoded = decodeText(bytes, report, encoding)
    ?.replace(/\r+\n|\r/g, '\n')
    .replace(/\cZ\s*$/, '');
  if (decoded === undefined) return undefined;
  if (/^\s*(\[\s*\{|\{\s*")/.test(decoded) || decoded.split('\0', 20).length === 20)
    return refuse(report, error('not-a-table'));
  const declared = /^"?sep=(.)"?\n/i.exec(decoded);
  const text = declared ? decoded.slice(declared[0].length) : decoded;
  const [layout] = (declared?.[1] ? [declared[1]] : SEPARATORS)
    .map((one) => layoutWith(text, one, isKnown))
    .sort((a, b) => b.merit - a.merit);
  const { delimiter = ',', header = 0 } = layout ?? {};
  let rows: RawRow[];
  try {
    rows = split(text, delimiter);
  } catch (cause) {
    if (!(cause instanceof CsvError)) throw cause;
    return refuse(report, error('unclosed-quote'), Number(cause['records']) + 1);
  }
  if (reportStrayQuotes(rows, header, delimiter, report)) return undefined;
  const grid = rows.map(({ cells }) => cells);
  const table = tableFrom(file, grid, header, report);
  if (table) checkWidths(table.rows, grid[header]?.length ?? 0, delimiter, text.endsWith('\n'), report);
  return table;
}
