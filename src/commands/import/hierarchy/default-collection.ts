// The collection for the rows of a table that name none: the one that an earlier import of the table made, if any.
import { addressOf } from '../../../core/catalogue/address.ts';
import type { Unit } from '../../../core/catalogue/unit.ts';
import { firstText } from '../../../core/catalogue/value.ts';
import type { CodedOutline, Restricting } from './row-codes.ts';

/** A collection's units, the top one first. */
export type CollectionUnits = readonly [top: Unit, ...below: Unit[]];

export const slugOf = (name: string): string => addressOf(name).toLowerCase();

interface DescribedTable {
  /** Its file's name, without the extension. */
  readonly name: string;
  readonly outlines: readonly CodedOutline[];
  /** The first row with each code. */
  readonly byCode: ReadonlyMap<string, CodedOutline>;
  readonly titleKey: string;
  readonly withholds: Restricting['withholds'];
}

/** Gives its top unit's identifier. */
export function defaultCollectionFor(table: DescribedTable, present: readonly CollectionUnits[]): string {
  const { name, outlines, byCode, titleKey, withholds } = table;
  const isNamesake = ([top]: CollectionUnits): boolean => top.identifier === slugOf(name);
  // A table that was saved again under another name still belongs to its collection.
  const isSame = ({ identifier, values }: Unit): boolean =>
    byCode.has(identifier) && byCode.get(identifier)?.title === firstText(values, titleKey);
  const hasMostRows = (units: CollectionUnits): boolean => units.filter(isSame).length * 2 > outlines.length;
  // A list of restrictions may give a row that withholds another title, or give no titles at all.
  const openRows = new Map(outlines.filter(({ row }) => !withholds(row)).map((one) => [one.identifier, one]));
  const isOpenAndSame = (unit: Unit): boolean =>
    openRows.has(unit.identifier) && (isSame(unit) || openRows.get(unit.identifier)?.title === undefined);
  const hasMostOpenRows = (units: CollectionUnits): boolean =>
    openRows.size < outlines.length && units.filter(isOpenAndSame).length * 2 > openRows.size;
  const earlier = present.find(isNamesake) ?? present.find(hasMostRows) ?? present.find(hasMostOpenRows);
  return earlier?.[0].identifier ?? slugOf(name);
}
