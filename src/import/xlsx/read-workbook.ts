// The libraries that read XLSX are asynchronous, or drop the formats that hold a code's leading zeros.
import { posix } from 'node:path';
import { unzipSync } from 'fflate';
import { error, reporter, warning, type Problem, type Report } from '../../problems/problem.ts';
import { rowList } from '../plan.ts';
import { findHeader, SAVE_AS, tableFrom, type IsKnown, type Table } from '../table.ts';
import { childrenOf } from '../xml/element.ts';
import { builtInFormat } from './number-cell.ts';
import { eachElement, readSheet, stringIn, type Sheet, type Workbook } from './sheet.ts';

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
function relatedTo(path: string, part: Parts): { id?: string; type?: string; path: string }[] {
  const folder = posix.dirname(path);
  return [...eachElement(part(posix.join(folder, '_rels', `${posix.basename(path)}.rels`)), 'Relationship')].map(
    ({ attributes: { id, type, target = '' } }) => ({
      id,
      type: type?.split('/').at(-1),
      path: target.startsWith('/') ? target.slice(1) : posix.join(folder, target),
    }),
  );
}

function formatsIn(styles: string): Workbook['formats'] {
  const own = new Map(
    [...eachElement(styles, 'numFmt')].map(({ attributes }) => [attributes['numfmtid'], attributes['formatcode']]),
  );
  return [...eachElement(styles, 'cellXfs')]
    .flatMap((list) => childrenOf(list))
    .map(({ attributes: { numfmtid: id } }) => own.get(id) ?? builtInFormat(Number(id)));
}

/** What a spreadsheet hides is easily forgotten, and is about to be published. */
function warnOfHidden({ hiddenRows, isHiddenColumn }: Sheet, table: Table, report: Report): void {
  const numbers = new Set(hiddenRows.map((row) => row + 1));
  const rows = table.rows.filter(({ number }) => numbers.has(number));
  const fix =
    'If that must not be published, delete it from the workbook or mark it for staff, and import into a clean catalogue.';
  if (rows[0])
    report(
      warning(`The sheet hides ${rowList(rows, table.file)}, which are imported like the others.`, fix),
      rows[0].number,
    );
  for (const header of table.headers.filter((_, column) => isHiddenColumn(column)))
    report(warning('The sheet hides this column, which is imported like the others.', fix), table.headerRow, header);
}

function readSheets(file: string, part: Parts, isKnown: IsKnown, problems: Problem[]): Table[] {
  const path = relatedTo('', part).find(({ type }) => type === 'officeDocument')?.path ?? 'xl/workbook.xml';
  const book = part(path);
  const listed = [...eachElement(book, 'sheet')].map(({ attributes }) => attributes);
  if (listed.length === 0) {
    const kind = part('mimetype').includes('spreadsheet')
      ? 'an OpenDocument spreadsheet'
      : 'a zip archive or a document';
    reporter(problems, file)(error(`This is ${kind}, not an XLSX workbook.`, SAVE_AS), 1);
    return [];
  }
  const related = relatedTo(path, part);
  const partFor = (wanted: string): string => part(related.find(({ type }) => type === wanted)?.path ?? '');
  const workbook: Workbook = {
    strings: Array.from(eachElement(partFor('sharedStrings'), 'si'), stringIn),
    formats: formatsIn(partFor('styles')),
    counts1904: /\bdate1904=["'](1|true)/.test(book),
  };
  const sheets = listed
    .map(({ id, name = '', state = 'visible' }) => {
      const faults: Problem[] = [];
      const xml = part(related.find((other) => other.id === id)?.path ?? '');
      if (!/<\/(\w+:)?(work|chart|dialog)sheet>\s*$|<(\w+:)?worksheet[^>]*\/>\s*$/.test(xml))
        throw new Error('A sheet is missing or cut short.');
      const sheet = readSheet(xml, workbook, reporter(faults, file));
      return { ...sheet, ...findHeader(sheet.grid, isKnown), name, faults, isHidden: state !== 'visible' };
    })
    .filter(({ grid }) => grid.length > 0);
  // Beside its records a workbook may have a cover, code lists or notes.
  const most = Math.max(...sheets.filter(({ isHidden }) => !isHidden).map(({ known }) => known));
  const chosen = sheets.filter(
    ({ isHidden, known }) => !isHidden && (known === most || known >= Math.max(2, most / 2)),
  );
  for (const { name, isHidden } of sheets.filter((sheet) => !chosen.includes(sheet))) {
    const cause = `The sheet "${name}" ${isHidden ? 'is hidden' : 'has too few known headers'}, and is not imported.`;
    reporter(problems, file)(warning(cause, 'If it holds records, save it as a file of its own.'), 1);
  }
  if (chosen.length === 0)
    reporter(problems, file)(error('The workbook has no rows.', 'Check that this is the right file.'), 1);
  return chosen.flatMap((sheet) => {
    const name = chosen.length > 1 ? `${file} [${sheet.name}]` : file;
    for (const fault of sheet.faults) problems.push({ ...fault, file: name });
    const table = tableFrom(name, sheet.grid, sheet.header, reporter(problems, name));
    if (table) warnOfHidden(sheet, table, reporter(problems, name));
    return table ?? [];
  });
}

/** A table for each sheet of records. */
export function readWorkbook(file: string, bytes: Uint8Array, isKnown: IsKnown, problems: Problem[]): Table[] {
  try {
    return readSheets(file, partsOf(bytes), isKnown, problems);
  } catch (cause) {
    const fault =
      cause instanceof TooLarge
        ? error('A sheet unpacks to more than 500 MB.', 'Save it as "CSV UTF-8".')
        : error('The workbook is damaged, or was cut short.', 'Save or download it again.');
    reporter(problems, file)(fault, 1);
    return [];
  }
}
