// A sheet for each table, in which counts are numbers and all else is text, and a last one with the date and the user.
import writeExcelFile, { type CellObject } from 'write-excel-file/node';
import { message } from '../../../i18n/message.ts';
import { CONTROL_CHARACTERS } from '../../../core/text/escape.ts';
import { widthOf } from '../../../core/text/width.ts';
import type { Contents, ReportSheet } from '../document.ts';
import type { ReportJob } from '../job.ts';
import { labelled } from '../words.ts';

const ROWS_MEASURED = 200;
const WIDEST = 60;
const LONGEST_CELL = 32_767;
/** Some characters count as two. */
const CELLFUL = /.{1,16000}/gsu;
/** Excel allows 31, and a number may follow. */
const LONGEST_NAME = 26;

function cell(value: string | number): CellObject | null {
  if (typeof value === 'number') return { value, type: Number, alignVertical: 'top' };
  // Excel reads `_x0041_` as the letter A.
  const text = value.replace(CONTROL_CHARACTERS, ' ').replace(/_(?=x[\da-f]{4}_)/gi, '_x005F_');
  return value === '' ? null : { value: text, type: String, format: '@', wrap: true, alignVertical: 'top' };
}

/** Text that is too long for Excel's cell goes on in the rows beneath. */
function spilled(row: ReportSheet['rows'][number]): ReportSheet['rows'] {
  if (row.every((value) => String(value).length <= LONGEST_CELL)) return [row];
  const parts = row.map((value) => (typeof value === 'number' ? [value] : (value.match(CELLFUL) ?? [])));
  const length = Math.max(...parts.map((own) => own.length));
  return Array.from({ length }, (_, at) => parts.map((own) => own[at] ?? ''));
}

function sheetName(wanted: string, taken: Set<string>): string {
  const safe =
    wanted
      .replace(/[\\/?*:[\]'"&<>\s]+/g, ' ')
      .slice(0, LONGEST_NAME)
      .replace(CONTROL_CHARACTERS, '')
      .trim() || '1';
  let name = safe;
  for (let number = 2; taken.has(name.toLowerCase()); number++) name = `${safe} ${number}`;
  taken.add(name.toLowerCase());
  return name;
}

export function reportAsXlsx(
  { sheets, count }: Contents,
  { words, imprint, limits, view }: ReportJob,
  title: string,
): Promise<Buffer> {
  const notes = [
    ...imprint,
    ...limits.map((limit) => labelled(message('report.limits'), limit, words)),
    ...(view.audience === 'staff' ? [words.say('report.forStaff')] : []),
    ...(count === 0 ? [words.say('report.empty')] : []),
  ];
  const about: ReportSheet = { name: words.say('report.about'), head: [title], rows: notes.map((note) => [note]) };
  const taken = new Set<string>();
  return writeExcelFile(
    [...sheets, about].map(({ name, head, rows }) => {
      const sample = [head, ...rows.slice(0, ROWS_MEASURED)];
      const widths = head.map((_, at) => Math.max(...sample.map((row) => widthOf(String(row[at] ?? '')))));
      return {
        sheet: sheetName(name, taken),
        columns: widths.map((width) => ({ width: Math.min(WIDEST, width + 3) })),
        stickyRowsCount: 1,
        data: [
          head.map((text) => ({ ...cell(text), fontWeight: 'bold' as const })),
          ...rows.flatMap(spilled).map((row) => row.map(cell)),
        ],
      };
    }),
  ).toBuffer();
}
