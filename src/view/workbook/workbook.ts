// An XLSX workbook, written a row at a time. The libraries for it hold the whole in memory, or stamp it with the time.
import { escapeMarkup } from '../../core/text/escape.ts';
import { widthOf } from '../../core/text/width.ts';
import type { Pieces } from '../output-folder.ts';
import { zipOf } from './zip.ts';

const DECLARATION = '<?xml version="1.0" encoding="UTF-8"?>\n';
const OPEN_XML = 'http://schemas.openxmlformats.org';
const MAIN = `xmlns="${OPEN_XML}/spreadsheetml/2006/main"`;
const RELATIONSHIP = `${OPEN_XML}/officeDocument/2006/relationships`;
const TYPE = 'application/vnd.openxmlformats-officedocument.spreadsheetml';
const WIDEST_COLUMN = 50;
const STYLE = { text: 1, header: 2, number: 3 } as const;

export const ROWS_MEASURED = 200;

/** A text stays as it is typed, whatever it looks like. */
export type SheetRow = readonly (string | number)[];

export interface Worksheet {
  readonly name: string;
  readonly header: SheetRow;
  /** The rows by which its columns are sized. */
  readonly sample: readonly SheetRow[];
  /** What `rowXml` gives for each row, from row 2. */
  readonly rows: Pieces;
}

/** `wrapped` is for reading: lines break, and there may be numbers. `plain` is for editing, and freezes a column too. */
export type WorkbookLayout = 'plain' | 'wrapped';

function stylesXml(isWrapped: boolean): string {
  const alignment = isWrapped ? ' applyAlignment="1"><alignment vertical="top" wrapText="1"/></xf>' : '/>';
  const numberStyle = isWrapped ? `<xf${alignment}` : '';
  return `<styleSheet ${MAIN}><fonts count="2"><font><sz val="11"/><name val="Calibri"/></font><font><b/><sz val="11"/><name val="Calibri"/></font></fonts><fills count="2"><fill><patternFill patternType="none"/></fill><fill><patternFill patternType="gray125"/></fill></fills><borders count="1"><border/></borders><cellStyleXfs count="1"><xf/></cellStyleXfs><cellXfs count="${isWrapped ? 4 : 3}"><xf/><xf numFmtId="49" applyNumberFormat="1"${alignment}<xf numFmtId="49" fontId="1" applyNumberFormat="1" applyFont="1"${alignment}${numberStyle}</cellXfs><cellStyles count="1"><cellStyle name="Normal" xfId="0" builtinId="0"/></cellStyles></styleSheet>`;
}

const columnName = (column: number): string =>
  (column < 26 ? '' : columnName(Math.floor(column / 26) - 1)) + String.fromCharCode(65 + (column % 26));

export function rowXml(cells: SheetRow, row: number): string {
  const cellsXml = cells.map((cell, column) => {
    if (cell === '') return '';
    const place = `${columnName(column)}${row}`;
    if (typeof cell === 'number') return `<c r="${place}" s="${STYLE.number}"><v>${cell}</v></c>`;
    // Excel reads `_x0041_` as the letter A.
    const text = escapeMarkup(cell.includes('_') ? cell.replace(/_(?=x[\da-f]{4}_)/gi, '_x005F_') : cell);
    const style = row === 1 ? STYLE.header : STYLE.text;
    return `<c r="${place}" s="${style}" t="inlineStr"><is><t xml:space="preserve">${text}</t></is></c>`;
  });
  return `<row r="${row}">${cellsXml.join('')}</row>\n`;
}

const PANES: Readonly<Record<WorkbookLayout, string>> = {
  plain: '<pane xSplit="1" ySplit="1" topLeftCell="B2" activePane="bottomRight" state="frozen"/>',
  wrapped: '<pane ySplit="1" topLeftCell="A2" activePane="bottomLeft" state="frozen"/>',
};

function* sheetXml({ header, sample, rows }: Worksheet, layout: WorkbookLayout): Pieces {
  const columns = header.map((_, column) => {
    const widths = [header, ...sample].map((cells) => widthOf(String(cells[column] ?? '').slice(0, WIDEST_COLUMN)));
    const width = Math.min(WIDEST_COLUMN, 3 + Math.max(...widths));
    return `<col min="${column + 1}" max="${column + 1}" width="${width}" style="${STYLE.text}" customWidth="1"/>`;
  });
  const views = `<sheetViews><sheetView workbookViewId="0">${PANES[layout]}</sheetView></sheetViews>`;
  // Excel refuses an empty list of columns.
  const cols = columns.length > 0 ? `<cols>${columns.join('')}</cols>` : '';
  yield `${DECLARATION}<worksheet ${MAIN}>${views}${cols}<sheetData>\n${rowXml(header, 1)}`;
  yield* rows;
  yield '</sheetData></worksheet>';
}

const relationships = (targets: readonly (readonly [type: string, target: string])[]): string =>
  `<Relationships xmlns="${OPEN_XML}/package/2006/relationships">${targets.map(([type, target], at) => `<Relationship Id="r${at + 1}" Type="${RELATIONSHIP}/${type}" Target="${target}"/>`).join('')}</Relationships>`;

function workbookParts(names: readonly string[], isWrapped: boolean): Record<string, string> {
  const sheets = names.map((_, at) => at + 1);
  const override = (part: string, kind: string): string =>
    `<Override PartName="/xl/${part}.xml" ContentType="${TYPE}.${kind}+xml"/>`;
  return {
    '[Content_Types].xml': `<Types xmlns="${OPEN_XML}/package/2006/content-types"><Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/><Default Extension="xml" ContentType="application/xml"/>${override('workbook', 'sheet.main')}${override('styles', 'styles')}${sheets.map((n) => override(`worksheets/sheet${n}`, 'worksheet')).join('')}</Types>`,
    '_rels/.rels': relationships([['officeDocument', 'xl/workbook.xml']]),
    'xl/workbook.xml': `<workbook ${MAIN} xmlns:r="${RELATIONSHIP}"><sheets>${names.map((name, at) => `<sheet name="${escapeMarkup(name)}" sheetId="${at + 1}" r:id="r${at + 1}"/>`).join('')}</sheets></workbook>`,
    'xl/_rels/workbook.xml.rels': relationships([
      ...sheets.map((n) => ['worksheet', `worksheets/sheet${n}.xml`] as const),
      ['styles', 'styles.xml'],
    ]),
    'xl/styles.xml': stylesXml(isWrapped),
  };
}

export function workbook(sheets: readonly Worksheet[], layout: WorkbookLayout): Pieces {
  const names = sheets.map(({ name }) => name);
  const parts = Object.entries(workbookParts(names, layout === 'wrapped'));
  return zipOf([
    ...parts.map(([name, xml]) => [name, [DECLARATION + xml]] as const),
    ...sheets.map((sheet, at) => [`xl/worksheets/sheet${at + 1}.xml`, sheetXml(sheet, layout)] as const),
  ]);
}
