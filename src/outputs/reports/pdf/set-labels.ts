// Labels from left to right and then down, with lines to cut along. The date and the user stand in the margin.
import type { Translator } from '../../../i18n/translator.ts';
import { POINTS_PER_MM } from '../../../core/schemes/report.ts';
import { BARCODE, barsOf, type Labels } from '../document.ts';
import { GREY, HAIRLINE, IMPRINT_SIZE } from '../styles.ts';
import { wrap } from '../fonts/wrap.ts';
import { textMark, type Flow } from './flow.ts';

const PADDING = 3;
/** From the labels, and from the edge that a printer cannot reach. */
const GAP = 6;
const EDGE = 14;

function setImprint(notes: readonly string[], right: number, bottom: number, flow: Flow): void {
  const style = { size: IMPRINT_SIZE, leading: IMPRINT_SIZE * 1.5, colour: GREY };
  const measure = flow.page.width - right - GAP - EDGE;
  // Sheets without a margin are all labels.
  if (measure < 4 * IMPRINT_SIZE) return;
  const lines = wrap(notes.join('\n'), measure, style, flow.fontResolver);
  lines.forEach((line, at) =>
    flow.add(textMark(line, right + GAP, bottom - (lines.length - at) * style.leading, style)),
  );
}

export function setLabels({ sheet, labels, width: measure, imprint }: Labels, flow: Flow, words: Translator): void {
  const { across, down, margins } = sheet;
  const left = margins.left * POINTS_PER_MM;
  const top = margins.top * POINTS_PER_MM;
  const right = flow.page.width - margins.right * POINTS_PER_MM;
  const bottom = flow.page.height - margins.bottom * POINTS_PER_MM;
  const width = (right - left) / across;
  const height = (bottom - top) / down;
  const sheets = Math.ceil(labels.length / (across * down));
  for (let page = 0; page < sheets; page++) {
    if (page > 0) flow.newPage();
    labels.slice(page * across * down, (page + 1) * across * down).forEach(({ size, rows, source, barcode }, at) => {
      const x = left + (at % across) * width;
      const y = top + Math.floor(at / across) * height;
      if (rows.length > 0) flow.add({ is: 'frame', x, y, width, height, colour: HAIRLINE, weight: 0.3 });
      const start = x + (width - measure) / 2;
      const foot = barcode === undefined ? 0 : BARCODE.height + 4 * PADDING;
      const leading = (height - foot - 2 * PADDING) / rows.length;
      for (const [from, wide] of barsOf(barcode ?? '', measure))
        flow.add({ is: 'bar', x: start + from, y: y + height - foot, width: wide, height: BARCODE.height });
      rows.forEach((row, index) =>
        row.forEach((text, side) => {
          const [line] = text ? wrap(text, Infinity, { size }, flow.fontResolver) : [];
          if (!line) return;
          const indent = side === 0 ? 0 : measure - line.width;
          flow.add(textMark(line, start + indent, y + PADDING + index * leading, { size, leading }, source));
        }),
      );
    });
    setImprint(
      [...imprint, words.say('report.pageOf', { page: String(page + 1), pages: String(sheets) })],
      right,
      bottom,
      flow,
    );
  }
}
