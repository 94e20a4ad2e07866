// A row that withholds, and has the identifier of a record, withholds that record: whatever its title, and wherever the
// row itself was placed.
import { listOf } from '../../../i18n/message.ts';
import { NEVER } from '../../../core/catalogue/restrictions/restriction.ts';
import type { Unit } from '../../../core/catalogue/unit.ts';
import { firstText } from '../../../core/catalogue/value.ts';
import { error, warning } from '../../../core/problems/problem.ts';
import { today } from '../../../storage/read/clock.ts';
import { groupBy } from '../../../core/text/group-by.ts';
import { looseCode } from '../../../core/text/loose-code.ts';
import type { PlannedUnit } from '../planned-unit.ts';
import type { ImportPlan } from '../plan.ts';
import { segmentCount } from '../hierarchy/reference-codes.ts';
import { canonicalValue, canonicalValues } from '../canonical-value.ts';
import { otherValueName, plainText } from '../write/resolve-conflicts.ts';
import type { SourceRow } from '../readers/table.ts';
import { closedInWords, isWithheld, plannedAccess, restrictUntil, statedAccess } from './planned-access.ts';
import { claimedText, titleIn, titleKeyOf, type PresentUnit } from './present-units.ts';

/** A record that a row may mean: one in the catalogue, or one that another file of this import makes. */
interface Candidate {
  readonly slug: string;
  readonly topCode: string;
  readonly name: string;
  readonly title: string;
  readonly codes: readonly string[];
  readonly unit?: Unit;
  readonly opens: () => number;
  readonly plannedUnit: () => PlannedUnit | undefined;
}

/** Where the names are kept of the units that a merged row put itself under. */
const OTHER_PLACE = 'path (other value)';

const topOf = (plannedUnit: PlannedUnit): PlannedUnit => (plannedUnit.parent ? topOf(plannedUnit.parent) : plannedUnit);
const isBareNumber = (code: string): boolean => !/\p{L}/u.test(code) && code.replace(/\D/g, '').length < 8;
/** Such as `MS 12/3`. Any collection may have a `12`, a `1.2` or a `Series 1`. */
export const isDistinctive = (code: string): boolean =>
  !isBareNumber(code) && (segmentCount(code) > 1 || !/\p{L}/u.test(code));

/** Its reference code, unless the import made one up. */
export const takedownCodeOf = (plannedUnit: PlannedUnit): string | undefined =>
  plannedUnit.isKeyed
    ? claimedText(plannedUnit, 'identifier')
    : plannedUnit.isProvisional
      ? undefined
      : plannedUnit.identifier;

function candidatesIn(
  present: readonly PresentUnit[],
  plannedUnits: readonly PlannedUnit[],
  plan: ImportPlan,
): Candidate[] {
  const stored = present.map((one): Candidate => {
    const { slug, top, unit, access } = one;
    const codes = [unit.identifier, firstText(unit.values, 'identifier') ?? unit.identifier, ...unit.formerIdentifiers];
    const plannedUnit = (): PlannedUnit | undefined => plan.plannedUnitOf(one);
    return {
      slug,
      unit,
      codes,
      plannedUnit,
      topCode: top.identifier,
      name: unit.file,
      title: titleKeyOf(unit),
      opens: () => access.record,
    };
  });
  const made = plannedUnits.flatMap((plannedUnit): Candidate[] => {
    const [row] = plannedUnit.rows;
    const code = takedownCodeOf(plannedUnit);
    if (plannedUnit.existing || !row || code === undefined || isWithheld(plannedUnit)) return [];
    const { name: slug, identifier: topCode } = topOf(plannedUnit);
    const name = `row ${row.number} of ${row.file}`;
    return [
      {
        slug,
        topCode,
        name,
        title: titleIn(plannedUnit),
        codes: [code],
        plannedUnit: () => plannedUnit,
        opens: () => plannedAccess(plannedUnit).record,
      },
    ];
  });
  return [...stored, ...made];
}

