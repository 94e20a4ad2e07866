// A table, with its head on each page. A short row stays whole, and a long one runs on.
import { bold, type ReportRow, type ReportTable } from '../document.ts';
import { AFTER_TABLE, CELLS, HAIRLINE, INK } from '../styles.ts';
import { wrap, type WrappedLine } from '../fonts/wrap.ts';
import { textMark, type Flow } from './flow.ts';

const LONGEST_WHOLE_ROW = 12;
const FEWEST_LINES = 3;

export function setTable(table: ReportTable, widths: readonly number[], flow: Flow): void {
  const { look, size, columns } = table;
  const padding = CELLS[look];
  const leading = size * padding.leading;
  const isGrid = look === 'grid' || look === 'form';
  const heightOf = (lines: number): number => lines * leading + 2 * padding.y;
  const widthsOf = ({ cells }: ReportRow): readonly number[] => (cells.length === 1 ? [flow.width] : widths);
  const insetOf = ({ indent = 0 }: ReportRow, at: number): number => (at === 0 ? indent * size : 0);
  const wrapped = (row: ReportRow): WrappedLine[][] =>
    widthsOf(row).map((width, at) =>
      wrap(row.cells[at] ?? '', width - 2 * padding.x - insetOf(row, at), { size }, flow.fontResolver),
    );
  const lengthOf = (cells: readonly WrappedLine[][], least = 1): number =>
    Math.max(least, ...cells.map(({ length }) => length));

  const draw = (row: ReportRow, cells: readonly WrappedLine[][], count: number, isHead = false): void => {
    const box = { x: flow.left, y: flow.y, width: flow.width, height: heightOf(count) };
    if (row.isShaded) flow.add({ is: 'shade', ...box });
    let x = flow.left;
    widthsOf(row).forEach((width, at) => {
      const lines = cells[at]?.splice(0, count) ?? [];
      const align = isHead && isGrid ? 'center' : cells.length === 1 ? undefined : columns[at]?.align;
      const top = box.y + padding.y + (isHead ? ((count - lines.length) * leading) / 2 : 0);
      lines.forEach((line, index) => {
        const spare = width - 2 * padding.x - line.width;
        const indent = align === 'right' ? spare : align === 'center' ? spare / 2 : insetOf(row, at);
        if (line.text !== '')
          flow.add(textMark(line, x + padding.x + indent, top + index * leading, { size, leading }, row.source));
      });
      if (isGrid) flow.add({ is: 'frame', ...box, x, width, colour: INK, weight: 0.5 });
      x += width;
    });
    flow.y += box.height;
    if (look === 'ruled')
      flow.add({
        is: 'rule',
        ...box,
        y: flow.y,
        height: 0,
        colour: isHead ? INK : HAIRLINE,
        weight: isHead ? 0.6 : 0.3,
      });
  };

  const head: ReportRow | undefined = columns.some((column) => column.head)
    ? { cells: columns.map((column) => bold(column.head ?? '')), isShaded: isGrid }
    : undefined;
  const headLines = head ? lengthOf(wrapped(head)) : 0;
  const drawHead = head && ((): void => draw(head, wrapped(head), headLines, true));
  if (drawHead) {
    flow.need(heightOf(headLines));
    flow.keepWithNext();
    drawHead();
  }
  // A head that took most of each page would leave no room for the rows.
  const isLow = (lines: number): boolean => heightOf(lines) < flow.depth / 4;
  let heading: { row: ReportRow; lines: number } | undefined;
  const repeat = (): void => {
    if (isLow(headLines)) drawHead?.();
    if (heading && isLow(heading.lines)) draw(heading.row, wrapped(heading.row), heading.lines);
  };
  let next: typeof heading;
  for (const row of table.rows) {
    const cells = wrapped(row);
    let left = lengthOf(cells, row.lines);
    const isHeading = row.cells.length === 1 && columns.length > 1;
    // Until a row follows it, a heading is carried over, and so must not be repeated as well.
    if (isHeading) {
      heading = undefined;
      next = { row, lines: left };
    }
    flow.need(heightOf(left > LONGEST_WHOLE_ROW ? FEWEST_LINES : left));
    if (isHeading) flow.keepWithNext();
    for (;;) {
      const count = Math.min(left, Math.max(1, Math.floor((flow.bottom - flow.y - 2 * padding.y) / leading + 1e-6)));
      draw(row, cells, count);
      if (!isHeading) {
        flow.release();
        flow.repeat = repeat;
        heading = next;
      }
      left -= count;
      if (left === 0) break;
      flow.newPage();
    }
  }
  flow.repeat = undefined;
  flow.y += AFTER_TABLE;
}
