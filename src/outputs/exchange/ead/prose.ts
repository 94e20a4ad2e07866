// Marked text and notes as EAD's mixed content.
import { NAMES } from '../../../core/schemes/ead-path.ts';
import { escapeMarkup } from '../../../core/text/escape.ts';
import { plainLine, readLine, writeLine, type Inline, type Line } from '../../../core/text/inline.ts';
import type { Block, List } from '../../../core/text/prose.ts';
import { element, strictUri } from '../xml.ts';
import { componentId, DERIVED, HEADING, NAME } from './marks.ts';
import { linkAttributes, type EadVersion } from './version.ts';
import { identifierIn } from '../../../core/text/record-links.ts';

const HOLDS_NAMES = new Set(['p', 'item', 'event', 'entry', 'unittitle']);
const HOLDS_NO_LINKS = new Set([...NAMES.split(' '), 'title', 'head', 'date', 'num', 'language']);

function inlineXml(inline: Inline, within: string, version: EadVersion): string {
  const { text, isName, href, target, styles = [] } = inline;
  const canLink = within !== 'ref' && (version === 3 || !HOLDS_NO_LINKS.has(within));
  const words = href === undefined || canLink ? text : writeLine([{ text, href }]);
  const xml = styles.reduceRight(
    (inside, render) => element('emph', { render }, inside),
    escapeMarkup(words).replaceAll('\n', '<lb/>\n'),
  );
  if (href !== undefined && canLink)
    return element(version === 3 ? 'ref' : 'extref', linkAttributes(version, strictUri(href)), xml);
  if (target !== undefined && canLink)
    return element('ref', { target: componentId(identifierIn(target)), altrender: target }, xml);
  if (!isName) return xml;
  if (!HOLDS_NAMES.has(within) && !(version === 3 && within === 'abstract'))
    return element('emph', { altrender: NAME }, xml);
  return element('persname', {}, version === 3 ? element('part', {}, xml) : xml);
}

/** `within` is the element that will hold it, which decides what may be tagged. */
export function lineXml(line: Line, within: string, version: EadVersion): string {
  if (version === 3 && within === 'language') return escapeMarkup(plainLine(line));
  return line.map((inline) => inlineXml(inline, within, version)).join('');
}

export const textXml = (text: string, within: string, version: EadVersion): string =>
  lineXml(readLine(text), within, version);

const holding = (name: string, line: Line, version: EadVersion, after = ''): string =>
  element(name, {}, lineXml(line, name, version) + after);

function listXml({ isNumbered, items }: List, version: EadVersion): string {
  const inEad3 = isNumbered ? { listtype: 'ordered', numeration: 'decimal' } : { listtype: 'unordered', mark: 'disc' };
  const attributes = version === 3 ? inEad3 : { type: isNumbered ? 'ordered' : 'marked' };
  const itemsXml = items.map(({ line, lists }) =>
    holding('item', line, version, lists.map((list) => listXml(list, version)).join('')),
  );
  return element('list', attributes, itemsXml.join(''));
}

function pairsXml(pairs: readonly (readonly [Line, Line])[], version: EadVersion): string {
  const isChronology = pairs.every(([term]) => /\b\d{4}\b|\d年/.test(plainLine(term)));
  const [pair, left, right] = isChronology
    ? ['chronitem', version === 3 ? 'datesingle' : 'date', 'event']
    : ['defitem', 'label', 'item'];
  const xml = pairs
    .map(([term, text]) => element(pair, {}, holding(left, term, version) + holding(right, text, version)))
    .join('');
  return isChronology
    ? element('chronlist', {}, xml)
    : element('list', { [version === 3 ? 'listtype' : 'type']: 'deflist' }, xml);
}

function tableXml(head: readonly Line[] | undefined, rows: readonly (readonly Line[])[], version: EadVersion): string {
  const rowXml = (cells: readonly Line[]): string =>
    element('row', {}, cells.map((cell) => holding('entry', cell, version)).join(''));
  const cols = String(rows.reduce((widest, { length }) => Math.max(widest, length), head?.length ?? 0));
  const body = element('tbody', {}, (rows.length > 0 ? rows : [[[]]]).map(rowXml).join(''));
  return element('table', {}, element('tgroup', { cols }, (head ? element('thead', {}, rowXml(head)) : '') + body));
}

function blockXml(block: Block, version: EadVersion): string {
  switch (block.kind) {
    case 'heading': {
      const bold = element('emph', { render: 'bold', altrender: DERIVED }, lineXml(block.line, 'emph', version));
      return element('p', { altrender: HEADING }, bold);
    }
    case 'paragraph':
    case 'quotation': {
      const xml = element('p', {}, block.lines.map((line) => lineXml(line, 'p', version)).join('<lb/>\n'));
      return block.kind === 'quotation' ? element('blockquote', {}, xml) : xml;
    }
    case 'list':
      return listXml(block, version);
    case 'pairs':
      return pairsXml(block.pairs, version);
    case 'table':
      return tableXml(block.head, block.rows, version);
  }
}

export function proseXml(blocks: readonly Block[], version: EadVersion): string {
  return blocks.map((block) => blockXml(block, version)).join('');
}
