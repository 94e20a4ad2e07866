// What a record says, in whichever of the accepted ways it is written, as the boxes of a form.
import { nameInFiles } from '../../../i18n/label.ts';
import { matchKeys } from '../../../core/catalogue/match-keys.ts';
import { bracketedText, dateBoxNamed, isListOfDates } from '../../../core/catalogue/read-date-field.ts';
import { partEntries } from '../../../core/catalogue/read-fields.ts';
import { splitValues } from '../../../core/catalogue/split-values.ts';
import { SIDES } from '../../../core/dates/date-parts.ts';
import type { Field } from '../../../core/schemes/scheme.ts';
import {
  isBlank,
  toPlain,
  type YamlEntry,
  type ListNode,
  type MapNode,
  type YamlNode,
} from '../../../core/yaml/node.ts';
import { yamlText } from '../../../core/yaml/write.ts';
import type { FormValues, Item } from '../../protocol.ts';
import { partFields, STAFF_ONLY_FIELD, type FieldSet } from './record-fields.ts';
import { pairInList, splitCoordinates } from '../../../core/catalogue/coordinates.ts';

const ignore = (): void => {};

/** Each filled box of a date, by a name such as `start reign`. */
export function dateBoxes({ entries }: MapNode, side = 'start'): [string, YamlNode][] {
  return entries.flatMap(({ key, value }): [string, YamlNode][] => {
    const box = dateBoxNamed(key);
    if (box === undefined || isBlank(value)) return [];
    const isSide = box in SIDES;
    if (value.kind === 'map') return dateBoxes(value, isSide ? box : side);
    return [[isSide ? `${box} gregorian` : `${side} ${box}`, value]];
  });
}

/** A full-width space at the start is an indent that someone typed, and stays. */
export const trimmed = (text: string): string => text.trimEnd().replace(/^[ \t\r\n]+/, '');

const textOf = (node: YamlNode): string =>
  trimmed(node.kind === 'text' ? node.text : (bracketedText(node) ?? yamlText(toPlain(node), true)));

/** Whether the node is a list of values, and not one value in brackets. */
export function isListOf(field: Field, node: YamlNode): node is ListNode {
  if (node.kind !== 'list') return false;
  return field.type === 'date' ? isListOfDates(node) : field.repeatable || bracketedText(node) === undefined;
}

export function readItem(field: Field, node: YamlNode): Item {
  const [first] = field.parts;
  if (node.kind === 'map' && field.type === 'date')
    return Object.fromEntries(dateBoxes(node).map(([name, box]) => [name, [textOf(box)]]));
  if (!first) return textOf(node);
  if (node.kind !== 'map') {
    const texts = (field.role === 'coordinates' && splitCoordinates(textOf(node))) || [textOf(node)];
    return Object.fromEntries(field.parts.slice(0, texts.length).map(({ key }, at) => [key, texts.slice(at, at + 1)]));
  }
  return readValues(partFields(field), partEntries(node.entries));
}

export function readItems(field: Field, node: YamlNode): Item[] {
  if (field === STAFF_ONLY_FIELD) {
    const entries = node.kind === 'map' ? node.entries : [{ key: nameInFiles(field.label), value: node }];
    return entries.map(({ key, value }) => ({
      name: [key],
      text: (value.kind === 'list' ? value.items : [value]).map(textOf),
    }));
  }
  const pair = field.role === 'coordinates' ? pairInList(node) : undefined;
  if (pair) return [readItem(field, pair)];
  if (isListOf(field, node)) return node.items.filter((item) => !isBlank(item)).map((item) => readItem(field, item));
  if (node.kind !== 'text' || !field.repeatable || field.type === 'date') return [readItem(field, node)];
  return splitValues(trimmed(node.text), field).map((text) => readItem(field, { ...node, text }));
}

export function writtenNodes({ find }: FieldSet, entries: readonly YamlEntry[]): Map<string, YamlNode> {
  return new Map([...matchKeys(entries, find, ignore, ignore)].map(([key, { node }]) => [key, node]));
}

export function readValues(set: FieldSet, entries: readonly YamlEntry[]): FormValues {
  const written = writtenNodes(set, entries);
  return Object.fromEntries(
    set.fields.flatMap((field) => {
      const node = written.get(field.key);
      return node ? [[field.key, readItems(field, node)]] : [];
    }),
  );
}
