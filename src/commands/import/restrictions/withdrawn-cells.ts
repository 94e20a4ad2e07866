// The cells that a switch or a mapping keeps from the public.
import { NEVER } from '../../../core/catalogue/restrictions/restriction.ts';
import { isGroup, showValue, type Value } from '../../../core/catalogue/value.ts';
import type { Field } from '../../../core/schemes/scheme.ts';
import type { Meaning } from '../columns/columns.ts';
import type { PlannedUnit } from '../planned-unit.ts';
import { canonicalValues, valuesFrom } from '../canonical-value.ts';
import type { SourceRow } from '../readers/table.ts';
import { closes, restrictUntil } from './planned-access.ts';
import { switchedOff, type Switch } from './switches.ts';

const NOTHING_OFF = { off: new Set<number>(), withholdsRecord: false };

const isLink = (meaning: Meaning): meaning is Meaning & { kind: 'field' } =>
  meaning.kind === 'field' && meaning.field.role === 'link';

function hasImages({ existing }: PlannedUnit): boolean {
  if (!existing) return false;
  return (
    existing.level.scans !== undefined ||
    existing.level.fields.some(({ role, key }) => role === 'link' && existing.values.has(key))
  );
}

/** Gives the columns that are turned off. A row cannot be shown without what names or places it, so that withholds it. */
export function obeySwitches(
  plannedUnit: PlannedUnit,
  row: SourceRow,
  switches: readonly Switch[],
  meanings: readonly Meaning[],
): { off: ReadonlySet<number>; withholdsRecord: boolean } {
  const governed = switchedOff(switches, row);
  if (governed.length === 0) return NOTHING_OFF;
  const filled = [...meanings.entries()].filter(([column]) => row.cells[column]);
  const links = filled.filter(([, meaning]) => isLink(meaning));
  const areFilesOff = governed.includes('files') || links.some(([column]) => governed.includes(column));
  // The scans may be named by the record, or by the scheme's rule, and not by any cell.
  const meansScans = links.length === 0 && (!meanings.some(isLink) || hasImages(plannedUnit));
  if (governed.includes('files') && meansScans) restrictUntil(plannedUnit, 'images', NEVER, row);
  const off = new Set<number>();
  let withholdsRecord = false;
  for (const [column, meaning] of filled) {
    const isGoverned =
      governed.includes(column) ||
      (areFilesOff && isLink(meaning) && (governed.includes('files') || meaning.path.length > 0));
    if (!isGoverned) continue;
    if (meaning.kind !== 'field') withholdsRecord ||= meaning.kind === 'path' || meaning.kind === 'parent';
    else if (['identifier', 'number', (meaning.level ?? plannedUnit.level).title].includes(meaning.field.key))
      withholdsRecord = true;
    else if (!closes(plannedUnit, meaning.field, row.cells[column] ?? '')) off.add(column);
  }
  return { off, withholdsRecord };
}

const partsOf = (value: Value): readonly Value[] => (isGroup(value) ? [...value.parts.values()].flat() : [value]);

function holdsCell(field: Field, present: readonly Value[], text: string): boolean {
  const given = valuesFrom(field, text)
    .flatMap(partsOf)
    .map((value) => canonicalValues([value]));
  const held = present.flatMap(partsOf).map((value) => canonicalValues([value]));
  return given.length > 0 && given.every((sense) => held.includes(sense));
}

/** An earlier import may have published the cell, under its header or by a mapping, in a field that this one leaves alone. */
export function takeBack(plannedUnit: PlannedUnit, row: SourceRow, header: string, text: string): void {
  const { existing } = plannedUnit;
  if (!existing) return;
  const named = existing.level.targets.get(header)?.field;
  for (const field of existing.level.fields) {
    const present = existing.values.get(field.key);
    if (!present || field.staff || [...plannedUnit.claims.keys()].some(({ key }) => key === field.key)) continue;
    // Under another header, a date, a code or a listed term is the same only by chance.
    const isChance =
      field.type === 'date' || field.vocabulary !== undefined || ['identifier', 'number', 'level'].includes(field.key);
    const isSupplied = field.fixed !== undefined || present.every((value) => showValue(value) === field.default);
    if (field.key !== named?.key && (isChance || isSupplied || /^\d*$/.test(text))) continue;
    if (holdsCell(field, present, text))
      plannedUnit.cleared.set(field, { value: '', row, isOwn: true, isWithheld: false });
  }
}
