// Text that a record keeps for staff does not come back to a public field, whichever file brings it.
import type { Unit } from '../../../core/catalogue/unit.ts';
import { isGroup, showValue, type Value } from '../../../core/catalogue/value.ts';
import { CATALOGUING_FIELDS } from '../../../storage/history/cataloguing-record.ts';
import { warning } from '../../../core/problems/problem.ts';
import { closedParts } from '../../../gate/access.ts';
import type { Field } from '../../../core/schemes/scheme.ts';
import { withoutMarks } from '../../../core/text/inline.ts';
import { nameKey } from '../../../core/text/name-key.ts';
import { shorten } from '../../../core/text/shorten.ts';
import { widthOf } from '../../../core/text/width.ts';
import type { Plain } from '../../../core/yaml/node.ts';
import type { StatedValue, PlannedUnit } from '../planned-unit.ts';
import type { ImportPlan } from '../plan.ts';
import { canonicalValue, canonicalValues, valuesFrom } from '../canonical-value.ts';
import { otherValueName, plainText } from '../write/resolve-conflicts.ts';
import type { SourceRow } from '../readers/table.ts';
import { closes } from './planned-access.ts';
import { BEFORE_SYNC } from '../sync/differences.ts';

/** The cells of a row that `--map`, in this very call, sends to this field. */
export type NamedCells = (row: SourceRow, field: Field, unit: Unit) => readonly string[];

/** In half-width characters. A shorter text counts only as a whole value, since any sentence may have a common word. */
const SHORTEST_PASSAGE = 10;

/** Without case, spaces, punctuation or marks, which an export or a spreadsheet may change. */
export const bareText = (text: string): string => nameKey(withoutMarks(text));
const isTelling = (bare: string): boolean => widthOf(bare) >= SHORTEST_PASSAGE;

/** The text, its lines and listed items, and its longer sentences. */
function passagesOf(text: string): string[] {
  const items = text.split(/[\n;；|]/);
  const sentences = items.flatMap((item) => item.split(/(?<=[.!?:])\s|[。！？]/)).map(bareText);
  const passages = [bareText(text), ...items.map(bareText), ...sentences.filter(isTelling)];
  return [...new Set(passages)].filter((passage) => !/^(\d{0,3}|.)$/u.test(passage));
}

interface Texts {
  readonly open: string[];
  readonly closed: string[];
}

function sortTexts(field: Field, values: readonly Value[], into: Texts, isClosed = field.staff): Texts {
  for (const value of values) {
    if (!isGroup(value)) into[isClosed ? 'closed' : 'open'].push(showValue(value));
    else
      for (const part of field.parts) {
        const isPartClosed = isClosed || part.staff || closedParts(field, value).includes(part.key);
        sortTexts(part, value.parts.get(part.key) ?? [], into, isPartClosed);
      }
  }
  return into;
}

const openTextsIn = (field: Field, value: Plain): string[] =>
  sortTexts(field, valuesFrom(field, value), { open: [], closed: [] }).open;

/** What one record keeps for staff, and does not also show. */
export class KeptText {
  readonly #shown: string;
  readonly #passages: readonly string[];

  /** In a sync, what an earlier sync took away may come back with its source. */
  constructor({ level, values, staffOnly }: Unit, isSync = false) {
    const texts: Texts = { open: [], closed: [] };
    for (const field of level.fields)
      if (!CATALOGUING_FIELDS.includes(field.key) && field.role !== 'tagging')
        sortTexts(field, values.get(field.key) ?? [], texts);
    // An attribute is kept with the public words of its element.
    const kept = staffOnly.flatMap(([name, own]) =>
      name.includes('/@') || (isSync && name.endsWith(BEFORE_SYNC)) ? [] : own,
    );
    this.#shown = texts.open.map(bareText).join('\n');
    this.#passages = [...texts.closed, ...kept].flatMap(passagesOf).filter((passage) => !this.#shown.includes(passage));
  }