/** What is known of the rows that one file puts in one collection. */
interface RowsInCollection {
  hasOpenRows: boolean;
  /** Some of those describe records that it has, so the source is plainly this collection's. */
  isKnown: boolean;
}

class Takedowns {
  readonly #plan: ImportPlan;
  readonly #byCode: ReadonlyMap<string, readonly { readonly candidate: Candidate }[]>;
  readonly #described: ReadonlySet<Unit | undefined>;
  readonly #rowsByCollection = new Map<string, RowsInCollection>();

  constructor(plan: ImportPlan, plannedUnits: readonly PlannedUnit[], present: readonly PresentUnit[]) {
    this.#plan = plan;
    const coded = candidatesIn(present, plannedUnits, plan).flatMap((candidate) =>
      [...new Set(candidate.codes.map(looseCode))].map((code) => ({ code, candidate })),
    );
    this.#byCode = groupBy(coded, ({ code }) => code);
    this.#described = new Set(plannedUnits.filter(({ rows }) => rows.length > 0).map(({ existing }) => existing));
    for (const plannedUnit of plannedUnits)
      for (const row of plannedUnit.rows.length > 0 && statedAccess(plannedUnit).record <= today()
        ? plannedUnit.rows
        : []) {
        const otherRows = this.#rowsBeside(plannedUnit, row);
        otherRows.hasOpenRows ||= plannedUnit.parent !== undefined && !isWithheld(plannedUnit);
        otherRows.isKnown ||= plannedUnit.existing !== undefined;
      }
  }

