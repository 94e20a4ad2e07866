// The rows that a template has between its header and its records: the header again in other words, and instructions.
import { warning } from '../../../core/problems/problem.ts';
import { shorten } from '../../../core/text/shorten.ts';
import type { ImportPlan } from '../plan.ts';
import type { IsKnown, SourceRow, SourceTable } from '../readers/table.ts';
import { CellProfile, isNumber, isWords, looksLikeDate } from './cell-profile.ts';

const MOST_EXTRA_ROWS = 3;
const SHORTEST_INSTRUCTION = 30;

const filledCells = ({ cells }: SourceRow): string[] => cells.filter(Boolean);
const hasData = (row: SourceRow): boolean => filledCells(row).some((cell) => isNumber(cell) || looksLikeDate(cell));

function isSecondHeader(row: SourceRow, isKnown: IsKnown): boolean {
  const cells = filledCells(row);
  const known = new Set(cells.filter((cell) => isKnown(cell))).size;
  return !hasData(row) && known >= 2 && known >= cells.length * (cells.length > 8 ? 0.4 : 0.65);
}

/** It has sentences in two or more columns where the records have only dates, numbers or codes. */
function isInstructions(row: SourceRow, table: SourceTable): boolean {
  const records = { ...table, rows: table.rows.slice(MOST_EXTRA_ROWS) };
  if (hasData(row) || records.rows.length === 0) return false;
  const isOutOfPlace = (cell: string, column: number): boolean => {
    if (cell.length < SHORTEST_INSTRUCTION || !isWords(cell)) return false;
    const profile = new CellProfile(records, column);
    return (
      profile.filled > 0.5 &&
      profile.share((one) => /\d/.test(one) && (!one.includes(' ') || looksLikeDate(one))) >= 0.9
    );
  };
  return row.cells.filter(isOutOfPlace).length >= 2;
}

export function withoutExtraHeaders(table: SourceTable, isKnown: IsKnown, plan: ImportPlan): SourceTable {
  let { secondHeaders } = table;
  let skipped = 0;
  for (const row of table.rows.slice(0, Math.min(MOST_EXTRA_ROWS, table.rows.length - 1))) {
    const isHeader = skipped === 0 && isSecondHeader(row, isKnown);
    if (!isHeader && !isInstructions(row, table)) break;
    if (isHeader) secondHeaders = row.cells;
    plan.report(row, warning('extra-header-row', { isHeader, cells: shorten(filledCells(row).join(', '), 60) }));
    skipped++;
  }
  return skipped === 0 ? table : { ...table, secondHeaders, rows: table.rows.slice(skipped) };
}
