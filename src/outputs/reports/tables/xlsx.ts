// A sheet for each table, in which counts are numbers and all else is text, and a last one with the date and the user.
import { contentsOf } from '../../../view/output-folder.ts';
import { ROWS_MEASURED, rowXml, workbook } from '../../../view/workbook/workbook.ts';
import { message } from '../../../i18n/message.ts';
import { CONTROL_CHARACTERS } from '../../../core/text/escape.ts';
import type { Contents, ReportSheet } from '../document.ts';
import type { PrintJob } from '../job.ts';
import { labelled } from '../words.ts';

const LONGEST_CELL = 32_767;
/** Some characters count as two. */
const CELL_PIECE = /.{1,16000}/gsu;
/** Excel allows 31, and a number may follow. */
const LONGEST_NAME = 26;

/** Text that is too long for Excel's cell goes on in the rows beneath. */
function spilled(row: ReportSheet['rows'][number]): ReportSheet['rows'] {
  if (row.every((value) => String(value).length <= LONGEST_CELL)) return [row];
  const parts = row.map((value) => (typeof value === 'number' ? [value] : (value.match(CELL_PIECE) ?? [])));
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
  { words, imprint, limits, view }: PrintJob,
  title: string,
): Buffer {
  const notes = [
    ...imprint,
    ...limits.map((limit) => labelled(message('report.limits'), limit, words)),
    ...(view.audience === 'staff' ? [words.say('report.forStaff')] : []),
    ...(count === 0 ? [words.say('report.empty')] : []),
  ];
  const about: ReportSheet = { name: words.say('report.about'), head: [title], rows: notes.map((note) => [note]) };
  const taken = new Set<string>();
  const worksheets = [...sheets, about].map(({ name, head, rows }) => ({
    name: sheetName(name, taken),
    header: head,
    sample: rows.slice(0, ROWS_MEASURED),
    rows: [
      rows
        .flatMap(spilled)
        .map((row, at) => rowXml(row, at + 2))
        .join(''),
    ],
  }));
  return Buffer.concat([...contentsOf(workbook(worksheets, 'wrapped'))].map((piece) => Buffer.from(piece)));
}