  #rowsBeside(plannedUnit: PlannedUnit, { file }: SourceRow): RowsInCollection {
    const key = `${topOf(plannedUnit).name}\n${file}`;
    const otherRows = this.#rowsByCollection.get(key) ?? { hasOpenRows: false, isKnown: false };
    this.#rowsByCollection.set(key, otherRows);
    return otherRows;
  }

  #candidates(plannedUnit: PlannedUnit, row: SourceRow, code: string, isLoose: boolean): Candidate[] {
    const top = topOf(plannedUnit);
    const { hasOpenRows } = this.#rowsBeside(plannedUnit, row);
    const isOwnWord = statedAccess(plannedUnit).record > today();
    const mayBeMeant = ({ slug, topCode, title, unit }: Candidate): boolean => {
      const hasOwnRow = !unit || this.#described.has(unit);
      if (hasOwnRow && (slug === top.name || hasOpenRows)) return false;
      const isSameTitle = title === titleIn(plannedUnit);
      if (isLoose) return isOwnWord || isSameTitle || !isBareNumber(code);
      // In its own collection, a code that several components share names none of them.
      if (slug === top.name) return !plannedUnit.isKeyed;
      if (topCode === top.identifier || isDistinctive(code)) return !plannedUnit.isKeyed || isSameTitle;
      return row.cells.length > 0 && !isBareNumber(code) && (isSameTitle || !hasOpenRows);
    };
    const all = (this.#byCode.get(looseCode(code)) ?? []).map(({ candidate }) => candidate).filter(mayBeMeant);
    const exact = all.filter(({ codes }) => codes.includes(code));
    return exact.length > 0 ? exact : all;
  }

  /** The row makes no record of its own. What else it says is kept for staff in the one that it means. */
  #merge(plannedUnit: PlannedUnit, row: SourceRow, target: PlannedUnit): void {
    plannedUnit.keepRemarks();
    for (const [name, texts] of plannedUnit.staffOnly) for (const text of texts) target.keep(name, text);
    for (const [field, claims] of plannedUnit.claims)
      for (const { value } of claims) {
        const present = target.existing?.values.get(field.key);
        const isSame =
          canonicalValue(field, value) === canonicalValues(present) ||
          plainText(value) === claimedText(target, field.key);
        if (!isSame) target.keep(otherValueName(field), plainText(value));
      }
    if (target.rows.length === 0) target.rows.push(row);
    const { name: slug } = topOf(plannedUnit);
    for (let spent: PlannedUnit | undefined = plannedUnit; spent; spent = spent.parent) {
      const isNeeded =
        spent.existing ||
        spent.children.length > 0 ||
        (spent !== plannedUnit && spent.rows.length > 0 && !spent.isNamedAfterFile);
      if (isNeeded) break;
      if (spent !== plannedUnit && !spent.isNamedAfterFile)
        target.keep(OTHER_PLACE, claimedText(spent, spent.level.title) ?? spent.identifier);
      if (spent.parent) this.#plan.collections.get(slug)?.remove(spent);
      else this.#plan.collections.delete(slug);
    }
  }

  apply(plannedUnit: PlannedUnit, row: SourceRow, code: string): void {
    const otherRows = this.#rowsBeside(plannedUnit, row);
    const isLoose = this.#plan.looseRows.has(row) && !otherRows.isKnown;
    // A row that found its record needs no other, unless that was only the first of several, or a closed copy.
    if (plannedUnit.existing && !isLoose) return;
    const top = topOf(plannedUnit);
    if (plannedUnit.existing && top.isNamedAfterFile && !isWithheld(top)) return;
    const { record: opens, images } = plannedAccess(plannedUnit);
    const candidates = this.#candidates(plannedUnit, row, code, isLoose);
    const open = candidates.filter((candidate) => candidate.opens() < opens);
    const rivals = [
      ...(plannedUnit.existing && !isWithheld(top) ? [plannedUnit.existing.file] : []),
      ...candidates.map(({ name }) => name),
    ];
    if (rivals.length > 1 && open.length > 0) {
      const severity = isLoose || isDistinctive(code) ? error : warning;
      return this.#plan.report(row, severity('ambiguous-takedown', { code, rivals: listOf(rivals) }));
    }
    const [candidate] = candidates;
    const target = rivals.length === candidates.length && candidate?.plannedUnit();
    if (!candidate || !target) return;
    const isChanged = restrictUntil(target, 'record', opens, row);
    if (images !== NEVER) restrictUntil(target, 'images', images, row);
    // A table that numbers its own rows from 1 describes other things than the catalogue's 1, 2 and 3.
    const isOwnNumbering = otherRows.hasOpenRows && isBareNumber(code);
    const isSame = (isLoose && !isOwnNumbering) || [candidate.title, ''].includes(titleIn(plannedUnit));
    // A table that gives one code two places means two units.
    const isInSameTable = !target.existing && target.rows.some(({ file }) => file === row.file);
    const isMerged = isSame && !isInSameTable && !plannedUnit.existing && plannedUnit.children.length === 0;
    if (isMerged) this.#merge(plannedUnit, row, target);
    if (!isChanged) return;
    this.#plan.report(
      row,
      warning('row-withholds-record', { code, name: candidate.name, closure: closedInWords(opens), isMerged }),
    );
  }
}

/** `exempt` are rows that are withheld for what their table is, and say nothing of any record. */
export function applyTakedowns(
  plan: ImportPlan,
  present: readonly PresentUnit[],
  exempt: ReadonlySet<SourceRow>,
): void {
  const { plannedUnits } = plan;
  const closing = plannedUnits.flatMap((plannedUnit) => {
    const [row] = plannedUnit.rows;
    const code = takedownCodeOf(plannedUnit);
    if (!row || code === undefined || exempt.has(row)) return [];
    return (plannedUnit.existing ? statedAccess(plannedUnit).record > today() : isWithheld(plannedUnit))
      ? [{ plannedUnit, row, code }]
      : [];
  });
  if (closing.length === 0) return;
  const takedowns = new Takedowns(plan, plannedUnits, present);
  // Children first, so that a parent whose children have all gone to their records can go to its own.
  for (const { plannedUnit, row, code } of closing.toReversed()) takedowns.apply(plannedUnit, row, code);
}
