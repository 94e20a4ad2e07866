// The header and the rows of a table, for CSV and XLSX alike.
import { EMBARGO_KEYS } from '../../../core/catalogue/restrictions/embargo.ts';
import { isGroup, type Value } from '../../../core/catalogue/value.ts';
import { publicUrl, unitFolder } from '../../../view/addresses.ts';
import { unitsInOrder, type PublishedUnit } from '../../../view/view.ts';
import { mergeOrder } from '../../../core/text/merge-order.ts';
import type { ExportContext } from '../export-context.ts';
import { sharedByFormats } from '../shared-results.ts';
import {
  cellsOf,
  columnsOf,
  PLACING_COLUMNS,
  REVISION_COLUMN,
  revisionOf,
  STAFF_COLUMNS,
  STAFF_ONLY_PREFIX,
  URL_COLUMN,
} from './cells.ts';

/** Excel cuts a cell at 32,767 characters, so a longer one goes on in the columns `scope+2`, `scope+3`. */
const LONGEST_CELL = 32_000;
export const CONTINUED = /^(.+)\+(\d+)$/;

/** Cut between two letters, since cells are trimmed when they are read. */
function piecesOf(cell: string): string[] {
  if (cell.length <= LONGEST_CELL) return [cell];
  const letters = [...cell.slice(0, LONGEST_CELL).matchAll(/(?<=[\p{L}\p{N}])\p{L}/gu)];
  const cut = letters.at(-1)?.index ?? LONGEST_CELL;
  return [cell.slice(0, cut), ...piecesOf(cell.slice(cut))];
}

const lengthOf = (values: readonly Value[]): number =>
  values.reduce(
    (sum, value) =>
      sum +
      20 +
      (isGroup(value) ? lengthOf([...value.parts.values()].flat()) : typeof value === 'string' ? value.length : 200),
    0,
  );

function mayBeLong({ values, staffOnly }: PublishedUnit): boolean {
  for (const own of values.values()) if (lengthOf(own) > LONGEST_CELL / 6) return true;
  return staffOnly.some(([, texts]) => lengthOf(texts) > LONGEST_CELL / 6);
}

/** How many columns each of the long ones needs. */
function widthsOf(units: readonly PublishedUnit[]): Map<string, number> {
  const widths = new Map<string, number>();
  for (const unit of units) {
    if (!mayBeLong(unit)) continue;
    for (const [column, cell] of cellsOf(unit))
      widths.set(column, Math.max(widths.get(column) ?? 1, piecesOf(cell).length));
  }
  return widths;
}

function columnsFor({ view }: ExportContext, units: readonly PublishedUnit[]): string[] {
  const levels = [...new Set(units.map(({ level }) => level))];
  const fields = mergeOrder(levels.toReversed().map((level) => level.fields.flatMap(columnsOf)));
  const kept = new Set(units.flatMap(({ staffOnly }) => staffOnly.map(([name]) => STAFF_ONLY_PREFIX + name)));
  const leading = [
    'identifier',
    'level',
    ...levels.map(({ title }) => title).sort((a, b) => Number(b === 'title') - Number(a === 'title')),
  ];
  const isFree = levels.some(({ scheme }) => !scheme.numbered);
  return [
    ...new Set([
      ...leading,
      ...(view.audience === 'staff'
        ? STAFF_COLUMNS
        : units.some(({ authorities }) => authorities.length > 0)
          ? ['authorities']
          : []),
      ...EMBARGO_KEYS.filter((key) => units.some(({ embargoes }) => embargoes?.[key] !== undefined)),
      ...fields,
      ...kept,
      ...(publicUrl(view.settings.base_url, '') === undefined ? [] : [URL_COLUMN]),
      ...PLACING_COLUMNS.filter((column) => isFree || column !== 'unit_key'),
      REVISION_COLUMN,
    ]),
  ];
}

export interface ExportTable {
  readonly header: readonly string[];
  readonly rowOf: (context: ExportContext, unit: PublishedUnit) => readonly string[];
}

function layOut(context: ExportContext, units: readonly PublishedUnit[]): ExportTable {
  const widths = widthsOf(units);
  const columns = columnsFor(context, units);
  const spread = (column: string, fill: (at: number) => string): string[] =>
    Array.from({ length: widths.get(column) ?? 1 }, (_, at) => fill(at));
  const rowOf = ({ view }: ExportContext, unit: PublishedUnit): string[] => {
    const cells = cellsOf(unit);
    cells.set(REVISION_COLUMN, revisionOf(cells));
    cells.set(URL_COLUMN, publicUrl(view.settings.base_url, unitFolder(unit)) ?? '');
    const row: string[] = [];
    for (const column of columns) {
      const cell = cells.get(column) ?? '';
      const pieces = (widths.get(column) ?? 1) === 1 ? undefined : piecesOf(cell);
      if (pieces) row.push(...spread(column, (at) => pieces[at] ?? ''));
      else row.push(cell);
    }
    return row;
  };
  return {
    rowOf: sharedByFormats(rowOf),
    header: columns.flatMap((column) => spread(column, (at) => (at === 0 ? column : `${column}+${at + 1}`))),
  };
}

const tables = new WeakMap<PublishedUnit, ExportTable>();

export function tableOf(context: ExportContext, tops: readonly PublishedUnit[]): ExportTable {
  const only = tops.length === 1 ? tops[0] : undefined;
  const table = (only && tables.get(only)) ?? layOut(context, unitsInOrder(tops));
  if (only) tables.set(only, table);
  return table;
}
