// An import's value replaces a record's, and the old one is kept for staff. An import never lifts a restriction.
import { nameInFiles } from '../../../i18n/label.ts';
import { message, type Message } from '../../../i18n/message.ts';
import { matchKeys, type Written } from '../../../core/catalogue/match-keys.ts';
import { recordKeyOf } from '../../../core/catalogue/record-keys.ts';
import { embargoKeyOf } from '../../../core/catalogue/restrictions/embargo.ts';
import { scanRuns } from '../../../core/catalogue/scans/numbers.ts';
import type { Unit } from '../../../core/catalogue/unit.ts';
import { showValues } from '../../../core/catalogue/value.ts';
import { CATALOGUING_FIELDS } from '../../../storage/history/cataloguing-record.ts';
import { warning } from '../../../core/problems/problem.ts';
import { isMarkedPublic, isPublicScan } from '../../../gate/access.ts';
import { fieldOf, type Field } from '../../../core/schemes/scheme.ts';
import { contrast } from '../../../core/text/shorten.ts';
import { EMPTY_MAP, toPlain, type YamlEntry, type Plain } from '../../../core/yaml/node.ts';
import { parseYaml } from '../../../core/yaml/parse.ts';
import { isRelocated, type PlannedUnit, type StatedEmbargo, type StatedValue } from '../planned-unit.ts';
import { RecordEditor } from './edit-record.ts';
import type { ImportPlan } from '../plan.ts';
import { repeatedEntries } from '../columns/repeated-entries.ts';
import { closes } from '../restrictions/planned-access.ts';
import { canonicalValue, canonicalValues, valuesFrom } from '../canonical-value.ts';
import { openingOf, otherValueName, plainText, type ResolvedValues } from './resolve-conflicts.ts';
import { BEFORE_SYNC } from '../sync/differences.ts';

/** One key's change, for a dry run to show. */
export interface Edit {
  readonly key: string;
  readonly before: string;
  readonly after: string;
}

const ignore = (): undefined => undefined;
const sourceOf = ({ row }: Pick<StatedValue, 'row'>): Message =>
  message(row.cells.length > 0 ? 'import.table' : 'import.findingAid');

/** Whether the value makes public a scan that the record lists as not for the public. */
function opensScan({ level: { scans: rule }, values }: Unit, field: Field, value: Plain): boolean {
  if (!rule?.publicWhen || !rule.first.startsWith(`${field.key}.`)) return false;
  const closed = scanRuns(rule, values).filter((run) => !isPublicScan(rule, run));
  const stated = scanRuns(rule, new Map([[field.key, valuesFrom(field, value)]]));
  return stated.some((run) => isPublicScan(rule, run) && closed.some(({ first }) => first === run.first));
}

class Update {
  readonly editor: RecordEditor;
  readonly edits: Edit[] = [];
  readonly #entries: readonly YamlEntry[];
  readonly #written: ReadonlyMap<string, Written>;
  readonly #unit: Unit;
  readonly #plannedUnit: PlannedUnit;
  readonly #plan: ImportPlan;

  constructor(source: string, unit: Unit, plannedUnit: PlannedUnit, plan: ImportPlan) {
    this.#unit = unit;
    this.#plannedUnit = plannedUnit;
    this.#plan = plan;
    this.editor = new RecordEditor(source);
    this.#entries = (parseYaml(source, ignore) ?? EMPTY_MAP).entries;
    this.#written = matchKeys(this.#entries, (key) => unit.level.targets.get(key), ignore, ignore);
  }

