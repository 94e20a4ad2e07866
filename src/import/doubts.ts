// Words that may be meant to restrict, in a place where they restrict nothing. Only the archivist can tell, so they warn.
import { readAudience } from '../catalogue/audience.ts';
import { warning } from '../problems/problem.ts';
import { shorten } from '../text/shorten.ts';
import { isNo, isYes, withholds } from './headers.ts';
import type { MappedColumn } from './mapping.ts';
import { rowList, type Plan } from './plan.ts';
import type { Table } from './table.ts';

const PLEA =
  /\b(do not|don['’]t|not to be|not for) (publish|publicat|release|the public)|\b(staff|internal)( use)? only\b|[勿不](可|得|宜|予|對外|对外)?(公開|公开|上網|上网)|非公開|限內部|限内部/i;
const CLOSED_WORD =
  /^(confidential|secret|top secret|embargoed|suppressed|unpublished|withheld|sensitive|(極|絕對|极|绝)?[機机秘]?密|保密|草稿|不开放|限阅)$/i;
const CLOSING_HEADER =
  /restrict|embargo|confiden|sensitiv|suppress|closure|closed|privacy|staff only|密等|密级|[機机保]密|限制|限閱|隱私|隐私/i;
const OPENING_HEADER = /\bpublish\b|\bpublic\b|公開|公开|開放|开放/i;
const ORDINARY = /^(n\/?a|[-–—]|normal|unrestricted)$|^(普通|一般|[無无])|已解密|註銷密等/i;
/** A longer cell is prose about the records, and no instruction. */
const LONGEST_PLEA = 40;

/** Whether a remark, such as a comment or a sheet's name, sounds like a restriction. */
export const soundsRestricted = (text: string): boolean =>
  PLEA.test(text) || CLOSED_WORD.test(text) || readAudience(text) === 'staff' || /\b(restricted|embargo)/i.test(text);

function doubtIn(header: string, isKept: boolean): (cell: string) => boolean {
  // A public field may well say "Closed" of the originals, or have a title with such words in it.
  if (!isKept) return (cell) => cell.length <= LONGEST_PLEA && (PLEA.exec(cell)?.[0].length ?? 0) * 2 > cell.length;
  const isOpen = (cell: string): boolean => ORDINARY.test(cell) || readAudience(cell) === 'public';
  if (CLOSING_HEADER.test(header)) return (cell) => !isNo(cell) && !isOpen(cell);
  if (OPENING_HEADER.test(header)) return (cell) => !isYes(cell) && !isOpen(cell);
  return (cell) => PLEA.test(cell) || (cell.length <= LONGEST_PLEA && soundsRestricted(cell));
}

/** `isSettled` picks the columns that the user, an export or an access rule has already accounted for. */
export function reportDoubts(
  table: Table,
  mapping: readonly MappedColumn[],
  isSettled: (column: MappedColumn) => boolean,
  plan: Plan,
): void {
  const open = table.rows.filter(({ cells }) => !mapping.some(({ target }, at) => withholds(target, cells[at] ?? '')));
  for (const [at, column] of mapping.entries()) {
    const { header, target } = column;
    if (isSettled(column) || ['audience', 'published', 'withheld'].includes(target)) continue;
    const isDoubtful = doubtIn(header, target === 'staff_only');
    const rows = open.filter(({ cells }) => cells[at] && isDoubtful(cells[at]));
    if (!rows[0]) continue;
    const cause = `"${shorten(rows[0].cells[at] ?? '', 40)}" may be a restriction, but this column withholds nothing, in ${rowList(rows, table.file)}.`;
    const fix = `To withhold a row, write yes in a column "Withheld" and import again. If all is well, "${header}: ${target}" in a file for --map ends this warning.`;
    plan.report(rows[0], warning(cause, fix), header);
  }
}
