// Shares out a page's width. Columns that would overrun it are narrowed, the widest first, and their text wraps.
import type { ReportTable } from '../document.ts';
import { CELLS } from '../styles.ts';
import type { FontResolver } from '../fonts/font-resolver.ts';
import { naturalWidth } from '../fonts/wrap.ts';

const sum = (widths: readonly number[]): number => widths.reduce((total, width) => total + width, 0);

function narrowed(widths: readonly number[], room: number): number[] {
  let left = room;
  let limit = Infinity;
  widths
    .toSorted((a, b) => a - b)
    .forEach((width, at) => {
      const share = left / (widths.length - at);
      if (width > share) limit = Math.min(limit, share);
      else left -= width;
    });
  return widths.map((width) => Math.min(width, limit));
}

function widened(widths: readonly number[], takes: readonly boolean[], room: number, most = Infinity): number[] {
  const extra = Math.min(most, (room - sum(widths)) / takes.filter(Boolean).length);
  return widths.map((width, at) => width + (takes[at] ? extra : 0));
}

/** `alike` are the tables with the same columns, which must line up from page to page. */
export function columnWidths(
  { columns, size, look }: ReportTable,
  alike: readonly ReportTable[],
  room: number,
  fontResolver: FontResolver,
): number[] {
  const wanted = columns.map(({ head = '', width }, at) => {
    let widest =
      width === undefined
        ? naturalWidth(head.replaceAll(' ', '\n'), { size, bold: true }, fontResolver)
        : (width * size) / 2;
    for (const { rows } of width === undefined ? alike : [])
      for (const { cells } of rows)
        if (widest < room && cells.length === columns.length)
          widest = Math.max(widest, naturalWidth(cells[at] ?? '', { size }, fontResolver));
    return widest + 2 * CELLS[look].x;
  });
  if (sum(wanted) >= room) return narrowed(wanted, room);
  const open = columns.map(({ width }) => width === undefined);
  const growing = columns.map(({ grows }) => Boolean(grows));
  const eased = widened(wanted, open, room, CELLS[look].x * 3);
  return widened(eased, [growing, open].find((some) => some.includes(true)) ?? columns.map(() => true), room);
}
