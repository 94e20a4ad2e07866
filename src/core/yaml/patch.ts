// Edits the values in a YAML file, and leaves the other lines and all comments as they are.
import { isDeepStrictEqual as isSame } from 'node:util';
import { isMap, isScalar, isSeq, parseDocument, Parser, type CST, type ParsedNode, type YAMLMap } from 'yaml';
import { Refusal } from '../problems/refusal.ts';
import { message } from '../../i18n/message.ts';
import { align } from './align.ts';
import { isMapping, toPlain, type Plain, type PlainMap } from './node.ts';
import { parseYaml } from './parse.ts';
import { yamlText } from './write.ts';

/** A key with its value, or a list's item: from its key or dash to the end of its value. */
interface Slot {
  readonly start: number;
  readonly end: number;
  readonly node: ParsedNode | null;
  /** The slot's own text, for a value. */
  readonly written: (value: Plain) => string;
}

/** Undefined if it has an error. A file with a repeated key can be parsed, but written back it would lose one. */
function valueOfYaml(source: string): Plain | undefined {
  let isWhole = true;
  const node = parseYaml(source, ({ severity }) => {
    isWhole &&= severity !== 'error';
  });
  return node && isWhole ? toPlain(node) : undefined;
}

export const isPatchable = (source: string): boolean => valueOfYaml(source) !== undefined;

function commentsOf(source: string): CST.SourceToken[] {
  const within = (token: unknown): CST.SourceToken[] => {
    if (typeof token !== 'object' || token === null) return [];
    return 'type' in token && token.type === 'comment'
      ? [token as CST.SourceToken]
      : Object.values(token).flatMap(within);
  };
  return within([...new Parser().parse(source)]).sort((a, b) => a.offset - b.offset);
}

class Patch {
  readonly #source: string;
  readonly #comments: readonly CST.SourceToken[];
  readonly #edits: { start: number; end: number; text: string }[] = [];

  constructor(source: string) {
    this.#source = source;
    this.#comments = commentsOf(source);
  }

  get text(): string {
    let text = '';
    let at = 0;
    for (const edit of this.#edits.toSorted((a, b) => a.start - b.start || a.end - b.end)) {
      text += this.#source.slice(at, edit.start) + edit.text;
      at = Math.max(at, edit.end);
    }
    return text + this.#source.slice(at);
  }

  #lineStart = (at: number): number => (at === 0 ? 0 : this.#source.lastIndexOf('\n', at - 1) + 1);
  #lineEnd = (at: number): number => this.#source.indexOf('\n', Math.max(0, at - 1)) + 1;
  #indent = ({ start }: Slot): string => ' '.repeat(start - this.#lineStart(start));
  #indented = (text: string, slot: Slot): string =>
    text.replace(/^(?=[^\n])/gm, (_, at: number) => (at === 0 || text[at - 1] === '\n' ? this.#indent(slot) : ''));

  /** A collection's own range runs on over the comments after it. */
  #endOf(node: ParsedNode | null, least: number): number {
    if (isMap(node) && !node.flow) {
      const last = node.items.at(-1);
      return last ? this.#endOf(last.value, last.key.range[1]) : least;
    }
    if (isSeq(node) && !node.flow) return this.#endOf(node.items.at(-1) ?? null, node.range[0] + 1);
    return node && node.range[1] > node.range[0] ? node.range[1] : least;
  }

  /** Writes the slot's lines anew, or takes them out. Their comments stay, on lines of their own. */
  #rewrite(slot: Slot, value: Plain | undefined): void {
    const start = this.#lineStart(slot.start);
    const end = this.#lineEnd(slot.end);
    const comments = this.#comments
      .filter(({ offset }) => offset >= start && offset < end)
      .map(({ source }) => `${this.#indent(slot)}${source}\n`);
    const lines =
      value === undefined
        ? ''
        : this.#source.slice(start, slot.start) + this.#indented(slot.written(value), slot).replace(/^ +/, '');
    this.#edits.push({ start, end, text: comments.join('') + lines });
  }

