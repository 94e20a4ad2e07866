// Puts a form's changes into a record, in the spelling and layout that the record already has.
import { isDeepStrictEqual as isSame } from 'node:util';
import { message } from '../../../i18n/message.ts';
import { nameInFiles } from '../../../i18n/label.ts';
import { splitValues } from '../../../core/catalogue/split-values.ts';
import { repeatedEntries } from '../../../commands/import/columns/repeated-entries.ts';
import { plainText } from '../../../commands/import/write/resolve-conflicts.ts';
import type { Field } from '../../../core/schemes/scheme.ts';
import {
  EMPTY_MAP,
  isMapping,
  toPlain,
  type YamlEntry,
  type Plain,
  type PlainMap,
  type YamlNode,
} from '../../../core/yaml/node.ts';
import { parseYaml } from '../../../core/yaml/parse.ts';
import { patchYaml } from '../../../core/yaml/patch.ts';
import { EditorError } from '../../editor-error.ts';
import type { FormValues, Item } from '../../protocol.ts';
import { dateBoxes, isListOf, readItem, readItems, trimmed, writtenNodes } from './read-values.ts';
import { partFields, STAFF_ONLY_FIELD, type FieldSet } from './record-fields.ts';

type Replacements = ReadonlyMap<YamlNode, string | undefined>;

const textsOf = (items: readonly Item[] = []): string[] => items.filter((item) => typeof item === 'string');

/** Without the rows and boxes that were left empty. */
function filled(items: readonly Item[]): Item[] {
  return items.flatMap((item): Item[] => {
    if (typeof item === 'string') return item.trim() === '' ? [] : [trimmed(item)];
    const parts = Object.entries(item).map(([key, inner]) => [key, filled(inner)] as const);
    const kept = parts.filter(([, inner]) => inner.length > 0);
    return kept.length > 0 ? [Object.fromEntries(kept)] : [];
  });
}

function replaced(node: YamlNode, replacements: Replacements): Plain | undefined {
  if (replacements.has(node)) return replacements.get(node);
  if (node.kind !== 'map') return toPlain(node);
  const entries = node.entries.flatMap(({ key, value }) => {
    const plain = replaced(value, replacements);
    return plain === undefined ? [] : [[key, plain] as const];
  });
  return entries.length > 0 ? Object.fromEntries(entries) : undefined;
}

/** The new text of each box that a date has. Undefined if it needs a box that it lacks. */
function boxChanges(field: Field, item: Item | undefined, old: YamlNode | undefined): Replacements | undefined {
  if (field.type !== 'date' || old?.kind !== 'map' || typeof item !== 'object') return undefined;
  const boxes = dateBoxes(old);
  if (!Object.keys(item).every((name) => boxes.some(([other]) => other === name))) return undefined;
  return new Map(boxes.map(([name, node]) => [node, textsOf(item[name])[0]]));
}

function datePlain(boxes: FormValues): Plain {
  const sideOf = (side: string): Plain | undefined => {
    const own = Object.entries(boxes).filter(([name]) => name.startsWith(`${side} `));
    const parts = Object.fromEntries(
      own.map(([name, texts]) => [name.slice(side.length + 1), textsOf(texts).join('')]),
    );
    return own.length === 1 && 'gregorian' in parts ? parts['gregorian'] : own.length > 0 ? parts : undefined;
  };
  const start = sideOf('start');
  const end = sideOf('end');
  return end === undefined ? (start ?? '') : { ...(start === undefined ? {} : { start }), end };
}

function itemPlain(field: Field, item: Item, old: YamlNode | undefined): Plain {
  if (typeof item === 'string') return item;
  const boxes = boxChanges(field, item, old);
  if (field.type === 'date') return (old && boxes && replaced(old, boxes)) ?? datePlain(item);
  const parts = Object.fromEntries(field.parts.map(({ key }) => [key, item[key] ?? []]));
  return withChanges(partFields(field), old?.kind === 'map' ? old.entries : [], parts);
}

