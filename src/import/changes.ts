// Turns a collection's drafts into the files to write.
import { existsSync } from 'node:fs';
import { basename, join } from 'node:path';
import { addressOf, caseless, shortHash } from '../catalogue/address.ts';
import { presetNumber } from '../catalogue/placement.ts';
import { recordStem } from '../history/changed-files.ts';
import { warning } from '../problems/problem.ts';
import { isMarkedPublic } from '../publish/access.ts';
import { readText } from '../read/files.ts';
import { RECORDS_FOLDER } from '../read/records.ts';
import { bothLanguages } from '../text/label.ts';
import type { Plain } from '../yaml/node.ts';
import { closes } from './describe.ts';
import { firstRowUnder, type Branches, type Draft } from './draft.ts';
import { newRecord } from './edit-record.ts';
import { positionsUnder } from './order.ts';
import type { Plan } from './plan.ts';
import { plainText, settle, type Settled } from './settle.ts';
import { isWithheld as liesWithheld } from './tree/description.ts';
import { updateRecord, type Edit } from './update-record.ts';

export interface Change {
  readonly file: string;
  readonly isNew: boolean;
  readonly text: string;
  readonly edits?: readonly Edit[];
}

const ONLY_WITHHELD = 'For staff, because every row beneath it was withheld when it was imported.';

/** A folder with such a name would be passed over as litter, or taken for a record. */
export const MISTAKEN_ENDING = /\.(?=(bak|swp|tmp|orig|db|ini|ya?ml)$)/i;

export class ChangeWriter {
  readonly changes: Change[] = [];
  unchanged = 0;
  withheld = 0;
  readonly #root: string;
  readonly #plan: Plan;
  readonly #paths = new Set<string>();
  #addresses = new Set<string>();

  constructor(root: string, plan: Plan) {
    [this.#root, this.#plan] = [root, plan];
  }

  add(branches: Branches): void {
    const { units } = branches;
    this.#addresses = new Set(units.map(({ address }) => caseless(address)));
    for (const { file } of units) this.#paths.add(caseless(recordStem(file)));
    this.#visit(branches.top, this.#pathOf(branches.top, RECORDS_FOLDER), undefined);
  }

  #pathOf(draft: Draft, folder: string): string {
    if (draft.existing) return recordStem(draft.existing.file);
    const path = `${folder}/${draft.name.replace(MISTAKEN_ENDING, '-')}`;
    const isTaken =
      this.#paths.has(caseless(path)) ||
      caseless(draft.name) === 'index' ||
      existsSync(join(this.#root, `${path}.yaml`));
    const free = draft.parent && !draft.scheme.numbered && isTaken ? `${path}-${shortHash(draft.identifier)}` : path;
    this.#paths.add(caseless(free));
    return free;
  }

  #entries(
    draft: Draft,
    { values }: Settled,
    audience: string | undefined,
    position: number | undefined,
  ): Map<string, Plain | Map<string, Plain>> {
    const entries = new Map<string, Plain | Map<string, Plain>>(draft.parent ? [] : [['scheme', draft.scheme.name]]);
    if (audience !== undefined) entries.set('audience', audience);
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

  /** Gives whether the unit is withheld. */
  #visit(draft: Draft, path: string, position: number | undefined): boolean {
    const { existing } = draft;
    const settled = settle(draft, this.#plan);
    const paths = new Map(draft.children.map((child) => [child, this.#pathOf(child, path)]));
    const positions = positionsUnder(draft, (child) =>
      child.scheme.numbered ? child.identifier : basename(paths.get(child) ?? ''),
    );
    const onlyWithheld =
      [...paths].map(([child, own]) => this.#visit(child, own, positions.get(child))).every(Boolean) &&
      draft.rows.length === 0;
    const stated = settled.audience && plainText(settled.audience.value);
    const isWithheld =
      !isMarkedPublic(stated) ||
      [...settled.values].some(([field, { value }]) => closes(draft, field, value, ['record']));
    if (isWithheld || draft.isInternal) this.withheld++;
    if (existing?.hasRecord) {
      const source = readText(join(this.#root, existing.file), () => {}) ?? '';
      const update = updateRecord(source, existing, draft, settled, position, this.#plan);
      if (update) this.changes.push({ file: existing.file, isNew: false, ...update });
      else this.unchanged++;
      return isWithheld || onlyWithheld;
    }
    // An ancestor that only withheld rows name would give their words away. One that holds other units must stay open.
    const [witness] = [...settled.values.values()];
    const wouldTell = onlyWithheld && (witness !== undefined || (draft.parent !== undefined && !draft.scheme.numbered));
    const closesToo = wouldTell && !existing && !isWithheld;
    const entries = this.#entries(
      draft,
      wouldTell && existing
        ? this.#setAside(draft, settled)
        : onlyWithheld
          ? settled
          : this.#publicPart(draft, settled),
      closesToo ? 'staff' : stated,
      position,
    );
    const row = closesToo ? (witness?.row ?? firstRowUnder(draft)) : undefined;
    if (row) {
      const cause = `${draft.identifier} holds only withheld rows, so it is marked for staff too.`;
      this.#plan.report(row, warning(cause, 'To publish it, remove "audience" from its record.'));
    }
    const file = draft.children.length > 0 || existing || !draft.parent ? `${path}/index.yaml` : `${path}.yaml`;
    if (entries.size > 0 || (!existing && draft.children.length === 0)) {
      this.changes.push({ file, isNew: true, text: newRecord(entries, closesToo ? ONLY_WITHHELD : undefined) });
    }
    return isWithheld || onlyWithheld;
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

  #setAside(draft: Draft, { values }: Settled): Settled {
    for (const [field, { value }] of values) draft.keep(field.label.zh, plainText(value));
    return { values: new Map() };
  }
}
