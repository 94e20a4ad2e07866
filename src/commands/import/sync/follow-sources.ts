// `--sync`: the collections in the files lose what the files have lost. No restriction is lifted, and no text destroyed.
import { addressOf, caseless } from '../../../core/catalogue/address.ts';
import { NEVER } from '../../../core/catalogue/restrictions/restriction.ts';
import type { Unit } from '../../../core/catalogue/unit.ts';
import { firstText, isGroup, showValue, type Value } from '../../../core/catalogue/value.ts';
import { isoDay } from '../../../core/dates/archival-date.ts';
import { error, warning } from '../../../core/problems/problem.ts';
import { groupBy } from '../../../core/text/group-by.ts';
import type { Plain } from '../../../core/yaml/node.ts';
import { isMarkedPublic, type Access } from '../../../gate/access.ts';
import { today } from '../../../storage/read/clock.ts';
import { valuesFrom } from '../canonical-value.ts';
import type { ImportPlan } from '../plan.ts';
import { firstRowUnder, type PlannedCollection, type PlannedUnit } from '../planned-unit.ts';
import type { SourceRow } from '../readers/table.ts';
import { markForStaff, restrictUntil } from '../restrictions/planned-access.ts';
import { claimedText, presentUnits, titleIn, titleKeyOf } from '../restrictions/present-units.ts';
import { absentUnits, emptiedFields, isLocalLink, WITHHELD_BY_SYNC } from './differences.ts';
import { someOf, unitInWords } from './warn-of-leftovers.ts';

export const USUAL_MAX_WITHDRAWN = 25;
/** So few may go from a collection of any size. */
const ALWAYS_ALLOWED = 2;

const plainOf = (value: Value): Plain =>
  isGroup(value)
    ? Object.fromEntries([...value.parts].map(([key, [first = '']]) => [key, plainOf(first)]))
    : typeof value === 'string'
      ? value
      : showValue(value);

/** The links to scans that were added here stay, beside those that the source gives. */
function keepScans(plannedUnit: PlannedUnit, record: Unit, row: SourceRow): void {
  const field = plannedUnit.level.fields.find(({ role }) => role === 'link');
  const local = (field && record.values.get(field.key)?.filter(isLocalLink)) ?? [];
  if (!field || local.length === 0 || [...plannedUnit.cleared.keys()].some(({ key }) => key === field.key)) return;
  const stated = plannedUnit.claimsFor(field.key).flatMap(({ value }) => value);
  const hrefOf = (value: Value): string | undefined =>
    isGroup(value) ? firstText(value.parts, 'href') : showValue(value);
  const given = new Set(valuesFrom(field, stated).map(hrefOf));
  const missing = local.filter((value) => !given.has(hrefOf(value)));
  const isUntouched = stated.length === 0 && !plannedUnit.covered.has(field.key) && record === plannedUnit.existing;
  if (missing.length === 0 || isUntouched) return;
  for (const other of [...plannedUnit.claims.keys()].filter(({ key }) => key === field.key))
    plannedUnit.claims.delete(other);
  plannedUnit.claim(field, { value: [...stated, ...missing.map(plainOf)], row, isOwn: true, isWithheld: false });
}

/** What closed it in its old place closes it in the new. */
function keepRestrictions(
  plannedUnit: PlannedUnit,
  { record, imagesAllowed, imagesEmbargo }: Access,
  row: SourceRow,
): void {
  restrictUntil(plannedUnit, 'record', record, row);
  restrictUntil(plannedUnit, 'images', imagesAllowed === false ? NEVER : imagesEmbargo, row);
}

/** A unit whose code has changed takes the address of the new one, if that is free, and the old one leads there. */
function followCodes(plannedCollection: PlannedCollection): void {
  const plannedUnits = [...plannedCollection.plannedUnits.values()];
  const addresses = [
    ...plannedCollection.units.map(({ address }) => address),
    ...plannedUnits.map(({ identifier }) => addressOf(identifier)),
  ];
  const taken = new Set(addresses.map(caseless));
  const byCode = groupBy(plannedUnits, (plannedUnit) => claimedText(plannedUnit, 'identifier'));
  for (const [code, [plannedUnit, second]] of byCode) {
    const record = plannedUnit?.parent && plannedUnit.existing;
    const wentByCode = record && firstText(record.values, 'identifier') === record.identifier;
    if (!plannedUnit || !wentByCode || second || plannedUnit.scheme.numbered || taken.has(caseless(addressOf(code))))
      continue;
    taken.add(caseless(addressOf(code)));
    plannedUnit.isRecoded = true;
    plannedUnit.formerPlaces.push(`${plannedCollection.top.name}/${record.address}`);
  }
}

