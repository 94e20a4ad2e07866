// A note's paragraphs, lists and tables, as the blocks of a book.
import type { PublishedUnit } from '../../../view/view.ts';
import type { Line } from '../../../core/text/inline.ts';
import type { Block as Prose, List } from '../../../core/text/prose.ts';
import { lines, paragraph, plain, type ReportBlock, type TextRun } from '../document.ts';

const TABLE_SIZE = 9.5;

/** Paper cannot be clicked, so a link's address follows its words. */
export function runsIn(line: Line): TextRun[] {
  return line.flatMap(({ text, href, styles = [] }): TextRun[] => [
    {
      ...{ text, href },
      bold: styles.includes('bold'),
      italic: styles.includes('italic'),
      underline: styles.includes('underline'),
      shift: styles.find((style) => style === 'super' || style === 'sub'),
    },
    ...(href === undefined || href === text ? [] : [{ text: ` <${href}>`, quiet: true }]),
  ]);
}

function listBlocks({ items, isNumbered }: List, depth: number, source: PublishedUnit): ReportBlock[] {
  return items.flatMap(({ line, lists }, at) => [
    { ...paragraph('item', runsIn(line), source), item: { marker: isNumbered ? `${at + 1}.` : '•', depth } },
    ...lists.flatMap((list) => listBlocks(list, depth + 1, source)),
  ]);
}

function table(
  head: readonly Line[] | undefined,
  rows: readonly (readonly Line[])[],
  source: PublishedUnit,
): ReportBlock {
  const length = rows.reduce((most, row) => Math.max(most, row.length), head?.length ?? 0);
  const columns = Array.from({ length }, (_, at) => ({
    head: head && plain(runsIn(head[at] ?? [])),
    grows: at === length - 1,
  }));
  const filled = rows.map((row) => ({ source, cells: columns.map((_, at) => runsIn(row[at] ?? [])) }));
  return { kind: 'table', look: 'ruled', size: TABLE_SIZE, columns, rows: filled };
}

export function proseBlocks(prose: readonly Prose[], source: PublishedUnit): ReportBlock[] {
  return prose.flatMap((block): ReportBlock[] => {
    switch (block.kind) {
      case 'heading':
        return [paragraph('minor', runsIn(block.line), source)];
      case 'list':
        return listBlocks(block, 1, source).map((item, at, all) =>
          at === all.length - 1 ? { ...item, style: 'text' } : item,
        );
      case 'pairs':
        return [table(undefined, block.pairs, source)];
      case 'table':
        return [table(block.head, block.rows, source)];
      default:
        return [paragraph(block.kind === 'quotation' ? 'quotation' : 'text', lines(block.lines.map(runsIn)), source)];
    }
  });
}
