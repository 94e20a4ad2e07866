// A note: paragraphs, and the few kinds of line that make headings, lists, chronologies, tables and quotations.
import { plainLine, readLine, writeLine, type Line } from './inline.ts';
import { rememberedBriefly } from './remembered.ts';

export interface ListItem {
  readonly line: Line;
  /** The lists beneath it. */
  readonly lists: List[];
}
export interface List {
  readonly kind: 'list';
  readonly isNumbered: boolean;
  readonly items: ListItem[];
}
export type Block =
  | { readonly kind: 'paragraph' | 'quotation'; readonly lines: Line[] }
  | { readonly kind: 'heading'; readonly line: Line }
  | List
  /** A chronology, or terms with their definitions. */
  | { readonly kind: 'pairs'; readonly pairs: (readonly [term: Line, text: Line])[] }
  | { readonly kind: 'table'; head?: readonly Line[]; readonly rows: (readonly Line[])[] };

const HEADING = /^## +(?=\S)/;
const ITEM = /^(\s*)([-*•]|#\.)\s+/;
const QUOTATION = /^> /;
const ROW = /^\|( .* )\|\s*$/;
const RULE = /^\|( ?-{3,} ?\|)+\s*$/;
const PAIR = / ::(?: |$)/;
const DEEPEST_LIST = 8;

/** A backslash in front keeps such a line a plain one. */
function looksMarked(line: string): boolean {
  if (!/^[\s\\#*•>|-]| ::/.test(line)) return false;
  const bare = line.replace(/^\\+/, '');
  return [HEADING, ITEM, QUOTATION, ROW, RULE, PAIR].some((pattern) => pattern.test(bare));
}

function addItem(lists: Block[], depth: number, isNumbered: boolean, line: Line, isOpen: boolean): void {
  const last = lists.at(-1);
  const list = isOpen && last?.kind === 'list' ? last : undefined;
  const above = depth > 0 ? list?.items.at(-1) : undefined;
  if (above) addItem(above.lists, depth - 1, isNumbered, line, true);
  else if (list?.isNumbered === isNumbered) list.items.push({ line, lists: [] });
  else lists.push({ kind: 'list', isNumbered, items: [{ line, lists: [] }] });
}

/** `open` is the block that the line may continue. */
function addLine(blocks: Block[], text: string, open: Block | undefined): void {
  const addTo = (kind: 'paragraph' | 'quotation', line: string): void => {
    if (open?.kind === kind) open.lines.push(readLine(line));
    else blocks.push({ kind, lines: [readLine(line)] });
  };
  if (!looksMarked(text)) return addTo('paragraph', text);
  if (text.startsWith('\\')) return addTo('paragraph', text.slice(1));
  if (QUOTATION.test(text)) return addTo('quotation', text.slice(2));
  const [bullet, indent = '', sign] = ITEM.exec(text) ?? [];
  const [, row] = ROW.exec(text) ?? [];
  const pair = PAIR.exec(text);
  if (HEADING.test(text)) blocks.push({ kind: 'heading', line: readLine(text.replace(HEADING, '')) });
  else if (bullet) {
    const depth = Math.min(indent.length >> 1, DEEPEST_LIST);
    addItem(blocks, depth, sign === '#.', readLine(text.slice(bullet.length)), open !== undefined);
  } else if (RULE.test(text) && open?.kind === 'table' && !open.head && open.rows.length === 1)
    open.head = open.rows.pop();
  else if (row !== undefined) {
    const cells = row.split(/(?<= )\|(?= )/).map((cell) => readLine(cell.trim().replaceAll('\\|', '|')));
    if (open?.kind === 'table') open.rows.push(cells);
    else blocks.push({ kind: 'table', rows: [cells] });
  } else if (pair) {
    const sides = [readLine(text.slice(0, pair.index)), readLine(text.slice(pair.index + pair[0].length))] as const;
    if (open?.kind === 'pairs') open.pairs.push(sides);
    else blocks.push({ kind: 'pairs', pairs: [sides] });
  } else addTo('paragraph', text);
}

const MOST_RECENT_NOTES = 500;

function parseProse(text: string): readonly Block[] {
  const blocks: Block[] = [];
  let isOpen = false;
  for (const line of text.split('\n')) {
    const open: Block | undefined = isOpen ? blocks.at(-1) : undefined;
    // A bare `>` parts the paragraphs of a quotation.
    const isBreak: boolean = line.trim() === '' || (line.trim() === '>' && open?.kind === 'quotation');
    if (!isBreak) addLine(blocks, line, open);
    isOpen = !isBreak;
  }
  return blocks;
}

/** Every unit shows the notes that it inherits, and each format reads a unit's own. */
export const readProse = rememberedBriefly(MOST_RECENT_NOTES, parseProse);

function linesOf(block: Block, write: (line: Line) => string, isPlain: boolean): string[] {
  switch (block.kind) {
    case 'heading':
      return [(isPlain ? '' : '## ') + write(block.line)];
    case 'paragraph':
      return block.lines.map(write).map((line) => (!isPlain && looksMarked(line) ? `\\${line}` : line));
    case 'quotation':
      return block.lines.map((line) => (isPlain ? '' : '> ') + write(line));
    case 'list':
      return block.items.flatMap(({ line, lists }, at) => [
        `${!block.isNumbered ? '-' : isPlain ? `${at + 1}.` : '#.'} ${write(line)}`,
        ...lists.flatMap((list) => linesOf(list, write, isPlain)).map((inner) => `  ${inner}`),
      ]);
    case 'pairs':
      return block.pairs.map((sides) => sides.map(write).join(isPlain ? ': ' : ' :: '));
    case 'table': {
      const row = (cells: readonly Line[]): string =>
        isPlain
          ? cells.map(write).join(' | ')
          : `| ${cells.map((cell) => write(cell).replaceAll('|', '\\|')).join(' | ')} |`;
      const rule = isPlain ? [] : [`|${' --- |'.repeat(block.head?.length ?? 0)}`];
      return [...(block.head ? [row(block.head), ...rule] : []), ...block.rows.map(row)];
    }
  }
}

/** The inverse of `readProse`. */
export function writeProse(blocks: readonly Block[]): string {
  return blocks.map((block) => linesOf(block, writeLine, false).join('\n')).join('\n\n');
}

/** For formats that hold only text. */
export function plainProse(blocks: readonly Block[]): string {
  return blocks.map((block) => linesOf(block, plainLine, true).join('\n')).join('\n\n');
}

function linesIn(block: Block): Line[] {
  if (block.kind === 'heading') return [block.line];
  if (block.kind === 'list') return block.items.flatMap(({ line, lists }) => [line, ...lists.flatMap(linesIn)]);
  if (block.kind === 'pairs') return block.pairs.flat();
  return block.kind === 'table' ? [...(block.head ?? []), ...block.rows.flat()] : block.lines;
}

/** A note's words alone, a line for each item or cell, for an excerpt. */
export function runningText(text: string): string {
  if (!text.includes('\n') && !looksMarked(text)) return text;
  const lines = readProse(text).flatMap(linesIn);
  return lines.map((line) => line.map((inline) => inline.text).join('')).join('\n');
}

/** A heading at the very start of a note is its own name for itself, and stands in for the field's label. */
export function splitHeading(text: string): { heading?: Line; blocks: readonly Block[] } {
  const blocks = readProse(text);
  const [first] = blocks;
  return first?.kind === 'heading' && blocks.length > 1 ? { heading: first.line, blocks: blocks.slice(1) } : { blocks };
}