  #keyFor(wanted: string): string {
    return (
      this.#entries.find(({ key }) => (recordKeyOf(key) ?? embargoKeyOf(key, this.#unit.level)) === wanted)?.key ??
      wanted
    );
  }

  #write(field: Field, { value }: StatedValue, before: string): void {
    const { targets } = this.#unit.level;
    const keys = this.#entries.map(({ key }) => key).filter((key) => targets.get(key)?.field.key === field.key);
    const whole = value === '' ? undefined : (keys.find((key) => targets.get(key)?.path.length === 0) ?? field.key);
    for (const repeat of repeatedEntries(this.#entries, (key) => targets.get(key), field))
      this.#plannedUnit.keep(otherValueName(field), plainText(toPlain(repeat.value)));
    for (const key of keys) if (key !== whole) this.editor.delete(key);
    if (whole !== undefined) this.editor.set([whole], value);
    this.edits.push({ key: field.key, before, after: plainText(value) });
  }

  field(field: Field, claim: StatedValue): void {
    const { value, row, isOwn, isWithheld, isEdit } = claim;
    const unit = this.#unit;
    const plannedUnit = this.#plannedUnit;
    const earlier = this.#written.get(field.key)?.node;
    const present = unit.values.get(field.key);
    const old = earlier && toPlain(earlier);
    const sense = canonicalValue(field, value);
    if (old === undefined ? value === '' || sense === canonicalValues(present) : sense === canonicalValue(field, old))
      return;
    if (CATALOGUING_FIELDS.includes(field.key) && sense === canonicalValues(present)) return;
    // A value that the scheme supplies can restrict as well as one that is written.
    const standing = old ?? (present && fieldOf(unit.level, field.key)?.default);
    const wouldOpen =
      (standing !== undefined &&
        closes(plannedUnit, field, standing) &&
        (value === '' || !closes(plannedUnit, field, value))) ||
      opensScan(unit, field, value);
    const replaces = !wouldOpen && (isOwn || closes(plannedUnit, field, value) || (old === undefined && !isWithheld));
    if (replaces) this.#write(field, claim, old === undefined ? showValues(present ?? []) : plainText(old));
    if (replaces && isEdit) return;
    const spare = replaces ? old : value;
    const isFollowed = replaces && this.#plan.isSync && claim.isEdit !== false;
    const name = isFollowed ? nameInFiles(field.label) + BEFORE_SYNC : otherValueName(field);
    if (spare !== undefined && spare !== '') plannedUnit.keep(name, plainText(spare));
    if (isFollowed) return;
    if (standing === undefined || (old === undefined && !wouldOpen)) return;
    const source = sourceOf(claim);
    const [inSource, inRecord] = contrast(plainText(value), plainText(standing));
    this.#plan.report(
      row,
      warning('source-disagrees', {
        isEmptied: value === '' && replaces,
        source,
        isInternal: isEdit === false,
        inRecord,
        file: unit.file,
        inSource,
        replaces,
        wouldOpen,
      }),
      field,
    );
  }

  audience(claim: StatedValue): void {
    const audience = plainText(claim.value);
    const { audience: present, file } = this.#unit;
    if (isMarkedPublic(present) && !isMarkedPublic(audience)) this.recordKey('audience', present, audience);
    else if (!isMarkedPublic(present) && isMarkedPublic(audience)) {
      this.#plan.report(claim.row, warning('source-would-publish', { source: sourceOf(claim), file }), 'audience');
    }
  }

  embargo(claim: StatedEmbargo): void {
    const { key, value, row } = claim;
    const present = this.#unit.embargoes?.[key] ?? '';
    const opening = openingOf({ value: present });
    if (openingOf(claim) === opening) return;
    const isLonger = openingOf(claim) > opening;
    const spare = isLonger ? present : value;
    if (spare !== '') this.#plannedUnit.keep(`${key} (other value)`, spare);
    if (isLonger) return this.recordKey(key, present, value);
    this.#plan.report(
      row,
      warning('source-would-open', { source: sourceOf(claim), present, file: this.#unit.file, key }),
      key,
    );
  }

  recordKey(key: string, before: string | undefined, after: string): void {
    if (before === after) return;
    this.editor.set([this.#keyFor(key)], after);
    this.edits.push({ key, before: before ?? '', after });
  }

  /** Keeps its address when its code or its file changes, or else says what the address was. */
  place(): void {
    const unit = this.#unit;
    const { isRecoded, formerPlaces, scheme } = this.#plannedUnit;
    const has = (wanted: string): boolean => this.#entries.some(({ key }) => recordKeyOf(key) === wanted);
    const hasNewCode =
      !scheme.numbered && this.edits.some(({ key, after }) => key === 'identifier' && after !== unit.identifier);
    if (hasNewCode && isRecoded) {
      if (!has('address'))
        this.editor.set([this.#keyFor('moved_from')], [...new Set([...unit.movedFrom, ...formerPlaces])]);
    } else if (hasNewCode && !has('unit_key')) this.recordKey('unit_key', undefined, unit.identifier);
    else if (isRelocated(this.#plannedUnit) && !has('unit_key') && !this.#written.has('identifier'))
      this.editor.set(['identifier'], unit.identifier);
  }

  staffOnly(): void {
    const isMapping = this.#entries.find(({ key }) => recordKeyOf(key) === 'staff_only')?.value.kind === 'map';
    const kept = new Map(this.#unit.staffOnly.map(([name, texts]) => [name, new Set(texts)]));
    const isKept = (name: string, text: string): boolean =>
      [...(kept.get(name) ?? [])].some((one) => canonicalValues([one.trim()]) === canonicalValues([text]));
    const grown = [...this.#plannedUnit.staffOnly].filter(([name, texts]) =>
      [...texts].some((text) => !isKept(name, text)),
    );
    // Where `staff_only` was plain text, it becomes the first of several names.
    for (const [name, texts] of grown.length > 0 && !isMapping ? [...kept, ...grown] : grown) {
      const all = [...new Set([...(kept.get(name) ?? []), ...texts])];
      this.editor.set([this.#keyFor('staff_only'), name], all.length === 1 ? all.join('') : all);
    }
    for (const [name, texts] of grown)
      this.edits.push({ key: `staff_only.${name}`, before: '', after: [...texts].at(-1) ?? '' });
  }
}

/** The record's new text, or undefined if the import tells it nothing new. */
export function updateRecord(
  source: string,
  unit: Unit,
  plannedUnit: PlannedUnit,
  settled: ResolvedValues,
  position: number | undefined,
  plan: ImportPlan,
): { text: string; edits: readonly Edit[] } | undefined {
  const update = new Update(source, unit, plannedUnit, plan);
  for (const [field, claim] of settled.values) update.field(field, claim);
  for (const [field, claim] of plannedUnit.cleared)
    if (field.key !== 'identifier' || plannedUnit.identifier !== showValues(unit.values.get(field.key) ?? []))
      update.field(field, claim);
  if (settled.audience) update.audience(settled.audience);
  for (const claim of settled.embargoes) update.embargo(claim);
  if (position !== undefined) update.recordKey('position', unit.position?.toString(), String(position));
  if (plannedUnit.authorities !== undefined)
    update.recordKey('authorities', unit.authorities.join('; '), plannedUnit.authorities);
  update.place();
  update.staffOnly();
  const { text } = update.editor;
  return text === undefined ? undefined : { text, edits: update.edits };
}
