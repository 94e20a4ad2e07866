// A workbook in which every cell is text, written a row at a time. The libraries for it hold the whole in memory,
// or stamp it with the time.
import type { Pieces } from '../../../view/output-folder.ts';
import type { PublishedUnit } from '../../../view/view.ts';
import { escapeMarkup } from '../../../core/text/escape.ts';
import { widthOf } from '../../../core/text/width.ts';
import type { ExportContext } from '../export-context.ts';
import { passageOf, passageRangesOf, type UnitRun } from '../passages.ts';
import { XML_DECLARATION } from '../xml.ts';
import { tableOf } from './rows.ts';
import { zipOf } from './zip.ts';

const OPEN_XML = 'http://schemas.openxmlformats.org';
const MAIN = `xmlns="${OPEN_XML}/spreadsheetml/2006/main"`;
const RELATIONSHIP = `${OPEN_XML}/officeDocument/2006/relationships`;
const TYPE = 'application/vnd.openxmlformats-officedocument.spreadsheetml';
const MOST_ROWS = 1_048_576;
const ROWS_MEASURED = 200;

/** Style 1 is text, which Excel leaves as it is typed; 2 is that in bold. */
const STYLES = `<styleSheet ${MAIN}><fonts count="2"><font><sz val="11"/><name val="Calibri"/></font><font><b/><sz val="11"/><name val="Calibri"/></font></fonts><fills count="2"><fill><patternFill patternType="none"/></fill><fill><patternFill patternType="gray125"/></fill></fills><borders count="1"><border/></borders><cellStyleXfs count="1"><xf/></cellStyleXfs><cellXfs count="3"><xf/><xf numFmtId="49" applyNumberFormat="1"/><xf numFmtId="49" fontId="1" applyNumberFormat="1" applyFont="1"/></cellXfs><cellStyles count="1"><cellStyle name="Normal" xfId="0" builtinId="0"/></cellStyles></styleSheet>`;

const columnName = (column: number): string =>
  (column < 26 ? '' : columnName(Math.floor(column / 26) - 1)) + String.fromCharCode(65 + (column % 26));

function rowXml(cells: readonly string[], row: number): string {
  const cellsXml = cells.map((cell, column) => {
    if (cell === '') return '';
    // Excel reads `_x0041_` as the letter A.
    const text = escapeMarkup(cell.includes('_') ? cell.replace(/_(?=x[\da-f]{4}_)/gi, '_x005F_') : cell);
    return `<c r="${columnName(column)}${row}" s="${row === 1 ? 2 : 1}" t="inlineStr"><is><t xml:space="preserve">${text}</t></is></c>`;
  });
  return `<row r="${row}">${cellsXml.join('')}</row>\n`;
}

function sheetStart(sample: readonly (readonly string[])[]): string {
  const columns = (sample[0] ?? []).map((_, column) => {
    const width = Math.min(50, 3 + Math.max(...sample.map((cells) => widthOf(cells[column]?.slice(0, 50) ?? ''))));
    return `<col min="${column + 1}" max="${column + 1}" width="${width}" style="1" customWidth="1"/>`;
  });
  const frozen = '<pane xSplit="1" ySplit="1" topLeftCell="B2" activePane="bottomRight" state="frozen"/>';
  return `<worksheet ${MAIN}><sheetViews><sheetView workbookViewId="0">${frozen}</sheetView></sheetViews><cols>${columns.join('')}</cols><sheetData>\n`;
}

const relationships = (targets: readonly (readonly [type: string, target: string])[]): string =>
  `<Relationships xmlns="${OPEN_XML}/package/2006/relationships">${targets.map(([type, target], at) => `<Relationship Id="r${at + 1}" Type="${RELATIONSHIP}/${type}" Target="${target}"/>`).join('')}</Relationships>`;

function workbookParts(count: number): Record<string, string> {
  const sheets = Array.from({ length: count }, (_, at) => at + 1);
  const override = (part: string, kind: string): string =>
    `<Override PartName="/xl/${part}.xml" ContentType="${TYPE}.${kind}+xml"/>`;
  return {
    '[Content_Types].xml': `<Types xmlns="${OPEN_XML}/package/2006/content-types"><Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/><Default Extension="xml" ContentType="application/xml"/>${override('workbook', 'sheet.main')}${override('styles', 'styles')}${sheets.map((n) => override(`worksheets/sheet${n}`, 'worksheet')).join('')}</Types>`,
    '_rels/.rels': relationships([['officeDocument', 'xl/workbook.xml']]),
    'xl/workbook.xml': `<workbook ${MAIN} xmlns:r="${RELATIONSHIP}"><sheets>${sheets.map((n) => `<sheet name="Records${n > 1 ? ` ${n}` : ''}" sheetId="${n}" r:id="r${n}"/>`).join('')}</sheets></workbook>`,
    'xl/_rels/workbook.xml.rels': relationships([
      ...sheets.map((n) => ['worksheet', `worksheets/sheet${n}.xml`] as const),
      ['styles', 'styles.xml'],
    ]),
    'xl/styles.xml': STYLES,
  };
}

/** As many as fit under the header go on each sheet. */
function bySheet(runs: readonly UnitRun[]): UnitRun[][] {
  const sheets: UnitRun[][] = [[]];
  let rows = 1;
  for (const run of runs) {
    if (rows + run.units.length > MOST_ROWS) {
      sheets.push([]);
      rows = 1;
    }
    sheets.at(-1)?.push(run);
    rows += run.units.length;
  }
  return sheets;
}

export function xlsx(context: ExportContext, tops: readonly PublishedUnit[]): Pieces {
  const { header, rowOf } = tableOf(context, tops);
  function* sheet(runs: readonly UnitRun[]): Pieces {
    const sample = runs
      .slice(0, ROWS_MEASURED)
      .flatMap(({ units }) => units)
      .slice(0, ROWS_MEASURED);
    yield XML_DECLARATION + sheetStart([header, ...sample.map(rowOf)]) + rowXml(header, 1);
    let first = 2;
    for (const run of runs) {
      yield* passageOf(context, run, ['xlsx', header, first], () => [
        run.units.map((unit, at) => rowXml(rowOf(unit), first + at)).join(''),
      ]);
      first += run.units.length;
    }
    yield '</sheetData></worksheet>';
  }
  const sheets = bySheet(passageRangesOf(context, tops));
  return zipOf([
    ...Object.entries(workbookParts(sheets.length)).map(([name, xml]) => [name, [XML_DECLARATION + xml]] as const),
    ...sheets.map((runs, at) => [`xl/worksheets/sheet${at + 1}.xml`, sheet(runs)] as const),
  ]);
}
