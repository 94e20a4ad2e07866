// Repairs or reports identifiers that a spreadsheet took for numbers.
import { error, warning } from '../../../core/problems/problem.ts';
import type { Scheme } from '../../../core/schemes/scheme.ts';
import { isField, type Columns } from './columns.ts';
import type { PlannedCollection } from '../planned-unit.ts';
import { rowsInWords, type ImportPlan } from '../plan.ts';
import type { SourceTable } from '../readers/table.ts';

const ROUNDED = /^\d(?:[.,]\d+)?E\+\d+$/i;
const MOST_ZEROS = 8;

function paddedForms(written: string): string[] {
  return /^[1-9]\d*$/.test(written)
    ? Array.from({ length: MOST_ZEROS }, (_, zeros) => '0'.repeat(zeros + 1) + written)
    : [];
}

/** `17` is the collection's `0017`, if it has that and no `17` or `017`. */
export function withZerosRestored(written: string, known: Pick<PlannedCollection, 'has'>): string {
  const [only, second] = known.has(written) ? [] : paddedForms(written).filter((form) => known.has(form));
  return only !== undefined && second === undefined ? only : written;
}

/** Refuses codes that Excel rounded, and says where zeros may have been lost that no width can bring back. */
export function checkCodes(table: SourceTable, columns: Columns, scheme: Scheme, plan: ImportPlan): SourceTable {
  const own = scheme.levels.at(-1);
  if (!own) return table;
  const present = new Set<string>();
  const note = ({ identifier, children }: ImportPlan['present'][number]['top']): void => {
    present.add(identifier);
    children.forEach(note);
  };
  for (const { top } of plan.present) if (!top.scheme.numbered) note(top);
  let { rows } = table;
  for (const [column, meaning] of columns.at(scheme, own).entries()) {
    const isCode = isField('identifier')(meaning) || meaning.kind === 'parent';
    const example =
      meaning.kind === 'field' && /^0\d+$/.test(meaning.field.example ?? '') ? meaning.field.example : undefined;
    if (!isCode && !(meaning.kind === 'field' && meaning.field.unique)) continue;
    const header = table.headers[column];
    const cellOf = (row: SourceTable['rows'][number]): string => row.cells[column] ?? '';
    const rounded = rows.filter((row) => ROUNDED.test(cellOf(row)));
    if (rounded[0])
      plan.report(
        rounded[0],
        error('rounded-code', { code: cellOf(rounded[0]), rows: rowsInWords(rounded, table.file) }),
        header,
      );
    if (isCode && scheme.numbered) continue;
    const model = example ?? rows.map(cellOf).find((cell) => /^0\d+$/.test(cell));
    const restored = isCode ? rows.filter((row) => withZerosRestored(cellOf(row), present) !== cellOf(row)) : [];
    // A bare number may belong to another collection, so most of the table's codes must match once padded.
    if (restored[0] && restored.length * 2 > rows.filter((row) => cellOf(row) !== '').length) {
      plan.report(
        restored[0],
        warning('zeros-restored', {
          written: cellOf(restored[0]),
          code: withZerosRestored(cellOf(restored[0]), present),
          rows: rowsInWords(restored, table.file),
        }),
        header,
      );
      rows = rows.map((row) =>
        column < row.cells.length
          ? { ...row, cells: row.cells.with(column, withZerosRestored(cellOf(row), present)) }
          : row,
      );
    }
    const short = rows.filter((row) => /^[1-9]\d*$/.test(cellOf(row)) && cellOf(row).length < (model?.length ?? 0));
    if (short[0]) {
      plan.report(
        short[0],
        warning('zeros-maybe-dropped', { short: cellOf(short[0]), model, rows: rowsInWords(short, table.file) }),
        header,
      );
    }
  }
  return { ...table, rows };
}
