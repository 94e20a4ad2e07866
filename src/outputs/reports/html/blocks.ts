// Paragraphs, tables and contents as HTML. All text passes through `inline`, which escapes it.
import { escapeMarkup } from '../../../core/text/escape.ts';
import { widthOf } from '../../../core/text/width.ts';
import {
  plain,
  textRunsOf,
  type Anchor,
  type LogoBlock,
  type Paragraph,
  type ReportRow,
  type TextRun,
  type ReportTable,
  type Text,
} from '../document.ts';
import { CELLS, LIST_INDENT, LOGO_BOX, STYLES } from '../styles.ts';
import type { Classes } from './stylesheet.ts';

const TAGS = { bold: 'b', italic: 'i', underline: 'u', quiet: 'small' } as const;
/** In bytes. */
const LONGEST_UNBROKEN = 26;
const LONGEST_WHOLE_ROW = 400;

function runHtml(run: TextRun): string {
  const tags = [
    ...Object.entries(TAGS).flatMap(([key, tag]) => (run[key as keyof typeof TAGS] ? [tag] : [])),
    ...(run.shift ? [run.shift.slice(0, 3)] : []),
  ];
  const html = tags.reduce((inner, tag) => `<${tag}>${inner}</${tag}>`, escapeMarkup(run.text));
  return run.href === undefined ? html : `<a href="${escapeMarkup(run.href)}" rel="noreferrer">${html}</a>`;
}

export const inline = (text: Text): string => textRunsOf(text).map(runHtml).join('');

const classed = (...names: (string | false | undefined)[]): string =>
  names.some(Boolean) ? ` class="${names.filter(Boolean).join(' ')}"` : '';

export function paragraphHtml({ style, text, item, anchor }: Paragraph, classes: Classes): string {
  const { rank } = STYLES[style];
  const tag = rank === undefined ? 'p' : `h${rank}`;
  const id = anchor ? ` id="${escapeMarkup(anchor.id)}"` : '';
  const indent = item && classes.of(`margin-left:${item.depth * LIST_INDENT}pt`);
  const marker = item ? `<span class="marker">${inline(item.marker)}</span>` : '';
  return `<${tag}${id}${classed(style, indent)}>${marker}${inline(text)}</${tag}>`;
}

export function tableHtml({ look, size, columns, rows }: ReportTable, classes: Classes): string {
  const isShort = (text: Text): boolean =>
    plain(text)
      .split('\n')
      .every((line) => widthOf(line) <= LONGEST_UNBROKEN);
  const cellClasses = columns.map(({ width, grows, align }, at) => {
    const isWhole =
      width === undefined && !grows && rows.every(({ cells }) => cells.length === 1 || isShort(cells[at] ?? ''));
    const isSnug = isWhole && columns.some((other) => other.grows);
    const stated = width === undefined ? isSnug && '1%' : `${(width * size) / 2 + 2 * CELLS[look].x + 1}pt`;
    return classed(align, isWhole ? 'whole' : 'wraps', stated && classes.of(`width:${stated}`));
  });
  const rowHtml = ({ cells, isShaded, indent, lines = 1 }: ReportRow): string => {
    if (cells.length === 1 && columns.length > 1)
      return `<tr${classed('heads', isShaded && 'shaded')}><th colspan="${columns.length}">${inline(cells[0] ?? '')}</th></tr>`;
    const isLong = cells.some((cell) => widthOf(plain(cell)) > LONGEST_WHOLE_ROW);
    const height = lines > 1 && classes.of(`height:${lines * size * CELLS[look].leading}pt`);
    const indented = (html: string): string => `<div class="${classes.of(`margin-left:${indent}em`)}">${html}</div>`;
    const tds = cells.map(
      (cell, at) => `<td${cellClasses[at] ?? ''}>${indent && at === 0 ? indented(inline(cell)) : inline(cell)}</td>`,
    );
    return `<tr${classed(isShaded && 'shaded', isLong && 'long', height)}>${tds.join('')}</tr>`;
  };
  const head = columns.some((column) => column.head)
    ? `<thead><tr>${columns.map((column) => `<th scope="col">${inline(column.head ?? '')}</th>`).join('')}</tr></thead>`
    : '';
  const role = look === 'bare' ? ' role="presentation"' : '';
  return `<table${role}${classed(look, classes.of(`font-size:${size}pt`))}>${head}<tbody>\n${rows.map(rowHtml).join('\n')}</tbody></table>`;
}

/** A browser cannot say on which page a heading will fall, so the entries are links. */
export function contentsHtml(anchors: readonly Anchor[], classes: Classes): string {
  const entries = anchors.map(({ id, title, depth }) => {
    const names = classed(depth === 0 ? 'chapterEntry' : 'entry', classes.of(`margin-left:${depth * LIST_INDENT}pt`));
    return `<a href="#${escapeMarkup(id)}"${names}>${inline(title)}</a>`;
  });
  return `<div class="entries">${entries.join('\n')}</div>`;
}

export function logoHtml({ png, width, height, ground = 'none' }: LogoBlock, classes: Classes): string {
  const box = `width:${width.toFixed(1)}pt;height:${height.toFixed(1)}pt;padding:${LOGO_BOX.margin}pt;box-sizing:content-box`;
  const look = classes.of(`display:block;margin:0 auto -${STYLES.publisher.leading}pt;${box};background:${ground}`);
  return `<img class="${look}" alt="" src="data:image/png;base64,${png.toString('base64')}">`;
}
