// Turns a collection's drafts into the files to write.
import { basename, join } from 'node:path';
import { addressOf, caseless, shortHash } from '../catalogue/address.ts';
import { presetNumber } from '../catalogue/placement.ts';
import { NEVER } from '../catalogue/restrictions/restriction.ts';
import { isoDay, type Day } from '../dates/archival-date.ts';
import { warning } from '../problems/problem.ts';
import { accessOf } from '../publish/access.ts';
import { today } from '../read/clock.ts';
import { readText } from '../read/files.ts';
import { RECORDS_FOLDER } from '../read/records.ts';
import { bothLanguages } from '../text/label.ts';
import { naturalOrder } from '../text/natural-order.ts';
import type { Plain } from '../yaml/node.ts';
import { firstRowUnder, type Branches, type Draft } from './draft.ts';
import { newRecord } from './edit-record.ts';
import { FileNames } from './file-names.ts';
import { positionsUnder } from './order.ts';
import type { Plan } from './plan.ts';
import {
  closedInWords,
  closes,
  isWithheld as liesWithheld,
  statedAccess,
  termsOf,
} from './restrictions/planned-access.ts';
import { plainText, settle, type Settled } from './settle.ts';
import type { Row } from './table.ts';
import { updateRecord, type Edit } from './update-record.ts';

export interface Change {
  readonly file: string;
  readonly isNew: boolean;
  readonly text: string;
  readonly edits?: readonly Edit[];
  /** The first that describes it, or anything beneath it. */
  readonly row?: Row;
}

const ONLY_WITHHELD = 'Withheld, because every row beneath it was withheld when it was imported.';

function closedUntil(settled: Settled, opens: Day, row: Row): Settled {
  if (opens === NEVER) return { ...settled, audience: { value: 'staff', row, isOwn: true, isWithheld: true } };
  const others = settled.embargoes.filter(({ key }) => key !== 'closed_until');
  return { ...settled, embargoes: [{ key: 'closed_until', value: isoDay(opens), row }, ...others] };
}

export class ChangeWriter {
  readonly changes: Change[] = [];
  unchanged = 0;
  withheld = 0;
  readonly #root: string;
  readonly #plan: Plan;
  readonly #names: FileNames;
  readonly #today = today();
  #addresses = new Set<string>();

  constructor(root: string, plan: Plan) {
    this.#root = root;
    this.#plan = plan;
    this.#names = new FileNames(root);
  }

  add(branches: Branches): void {
    const { units } = branches;
    this.#addresses = new Set(units.map(({ address }) => caseless(address)));
    this.#names.reserve(units);
    this.#visit(branches.top, this.#names.pathOf(branches.top, RECORDS_FOLDER).path, undefined);
  }

