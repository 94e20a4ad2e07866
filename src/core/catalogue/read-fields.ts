// Converts a record's written values to their types, checks them, and fills in what the scheme supplies.
import { inAnyLanguage, nameInFiles } from '../../i18n/label.ts';
import type { DateOrder } from '../dates/read-day.ts';
import { error, warning, type Fault, type ProblemSink } from '../problems/problem.ts';
import type { Field } from '../schemes/scheme.ts';
import { Targets } from '../schemes/targets.ts';
import { withoutControls } from '../text/escape.ts';
import { flatMapped } from '../text/flat-mapped.ts';
import { fillTemplate } from '../text/template.ts';
import { isBlank, type YamlEntry, type YamlNode } from '../yaml/node.ts';
import { textFault } from './check-text.ts';
import { termOf, unknownTermFault } from './code-lists.ts';
import { matchKeys, suggestKey, type Written } from './match-keys.ts';
import { bracketedText, readDateField, withReignDate } from './read-date-field.ts';
import type { Restricted } from './restrictions/restriction.ts';
import { splitValues } from './split-values.ts';
import { firstText, type Value, type Values } from './value.ts';
import { rememberedWeakly } from '../text/remembered.ts';
import { positionOf, splitCoordinates, pairInList } from './coordinates.ts';
import { detached } from '../text/detached.ts';
import type { ArchivalDate } from '../dates/archival-date.ts';

export interface FieldContext {
  readonly report: ProblemSink;
  /** Values that the unit's place gives it, which stand unless the record has its own. */
  readonly given: ReadonlyMap<string, string>;
  /** The identifier and the levels' numbers, for derived fields. */
  readonly places: (name: string) => string | undefined;
  readonly inherited: (key: string) => readonly Value[] | undefined;
  /** What an unknown value of this field closes, if it governs access. */
  readonly closes: (field: Field) => Restricted | undefined;
  /** A unit that only holds others is often described after them, so its gaps are warnings. */
  readonly holdsOthers: boolean;
  readonly dateOrder?: DateOrder;
  /** A recommended field that is not missed, as a title is not where there is a date. */
  readonly excused?: string;
}

const NOTHING_GIVEN: ReadonlyMap<string, string> = new Map();
const partTargets = new WeakMap<Field, Targets>();
/** Every unit shares one copy of a default. */
const supplied = new WeakMap<Field, readonly Value[]>();

const LONGEST_SHARED = 24;
const MOST_SHARED = 1000;
/** Listed terms, years and box numbers fill most of a large catalogue's fields. Each is judged once, and shared. */
const faultless = new WeakMap<Field, Map<string, readonly Value[]>>();

/** An optional field has no default or derived value, and is not required. */
const withOptionality = rememberedWeakly((fields: readonly Field[]) =>
  fields.map((field) => ({
    field,
    isOptional:
      !(field.required || field.recommended || field.inherit || field.codeOf) &&
      (field.derive ?? field.fixed ?? field.default) === undefined,
  })),
);

const withOwnWording = (date: ArchivalDate): ArchivalDate =>
  date.wording === undefined ? date : { ...date, wording: detached(date.wording) };

class FieldReader {
  readonly values = new Map<string, readonly Value[]>();
  readonly #fields: readonly Field[];
  readonly #around: FieldContext;
  /** The field whose parts these are. */
  readonly #group: Field | undefined;
  #faults = 0;

  constructor(fields: readonly Field[], around: FieldContext, group?: Field) {
    this.#fields = fields;
    this.#around = around;
    this.#group = group;
  }

  read(written: ReadonlyMap<string, Written>, line: number): Values {
    for (const { field, isOptional } of withOptionality(this.#fields)) {
      const own = written.get(field.key);
      if (!own && isOptional && !this.#around.given.has(field.key)) continue;
      const values = own ? this.#readOnce(field, own) : this.#supply(field);
      if (values?.length) this.values.set(field.key, values);
      else if (!own && this.#isWanted(field) && !this.#comesLater(field)) this.#sayMissing(field, line);
    }
    return this.values;
  }

  #isWanted({ key, required, recommended }: Field): boolean {
    return required || (recommended && key !== this.#around.excused);
  }

  /** An authority or the unit's children may yet supply it. */
  #comesLater({ fromAuthority, gather }: Field): boolean {
    return fromAuthority !== undefined || (gather !== undefined && this.#around.holdsOthers);
  }

  #say(field: Field, fault: Fault | undefined, line: number): void {
    if (!fault) return;
    this.#faults++;
    const group = this.#group;
    this.#around.report(fault, line, group ? { key: group.key, label: field.label, group: group.label } : field);
  }

  #sayMissing(field: Field, line: number): void {
    const severity = field.required && !this.#around.holdsOthers ? error : warning;
    this.#say(
      field,
      severity('missing-value', { isRequired: field.required, key: field.key, name: nameInFiles(field.label) }),
      line,
    );
  }

  #supply(field: Field): readonly Value[] | undefined {
    const { given, places, inherited } = this.#around;
    const derived =
      given.get(field.key) ??
      (field.derive && fillTemplate(field.derive, (name) => places(name) ?? firstText(this.values, name))) ??
      this.#codeFor(field);
    if (derived !== undefined) return this.#readNode(field, { kind: 'text', line: 1, text: derived }, true);
    const fromAbove = field.inherit ? inherited(field.key) : undefined;
    const text = field.fixed ?? field.default;
    if (fromAbove || text === undefined) return fromAbove;
    if (!supplied.has(field)) supplied.set(field, this.#readNode(field, { kind: 'text', line: 1, text }, true));
    return supplied.get(field);
  }