function staffOnlyPlain(items: readonly Item[], old: YamlNode | undefined): Plain {
  const kept = new Map<string, string[]>();
  for (const item of items.filter((one) => typeof one !== 'string')) {
    const name = textsOf(item['name'])[0] ?? nameInFiles(STAFF_ONLY_FIELD.label);
    kept.set(name, [...(kept.get(name) ?? []), ...textsOf(item['text'])]);
  }
  return Object.fromEntries(
    [...kept].map(([name, texts]) => {
      const entry = old?.kind === 'map' ? old.entries.find(({ key }) => key === name) : undefined;
      const [was] = entry ? filled(readItems(STAFF_ONLY_FIELD, { kind: 'map', line: 1, entries: [entry] })) : [];
      const isKept = entry && typeof was === 'object' && isSame(was['text'] ?? [], texts);
      return [name, isKept ? toPlain(entry.value) : texts.length > 1 ? texts : texts.join('')];
    }),
  );
}

function itemsPlain(field: Field, items: readonly Item[], old: YamlNode | undefined): Plain {
  if (field === STAFF_ONLY_FIELD) return staffOnlyPlain(items, old);
  const isList = old !== undefined && field.role !== 'coordinates' && isListOf(field, old);
  const olds = isList ? old.items : old ? [old] : [];
  const unclaimed = new Set(olds);
  const same = items.map((item) => {
    const node = [...unclaimed].find((one) => isSame(readItem(field, one), item));
    return node && unclaimed.delete(node) ? node : undefined;
  });
  const spare = [...unclaimed];
  const plains = items.map((item, at) => (same[at] ? toPlain(same[at]) : itemPlain(field, item, spare.shift())));
  // Values that shared a line still do, where the line reads back as the same values.
  const separator =
    old?.kind === 'text' ? [...(field.separators ?? '')].find((one) => old.text.includes(one)) : undefined;
  const line = plains.every((plain) => typeof plain === 'string') ? plains.join(separator ?? '') : undefined;
  const isLineSafe = line !== undefined && isSame(field.repeatable ? splitValues(line, field) : [line], plains);
  if (isList) return plains;
  // A block of lines keeps its closing line break, and so its first line.
  if (isLineSafe && old?.kind === 'text' && old.text.endsWith('\n')) return `${line}\n`;
  return isLineSafe ? line : plains.length === 1 && isMapping(plains[0]) ? plains[0] : plains;
}

const givenTwice = ({ label }: Field, { key, value }: YamlEntry): EditorError =>
  new EditorError(message('editor.givenTwice', { label, key, value: plainText(toPlain(value)) }));

function withChanges(set: FieldSet, entries: readonly YamlEntry[], changes: FormValues): PlainMap {
  const written = writtenNodes(set, entries);
  let rows = entries.map(({ key, value }) => ({
    key,
    target: set.find(key),
    value,
    plain: toPlain(value) as Plain | undefined,
  }));
  for (const [order, field] of set.fields.entries()) {
    const wanted = changes[field.key];
    const old = written.get(field.key);
    const items = wanted && filled(wanted);
    if (!items || isSame(items, old ? filled(readItems(field, old)) : [])) continue;
    const [repeat] = repeatedEntries(entries, set.find, field);
    if (repeat) throw givenTwice(field, repeat);
    const own = rows.filter(({ target }) => target?.field === field);
    const whole = own.find(({ target }) => target?.path.length === 0);
    const boxes = !whole && items.length === 1 ? boxChanges(field, items[0], old) : undefined;
    for (const row of own) row.plain = boxes && replaced(row.value, boxes);
    if (boxes || items.length === 0) continue;
    const plain = itemsPlain(field, items, whole && old);
    const isEarlier = ({ key, target }: (typeof rows)[number]): boolean =>
      target ? set.fields.indexOf(target.field) <= order : key === 'scheme';
    if (whole) whole.plain = plain;
    else
      rows = rows.toSpliced(rows.findLastIndex(isEarlier) + 1, 0, {
        key: field.key,
        target: { field, path: [] },
        value: EMPTY_MAP,
        plain,
      });
  }
  return Object.fromEntries(rows.flatMap(({ key, plain }) => (plain === undefined ? [] : [[key, plain]])));
}

/** `source` must be YAML that can be read. */
export function sourceWith(source: string, set: FieldSet, changes: FormValues): string {
  return patchYaml(source, withChanges(set, parseYaml(source, () => {})?.entries ?? [], changes));
}
