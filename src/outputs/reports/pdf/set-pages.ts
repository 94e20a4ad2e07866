// Lays the sections out, and then fills in what depends on the count of pages: footers, and the table of contents.
import { POINTS_PER_MM } from '../../../core/schemes/report.ts';
import { groupBy } from '../../../core/text/group-by.ts';
import type { ReportBlock, Column, LogoBlock, Section } from '../document.ts';
import type { PrintJob } from '../job.ts';
import { MARGINS, STYLES } from '../styles.ts';
import { wrap, type WrappedLine } from '../fonts/wrap.ts';
import { columnWidths } from './column-widths.ts';
import { Flow, textMark, type PdfPage } from './flow.ts';
import { setLabels } from './set-labels.ts';
import { setTable } from './set-table.ts';
import { setContents, setParagraph } from './set-text.ts';

const FOLIO_ROOM = 130;
const ABOVE_FOOTER = 12;

function footerLines({ footer, layout, paper }: Section, { fontResolver }: PrintJob): WrappedLine[] {
  const measure = (paper[0] - 2 * MARGINS[layout].side) * POINTS_PER_MM - FOLIO_ROOM;
  return layout === 'report' || layout === 'book' ? wrap(footer, measure, STYLES.footer, fontResolver) : [];
}

function addFolios(pages: readonly PdfPage[], job: PrintJob): void {
  const numbers = new Map(
    pages.flatMap(({ marks }, at) =>
      marks.flatMap((mark) => (mark.is === 'anchor' ? [[mark.anchor, at + 1] as const] : [])),
    ),
  );
  pages.forEach(({ section, marks, width, height }, at) => {
    const flushRight = (text: string, right: number, top: number, style: typeof STYLES.entry): void => {
      for (const line of wrap(text, Infinity, style, job.fontResolver))
        marks.push(textMark(line, right - line.width, top, style));
    };
    for (const mark of marks.filter((one) => one.is === 'entry'))
      flushRight(String(numbers.get(mark.anchor)), mark.x + mark.width, mark.y, {
        ...STYLES.entry,
        leading: mark.height,
      });
    const lines = footerLines(section, job);
    if (lines.length === 0) return;
    const { side, bottom } = MARGINS[section.layout];
    const left = side * POINTS_PER_MM;
    const last = height - bottom * POINTS_PER_MM + ABOVE_FOOTER;
    const { footer } = STYLES;
    lines.forEach((line, index) =>
      marks.push(textMark(line, left, last - (lines.length - 1 - index) * footer.leading, footer)),
    );
    const folio =
      section.layout === 'book'
        ? String(at + 1)
        : job.words.say('report.pageOf', { page: at + 1, pages: pages.length });
    flushRight(folio, width - left, last, footer);
  });
}

/** It takes its room from the space above the next line. */
function setLogo({ png, width, height, ground }: LogoBlock, flow: Flow): void {
  flow.add({ is: 'logo', png, ground, width, height, x: flow.left + (flow.width - width) / 2, y: flow.y });
  flow.y += height - STYLES.publisher.leading;
}

export function setPages(sections: readonly Section[], job: PrintJob): PdfPage[] {
  const tables = sections.flatMap(({ head, body }) => [...head, ...body]).filter((block) => block.kind === 'table');
  const alike = groupBy(tables, ({ columns }) => columns);
  const known = new Map<readonly Column[], { room: number; widths: number[] }>();
  const set = (block: ReportBlock, flow: Flow): void => {
    if (block.kind === 'paragraph') return setParagraph(block, flow);
    if (block.kind === 'logo') return setLogo(block, flow);
    if (block.kind === 'contents') return setContents(block.anchors, flow);
    if (block.kind === 'labels') return setLabels(block, flow, job.words);
    let shared = known.get(block.columns);
    if (shared?.room !== flow.width) {
      shared = {
        room: flow.width,
        widths: columnWidths(block, alike.get(block.columns) ?? [], flow.width, job.fontResolver),
      };
      known.set(block.columns, shared);
    }
    setTable(block, shared.widths, flow);
  };
  const pages = sections.flatMap((section) => {
    const flow = new Flow(
      section,
      job.fontResolver,
      Math.max(0, footerLines(section, job).length - 1) * STYLES.footer.leading,
    );
    for (const block of section.head) set(block, flow);
    flow.endHead();
    for (const block of section.body) set(block, flow);
    return flow.pages;
  });
  addFolios(pages, job);
  return pages;
}