  #insert(text: string, after: Slot | undefined, first: Slot): void {
    const at = after ? this.#lineEnd(after.end) : this.#lineStart(first.start);
    this.#edits.push({ start: at, end: at, text: this.#indented(text, first) });
  }

  /** The first key of a list's item shares its line with the dash. */
  #sharesLine = ({ start }: Slot): boolean => this.#source.slice(this.#lineStart(start), start).trim() !== '';

  mapping(node: YAMLMap.Parsed, before: PlainMap, after: PlainMap): boolean {
    const slots = new Map(
      node.items.map(({ key, value }): [string, Slot] => {
        const name = isScalar(key) ? String(key.value) : '';
        const written = (plain: Plain): string => yamlText(new Map([[name, plain]]));
        return [name, { start: key.range[0], end: this.#endOf(value, key.range[1]), node: value, written }];
      }),
    );
    const [[firstKey, first] = []] = slots;
    if (firstKey === undefined || !first) return false;
    const isHung = this.#sharesLine(first);
    if (isHung && Object.keys(after)[0] !== firstKey) return false;
    for (const [key, slot] of slots) if (!Object.hasOwn(after, key)) this.#rewrite(slot, undefined);
    let previous: Slot | undefined;
    for (const [key, value] of Object.entries(after)) {
      const slot = slots.get(key);
      if (slot) this.#slot(slot, before[key] ?? '', value);
      else this.#insert(yamlText(new Map([[key, value]])), previous, first);
      previous = slot ?? previous;
    }
    return true;
  }

  #list(items: readonly ParsedNode[], column: number, before: readonly Plain[], after: readonly Plain[]): boolean {
    const slots = items.map((node): Slot => {
      let line = this.#lineStart(node.range[0]);
      while (line > 0 && this.#source[line + column] !== '-') line = this.#lineStart(line - 1);
      const start = line + column;
      return { start, end: this.#endOf(node, start + 1), node, written: (plain) => yamlText([plain]) };
    });
    const [first] = slots;
    if (!first || this.#sharesLine(first)) return false;
    const places = align(before, after);
    for (const [at, slot] of slots.entries()) if (!places.includes(at)) this.#rewrite(slot, undefined);
    let previous: Slot | undefined;
    for (const [at, value] of after.entries()) {
      const place = places[at] ?? -1;
      const slot = slots[place];
      if (slot) this.#slot(slot, before[place] ?? '', value);
      else this.#insert(yamlText([value]), previous, first);
      previous = slot ?? previous;
    }
    return true;
  }

  /** A value on one line is replaced in its line, which keeps the spacing and the comment after it. */
  #inLine(node: ParsedNode | null, before: Plain | undefined, value: Plain, inBrackets = false): boolean {
    if (isSame(before, value)) return true;
    const isFlow = (isMap(node) || isSeq(node)) && node.flow === true;
    if (!node || !(isFlow || (isScalar(node) && typeof value === 'string'))) return false;
    const [start, end] = node.range;
    // Digits that had no quotes get none.
    const isBare = isScalar(node) && node.type === 'PLAIN' && typeof value === 'string' && /^\d+$/.test(value);
    const text = isBare
      ? value
      : inBrackets
        ? yamlText([value], true).slice(1, -2)
        : yamlText(value, isFlow).slice(0, -1);
    // A list of one keeps out of brackets, which would mark its value as supplied.
    const isAlone = Array.isArray(value) && value.length === 1;
    if (start === end || isAlone || `${this.#source.slice(start, end)}${text}`.includes('\n')) return false;
    const count = this.#edits.length;
    const isPartwise =
      isMap(node) &&
      isMapping(before) &&
      isMapping(value) &&
      isSame(Object.keys(before), Object.keys(value)) &&
      node.items.every(({ key, value: inner }) =>
        this.#inLine(inner, before[String(key)], value[String(key)] ?? '', true),
      );
    if (!isPartwise) this.#edits.splice(count, Infinity, { start, end, text });
    return true;
  }

  #slot(slot: Slot, before: Plain, after: Plain): void {
    if (isSame(before, after)) return;
    const { node } = slot;
    const hasSome = typeof after !== 'string' && Object.keys(after).length > 0;
    if (isMap(node) && !node.flow && hasSome && isMapping(before) && isMapping(after)) {
      if (this.mapping(node, before, after)) return;
    } else if (isSeq(node) && !node.flow && hasSome && Array.isArray(before) && Array.isArray(after)) {
      if (this.#list(node.items, node.range[0] - this.#lineStart(node.range[0]), before, after)) return;
    } else if (this.#inLine(node, before, after)) return;
    this.#rewrite(slot, after);
  }
}

/** New keys go after the key that they follow in `after`. */
export function patchYaml(source: string, after: PlainMap): string {
  const text = source.replace(/\r\n?/g, '\n').replace(/(?<=[^\n])$/, '\n');
  const before = valueOfYaml(text);
  if (before === undefined) throw new Refusal('input', message('refusal.patchInvalidYaml'));
  if (isSame(before, after)) return source;
  const { contents } = parseDocument(text, { schema: 'failsafe' });
  const patch = new Patch(text);
  // A file with no text at all is taken to have lost it, so the last key leaves `{}` behind.
  const hasKeys = Object.keys(after).length > 0;
  const isPatched =
    hasKeys && isMap(contents) && !contents.flow && isMapping(before) && patch.mapping(contents, before, after);
  // A file in an unusual form, such as one mapping in braces, is written out whole beneath its comments.
  const whole = (): string =>
    commentsOf(text)
      .map((comment) => `${comment.source}\n`)
      .join('') + yamlText(after);
  const patched = isPatched && isSame(valueOfYaml(patch.text), after) ? patch.text : whole();
  return source.includes('\r\n') ? patched.replaceAll('\n', '\r\n') : patched;
}
