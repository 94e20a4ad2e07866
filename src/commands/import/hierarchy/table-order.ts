// The order of the units that a table makes: its own where that is no accident, and else that of their codes.
import { earliest } from '../../../core/dates/archival-date.ts';
import { readDates } from '../../../core/dates/read-dates.ts';
import { spanOfAll } from '../../../core/dates/write-date.ts';
import { codeOrder } from '../../../core/text/code-order.ts';
import { isOpaque } from '../columns/cell-profile.ts';
import { readHeader } from '../columns/read-header.ts';
import { firstRowUnder, type PlannedUnit } from '../planned-unit.ts';
import type { SourceTable } from '../readers/table.ts';
import { claimedText } from '../restrictions/present-units.ts';

/** Fewer dates than this are in order by chance. */
const FEWEST_DATES = 6;
/** In a list that someone arranged, a few codes are out of turn. In search results, about half are. */
const MOST_OUT_OF_TURN = 0.1;

const rowOf = (plannedUnit: PlannedUnit): number => firstRowUnder(plannedUnit)?.number ?? 0;

function outOfTurn<Item>(items: readonly Item[], compare: (a: Item, b: Item) => number): number {
  return items.filter((item, at) => at > 0 && compare(items[at - 1] ?? item, item) > 0).length;
}

function isChronological(children: readonly PlannedUnit[]): boolean {
  const days = children.flatMap((child) => {
    const span = spanOfAll(readDates(claimedText(child, child.level.date) ?? '').dates);
    return span ? [earliest(span.start)] : [];
  });
  return new Set(days).size >= FEWEST_DATES && outOfTurn(days, (a, b) => a - b) === 0;
}

/** Whether the codes make long runs in order, with single ones moved. Pages of results make long runs too, but many at a time. */
function isArranged(codes: readonly string[], compare: (a: string, b: string) => number): boolean {
  const isMoved = (code: string, at: number): boolean =>
    compare(codes[at - 1] ?? code, codes[at + 1] ?? code) <= 0 &&
    (compare(codes[at - 1] ?? code, code) > 0 || compare(code, codes[at + 1] ?? code) > 0);
  const staying = codes.filter((code, at) => !isMoved(code, at));
  return outOfTurn(codes, compare) <= codes.length * MOST_OUT_OF_TURN && outOfTurn(staying, compare) === 0;
}

function orderOf(children: readonly PlannedUnit[], rankColumn: number, isOutline: boolean): PlannedUnit[] | undefined {
  const listed = children.toSorted((a, b) => rowOf(a) - rowOf(b));
  const rank = ({ rows: [row] }: PlannedUnit): number => Number(row?.cells[rankColumn] || NaN);
  if (listed.every((child) => Number.isFinite(rank(child)))) return listed.sort((a, b) => rank(a) - rank(b));
  const coded = listed.filter(({ isProvisional }) => !isProvisional);
  // Named series follow the codes beneath them.
  if (listed.some(({ isProvisional, rows }) => isProvisional && rows.length === 0)) return undefined;
  const codes = coded.map(({ identifier }) => identifier);
  const { compare, isNumbered } = codeOrder(codes);
  if (isOutline || !isNumbered || codes.some(isOpaque) || isArranged(codes, compare) || isChronological(listed))
    return listed;
  const uncoded = listed.filter(({ isProvisional }) => isProvisional);
  return [...coded.sort((a, b) => compare(a.identifier, b.identifier)), ...uncoded];
}

/** An order that the catalogue already has stays, unless this is a sync. `isOutline`: the rows' order makes their tree. */
export function orderChildren(
  parents: Iterable<PlannedUnit>,
  table: SourceTable,
  isOutline: boolean,
  isSync: boolean,
): void {
  const rankColumn = table.headers.findIndex((header) =>
    readHeader(header).senses.some(({ target, isWhole }) => target === 'order' && isWhole),
  );
  for (const parent of parents) {
    const isFromTable = parent.children.every((child) => firstRowUnder(child)?.file === table.file);
    const order =
      isFromTable && parent.children.length > 1 ? orderOf(parent.children, rankColumn, isOutline) : undefined;
    const present = order?.flatMap(({ existing }) => existing ?? []) ?? [];
    const keepsOrder = (parent.existing?.children ?? []).every((unit, at) => present[at] === unit);
    parent.order = isSync || keepsOrder ? order : undefined;
  }
}
