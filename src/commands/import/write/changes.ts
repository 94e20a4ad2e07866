// Turns a collection's planned units into the files to write.
import { basename, join } from 'node:path';
import { nameInFiles } from '../../../i18n/label.ts';
import { addressOf, caseless, shortHash } from '../../../core/catalogue/address.ts';
import { presetNumber } from '../../../core/catalogue/placement.ts';
import { NEVER } from '../../../core/catalogue/restrictions/restriction.ts';
import { isoDay, type Day } from '../../../core/dates/archival-date.ts';
import { warning } from '../../../core/problems/problem.ts';
import { accessOf } from '../../../gate/access.ts';
import { today } from '../../../storage/read/clock.ts';
import { RECORDS_FOLDER } from '../../../storage/read/records.ts';
import { naturalOrder } from '../../../core/text/natural-order.ts';
import type { Plain } from '../../../core/yaml/node.ts';
import { firstRowUnder, isRelocated, type PlannedCollection, type PlannedUnit } from '../planned-unit.ts';
import { newRecord } from './edit-record.ts';
import { FileNames } from './file-names.ts';
import { positionsUnder } from '../hierarchy/order.ts';
import type { ImportPlan } from '../plan.ts';
import {
  closedInWords,
  closes,
  isWithheld as liesWithheld,
  statedAccess,
  termsOf,
} from '../restrictions/planned-access.ts';
import { plainText, resolveConflicts, type ResolvedValues } from './resolve-conflicts.ts';
import type { SourceRow } from '../readers/table.ts';
import { rereadText } from '../../../storage/read/files.ts';
import { updateRecord, type Edit } from './update-record.ts';
import { WITHHELD_BY_SYNC } from '../sync/differences.ts';

export interface Change {
  readonly file: string;
  readonly isNew: boolean;
  readonly text: string;
  readonly edits?: readonly Edit[];
  /** The file that it leaves. */
  readonly formerFile?: string;
  /** The first that describes it, or anything beneath it. */
  readonly row?: SourceRow;
}

const ONLY_WITHHELD = 'Withheld, because every row beneath it was withheld when it was imported.';

function closedUntil(settled: ResolvedValues, opens: Day, row: SourceRow): ResolvedValues {
  if (opens === NEVER) return { ...settled, audience: { value: 'staff', row, isOwn: true, isWithheld: true } };
  const others = settled.embargoes.filter(({ key }) => key !== 'closed_until');
  return { ...settled, embargoes: [{ key: 'closed_until', value: isoDay(opens), row }, ...others] };
}

export class ChangeWriter {
  readonly changes: Change[] = [];
  unchanged = 0;
  withheld = 0;
  readonly #root: string;
  readonly #plan: ImportPlan;
  readonly #names: FileNames;
  readonly #today = today();
  #addresses = new Set<string>();

  constructor(root: string, plan: ImportPlan) {
    this.#root = root;
    this.#plan = plan;
    this.#names = new FileNames(root);
  }

  add(plannedCollection: PlannedCollection): void {
    const { units } = plannedCollection;
    this.#addresses = new Set(units.map(({ address }) => caseless(address)));
    this.#names.reserve(units);
    this.#visit(plannedCollection.top, this.#names.pathOf(plannedCollection.top, RECORDS_FOLDER).path, undefined);
  }