class Sync {
  readonly #plan: ImportPlan;
  readonly #access: ReadonlyMap<Unit, Access>;
  /** The new units of the import, by title. */
  readonly #made: Map<string, PlannedUnit[]>;
  readonly withdrawn: string[] = [];

  constructor(plan: ImportPlan) {
    this.#plan = plan;
    this.#access = new Map(presentUnits(plan).map(({ unit, access }) => [unit, access]));
    const made = plan.plannedUnits.filter(({ existing, rows }) => !existing && rows.length > 0);
    this.#made = groupBy(made, (plannedUnit) => titleIn(plannedUnit) || undefined);
  }

  #follow(plannedUnit: PlannedUnit): void {
    const { existing } = plannedUnit;
    const row = firstRowUnder(plannedUnit);
    const access = existing && this.#access.get(existing);
    if (!existing || !row || !access) return;
    if (plannedUnit.isMoved) keepRestrictions(plannedUnit, access, row);
    if (plannedUnit.rows.length === 0) return;
    keepScans(plannedUnit, existing, row);
    for (const field of emptiedFields(plannedUnit))
      plannedUnit.cleared.set(field, { value: '', row, isOwn: true, isWithheld: false });
    if (!isMarkedPublic(existing.audience) && existing.staffOnly.some(([name]) => name === WITHHELD_BY_SYNC))
      this.#plan.report(row, warning('record-returned', { file: existing.file }));
  }

  /** If the unit has gone to another collection of the files, its successor gets what was added here. */
  #handOver(unit: Unit, slug: string, row: SourceRow): boolean {
    const isSame = (one: PlannedUnit): boolean =>
      (one.lineage[0]?.name !== slug &&
        (claimedText(one, 'identifier') ?? one.identifier) === firstText(unit.values, 'identifier')) ||
      (one.lineage[0]?.name !== slug &&
        unit.staffOnly.some(
          ([name, texts]) => /@id$|^legacyId$/.test(name) && texts.some((id) => one.staffOnly.get(name)?.has(id)),
        ));
    const [successor, second] = this.#made.get(titleKeyOf(unit))?.filter(isSame) ?? [];
    const access = this.#access.get(unit);
    if (!successor || second || !access) return false;
    keepRestrictions(successor, access, row);
    keepScans(successor, unit, row);
    for (const [name, texts] of unit.staffOnly) for (const text of texts) successor.keep(name, text);
    successor.formerPlaces.push(...unit.movedFrom, `${slug}/${unit.address}`);
    return true;
  }

  collection(plannedCollection: PlannedCollection, maxWithdrawn: number): void {
    const { top, units } = plannedCollection;
    const row = firstRowUnder(top);
    if (!row || !top.existing) return;
    const isPublic = (unit: Unit): boolean => (this.#access.get(unit)?.record ?? NEVER) <= today();
    const absent =
      plannedCollection.isWhole === false
        ? []
        : absentUnits(plannedCollection).filter(({ audience }) => isMarkedPublic(audience));
    const lost = absent.filter((unit) => !this.#handOver(unit, top.name, row) && isPublic(unit));
    const total = units.filter(isPublic).length;
    const share = Math.ceil((100 * lost.length) / Math.max(1, total));
    if (lost.length > ALWAYS_ALLOWED && share > maxWithdrawn)
      return this.#plan.report(
        row,
        error('sync-withdraws-too-much', { count: lost.length, total, share, collection: top.name, maxWithdrawn }),
      );
    followCodes(plannedCollection);
    for (const plannedUnit of [...plannedCollection.plannedUnits.values()]) this.#follow(plannedUnit);
    // Every unit is planned, so that those beneath a moved one go with it.
    for (const { identifier } of units) plannedCollection.find(identifier);
    for (const plannedUnit of absent.flatMap(({ identifier }) => plannedCollection.find(identifier) ?? [])) {
      markForStaff(plannedUnit, row);
      plannedUnit.keep(WITHHELD_BY_SYNC, isoDay(today()));
    }
    this.withdrawn.push(...absent.map(({ file }) => file));
    if (absent.length > 0)
      this.#plan.report(
        row,
        warning('records-withdrawn', { count: absent.length, files: someOf(absent.map(unitInWords)) }),
      );
  }
}

/** Gives the files of the records that it withholds. `maxWithdrawn` is a percentage of a collection's public units. */
export function followSources(plan: ImportPlan, maxWithdrawn = USUAL_MAX_WITHDRAWN): string[] {
  const sync = new Sync(plan);
  for (const plannedCollection of plan.collections.values()) sync.collection(plannedCollection, maxWithdrawn);
  return sync.withdrawn;
}
