// Finds the records that a table's rows became when only the scheme's own names for columns were understood.
// They have other codes, or lie in another collection, and a row must not make a second one.
import { basename, extname } from 'node:path';
import { isMadeUpCode } from '../../../core/catalogue/address.ts';
import type { Unit } from '../../../core/catalogue/unit.ts';
import { firstText } from '../../../core/catalogue/value.ts';
import type { Level, Scheme } from '../../../core/schemes/scheme.ts';
import { groupBy } from '../../../core/text/group-by.ts';
import { codedIn, type Coded } from '../../../gate/unit-codes.ts';
import { Columns } from '../columns/columns.ts';
import type { ImportPlan } from '../plan.ts';
import type { SourceTable } from '../readers/table.ts';
import { slugOf } from './default-collection.ts';
import { restrictingIn, withCodes, type CodedOutline } from './row-codes.ts';
import { outlinesOf } from './reference-codes.ts';
import { Outliner } from './row-outline.ts';

export interface EarlierReading {
  /** The table with no header row left out, and no cell changed. */
  readonly table: SourceTable;
  readonly map: ReadonlyMap<string, string>;
}

const referenceOf = ({ values }: Unit): string | undefined => firstText(values, 'identifier');

/** By the code that each row has now. `codeHeaders` are those of the columns that now give it. */
export function earlierRecords(
  outlines: readonly CodedOutline[],
  codeHeaders: readonly string[],
  { table, map }: EarlierReading,
  { scheme, own }: { readonly scheme: Scheme; readonly own: Level },
  plan: ImportPlan,
): Map<string, Coded> {
  const all = plan.present.filter(({ top }) => !top.scheme.numbered).flatMap(({ slug, top }) => codedIn(slug, top));
  const byIdentifier = groupBy(all, ({ unit }) => unit.identifier);
  const keptCode = ({ staffOnly }: Unit): string | undefined =>
    staffOnly.find(([name]) => codeHeaders.includes(name))?.[1][0];
  const byOtherCode = groupBy(all, ({ unit }) =>
    referenceOf(unit) === unit.identifier ? keptCode(unit) : referenceOf(unit),
  );
  const columns = new Columns(table, map);
  const earlier = withCodes(
    outlinesOf(new Outliner(scheme, own, columns, table.rows), table.rows),
    restrictingIn(columns, scheme, own),
    byIdentifier,
  );
  const earlierCodes = new Map(earlier.map(({ row, identifier }) => [row.number, identifier]));
  const candidates = outlines.map(({ row, identifier, reference = identifier }) => {
    const code = earlierCodes.get(row.number) ?? '';
    const hasOwnCode = ({ unit }: Coded): boolean =>
      referenceOf(unit) === reference || unit.staffOnly.some(([, texts]) => texts.includes(reference));
    const isSure = isMadeUpCode(code) || isMadeUpCode(reference);
    const sameCode = (byIdentifier.get(code) ?? []).filter((one) => isSure || hasOwnCode(one));
    const others = byOtherCode.get(reference) ?? [];
    return { identifier, found: [...sameCode, ...(others.length === 1 && reference === identifier ? others : [])] };
  });
  // Any other table may have the same title or number, so the collection must be plainly this table's.
  const counts = groupBy(
    candidates.flatMap(({ found }) => [...new Set(found.map(({ slug }) => slug))]),
    (slug) => slug,
  );
  const namesake = slugOf(basename(table.file, extname(table.file)));
  const hasPaths = earlier.some(({ steps }) => steps.length > 0);
  const isOurs = ({ slug, unit }: Coded): boolean =>
    slug === namesake ||
    (counts.get(slug)?.length ?? 0) * 2 > outlines.length ||
    (hasPaths && isMadeUpCode(unit.identifier));
  const stillCoded = new Set(outlines.map(({ identifier }) => identifier));
  const repeated = new Set(
    [...groupBy(outlines, ({ identifier }) => identifier)].flatMap(([code, rows]) =>
      rows.length > 1 && (byIdentifier.get(code)?.length ?? 0) > 1 ? [code] : [],
    ),
  );
  const taken = new Set<Unit>();
  const records = new Map<string, Coded>();
  for (const { identifier, found } of candidates) {
    const isFree = ({ unit }: Coded): boolean =>
      !taken.has(unit) &&
      (unit.identifier === identifier || !stillCoded.has(unit.identifier) || !isMadeUpCode(unit.identifier));
    const record = records.has(identifier) ? undefined : found.find((one) => isOurs(one) && isFree(one));
    const hasOwnRecord = byIdentifier
      .get(identifier)
      ?.some(
        (one) =>
          one.slug === record?.slug &&
          one !== record &&
          !taken.has(one.unit) &&
          keptCode(one.unit) === undefined &&
          referenceOf(one.unit) === identifier,
      );
    // Rows in several collections may share a code, and each then finds its own record by its place.
    const isShared = record?.unit.identifier === identifier && repeated.has(identifier);
    if (!record || hasOwnRecord || isShared) continue;
    taken.add(record.unit);
    records.set(identifier, record);
  }
  return records;
}