  #entries(
    plannedUnit: PlannedUnit,
    { values, audience, embargoes }: ResolvedValues,
    position: number | undefined,
  ): Map<string, Plain | Map<string, Plain>> {
    const entries = new Map<string, Plain | Map<string, Plain>>(
      plannedUnit.parent ? [] : [['scheme', plannedUnit.scheme.name]],
    );
    if (audience) entries.set('audience', audience.value);
    for (const { key, value } of embargoes) if (value !== '') entries.set(key, value);
    for (const field of plannedUnit.level.fields) {
      if (values.get(field)?.isImplied) continue;
      const isNamedHere = field.key === 'identifier' && !plannedUnit.scheme.numbered && !plannedUnit.isKeyed;
      const preset = isNamedHere ? plannedUnit.identifier : plannedUnit.presets.get(field.key);
      const value =
        values.get(field)?.value ??
        (field.key === 'number' && preset === presetNumber(plannedUnit.level) ? undefined : preset);
      if (value !== undefined) entries.set(field.key, value);
    }
    if (plannedUnit.isKeyed) entries.set('unit_key', plannedUnit.identifier);
    if (plannedUnit.parent && !plannedUnit.existing) {
      const wanted = plannedUnit.address ?? addressOf(plannedUnit.identifier);
      const address = this.#addresses.has(caseless(wanted))
        ? addressOf(`${wanted}-${shortHash(plannedUnit.identifier)}`)
        : wanted;
      if (address !== addressOf(plannedUnit.identifier)) entries.set('address', address);
      this.#addresses.add(caseless(address));
    }
    if (plannedUnit.formerPlaces.length > 0) entries.set('moved_from', plannedUnit.formerPlaces);
    if (position !== undefined) entries.set('position', String(position));
    if (plannedUnit.authorities) entries.set('authorities', plannedUnit.authorities);
    return plannedUnit.staffOnly.size > 0 ? entries.set('staff_only', plannedUnit.kept) : entries;
  }

  /** Gives the first day on which any of them opens, by its own record. */
  #visitChildren(plannedUnit: PlannedUnit, path: string): Day {
    const named = plannedUnit.children.map((child) => ({ child, ...this.#names.pathOf(child, path) }));
    // A shortened name no longer sorts as its code does.
    if (named.some(({ child, isShortened }) => isShortened && !child.isProvisional))
      plannedUnit.order ??= plannedUnit.children.toSorted((a, b) => naturalOrder(a.identifier, b.identifier));
    const paths = new Map(named.map((one) => [one.child, one.path]));
    const positions = positionsUnder(plannedUnit, (child) =>
      child.scheme.numbered ? child.identifier : basename(paths.get(child) ?? ''),
    );
    return named.reduce(
      (first, one) => Math.min(first, this.#visit(one.child, one.path, positions.get(one.child))),
      NEVER,
    );
  }

  /** Gives the day on which the unit opens by its own record; or, if no row describes it, the first beneath it does. */
  #visit(plannedUnit: PlannedUnit, path: string, position: number | undefined): Day {
    const { existing } = plannedUnit;
    const row = firstRowUnder(plannedUnit);
    let settled = resolveConflicts(plannedUnit, this.#plan);
    const opensBeneath = this.#visitChildren(plannedUnit, path);
    const opens = accessOf(termsOf(plannedUnit, existing), undefined).record;
    const onlyWithheld = opensBeneath > this.#today && plannedUnit.rows.length === 0;
    const firstOpening = onlyWithheld ? Math.max(opens, opensBeneath) : opens;
    const isWithdrawn = plannedUnit.staffOnly.has(WITHHELD_BY_SYNC);
    if (!isWithdrawn && (statedAccess(plannedUnit).record > this.#today || plannedUnit.isInternal)) this.withheld++;
    if (existing?.hasRecord) {
      const source = rereadText(join(this.#root, existing.file));
      const update = updateRecord(source, existing, plannedUnit, settled, position, this.#plan);
      const file = existing.file.endsWith('/index.yaml') ? `${path}/index.yaml` : `${path}.yaml`;
      if (isRelocated(plannedUnit))
        this.changes.push({ file, formerFile: existing.file, isNew: false, row, text: source, ...update });
      else if (update) this.changes.push({ file: existing.file, isNew: false, row, ...update });
      else this.unchanged++;
      return firstOpening;
    }
    // An ancestor that only withheld rows name is withheld too, or its title would leak. One that holds other units
    // stays open.
    const [witness] = [...settled.values.values()];
    const wouldTell =
      onlyWithheld &&
      (witness !== undefined ||
        (plannedUnit.parent !== undefined && !plannedUnit.scheme.numbered) ||
        plannedUnit.isNamedAfterFile);
    const closesToo = wouldTell && !existing && opens < opensBeneath;
    if (wouldTell && existing) settled = this.#setAside(plannedUnit, settled);
    else if (!onlyWithheld) settled = this.#publicPart(plannedUnit, settled);
    const telling = witness?.row ?? row;
    if (closesToo && telling) {
      settled = closedUntil(settled, opensBeneath, telling);
      this.#plan.report(
        telling,
        warning('only-withheld-rows', { identifier: plannedUnit.identifier, closure: closedInWords(opensBeneath) }),
      );
    }
    const entries = this.#entries(plannedUnit, settled, position);
    const file =
      plannedUnit.children.length > 0 || existing || !plannedUnit.parent ? `${path}/index.yaml` : `${path}.yaml`;
    if (entries.size > 0 || (!existing && plannedUnit.children.length === 0)) {
      this.changes.push({ file, isNew: true, row, text: newRecord(entries, closesToo ? ONLY_WITHHELD : undefined) });
    }
    return firstOpening;
  }

  /** A public unit does not take what only withheld rows beneath it say of it. */
  #publicPart(plannedUnit: PlannedUnit, settled: ResolvedValues): ResolvedValues {
    const values = new Map(settled.values);
    for (const [field, { value, row, isOwn, isWithheld }] of settled.values) {
      if (isOwn || !isWithheld || closes(plannedUnit, field, value) || liesWithheld(plannedUnit)) continue;
      values.delete(field);
      plannedUnit.keep(nameInFiles(field.label), plainText(value));
      this.#plan.report(row, warning('said-by-withheld-rows', { identifier: plannedUnit.identifier }), field);
    }
    return { ...settled, values };
  }

  #setAside(plannedUnit: PlannedUnit, settled: ResolvedValues): ResolvedValues {
    for (const [field, { value }] of settled.values) plannedUnit.keep(nameInFiles(field.label), plainText(value));
    return { ...settled, values: new Map() };
  }
}