  #entries(
    draft: Draft,
    { values, audience, embargoes }: Settled,
    position: number | undefined,
  ): Map<string, Plain | Map<string, Plain>> {
    const entries = new Map<string, Plain | Map<string, Plain>>(draft.parent ? [] : [['scheme', draft.scheme.name]]);
    if (audience) entries.set('audience', audience.value);
    for (const { key, value } of embargoes) if (value !== '') entries.set(key, value);
    for (const field of draft.level.fields) {
      if (values.get(field)?.isImplied) continue;
      const isNamedHere = field.key === 'identifier' && !draft.scheme.numbered && !draft.isKeyed;
      const preset = isNamedHere ? draft.identifier : draft.presets.get(field.key);
      const value =
        values.get(field)?.value ??
        (field.key === 'number' && preset === presetNumber(draft.level) ? undefined : preset);
      if (value !== undefined) entries.set(field.key, value);
    }
    if (draft.isKeyed) entries.set('unit_key', draft.identifier);
    if (draft.parent && !draft.existing) {
      const wanted = draft.address ?? addressOf(draft.identifier);
      const address = this.#addresses.has(caseless(wanted))
        ? addressOf(`${wanted}-${shortHash(draft.identifier)}`)
        : wanted;
      if (address !== addressOf(draft.identifier)) entries.set('address', address);
      this.#addresses.add(caseless(address));
    }
    if (position !== undefined) entries.set('position', String(position));
    if (draft.authorities) entries.set('authorities', draft.authorities);
    return draft.staffOnly.size > 0 ? entries.set('staff_only', draft.kept) : entries;
  }

  /** Gives the first day on which any of them opens, by its own record. */
  #visitChildren(draft: Draft, path: string): Day {
    const named = draft.children.map((child) => ({ child, ...this.#names.pathOf(child, path) }));
    // A shortened name no longer sorts as its code does.
    if (named.some(({ child, isShortened }) => isShortened && !child.isProvisional))
      draft.order ??= draft.children.toSorted((a, b) => naturalOrder(a.identifier, b.identifier));
    const paths = new Map(named.map((one) => [one.child, one.path]));
    const positions = positionsUnder(draft, (child) =>
      child.scheme.numbered ? child.identifier : basename(paths.get(child) ?? ''),
    );
    return named.reduce(
      (first, one) => Math.min(first, this.#visit(one.child, one.path, positions.get(one.child))),
      NEVER,
    );
  }

  /** Gives the day on which the unit opens by its own record; or, if no row describes it, the first beneath it does. */
  #visit(draft: Draft, path: string, position: number | undefined): Day {
    const { existing } = draft;
    const row = firstRowUnder(draft);
    let settled = settle(draft, this.#plan);
    const opensBeneath = this.#visitChildren(draft, path);
    const opens = accessOf(termsOf(draft, existing), undefined).record;
    const onlyWithheld = opensBeneath > this.#today && draft.rows.length === 0;
    const firstOpening = onlyWithheld ? Math.max(opens, opensBeneath) : opens;
    if (statedAccess(draft).record > this.#today || draft.isInternal) this.withheld++;
    if (existing?.hasRecord) {
      const source = readText(join(this.#root, existing.file), () => {}) ?? '';
      const update = updateRecord(source, existing, draft, settled, position, this.#plan);
      if (update) this.changes.push({ file: existing.file, isNew: false, row, ...update });
      else this.unchanged++;
      return firstOpening;
    }
    // An ancestor that only withheld rows name would give their words away. One that holds other units must stay open.
    const [witness] = [...settled.values.values()];
    const wouldTell =
      onlyWithheld &&
      (witness !== undefined || (draft.parent !== undefined && !draft.scheme.numbered) || draft.isNamedAfterFile);
    const closesToo = wouldTell && !existing && opens < opensBeneath;
    if (wouldTell && existing) settled = this.#setAside(draft, settled);
    else if (!onlyWithheld) settled = this.#publicPart(draft, settled);
    const telling = witness?.row ?? row;
    if (closesToo && telling) {
      settled = closedUntil(settled, opensBeneath, telling);
      const cause = `${draft.identifier} holds only withheld rows, so it is ${closedInWords(opensBeneath)} too.`;
      this.#plan.report(telling, warning(cause, 'To publish it, remove the restriction from its record.'));
    }
    const entries = this.#entries(draft, settled, position);
    const file = draft.children.length > 0 || existing || !draft.parent ? `${path}/index.yaml` : `${path}.yaml`;
    if (entries.size > 0 || (!existing && draft.children.length === 0)) {
      this.changes.push({ file, isNew: true, row, text: newRecord(entries, closesToo ? ONLY_WITHHELD : undefined) });
    }
    return firstOpening;
  }

  /** A public unit does not take what only withheld rows beneath it say of it. */
  #publicPart(draft: Draft, settled: Settled): Settled {
    const values = new Map(settled.values);
    for (const [field, { value, row, isOwn, isWithheld }] of settled.values) {
      if (isOwn || !isWithheld || closes(draft, field, value) || liesWithheld(draft)) continue;
      values.delete(field);
      draft.keep(field.label.zh, plainText(value));
      const cause = `Only withheld rows say this of ${draft.identifier}, which is public, so it is kept for staff.`;
      this.#plan.report(row, warning(cause, 'To publish it, write it in that record.'), bothLanguages(field.label));
    }
    return { ...settled, values };
  }

  #setAside(draft: Draft, settled: Settled): Settled {
    for (const [field, { value }] of settled.values) draft.keep(field.label.zh, plainText(value));
    return { ...settled, values: new Map() };
  }
}
