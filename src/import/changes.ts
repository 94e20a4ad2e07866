// Turns a collection's drafts into the files to write.
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { addressOf, caseless, shortHash } from '../catalogue/address.ts';
import { presetNumber } from '../catalogue/placement.ts';
import { warning } from '../problems/problem.ts';
import { isMarkedPublic } from '../publish/access.ts';
import { readText } from '../read/files.ts';
import { RECORDS_FOLDER } from '../read/records.ts';
import { naturalOrder } from '../text/natural-order.ts';
import type { Plain } from '../yaml/node.ts';
import { closes } from './describe.ts';
import type { Branches, Draft } from './draft.ts';
import { newRecord } from './edit-record.ts';
import type { Plan } from './plan.ts';
import { plainText, settle, type Settled } from './settle.ts';
import type { Row } from './table.ts';
import { updateRecord } from './update-record.ts';

export interface Change {
  readonly file: string;
  readonly isNew: boolean;
  readonly text: string;
}

const firstRowUnder = ({ rows: [row], children: [child] }: Draft): Row | undefined =>
  row ?? (child && firstRowUnder(child));

const ONLY_WITHHELD = 'For staff, because every row beneath it was withheld when it was imported.';

const folderOfFile = (file: string): string => file.replace(/(\/index)?\.ya?ml$/i, '');

function firstRealIdentifier(draft: Draft): string | undefined {
  if (!draft.isProvisional) return draft.identifier;
  return draft.children
    .flatMap((child) => firstRealIdentifier(child) ?? [])
    .reduce<string | undefined>((a, b) => (a !== undefined && naturalOrder(a, b) < 0 ? a : b), undefined);
}

/** Units whose identifiers were made up are ordered by the first real one beneath them, or else as the table has them. */
function positionsUnder(parent: Draft): Map<Draft, number> {
  const unordered = parent.children
    .filter((child) => child.isProvisional && !child.existing)
    .map((draft) => ({ draft, first: firstRealIdentifier(draft) }));
  unordered.sort((a, b) =>
    a.first === undefined || b.first === undefined
      ? Number(a.first === undefined) - Number(b.first === undefined)
      : naturalOrder(a.first, b.first),
  );
  const last = parent.existing?.children.reduce((most, { position = 0 }) => Math.max(most, position), 0) ?? 0;
  return new Map(unordered.map(({ draft }, at) => [draft, last + at + 1]));
}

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
    for (const { file } of units) this.#paths.add(caseless(folderOfFile(file)));
    this.#visit(branches.top, RECORDS_FOLDER, undefined);
  }

  #newPath(draft: Draft, folder: string): string {
    const path = `${folder}/${draft.name}`;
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
      const preset =
        field.key === 'identifier' && !draft.scheme.numbered ? draft.identifier : draft.presets.get(field.key);
      const value =
        values.get(field)?.value ??
        (field.key === 'number' && preset === presetNumber(draft.level) ? undefined : preset);
      if (value !== undefined) entries.set(field.key, value);
    }
    if (draft.parent && !draft.existing) {
      const address = addressOf(draft.identifier);
      if (this.#addresses.has(caseless(address)))
        entries.set('address', addressOf(`${address}-${shortHash(draft.identifier)}`));
      this.#addresses.add(caseless(address));
    }
    if (position !== undefined) entries.set('position', String(position));
    const kept = [...draft.staffOnly].map(
      ([name, texts]) => [name, texts.size === 1 ? [...texts].join('') : [...texts]] as const,
    );
    return kept.length > 0 ? entries.set('staff_only', new Map<string, Plain>(kept)) : entries;
  }

  /** Gives whether the unit is withheld. */
  #visit(draft: Draft, folder: string, position: number | undefined): boolean {
    const { existing } = draft;
    const path = existing ? folderOfFile(existing.file) : this.#newPath(draft, folder);
    const settled = settle(draft, this.#plan);
    const positions = positionsUnder(draft);
    const onlyWithheld =
      draft.children.map((child) => this.#visit(child, path, positions.get(child))).every(Boolean) &&
      draft.rows.length === 0;
    const stated = settled.audience && plainText(settled.audience.value);
    const isWithheld =
      !isMarkedPublic(stated) ||
      [...settled.values].some(([field, { value }]) => closes(draft, field, value, ['record']));
    if (isWithheld) this.withheld++;
    if (existing?.hasRecord) {
      const source = readText(join(this.#root, existing.file), () => {}) ?? '';
      const text = updateRecord(source, existing, draft, settled, this.#plan);
      if (text !== undefined) this.changes.push({ file: existing.file, isNew: false, text });
      else this.unchanged++;
      return isWithheld || onlyWithheld;
    }
    // An ancestor that only withheld rows name would give their words away. One that holds other units must stay open.
    const [witness] = [...settled.values.values()];
    const wouldTell = onlyWithheld && (witness !== undefined || (draft.parent !== undefined && !draft.scheme.numbered));
    const closesToo = wouldTell && !existing && !isWithheld;
    const entries = this.#entries(
      draft,
      wouldTell && existing ? this.#setAside(draft, settled) : settled,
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

  #setAside(draft: Draft, { values }: Settled): Settled {
    for (const [field, { value }] of values) draft.keep(field.label.zh, plainText(value));
    return { values: new Map() };
  }
}
