// Words that may be meant to restrict, in a place where they restrict nothing. Only the archivist can tell, so they warn.
import { warning } from '../../../core/problems/problem.ts';
import { shorten } from '../../../core/text/shorten.ts';
import type { MappedColumn } from '../columns/mapping.ts';
import { rowsInWords, type ImportPlan } from '../plan.ts';
import type { SourceTable } from '../readers/table.ts';
import { restricts, RESTRICTION_PURPOSES } from './cell-restrictions.ts';
import {
  folded,
  isAboutAccess,
  isAboutPublishing,
  isClosedWord,
  isNo,
  isOrdinary,
  isYes,
  mentionsPersonalData,
  mentionsRestriction,
  DO_NOT_PUBLISH,
  soundsRestricted,
  spaced,
} from './words.ts';

/** A longer cell is prose about the records, and no instruction. */
const LONGEST_INSTRUCTION = 40;
const LONGEST_REMARK = 200;
const CLOSED_UNTIL = /^(closed|restricted|embargoed|sealed|gesperrt|non communicable)\b.*\d{4}|\d.*(開放|解密)$/;

/** A public field may well say "Closed for repair" of the originals, or have a title with such words in it. */
function isDoubtfulInPublic(cell: string, isAboutRestriction: boolean, isNote: boolean): boolean {
  if (cell.length > LONGEST_REMARK || isOrdinary(cell)) return false;
  const text = folded(cell);
  if (isAboutRestriction && (CLOSED_UNTIL.test(text) || mentionsPersonalData(cell) || isYes(cell))) return true;
  if (cell.length > LONGEST_INSTRUCTION) return false;
  return (
    ((isAboutRestriction || isNote) && isClosedWord(cell) && !/^(draft|草稿)$/.test(text)) ||
    (DO_NOT_PUBLISH.exec(text)?.[0].length ?? 0) * 2 > cell.length
  );
}

function doubtIn({ header: written, target }: MappedColumn): (cell: string) => boolean {
  const header = spaced(written);
  if (target === 'visible') return (cell) => !isYes(cell) && !isOrdinary(cell) && !/^https?:/.test(cell);
  const isAboutRestriction = mentionsRestriction(header) || isAboutAccess(header) || isAboutPublishing(header);
  if (target !== 'staff_only') return (cell) => isDoubtfulInPublic(cell, isAboutRestriction, /note/.test(target));
  if (mentionsRestriction(header)) return (cell) => !isNo(cell) && !isOrdinary(cell);
  if (isAboutPublishing(header)) return (cell) => !isYes(cell) && !isOrdinary(cell);
  return (cell) =>
    (isAboutRestriction && isNo(cell)) ||
    (cell.length <= LONGEST_REMARK ? soundsRestricted(cell) : DO_NOT_PUBLISH.test(folded(cell)));
}

/** `isSettled` picks the columns that the user, an export or an access rule has already accounted for. */
export function warnOfPossibleRestrictions(
  table: SourceTable,
  mapping: readonly MappedColumn[],
  isSettled: (column: MappedColumn) => boolean,
  plan: ImportPlan,
): void {
  const restricting = [...mapping.entries()].filter(([, { target }]) =>
    RESTRICTION_PURPOSES.some((one) => one === target),
  );
  const open = table.rows.filter(
    ({ cells }) => !restricting.some(([at, { target }]) => restricts(target, cells[at] ?? '')),
  );
  for (const [at, column] of mapping.entries()) {
    const { header, target } = column;
    if (isSettled(column) || (target !== 'visible' && restricting.some(([place]) => place === at))) continue;
    const isDoubtful = doubtIn(column);
    // Most columns repeat a few values.
    const doubted = new Set(
      [...new Set(open.map(({ cells }) => cells[at]))].filter((cell) => cell && isDoubtful(cell)),
    );
    const rows = open.filter(({ cells }) => doubted.has(cells[at]));
    if (!rows[0]) continue;
    plan.report(
      rows[0],
      warning('possible-restriction', {
        text: shorten(rows[0].cells[at] ?? '', 40),
        target,
        rows: rowsInWords(rows, table.file),
        header,
      }),
      header,
    );
  }
}
