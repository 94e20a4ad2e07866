// The table of records as a workbook, in which every cell is text.
import type { Pieces } from '../../../view/output-folder.ts';
import type { PublishedUnit } from '../../../view/view.ts';
import type { ExportContext } from '../export-context.ts';
import { passageOf, passageRangesOf, type UnitRun } from '../passages.ts';
import { tableOf } from './rows.ts';
import { ROWS_MEASURED, rowXml, workbook } from '../../../view/workbook/workbook.ts';

const MOST_ROWS = 1_048_576;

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

export function* xlsx(context: ExportContext, tops: readonly PublishedUnit[]): Pieces {
  const { header, rowOf } = tableOf(context, tops);
  function* rowsOf(runs: readonly UnitRun[]): Pieces {
    let first = 2;
    for (const run of runs) {
      yield* passageOf(context, run, ['xlsx', header, first], () => [
        run.units.map((unit, at) => rowXml(rowOf(context, unit), first + at)).join(''),
      ]);
      first += run.units.length;
    }
  }
  const sheets = bySheet(passageRangesOf(context, tops)).map((runs, at) => {
    const units = runs.slice(0, ROWS_MEASURED).flatMap((run) => run.units);
    const sample = units.slice(0, ROWS_MEASURED).map((unit) => rowOf(context, unit));
    return { name: at === 0 ? 'Records' : `Records ${at + 1}`, header, sample, rows: rowsOf(runs) };
  });
  yield* workbook(sheets, 'plain');
}
