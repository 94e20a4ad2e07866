// The libraries that read XLSX are asynchronous, or drop the formats that hold a code's leading zeros.
import { posix } from 'node:path';
import { unzipSync } from 'fflate';
import { error, reporter, warning, type Problem, type ProblemSink } from '../../../../core/problems/problem.ts';
import { groupBy } from '../../../../core/text/group-by.ts';
import { shorten } from '../../../../core/text/shorten.ts';
import { rowsInWords } from '../../plan.ts';
import { soundsRestricted } from '../../restrictions/words.ts';
import { findHeader, tableFrom, type IsKnown, type SourceTable } from '../table.ts';
import { childrenOf } from '../xml/element.ts';
import { builtInFormat, editionOf } from './built-in-formats.ts';
import { remarksIn, type Related, type CellRemark } from './remarks.ts';
import { eachElement, readSheet, stringIn, type ParsedSheet, type Workbook } from './sheet.ts';

const LARGEST_PART = 500_000_000;

class TooLarge extends Error {}

type Parts = (path: string) => string;

function partsOf(bytes: Uint8Array): Parts {
  return (path) => {
    const filter = ({ name, originalSize }: { name: string; originalSize: number }): boolean => {
      const isWanted = name.replaceAll('\\', '/').toLowerCase() === path.toLowerCase();
      if (isWanted && originalSize > LARGEST_PART) throw new TooLarge();
      return isWanted;
    };
    return new TextDecoder().decode(Object.values(unzipSync(bytes, { filter }))[0]);
  };
}

/** The parts that a part points to: each with its id and the last word of its type. */
function relatedTo(path: string, part: Parts): Related[] {
  const folder = posix.dirname(path);
  return [...eachElement(part(posix.join(folder, '_rels', `${posix.basename(path)}.rels`)), 'Relationship')].map(
    ({ attributes: { id, type, target = '' } }) => ({
      id,
      target,
      type: type?.split('/').at(-1),
      path: target.startsWith('/') ? target.slice(1) : posix.join(folder, target),
    }),
  );
}

function formatsIn(styles: string): Workbook['formats'] {
  const own = new Map(
    [...eachElement(styles, 'numFmt')].map(({ attributes }) => [attributes['numfmtid'], attributes['formatcode']]),
  );
  const edition = editionOf(styles);
  return [...eachElement(styles, 'cellXfs')]
    .flatMap((list) => childrenOf(list))
    .map(({ attributes: { numfmtid: id } }) => {
      const pattern = own.get(id);
      return pattern === undefined ? builtInFormat(Number(id), edition) : { pattern };
    });
}

/** What a spreadsheet hides is easily forgotten, and is about to be published. */
function warnOfHidden({ hiddenRows, isHiddenColumn }: ParsedSheet, table: SourceTable, report: ProblemSink): void {
  const numbers = new Set(hiddenRows.map((row) => row + 1));
  const rows = table.rows.filter(({ number }) => numbers.has(number));
  if (rows[0]) report(warning('hidden-rows', { rows: rowsInWords(rows, table.file) }), rows[0].number);
  for (const header of table.headers.filter((_, column) => isHiddenColumn(column)))
    report(warning('hidden-column'), table.headerRow, header);
}

function withRemarks(table: SourceTable, all: readonly CellRemark[], report: ProblemSink): SourceTable {
  if (all.length === 0) return table;
  const byRow = groupBy(all, ({ row }) => row + 1);
  const rows = table.rows.map((row) => {
    const own = (byRow.get(row.number) ?? []).filter(({ column, text }) => text !== row.cells[column]);
    byRow.delete(row.number);
    const remarks = own.map(
      ({ kind, column, text }) => [`${table.headers[column] ?? `Column ${column + 1}`} (${kind})`, text] as const,
    );
    return remarks.length > 0 ? { ...row, remarks } : row;
  });
  const remarked = rows.filter(({ remarks }) => remarks);
  if (remarked[0]) {
    report(warning('cell-remarks', { rows: rowsInWords(remarked, table.file) }), remarked[0].number);
  }
  for (const { kind, row, text } of [...byRow.values()].flat())
    report(warning('stray-remark', { kind, text: shorten(text, 60) }), row + 1);
  return { ...table, rows };
}

function readSheets(file: string, part: Parts, isKnown: IsKnown, problems: Problem[]): SourceTable[] {
  const path = relatedTo('', part).find(({ type }) => type === 'officeDocument')?.path ?? 'xl/workbook.xml';
  const book = part(path);
  const listed = [...eachElement(book, 'sheet')].map(({ attributes }) => attributes);
  if (listed.length === 0) {
    reporter(problems, file)(error('not-a-workbook', { isOpenDocument: part('mimetype').includes('spreadsheet') }), 1);
    return [];
  }
  const related = relatedTo(path, part);
  const partFor = (wanted: string): string => part(related.find(({ type }) => type === wanted)?.path ?? '');
  const workbook: Workbook = {
    strings: Array.from(eachElement(partFor('sharedStrings'), 'si'), stringIn),
    formats: formatsIn(partFor('styles')),
    isCalc: /\bappName=["']Calc/.test(book),
    counts1904: /\bdate1904=["'](1|true)/.test(book),
  };
  const sheets = listed
    .map(({ id, name = '', state = 'visible' }) => {
      const faults: Problem[] = [];
      const own = related.find((other) => other.id === id)?.path ?? '';
      const xml = part(own);
      if (!/<\/(\w+:)?(work|chart|dialog)sheet>\s*$|<(\w+:)?worksheet[^>]*\/>\s*$/.test(xml))
        throw new Error('A sheet is missing or cut short.');
      const sheet = readSheet(xml, workbook, reporter(faults, file));
      const remarks = remarksIn(xml, relatedTo(own, part), part);
      return { ...sheet, ...findHeader(sheet.grid, isKnown), name, remarks, faults, isHidden: state !== 'visible' };
    })
    .filter(({ grid }) => grid.length > 0);
  // Beside its records a workbook may have a cover, code lists or notes.
  const most = Math.max(...sheets.filter(({ isHidden }) => !isHidden).map(({ known }) => known));
  const chosen = sheets.filter(
    ({ isHidden, known }) => !isHidden && (known === most || known >= Math.max(2, most / 2)),
  );
  for (const { name, isHidden } of sheets.filter((sheet) => !chosen.includes(sheet))) {
    reporter(problems, file)(warning('sheet-skipped', { name, isHidden }), 1);
  }
  if (chosen.length === 0) reporter(problems, file)(error('empty-workbook'), 1);
  return chosen.flatMap((sheet) => {
    const name = chosen.length > 1 ? `${file} [${sheet.name}]` : file;
    for (const fault of sheet.faults) problems.push({ ...fault, file: name });
    const table = tableFrom(name, sheet.grid, sheet.header, reporter(problems, name));
    if (!table) return [];
    const report = reporter(problems, name);
    warnOfHidden(sheet, table, report);
    if (soundsRestricted(sheet.name)) report(warning('sheet-name-restricts', { name: sheet.name }), 1);
    return withRemarks(table, sheet.remarks, report);
  });
}

/** A table for each sheet of records. */
export function readWorkbook(file: string, bytes: Uint8Array, isKnown: IsKnown, problems: Problem[]): SourceTable[] {
  try {
    return readSheets(file, partsOf(bytes), isKnown, problems);
  } catch (cause) {
    const fault = cause instanceof TooLarge ? error('sheet-too-large') : error('damaged-workbook');
    reporter(problems, file)(fault, 1);
    return [];
  }
}