  #codeFor(field: Field): string | undefined {
    const named = field.codeOf && this.#fields.find(({ key }) => key === field.codeOf);
    const name = named && firstText(this.values, named.key);
    return named && name ? termOf(name, named, this.#fields, this.values)?.code : undefined;
  }

  #readOnce(field: Field, own: Written): readonly Value[] {
    const standsAlone = !field.under && !field.codeOf && field.parts.length === 0;
    const isShort = own.node.kind === 'text' && (field.vocabulary || own.node.text.length <= LONGEST_SHARED);
    if (!standsAlone || !isShort || own.node.kind !== 'text') return this.#readWritten(field, own);
    let known = faultless.get(field);
    if (!known) {
      known = new Map();
      faultless.set(field, known);
    }
    const before = this.#faults;
    const text = field.type === 'date' ? `${this.#around.dateOrder} ${own.node.text}` : own.node.text;
    const earlier = known.get(text);
    if (earlier) return earlier;
    const values = this.#readWritten(field, own);
    if (known.size === MOST_SHARED) known.clear();
    if (this.#faults === before) known.set(text, values);
    return values;
  }

  #readWritten(field: Field, { node, line }: Written): Value[] {
    const values = this.#readNode(field, node, false);
    const isOffTheMap = field.role === 'coordinates' && values.some((value) => !positionOf(value));
    if (isOffTheMap) this.#say(field, warning('bad-coordinates'), line);
    if (values.length > 1 && !field.repeatable) {
      this.#say(field, error('too-many-values', { count: values.length }), line);
    }
    const code = this.#codeFor(field);
    if (code !== undefined && values[0] !== code) {
      this.#say(field, error('code-disagrees', { code }), line);
    }
    return values;
  }

  #readNode(field: Field, node: YamlNode, trusted: boolean, inList = false): Value[] {
    if (field.type === 'date') {
      const dates = readDateField(node, (fault, line) => this.#say(field, fault, line), this.#around.dateOrder);
      return dates.map((date) => withOwnWording(field.bothCalendars ? withReignDate(date) : date));
    }
    if (isBlank(node)) return [];
    const pair = field.role === 'coordinates' ? pairInList(node) : undefined;
    if (pair) return this.#readNode(field, pair, trusted, true);
    const bracketed = field.repeatable && !inList ? undefined : bracketedText(node);
    if (node.kind === 'list' && bracketed === undefined) {
      return flatMapped(node.items, (item) => this.#readNode(field, item, trusted, true));
    }
    if (node.kind === 'map') {
      if (field.type === 'group') return [this.#readGroup(field, node.entries, node.line)];
      this.#say(field, error('value-is-mapping'), node.line);
      return [];
    }
    const text = (node.kind === 'text' ? node.text : (bracketed ?? '')).trim();
    const isOne = !field.repeatable || inList;
    if (isOne && field.parts.length === 0) return [trusted ? text : this.#readText(field, text, node.line)];
    return (isOne ? [text] : splitValues(text, field)).map((piece): Value => {
      const [first] = field.parts;
      if (!first) return trusted ? piece : this.#readText(field, piece, node.line);
      // A group written as plain text is its first part, or both halves of a pair of coordinates.
      const texts = (field.role === 'coordinates' && splitCoordinates(piece)) || [piece];
      const entries = field.parts.slice(0, texts.length).map(({ key }, at): YamlEntry => {
        return { key, line: node.line, value: { kind: 'text', line: node.line, text: texts[at] ?? '' } };
      });
      return this.#readGroup(field, entries, node.line);
    });
  }

  #readGroup(field: Field, entries: readonly YamlEntry[], line: number): Value {
    const { report } = this.#around;
    const targets = partTargets.get(field) ?? new Targets(field.parts);
    partTargets.set(field, targets);
    const onUnknown = (entry: YamlEntry): void =>
      report(error('unknown-part', { suggestion: suggestKey(entry.key, field.parts) }), entry.line, {
        key: field.key,
        label: inAnyLanguage(entry.key),
        group: field.label,
      });
    const written = matchKeys(partEntries(entries), (key) => targets.get(key), onUnknown, report);
    const around = { ...this.#around, given: NOTHING_GIVEN, inherited: () => undefined };
    return { kind: 'group', parts: new FieldReader(field.parts, around, field).read(written, line) };
  }

  #readText(field: Field, written: string, line: number): string {
    let text = detached(withoutControls(written));
    if (text !== written) this.#say(field, warning('control-character'), line);
    if (field.type === 'integer') text = text.normalize('NFKC');
    const term = termOf(text, field, this.#fields, this.values);
    // A code stands for its term. A path through the list says more than its last term, and stays.
    if (term) return term.code !== undefined && text.replace(term.term, '').trim() === term.code ? term.term : text;
    if (!field.also.includes(text)) {
      this.#say(field, unknownTermFault(text, field, this.#fields, this.values, this.#around.closes(field)), line);
    }
    this.#say(field, textFault(text, field), line);
    return text;
  }
}

function flatten({ key, line, value }: YamlEntry): YamlEntry[] {
  if (value.kind !== 'map') return [{ key, line, value }];
  return value.entries.flatMap((inner) => flatten({ ...inner, key: `${key} ${inner.key}` }));
}

/** Boxes that were written as separate keys arrive as several entries for one part. This gives each a key of its own. */
export function partEntries(entries: readonly YamlEntry[]): YamlEntry[] {
  return entries.flatMap((entry) =>
    entry.value.kind === 'map' && entries.some((other) => other !== entry && other.key === entry.key)
      ? flatten(entry)
      : [entry],
  );
}

export function readFields(
  fields: readonly Field[],
  written: ReadonlyMap<string, Written>,
  around: FieldContext,
): Values {
  return new FieldReader(fields, around).read(written, 1);
}