  #isKept(passage: string): boolean {
    if (this.#shown.includes(passage)) return false;
    return this.#passages.some(
      (kept) =>
        kept === passage ||
        (isTelling(kept) && passage.includes(kept)) ||
        (isTelling(passage) && kept.includes(passage)),
    );
  }

  /** Whether the value would show any of it. */
  isIn(field: Field, value: Plain): boolean {
    if (this.#passages.length === 0 || field.staff || field.key === 'level' || field.role === 'tagging') return false;
    const texts = [...openTextsIn(field, value), ...(field.type === 'date' ? [plainText(value)] : [])];
    return texts.flatMap(passagesOf).some((passage) => this.#isKept(passage));
  }
}

/** The value without the items or lines that fail the test. Undefined if none is left. */
function filtered(field: Field, value: Plain, passes: (piece: Plain) => boolean): Plain | undefined {
  const isNote = typeof value === 'string' && field.type === 'note';
  const pieces = Array.isArray(value) ? value : isNote ? value.split('\n') : [value];
  const left = pieces.filter(passes);
  if (left.length === pieces.length) return Array.isArray(value) || passes(value) ? value : undefined;
  if (!isNote) return left.length > 0 ? left : undefined;
  // A heading says nothing without its text.
  const text = left
    .join('\n')
    .replace(/\n{3,}/g, '\n\n')
    .trim();
  return text.replace(/^## .*/gm, '').trim() === '' ? undefined : text;
}

/** Whether this import keeps for staff what the record shows. */
function isSentToStaff(sent: readonly string[], shown: readonly Value[] = []): boolean {
  const kept = sent.map(bareText);
  return shown.some((value) => kept.some((text) => text.includes(bareText(showValue(value)))));
}

function withoutKeptText(plannedUnit: PlannedUnit, unit: Unit, namedCells: NamedCells, plan: ImportPlan): void {
  // Now, since what is held back below is kept too, and may include what the record shows.
  const sent = [...plannedUnit.staffOnly.values()].flatMap((texts) => [...texts]);
  let kept: KeptText | undefined;
  const checked = (field: Field, claim: StatedValue): StatedValue[] => {
    const { value, row } = claim;
    const present = unit.values.get(field.key);
    const isSame = present?.length === 1 && present[0] === value;
    if (isSame || closes(plannedUnit, field, value) || canonicalValue(field, value) === canonicalValues(present))
      return [claim];
    kept ??= new KeptText(unit, plan.isSync);
    const named = namedCells(row, field, unit).map(bareText);
    const isNamed = (piece: Plain): boolean =>
      named.length > 0 && (typeof piece !== 'string' || named.some((cell) => cell.includes(bareText(piece))));
    const passes = (piece: Plain): boolean =>
      !kept?.isIn(field, piece) || (Array.isArray(piece) ? piece : [piece]).every(isNamed);
    const rest = filtered(field, value, passes);
    if (rest === value) return [claim];
    const isKeptWhole = unit.staffOnly.some(([, texts]) => texts.includes(plainText(value)));
    if (!isKeptWhole) plannedUnit.keep(otherValueName(field), plainText(value));
    plan.report(row, warning('text-kept-for-staff', { value: shorten(plainText(value), 40), file: unit.file }), field);
    return rest === undefined ? [] : [{ ...claim, value: rest, isEdit: false }];
  };
  for (const [field, claims] of plannedUnit.claims) {
    const left = claims.flatMap((claim) => checked(field, claim));
    const [first] = claims;
    if (left.length > 0) plannedUnit.claims.set(field, left);
    else plannedUnit.claims.delete(field);
    if (first && left.length === 0 && isSentToStaff(sent, unit.values.get(field.key)))
      plannedUnit.cleared.set(field, { ...first, value: '', isEdit: undefined });
  }
}

export function holdBackKeptText(plannedUnits: readonly PlannedUnit[], namedCells: NamedCells, plan: ImportPlan): void {
  for (const plannedUnit of plannedUnits)
    if (plannedUnit.existing) withoutKeptText(plannedUnit, plannedUnit.existing, namedCells, plan);
}
