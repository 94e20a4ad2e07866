import { csvLine } from '../../../core/text/csv-line.ts';
import type { Contents, ReportSheet } from '../document.ts';
import type { PrintJob } from '../job.ts';

/** Two columns of one table may have the same heading. */
const keysOf = ({ head }: ReportSheet): string[] =>
  head.map((name, at) => `${head.slice(0, at).filter((other) => other === name).length}:${name}`);

/** One table. Where the report has several, their columns are matched by heading, and a first one names each. */
export function reportAsCsv({ sheets }: Contents, { words }: PrintJob): string {
  const tables = sheets.filter(({ isAnnex }) => !isAnnex);
  const keys = [...new Set(tables.flatMap(keysOf))];
  const isMixed = new Set(tables.map(({ name }) => name)).size > 1;
  const head = keys.map((key) => key.replace(/^\d+:/, ''));
  const rows = tables.flatMap((table) => {
    const places = keys.map((key) => keysOf(table).indexOf(key));
    return table.rows.map((row) => [...(isMixed ? [table.name] : []), ...places.map((at) => String(row[at] ?? ''))]);
  });
  const first =
    head.length > 0 ? [...(isMixed ? [words.say('report.report')] : []), ...head] : [words.say('report.empty')];
  // Without the mark, Excel reads the file in the machine's legacy encoding.
  return `\uFEFF${[first, ...rows].map(csvLine).join('')}`;
}
