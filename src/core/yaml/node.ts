// YAML as Fondsite sees it: every scalar is text, so `017` stays `017`, and everything knows its line.

export interface TextNode {
  readonly kind: 'text';
  readonly line: number;
  readonly text: string;
  /** The lines as the file has them, where there are several, since YAML may have joined them. */
  readonly source?: string;
}
export interface ListNode {
  readonly kind: 'list';
  readonly line: number;
  readonly items: YamlNode[];
  /** Written as `[…]`, which an archivist may have meant as the brackets of a supplied value. */
  readonly bracketed?: boolean;
}
export interface YamlEntry {
  readonly key: string;
  readonly line: number;
  readonly value: YamlNode;
}
export interface MapNode {
  readonly kind: 'map';
  readonly line: number;
  readonly entries: YamlEntry[];
  /** The whole file, if it has nothing but space and comments. */
  readonly comments?: string;
}
export type YamlNode = TextNode | ListNode | MapNode;

export type Plain = string | Plain[] | PlainMap;
export interface PlainMap {
  [key: string]: Plain;
}

export const isMapping = (plain: Plain | undefined): plain is PlainMap =>
  typeof plain === 'object' && !Array.isArray(plain);

export const EMPTY_MAP: MapNode = { kind: 'map', line: 1, entries: [] };

export function toPlain(node: YamlNode): Plain {
  if (node.kind === 'text') return node.text;
  if (node.kind === 'list') return node.items.map(toPlain);
  return Object.fromEntries(node.entries.map(({ key, value }) => [key, toPlain(value)]));
}

export function fromPlain(plain: Plain, line: number): YamlNode {
  if (typeof plain === 'string') return { kind: 'text', line, text: plain };
  if (Array.isArray(plain)) return { kind: 'list', line, items: plain.map((item) => fromPlain(item, line)) };
  const entries = Object.entries(plain).map(([key, value]) => ({ key, line, value: fromPlain(value, line) }));
  return { kind: 'map', line, entries };
}

export function isBlank(node: YamlNode): boolean {
  if (node.kind === 'text') return node.text.trim() === '';
  return node.kind === 'list' ? node.items.every(isBlank) : node.entries.every(({ value }) => isBlank(value));
}

/** The line of the deepest step of `path` that the document has. */
export function lineAt(root: YamlNode, path: readonly PropertyKey[]): number {
  let node: YamlNode | undefined = root;
  let line = 1;
  for (const step of path) {
    const entry: YamlEntry | undefined =
      node?.kind === 'map' ? node.entries.find(({ key }) => key === step) : undefined;
    node = node?.kind === 'list' ? node.items[Number(step)] : entry?.value;
    line = entry?.line ?? node?.line ?? line;
  }
  return line;
}
