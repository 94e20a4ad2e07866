// A unit as one row of a table, in a form that an import reads back exactly.
import { addressOf, shortHash } from '../../../core/catalogue/address.ts';
import { splitValues } from '../../../core/catalogue/split-values.ts';
import { firstText, isDate, isGroup, type Value } from '../../../core/catalogue/value.ts';
import { writeDate } from '../../../core/dates/write-date.ts';
import type { PublishedField, PublishedUnit } from '../../../view/view.ts';

/** The columns that are no field. A field's is its key, and a part's is `field.part`. */
export const PLACING_COLUMNS = ['collection', 'scheme', 'parent', 'level', 'unit_key', 'address'] as const;
export const STAFF_COLUMNS = ['audience', 'withheld', 'authorities'] as const;
export const STAFF_ONLY_PREFIX = 'staff_only.';
export const URL_COLUMN = 'url';
export const REVISION_COLUMN = 'revision';

/** What one column holds of one value: a text, or several where a part of a group repeats. */
export type CellValue = string | readonly string[];

function parsedList(cell: string): CellValue[] | undefined {
  if (!/^\[["[]/.test(cell)) return undefined;
  try {
    const list: unknown = JSON.parse(cell);
    const isText = (item: unknown): boolean => typeof item === 'string';
    return Array.isArray(list) && list.flat().every(isText) ? (list as CellValue[]) : undefined;
  } catch {
    return undefined;
  }
}

/** Values stand a line each. Where lines would be misread, the cell is a JSON list. */
function writeCell(entries: readonly CellValue[], takesSeveral: boolean, wouldSplit = false): string {
  if (entries.every(({ length }) => length === 0)) return '';
  const lines = entries.join('\n');
  const isPlain = (entry: CellValue): boolean =>
    typeof entry === 'string' && entry !== '' && !(takesSeveral && entry.includes('\n'));
  return entries.every(isPlain) && !wouldSplit && !parsedList(lines) ? lines : JSON.stringify(entries);
}

/** The inverse of `writeCell`. `isExact` says that the entries are not to be split any further. */
export function readCell(cell: string, takesSeveral: boolean): { entries: CellValue[]; isExact: boolean } {
  const list = parsedList(cell);
  if (list) return { entries: list, isExact: true };
  const entries = takesSeveral ? cell.split('\n').map((line) => line.trim()) : [cell];
  return { entries, isExact: entries.length > 1 };
}

const textOf = (value: Value): string => (typeof value === 'string' ? value : isDate(value) ? writeDate(value) : '');

export const columnsOf = ({
  key,
  parts,
}: Pick<PublishedField, 'key'> & { parts: readonly { key: string }[] }): string[] =>
  parts.length === 0 ? [key] : parts.map((part) => `${key}.${part.key}`);

function addField(field: PublishedField, values: readonly Value[], into: Map<string, string>): void {
  const [only] = values;
  // By far the commonest case.
  if (!field.repeatable && values.length === 1 && typeof only === 'string' && !only.startsWith('['))
    into.set(field.key, only);
  else if (field.parts.length === 0) {
    const wouldSplit =
      field.repeatable && values.length === 1 && typeof only === 'string' && splitValues(only, field).length > 1;
    into.set(field.key, writeCell(values.map(textOf), field.repeatable, wouldSplit));
  }
  for (const { key } of field.parts) {
    const entries = values.filter(isGroup).map(({ parts, filled }): CellValue => {
      const texts = filled?.includes(key) ? [] : (parts.get(key) ?? []).map(textOf);
      return texts.length > 1 ? texts : texts.join('');
    });
    into.set(`${field.key}.${key}`, writeCell(entries, field.repeatable));
  }
}

/** By column, without the empty ones, or what an authority or the unit's children supplied. */
export function cellsOf(unit: PublishedUnit): Map<string, string> {
  const { level, values, parent, identifier, address } = unit;
  const cells = new Map<string, string>();
  for (const field of level.fields) {
    const own = values.get(field.key);
    if (own && !unit.gathered.includes(field.key)) addField(field, own, cells);
  }
  const others: Record<(typeof PLACING_COLUMNS)[number] | (typeof STAFF_COLUMNS)[number], string | undefined> = {
    collection: unit.collection,
    scheme: level.scheme.name,
    parent: parent?.identifier,
    level: level.scheme.numbered ? level.key : firstText(values, 'level'),
    unit_key: identifier === unit.reference ? undefined : identifier,
    address: !parent || address === addressOf(identifier) ? undefined : address,
    audience: unit.audience,
    authorities: unit.authorities.join('; '),
    withheld: unit.internal ? 'yes' : undefined,
  };
  for (const column in others) cells.set(column, others[column as keyof typeof others] ?? '');
  for (const [key, text] of Object.entries(unit.embargoes ?? {})) cells.set(key, text);
  for (const [name, texts] of unit.staffOnly)
    cells.set(
      STAFF_ONLY_PREFIX + name,
      writeCell(
        texts.map((text) => text.trim()),
        true,
      ),
    );
  for (const [column, text] of cells) if (text === '') cells.delete(column);
  return cells;
}

/** Lets an import tell a row that was edited from a record that has changed since the export. */
export function revisionOf(cells: ReadonlyMap<string, string>): string {
  const filled = [...cells].filter(
    ([column, text]) => text !== '' && column !== URL_COLUMN && column !== REVISION_COLUMN,
  );
  return `r${shortHash(JSON.stringify(filled.sort(([a], [b]) => (a < b ? -1 : 1))))}`;
}
