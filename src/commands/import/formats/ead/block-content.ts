// EAD's paragraphs, lists, chronologies and tables, as a note.
import { DERIVED, HEADING } from '../../../../outputs/exchange/ead/marks.ts';
import type { Inline, Line } from '../../../../core/text/inline.ts';
import type { Block, List, ListItem } from '../../../../core/text/prose.ts';
import {
  childrenOf,
  descendantsOf,
  hasOwnText,
  isElement,
  without,
  type XmlElement,
  type XmlNode,
} from '../../readers/xml/element.ts';
import { lineOf, linesOf, type Origin } from './inline-content.ts';

const BLOCKS = new Set(['head', 'p', 'list', 'chronlist', 'table', 'blockquote', 'address']);
/** Their children each give a piece of one line. */
const SEVERAL = new Set(['eventgrp', 'chronitemset', 'dateset', 'namegrp', 'ptrgrp']);
/** Their children run on in one paragraph. */
const ONE_PARAGRAPH = new Set(['p', 'bibref', 'archref', 'extref', 'ref', 'ptr', 'extptr', 'title']);

const isFilled = (line: Line): boolean => line.some(({ text }) => /\S/.test(text));

const joined = (lines: readonly Line[], separator: string): Inline[] =>
  lines.filter(isFilled).flatMap((line, at) => (at === 0 ? line : [{ text: separator }, ...line]));

function phraseOf(element: XmlElement, origin: Origin): Line {
  const isList = SEVERAL.has(element.name) || element.name === 'daterange' || element.name === 'indexentry';
  const isMarkedItself = element.name === 'persname' || (ONE_PARAGRAPH.has(element.name) && element.name !== 'p');
  if (!isList || hasOwnText(element)) return lineOf(isMarkedItself ? [element] : element, origin);
  return joined(
    childrenOf(element).map((child) => phraseOf(child, origin)),
    element.name === 'daterange' ? ' – ' : '; ',
  );
}

function headingOf(head: XmlElement, origin: Origin): Block[] {
  const line = lineOf(head, origin);
  const last = line.at(-1);
  // It is shown as a label, where a colon would be one too many.
  if (last && origin === 'foreign') line.splice(-1, 1, { ...last, text: last.text.replace(/\s*[:：]$/, '') });
  return isFilled(line) && head.attributes['altrender'] !== DERIVED ? [{ kind: 'heading', line }] : [];
}

/** A list's entries, where a definition or a heading counts as one too. */
function nestedList(list: XmlElement, origin: Origin): List {
  const items = childrenOf(list).flatMap((item): ListItem[] => {
    const lists: List[] = [];
    const own = without(
      item,
      ({ name }) => name === 'list',
      (inner) => lists.push(nestedList(inner, origin)),
    );
    const line =
      item.name === 'defitem'
        ? joined(
            childrenOf(own).map((side) => lineOf(side, origin)),
            ': ',
          )
        : phraseOf(own, origin);
    return isFilled(line) ? [{ line, lists }] : lists.flatMap((inner) => inner.items);
  });
  return { kind: 'list', isNumbered: (list.attributes['type'] ?? list.attributes['listtype']) === 'ordered', items };
}

function pairsOf(entries: readonly XmlElement[], origin: Origin): Block {
  const pairs = entries.map((entry) => {
    const [term = [], ...rest] = childrenOf(entry).map((side) => phraseOf(side, origin));
    return hasOwnText(entry) ? ([[], lineOf(entry, origin)] as const) : ([term, joined(rest, '; ')] as const);
  });
  return { kind: 'pairs', pairs };
}

function listOf(list: XmlElement, origin: Origin): Block[] {
  const entries = childrenOf(list).filter(({ name }) => name !== 'head');
  const arePairs = entries.every(({ name }) => ['listhead', 'defitem', 'chronitem'].includes(name));
  const body = arePairs ? pairsOf(entries, origin) : nestedList({ ...list, children: entries }, origin);
  const stray = paragraphOf(
    list.children.filter((node) => !isElement(node)),
    origin,
  );
  return [
    ...childrenOf(list, 'head').flatMap((head) => headingOf(head, origin)),
    ...stray,
    ...(entries.length > 0 ? [body] : []),
  ];
}

function tableOf(table: XmlElement, origin: Origin): Block[] {
  const rowsIn = (element: XmlElement): Line[][] =>
    descendantsOf(element)
      .filter(({ name }) => name === 'row')
      .map((row) => childrenOf(row).map((entry) => lineOf(entry, origin)))
      .filter((cells) => cells.length > 0);
  const groups = childrenOf(table, 'tgroup');
  const bodies = (groups.length > 0 ? groups : [table]).flatMap((group): Block[] => {
    const rows = rowsIn(group);
    const head = childrenOf(group, 'thead').length > 0 ? rows.shift() : undefined;
    return head || rows.length > 0
      ? [{ kind: 'table', head, rows: rows.filter((cells) => cells.some(isFilled) || cells.length > 1) }]
      : [];
  });
  return [...childrenOf(table, 'head').flatMap((head) => headingOf(head, origin)), ...bodies];
}

function paragraphOf(nodes: readonly XmlNode[], origin: Origin): Block[] {
  const lines = linesOf(nodes, origin).filter(isFilled);
  return lines.length > 0 ? [{ kind: 'paragraph', lines }] : [];
}

function blockOf(element: XmlElement, origin: Origin): Block[] {
  const { name, attributes } = element;
  if (origin === 'own' && attributes['altrender'] === DERIVED) return [];
  if (name === 'head' || (name === 'p' && attributes['altrender'] === HEADING)) return headingOf(element, origin);
  if (name === 'list' || name === 'chronlist') return listOf(element, origin);
  if (name === 'table') return tableOf(element, origin);
  if (name === 'indexentry')
    return [{ kind: 'list', isNumbered: false, items: [{ line: phraseOf(element, origin), lists: [] }] }];
  if (name === 'address' || (name !== 'p' && (ONE_PARAGRAPH.has(name) || childrenOf(element, 'part').length > 0)))
    return paragraphOf([element], origin);
  const blocks = blocksOf(element, origin);
  if (name === 'blockquote')
    return blocks.map((block) => (block.kind === 'paragraph' ? { ...block, kind: 'quotation' } : block));
  return attributes['href'] === undefined
    ? blocks
    : [...blocks, ...paragraphOf([{ ...element, name: 'extref', children: [] }], origin)];
}

export function blocksOf(element: XmlElement, origin: Origin): Block[] {
  const isMixed = element.name === 'p' || hasOwnText(element);
  const blocks: Block[] = [];
  let run: XmlNode[] = [];
  for (const node of element.children) {
    if (!isElement(node) || (isMixed && !BLOCKS.has(node.name))) {
      run.push(node);
      continue;
    }
    blocks.push(...paragraphOf(run, origin));
    run = [];
    for (const block of blockOf(node, origin)) {
      const last = blocks.at(-1);
      if (node.name === 'indexentry' && last?.kind === 'list' && block.kind === 'list') last.items.push(...block.items);
      else blocks.push(block);
    }
  }
  return [...blocks, ...paragraphOf(run, origin)];
}
