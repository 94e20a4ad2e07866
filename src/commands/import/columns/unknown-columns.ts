// `--publish-unknown`: the columns that mean nothing are published under their own headers, unless they sound private.
import { message } from '../../../i18n/message.ts';
import type { Level, Scheme } from '../../../core/schemes/scheme.ts';
import type { SourceTable } from '../readers/table.ts';
import { isAboutAccess, isAboutPublishing, soundsRestricted, spaced } from '../restrictions/words.ts';
import { CellProfile, looksPersonal } from './cell-profile.ts';
import type { Columns, Guess } from './columns.ts';
import { readingAt } from './guess-columns.ts';

const LONGEST_REMARK = 60;

function soundsPrivate(table: SourceTable, column: number): boolean {
  const header = spaced(table.headers[column] ?? '');
  if (readingAt(table, column).isPrivate || isAboutAccess(header) || isAboutPublishing(header)) return true;
  const isTelling = (cell: string): boolean =>
    looksPersonal(cell) || (cell.length <= LONGEST_REMARK && soundsRestricted(cell));
  return [...new Set(new CellProfile(table, column).cells)].some(isTelling);
}

/** Adds to the guesses: why an unknown column stays with staff, and with `publishes`, the field for the others. */
export function withUnknownColumns(
  table: SourceTable,
  columns: Columns,
  { scheme, own }: { readonly scheme: Scheme; readonly own: Level },
  publishes: boolean,
): Map<number, Guess> {
  const guesses = new Map(columns.guesses);
  const field = publishes ? own.fields.find(({ role }) => role === 'labelled') : undefined;
  for (const [column, { kind }] of columns.at(scheme, own).entries()) {
    const isSwitch = columns.switches.some((one) => one.column === column);
    const isMarked = /^(_|staff_only)/.test(table.headers[column] ?? '');
    if (kind !== 'staff_only' || isSwitch || isMarked || columns.isChosen(column)) continue;
    if (field ? soundsPrivate(table, column) : readingAt(table, column).isPrivate)
      guesses.set(column, { target: 'staff_only', rank: 0, reason: message('column.reason.private') });
    else if (field) guesses.set(column, { target: field.key, rank: 0, reason: message('column.reason.flag') });
  }
  return guesses;
}
